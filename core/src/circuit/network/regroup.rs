//! Shares the factors that products have in common.
//!
//! A tree of ANDs is one product, whose factors may be taken in any order. When every product takes
//! its commonest factors first, many begin with the same ANDs, which the graph then holds once.
//!
//! These are the single-cube divisors of J. Rajski and J. Vasudevamurthy, "The Testability-Preserving
//! Concurrent Decomposition and Factorization of Boolean Expressions", IEEE Transactions on
//! Computer-Aided Design 11(6), 1992.

use crate::function::graph::{Graph, Node, Signal};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

pub(super) fn with_shared_factors(old: &Graph) -> Graph {
    let readers = old.readers();
    // The factors of each product. One that only another product reads hands them on.
    let mut factors: Vec<Vec<Signal>> = vec![Vec::new(); old.nodes.len()];
    for (index, &node) in old.nodes.iter().enumerate() {
        if let (Node::And(a, b), 1..) = (node, readers[index]) {
            let mut parts = [a, b].map(|operand| {
                let is_inner = !operand.is_negated() && readers[operand.node()] == 1;
                match old.nodes[operand.node()] {
                    Node::And(..) if is_inner => std::mem::take(&mut factors[operand.node()]),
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
    let mut graph = Graph::new(old.inputs);
    let mut signals: Vec<Signal> = Vec::with_capacity(old.nodes.len());
    for (index, mut own) in factors.into_iter().enumerate() {
        own.sort_by_key(|factor| (Reverse(uses[factor]), *factor));
        signals.push(match old.nodes[index] {
            Node::Zero | Node::Input(_) => Signal::of(index),
            Node::Xor(a, b) => graph.xor(a.moved(&signals), b.moved(&signals)),
            Node::And(..) => own.into_iter().fold(Signal::ONE, |product, factor| {
                graph.and(product, factor.moved(&signals))
            }),
        });
    }
    graph.outputs = old
        .outputs
        .iter()
        .map(|output| output.moved(&signals))
        .collect();
    graph
}
