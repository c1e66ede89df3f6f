//! Texts with a second honest reading.
//!
//! A reader takes the likelier reading, and yields an [`Ambiguity`] with the edit that gives each other one.
//! [`report`] then tries those edits, and decides what is worth saying.

use super::{Ambiguity, Edit, Line, Remarks, Span, fix};
use crate::{Bits, Diagnostic, Error, Function, Severity};

/// In a longer text no edit is tried: every cause is reported, and nothing else.
const MOST_BYTES: usize = 1 << 14;
/// Two readings with more inputs are taken to differ.
const MOST_INPUTS: usize = 10;

impl Ambiguity {
    /// At `place`, the text gives `cause` to think that something else is meant.
    pub fn new<'a>(place: impl Into<Span<'a>>, cause: impl std::fmt::Display) -> Self {
        Self {
            remark: Remarks::diagnostic(Severity::Warning, place.into(), cause),
            readings: Vec::new(),
        }
    }

    /// Nothing in the text points to another reading.
    pub fn quiet(line: Line<'_>) -> Self {
        Self::new(line, "")
    }

    pub fn or(mut self, label: impl ToString, edits: impl IntoIterator<Item = Edit>) -> Self {
        let edits = fix::within_limit(edits);
        self.readings
            .extend(edits.map(|edits| (label.to_string(), edits)));
        self
    }

    fn remark(self, severity: Severity, remarks: &mut Remarks) {
        remarks.push(severity, || Diagnostic {
            severity,
            ..self.remark
        });
        for (label, edits) in self.readings {
            remarks.offer(label, edits);
        }
    }

    /// Where no reading is likelier. What was remarked on one of them goes.
    pub fn refuse(self, remarks: &mut Remarks) -> Error {
        *remarks = Remarks::default();
        self.remark(Severity::Error, remarks);
        Error::Input(remarks.take())
    }
}

fn are_same(a: &Function, b: &Function) -> bool {
    let shape = |it: &Function| (it.input_names().to_vec(), it.outputs());
    let value = |it: &Function, x: &Bits| (it.evaluate(x), it.dont_cares_at(x));
    let agree_at = |x: Bits| value(a, &x) == value(b, &x);
    shape(a) == shape(b) && a.inputs() <= MOST_INPUTS && Bits::all(a.inputs()).all(agree_at)
}

/// Reports the ambiguities on `text`, which was read as `taken`. One with a cause is a warning, and any
/// other a quiet choice. Nothing is said where every reading is the same function.
pub fn report(
    text: &str,
    taken: &Function,
    read: impl Fn(&str) -> Option<Function>,
    remarks: &mut Remarks,
) {
    let is_same = |edits: &[Edit]| {
        let text = (text.len() <= MOST_BYTES).then(|| fix::apply(text, edits.into()))?;
        Some(are_same(taken, &read(&text)?))
    };
    for ambiguity in std::mem::take(&mut remarks.ambiguities) {
        let changes_nothing = |(_, edits): &(_, Vec<Edit>)| is_same(edits) == Some(true);
        if ambiguity.remark.message.is_empty() {
            let others = ambiguity.readings.into_iter();
            others
                .filter(|(_, edits)| is_same(edits) == Some(false))
                .for_each(|(label, edits)| remarks.offer_at(None, label, edits));
        } else if ambiguity.readings.is_empty() || !ambiguity.readings.iter().all(changes_nothing) {
            ambiguity.remark(Severity::Warning, remarks);
        }
    }
}
