//! The page's end of the web workers, which run the jobs off its thread.

mod hook;
mod lane;
mod process;
mod runner;

pub use hook::{Age, Attempt, JobState, use_job, use_job_by, use_job_if};
pub use lane::Failure;
pub use runner::{Runner, StandIn, Workers, use_edit, use_runner};
