//! Shares the factors that products have in common.
//!
//! A tree of ANDs is one product, whose factors may be taken in any order. When every product takes
//! its commonest factors first, many begin with the same ANDs, which the network then holds once.
//!
//! These are the single-cube divisors of J. Rajski and J. Vasudevamurthy, "The Testability-Preserving
//! Concurrent Decomposition and Factorization of Boolean Expressions", IEEE Transactions on
//! Computer-Aided Design 11(6), 1992.

use crate::function::{Gate, Network, Signal};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

pub(super) fn with_shared_factors(old: &Network) -> Network {
    let readers = old.readers();
    // The factors of each product. One that only another product reads hands them on.
    let mut factors: Vec<Vec<Signal>> = vec![Vec::new(); old.gates.len()];
    for (index, &gate) in old.gates.iter().enumerate() {
        if let (Gate::And(a, b), 1..) = (gate, readers[index]) {
            let mut parts = [a, b].map(|operand| {
                let is_inner = !operand.is_negated() && readers[operand.gate()] == 1;
                match old.gates[operand.gate()] {
                    Gate::And(..) if is_inner => std::mem::take(&mut factors[operand.gate()]),
                    _ => vec![operand],
                }
            });
            parts.sort_by_key(Vec::len);
            let [short, mut long] = parts;
            long.extend(short);
            factors[index] = long;
        }
    }
    let mut uses = FxHashMap::<Signal, usize>::default();
    for &factor in factors.iter().flatten() {
        *uses.entry(factor).or_default() += 1;
    }
    old.rebuilt(|copy, index, signals| {
        let own = &mut factors[index];
        own.sort_by_key(|factor| (Reverse(uses[factor]), *factor));
        let moved = own.iter().map(|factor| factor.moved(signals));
        moved.reduce(|product, factor| copy.and(product, factor))
    })
}
