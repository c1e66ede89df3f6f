//! Signs that the cells of a row do not stand under their columns, as spreadsheets leave them.

use super::symbols::{cells, words};
use crate::read::{Edit, Line, Remarks};

/// What may part the cells of a grid.
pub const MARKS: [char; 4] = [',', ';', '\t', '|'];

/// `has_sizes` says that `.i` and `.o` are given, under which only a whole grid is looked at.
pub fn check<'a>(
    rows: impl Iterator<Item = Line<'a>> + Clone,
    has_sizes: bool,
    remarks: &mut Remarks,
) {
    if !has_sizes && has_lost_zeros(rows.clone(), remarks) {
        return;
    }
    let has_all = |mark: &char| rows.clone().all(|row| row.content().contains(*mark));
    if let Some(mark) = MARKS.into_iter().find(has_all) {
        check_empty_cells(rows.clone(), mark, has_sizes, remarks);
    }
    if !has_sizes {
        check_alignment(rows, remarks);
    }
}

/// A spreadsheet takes 001 for the number 1, so a column's words differ in length and none starts with 0.
fn has_lost_zeros<'a>(rows: impl Iterator<Item = Line<'a>> + Clone, remarks: &mut Remarks) -> bool {
    let numbers = |row: Line<'a>| words(row.content(), false).map(|word| word.text);
    let is_number = |word: &str| {
        word == "0"
            || word.starts_with('1') && word.bytes().all(|digit| matches!(digit, b'0' | b'1'))
    };
    let mut widths: Vec<usize> = rows
        .clone()
        .take(1)
        .flat_map(numbers)
        .map(str::len)
        .collect();
    for row in rows.clone() {
        if numbers(row).count() != widths.len() || !numbers(row).all(is_number) {
            return false;
        }
        widths
            .iter_mut()
            .zip(numbers(row))
            .for_each(|(width, word)| *width = word.len().max(*width));
    }
    let short = || {
        rows.clone().flat_map(|row| {
            numbers(row)
                .zip(&widths)
                .filter(|(word, width)| word.len() < **width)
                .map(move |(word, width)| (row.span(word), width - word.len()))
        })
    };
    // One short word in a few rows is as likely a slip, which the row's width then shows.
    let Some((word, _)) = short()
        .next()
        .filter(|_| widths.len() > 1 && short().nth(1).is_some())
    else {
        return false;
    };
    remarks.error(word, "the numbers seem to have lost their leading zeros, as in a spreadsheet; every row needs all its bits");
    remarks.offer(
        "Put the zeros back",
        short().map(|(word, lost)| Edit::before(word, "0".repeat(lost))),
    );
    true
}

/// A column that is empty throughout parts the inputs from the outputs. Any other empty cell would
/// let the cells after it slide left.
fn check_empty_cells<'a>(
    rows: impl Iterator<Item = Line<'a>> + Clone,
    mark: char,
    has_sizes: bool,
    remarks: &mut Remarks,
) {
    let fields = move |row: Line<'a>| {
        let end = if row.comment().is_empty() {
            row.text.len()
        } else {
            row.offset(row.comment())
        };
        row.text[..end].split(mark)
    };
    let size = |field: &str| cells(field).count();
    let (mut filled, mut counts_differ, mut is_spaced_out) = (Vec::new(), false, true);
    for row in rows.clone() {
        let count = fields(row).count();
        counts_differ |= !filled.is_empty() && count != filled.len();
        filled.resize(count.max(filled.len()), false);
        for (filled, field) in filled.iter_mut().zip(fields(row)) {
            *filled |= size(field) > 0;
            is_spaced_out &= size(field) <= 1;
        }
    }
    // Otherwise the marks only align the rows.
    if counts_differ
        && (has_sizes || !is_spaced_out || filled.iter().filter(|&&filled| filled).count() < 4)
    {
        return;
    }
    let filled = &filled;
    let empty = || {
        rows.clone().flat_map(move |row| {
            fields(row)
                .zip(filled)
                .filter(move |&(field, &filled)| filled && size(field) == 0)
                .map(move |(field, _)| row.span(field))
        })
    };
    if let Some(field) = empty().next() {
        remarks.error(field, "this cell is empty; write 0, or - for a don't-care");
        if is_spaced_out && !counts_differ {
            for symbol in ["0", "-"] {
                remarks.offer(
                    format_args!("Fill empty cells with {symbol}"),
                    empty().map(|field| Edit::after(field, symbol)),
                );
            }
        }
    }
}

/// Among spaces, a blank cell shows only in a row that ends elsewhere than the first.
fn check_alignment<'a>(mut rows: impl Iterator<Item = Line<'a>>, remarks: &mut Remarks) {
    let places = |row: Line<'a>| -> Option<Vec<usize>> {
        let is_spaced = row.text.is_ascii() && !row.content().contains([',', ';', '\t']);
        let place =
            |word: super::symbols::Cell<'_>| (word.text.len() == 1).then(|| row.offset(word.text));
        is_spaced.then(|| words(row.content(), false).map(place).collect())?
    };
    let Some(first) = rows.next().and_then(places).filter(|first| first.len() > 2) else {
        return;
    };
    let is_shifted = |places: Vec<usize>| {
        let last = first.len() - 1;
        places.len() == first.len()
            && places[..2] == first[..2]
            && places[last].abs_diff(first[last]) > 1
    };
    if let Some(row) = rows.find(|&row| places(row).is_some_and(is_shifted)) {
        remarks.warn(
            row,
            "this row does not line up with the first; a blank is no column, so write 0 for it",
        );
    }
}
