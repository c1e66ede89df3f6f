//! What the page and a worker say to each other. A worker has one request at a time.

use crate::Source;
use crate::summary::Minimum;
use revembed::Error;
use revembed::lines::Interval;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Serialize, Deserialize)]
pub struct Request {
    /// Left out when the worker has it already, or the job needs none.
    pub source: Option<Source>,
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub question: Vec<u8>,
}

/// How far a job has come.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub stage: String,
    pub fraction: Option<f64>,
    pub interval: Option<Interval>,
    pub proven: Option<Rc<Minimum>>,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// From `load.js`: the site has another release than the page.
    Outdated,
    /// The source is of a format that only the full worker reads.
    NeedsFullWorker,
    Report(Report),
    Done(#[serde(with = "serde_bytes")] Vec<u8>),
    Failed(Error),
}
