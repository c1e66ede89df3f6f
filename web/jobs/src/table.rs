//! The rows of the function, with their sizes and overlaps.

use crate::paging::{Excerpt, rows_of};
use crate::{Job, Session, WorkerId};
use revembed::pla::{Combine, Pla, Row};
use revembed::{Bits, Cube, Function, Pattern, Reading, Result, dsop, write};
use revembed_draw::names::Names;
use revembed_draw::table::{Markup, Table};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

const OVERLAPS_NAMED: usize = 4;
/// Up to this many inputs, a function that was not given as rows is shown as its truth table.
const TABULATED_INPUTS: usize = 10;
/// Up to this many, so is a completed function, so that each chosen value can be marked.
const MARKED_INPUTS: usize = 24;

/// The ORed rows that Algorithms H and D work on.
pub fn cover(session: &Session) -> Result<Arc<Pla>> {
    let cover = session.cached((), || session.function()?.cover(session.budget()))?;
    Ok(Arc::clone(&cover))
}

/// Whether the rows of the [`cover`] are products that stand in the source.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AreProducts;

impl Job for AreProducts {
    type Output = bool;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<bool> {
        Ok(session.function()?.is_sum_of_products())
    }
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

/// Decides what the rows are, and hands them to `look`. A truth table that is made row by row has
/// none to hand over. That of a completed function has at most `marked_inputs` inputs.
fn with_rows<T>(
    session: &Session,
    marked_inputs: usize,
    look: impl FnOnce(Origin, Option<&Pla>) -> Result<T>,
) -> Result<T> {
    let Reading {
        function, format, ..
    } = session.reading()?;
    let (given, most) = match session.is_completed()? {
        true => (None, marked_inputs),
        false => (function.pla(), TABULATED_INPUTS),
    };
    match given {
        Some(_) if format.has_cells() => look(Origin::Typed, given),
        None if function.inputs() > most => look(Origin::Cover, Some(&*cover(session)?)),
        _ => look(Origin::TruthTable, given),
    }
}

fn truth_rows(function: &Function, numbers: Range<usize>) -> Vec<Row> {
    let row = |case: Bits| Row::new(Cube::minterm(&case), function.evaluate(&case));
    numbers
        .map(|number| row(Bits::from_number(function.inputs(), number as u64)))
        .collect()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub row: Row,
    pub size: String,
    /// The first few rows that overlap this one, and how many do in all.
    pub overlaps: (Vec<usize>, usize),
    /// In a row of one case, the outputs that the source leaves open.
    pub chosen: Option<Pattern>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub names: Names,
    pub combine: Combine,
    pub origin: Origin,
    pub entries: Excerpt<Entry>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct List(pub usize);

impl Job for List {
    type Output = Listing;

    fn run(self, session: &Session) -> Result<Listing> {
        let (source, function) = (&session.reading()?.function, session.function()?);
        with_rows(session, MARKED_INPUTS, |origin, pla| {
            let total = pla.map_or_else(|| 1 << function.inputs(), |pla| pla.rows.len());
            let wanted = rows_of(self.0, total);
            let (rows, overlaps) = match pla {
                Some(pla) => (
                    pla.rows[wanted.clone()].to_vec(),
                    dsop::overlapping_rows(&pla.rows, wanted, session.budget())?,
                ),
                None => (
                    truth_rows(function, wanted.clone()),
                    vec![Vec::new(); wanted.len()],
                ),
            };
            let entry = |(row, others): (Row, Vec<usize>)| Entry {
                size: row.cube.size().to_string(),
                overlaps: (
                    others.iter().copied().take(OVERLAPS_NAMED).collect(),
                    others.len(),
                ),
                chosen: (source.has_dont_cares() && row.cube.dimension() == 0)
                    .then(|| source.dont_cares_at(row.cube.value())),
                row,
            };
            Ok(Listing {
                names: session.names()?,
                combine: pla.map_or(Combine::Or, |pla| pla.combine),
                origin,
                entries: Excerpt::new(self.0, total, |_| {
                    rows.into_iter().zip(overlaps).map(entry).collect()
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
    const WORKER: WorkerId = WorkerId::Editor;

    fn run(self, session: &Session) -> Result<String> {
        revembed::toggle(session.text(), session.inputs(), self.row, self.column)
    }
}

/// The table in a markup or, without one, the function as a PLA.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Option<Markup>);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let Some(markup) = self.0 else {
            return Ok(write::pla(&*cover(session)?));
        };
        let function = session.function()?;
        let table = with_rows(session, TABULATED_INPUTS, |_, pla| match pla {
            Some(pla) => Table::of_pla(pla),
            None => Table::of_pla(&Pla::named(
                function.input_names().into(),
                function.output_names().into(),
                truth_rows(function, 0..1 << function.inputs()),
            )),
        });
        Ok(table?.write(markup))
    }
}
