//! Changes one cell of a table in its source text, and leaves every other character alone.

use super::symbols::cells;
use crate::function::pla::Combine;
use crate::read::{decode, lines, read_text};
use crate::{Error, Result};

/// The text with one cell changed: an input goes from 0 to 1 to `-` and round, an output flips.
/// `row` and `column` count from 0, and the outputs' columns follow the inputs'.
pub fn toggle(text: &str, inputs: Option<usize>, row: usize, column: usize) -> Result<String> {
    let text = decode(text.as_bytes())?;
    let function = read_text(&text, inputs)?.function;
    let no_cell = || Error::Invalid("the text has no such table cell".into());
    let pla = function.pla().ok_or_else(no_cell)?;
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
    let rest = lines(&text)
        .skip(row.line - 1)
        .filter(|line| !super::is_keyword(line.text));
    let cell = rest
        .flat_map(|line| cells(line.content()))
        .nth(column)
        .ok_or_else(no_cell)?;
    let start = cell.text.as_ptr().addr() - text.as_ptr().addr();
    Ok([&text[..start], symbol, &text[start + cell.text.len()..]].concat())
}
