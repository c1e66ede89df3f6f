//! Running jobs off the page's thread: the messages, the worker's end, and the page's end.

mod hook;
mod lane;
mod runner;
mod serve;

pub use hook::{DIM_AFTER_MS, JobState, Run, use_job, use_job_if};
pub use lane::Failure;
pub use runner::{Runner, Workers, use_edit, use_runner};
pub use serve::serve;
