//! Why a command gave no result, and the exit code that says so.

use revembed::{Diagnostic, Error, Severity};
use std::io::{self, Write};

pub const BAD_INPUT: u8 = 1;
pub const BAD_USAGE: u8 = 2;
pub const LIMIT: u8 = 3;
pub const WRONG_CIRCUIT: u8 = 4;

pub struct Failure {
    pub code: u8,
    /// Whole lines for standard error.
    pub message: String,
}

impl Failure {
    pub fn new(code: u8, subject: &str, cause: impl std::fmt::Display) -> Self {
        Self {
            code,
            message: format!("{subject}: error: {cause}\n"),
        }
    }

    /// An error of the core about the source called `name`.
    pub fn of(name: &str, error: Error) -> Self {
        match error {
            Error::Input(diagnostics) => Self {
                code: BAD_INPUT,
                message: listing(name, &diagnostics),
            },
            Error::Split {
                columns,
                diagnostic,
            } => {
                let cause = format!(
                    "line {}: how many of the {columns} columns are inputs? Say so with --inputs N",
                    diagnostic.line
                );
                Self::new(BAD_INPUT, name, cause)
            }
            Error::Limit(cause) => Self::new(LIMIT, name, cause),
            Error::Cancelled => Self::new(LIMIT, name, "the time limit was reached"),
            other => Self::new(BAD_INPUT, name, other),
        }
    }
}

/// One line for each diagnostic.
pub fn listing(name: &str, diagnostics: &[Diagnostic]) -> String {
    let line = |diagnostic: &Diagnostic| {
        let severity = match diagnostic.severity {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        };
        format!("{name}: {severity}: {diagnostic}\n")
    };
    diagnostics.iter().map(line).collect()
}

/// Writes to standard error. If that is closed, there is nobody left to tell.
pub fn tell(message: &str) {
    let _ = io::stderr().write_all(message.as_bytes());
}
