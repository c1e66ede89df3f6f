//! The line counts of the summary.

use crate::{Job, Session, WorkerId};
use revembed::lines::{self, Method, Proof};
use revembed::{Pattern, Result};
use serde::{Deserialize, Serialize};

/// The lines by Algorithm H.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Estimate;

impl Job for Estimate {
    type Output = usize;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<usize> {
        Ok(lines::count(session.function()?, Method::Heuristic, session.budget())?.lines)
    }
}

/// The fewest lines, and μ as far as a bounded effort finds it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Exact;

/// A [`Proof`] with its counts in decimal.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Minimum {
    pub mu_at_least: String,
    pub mu_at_most: String,
    pub pattern: Option<Pattern>,
    pub garbage: usize,
    pub constants: usize,
    pub lines: usize,
    pub how: String,
}

impl Minimum {
    pub fn mu(&self) -> Option<&str> {
        (self.mu_at_least == self.mu_at_most).then_some(&self.mu_at_least)
    }

    /// The class that every view calls the largest, even where others tie with it.
    pub fn largest(&self) -> Option<&Pattern> {
        self.mu().and(self.pattern.as_ref())
    }
}

impl From<&Proof> for Minimum {
    fn from(proof: &Proof) -> Self {
        Self {
            mu_at_least: proof.mu_at_least.to_string(),
            mu_at_most: proof.mu_at_most.to_string(),
            pattern: proof.pattern.clone(),
            garbage: proof.garbage,
            constants: proof.constants,
            lines: proof.lines,
            how: proof.how.clone(),
        }
    }
}

impl Job for Exact {
    type Output = Minimum;
    const WORKER: WorkerId = WorkerId::Count;

    fn run(self, session: &Session) -> Result<Minimum> {
        let proof = lines::refine(session.function()?, session.budget())?;
        Ok(Minimum::from(&proof))
    }
}

/// The fewest lines with don't-cares as 0 or at their best, whichever the views show.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LinesIf {
    pub best: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Completed {
    pub lines: usize,
    pub is_proven_best: bool,
}

impl Job for LinesIf {
    type Output = Completed;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<Completed> {
        let (function, is_proven_best) = match self.best {
            true => session
                .completion()
                .map(|it| (&it.function, it.is_proven_best))?,
            false => (&session.reading()?.function, false),
        };
        Ok(Completed {
            lines: lines::prove(function, session.budget())?.lines,
            is_proven_best,
        })
    }
}
