//! Algorithm H: add up the sizes of the rows that show the same output pattern.
//!
//! Overlaps are ignored, so the largest sum may lie above or below μ. Only the OFF-set, which has
//! no rows, is counted exactly.

use super::search;
use crate::function::pla::Pla;
use crate::{BigUint, Bits, Budget, Function, Histogram, Pattern, Result};
use std::sync::Arc;

/// One update of the table MU.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    /// The row that H2 added; `None` for H3, which sets the all-zero pattern to the OFF-set's size.
    pub row: Option<usize>,
    /// The entry of MU that changed.
    pub pattern: Pattern,
    /// The size of the row, or of the OFF-set.
    pub added: BigUint,
    /// `MU[pattern]` after the step.
    pub total: BigUint,
}

/// Algorithm H as a state machine: a step for each row, then one for the OFF-set.
pub struct AlgorithmH {
    cover: Arc<Pla>,
    next_row: usize,
    off_set: Option<BigUint>,
    mu: Histogram,
}

impl AlgorithmH {
    /// Starts on the ORed rows of `function`.
    pub fn new(function: &Function, budget: &Budget) -> Result<Self> {
        let cover = function.cover(budget)?;
        let off_set = Some(search::off_set_size(function, budget)?);
        Ok(Self {
            cover,
            next_row: 0,
            off_set,
            mu: Histogram::new(),
        }) // H1
    }

    /// MU after the last step.
    pub fn finish(mut self) -> Histogram {
        self.by_ref().for_each(drop);
        self.mu
    }
}

impl Iterator for AlgorithmH {
    type Item = Tally;

    fn next(&mut self) -> Option<Tally> {
        let Some(row) = self.cover.rows.get(self.next_row) else {
            // H3
            let (pattern, total) = (Bits::zeros(self.cover.outputs()), self.off_set.take()?);
            self.mu.insert(pattern.clone(), total.clone());
            return Some(Tally {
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
        Some(Tally {
            row: Some(self.next_row - 1),
            pattern,
            added,
            total,
        })
    }
}
