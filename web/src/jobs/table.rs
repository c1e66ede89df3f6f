//! The rows of the function, with their sizes and overlaps.

use super::page::{Page, rows_of};
use super::{Desk, Job, Session};
use revembed::pla::{Combine, Pla, Row};
use revembed::{Bits, Cube, Function, Reading, Result, dsop};
use revembed_draw::table::{Markup, Table};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const OVERLAPS_NAMED: usize = 4;
/// Up to this many inputs, a function that was not given as rows is shown as its truth table.
const TABULATED_INPUTS: usize = 10;

/// The ORed rows that Algorithms H and D work on.
pub fn cover(session: &Session) -> Result<Arc<Pla>> {
    let cover = session.cached((), || session.function()?.cover(session.budget()))?;
    Ok(Arc::clone(&cover))
}

/// What the rows in the Table view are.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    /// They stand in the source, cell for cell.
    Typed,
    /// One for each input.
    TruthTable,
    /// The products or BDD paths of a function that is too large for a truth table.
    Cover,
}

fn origin(session: &Session) -> Result<Origin> {
    let Reading {
        function, format, ..
    } = session.reading()?;
    Ok(match function.pla() {
        Some(_) if format.has_cells() => Origin::Typed,
        None if function.inputs() > TABULATED_INPUTS => Origin::Cover,
        _ => Origin::TruthTable,
    })
}

fn with_shown<T>(session: &Session, look: impl FnOnce(&Pla) -> Result<T>) -> Result<T> {
    let function = session.function()?;
    match (function.pla(), origin(session)?) {
        (Some(pla), _) => look(pla),
        (None, Origin::Cover) => look(&*cover(session)?),
        (None, _) => look(&*session.cached("truth table", || Ok(truth_table(function)))?),
    }
}

fn truth_table(function: &Function) -> Pla {
    let n = function.inputs();
    let row = |input: Bits| Row::new(Cube::minterm(&input), function.evaluate(&input));
    let rows = (0..1 << n)
        .map(|number| row(Bits::from_number(n, number)))
        .collect();
    Pla::named(
        function.input_names().into(),
        function.output_names().into(),
        rows,
    )
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub row: Row,
    pub size: String,
    /// The first few rows that overlap this one, and how many do in all.
    pub overlaps: (Vec<usize>, usize),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub input_names: Vec<String>,
    pub output_names: Vec<String>,
    pub combine: Combine,
    pub origin: Origin,
    pub entries: Page<Entry>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct List(pub usize);

impl Job for List {
    type Output = Listing;
    const DESK: Desk = Desk::Source;

    fn run(self, session: &Session) -> Result<Listing> {
        with_shown(session, |pla| {
            let wanted = rows_of(self.0, pla.rows.len());
            let overlaps = dsop::overlapping_rows(&pla.rows, wanted, session.budget())?;
            let entry = |(row, others): (&Row, Vec<usize>)| Entry {
                row: row.clone(),
                size: row.cube.size().to_string(),
                overlaps: (
                    others.iter().copied().take(OVERLAPS_NAMED).collect(),
                    others.len(),
                ),
            };
            Ok(Listing {
                input_names: pla.input_names.clone(),
                output_names: pla.output_names.clone(),
                combine: pla.combine,
                origin: origin(session)?,
                entries: Page::new(self.0, pla.rows.len(), |rows| {
                    pla.rows[rows].iter().zip(overlaps).map(entry).collect()
                }),
            })
        })
    }
}

/// The source with one cell changed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ToggleCell {
    pub row: usize,
    pub column: usize,
}

impl Job for ToggleCell {
    type Output = String;
    const DESK: Desk = Desk::Source;

    fn run(self, session: &Session) -> Result<String> {
        revembed::toggle(session.text(), session.inputs(), self.row, self.column)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Markup);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        Ok(with_shown(session, Table::of_pla)?.write(self.0))
    }
}
