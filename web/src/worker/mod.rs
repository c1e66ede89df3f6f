//! The page's end of the web workers, which run the jobs off its thread.

mod hook;
mod process;
mod queue;
mod runner;

pub use hook::{Age, Attempt, JobState, use_job, use_job_by, use_job_if};
pub use queue::Failure;
pub use runner::{LastReadable, Runner, Workers, use_edit, use_runner};
