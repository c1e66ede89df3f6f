//! Algorithm H: add up the sizes of the rows that show the same output pattern.
//!
//! Overlaps are ignored, so the largest sum may lie above or below μ. Only the OFF-set, which has
//! no rows, is counted exactly.

use super::{Histogram, search};
use crate::pla::Pla;
use crate::{BigUint, Bits, Budget, Function, Pattern, Result};
use std::borrow::Cow;

/// One update of the table MU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HeuristicStep {
    /// The row that H2 added; `None` for H3, which sets the all-zero pattern to the OFF-set's size.
    pub row: Option<usize>,
    pub pattern: Pattern,
    pub added: BigUint,
    /// `MU[pattern]` after the step.
    pub total: BigUint,
}

/// Algorithm H as a state machine: a step for each row, then one for the OFF-set.
pub struct Heuristic<'a> {
    cover: Cow<'a, Pla>,
    next_row: usize,
    off_set: Option<BigUint>,
    mu: Histogram,
}

impl<'a> Heuristic<'a> {
    pub fn new(function: &'a Function, budget: &Budget) -> Result<Self> {
        let cover = function.cover(budget)?;
        let off_set = Some(search::off_set_size(function, budget)?);
        Ok(Self {
            cover,
            next_row: 0,
            off_set,
            mu: Histogram::new(),
        }) // H1
    }

    /// MU so far.
    pub fn table(&self) -> &Histogram {
        &self.mu
    }
}

impl Iterator for Heuristic<'_> {
    type Item = HeuristicStep;

    fn next(&mut self) -> Option<HeuristicStep> {
        let Some(row) = self.cover.rows.get(self.next_row) else {
            // H3
            let (pattern, total) = (Bits::zeros(self.cover.outputs()), self.off_set.take()?);
            self.mu.insert(pattern.clone(), total.clone());
            return Some(HeuristicStep {
                row: None,
                pattern,
                added: total.clone(),
                total,
            });
        };
        // H2
        let added = row.cube.size();
        let total = self.mu.entry(row.pattern.clone()).or_default();
        *total += &added;
        self.next_row += 1;
        let (pattern, total) = (row.pattern.clone(), total.clone());
        Some(HeuristicStep {
            row: Some(self.next_row - 1),
            pattern,
            added,
            total,
        })
    }
}

/// MU after the last step.
pub fn table(function: &Function, budget: &Budget) -> Result<Histogram> {
    let mut run = Heuristic::new(function, budget)?;
    run.by_ref().for_each(drop);
    Ok(run.mu)
}
