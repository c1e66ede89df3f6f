//! Where the rows start, what their columns are called, and which of them are inputs.
//!
//! Without `.i` and `.o`, the first row gives the width, and the inputs end at the one gap that
//! stands out from the others. If none does, or two lines disagree, the user is asked.

use super::grid;
use super::header::Header;
use super::names::{Name, are_indexed_names, column_names, width_mismatch};
use super::symbols::{
    Cell, Gap, before_remark, cells, cut_at_remark, describe, gaps, has_only_symbols, is_row,
    is_rule, least_width, offer_digit, resembles_row, words,
};
use crate::read::{Line, Remarks, check_limit, shortened};
use crate::{Error, Result, Severity, limits};

pub struct Columns {
    pub inputs: usize,
    pub outputs: usize,
    /// The names over the columns: one for each, or none.
    pub names: Vec<String>,
    /// The number of the first line that is read as a row.
    pub start: usize,
    /// Rows wrap only where the header states their whole width.
    pub wraps: bool,
}

impl Columns {
    pub fn find<'a>(
        lines: impl Iterator<Item = Line<'a>> + Clone,
        header: &Header<'a>,
        asked: Option<usize>,
        was_numbered: bool,
        remarks: &mut Remarks,
    ) -> Result<Self> {
        let body =
            lines.filter(|&line| !header.owns(line) && cells(line.content()).next().is_some());
        let mut rows = body
            .clone()
            .filter(|line| is_row(before_remark(line.content()).0));
        let width_of = |line: Line<'_>| cells(before_remark(line.content()).0).count();
        // Names such as `x1 x2` and titles such as `10 Exercises` start like a row of another width.
        let may_be_heading =
            |row: Line<'_>| are_indexed_names(row.content()) || !is_row(row.content());
        let mut ahead = rows.clone();
        if let (Some(first), Some(second)) = (ahead.next(), ahead.next())
            && width_of(first) != width_of(second)
            && may_be_heading(first)
        {
            rows.next();
        }
        let size = |stated: Option<(Line<'_>, usize)>| stated.map(|(_, size)| size);
        let (n, m) = (size(header.inputs), size(header.outputs));
        let (place, width) = match (header.inputs, m) {
            (Some((line, n)), Some(m)) => (line, n + m),
            _ => match rows.clone().next() {
                Some(first) => (first, row_width(rows.clone(), width_of(first))),
                None => return Err(no_table(body, header, remarks)),
            },
        };
        check_limit(place, width, limits::INPUTS + limits::OUTPUTS, "columns")?;
        // A row that is short of cells before its remark gets its own error.
        let rows = rows.filter_map(|line| match cut_at_remark(line.content(), width) {
            (_, "") => Some(line),
            (row, remark) => (cells(row).count() >= width).then(|| Line {
                text: &line.text[..line.offset(remark)],
                ..line
            }),
        });
        let wraps = n.is_some() && m.is_some();
        let header_line = wraps.then_some(place.number);
        let Preamble {
            start,
            names,
            width_mismatch,
        } = preamble(body.clone(), width, header_line, was_numbered, remarks);
        // Rows that have all the cells that `.i` and `.o` ask for cannot have slid.
        let is_full = |line: Line<'_>| {
            line.content()
                .bytes()
                .filter(|byte| b"01-~".contains(byte))
                .count()
                == width
        };
        let grid = rows.clone().filter(|row| row.number >= start);
        let has_marks = grid
            .clone()
            .next()
            .is_some_and(|row| row.content().contains(grid::MARKS));
        if !wraps || has_marks && !body.clone().all(is_full) {
            grid::check(grid, wraps, remarks);
        }
        remarks.check()?;
        if let Some((line, message)) = width_mismatch {
            return Err(remarks.fatal(line, message));
        }

        if let (Some((line, n)), Some(asked)) = (header.inputs, asked)
            && n != asked
        {
            remarks.warn(
                line,
                format!("the header's {n} inputs are used, not {asked}"),
            );
        }
        let stated = n.or(m.map(|m| width.saturating_sub(m))).or(asked);
        let inputs = match stated.or_else(|| split(rows, &names, header, width)) {
            Some(inputs) if (1..width).contains(&inputs) => inputs,
            None if width > 1 => {
                // A typo may be what hides the split, so it is named first.
                let mut rows = body.filter(|line| line.number >= start);
                if let Some(error) = rows.find_map(|line| misspelt(line, width, remarks)) {
                    return Err(error);
                }
                let message = format!(
                    "how many of the {width} columns are inputs? Say so with .i, or put a | after them"
                );
                let diagnostic = Remarks::diagnostic(Severity::Error, place.into(), message);
                return Err(Error::Split {
                    columns: width,
                    diagnostic,
                });
            }
            _ => {
                let inputs = stated.map_or("an input".into(), |n| format!("{n} inputs"));
                let message = format!(
                    "a row of {width} symbols cannot be split into {inputs} and one or more outputs"
                );
                return Err(remarks.fatal(place, message));
            }
        };
        let outputs = width - inputs;
        check_limit(place, inputs, limits::INPUTS, "inputs")?;
        check_limit(place, outputs, limits::OUTPUTS, "outputs")?;
        let names = names.into_iter().map(|name| name.text).collect();
        Ok(Self {
            inputs,
            outputs,
            names,
            start,
            wraps,
        })
    }
}

/// The width of the first row, which has `most` cells with any dashes before its remark. Those are
/// columns only as far as some row needs them.
fn row_width<'a>(rows: impl Iterator<Item = Line<'a>>, most: usize) -> usize {
    let mut width = 0;
    for row in rows {
        width = least_width(row.content()).clamp(width, most);
        if width == most {
            break;
        }
    }
    width
}

/// The error for a line that would be a row of this width, but for a foreign cell.
fn misspelt(line: Line<'_>, width: usize, remarks: &mut Remarks) -> Option<Error> {
    let row = match cut_at_remark(line.content(), width) {
        (row, _) if cells(row).count() >= width => row,
        _ => line.content(),
    };
    let foreign = cells(row).find(|cell| cell.symbol().is_none())?;
    (!is_rule(row) && resembles_row(row, width)).then(|| refuse_cell(line, foreign, remarks))
}

fn refuse_cell(line: Line<'_>, foreign: Cell<'_>, remarks: &mut Remarks) -> Error {
    let message = format!(
        "a row holds only 0, 1 and -, not {}",
        describe(foreign.text)
    );
    let error = remarks.fatal(line.span(foreign.text), message);
    offer_digit(line, foreign, remarks);
    error
}

fn no_table<'a>(
    mut body: impl Iterator<Item = Line<'a>> + Clone,
    header: &Header<'a>,
    remarks: &mut Remarks,
) -> Error {
    for line in body.clone().filter(|line| !is_rule(line.content())) {
        let mut cells = cells(line.content());
        if cells
            .next()
            .is_some_and(|first| matches!(first.text, "0" | "1" | "-"))
            && let Some(foreign) = cells.find(|cell| cell.symbol().is_none())
        {
            return refuse_cell(line, foreign, remarks);
        }
    }
    let (line, message) = match (header.inputs, header.outputs) {
        (Some((line, _)), _) => (line, "there is no .o, and no row to tell the outputs from"),
        (_, Some((line, _))) => (line, "there is no .i, and no row to tell the inputs from"),
        _ => return not_understood(body.find(|line| line.has_content()), remarks),
    };
    remarks.fatal(line, message)
}

/// The refusal of a text in which no reader finds anything of its own. It quotes the first line.
fn not_understood(first: Option<Line<'_>>, remarks: &mut Remarks) -> Error {
    let quoted =
        first.map(|line| format!(", as \"{}\" is not understood", shortened(line.content())));
    let message = format!(
        "no function found{}: write rows such as \"1-0 01\", formulas such as \"s = a ^ b\", or gates such as CNOT(a; b)",
        quoted.unwrap_or_default()
    );
    remarks.fatal(first.unwrap_or_default(), message)
}

struct Preamble<'a> {
    /// The number of the first row's line.
    start: usize,
    names: Vec<Name>,
    /// A line of names that does not fit the rows, and why.
    width_mismatch: Option<(Line<'a>, String)>,
}

/// Passes over the text above the rows.
fn preamble<'a>(
    body: impl Iterator<Item = Line<'a>>,
    width: usize,
    header_line: Option<usize>,
    was_numbered: bool,
    remarks: &mut Remarks,
) -> Preamble<'a> {
    let (mut named, mut ignored): (Option<(Line<'a>, Vec<Name>)>, Vec<Line<'a>>) =
        (None, Vec::new());
    let (mut start, mut previous, mut lettered) = (None, None, 0);
    for line in body {
        let content = line.content();
        let is_title = header_line.is_some_and(|header| line.number < header);
        let only_symbols = has_only_symbols(content);
        let is_whole_row = only_symbols && cells(content).count() == width;
        let may_name = !is_title && (!only_symbols || !is_whole_row && are_indexed_names(content));
        if is_rule(content) {
            // Below a header, dashes alone are a row or the start of one.
            let underlines = named
                .as_ref()
                .is_some_and(|(names, _)| names.number + 1 == line.number);
            if underlines || is_title || header_line.is_none() || !only_symbols {
                continue;
            }
        } else if let Some(names) = may_name
            .then(|| column_names(content, width, was_numbered))
            .flatten()
        {
            // Line after line of single letters is rows in a spelling that we do not know.
            lettered += usize::from(words(content, false).count() == cells(content).count());
            if lettered == 3 {
                remarks.error(line, "these cells are not read; write 0 and 1, or F and T");
            }
            ignored.extend(named.replace((line, names)).map(|(earlier, _)| earlier));
            previous = None;
            continue;
        } else if is_title && !is_whole_row || !only_symbols && !resembles_row(content, width) {
            ignored.extend((ignored.len() <= limits::REMARKS).then_some(line));
            previous = (!is_title).then_some(line);
            continue;
        }
        start = Some(line);
        break;
    }
    let width_mismatch = previous.zip(start).and_then(|(line, row)| {
        Some((line, width_mismatch(line.content(), row.content(), width)?))
    });
    ignored.pop_if(|_| width_mismatch.is_some());
    for line in ignored {
        remarks.warn(
            line,
            format!(
                "line {} is not part of the table and is ignored",
                line.number
            ),
        );
    }
    Preamble {
        start: start.map_or(usize::MAX, |line| line.number),
        names: named.map(|(_, names)| names).unwrap_or_default(),
        width_mismatch,
    }
}

/// The column before which the one widest gap stands, and whether it is the only gap or a marked one.
pub fn widest_gap(gaps: impl Iterator<Item = Gap>) -> Option<(usize, bool)> {
    let (mut widest, mut column, mut count) = (Gap::default(), None, 0);
    for (at, mut gap) in gaps.enumerate().skip(1).filter(|(_, gap)| gap.is_open()) {
        count += 1;
        if gap.is_marked() {
            gap.spaces = 0;
        }
        if gap >= widest {
            column = (gap > widest).then_some(at);
            widest = gap;
        }
    }
    column.map(|column| (column, count == 1 || widest.bars + widest.commas > 0))
}

/// The number of inputs, where the table shows it.
fn split<'a>(
    rows: impl Iterator<Item = Line<'a>> + Clone,
    names: &[Name],
    header: &Header<'_>,
    width: usize,
) -> Option<usize> {
    let listed = |list: &Option<super::Names<'_>>| list.as_ref().map(|names| names.words.len());
    match (listed(&header.input_names), listed(&header.output_names)) {
        _ if width == 2 => return Some(1),
        (Some(n), Some(m)) if n + m == width => return Some(n),
        _ => {}
    }
    let mut found = widest_gap(names.iter().map(|name| name.gap)).map(|(column, _)| column);
    let rows = rows.filter(|row| cells(row.content()).count() == width);
    for row in rows.clone() {
        // Under names, a wider space may only be there to fit a long name.
        if let Some((column, is_plain)) = widest_gap(gaps(row.content()))
            && (is_plain || names.is_empty())
            && *found.get_or_insert(column) != column
        {
            return None;
        }
    }
    // In `0,1 1` the comma may only part two inputs; the number of rows gives that away.
    let first: Vec<Gap> = gaps(rows.clone().next().unwrap_or_default().content()).collect();
    let bare_comma = Gap {
        commas: 1,
        ..Gap::default()
    };
    let count = rows.count();
    let whole_at = count
        .is_power_of_two()
        .then(|| count.ilog2() as usize)
        .filter(|&column| column > 0);
    let has_other_split = |column| {
        whole_at.is_some_and(|whole| {
            whole != column && first.get(whole).is_some_and(|gap| gap.is_open())
        })
    };
    found.filter(|&column| !(first.get(column) == Some(&bare_comma) && has_other_split(column)))
}
