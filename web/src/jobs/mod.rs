//! Everything that the page can ask the worker. A job is a question as plain data, with the code
//! that answers it. To add one, write its file and list it in `jobs!`.

pub mod bdd;
pub mod circuit;
pub mod dsop;
pub mod embedding;
pub mod exercise;
pub mod heuristic;
pub mod overview;
pub mod page;
pub mod quiz;
mod session;
pub mod source;
pub mod summary;
pub mod table;

pub use session::Session;

use revembed::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

/// The worker that a job goes to, so that one kind of job cannot hold up another.
#[derive(Clone, Copy)]
pub enum Desk {
    Summary,
    /// The editor and the table.
    Source,
    /// Everything that the first screen does not need. Its binary is loaded on demand.
    Views,
}

pub trait Job: Listed + Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned + 'static;

    const DESK: Desk = Desk::Views;

    fn run(self, session: &Session) -> Result<Self::Output>;
}

/// A job that the worker knows by name.
pub trait Listed {
    const NAME: &'static str;
}

fn answer<J: Job>(question: JsValue, session: &Session) -> Result<JsValue> {
    let garbled = |error: serde_wasm_bindgen::Error| Error::Invalid(error.to_string());
    let job: J = serde_wasm_bindgen::from_value(question).map_err(garbled)?;
    serde_wasm_bindgen::to_value(&job.run(session)?).map_err(garbled)
}

macro_rules! jobs {
    ($($job:ty,)*) => {
        $(impl Listed for $job {
            const NAME: &'static str = stringify!($job);
        })*

        /// Only the workers call this, so the linker leaves the algorithms out of the page, and out
        /// of each worker's binary those that only the other needs.
        pub fn dispatch<const VIEWS: bool>(name: &str, question: JsValue, session: &Session) -> Result<JsValue> {
            $(if const { VIEWS == matches!(<$job>::DESK, Desk::Views) } && name == <$job>::NAME {
                return answer::<$job>(question, session);
            })*
            Err(Error::Invalid("the page has been updated; reload it".into()))
        }
    };
}

jobs! {
    bdd::CountStep,
    bdd::Draw,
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
    quiz::Deal,
    quiz::Grade,
    quiz::Pose,
    quiz::Reduce,
    summary::Estimate,
    summary::Exact,
    summary::LinesIf,
    table::List,
    table::ToggleCell,
    table::Write,
}
