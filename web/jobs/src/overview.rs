//! The largest classes, with their cases where those are few.

use crate::heuristic::Bar;
use crate::{Job, Session};
use revembed::lines::vx;
use revembed::{Bits, Pattern, Result};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

/// The classes are left out if listing them takes more nodes, which would keep the first screen waiting.
const LISTING_NODES: usize = 150_000;
const SHOWN_CLASSES: usize = 11;
/// Up to this many inputs, every case is shown.
const TILED_INPUTS: usize = 5;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListClasses;

#[derive(Serialize, Deserialize)]
pub struct Class {
    pub pattern: Pattern,
    pub size: Bar,
    /// Empty where they are too many.
    pub cases: Vec<Bits>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct ClassList {
    /// From the largest down; empty if the classes are too many to list.
    pub groups: Vec<Class>,
    pub others: usize,
}

impl Job for ListClasses {
    type Output = ClassList;

    fn run(self, session: &Session) -> Result<ClassList> {
        let function = session.function()?;
        let list = |budget: &_| vx::histogram(function, budget);
        let Some(sizes) = session.budget().if_within(LISTING_NODES, list)? else {
            return Ok(ClassList::default());
        };
        let mut classes: Vec<_> = sizes.iter().collect();
        classes.sort_unstable_by_key(|&(pattern, size)| (Reverse(size), pattern));
        let n = function.inputs();
        let tiled = || {
            (n <= TILED_INPUTS)
                .then(|| Bits::all(n))
                .into_iter()
                .flatten()
        };
        let group = |&(pattern, size): &(&Pattern, _)| Class {
            pattern: pattern.clone(),
            size: Bar::new(size, classes[0].1),
            cases: tiled()
                .filter(|case| function.evaluate(case) == *pattern)
                .collect(),
        };
        Ok(ClassList {
            groups: classes.iter().take(SHOWN_CLASSES).map(group).collect(),
            others: classes.len().saturating_sub(SHOWN_CLASSES),
        })
    }
}
