//! The V_x count, one step at a time: follow each pattern through the y, then count its inputs.

use crate::Pattern;
use crate::lines::garbage_for;
use crate::lines::vx::Class;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WalkStep {
    /// χ_f is built and nothing is counted yet.
    Start,
    /// The pattern of this class is followed to its V_x node.
    Follow { class: usize },
    /// The inputs of this class are counted; `best` is the first largest class so far.
    Count { class: usize, best: usize },
    /// μ is the count of `best`.
    Done { best: usize, garbage: usize },
}

/// Any step can be read at once, from two numbers a class.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Walk {
    /// Each pattern with its count in decimal.
    pub classes: Vec<(Pattern, String)>,
    best_so_far: Vec<usize>,
    garbage: usize,
}

impl Walk {
    /// `classes` are those of a function, so there is at least one.
    pub fn new(classes: &[Class]) -> Self {
        let mut best = 0;
        let keep_larger = |(at, class): (usize, &Class)| {
            if class.count > classes[best].count {
                best = at;
            }
            best
        };
        let best_so_far = classes.iter().enumerate().map(keep_larger).collect();
        let in_decimal = |class: &Class| (class.pattern.clone(), class.count.to_string());
        Self {
            classes: classes.iter().map(in_decimal).collect(),
            best_so_far,
            garbage: garbage_for(&classes[best].count),
        }
    }

    /// The position of [`WalkStep::Done`].
    pub fn last(&self) -> usize {
        2 * self.classes.len() + 1
    }

    pub fn step(&self, position: usize) -> WalkStep {
        let class = position.saturating_sub(1) / 2;
        match self.best_so_far.get(class) {
            _ if position == 0 => WalkStep::Start,
            Some(_) if position % 2 == 1 => WalkStep::Follow { class },
            Some(&best) => WalkStep::Count { class, best },
            None => WalkStep::Done {
                best: self.best_so_far[self.classes.len() - 1],
                garbage: self.garbage,
            },
        }
    }
}
