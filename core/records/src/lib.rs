//! The options and results that the command, the page and both packages share, each declared once.
//! A [`Call`] is all that a package does: it only converts options and results to and from its language.
//!
//! This crate serves those front ends, and may change in any release. After a change here,
//! `UPDATE_EXPECT=1 cargo test types` writes the TypeScript and Python types again.

mod circuits;
mod counting;
mod options;

pub use circuits::{CircuitFormat, Figures, Verdict, Wire, read_for, run, write};
pub use counting::{Dsop, Lines, Proof, Reading, Row};
pub use options::{DsopOptions, EmbedOptions, LinesOptions, Options};

use revembed::{BigUint, Budget, Diagnostic, Error, Format, Function, Result};
use serde::{Deserialize, Serialize};

pub fn bad_options(error: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("bad options: {error}"))
}

/// A count of any size, as its digits. JSON's and JavaScript's numbers are exact only up to 2^53.
#[derive(PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Decimal(pub String);

impl From<BigUint> for Decimal {
    fn from(count: BigUint) -> Self {
        Self(count.to_string())
    }
}

pub enum Source {
    Text(Vec<u8>),
    /// The values that a program has listed.
    Values(Function),
}

/// A source that has been read, and the budget for the work on it.
pub struct Call {
    pub function: Function,
    pub diagnostics: Vec<Diagnostic>,
    pub budget: Budget,
    format: Format,
}

impl Call {
    pub fn new(source: Source, options: &Options, budget: Budget) -> Result<Self> {
        let read = |text: &[u8], budget: &Budget| options.read(text, budget);
        Self::reading(source, options.limiting(budget), read)
    }

    fn reading(
        source: Source,
        budget: Budget,
        read: impl FnOnce(&[u8], &Budget) -> Result<revembed::Reading>,
    ) -> Result<Self> {
        let (function, format, diagnostics) = match source {
            Source::Values(function) => (function, Format::Values, Vec::new()),
            Source::Text(text) => {
                let reading = read(&text, &budget)?;
                (reading.function, reading.format, reading.diagnostics)
            }
        };
        Ok(Self {
            function,
            diagnostics,
            budget,
            format,
        })
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub enum ErrorKind {
    /// The text is wrong, at the places of the diagnostics.
    Input,
    /// A table needs the option `inputs`.
    Split,
    /// The request makes no sense for this function.
    Invalid,
    /// A size limit or a budget was reached.
    Limit,
}

/// What an exception tells beside its message.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct ErrorDetails {
    kind: ErrorKind,
    diagnostics: Vec<Diagnostic>,
}

impl From<Error> for ErrorDetails {
    fn from(error: Error) -> Self {
        let (kind, diagnostics) = match error {
            Error::Input(diagnostics) => (ErrorKind::Input, diagnostics),
            Error::Split { diagnostic, .. } => (ErrorKind::Split, vec![diagnostic]),
            Error::Limit(_) => (ErrorKind::Limit, Vec::new()),
            _ => (ErrorKind::Invalid, Vec::new()),
        };
        Self { kind, diagnostics }
    }
}
