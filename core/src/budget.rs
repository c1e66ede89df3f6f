//! What a long job may spend, and how it reports and is stopped.
//!
//! There are two kinds of limit. The user's can only stop a job. Ours are fixed [`Cap`]s, under
//! which [`Budget::attempt`] tries one way before the job turns to another. Only a cap may choose
//! the way, so a result never depends on the budget.

use crate::count::{Interval, Proof};
use crate::{BigUint, Error, Result, limits};
use std::cell::Cell;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// A wide row counts as several cubes, one for this many columns, since it takes that much memory.
const COLUMNS_A_CUBE: usize = 256;

/// How many ordinary cubes take the memory of `rows` rows of `width` columns.
pub(crate) fn weight(rows: usize, width: usize) -> usize {
    rows.saturating_mul(width.div_ceil(COLUMNS_A_CUBE))
}

/// How far a job has come.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, as a short phrase.
    pub stage: &'static str,
    /// Units of work done in this stage.
    pub done: u64,
    /// Units of work in this stage, where known.
    pub total: Option<u64>,
    /// Set when a line count has narrowed its guaranteed interval.
    pub interval: Option<Interval>,
    /// The guaranteed bounds on μ; set whenever `interval` is.
    pub mu: Option<RangeInclusive<BigUint>>,
    /// Set with `interval` from the moment that its ends meet.
    pub proof: Option<Proof>,
}

type Callback = Rc<dyn Fn(&Progress) -> bool>;

/// A limit of our own on one way to do a job.
#[derive(Clone, Copy)]
pub(crate) struct Cap {
    pub nodes: usize,
    pub cubes: usize,
}

impl Cap {
    const NONE: Self = Self::nodes(usize::MAX);

    /// For a way that is worth all of the default budget.
    pub const DEFAULT_BUDGET: Self = Self {
        nodes: limits::NODES,
        cubes: limits::CUBES,
    };

    pub const fn nodes(nodes: usize) -> Self {
        Self {
            nodes,
            cubes: usize::MAX,
        }
    }

    pub const fn cubes(cubes: usize) -> Self {
        Self {
            cubes,
            ..Self::NONE
        }
    }
}

/// Limits for a job, and the caller's progress-and-cancel callback.
///
/// A budget can stop a job, but never changes its result.
#[derive(Clone)]
pub struct Budget {
    /// The most nodes that one BDD manager may hold.
    pub nodes: usize,
    /// The most cubes that one cover may hold.
    pub cubes: usize,
    /// The tightest caps of the attempts that this budget is inside.
    cap: Cap,
    /// How often the user's limits have refused something, counted over all clones.
    refusals: Rc<Cell<u64>>,
    callback: Option<Callback>,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            nodes: limits::NODES,
            cubes: limits::CUBES,
            cap: Cap::NONE,
            refusals: Rc::default(),
            callback: None,
        }
    }
}

impl Budget {
    /// Calls `go_on` every few milliseconds of work; `false` ends the job with [`Error::Cancelled`].
    #[must_use]
    pub fn on_progress(mut self, go_on: impl Fn(&Progress) -> bool + 'static) -> Self {
        self.callback = Some(Rc::new(go_on));
        self
    }

    /// The same budget with at most `nodes` nodes.
    #[must_use]
    pub fn capped(&self, nodes: usize) -> Self {
        Self {
            nodes: self.nodes.min(nodes),
            ..self.clone()
        }
    }

    /// Runs `job` under `cap`. `None` means that it met this cap or another limit of ours, and
    /// that another way may be tried. If it meets the user's limit, that is an error.
    pub(crate) fn attempt<T>(
        &self,
        cap: Cap,
        job: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let cap = Cap {
            nodes: cap.nodes.min(self.cap.nodes),
            cubes: cap.cubes.min(self.cap.cubes),
        };
        let refusals = self.refusals.get();
        match job(&Self {
            cap,
            ..self.clone()
        }) {
            Err(Error::Limit(_)) if self.refusals.get() == refusals => Ok(None),
            other => other.map(Some),
        }
    }

    /// Runs a job whose result can be done without; `None` if it takes more than `nodes` nodes.
    #[doc(hidden)]
    pub fn if_within<T>(
        &self,
        nodes: usize,
        job: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.attempt(Cap::nodes(nodes), job)
    }

    /// The most nodes that the attempts around this budget allow.
    pub(crate) fn node_cap(&self) -> usize {
        self.cap.nodes
    }

    #[inline]
    pub(crate) fn check_nodes(&self, nodes: usize) -> Result<()> {
        self.check(nodes, self.cap.nodes, self.nodes, |most| {
            format!("the budget of {most} BDD nodes is spent")
        })
    }

    /// Checks room for `rows` rows of `width` columns.
    pub(crate) fn check_cubes(&self, rows: usize, width: usize) -> Result<()> {
        self.check(weight(rows, width), self.cap.cubes, self.cubes, |most| {
            format!("the limit of {most} cubes was reached")
        })
    }

    /// Our cap is checked before the user's limit, so a job that passes both is given up under any budget.
    #[inline]
    fn check(&self, used: usize, cap: usize, most: usize, why: fn(usize) -> String) -> Result<()> {
        if used > cap {
            return Err(Error::Limit(why(cap)));
        }
        if used > most {
            self.refusals.update(|refusals| refusals + 1);
            return Err(Error::Limit(why(most)));
        }
        Ok(())
    }

    pub(crate) fn report(&self, stage: &'static str, done: u64, total: Option<u64>) -> Result<()> {
        self.send(&Progress {
            stage,
            done,
            total,
            interval: None,
            mu: None,
            proof: None,
        })
    }

    pub(crate) fn send(&self, progress: &Progress) -> Result<()> {
        match &self.callback {
            Some(go_on) if !go_on(progress) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_cap_lets_a_job_go_on() {
        let outcome = |budget, cap, needed| {
            let job = |budget: &Budget| budget.check_nodes(needed);
            Budget::default()
                .capped(budget)
                .attempt(Cap::nodes(cap), job)
                .ok()
        };
        assert_eq!(outcome(100, 10, 10), Some(Some(())));
        assert_eq!(outcome(100, 10, 11), Some(None));
        assert_eq!(outcome(10, 10, 11), Some(None));
        assert_eq!(outcome(10, 100, 11), None);
    }

    #[test]
    fn the_users_limit_passes_through_nested_attempts_in_any_words() {
        let inner = |budget: &Budget| {
            let spent = budget.attempt(Cap::nodes(50), |budget| budget.check_nodes(20));
            spent.map_err(|error| Error::Limit(format!("reworded: {error}")))
        };
        assert!(
            Budget::default()
                .capped(10)
                .attempt(Cap::nodes(100), inner)
                .is_err()
        );
    }
}
