//! Reading the source, and getting one from a file or the gallery.

use crate::{Job, Session, WorkerId};
use revembed::lines::Interval;
use revembed::pla::Row;
use revembed::{Diagnostic, Error, Fix, Result};
use revembed_course::gallery;
use revembed_draw::names::Names;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Read;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Description {
    pub names: Names,
    /// The bounds on the lines that hold before any counting.
    pub interval: Interval,
    pub is_table: bool,
    pub is_circuit: bool,
    pub has_dont_cares: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// The format, the inputs and the outputs in one line.
    pub summary: String,
    /// The other readings that have no remark, each with its index for [`Accept`].
    pub choices: Vec<(usize, String)>,
}

impl Job for Read {
    type Output = Description;
    const WORKER: WorkerId = WorkerId::Editor;

    fn run(self, session: &Session) -> Result<Description> {
        let reading = session.reading()?;
        let function = &reading.function;
        let fixes = session.fixes().iter().enumerate();
        let quiet = fixes.filter(|(_, fix)| fix.place.is_none());
        Ok(Description {
            names: session.names()?,
            interval: Interval::trivial(function),
            is_table: function.pla().is_some(),
            is_circuit: reading.circuit.is_some(),
            has_dont_cares: function.has_dont_cares(),
            // The summary's switch says this one better.
            diagnostics: reading.diagnostics_with_free_dont_cares(),
            summary: reading.summary(),
            choices: quiet.map(|(at, fix)| (at, fix.label.clone())).collect(),
        })
    }
}

/// The changes that the remarks on the source offer, whether or not it can be read.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Offers;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    /// The line and the column of its remark.
    pub place: Option<(usize, usize)>,
    pub label: String,
}

impl Job for Offers {
    type Output = Vec<Offer>;
    const WORKER: WorkerId = WorkerId::Editor;

    fn run(self, session: &Session) -> Result<Vec<Offer>> {
        let offer = |fix: &Fix| Offer {
            place: fix.place,
            label: fix.label.clone(),
        };
        Ok(session.fixes().iter().map(offer).collect())
    }
}

/// The source with one of its [`Offers`] taken.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Accept(pub usize);

impl Job for Accept {
    type Output = String;
    const WORKER: WorkerId = WorkerId::Editor;

    fn run(self, session: &Session) -> Result<String> {
        let fix = session.fixes().get(self.0);
        fix.ok_or_else(|| Error::Invalid("the text has changed since".into()))?
            .apply(session.text())
    }
}

/// The texts of some files one after another, whatever their encodings, with the line ends that a textarea uses.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Decode(pub Vec<serde_bytes::ByteBuf>);

impl Job for Decode {
    type Output = String;
    const WORKER: WorkerId = WorkerId::Editor;
    const READS_SOURCE: bool = false;

    fn run(self, _: &Session) -> Result<String> {
        let texts = self.0.iter().map(|bytes| revembed::decode(bytes));
        let text = texts.collect::<Result<Vec<_>>>()?.join("\n");
        Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
    }
}

/// The source of an example from the gallery.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Generate {
    pub id: String,
    pub size: usize,
}

impl Job for Generate {
    type Output = String;
    const WORKER: WorkerId = WorkerId::Editor;
    const READS_SOURCE: bool = false;

    fn run(self, _: &Session) -> Result<String> {
        let example = gallery::find(&self.id).map(|example| example.source(self.size));
        example.ok_or_else(|| Error::Invalid(format!("there is no example {}", self.id)))
    }
}

/// The row of the table that starts on this source line.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RowAt(pub usize);

impl Job for RowAt {
    type Output = Option<Row>;
    const WORKER: WorkerId = WorkerId::Editor;

    fn run(self, session: &Session) -> Result<Option<Row>> {
        let function = &session.reading()?.function;
        let rows = function.pla().map_or(&[][..], |pla| &pla.rows);
        Ok(rows.iter().find(|row| row.line == self.0).cloned())
    }
}
