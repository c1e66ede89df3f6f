//! Collects everything that is wrong or doubtful in a text, each remark with its place.

use super::{Edit, Line, Mend};
use crate::{Diagnostic, Error, Result, Severity, limits};
use std::fmt::Display;

/// A change with more edits than this is not offered.
const MOST_EDITS: usize = 2000;

#[derive(Default)]
pub struct Remarks {
    list: Vec<Diagnostic>,
    /// How many remarks of each severity were made, listed or not.
    counts: [usize; 3],
    /// The place of the last remark, if that was listed.
    latest: Option<(usize, usize)>,
    pub mends: Vec<Mend>,
}

/// The refusal of a text that has more than `most` of something.
pub fn over_limit(line: Line<'_>, most: usize, what: &str) -> Error {
    Error::Limit(format!("line {}: the limit is {most} {what}", line.number))
}

impl Remarks {
    /// `part` is the slice of `line` that the remark is about.
    pub fn diagnostic(
        severity: Severity,
        line: Line<'_>,
        part: &str,
        message: impl Display,
    ) -> Diagnostic {
        let mut message = message.to_string();
        // Messages quote the text, whose words may have any length.
        if let Some((cut, _)) = message.char_indices().nth(300) {
            message.replace_range(cut.., "…");
        }
        Diagnostic {
            severity,
            line: line.number.max(1),
            column: line.column(part),
            length: part.chars().count().max(1),
            message,
        }
    }

    pub fn add(&mut self, severity: Severity, line: Line<'_>, part: &str, message: impl Display) {
        let count = &mut self.counts[severity as usize];
        *count += 1;
        self.latest = None;
        if *count <= limits::REMARKS {
            let remark = Self::diagnostic(severity, line, part, message);
            self.latest = Some((remark.line, remark.column));
            self.list.push(remark);
        } else if *count == limits::REMARKS + 1 {
            let message = format!(
                "only the first {} remarks of this kind are listed",
                limits::REMARKS
            );
            self.list
                .push(Self::diagnostic(severity, line, part, message));
        }
    }

    pub fn note(&mut self, line: Line<'_>, part: &str, message: impl Display) {
        self.add(Severity::Note, line, part, message);
    }

    pub fn warn(&mut self, line: Line<'_>, part: &str, message: impl Display) {
        self.add(Severity::Warning, line, part, message);
    }

    pub fn error(&mut self, line: Line<'_>, part: &str, message: impl Display) {
        self.add(Severity::Error, line, part, message);
    }

    /// Offers a change that settles the last remark.
    pub fn offer(&mut self, label: impl Display, edits: impl IntoIterator<Item = Edit>) {
        let Some((line, column)) = self.latest else {
            return;
        };
        let edits: Vec<Edit> = edits.into_iter().take(MOST_EDITS + 1).collect();
        if edits.len() <= MOST_EDITS {
            self.mends.push(Mend {
                line,
                column,
                label: label.to_string(),
                edits,
            });
        }
    }

    /// An error after which reading cannot go on.
    pub fn fatal(&mut self, line: Line<'_>, part: &str, message: impl Display) -> Error {
        self.error(line, part, message);
        Error::Input(self.take())
    }

    /// Whether there are so many errors that reading on is of no use.
    pub fn is_full(&self) -> bool {
        self.counts[Severity::Error as usize] > limits::REMARKS
    }

    /// Fails with all remarks if one of them is an error.
    pub fn check(&mut self) -> Result<()> {
        match self.counts[Severity::Error as usize] {
            0 => Ok(()),
            _ => Err(Error::Input(self.take())),
        }
    }

    pub fn finish(&mut self) -> Result<Vec<Diagnostic>> {
        self.check()?;
        Ok(self.take())
    }

    pub fn take(&mut self) -> Vec<Diagnostic> {
        self.list.sort_by_key(|remark| (remark.line, remark.column));
        std::mem::take(&mut self.list)
    }
}
