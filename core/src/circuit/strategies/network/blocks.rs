//! A network as blocks: each XORs products of earlier signals onto a line of its own.
//!
//! ANDs that are only XORed together share a block. An XOR needs none: CNOTs form it on one of its own
//! terms while a Toffoli gate reads it.
//!
//! G. Meuli, M. Soeken, E. Campbell, M. Roetteler and G. De Micheli, "The Role of Multiplicative
//! Complexity in Compiling Low T-count Oracle Circuits", ICCAD 2019.

use crate::circuit::Operation;
use crate::circuit::strategies::sum::Sum;
use crate::function::{Gate, Network, Signal};
use crate::{Budget, Result};

/// A longer XOR that is read several times on the way to an AND gets a block, since each reading
/// takes four CNOTs for each term.
const TERMS_BEFORE_AND: usize = 4;
/// So does any XOR that is longer than this, which keeps the work in proportion to the network.
const MOST_TERMS: usize = 256;

/// The signals are numbered inputs first, and then blocks.
#[derive(Clone, Default)]
pub(super) struct Block {
    pub sum: Sum,
    /// Each is a list of factors.
    pub products: Vec<Vec<Sum>>,
    /// The output that it is. Any other block takes a helper line.
    pub output: Option<usize>,
}

#[derive(Clone)]
pub(super) struct Blocks {
    pub inputs: usize,
    pub outputs: usize,
    /// Each comes after those that it reads.
    pub list: Vec<Block>,
}

impl Block {
    /// The signals that it reads, each once.
    pub fn reads(&self) -> Vec<usize> {
        let sums = self.products.iter().flatten().chain([&self.sum]);
        let mut signals = Vec::from_iter(sums.flat_map(|sum| sum.terms.iter().copied()));
        signals.sort_unstable();
        signals.dedup();
        signals
    }

    /// The gates that XOR it onto `target`, with a line for each signal.
    pub fn gates(&self, target: usize) -> Vec<Operation> {
        let mut gates = Vec::new();
        add_sum(&mut gates, &self.sum, target);
        for factors in &self.products {
            add_product(&mut gates, factors.clone(), target);
        }
        gates
    }
}

fn add_sum(gates: &mut Vec<Operation>, sum: &Sum, target: usize) {
    let term = |(at, &line): (usize, _)| Operation::flip([(line, at > 0 || !sum.negated)], target);
    gates.extend(sum.terms.iter().enumerate().map(term));
    if sum.terms.is_empty() && sum.negated {
        gates.push(Operation::flip([], target));
    }
}

/// CNOTs gather each factor on one of its lines, and are undone after the gate that reads those.
fn add_product(gates: &mut Vec<Operation>, mut factors: Vec<Sum>, target: usize) {
    let (start, mut controls) = (gates.len(), Vec::<(usize, bool)>::new());
    factors.sort_by_key(|factor| factor.terms.len());
    while let Some(factor) = factors.pop() {
        let value = |line: &usize| controls.iter().find(|it| it.0 == *line).map(|it| it.1);
        let free = factor.terms.iter().filter(|line| value(line).is_none());
        let is_shared = |&&line: &&usize| factors.iter().any(|other| other.has(line));
        let Some(&home) = free.min_by_key(is_shared) else {
            // The controls so far settle this factor.
            if factor
                .terms
                .iter()
                .filter_map(value)
                .fold(factor.negated, |a, b| a ^ b)
            {
                continue;
            }
            return gates.truncate(start);
        };
        let others = Sum::total([&factor, &Sum::of(home).negate_if(factor.negated)]);
        gates.extend(others.terms.iter().map(|&line| Operation::cnot(line, home)));
        for other in factors.iter_mut().filter(|other| other.has(home)) {
            *other = Sum::total([&*other, &others]);
        }
        controls.push((home, !factor.negated));
    }
    let end = gates.len();
    gates.push(Operation::flip(controls, target));
    gates.extend_from_within(start..end);
    gates[end + 1..].reverse();
}

impl Blocks {
    /// Unless blocks `may_read_outputs`, an output that others need is computed on a helper and copied.
    pub fn new(network: &Network, may_read_outputs: bool, budget: &Budget) -> Result<Self> {
        let (inputs, readers) = (network.inputs, network.readers());
        let (in_xor, before_and) = uses(network, &readers);
        let is_inner = |gate: usize| in_xor[gate] && readers[gate] == 1;
        let mut output_of = vec![None; network.gates.len()];
        for (line, output) in network.outputs.iter().enumerate().rev() {
            let gate = output.gate();
            output_of[gate] =
                Some(line).filter(|_| gate > inputs && (may_read_outputs || readers[gate] == 1));
        }
        let mut sums = vec![Sum::default(); network.gates.len()];
        let sum_of = |sums: &[Sum], signal: Signal| {
            sums[signal.gate()].clone().negate_if(signal.is_negated())
        };
        for input in 0..inputs {
            sums[Signal::input(input).gate()] = Sum::of(input);
        }
        // The ANDs that have a block, by the gates that they read.
        let mut with_blocks = rustc_hash::FxHashMap::default();
        let (mut list, mut meter) = (Vec::new(), budget.meter("Placing the gates", None));
        for root in
            (inputs + 1..network.gates.len()).filter(|&gate| readers[gate] > 0 && !is_inner(gate))
        {
            let (mut products, mut terms, mut pending) = (Vec::new(), Vec::new(), vec![root]);
            while let Some(gate) = pending.pop() {
                meter.round(MOST_TERMS)?;
                match (network.gates[gate], gate == root || is_inner(gate)) {
                    (Gate::Xor(a, b), true) => pending.extend([a.gate(), b.gate()]),
                    (Gate::And(a, b), true) => match with_blocks.get(&[a.gate(), b.gate()]) {
                        // Two ANDs of the same gates differ by an XOR, since ¬p · q = p · q ⊕ q.
                        Some(&(p, q, twin)) => {
                            let parts = [Some(twin), (a != p).then_some(q), (b != q).then_some(a)];
                            terms.extend(parts.into_iter().flatten().map(|it| sum_of(&sums, it)));
                        }
                        None => products.push((a, b)),
                    },
                    _ => terms.push(sums[gate].clone()),
                }
            }
            let output = output_of[root];
            if let (Gate::And(a, b), [_], true) = (
                network.gates[root],
                &products[..],
                may_read_outputs || output.is_none(),
            ) {
                with_blocks.insert([a.gate(), b.gate()], (a, b, Signal::of(root)));
            }
            let sum = Sum::total(&terms);
            let most = match before_and[root] && readers[root] > 1 {
                true => TERMS_BEFORE_AND,
                false => MOST_TERMS,
            };
            if products.is_empty() && output.is_none() && sum.terms.len() <= most {
                sums[root] = sum;
                continue;
            }
            // An output line holds the output itself; a helper is spared the NOT.
            let negated = output.map_or(sum.negated, |line| network.outputs[line].is_negated());
            let factors = |(a, b)| vec![sum_of(&sums, b), sum_of(&sums, a)];
            list.push(Block {
                sum: sum.negate_if(negated),
                products: products.into_iter().map(factors).collect(),
                output,
            });
            budget.check_cubes(list.len(), 1)?;
            sums[root] = Sum::of(inputs + list.len() - 1).negate_if(negated);
        }
        for (line, &output) in network.outputs.iter().enumerate() {
            if output_of[output.gate()] != Some(line) {
                list.push(Block {
                    sum: sum_of(&sums, output),
                    products: Vec::new(),
                    output: Some(line),
                });
            }
        }
        Ok(Self {
            inputs,
            outputs: network.outputs.len(),
            list,
        })
    }

    /// For each block, the blocks that it reads.
    pub fn reads(&self) -> Vec<Vec<usize>> {
        let own = |block: &Block| {
            let signals = block.reads().into_iter();
            signals
                .filter_map(|signal| signal.checked_sub(self.inputs))
                .collect()
        };
        self.list.iter().map(own).collect()
    }

    /// The lower the better: its Toffoli gates, and then about how many CNOTs, if each helper is undone.
    pub fn rank(&self) -> (usize, usize) {
        let times = |block: &Block| if block.output.is_some() { 1 } else { 2 };
        let gathering = |block: &Block| -> usize {
            let factors = block.products.iter().flatten();
            factors
                .map(|factor| 2 * factor.terms.len().saturating_sub(1))
                .sum()
        };
        let toffolis = self
            .list
            .iter()
            .map(|block| times(block) * block.products.len());
        let cnots = self
            .list
            .iter()
            .map(|block| times(block) * (block.sum.terms.len() + gathering(block)));
        (toffolis.sum(), cnots.sum())
    }
}

/// For each gate, whether an XOR reads it, and whether an AND does, directly or through XORs.
fn uses(network: &Network, readers: &[u32]) -> (Vec<bool>, Vec<bool>) {
    let (mut in_xor, mut before_and) = (vec![false; readers.len()], vec![false; readers.len()]);
    for (index, &gate) in network.gates.iter().enumerate().rev() {
        if let (Gate::And(a, b) | Gate::Xor(a, b), 1..) = (gate, readers[index]) {
            let is_xor = matches!(gate, Gate::Xor(..));
            for operand in [a.gate(), b.gate()] {
                in_xor[operand] |= is_xor;
                before_and[operand] |= !is_xor || before_and[index];
            }
        }
    }
    (in_xor, before_and)
}
