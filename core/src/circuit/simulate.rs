//! Runs gates, and f as its source defines it, on 64 inputs at once: one in each bit of a word.

use super::Circuit;
use crate::bits::{digits_of_block, word_of};
use crate::function::pla::Combine;
use crate::function::{AsDefined, DontCares};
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

/// What a circuit's outputs must be, and where they are free.
pub(super) struct Wanted<'a> {
    values: Reference<'a>,
    /// The don't-cares, with the functions that mark them and that list the zeros.
    open: Option<(&'a DontCares, [Reference<'a>; 2])>,
}

impl<'a> Wanted<'a> {
    pub fn new(function: &'a Function, open: Option<&'a DontCares>) -> Self {
        Self {
            values: Reference::new(function),
            open: open.map(|open| (open, [&open.marked, &open.zeros].map(Reference::new))),
        }
    }

    /// About how many steps [`Self::outputs`] takes.
    pub fn work(&self) -> usize {
        let others = self.open.iter().flat_map(|(_, references)| references);
        self.values.work() + others.map(Reference::work).sum::<usize>()
    }

    pub fn outputs(&self, inputs: &[u64]) -> Vec<Column> {
        let column = |values| Column {
            values,
            care: u64::MAX,
        };
        let mut columns = Vec::from_iter(self.values.outputs(inputs).into_iter().map(column));
        if let Some((open, [marked, zeros])) = &self.open {
            let marks = marked
                .outputs(inputs)
                .into_iter()
                .zip(zeros.outputs(inputs));
            for (column, (marked, zero)) in columns.iter_mut().zip(marks) {
                column.care = !open.is_open(column.values, marked, zero);
            }
        }
        columns
    }
}

/// One output on 64 inputs.
#[derive(Clone, Copy)]
pub(super) struct Column {
    values: u64,
    care: u64,
}

impl Column {
    /// The inputs on which a line with these values is wrong.
    pub fn missed_by(self, line: u64) -> u64 {
        (self.values ^ line) & self.care
    }
}

/// What each line enters as, with input i on the line `entries[i]`. The constants have their values,
/// and any other line is 0.
pub(super) fn entering(circuit: &Circuit, entries: &[usize], inputs: &[u64]) -> Vec<u64> {
    let mut words = Vec::from_iter(circuit.wires.iter().map(|wire| word_of(wire.starts_as_one)));
    for (&line, &word) in entries.iter().zip(inputs) {
        words[line] = word;
    }
    words
}

/// What each line leaves as, after [`entering`].
pub(super) fn run(circuit: &Circuit, entries: &[usize], inputs: &[u64]) -> Vec<u64> {
    let mut words = entering(circuit, entries, inputs);
    circuit.flips().for_each(|flip| {
        let mut fires = u64::MAX;
        for (line, value) in flip.controls() {
            fires &= words[line] ^ word_of(!value);
            if fires == 0 {
                break;
            }
        }
        words[flip.target] ^= fires;
    });
    words
}

/// About how many steps [`run`] takes.
pub(super) fn work(circuit: &Circuit) -> usize {
    4 * circuit.operations.len() + circuit.lines()
}

/// The first input of a block that `lanes` has a 1 for.
pub(super) fn input_among(block: &[u64], lanes: u64) -> Option<Bits> {
    let lane = lanes.trailing_zeros();
    (lanes != 0).then(|| block.iter().map(|word| word >> lane & 1 == 1).collect())
}

/// Up to 64 inputs as one block. The lanes left over hold the input of all zeros.
pub(super) fn packed(inputs: &[Bits]) -> Vec<u64> {
    let mut words = vec![0; inputs[0].len()];
    for (lane, input) in inputs.iter().enumerate() {
        input.ones().for_each(|at| words[at] |= 1 << lane);
    }
    words
}

/// Few or many ones reach what even chances would miss.
pub(super) fn random_block(inputs: usize, rng: &mut fastrand::Rng) -> Vec<u64> {
    let (draws, mostly_ones) = (rng.u8(1..=4), rng.bool());
    let word = |_| {
        let sparse = (0..draws).fold(u64::MAX, |word, _| word & rng.u64(..));
        if mostly_ones { !sparse } else { sparse }
    };
    (0..inputs).map(word).collect()
}
