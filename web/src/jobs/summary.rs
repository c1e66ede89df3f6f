//! The line counts of the summary.

use super::{Desk, Job, Session};
use revembed::lines::{self, Method};
use revembed::{Pattern, Result};
use serde::{Deserialize, Serialize};

/// The lines by Algorithm H.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Estimate;

impl Job for Estimate {
    type Output = usize;
    const DESK: Desk = Desk::Summary;

    fn run(self, session: &Session) -> Result<usize> {
        Ok(lines::count(session.function()?, Method::Heuristic, session.budget())?.lines)
    }
}

/// The fewest lines, by the fastest exact method.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Exact;

#[derive(Serialize, Deserialize)]
pub struct Minimum {
    pub mu: String,
    pub pattern: Pattern,
    pub garbage: usize,
    pub constants: usize,
    pub lines: usize,
}

impl Job for Exact {
    type Output = Minimum;
    const DESK: Desk = Desk::Summary;

    fn run(self, session: &Session) -> Result<Minimum> {
        let found = lines::count(session.function()?, Method::Auto, session.budget())?;
        Ok(Minimum {
            mu: found.mu.to_string(),
            pattern: found.pattern,
            garbage: found.garbage,
            constants: found.constants,
            lines: found.lines,
        })
    }
}
