//! For the smallest functions, tries all short circuits with the outputs on any lines.
//!
//! Each line is kept as its truth table, up to negation. The circuits grow by one gate at a time, and
//! one is dropped once it lacks more outputs than it has gates left, or costs as much as the best.

use super::table::LineTable;
use crate::Meter;
use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;
use crate::circuit::cost::Prices;
use std::collections::BTreeSet;

/// With more lines, the effort would not reach past three gates.
pub(super) const LINES: usize = 5;
/// How many gates are tried in all, which takes a few milliseconds.
const EFFORT: usize = 1 << 20;

/// A CNOT with its control twice, or a gate of two controls.
#[derive(Clone, Copy)]
struct Step {
    controls: [(usize, bool); 2],
    target: usize,
    price: i64,
}

impl Step {
    fn reads(self, line: usize) -> bool {
        self.controls.iter().any(|control| control.0 == line)
    }
}

struct Search {
    /// The cheapest come first.
    steps: Vec<Step>,
    /// The truth table that is 1 everywhere.
    ones: u32,
    wanted: Vec<u32>,
    lines: Vec<u32>,
    path: Vec<usize>,
    /// What a circuit must cost less than.
    bound: i64,
    meter: Meter,
    best: Option<Candidate>,
}

impl Search {
    /// A line of its own for each output that is there, up to negation.
    fn output_lines(&self) -> impl Iterator<Item = Option<usize>> {
        let mut taken = 0;
        self.wanted.iter().map(move |&wanted| {
            let carries = |&line: &usize| {
                taken >> line & 1 == 0 && [0, self.ones].contains(&(self.lines[line] ^ wanted))
            };
            let output_line = (0..self.lines.len()).find(carries)?;
            taken |= 1 << output_line;
            Some(output_line)
        })
    }

    fn keep(&mut self, price: i64) {
        let (lines, output_lines) = (
            self.lines.len(),
            Vec::from_iter(self.output_lines().flatten()),
        );
        let gate = |&at: &usize| {
            let Step {
                controls, target, ..
            } = self.steps[at];
            Operation::flip(BTreeSet::from(controls), target)
        };
        let negated = output_lines
            .iter()
            .zip(&self.wanted)
            .filter(|&(&line, &wanted)| self.lines[line] != wanted);
        let nots = negated.map(|(&line, _)| Operation::flip([], line));
        let gates = self.path.iter().map(gate).chain(nots).collect();
        (self.best, self.bound) = (Some(Candidate::new(lines, gates, output_lines)), price);
    }

    fn extend(&mut self, gates_left: usize, price: i64) {
        let missing = self.output_lines().filter(Option::is_none).count();
        if missing > gates_left || price + missing as i64 >= self.bound {
            return;
        } else if missing == 0 {
            return self.keep(price);
        }
        for at in 0..self.steps.len() {
            let step = self.steps[at];
            if self.meter.left() == 0 || price + step.price >= self.bound {
                return;
            }
            // Neighbours that may trade places are tried in one order only.
            let commutes = |last: Step| !last.reads(step.target) && !step.reads(last.target);
            if self
                .path
                .last()
                .is_some_and(|&last| last >= at && commutes(self.steps[last]))
            {
                continue;
            }
            self.meter.add(1);
            let factor =
                |(line, value): (usize, bool)| self.lines[line] ^ if value { 0 } else { self.ones };
            let change = factor(step.controls[0]) & factor(step.controls[1]);
            if change != 0 && change != self.ones {
                self.lines[step.target] ^= change;
                self.path.push(at);
                self.extend(gates_left - 1, price + step.price);
                self.path.pop();
                self.lines[step.target] ^= change;
            }
        }
    }
}

/// The cheapest circuit that is found to cost at most `most`, not counting its last NOT gates.
pub(super) fn cheapest(table: &LineTable, most: i64) -> Option<Candidate> {
    let (lines, prices, rows) = (table.lines, Prices::new(table.lines), table.values.len());
    let mut steps = Vec::new();
    for target in 0..lines {
        let others = || (0..lines).filter(|&line| line != target);
        for (first, second) in others().flat_map(|a| others().map(move |b| (a, b))) {
            let (polarities, controls) = match first.cmp(&second) {
                std::cmp::Ordering::Equal => (0..1, 1),
                std::cmp::Ordering::Less => (0..4, 2),
                std::cmp::Ordering::Greater => continue,
            };
            steps.extend(polarities.map(|negated| Step {
                controls: [(first, negated & 1 == 0), (second, negated & 2 == 0)],
                target,
                price: prices.of(controls),
            }));
        }
    }
    steps.sort_by_key(|step| step.price);
    let column = |value: &dyn Fn(usize) -> usize, line| -> u32 {
        let ones = (0..rows).filter(|&row| value(row) & table.bit_of(line) != 0);
        ones.map(|row| 1 << row).sum()
    };
    let mut search = Search {
        steps,
        ones: u32::MAX >> (32 - rows),
        wanted: Vec::from_iter(
            (0..table.outputs).map(|line| column(&|row| table.values[row], line)),
        ),
        lines: Vec::from_iter((0..lines).map(|line| column(&|row| row, line))),
        path: Vec::new(),
        bound: most + 1,
        meter: Meter::new(EFFORT),
        best: None,
    };
    let mut gates = 0;
    while search.meter.left() > 0 && (gates as i64) < search.bound {
        search.extend(gates, 0);
        gates += 1;
    }
    search.best
}
