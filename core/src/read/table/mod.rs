//! Reads a table as people have it: Espresso's format, or bare rows from a book or spreadsheet.
//!
//! The keywords are read first, since they may stand anywhere. Then the columns are settled: where
//! the rows start, how wide they are, and which columns are inputs. Last come the rows.
//! Whatever could mean two things gets a message; nothing is dropped without one.

mod bare;
mod columns;
mod grid;
mod header;
mod names;
mod normalise;
mod off_set;
mod rows;
mod symbols;

pub use header::{has_sizes, is_keyword, is_size};
pub use names::are_indexed_names;
pub use normalise::{is_row_in_any_spelling, normalise, rounded};
pub use symbols::{cells, is_rule};

use super::{DONT_CARES_AS_ZERO, Remarks, check_limit, line_at, lines};
use crate::function::DontCares;
use crate::function::pla::{Pla, Row, numbered_names};
use crate::read::syntax::{Expr, Syntax};
use crate::{Bits, Cube, Function, Pattern, Result, limits};
use columns::Columns;
use header::{Header, Names};
use normalise::Normalised;

/// The table with these patterns, each with its source line, for the inputs 0, 1, 2, ….
pub fn truth_table(
    inputs: Vec<String>,
    outputs: Vec<String>,
    patterns: impl Iterator<Item = (Pattern, usize)>,
) -> Pla {
    let row = |(number, (pattern, line))| Row {
        cube: Cube::minterm(&Bits::from_number(inputs.len(), number)),
        pattern,
        line,
    };
    let rows = (0..).zip(patterns).map(row).collect();
    Pla::named(inputs, outputs, rows)
}

/// Whether the line starts with two digits or two numbers, as no formula does.
pub fn is_damaged_row(content: &str) -> bool {
    let is_number =
        |cell: &symbols::Cell<'_>| cell.text.starts_with(|digit: char| digit.is_ascii_digit());
    symbols::cells(content).take(2).filter(is_number).count() == 2
        || symbols::words(content, false)
            .take(2)
            .filter(is_number)
            .count()
            == 2
}

/// The function in which each input takes the pattern of the first row that holds it.
fn first_match(pla: &Pla) -> Function {
    let mut syntax = Syntax::default();
    let inputs = syntax.add_inputs(pla.inputs());
    syntax.outputs = vec![syntax.add(Expr::Constant(false)); pla.outputs()];
    let mut unmatched = syntax.add(Expr::Constant(true));
    for row in &pla.rows {
        let mut matches = unmatched;
        for (input, value) in row.cube.literals() {
            let literal = syntax.not_if(!value, inputs[input]);
            matches = syntax.add(Expr::And(matches, literal));
        }
        unmatched = syntax.add(Expr::Xor(unmatched, matches));
        for output in row.pattern.ones() {
            syntax.outputs[output] = syntax.add(Expr::Or(syntax.outputs[output], matches));
        }
    }
    syntax.function(pla.input_names.clone(), pla.output_names.clone())
}

/// Logisim's PLA, in which a row counts only where no row above it does.
pub fn read_first_match(
    text: &str,
    inputs: Option<usize>,
    remarks: &mut Remarks,
) -> Result<Function> {
    let (pla, dont_cares) = read_rows(text, inputs, false, remarks)?;
    let mut pairs = pla
        .rows
        .iter()
        .enumerate()
        .flat_map(|(at, row)| pla.rows[..at].iter().map(move |above| (above, row)));
    let size: usize = pla
        .rows
        .iter()
        .map(|row| 2 * row.cube.care().count_ones() + row.pattern.count_ones() + 3)
        .sum();
    check_limit(line_at(text, 1), size, limits::GATES, "gates")?;
    let matters = |(above, row): &(&Row, &Row)| {
        above.pattern != row.pattern && above.cube.overlaps(&row.cube)
    };
    if let Some((above, row)) = pairs.by_ref().take(limits::GATES).find(matters) {
        let line = line_at(text, row.line);
        let message = format!(
            "this row overlaps line {}; as in Logisim, the first matching row counts, where a PLA would OR them",
            above.line
        );
        remarks.warn(line, message);
    } else if pairs.next().is_none() && dont_cares.is_none() {
        return Ok(pla.into());
    }
    let marked = dont_cares.and_then(|open| open.marked.pla().map(first_match));
    Ok(first_match(&pla).with_dont_cares(marked.map(DontCares::marked)))
}

pub fn read(text: &str, inputs: Option<usize>, remarks: &mut Remarks) -> Result<Function> {
    let (pla, dont_cares) = read_rows(text, inputs, true, remarks)?;
    Ok(Function::from(pla).with_dont_cares(dont_cares))
}

fn read_rows(
    text: &str,
    inputs: Option<usize>,
    may_be_truth_table: bool,
    remarks: &mut Remarks,
) -> Result<(Pla, Option<DontCares>)> {
    let Normalised { text, was_numbered } = normalise::normalise(text);
    let text = &*text;
    let header = Header::read(text, remarks)?;
    remarks.check()?;
    let body = lines(text).take_while(|line| line.number < header.end);
    let columns = Columns::find(body.clone(), &header, inputs, was_numbered, remarks)?;
    let table = rows::read(body, &header, &columns, remarks)?;
    remarks.check()?;

    if let Some((line, stated)) = header.rows
        && stated != table.rows.len()
    {
        let message = format!(".p says {stated}, but there are {} rows", table.rows.len());
        remarks.warn(line, message);
    }
    let (over_inputs, over_outputs) = columns
        .names
        .split_at(columns.inputs.min(columns.names.len()));
    let (ilb, ob) = (header.input_names.as_ref(), header.output_names.as_ref());
    let mut pla = Pla {
        input_names: names(ilb, over_inputs, "input", columns.inputs, remarks),
        output_names: names(ob, over_outputs, "output", columns.outputs, remarks),
        rows: table.rows,
        combine: header.kind.combine(),
        has_dont_cares: table.dont_care.is_some(),
    };
    let mut dont_care = table.dont_care;
    if header.kind.lists_on_and_off() {
        off_set::check_clashes(text, &pla, &table.off, remarks);
        remarks.check()?;
        if dont_care.is_none() && off_set::leaves_dont_cares(&pla, &table.off) {
            (dont_care, pla.has_dont_cares) = (header.kind_line, true);
        }
    }
    if header.is_bare() && may_be_truth_table {
        bare::check(text, &pla, &table.off, !columns.names.is_empty(), remarks);
    }
    let dont_cares = dont_care.map(|line| {
        remarks.note(line, DONT_CARES_AS_ZERO);
        let lists_zeros = header.kind.lists_off();
        DontCares {
            marked: with_patterns(&pla, table.marked),
            zeros: with_patterns(&pla, if lists_zeros { table.off } else { Vec::new() }),
            includes_unlisted: header.kind.lists_on_and_off(),
        }
    });
    Ok((pla, dont_cares))
}

/// The first cubes of `pla` with other patterns, ORed.
pub fn with_patterns(pla: &Pla, patterns: Vec<Pattern>) -> Function {
    let rows = pla.rows.iter().zip(patterns);
    let rows = rows.map(|(row, pattern)| Row::new(row.cube.clone(), pattern));
    Pla::new(pla.inputs(), pla.outputs(), rows.collect()).into()
}

/// The names from `.ilb` or `.ob`, else from the line over the columns, else numbered ones.
fn names(
    listed: Option<&Names<'_>>,
    over: &[String],
    side: &str,
    count: usize,
    remarks: &mut Remarks,
) -> Vec<String> {
    if let Some(Names { line, words }) = listed {
        let mut seen = rustc_hash::FxHashSet::default();
        if words.len() != count {
            let message = format!("{} names for {count} {side}s", words.len());
            remarks.warn(*line, message);
        } else if let Some(twice) = words.iter().find(|&word| !seen.insert(word)) {
            remarks.warn(*line, format!("two {side}s are named {twice:?}"));
        }
    }
    let mut names = numbered_names(if side == "input" { "x" } else { "y" }, count);
    let given: Vec<&str> = listed.map_or_else(
        || over.iter().map(String::as_str).collect(),
        |names| names.words.clone(),
    );
    for (name, given) in names.iter_mut().zip(given) {
        given.clone_into(name);
    }
    names
}
