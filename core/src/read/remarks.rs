//! Collects everything that is wrong or doubtful in a text, each remark with its place.

use super::{Edit, Fix, Line, Span, fix, sort_few};
use crate::{Diagnostic, Error, Result, Severity, limits};
use std::fmt::Display;

#[derive(Default)]
pub struct Remarks {
    list: Vec<Diagnostic>,
    /// How many remarks of each severity were made, listed or not.
    counts: [usize; 3],
    /// The place of the last remark, if that was listed.
    latest: Option<(usize, usize)>,
    pub fixes: Vec<Fix>,
    /// They are reported once the text has been read.
    pub ambiguities: Vec<Ambiguity>,
}

/// A place in the text that has a second reading.
pub struct Ambiguity {
    /// The place. Its message is the cause, and is empty where the text gives none.
    pub remark: Diagnostic,
    /// The label of a button, and the edits that settle the text for that reading.
    pub readings: Vec<(String, Vec<Edit>)>,
}

/// The refusal of a text that has more than `most` of something.
pub fn over_limit(line: Line<'_>, most: usize, what: &str) -> Error {
    Error::Limit(format!("line {}: the limit is {most} {what}", line.number))
}

/// Refuses a text that has `count` of something, if that is more than `most`.
pub fn check_limit(line: Line<'_>, count: usize, most: usize, what: &str) -> Result<()> {
    if count > most {
        return Err(over_limit(line, most, what));
    }
    Ok(())
}

impl Remarks {
    pub fn diagnostic(severity: Severity, place: Span<'_>, message: impl Display) -> Diagnostic {
        let mut message = message.to_string();
        // Messages quote the text, whose words may have any length.
        if let Some((cut, _)) = message.char_indices().nth(300) {
            message.replace_range(cut.., "…");
        }
        Diagnostic {
            severity,
            line: place.line.number.max(1),
            column: place.line.column(place.text),
            length: place.text.chars().count().max(1),
            message,
        }
    }

    /// `remark` is called only if it is listed, since finding a column takes time.
    pub fn push(&mut self, severity: Severity, remark: impl FnOnce() -> Diagnostic) {
        let count = &mut self.counts[severity as usize];
        *count += 1;
        self.latest = None;
        if *count <= limits::REMARKS {
            let remark = remark();
            self.latest = Some((remark.line, remark.column));
            self.list.push(remark);
        } else if *count == limits::REMARKS + 1 {
            let message = format!(
                "only the first {} remarks of this kind are listed",
                limits::REMARKS
            );
            self.list.push(Diagnostic {
                message,
                ..remark()
            });
        }
    }

    fn add(&mut self, severity: Severity, place: Span<'_>, message: impl Display) {
        self.push(severity, || Self::diagnostic(severity, place, message));
    }

    pub fn note<'a>(&mut self, place: impl Into<Span<'a>>, message: impl Display) {
        self.add(Severity::Note, place.into(), message);
    }

    pub fn warn<'a>(&mut self, place: impl Into<Span<'a>>, message: impl Display) {
        self.add(Severity::Warning, place.into(), message);
    }

    pub fn error<'a>(&mut self, place: impl Into<Span<'a>>, message: impl Display) {
        self.add(Severity::Error, place.into(), message);
    }

    /// Offers a change that settles the last remark.
    pub fn offer(&mut self, label: impl Display, edits: impl IntoIterator<Item = Edit>) {
        if let Some((place, edits)) = self.latest.zip(fix::within_limit(edits)) {
            self.offer_at(Some(place), label.to_string(), edits);
        }
    }

    pub fn offer_at(&mut self, place: Option<(usize, usize)>, label: String, edits: Vec<Edit>) {
        self.fixes.push(Fix {
            place,
            label,
            edits,
        });
    }

    /// An error after which reading cannot go on.
    pub fn fatal<'a>(&mut self, place: impl Into<Span<'a>>, message: impl Display) -> Error {
        self.error(place, message);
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
        sort_few(&mut self.list, |a, b| {
            (a.line, a.column) < (b.line, b.column)
        });
        std::mem::take(&mut self.list)
    }
}
