//! Where the rows start, what their columns are called, and which of them are inputs.
//!
//! Without `.i` and `.o`, the first row gives the width, and the inputs end at the one gap that
//! stands out from the others. If none does, or two lines disagree, the user is asked.

use super::header::Header;
use super::symbols::{Cell, Gap, cells, describe, is_row, is_rule, resembles_row, words};
use crate::read::{Line, Remarks, over_limit};
use crate::{Error, Result, Severity, limits};

pub struct Columns<'a> {
    pub inputs: usize,
    pub outputs: usize,
    /// The names over the columns: one for each, or none.
    pub names: Vec<&'a str>,
    /// The number of the first line that is read as a row.
    pub start: usize,
    /// Rows wrap only where the header states their whole width.
    pub wraps: bool,
}

impl<'a> Columns<'a> {
    pub fn find(
        lines: impl Iterator<Item = Line<'a>> + Clone,
        header: &Header<'a>,
        asked: Option<usize>,
        remarks: &mut Remarks,
    ) -> Result<Self> {
        let body =
            lines.filter(|&line| !header.owns(line) && cells(line.content()).next().is_some());
        let rows = body.clone().filter(|line| is_row(line.content()));
        let size = |stated: Option<(Line<'_>, usize)>| stated.map(|(_, size)| size);
        let (n, m) = (size(header.inputs), size(header.outputs));
        let (place, width) = match (header.inputs, m) {
            (Some((line, n)), Some(m)) => (line, n + m),
            _ => match rows.clone().next() {
                Some(first) => (first, cells(first.content()).count()),
                None => return Err(no_table(body, header, remarks)),
            },
        };
        if width > limits::INPUTS + limits::OUTPUTS {
            return Err(over_limit(
                place,
                limits::INPUTS + limits::OUTPUTS,
                "columns",
            ));
        }
        let wraps = n.is_some() && m.is_some();
        let (start, names) = preamble(body, width, wraps.then_some(place.number), remarks);

        if let (Some((line, n)), Some(asked)) = (header.inputs, asked)
            && n != asked
        {
            remarks.warn(
                line,
                line.content(),
                format!("the header's {n} inputs are used, not {asked}"),
            );
        }
        let stated = n.or(m.map(|m| width.saturating_sub(m))).or(asked);
        let inputs = match stated.or_else(|| split(rows, &names, header, width)) {
            Some(inputs) if (1..width).contains(&inputs) => inputs,
            None if width > 1 => {
                let message = format!(
                    "how many of the {width} columns are inputs? Say so with .i, or put a | after them"
                );
                let diagnostic =
                    Remarks::diagnostic(Severity::Error, place, place.content(), message);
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
                return Err(remarks.fatal(place, place.content(), message));
            }
        };
        let outputs = width - inputs;
        if inputs > limits::INPUTS {
            return Err(over_limit(place, limits::INPUTS, "inputs"));
        }
        if outputs > limits::OUTPUTS {
            return Err(over_limit(place, limits::OUTPUTS, "outputs"));
        }
        let names = names
            .iter()
            .map(|name| name.text.trim_matches(['*', '$']))
            .collect();
        Ok(Self {
            inputs,
            outputs,
            names,
            start,
            wraps,
        })
    }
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
            let message = format!(
                "a row holds only 0, 1 and -, not {}",
                describe(foreign.text)
            );
            return remarks.fatal(line, foreign.text, message);
        }
    }
    let (line, message) = match (header.inputs, header.outputs) {
        (Some((line, _)), _) => (line, "there is no .o, and no row to tell the outputs from"),
        (_, Some((line, _))) => (line, "there is no .i, and no row to tell the inputs from"),
        _ => (
            body.next().unwrap_or_default(),
            "no function found: write rows such as \"1-0 01\", or formulas such as \"s = a ^ b\"",
        ),
    };
    remarks.fatal(line, line.content(), message)
}

/// Passes over the text above the rows. Gives the first row's line, and the column names.
fn preamble<'a>(
    body: impl Iterator<Item = Line<'a>>,
    width: usize,
    header_line: Option<usize>,
    remarks: &mut Remarks,
) -> (usize, Vec<Cell<'a>>) {
    let mut named: Option<(Line<'a>, Vec<Cell<'a>>)> = None;
    let mut ignore = |line: Line<'_>| {
        remarks.warn(
            line,
            line.content(),
            format!(
                "line {} is not part of the table and is ignored",
                line.number
            ),
        );
    };
    let mut start = usize::MAX;
    for line in body {
        let content = line.content();
        let is_title = header_line.is_some_and(|header| line.number < header);
        let only_symbols = cells(content).all(|cell| cell.symbol().is_some());
        if is_rule(content) {
            // Below a header, dashes alone are a row or the start of one.
            let underlines = named
                .as_ref()
                .is_some_and(|(names, _)| names.number + 1 == line.number);
            if underlines || is_title || header_line.is_none() || !only_symbols {
                continue;
            }
        } else if let Some(names) =
            column_names(content, width).filter(|_| !only_symbols && !is_title)
        {
            named
                .replace((line, names))
                .into_iter()
                .for_each(|(earlier, _)| ignore(earlier));
            continue;
        } else if is_title && !(only_symbols && cells(content).count() == width)
            || !only_symbols && !resembles_row(content, width)
        {
            ignore(line);
            continue;
        }
        start = line.number;
        break;
    }
    (start, named.map(|(_, names)| names).unwrap_or_default())
}

/// The words of the line, if there is one for each column and none starts as a row would.
fn column_names(content: &str, width: usize) -> Option<Vec<Cell<'_>>> {
    let is_name =
        |word: &Cell<'_>| word.symbol().is_none() || word.text.starts_with(['x', 'X', '~']);
    [false, true].into_iter().find_map(|spaced| {
        let names: Vec<_> = words(content, spaced).take(width + 1).collect();
        (names.len() == width && names.iter().all(is_name)).then_some(names)
    })
}

/// The column before which the one widest gap stands, and whether it is the only gap or a marked one.
pub fn widest_gap<'a>(cells: impl Iterator<Item = Cell<'a>>) -> Option<(usize, bool)> {
    let (mut widest, mut column, mut gaps) = (Gap::default(), None, 0);
    for (at, Cell { mut gap, .. }) in cells
        .enumerate()
        .skip(1)
        .filter(|(_, cell)| cell.gap.is_open())
    {
        gaps += 1;
        if gap.is_marked() {
            gap.spaces = 0;
        }
        if gap >= widest {
            column = (gap > widest).then_some(at);
            widest = gap;
        }
    }
    column.map(|column| (column, gaps == 1 || widest.bars + widest.commas > 0))
}

/// The number of inputs, where the table shows it.
fn split<'a>(
    rows: impl Iterator<Item = Line<'a>>,
    names: &[Cell<'a>],
    header: &Header<'_>,
    width: usize,
) -> Option<usize> {
    let listed = |list: &Option<super::Names<'_>>| list.as_ref().map(|names| names.words.len());
    match (listed(&header.input_names), listed(&header.output_names)) {
        _ if width == 2 => return Some(1),
        (Some(n), Some(m)) if n + m == width => return Some(n),
        _ => {}
    }
    let mut found = widest_gap(names.iter().copied()).map(|(column, _)| column);
    for row in rows.filter(|row| cells(row.content()).count() == width) {
        // Under names, a wider space may only be there to fit a long name.
        if let Some((column, is_plain)) = widest_gap(cells(row.content()))
            && (is_plain || names.is_empty())
            && *found.get_or_insert(column) != column
        {
            return None;
        }
    }
    found
}
