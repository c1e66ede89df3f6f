//! What can go wrong, in words meant for the user.

use serde::{Deserialize, Serialize};
use std::fmt;

/// The result of anything that can refuse its input or run out of budget.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a job gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Error {
    /// The source text is wrong, at these places.
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Diagnostic>),
    /// A table does not show where its inputs end. Read it again with their number.
    #[error("{diagnostic}")]
    Split {
        /// How many columns the table has.
        columns: usize,
        /// The question, at the first row.
        diagnostic: Diagnostic,
    },
    /// The request makes no sense for this function, or a result failed one of our own checks.
    #[error("{0}")]
    Invalid(String),
    /// A size limit or a budget was reached.
    #[error("{0}")]
    Limit(String),
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
}

impl Error {
    /// A failed check on ourselves. It is no [`Self::Limit`], so no other way is tried after it.
    #[cold]
    pub(crate) fn fault(what: &str) -> Self {
        Self::Invalid(format!(
            "{what}; this is a fault in revembed, so no result is given"
        ))
    }
}

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub enum Severity {
    /// Worth knowing.
    Note,
    /// The text was read, but may not say what was meant.
    Warning,
    /// The text cannot be read.
    Error,
}

/// A remark on a place in the source text. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Diagnostic {
    /// How serious it is.
    pub severity: Severity,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// How many characters it concerns.
    pub length: usize,
    /// The cause.
    pub message: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "line {}, column {}: {}",
            self.line, self.column, self.message
        )
    }
}
