//! What a long job may spend, and how it reports and is stopped.

use crate::lines::Interval;
use crate::{Error, Result, limits};
use std::rc::Rc;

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
}

type Callback = Rc<dyn Fn(&Progress) -> bool>;

/// Limits for a job, and the caller's progress-and-cancel callback.
#[derive(Clone)]
pub struct Budget {
    /// The most nodes that one BDD manager may hold.
    pub nodes: usize,
    /// The most cubes that one cover may hold.
    pub cubes: usize,
    callback: Option<Callback>,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            nodes: limits::NODES,
            cubes: limits::CUBES,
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

    pub(crate) fn report(&self, stage: &'static str, done: u64, total: Option<u64>) -> Result<()> {
        self.send(&Progress {
            stage,
            done,
            total,
            interval: None,
        })
    }

    pub(crate) fn send(&self, progress: &Progress) -> Result<()> {
        match &self.callback {
            Some(go_on) if !go_on(progress) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }

    pub(crate) fn check_cubes(&self, count: usize) -> Result<()> {
        if count > self.cubes {
            return Err(Error::Limit(format!(
                "the limit of {} cubes was reached",
                self.cubes
            )));
        }
        Ok(())
    }
}
