//! The interval for μ that a search can guarantee at any moment.

use crate::lines::{Interval, garbage_for};
use crate::{BigUint, Budget, Function, Progress, Result};

pub(super) struct Bounds {
    budget: Budget,
    outputs: usize,
    interval: Interval,
    pub calls: u64,
}

impl Bounds {
    pub(super) fn new(function: &Function, budget: &Budget) -> Self {
        let interval = Interval::trivial(function);
        Self {
            budget: budget.clone(),
            outputs: function.outputs(),
            interval,
            calls: 0,
        }
    }

    /// Some class has at least `size` inputs.
    pub(super) fn raise(&mut self, size: &BigUint) -> Result<()> {
        let at_least = self.interval.at_least.max(self.outputs + garbage_for(size));
        self.narrow(Interval {
            at_least,
            ..self.interval
        })
    }

    /// No class has more than `size` inputs.
    pub(super) fn lower(&mut self, size: &BigUint) -> Result<()> {
        let at_most = self.interval.at_most.min(self.outputs + garbage_for(size));
        self.narrow(Interval {
            at_most,
            ..self.interval
        })
    }

    fn narrow(&mut self, interval: Interval) -> Result<()> {
        let changed = std::mem::replace(&mut self.interval, interval) != interval;
        if changed { self.report() } else { Ok(()) }
    }

    pub(super) fn report(&self) -> Result<()> {
        let stage = "Searching for the largest class";
        self.budget.send(&Progress {
            stage,
            done: self.calls,
            total: None,
            interval: Some(self.interval),
        })
    }
}
