//! Runs gates, and f as its source defines it, on 64 inputs at once: one in each bit of a word.

use super::Toffoli;
use crate::bits::{digits_of_block, word_of};
use crate::function::AsDefined;
use crate::function::pla::Combine;
use crate::{Bits, Cube, Function};
use std::ops::Range;

/// Cubes as lists of literals, each with the mask that makes its word 1 where it holds.
struct Products {
    literals: Vec<(usize, u64)>,
    ranges: Vec<Range<usize>>,
}

impl Products {
    fn new<'a>(cubes: impl Iterator<Item = &'a Cube>) -> Self {
        let mut literals = Vec::new();
        let list = |cube: &Cube| {
            let start = literals.len();
            literals.extend(cube.literals().map(|(at, value)| (at, word_of(!value))));
            start..literals.len()
        };
        let ranges = cubes.map(list).collect();
        Self { literals, ranges }
    }

    fn value(&self, index: usize, words: &[u64]) -> u64 {
        let mut product = u64::MAX;
        for &(at, mask) in &self.literals[self.ranges[index].clone()] {
            product &= words[at] ^ mask;
            if product == 0 {
                break;
            }
        }
        product
    }
}

/// The inputs 64 · `block` and the 63 after it, the first input highest.
pub(super) fn block_of_inputs(inputs: usize, block: u64) -> Vec<u64> {
    (0..inputs)
        .rev()
        .map(|place| digits_of_block(block, place))
        .collect()
}

/// The function that a circuit must compute, evaluated as its source defines it.
pub(super) struct Reference<'a> {
    function: &'a Function,
    rows: Products,
}

impl<'a> Reference<'a> {
    pub fn new(function: &'a Function) -> Self {
        let rows = function.pla().into_iter().flat_map(|pla| &pla.rows);
        Self {
            function,
            rows: Products::new(rows.map(|row| &row.cube)),
        }
    }

    /// About how many steps [`Self::outputs`] takes.
    pub fn work(&self) -> usize {
        4 * self.function.evaluation_work()
    }

    pub fn outputs(&self, inputs: &[u64]) -> Vec<u64> {
        let pla = match self.function.as_defined() {
            AsDefined::Rows(pla) => pla,
            AsDefined::Gates(network) => {
                return network.simulate(|at| [inputs[at]]).into_flattened();
            }
        };
        let mut outputs = vec![0; self.function.outputs()];
        for (index, row) in pla.rows.iter().enumerate() {
            match (self.rows.value(index, inputs), pla.combine) {
                (0, _) => {}
                (holds, Combine::Xor) => row.pattern.ones().for_each(|at| outputs[at] ^= holds),
                (holds, _) => row.pattern.ones().for_each(|at| outputs[at] |= holds),
            }
        }
        let negation = word_of(pla.combine == Combine::Nor);
        outputs.into_iter().map(|word| word ^ negation).collect()
    }
}

/// Compares a circuit with its function.
pub(super) struct Simulator<'a> {
    reference: Reference<'a>,
    gates: &'a [Toffoli],
    controls: Products,
    lines: usize,
    /// The lines that must leave as 0.
    helpers: Range<usize>,
}

impl<'a> Simulator<'a> {
    pub fn new(
        function: &'a Function,
        lines: usize,
        gates: &'a [Toffoli],
        helpers: Range<usize>,
    ) -> Self {
        Self {
            reference: Reference::new(function),
            gates,
            controls: Products::new(gates.iter().map(|gate| &gate.controls)),
            lines,
            helpers,
        }
    }

    /// About how many steps [`Self::wrong_input`] takes.
    pub fn work(&self) -> usize {
        self.reference.work() + 4 * self.gates.len() + self.lines
    }

    /// One of these 64 inputs on which the circuit is wrong.
    pub fn wrong_input(&self, inputs: &[u64]) -> Option<Bits> {
        let mut words = vec![0; self.lines - inputs.len()];
        words.extend(inputs);
        for (index, gate) in self.gates.iter().enumerate() {
            words[gate.target] ^= self.controls.value(index, &words);
        }
        let differences = self
            .reference
            .outputs(inputs)
            .into_iter()
            .zip(&words)
            .map(|(a, b)| a ^ b);
        let left_over = words[self.helpers.clone()].iter().copied();
        let wrong = differences.chain(left_over).find(|&word| word != 0)?;
        let lane = wrong.trailing_zeros();
        Some(inputs.iter().map(|word| word >> lane & 1 == 1).collect())
    }
}
