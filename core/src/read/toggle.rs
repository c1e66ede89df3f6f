//! Changes one cell of a table in its source text, and leaves every other character alone.

use super::table::{cells, is_keyword, normalise, rounded};
use super::{Edit, decode, fix, lines, review_if_plain, without_bullets};
use crate::function::pla::Combine;
use crate::{Error, Result};

/// The text with one cell changed: an input goes from 0 to 1 to `-` and round, an output flips.
/// `row` and `column` count from 0, and the outputs' columns follow the inputs'.
pub fn toggle(text: &str, inputs: Option<usize>, row: usize, column: usize) -> Result<String> {
    let no_cell = || Error::Invalid("the text has no such table cell".into());
    let reading = review_if_plain(text, inputs).ok_or_else(no_cell)?.0?;
    let text = decode(text.as_bytes())?;
    let pla = reading
        .function
        .pla()
        .filter(|_| reading.format.has_cells())
        .ok_or_else(no_cell)?;
    let row = pla.rows.get(row).ok_or_else(no_cell)?;
    let symbol = match column.checked_sub(pla.inputs()) {
        None => match row.cube.get(column) {
            Some(false) => "1",
            Some(true) => "-",
            None => "0",
        },
        Some(output) if output >= pla.outputs() => return Err(no_cell()),
        Some(output) if row.pattern.get(output) == (pla.combine == Combine::Nor) => "1",
        Some(_) => "0",
    };
    let rows = without_bullets(&text);
    let normalised = normalise(&rows);
    let rest = lines(&normalised.text).zip(lines(&text)).skip(row.line - 1);
    let rest = rest.filter(|(line, _)| !is_keyword(line.text));
    let mut places = rest
        .flat_map(|(line, typed)| cells(line.content()).map(move |cell| (line, typed, cell.text)));
    let (line, typed, cell) = places.nth(column).ok_or_else(no_cell)?;
    let (start, _) = typed
        .text
        .char_indices()
        .nth(line.column(cell) - 1)
        .ok_or_else(no_cell)?;
    let (old, new) = respelt(&typed.text[start..], symbol);
    Ok(fix::apply(&text, vec![Edit::replace(typed.span(old), new)]))
}

/// The cell that `rest` starts with, and `symbol` spelt as that cell is.
fn respelt<'a>(rest: &'a str, symbol: &'static str) -> (&'a str, &'static str) {
    let word = rest.split(|letter: char| !letter.is_ascii_alphanumeric() && !".+".contains(letter));
    if let Some(number) = word.take(1).find(|word| rounded(word).is_some()) {
        return (number, symbol);
    }
    let spelling = [["FALSE", "TRUE"], ["F", "T"], ["⊥", "⊤"]]
        .into_iter()
        .find_map(|values| {
            let mut cells = values.iter().filter_map(|value| {
                rest.get(..value.len())
                    .filter(|cell| cell.eq_ignore_ascii_case(value))
            });
            Some((cells.next()?, values))
        });
    match (spelling, symbol) {
        (Some((cell, [zero, _])), "0") => (cell, zero),
        (Some((cell, [_, one])), "1") => (cell, one),
        (Some((cell, _)), _) => (cell, symbol),
        (None, _) => (&rest[..rest.ceil_char_boundary(1)], symbol),
    }
}
