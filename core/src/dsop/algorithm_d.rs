//! Algorithm D, one pick at a time, with the choices that give the paper's figure.
//!
//! The first row c of P is compared with the first row c′ of P′ that overlaps it. Their
//! intersection takes the place of c′, c′∖c is appended to P′, and c∖c′ goes to the front of P.

use super::index::Index;
use crate::function::pla::{Pla, Row};
use serde::{Deserialize, Serialize};

/// What one pick did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(
    clippy::large_enum_variant,
    reason = "steps are handed on one at a time, never stored"
)]
pub enum Step {
    /// D2: the row overlaps nothing and is appended to P′.
    Move {
        /// c
        picked: Row,
    },
    /// D3: the row overlaps the row at `position` in P′.
    Split {
        /// c
        picked: Row,
        /// Where c′ stands in P′, from 0.
        position: usize,
        /// c′
        overlapping: Row,
        /// c ∩ c′ with the OR of their patterns, which takes the place of c′.
        intersection: Row,
        /// c∖c′, which goes to the front of P.
        rest_of_picked: Vec<Row>,
        /// c′∖c, which is appended to P′.
        rest_of_overlapping: Vec<Row>,
    },
}

impl Step {
    /// D3 on `picked` and the row at `position` in P′, if they overlap.
    #[doc(hidden)]
    pub fn split(picked: Row, position: usize, overlapping: Row) -> Option<Self> {
        let mut intersection = overlapping.clone();
        intersection.cube = picked.cube.intersection(&overlapping.cube)?;
        intersection.pattern |= &picked.pattern;
        Some(Self::Split {
            position,
            intersection,
            rest_of_picked: minus(&picked, &overlapping),
            rest_of_overlapping: minus(&overlapping, &picked),
            picked,
            overlapping,
        })
    }
}

/// Algorithm D as an iterator; each item is one pick.
pub struct AlgorithmD {
    /// P, with its first row last.
    pub(super) todo: Vec<Row>,
    pub(super) done: Vec<Row>,
    index: Index,
    /// Whether to keep to the paper's choices, or to take the shortcuts of the unstepped run.
    faithful: bool,
}

impl AlgorithmD {
    /// Starts with the rows of `cover`, which are taken as ORed, in P.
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

    /// About how many steps a pick takes at worst, when the index can rule out little of P′.
    pub(super) fn pick_work(&self) -> usize {
        self.done.len() / 16 + 256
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
