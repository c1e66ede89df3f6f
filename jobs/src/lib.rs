//! Everything that the page can ask the worker. A job is a question as plain data, with the code
//! that answers it. To add one, write its file and list it in `jobs!`.

pub mod bdd;
pub mod circuit;
pub mod dsop;
pub mod embedding;
pub mod exercise;
pub mod gallery;
pub mod heuristic;
pub mod message;
pub mod overview;
pub mod page;
pub mod question;
pub mod quiz;
pub mod rules;
mod session;
pub mod source;
pub mod summary;
pub mod table;
pub mod words;

pub use session::Session;

use revembed::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};

/// The worker that a job goes to, so that one kind of job cannot hold up another.
#[derive(Clone, Copy, PartialEq)]
pub enum Desk {
    /// Reading, and the lines of a small function.
    Summary,
    /// The editor, the overview and the table.
    Source,
    /// The lines of a larger function.
    Count,
    Views,
}

impl Desk {
    /// Whether the small binary, which is all that the first screen loads, has this desk's jobs.
    pub const fn is_light(self) -> bool {
        matches!(self, Self::Summary | Self::Source)
    }
}

pub trait Job: Listed + Clone + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    const DESK: Desk = Desk::Views;

    fn run(self, session: &Session) -> Result<Self::Output>;
}

/// A job that the worker knows by name.
pub trait Listed {
    const NAME: &'static str;
}

/// A question or an answer as it crosses between page and worker. It is packed, because code that
/// converts every such type to JavaScript objects would add much to the page's download.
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
    ($($job:ty,)*) => {
        $(impl Listed for $job {
            const NAME: &'static str = stringify!($job);
        })*

        /// Only the workers call this, so the linker leaves the algorithms out of the page, and out
        /// of the small binary those that only the `FULL` one needs.
        pub fn dispatch<const FULL: bool>(name: &str, question: &[u8], session: &Session) -> Result<Vec<u8>> {
            $(if const { FULL || <$job>::DESK.is_light() } && name == <$job>::NAME {
                return answer::<$job>(question, session);
            })*
            Err(garbled())
        }
    };
}

jobs! {
    bdd::CountStep,
    bdd::Draw,
    bdd::Render,
    bdd::Write,
    circuit::CodedLines,
    circuit::Measure,
    circuit::Simulate,
    circuit::Write,
    circuit::WriteTotal,
    dsop::At,
    dsop::Compacted,
    dsop::Write,
    embedding::Describe,
    embedding::Evaluate,
    embedding::Rows,
    embedding::Words,
    embedding::Write,
    embedding::chi::Dddmp,
    embedding::chi::Draw,
    embedding::chi::Verify,
    embedding::steps::At,
    exercise::Fill,
    exercise::Label,
    exercise::Split,
    heuristic::At,
    heuristic::Write,
    source::Accept,
    source::Decode,
    source::Generate,
    source::Offers,
    source::Read,
    source::RowAt,
    overview::Gather,
    question::Deal,
    question::Grade,
    question::Pose,
    question::Reduce,
    summary::Estimate,
    summary::Exact,
    summary::LinesIf,
    summary::Quick,
    table::AreProducts,
    table::List,
    table::ToggleCell,
    table::Write,
}
