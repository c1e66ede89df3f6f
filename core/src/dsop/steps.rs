//! Algorithm D, one pick at a time, with the choices that give the paper's figure.
//!
//! The first row c of P is compared with the first row c′ of P′ that overlaps it. Their
//! intersection takes the place of c′, c′∖c is appended to P′, and c∖c′ goes to the front of P.

use super::Dsop;
use super::index::Index;
use crate::pla::{Pla, Row};
use crate::{Budget, Error, Result};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A trace ends after this many rows have been made, to bound its memory.
const MOST_TRACED_ROWS: usize = 1_500_000;

/// What one pick did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// D2: the row overlaps nothing and is appended to P′.
    Move { picked: Row },
    /// D3: the row overlaps the row at `position` in P′.
    Split {
        picked: Row,
        position: usize,
        overlapping: Row,
        intersection: Row,
        rest_of_picked: Vec<Row>,
        rest_of_overlapping: Vec<Row>,
    },
}

/// The state machine; each item is one pick.
pub struct AlgorithmD {
    /// P, with its first row last.
    todo: Vec<Row>,
    done: Vec<Row>,
    index: Index,
    /// Whether to keep to the paper's choices, or to take the shortcuts of the unstepped run.
    faithful: bool,
}

impl AlgorithmD {
    pub fn new(cover: &Pla) -> Self {
        Self::on(cover.rows.clone(), true)
    }

    pub(super) fn on(mut rows: Vec<Row>, faithful: bool) -> Self {
        rows.reverse();
        Self {
            todo: rows,
            done: Vec::new(),
            index: Index::new(),
            faithful,
        }
    }

    /// The rows in P and P′ together.
    pub(super) fn cubes(&self) -> usize {
        self.todo.len() + self.done.len()
    }

    pub(super) fn into_done(self) -> Vec<Row> {
        self.done
    }

    fn append(&mut self, row: Row) {
        self.index.insert(row.cube.clone(), self.done.len());
        self.done.push(row);
    }
}

fn minus(row: &Row, other: &Row) -> Vec<Row> {
    let part = |cube| Row {
        cube,
        pattern: row.pattern.clone(),
        line: row.line,
    };
    row.cube.minus(&other.cube).into_iter().map(part).collect()
}

impl Iterator for AlgorithmD {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let picked = self.todo.pop()?; // D1
        // D2
        let position = if self.faithful {
            self.index.overlaps(&picked.cube).into_iter().min()
        } else {
            self.index.any_overlap(&picked.cube)
        };
        let Some(position) = position else {
            self.append(picked.clone());
            return Some(Step::Move { picked });
        };
        // D3
        let overlapping = self.done[position].clone();
        let mut intersection = overlapping.clone();
        intersection.pattern |= &picked.pattern;
        let mut rest_of_overlapping = Vec::new();
        // The shortcut leaves c′ whole when c adds no output to it.
        if self.faithful || intersection.pattern != overlapping.pattern {
            intersection.cube = picked.cube.intersection(&overlapping.cube)?;
            rest_of_overlapping = minus(&overlapping, &picked);
            if !rest_of_overlapping.is_empty() {
                self.index.remove(&overlapping.cube, position);
                self.index.insert(intersection.cube.clone(), position);
            }
            self.done[position] = intersection.clone();
            rest_of_overlapping
                .iter()
                .for_each(|row| self.append(row.clone()));
        }
        let rest_of_picked = minus(&picked, &overlapping);
        self.todo.extend(rest_of_picked.iter().rev().cloned());
        Some(Step::Split {
            picked,
            position,
            overlapping,
            intersection,
            rest_of_picked,
            rest_of_overlapping,
        })
    }
}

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
    /// Runs Algorithm D on `cover` for at most `most_steps` picks.
    pub fn record(cover: &Pla, most_steps: usize, budget: &Budget) -> Result<Self> {
        let mut run = AlgorithmD::new(cover);
        let (mut todo, mut done, mut positions) =
            (History::default(), History::default(), Vec::new());
        todo.write(0, 0, &run.todo);
        let (mut made, weight) = (0, (cover.inputs() + cover.outputs()).div_ceil(128));
        loop {
            let (waiting, finished) = (run.todo.len(), run.done.len());
            todo.lengths.push(waiting);
            done.lengths.push(finished);
            if positions.len() >= most_steps || made * weight > MOST_TRACED_ROWS {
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
            if number.is_multiple_of(1 << 12) {
                budget.report("Recording Algorithm D", number as u64, None)?;
            }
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

    /// Whether P is empty after the last recorded pick.
    pub fn is_finished(&self) -> bool {
        self.finished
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
        let overlapping = self.done.read(before, position).clone();
        Some(Step::Split {
            position,
            intersection: self.done.read(step, position).clone(),
            rest_of_picked: minus(&picked, &overlapping),
            rest_of_overlapping: minus(&overlapping, &picked),
            picked,
            overlapping,
        })
    }

    /// The first split after `step`.
    pub fn next_split(&self, step: usize) -> Option<usize> {
        self.positions
            .iter()
            .skip(step)
            .position(Option::is_some)
            .map(|offset| step + offset + 1)
    }

    /// P′ at the end of a finished run on `cover`.
    pub fn result(&self, cover: &Pla) -> Result<Dsop> {
        if !self.finished {
            return Err(Error::Limit(format!(
                "the trace ends after {} steps",
                self.steps()
            )));
        }
        Ok(Dsop::new(cover, self.done(self.steps(), 0..usize::MAX)))
    }
}
