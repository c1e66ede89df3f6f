//! Everything that the page can ask the worker. A job is a question as plain data, with the code
//! that answers it. To add one, write its file and list it in `jobs!`.

pub mod bdd;
pub mod circuit;
pub mod dsop;
pub mod embedding;
pub mod exercise;
pub mod heuristic;
pub mod message;
mod origin;
pub mod overview;
pub mod paging;
pub mod question;
mod session;
pub mod source;
pub mod summary;
pub mod table;

pub use session::{Session, Source};

use revembed::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};

/// The worker that a job runs on. Each kind of job has its own, so that one kind cannot hold up another.
#[derive(Clone, Copy, PartialEq)]
pub enum WorkerId {
    /// Reading, changing and loading the text.
    Editor,
    /// The fewest lines.
    Count,
    /// The main picture of a view, and its exports.
    View,
    /// The figures beside a main picture or beside the fewest lines.
    Aside,
}

impl WorkerId {
    pub const COUNT: usize = 4;
}

pub trait Job: Listed + Clone + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    const WORKER: WorkerId = WorkerId::View;
    /// False for a job whose answer stays right when the editor's text changes.
    const READS_SOURCE: bool = true;

    fn run(self, session: &Session) -> Result<Self::Output>;
}

/// A job that the workers know by name.
pub trait Listed {
    const NAME: &'static str;
    const NEEDS_FULL_WORKER: bool;
}

/// A question or an answer as it crosses between page and worker: one block of bytes, which is
/// quick to copy and to compare.
pub fn pack(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("a job and its answer are plain data")
}

pub fn unpack<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|_| garbled())
}

fn garbled() -> Error {
    Error::Invalid("the page has been updated; reload it".into())
}

fn answer<J: Job>(question: &[u8], session: &Session) -> Result<Vec<u8>> {
    Ok(pack(&unpack::<J>(question)?.run(session)?))
}

macro_rules! jobs {
    (small: $($small:ty,)*; full: $($full:ty,)*) => {
        $(impl Listed for $small {
            const NAME: &'static str = stringify!($small);
            const NEEDS_FULL_WORKER: bool = false;
        })*
        $(impl Listed for $full {
            const NAME: &'static str = stringify!($full);
            const NEEDS_FULL_WORKER: bool = true;
        })*

        /// Answers the jobs of the small worker, which is all that the first screen loads.
        pub fn dispatch_small(name: &str, question: &[u8], session: &Session) -> Result<Vec<u8>> {
            match name {
                $(<$small>::NAME => answer::<$small>(question, session),)*
                _ => Err(garbled()),
            }
        }

        /// Answers every job.
        pub fn dispatch_full(name: &str, question: &[u8], session: &Session) -> Result<Vec<u8>> {
            match name {
                $(<$full>::NAME => answer::<$full>(question, session),)*
                _ => dispatch_small(name, question, session),
            }
        }
    };
}

jobs! {
    small:
    overview::ListClasses,
    source::Accept,
    source::Decode,
    source::Generate,
    source::Offers,
    source::Read,
    source::RowAt,
    summary::Estimate,
    summary::Exact,
    table::AreProducts,
    table::List,
    table::ToggleCell,
    ;
    full:
    bdd::CountStep,
    bdd::Draw,
    bdd::Render,
    bdd::Write,
    circuit::CodedLines,
    circuit::Compare,
    circuit::Curve,
    circuit::Measure,
    circuit::Rows,
    circuit::Simulate,
    circuit::DrawWhole,
    circuit::Write,
    dsop::At,
    dsop::Compacted,
    dsop::Write,
    embedding::chi::Dddmp,
    embedding::chi::Draw,
    embedding::chi::Verify,
    embedding::Describe,
    embedding::Evaluate,
    embedding::Rows,
    embedding::steps::At,
    embedding::Words,
    embedding::Write,
    exercise::Build,
    exercise::Fill,
    exercise::Import,
    exercise::Label,
    exercise::Split,
    heuristic::At,
    heuristic::Write,
    question::NewProblem,
    question::Grade,
    question::Pose,
    question::Reduce,
    summary::LinesIf,
    table::Write,
}
