//! RevLib's `.spec`: the outputs of a reversible function, one row for each input in turn.

use super::table::{truth_table, with_patterns};
use super::{DONT_CARES_AS_ZERO, Line, Remarks, content_lines, over_limit};
use crate::function::DontCares;
use crate::function::pla::numbered_names;
use crate::{Bits, Function, Result, limits};

#[derive(Default)]
struct Header<'a> {
    size: Option<(Line<'a>, usize)>,
    variables: Vec<&'a str>,
    outputs: Vec<&'a str>,
    /// One symbol a line, `-` where the line is no constant, or no garbage.
    constants: &'a str,
    garbage: &'a str,
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let (mut header, mut rows) = (Header::default(), Vec::new());
    for line in content_lines(text) {
        let content = line.content();
        let mut words = content.split_whitespace();
        match &*words.next().unwrap_or_default().to_ascii_lowercase() {
            ".numvars" => {
                header.size = words
                    .next()
                    .and_then(|size| Some((line, size.parse().ok()?)))
            }
            ".variables" => header.variables = words.take(limits::INPUTS).collect(),
            ".outputs" => header.outputs = words.take(limits::INPUTS).collect(),
            ".constants" => header.constants = words.next().unwrap_or_default(),
            ".garbage" => header.garbage = words.next().unwrap_or_default(),
            ".end" => break,
            keyword if keyword.starts_with('.') => {}
            _ if rows.len() == limits::ROWS => return Err(over_limit(line, limits::ROWS, "rows")),
            _ => rows.push(line),
        }
    }
    let Some((place, size)) = header.size.filter(|&(_, size)| size > 0) else {
        return Err(remarks.fatal(Line::default(), ".numvars must give the number of lines"));
    };
    if !rows.len().is_power_of_two() || rows.len().ilog2() as usize != size {
        let message = format!(
            "{size} lines need 2^{size} rows, but there are {}",
            rows.len()
        );
        return Err(remarks.fatal(place, message));
    }
    for &row in &rows {
        if symbols(row).count() != size || symbols(row).any(|symbol| !"01-".contains(symbol)) {
            remarks.error(row, format!("a row is {size} of the symbols 0, 1 and -"));
        }
    }
    remarks.check()?;
    table(&header, place, &rows, remarks)
}

fn symbols(row: Line<'_>) -> impl Iterator<Item = char> {
    row.content()
        .chars()
        .filter(|symbol| !symbol.is_whitespace())
}

/// A table with every value is read whole. One that leaves values open is the function inside it:
/// the rows with the right constants, without the garbage.
fn table(
    header: &Header<'_>,
    place: Line<'_>,
    rows: &[Line<'_>],
    remarks: &mut Remarks,
) -> Result<Function> {
    let size = rows.len().ilog2() as usize;
    let is_whole = !rows.iter().any(|row| row.content().contains('-'));
    let mark = |marks: &str, line: usize| {
        marks
            .as_bytes()
            .get(line)
            .copied()
            .filter(|&mark| mark != b'-' && !is_whole)
    };
    let constant = |line| mark(header.constants, line).map(|mark| mark == b'1');
    let is_output = |line| mark(header.garbage, line) != Some(b'1');
    let names = |given: &[&str], prefix, wanted: &dyn Fn(usize) -> bool| -> Vec<String> {
        let all = match given.len() == size {
            true => given
                .iter()
                .map(|name| name.trim_matches('"').into())
                .collect(),
            false => numbered_names(prefix, size),
        };
        let chosen = all
            .into_iter()
            .enumerate()
            .filter(|&(line, _)| wanted(line));
        chosen.map(|(_, name)| name).collect()
    };
    let inputs = names(&header.variables, "x", &|line| constant(line).is_none());
    let outputs = names(&header.outputs, "y", &is_output);
    if inputs.is_empty() || outputs.is_empty() {
        return Err(remarks.fatal(place, "every line is a constant, or every line is garbage"));
    }
    if header.constants.contains(['0', '1']) || header.garbage.contains('1') {
        let how = match is_whole {
            true => {
                "the whole table is read, with the constants as inputs and the garbage as outputs"
            }
            false => {
                "the constants and the garbage are left out, since the table does not give all their values"
            }
        };
        remarks.note(place, how);
    }
    let mut open_row = None;
    let (mut patterns, mut marked) = (Vec::new(), Vec::new());
    for (number, &row) in (0..).zip(rows) {
        let input = Bits::from_number(size, number);
        if (0..size).all(|line| constant(line) != Some(!input.get(line))) {
            let kept = || {
                symbols(row)
                    .enumerate()
                    .filter(|&(line, _)| is_output(line))
            };
            let open: Bits = kept().map(|(_, symbol)| symbol == '-').collect();
            open_row = open_row.or(open.any().then_some(row));
            marked.push(open);
            patterns.push((
                kept().map(|(_, symbol)| symbol == '1').collect(),
                row.number,
            ));
        }
    }
    let mut pla = truth_table(inputs, outputs, patterns.into_iter());
    pla.has_dont_cares = open_row.is_some();
    let dont_cares = open_row.map(|row| {
        remarks.note(row, DONT_CARES_AS_ZERO);
        DontCares::marked(with_patterns(&pla, marked))
    });
    Ok(Function::from(pla).with_dont_cares(dont_cares))
}
