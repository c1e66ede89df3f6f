//! The V_x count, one step at a time: follow each pattern through the y, then count its inputs.

use crate::Pattern;
use crate::lines::garbage_for;
use crate::lines::vx::Class;
use serde::{Deserialize, Serialize};

/// A class with its place in the walk and its size in decimal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counted {
    pub index: usize,
    pub pattern: Pattern,
    pub count: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WalkStep {
    /// χ_f is built and nothing is counted yet.
    Start,
    /// The pattern of this class is followed to its V_x node.
    Follow(Counted),
    /// The inputs of this class are counted; `best` is the first largest class so far.
    Count { class: Counted, best: Counted },
    /// μ is the count of `best`.
    Done {
        best: Counted,
        garbage: usize,
        lines: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moment {
    pub step: WalkStep,
    pub position: usize,
    pub last: usize,
    pub classes: usize,
    /// The next position at which a class is larger than all before it.
    pub next_record: Option<usize>,
}

/// Any step can be read at once, from one number a class.
pub struct Walk {
    best_so_far: Vec<usize>,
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
        Self {
            best_so_far: classes.iter().enumerate().map(keep_larger).collect(),
        }
    }

    /// The walk over the same `classes` at `position`, or at its end.
    pub fn moment(&self, classes: &[Class], position: usize) -> Moment {
        let last = 2 * classes.len() + 1;
        let position = position.min(last);
        let counted = |index: usize| {
            let Class { pattern, count, .. } = &classes[index];
            Counted {
                index,
                pattern: pattern.clone(),
                count: count.to_string(),
            }
        };
        let class = position.saturating_sub(1) / 2;
        let best = self.best_so_far[class.min(classes.len() - 1)];
        let step = match position {
            0 => WalkStep::Start,
            _ if position == last => {
                let garbage = garbage_for(&classes[best].count);
                WalkStep::Done {
                    best: counted(best),
                    garbage,
                    lines: classes[best].pattern.len() + garbage,
                }
            }
            _ if position % 2 == 1 => WalkStep::Follow(counted(class)),
            _ => WalkStep::Count {
                class: counted(class),
                best: counted(best),
            },
        };
        let record = self.best_so_far.get(
            self.best_so_far
                .partition_point(|&best| best < position / 2),
        );
        Moment {
            step,
            position,
            last,
            classes: classes.len(),
            next_record: record.map(|class| 2 * class + 2),
        }
    }
}
