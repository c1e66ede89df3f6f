//! A text with more than one honest reading, and the edit that would settle it for each.

use super::{Edit, Line, Remarks};
use crate::{Error, Severity};

pub struct Doubt<'a> {
    line: Line<'a>,
    part: &'a str,
    message: String,
    readings: Vec<(String, Vec<Edit>)>,
}

impl<'a> Doubt<'a> {
    /// `part` is the slice of `line` that gives cause.
    pub fn new(line: Line<'a>, part: &'a str, message: String) -> Self {
        Self {
            line,
            part,
            message,
            readings: Vec::new(),
        }
    }

    /// With one more reading; `label` is the text of its button.
    pub fn or(mut self, label: String, edits: Vec<Edit>) -> Self {
        self.readings.push((label, edits));
        self
    }

    fn remark(self, severity: Severity, remarks: &mut Remarks) {
        remarks.add(severity, self.line, self.part, self.message);
        for (label, edits) in self.readings {
            remarks.offer(label, edits);
        }
    }

    /// Where the likelier reading was taken.
    pub fn tell(self, remarks: &mut Remarks) {
        self.remark(Severity::Warning, remarks);
    }

    /// Where none is taken. What was remarked on another reading goes.
    pub fn refuse(self, remarks: &mut Remarks) -> Error {
        *remarks = Remarks::default();
        self.remark(Severity::Error, remarks);
        Error::Input(remarks.take())
    }
}
