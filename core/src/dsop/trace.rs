//! A recorded run of Algorithm D, in which any step can be shown at once.

use super::Dsop;
use super::algorithm_d::{AlgorithmD, Step};
use crate::budget::weight;
use crate::function::pla::{Pla, Row};
use crate::{Budget, Error, Result};
use std::ops::Range;

/// A trace ends after this many picks, or this many rows made, to bound its memory.
const MOST_STEPS: usize = 500_000;
const MOST_TRACED_ROWS: usize = 1_200_000;

/// A list whose state after any step can be read: each place keeps the rows it has held.
#[derive(Default)]
struct History {
    places: Vec<Vec<(usize, Row)>>,
    lengths: Vec<usize>,
}

impl History {
    fn write(&mut self, step: usize, start: usize, rows: &[Row]) {
        self.places
            .resize_with(self.places.len().max(start + rows.len()), Vec::new);
        for (place, row) in self.places[start..].iter_mut().zip(rows) {
            place.reserve_exact(place.len().max(1));
            place.push((step, row.clone()));
        }
    }

    fn read(&self, step: usize, place: usize) -> &Row {
        let held = &self.places[place];
        &held[held.partition_point(|entry| entry.0 <= step) - 1].1
    }
}

/// A recorded run. Its memory grows with the rows made, and any row of any step is one look-up.
pub struct Trace {
    todo: History,
    done: History,
    /// For each step, where in P′ it found an overlap.
    positions: Vec<Option<usize>>,
    finished: bool,
}

impl Trace {
    /// Runs Algorithm D on `cover`, up to the limits of a trace.
    pub fn record(cover: &Pla, budget: &Budget) -> Result<Self> {
        let mut run = AlgorithmD::new(cover);
        let (mut todo, mut done, mut positions) =
            (History::default(), History::default(), Vec::new());
        todo.write(0, 0, &run.todo);
        let (mut made, width) = (0, cover.inputs() + cover.outputs());
        let mut meter = budget.meter("Recording Algorithm D", None);
        loop {
            let (waiting, finished) = (run.todo.len(), run.done.len());
            todo.lengths.push(waiting);
            done.lengths.push(finished);
            if positions.len() >= MOST_STEPS || weight(made, width) > MOST_TRACED_ROWS {
                break;
            }
            let Some(step) = run.next() else { break };
            let number = positions.len() + 1;
            positions.push(match step {
                Step::Move { .. } => None,
                Step::Split {
                    position,
                    intersection,
                    ..
                } => {
                    done.write(number, position, &[intersection]);
                    Some(position)
                }
            });
            todo.write(number, waiting - 1, &run.todo[waiting - 1..]);
            done.write(number, finished, &run.done[finished..]);
            made += run.cubes() + 2 - waiting - finished;
            meter.round(run.pick_work())?;
        }
        Ok(Self {
            todo,
            done,
            positions,
            finished: run.todo.is_empty(),
        })
    }

    /// The number of recorded picks.
    pub fn steps(&self) -> usize {
        self.positions.len()
    }

    /// The lengths of P and P′ after `step` picks.
    pub fn lengths(&self, step: usize) -> (usize, usize) {
        (self.todo.lengths[step], self.done.lengths[step])
    }

    /// Those of `rows` that P has after `step` picks.
    pub fn todo(&self, step: usize, rows: Range<usize>) -> Vec<Row> {
        let length = self.lengths(step).0;
        (rows.start..rows.end.min(length))
            .map(|at| self.todo.read(step, length - 1 - at).clone())
            .collect()
    }

    /// Those of `rows` that P′ has after `step` picks.
    pub fn done(&self, step: usize, rows: Range<usize>) -> Vec<Row> {
        (rows.start..rows.end.min(self.lengths(step).1))
            .map(|at| self.done.read(step, at).clone())
            .collect()
    }

    /// The pick that led to `step`, counted from 1.
    pub fn step(&self, step: usize) -> Option<Step> {
        let before = step.checked_sub(1)?;
        let position = *self.positions.get(before)?;
        let picked = self.todo(before, 0..1).pop()?;
        let Some(position) = position else {
            return Some(Step::Move { picked });
        };
        Step::split(picked, position, self.done.read(before, position).clone())
    }

    /// The first split after `step`.
    pub fn next_split(&self, step: usize) -> Option<usize> {
        self.positions
            .iter()
            .skip(step)
            .position(Option::is_some)
            .map(|offset| step + offset + 1)
    }

    /// Refuses a trace that was cut short.
    pub fn check_finished(&self) -> Result<()> {
        if self.finished {
            return Ok(());
        }
        Err(Error::Limit(format!(
            "the trace reached its limit after {} steps",
            self.steps()
        )))
    }

    /// P′ at the end of a finished run on `cover`.
    pub fn result(&self, cover: &Pla) -> Result<Dsop> {
        self.check_finished()?;
        Ok(Dsop::new(cover, self.done(self.steps(), 0..usize::MAX)))
    }
}
