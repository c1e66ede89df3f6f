//! Counts the work of a loop, a search or a reader.
//!
//! A [`Meter`] from [`Budget::meter`] reports progress every few milliseconds of work, which is also when
//! a job can be cancelled. A meter with a limit tells a heuristic when to settle for what it has, and a
//! reader when a text is too much work. Work is counted and never timed, so every machine gets the same result.

use crate::{Budget, Result};

/// Steps of a few nanoseconds each that may pass between two reports.
const STEPS_BETWEEN_REPORTS: u64 = 1 << 20;
/// Even a round that counts no work allocates or hashes something.
const STEPS_A_ROUND: u64 = 64;

pub(crate) struct Meter {
    spent: u64,
    limit: u64,
    rounds: u64,
    steps_a_unit: u64,
    unreported_steps: u64,
    /// Who hears the reports, with the stage and its number of rounds.
    listener: Option<(Budget, &'static str, Option<u64>)>,
}

/// A limit of `usize::MAX` is no limit, also in a browser, where that number is soon reached.
fn widened(limit: usize) -> u64 {
    match limit {
        usize::MAX => u64::MAX,
        _ => limit as u64,
    }
}

impl Budget {
    /// A meter without a limit that reports on a loop of `total` rounds, where that is known.
    pub(crate) fn meter(&self, stage: &'static str, total: Option<usize>) -> Meter {
        Meter {
            listener: Some((self.clone(), stage, total.map(|total| total as u64))),
            ..Meter::new(usize::MAX)
        }
    }
}

impl Meter {
    /// A meter that reports to nobody.
    pub fn new(limit: usize) -> Self {
        Self {
            spent: 0,
            limit: widened(limit),
            rounds: 0,
            steps_a_unit: 1,
            unreported_steps: STEPS_BETWEEN_REPORTS,
            listener: None,
        }
    }

    pub fn limited_to(mut self, limit: usize) -> Self {
        self.allow_only(limit);
        self
    }

    /// For work that is counted in something slower than a step, such as BDD nodes.
    pub fn in_units_of(mut self, steps: u64) -> Self {
        self.steps_a_unit = steps;
        self
    }

    /// Lowers the limit so that at most `work` is left.
    pub fn allow_only(&mut self, work: usize) {
        self.limit = self.limit.min(self.spent.saturating_add(widened(work)));
    }

    #[inline]
    pub fn add(&mut self, work: usize) {
        self.spent = self.spent.saturating_add(work as u64);
        let steps = self.steps_a_unit.saturating_mul(work as u64);
        self.unreported_steps = self.unreported_steps.saturating_add(steps);
    }

    /// Adds `work` only if that much is left.
    #[inline]
    pub fn try_add(&mut self, work: usize) -> Option<()> {
        (work <= self.left()).then(|| self.add(work))
    }

    /// Adds the work of one round of a loop, after a report if one is due. The first always is.
    #[inline]
    pub fn round(&mut self, work: usize) -> Result<()> {
        if self.unreported_steps >= STEPS_BETWEEN_REPORTS {
            self.unreported_steps = 0;
            if let Some((budget, stage, total)) = &self.listener {
                budget.report(stage, self.rounds, *total)?;
            }
        }
        self.rounds += 1;
        self.unreported_steps += STEPS_A_ROUND;
        self.add(work);
        Ok(())
    }

    pub fn rounds(&self) -> u64 {
        self.rounds
    }

    pub fn spent(&self) -> usize {
        self.spent.try_into().unwrap_or(usize::MAX)
    }

    #[inline]
    pub fn left(&self) -> usize {
        let left = self.limit.saturating_sub(self.spent);
        left.try_into().unwrap_or(usize::MAX)
    }

    /// Work that just reaches the limit does not exceed it.
    #[inline]
    pub fn is_exceeded(&self) -> bool {
        self.spent > self.limit
    }
}

#[test]
fn work_may_reach_the_limit_but_not_pass_it() {
    let mut meter = Meter::new(10);
    assert_eq!((meter.try_add(11), meter.left()), (None, 10));
    assert_eq!((meter.try_add(4), meter.left()), (Some(()), 6));
    meter.allow_only(100);
    meter.add(6);
    assert_eq!((meter.left(), meter.is_exceeded()), (0, false));
    meter.add(1);
    assert!(meter.is_exceeded());
}
