//! Running jobs off the page's thread: the messages, the worker's end, and the page's end.

mod hook;
mod lane;
mod message;
mod serve;
mod status;

pub use hook::{JobState, Runner, Workers, use_edit, use_job, use_job_if, use_runner};
pub use lane::Failure;
pub use serve::serve;
pub use status::{Fallback, Working};
