//! Finding the lines on which the outputs leave.
//!
//! Running inputs through the gates rules out lines for each output. Those that are left are put to
//! the same check as our own circuits, and an input that fails it rules out more.

use super::matching::{self, Entry};
use super::{Failure, Verdict};
use crate::circuit::Circuit;
use crate::circuit::simulation::lanes::{Lanes, all_blocks, input_among, packed, random_block};
use crate::circuit::simulation::{self, Column, Placement, STAGE, Wanted};
use crate::circuit::verification::{self, Requirement};
use crate::{Bits, Budget, Cube, Error, Function, Result};
use std::cmp::Reverse;

/// A block of inputs that was run.
struct Trial {
    inputs: Vec<Lanes>,
    wanted: Vec<Column>,
    lines: Vec<Lanes>,
}

/// The search for the outputs' lines, for one way in which the inputs enter.
pub struct Search<'a> {
    pub function: &'a Function,
    pub circuit: &'a Circuit,
    pub entry: Entry,
    wanted: Wanted<'a>,
    trials: Vec<Trial>,
    /// For each output, the lines that have been right on every trial.
    candidates: Vec<Bits>,
    /// For each output, the line that has its name.
    pub labelled: Vec<Option<usize>>,
}

impl<'a> Search<'a> {
    pub fn new(function: &'a Function, circuit: &'a Circuit, entry: Entry) -> Self {
        let label = |&line: &usize| (line, circuit.wires[line].output.as_str());
        let labels = Vec::from_iter(circuit.output_lines.iter().map(label));
        let open = circuit.wires.iter().map(|wire| !wire.garbage).collect();
        Self {
            wanted: Wanted {
                function,
                open: function.dont_cares(),
            },
            trials: Vec::new(),
            candidates: vec![open; function.outputs()],
            labelled: matching::by_name(function.output_names(), &labels),
            function,
            circuit,
            entry,
        }
    }

    fn try_block(&mut self, inputs: Vec<Lanes>, budget: &Budget) -> Result<()> {
        budget.report(STAGE, 0, None)?;
        let lines = simulation::run(self.circuit, &self.entry.lines, &inputs);
        let wanted = self.wanted.outputs(&inputs);
        for (candidates, column) in self.candidates.iter_mut().zip(&wanted) {
            let is_wrong = |&line: &usize| column.missed_by(lines[line]).any();
            for line in Vec::from_iter(candidates.ones().filter(is_wrong)) {
                candidates.set(line, false);
            }
        }
        self.trials.push(Trial {
            inputs,
            wanted,
            lines,
        });
        Ok(())
    }

    /// On how many of the inputs tried this line is wrong for this output.
    pub fn misses(&self, output: usize, line: usize) -> u64 {
        let missed = |trial: &Trial| trial.wanted[output].missed_by(trial.lines[line]);
        let counts = self.trials.iter().map(|trial| missed(trial).count_ones());
        counts.sum()
    }

    /// A line for each output. One that is on no line gets that with its name, else the nearest.
    fn output_lines(&self, budget: &Budget) -> Result<Vec<usize>> {
        let mut output_lines =
            matching::output_lines(&self.candidates, &self.labelled, self.circuit.lines());
        let mut taken = Bits::zeros(self.circuit.lines());
        output_lines
            .iter()
            .flatten()
            .for_each(|&line| taken.set(line, true));
        let mut meter = budget.meter(STAGE, None);
        let mut is_changed = vec![false; self.circuit.lines()];
        self.circuit
            .flips()
            .for_each(|(_, target)| is_changed[target] = true);
        // Those with a labelled line choose first, so that no other takes it.
        let mut unplaced =
            Vec::from_iter((0..output_lines.len()).filter(|&at| output_lines[at].is_none()));
        unplaced.sort_by_key(|&output| self.labelled[output].is_none());
        for output in unplaced {
            meter.round(self.circuit.output_lines.len() * self.trials.len())?;
            let vacant = self
                .circuit
                .output_lines
                .iter()
                .filter(|&&line| !taken.get(line));
            // A line that no gate changes is hardly meant, and an ancilla usually comes last.
            let distance = |&&line: &&usize| {
                let is_unlabelled = self.labelled[output] != Some(line);
                (
                    is_unlabelled,
                    !is_changed[line],
                    self.misses(output, line),
                    Reverse(line),
                )
            };
            output_lines[output] = vacant.min_by_key(distance).copied();
            output_lines[output]
                .iter()
                .for_each(|&line| taken.set(line, true));
        }
        Ok(output_lines.into_iter().flatten().collect())
    }

    fn wrong_trial(&self, output_lines: &[usize]) -> Option<Bits> {
        self.trials.iter().find_map(|trial| {
            let missed = |(column, &line): (&Column, &usize)| column.missed_by(trial.lines[line]);
            let lanes = trial.wanted.iter().zip(output_lines).map(missed);
            input_among(
                &trial.inputs,
                lanes.fold(Lanes::all(false), |all, own| all | own),
            )
        })
    }

    pub fn verdict(&mut self, budget: &Budget) -> Result<Verdict> {
        let n = self.function.inputs();
        let all = (n <= Lanes::BITS).then(|| all_blocks(n).next()).flatten();
        let first = all.unwrap_or_else(|| random_block(n, &mut fastrand::Rng::with_seed(1)));
        self.try_block(first, budget)?;
        // Each round rules out a line for some output, so this ends.
        loop {
            let placement = Placement {
                inputs: self.entry.lines.clone(),
                outputs: self.output_lines(budget)?,
            };
            if let Some(input) = self.wrong_trial(&placement.outputs) {
                let failure = self.failure(input, &placement);
                return Ok(self.reported(Err(failure), placement));
            }
            match verification::against(
                self.function,
                self.circuit,
                &placement,
                Requirement::Cares,
                budget,
            )? {
                Ok(assurance) => return Ok(self.reported(Ok(assurance), placement)),
                Err(input) => self.try_block(packed(&[input]), budget)?,
            }
            if self.wrong_trial(&placement.outputs).is_none() {
                return Err(Error::fault("two checks of the circuit disagree"));
            }
        }
    }

    fn failure(&self, input: Bits, placement: &Placement) -> Failure {
        let block = packed(std::slice::from_ref(&input));
        let lines = simulation::run(self.circuit, &placement.inputs, &block);
        let mut expected = Cube::minterm(&self.function.evaluate(&input));
        let open = self.function.dont_cares_at(&input);
        open.ones().for_each(|output| expected.set(output, None));
        Failure {
            expected,
            found: Bits::from_iter(placement.outputs.iter().map(|&line| lines[line].get(0))),
            input,
        }
    }
}
