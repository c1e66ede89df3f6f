//! From a network to gates on lines.
//!
//! Each AND is a Toffoli gate onto a helper line, and ANDs that are only XORed together share one.
//! An XOR needs no line: CNOTs form it on one of its own terms while a Toffoli gate reads it.
//! An output is computed on its own line and stays; the helpers are cleared in reverse order.
//!
//! G. Meuli, M. Soeken, E. Campbell, M. Roetteler and G. De Micheli, "The Role of Multiplicative
//! Complexity in Compiling Low T-count Oracle Circuits", ICCAD 2019.

use crate::budget::weight;
use crate::circuit::Toffoli;
use crate::function::{Gate, Network, Signal};
use crate::{Budget, Result, limits};
use smallvec::{SmallVec, smallvec};
use std::ops::Range;

/// A longer XOR that is read several times on the way to an AND gets a line, since each reading
/// takes four CNOTs for each term.
const TERMS_BEFORE_AND: usize = 4;
/// So does any XOR that is longer than this, which keeps the work in proportion to the network.
const MOST_TERMS: usize = 256;

/// An XOR of lines, or its negation.
#[derive(Clone, Default)]
struct Sum {
    /// Ascending.
    lines: Vec<usize>,
    negated: bool,
}

impl Sum {
    fn of_line(line: usize, negated: bool) -> Self {
        Self {
            lines: vec![line],
            negated,
        }
    }

    fn total(terms: impl Iterator<Item = Self>) -> Self {
        let (mut all, mut total) = (Vec::new(), Self::default());
        for term in terms {
            all.extend(term.lines);
            total.negated ^= term.negated;
        }
        all.sort_unstable();
        let odd = all.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1);
        total.lines = odd.map(|run| run[0]).collect();
        total
    }
}

#[derive(Clone)]
struct Placed {
    controls: SmallVec<[(usize, bool); 2]>,
    target: usize,
}

/// A circuit whose lines are numbered outputs, inputs, helpers, as the helpers are not yet counted.
pub(super) struct Layout {
    outputs: usize,
    inputs: usize,
    helpers: usize,
    steps: Vec<Placed>,
}

impl Layout {
    pub fn new(network: &Network, budget: &Budget) -> Result<Self> {
        let mut layout = Self {
            outputs: network.outputs.len(),
            inputs: network.inputs,
            helpers: 0,
            steps: Vec::new(),
        };
        let readers = network.readers();
        let (in_xor, before_and) = uses(network, &readers);
        let is_inner = |gate: usize| in_xor[gate] && readers[gate] == 1;
        let mut output_of = vec![None; network.gates.len()];
        for (line, output) in network.outputs.iter().enumerate().rev() {
            output_of[output.gate()] = Some(line);
        }
        let mut sums = vec![Sum::default(); network.gates.len()];
        let sum_of = |sums: &[Sum], signal: Signal| Sum {
            lines: sums[signal.gate()].lines.clone(),
            negated: sums[signal.gate()].negated != signal.is_negated(),
        };
        for input in 0..network.inputs {
            sums[Signal::input(input).gate()] = Sum::of_line(layout.outputs + input, false);
        }
        // The ANDs that have a line, by the gates that they read.
        let mut with_lines = rustc_hash::FxHashMap::default();
        let mut to_undo: Vec<Range<usize>> = Vec::new();
        let mut pace = budget.pace("Placing the gates", None);
        let gates = network.inputs + 1..network.gates.len();
        for root in gates
            .clone()
            .filter(|&gate| readers[gate] > 0 && !is_inner(gate))
        {
            let (mut products, mut terms, mut pending) = (Vec::new(), Vec::new(), vec![root]);
            while let Some(gate) = pending.pop() {
                pace.round(MOST_TERMS)?;
                match (network.gates[gate], gate == root || is_inner(gate)) {
                    (Gate::Xor(a, b), true) => pending.extend([a.gate(), b.gate()]),
                    (Gate::And(a, b), true) => match with_lines.get(&[a.gate(), b.gate()]) {
                        // Two ANDs of the same gates differ by an XOR, since ¬p · q = p · q ⊕ q.
                        Some(&(p, q, twin)) => {
                            terms.extend(
                                [Some(twin), (a != p).then_some(q), (b != q).then_some(a)]
                                    .iter()
                                    .flatten(),
                            );
                        }
                        None => products.push((a, b)),
                    },
                    _ => terms.push(Signal::of(gate)),
                }
            }
            if let (Gate::And(a, b), [_]) = (network.gates[root], &products[..]) {
                with_lines.insert([a.gate(), b.gate()], (a, b, Signal::of(root)));
            }
            let mut linear = Sum::total(terms.into_iter().map(|term| sum_of(&sums, term)));
            let most = match before_and[root] && readers[root] > 1 {
                true => TERMS_BEFORE_AND,
                false => MOST_TERMS,
            };
            if products.is_empty() && output_of[root].is_none() && linear.lines.len() <= most {
                sums[root] = linear;
                continue;
            }
            let target = output_of[root].unwrap_or(layout.outputs + layout.inputs + layout.helpers);
            // An output line holds the output itself; a helper is spared the NOT.
            let negated =
                output_of[root].map_or(linear.negated, |line| network.outputs[line].is_negated());
            linear.negated ^= negated;
            let start = layout.steps.len();
            layout.add_sum(&linear, target);
            for (a, b) in products {
                layout.add_product(sum_of(&sums, a), sum_of(&sums, b), target);
                budget.check_cubes(layout.steps.len(), 1)?;
            }
            budget.check_cubes(layout.steps.len(), 1)?;
            sums[root] = Sum::of_line(target, negated);
            if output_of[root].is_none() {
                layout.helpers += 1;
                to_undo.push(start..layout.steps.len());
            }
        }
        for (line, &output) in network.outputs.iter().enumerate() {
            if !gates.contains(&output.gate()) || output_of[output.gate()] != Some(line) {
                layout.add_sum(&sum_of(&sums, output), line);
            }
        }
        for steps in to_undo.into_iter().rev() {
            let start = layout.steps.len();
            layout.steps.extend_from_within(steps);
            layout.steps[start..].reverse();
        }
        Ok(layout)
    }

    fn add_sum(&mut self, sum: &Sum, target: usize) {
        let cnot = |(at, &line): (usize, _)| Placed {
            controls: smallvec![(line, at > 0 || !sum.negated)],
            target,
        };
        self.steps.extend(sum.lines.iter().enumerate().map(cnot));
        if sum.lines.is_empty() && sum.negated {
            self.steps.push(Placed {
                controls: smallvec![],
                target,
            });
        }
    }

    fn add_product(&mut self, a: Sum, b: Sum, target: usize) {
        let (long, short) = if a.lines.len() < b.lines.len() {
            (b, a)
        } else {
            (a, b)
        };
        let only_long = long
            .lines
            .iter()
            .find(|line| short.lines.binary_search(line).is_err());
        let (Some(&first), Some(&second)) = (only_long, short.lines.first()) else {
            // The short factor is a constant, or has the lines of the long one.
            if short.negated == (short.lines.is_empty() || long.negated) {
                self.add_sum(&long, target);
            }
            return;
        };
        let start = self.steps.len();
        for (sum, home) in [(&long, first), (&short, second)] {
            let others = sum.lines.iter().filter(|&&line| line != home);
            self.steps.extend(others.map(|&line| Placed {
                controls: smallvec![(line, true)],
                target: home,
            }));
        }
        let end = self.steps.len();
        self.steps.push(Placed {
            controls: smallvec![(first, !long.negated), (second, !short.negated)],
            target,
        });
        self.steps.extend_from_within(start..end);
        self.steps[end + 1..].reverse();
    }

    pub fn lines(&self) -> usize {
        self.outputs + self.helpers + self.inputs
    }

    /// The lower the better: whether it passes the default budget, its Toffoli gates, and all its gates.
    pub fn rank(&self) -> (bool, usize, usize) {
        let is_too_large = weight(self.steps.len(), self.lines()) > limits::CUBES;
        let toffolis = self.steps.iter().filter(|step| step.controls.len() == 2);
        (is_too_large, toffolis.count(), self.steps.len())
    }

    /// The gates, with the helper lines between the outputs and the inputs.
    pub fn gates(&self, budget: &Budget) -> Result<Vec<Toffoli>> {
        budget.check_cubes(self.steps.len(), self.lines())?;
        let place = |line: usize| match line.checked_sub(self.outputs) {
            None => line,
            Some(input) if input < self.inputs => line + self.helpers,
            Some(_) => line - self.inputs,
        };
        let mut pace = budget.pace("Placing the gates", Some(self.steps.len()));
        let gate = |step: &Placed| {
            pace.round(self.lines() / 16)?;
            let controls = step
                .controls
                .iter()
                .map(|&(line, value)| (place(line), value));
            Ok(Toffoli::on(self.lines(), controls, place(step.target)))
        };
        self.steps.iter().map(gate).collect()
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
