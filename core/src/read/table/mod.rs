//! Reads a table as people have it: Espresso's format, or bare rows from a book or spreadsheet.
//!
//! The keywords are read first, since they may stand anywhere. Then the columns are settled: where
//! the rows start, how wide they are, and which columns are inputs. Last come the rows.
//! Whatever could mean two things gets a message; nothing is dropped without one.

mod columns;
mod header;
mod off_set;
mod rows;
mod symbols;
mod toggle;

pub(crate) use header::is_keyword;
pub(crate) use symbols::is_row;
pub use toggle::toggle;

use crate::Result;
use crate::function::pla::{Pla, numbered_names};
use crate::read::{Remarks, lines};
use columns::Columns;
use header::{Header, Names};

pub(crate) fn read(text: &str, inputs: Option<usize>, remarks: &mut Remarks) -> Result<Pla> {
    let header = Header::read(text, remarks)?;
    remarks.check()?;
    let body = lines(text).take_while(|line| line.number < header.end);
    let columns = Columns::find(body.clone(), &header, inputs, remarks)?;
    let table = rows::read(body, &header, &columns, remarks)?;
    remarks.check()?;

    if let Some((line, stated)) = header
        .rows
        .filter(|&(_, stated)| stated != table.rows.len())
    {
        let message = format!(".p says {stated}, but there are {} rows", table.rows.len());
        remarks.warn(line, line.content(), message);
    }
    let (over_inputs, over_outputs) = columns
        .names
        .split_at(columns.inputs.min(columns.names.len()));
    let mut pla = Pla {
        input_names: names(
            header.input_names.as_ref(),
            over_inputs,
            "input",
            columns.inputs,
            remarks,
        ),
        output_names: names(
            header.output_names.as_ref(),
            over_outputs,
            "output",
            columns.outputs,
            remarks,
        ),
        rows: table.rows,
        combine: header.kind.combine(),
        has_dont_cares: table.dont_care.is_some(),
    };
    let mut dont_care = table.dont_care;
    if header.kind.lists_on_and_off() {
        off_set::check_clashes(text, &pla, &table.off, remarks);
        remarks.check()?;
        if dont_care.is_none() && off_set::leaves_gaps(&pla, &table.off) {
            (dont_care, pla.has_dont_cares) = (header.kind_line, true);
        }
    }
    if let Some(line) = dont_care {
        let message =
            "don't-care outputs are read as 0, so \"minimal\" holds for that completion only";
        remarks.note(line, line.content(), message);
    }
    Ok(pla)
}

/// The names from `.ilb` or `.ob`, else from the line over the columns, else numbered ones.
fn names(
    listed: Option<&Names<'_>>,
    over: &[&str],
    side: &str,
    count: usize,
    remarks: &mut Remarks,
) -> Vec<String> {
    if let Some(Names { line, words }) = listed {
        let mut seen = rustc_hash::FxHashSet::default();
        if words.len() != count {
            let message = format!("{} names for {count} {side}s", words.len());
            remarks.warn(*line, line.content(), message);
        } else if let Some(twice) = words.iter().find(|&word| !seen.insert(word)) {
            remarks.warn(
                *line,
                line.content(),
                format!("two {side}s are named {twice:?}"),
            );
        }
    }
    let mut names = numbered_names(if side == "input" { "x" } else { "y" }, count);
    for (name, given) in names
        .iter_mut()
        .zip(listed.map_or(over, |names| &names.words))
    {
        (*given).clone_into(name);
    }
    names
}
