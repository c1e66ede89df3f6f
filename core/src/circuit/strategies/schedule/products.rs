//! A network as its ANDs alone. Every operand and every output is an XOR of inputs and earlier ANDs.

use crate::circuit::strategies::sum::Sum;
use crate::function::{Gate, Network, Signal};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// Past this many ANDs, or terms in all sums, the linear algebra takes too long.
const MOST_ANDS: usize = 4096;
const MOST_TERMS: usize = 1 << 24;

/// The symbols are numbered inputs first, and then ANDs.
#[derive(Clone, PartialEq)]
pub struct Products {
    pub(super) inputs: usize,
    /// The operands of each AND. A tree of ANDs is one, with many operands.
    pub(super) ands: Vec<Vec<Sum>>,
    pub(super) outputs: Vec<Sum>,
}

/// The product of `a` and `b` as `symbol`, which is p · q, plus an XOR of p and q. All four lie in one plane.
fn by_twin([a, b]: [&Sum; 2], [p, q]: [&Sum; 2], symbol: usize) -> Sum {
    let value = |own: &Sum, at_p: bool, at_q: bool| {
        let (at_p, at_q) = (at_p ^ p.negated, at_q ^ q.negated);
        own.negated
            ^ if own.terms == p.terms {
                at_p
            } else if own.terms == q.terms {
                at_q
            } else {
                at_p ^ at_q
            }
    };
    let product = |at_p, at_q| value(a, at_p, at_q) && value(b, at_p, at_q);
    let at_zero = product(false, false);
    let linear = [(p, product(true, false)), (q, product(false, true))];
    let linear = linear
        .into_iter()
        .filter(|&(_, value)| value != at_zero)
        .map(|(sum, _)| sum);
    Sum::total(linear.chain([&Sum::of(symbol)])).negate_if(at_zero)
}

impl Products {
    pub fn of(network: &Network) -> Option<Self> {
        let (n, readers) = (network.inputs, network.readers());
        let mut is_inner = vec![false; readers.len()];
        for (index, gate) in network.gates.iter().enumerate() {
            for operand in gate
                .operands()
                .filter(|_| matches!(gate, Gate::And(..)) && readers[index] > 0)
            {
                let is_and = matches!(network.gates[operand.gate()], Gate::And(..));
                is_inner[operand.gate()] =
                    is_and && !operand.is_negated() && readers[operand.gate()] == 1;
            }
        }
        let (mut sums, mut ands) = (Vec::<Sum>::new(), Vec::<Vec<Sum>>::new());
        let (mut planes, mut terms) = (FxHashMap::default(), 0);
        let sum_of = |sums: &[Sum], signal: Signal| {
            sums[signal.gate()].clone().negate_if(signal.is_negated())
        };
        for (index, &gate) in network.gates.iter().enumerate() {
            let sum = match gate {
                _ if readers[index] == 0 || is_inner[index] => Sum::default(),
                Gate::Zero => Sum::default(),
                Gate::Input(input) => Sum::of(input),
                Gate::Xor(a, b) => Sum::total([&sums[a.gate()], &sums[b.gate()]]),
                Gate::And(a, b) => {
                    let (mut operands, mut pending) = (Vec::new(), vec![b, a]);
                    while let Some(signal) = pending.pop() {
                        match is_inner[signal.gate()] {
                            true => pending.extend(network.gates[signal.gate()].operands()),
                            false => operands.push(sum_of(&sums, signal)),
                        }
                    }
                    let mut known = ands.len();
                    if let [a, b] = &operands[..] {
                        let mut plane =
                            [a.terms.clone(), b.terms.clone(), Sum::total([a, b]).terms];
                        plane.sort();
                        if !plane[0].is_empty() {
                            known = *planes.entry(plane).or_insert(known);
                        }
                    }
                    match ands.get(known) {
                        Some(twin) => by_twin(
                            [&operands[0], &operands[1]],
                            [&twin[0], &twin[1]],
                            n + known,
                        ),
                        None => {
                            ands.push(operands);
                            Sum::of(n + known)
                        }
                    }
                }
            };
            terms += sum.terms.len();
            sums.push(sum);
            if ands.len() > MOST_ANDS || terms > MOST_TERMS {
                return None;
            }
        }
        let outputs = network.outputs.iter().map(|&output| sum_of(&sums, output));
        Some(Self {
            inputs: n,
            outputs: outputs.collect(),
            ands,
        })
    }

    /// The same with fewer inputs in the sums, which spares CNOTs. As p · ¬q is p · q ⊕ p, negating one
    /// operand of an AND adds the other to all its readers.
    pub fn with_short_masks(mut self) -> Self {
        let (n, mut work) = (self.inputs, 0);
        for and in 0..self.ands.len() {
            let (earlier, later) = self.ands.split_at_mut(and + 1);
            let readers = later.iter_mut().flatten().chain(&mut self.outputs);
            let mut readers = Vec::from_iter(readers.filter(|sum| sum.has(n + and)));
            let operands = &mut earlier[and];
            for side in (0..2).filter(|_| operands.len() == 2).collect::<Vec<_>>() {
                let added = &operands[side];
                work += readers
                    .iter()
                    .map(|sum| sum.terms.len() + added.terms.len())
                    .sum::<usize>();
                if work > MOST_TERMS {
                    return self;
                }
                let inputs = || added.terms.iter().filter(|&&term| term < n);
                let shared: usize = readers
                    .iter()
                    .map(|sum| inputs().filter(|&&term| sum.has(term)).count())
                    .sum();
                if 2 * shared > readers.len() * inputs().count() {
                    readers
                        .iter_mut()
                        .for_each(|sum| **sum = Sum::total([&**sum, added]));
                    operands[1 - side].negated ^= true;
                }
            }
        }
        self
    }

    /// The ANDs that this one reads.
    pub fn reads(&self, and: usize) -> Vec<usize> {
        let terms = self.ands[and].iter().flat_map(|operand| &operand.terms);
        let mut reads = Vec::from_iter(terms.filter_map(|term| term.checked_sub(self.inputs)));
        reads.sort_unstable();
        reads.dedup();
        reads
    }

    /// The same in another order: after each AND comes one that was waiting for it, if there is one, and
    /// the most read goes first. That parts chains of carries which the source interleaves. With
    /// `outputs_early`, an AND that only outputs read comes as soon as it can.
    pub fn chain_by_chain(&self, outputs_early: bool) -> Self {
        let (n, count) = (self.inputs, self.ands.len());
        let (mut readers, mut waits) = (vec![Vec::new(); count], vec![0; count]);
        for (and, waits) in waits.iter_mut().enumerate() {
            let reads = self.reads(and);
            *waits = reads.len();
            reads.into_iter().for_each(|read| readers[read].push(and));
        }
        // Each that is ready, with the moment at which it became so.
        let mut ready = Vec::from_iter(
            (0..count)
                .filter(|&and| waits[and] == 0)
                .map(|and| (and, 0)),
        );
        let (mut order, mut symbol) = (Vec::new(), Vec::from_iter(0..n + count));
        let mut chain = 0;
        while let Some(at) = (0..ready.len()).max_by_key(|&at| {
            let (and, since) = ready[at];
            (
                outputs_early && readers[and].is_empty(),
                chain == since && !readers[and].is_empty(),
                readers[and].len(),
                Reverse(and),
            )
        }) {
            let (and, _) = ready.swap_remove(at);
            symbol[n + and] = n + order.len();
            order.push(and);
            if !outputs_early || !readers[and].is_empty() {
                chain = order.len();
            }
            for &reader in &readers[and] {
                waits[reader] -= 1;
                ready.extend((waits[reader] == 0).then_some((reader, order.len())));
            }
        }
        let renamed = |sum: &Sum| {
            let mut terms = Vec::from_iter(sum.terms.iter().map(|&term| symbol[term]));
            terms.sort_unstable();
            Sum { terms, ..*sum }
        };
        Self {
            inputs: n,
            ands: order
                .iter()
                .map(|&and| self.ands[and].iter().map(renamed).collect())
                .collect(),
            outputs: self.outputs.iter().map(renamed).collect(),
        }
    }
}
