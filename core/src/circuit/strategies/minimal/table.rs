//! Truth tables of a few lines. The values of all lines are one number, the first line highest.

use crate::bdd::Bdd;
use crate::circuit::Operation;
use crate::circuit::simulation::truth_table;
use crate::function::Outputs;
use crate::gates::masks;
use crate::{Budget, Function, Result};

/// What is left to do between some first and some last gates of a circuit.
#[derive(Clone, PartialEq)]
pub(super) struct LineTable {
    pub lines: usize,
    pub outputs: usize,
    /// For each input, what the lines must leave as, with 0 for the garbage.
    pub values: Vec<usize>,
    /// The first gates, which touch only the lines of inputs.
    pub before: Vec<Operation>,
    /// The last gates from the outside inwards, which touch only the lines of outputs.
    pub after: Vec<Operation>,
}

impl LineTable {
    pub fn of(function: &Function, lines: usize, budget: &Budget) -> Result<Self> {
        let garbage = lines - function.outputs();
        let patterns = truth_table(function, budget)?.into_iter();
        let values = patterns
            .map(|pattern| pattern.number() << garbage)
            .collect();
        Ok(Self {
            lines,
            outputs: function.outputs(),
            values,
            before: Vec::new(),
            after: Vec::new(),
        })
    }

    pub fn inputs(&self) -> usize {
        self.values.len().trailing_zeros() as usize
    }

    pub fn bit_of(&self, line: usize) -> usize {
        1 << (self.lines - 1 - line)
    }

    pub fn input_lines(&self) -> usize {
        self.values.len() - 1
    }

    pub fn output_lines(&self) -> usize {
        ((1 << self.outputs) - 1) << (self.lines - self.outputs)
    }

    pub fn is_permutation(&self) -> bool {
        self.inputs() == self.lines && self.outputs == self.lines
    }

    /// The gate with these controls and this target, all as masks. Of the controls, `ones` must be 1.
    pub fn gate(&self, controls: usize, ones: usize, target: usize) -> Operation {
        let line = |bit: usize| self.lines - 1 - bit.trailing_zeros() as usize;
        let controls = single_bits(controls).map(|bit| (line(bit), ones & bit != 0));
        Operation::flip(controls, line(target))
    }

    pub fn add_before(&mut self, gate: Operation) {
        let (controls, ones) = masks(gate.controls.iter().copied(), self.lines);
        let target = self.bit_of(gate.target());
        for row in rows_in(ones, self.input_lines() & !(controls | target)) {
            self.values.swap(row, row | target);
        }
        self.before.push(gate);
    }

    pub fn add_after(&mut self, gate: Operation) {
        let (controls, ones) = masks(gate.controls.iter().copied(), self.lines);
        let target = self.bit_of(gate.target());
        for value in &mut self.values {
            *value ^= usize::from(*value & controls == ones) * target;
        }
        self.after.push(gate);
    }

    /// The whole circuit, given gates that do what is left.
    pub fn around(&self, middle: impl IntoIterator<Item = Operation>) -> Vec<Operation> {
        let (before, after) = (self.before.iter().cloned(), self.after.iter().cloned());
        before.chain(middle).chain(after.rev()).collect()
    }

    pub fn bdds(&self, budget: &Budget) -> Result<Outputs> {
        let mut bdd = Bdd::new(self.inputs(), budget);
        let mut roots = Vec::new();
        for line in 0..self.outputs {
            let leaf = |value: &usize| bdd.constant(value >> (self.lines - 1 - line) & 1 == 1);
            let leaves = self.values.iter().map(leaf).collect();
            roots.push(bdd.tree(leaves)?);
        }
        Ok(Outputs {
            bdd,
            roots,
            order: (0..self.inputs()).collect(),
        })
    }
}

/// The rows that agree with `fixed` outside the mask `free`. A gate moves only such rows.
pub(super) fn rows_in(fixed: usize, free: usize) -> impl Iterator<Item = usize> {
    let next = move |&subset: &usize| (subset != 0).then(|| (subset - 1) & free);
    std::iter::successors(Some(free), next).map(move |subset| fixed | subset)
}

pub(super) fn single_bits(mut mask: usize) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let lowest = mask & mask.wrapping_neg();
        mask ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}

/// One of the bits of `mask`, if it has any. Drawn as u32, so that 32-bit browsers draw the same.
pub(super) fn random_bit(mask: usize, rng: &mut fastrand::Rng) -> Option<usize> {
    single_bits(mask).nth(rng.u32(..mask.count_ones().max(1)) as usize)
}
