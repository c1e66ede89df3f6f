//! The rows. A clean row goes straight from bytes to bits; any other is first brought into that
//! form. A row may wrap, but must end where a line ends, so a wrong width is never cut anew.

use super::columns::{Columns, widest_gap};
use super::header::{Header, Type};
use super::symbols::{cells, cut_at_remark, describe, gaps, is_rule, offer_digit, resembles_row};
use crate::function::pla::Row;
use crate::read::{Edit, Line, Remarks, Span, check_limit};
use crate::{Bits, Cube, Pattern, Result, limits};

#[derive(Default)]
pub struct Body<'a> {
    pub rows: Vec<Row>,
    /// For each row, the outputs that it lists as 0; only where that says something.
    pub off: Vec<Pattern>,
    /// For each row up to the last that has some, the outputs that it marks as don't-cares.
    pub marked: Vec<Pattern>,
    /// The first row with a don't-care output.
    pub dont_care: Option<Line<'a>>,
}

/// For each byte, the flags below.
type Meanings = [u8; 256];
/// An input that is 1, or an output that is set in the row's pattern.
const SET: u8 = 1;
/// An input that is fixed, or an output that is 0.
const OTHER: u8 = 2;
const DONT_CARE: u8 = 4;
const FOREIGN: u8 = 8;

fn meanings(symbols: &[(&[u8], u8)]) -> Meanings {
    let mut meanings = [FOREIGN; 256];
    for &(bytes, flags) in symbols {
        bytes
            .iter()
            .for_each(|&byte| meanings[usize::from(byte)] = flags);
    }
    meanings
}

fn output_meanings(header: &Header<'_>) -> Meanings {
    let kind = header.kind;
    let (zero, one, dash) = match kind {
        Type::F | Type::Fr | Type::Esop => (OTHER, SET, 0),
        Type::Fd | Type::Fdr => (OTHER, SET, DONT_CARE),
        Type::R => (SET, 0, 0),
        Type::Dr => (SET | OTHER, 0, SET | DONT_CARE),
    };
    match header.is_bare() {
        // Outside a PLA, 2, 3 and 4 are numbers and not Espresso's symbols.
        true => meanings(&[(b"0", zero), (b"1", one), (b"-", dash), (b"~", 0)]),
        false => meanings(&[(b"0", zero), (b"14", one), (b"-2", dash), (b"~3", 0)]),
    }
}

/// The `SET` bits and the `OTHER` bits of `symbols`, and every flag that occurs.
#[inline]
fn pack(symbols: &[u8], meanings: &Meanings) -> (Bits, Bits, u8) {
    const LOW_BITS: u64 = 0x0101_0101_0101_0101;
    // The product moves the lowest bit of each byte into the top byte.
    let gather = |bytes: u64| (bytes & LOW_BITS).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    let (mut set, mut other) = (Bits::zeros(symbols.len()), Bits::zeros(symbols.len()));
    let (set_words, other_words, mut seen) = (set.words_mut(), other.words_mut(), 0);
    for (at, eight) in symbols.chunks(8).enumerate() {
        let flags = eight.iter().rfold(0, |flags, &byte| {
            flags << 8 | u64::from(meanings[usize::from(byte)])
        });
        set_words[at / 8] |= gather(flags) << (at % 8 * 8);
        other_words[at / 8] |= gather(flags >> 1) << (at % 8 * 8);
        seen |= flags;
    }
    let seen = seen
        .to_le_bytes()
        .into_iter()
        .fold(0, |all, flags| all | flags);
    (set, other, seen)
}

struct Reader<'a, 'r> {
    columns: &'r Columns,
    remarks: &'r mut Remarks,
    input_meanings: Meanings,
    output_meanings: Meanings,
    keeps_off: bool,
    table: Body<'a>,
    /// The symbols of the row that is being read, and the lines that they came from.
    symbols: Vec<u8>,
    pieces: Vec<Line<'a>>,
    /// Prose since the last row: harmless below the table, an error inside it.
    prose: Vec<Line<'a>>,
    has_warned_of_split: bool,
    /// The text after each row that has some.
    row_remarks: Vec<Span<'a>>,
}

pub fn read<'a>(
    lines: impl Iterator<Item = Line<'a>>,
    header: &Header<'a>,
    columns: &Columns,
    remarks: &mut Remarks,
) -> Result<Body<'a>> {
    let mut reader = Reader {
        columns,
        remarks,
        input_meanings: meanings(&[(b"0", OTHER), (b"1", SET | OTHER), (b"-2", 0)]),
        output_meanings: output_meanings(header),
        keeps_off: header.kind.lists_off() || header.is_bare(),
        table: Body::default(),
        symbols: Vec::new(),
        pieces: Vec::new(),
        prose: Vec::new(),
        has_warned_of_split: false,
        row_remarks: Vec::new(),
    };
    for line in lines.skip_while(|line| line.number < columns.start) {
        if !reader.clean_row(line) && !header.owns(line) {
            reader.other_line(line);
        }
        check_limit(line, reader.table.rows.len(), limits::ROWS, "rows")?;
        if reader.remarks.is_full() {
            break;
        }
    }
    reader.drop_incomplete();
    if let Some(&first) = reader.row_remarks.first() {
        reader.remarks.warn(
            first,
            "the text after a row is taken as a remark, not as a column",
        );
        let edits = reader
            .row_remarks
            .iter()
            .map(|&remark| Edit::before(remark, "# "));
        reader.remarks.offer("Mark the remarks with #", edits);
    }
    for line in reader.prose {
        let message = format!("line {} is below the table and is ignored", line.number);
        reader.remarks.warn(line, message);
    }
    Ok(reader.table)
}

impl<'a> Reader<'a, '_> {
    fn width(&self) -> usize {
        self.columns.inputs + self.columns.outputs
    }

    /// Reads a line that is inputs, one space or tab, and outputs.
    fn clean_row(&mut self, line: Line<'a>) -> bool {
        let (bytes, n) = (line.text.as_bytes().trim_ascii_end(), self.columns.inputs);
        bytes.len() == self.width() + 1
            && matches!(bytes[n], b' ' | b'\t')
            && self.pieces.is_empty()
            && self.prose.is_empty()
            && self.add_row(&bytes[..n], &bytes[n + 1..], line)
    }

    /// Adds the row, unless it has a foreign symbol.
    fn add_row(&mut self, inputs: &[u8], outputs: &[u8], line: Line<'a>) -> bool {
        let (value, care, input_flags) = pack(inputs, &self.input_meanings);
        let (pattern, off, output_flags) = pack(outputs, &self.output_meanings);
        if (input_flags | output_flags) & FOREIGN != 0 {
            return false;
        }
        if output_flags & DONT_CARE != 0 {
            self.table.dont_care.get_or_insert(line);
            let is_marked =
                |at: usize| self.output_meanings[usize::from(outputs[at])] & DONT_CARE != 0;
            let marked = &mut self.table.marked;
            marked.resize(self.table.rows.len(), Bits::zeros(outputs.len()));
            marked.push(Bits::from_fn(outputs.len(), is_marked));
        }
        if self.keeps_off {
            self.table.off.push(off);
        }
        let cube = Cube::from_masks(care, value);
        self.table.rows.push(Row {
            cube,
            pattern,
            line: line.number,
        });
        true
    }

    fn other_line(&mut self, mut line: Line<'a>) {
        let (row, remark) = cut_at_remark(line.content(), self.width());
        if !remark.is_empty() && self.pieces.is_empty() && cells(row).count() == self.width() {
            self.row_remarks.push(line.span(remark));
            line.text = &line.text[..line.offset(remark)];
        }
        let (content, width) = (line.content(), self.width());
        let (count, only_symbols) = cells(content).fold((0, true), |(count, only), cell| {
            (count + 1, only && cell.symbol().is_some())
        });
        let may_be_row = only_symbols && (count == width || self.columns.wraps && count < width);
        if count == 0 || !may_be_row && self.pieces.is_empty() && is_rule(content) {
            return;
        }
        if !only_symbols && self.pieces.is_empty() && !resembles_row(content, width) {
            if self.prose.len() <= limits::REMARKS {
                self.prose.push(line);
            }
            return;
        }
        for prose in self.prose.drain(..) {
            self.remarks.error(
                prose,
                "this text stands between rows; start a comment with #",
            );
            self.remarks
                .offer("Make it a comment", [Edit::before(prose, "# ")]);
        }
        if self.symbols.len() + count > width {
            self.drop_incomplete();
        }
        if count > width || count < width && !self.columns.wraps {
            return self.wrong_width(line, count);
        }
        self.take_symbols(line);
        if self.symbols.len() == width {
            self.check_shape();
            let symbols = std::mem::take(&mut self.symbols);
            let (inputs, outputs) = symbols.split_at(self.columns.inputs);
            self.add_row(inputs, outputs, self.pieces[0]);
            self.pieces.clear();
        }
    }

    fn take_symbols(&mut self, line: Line<'a>) {
        self.pieces.push(line);
        for (at, cell) in cells(line.content()).enumerate() {
            let (meanings, allowed) = match self.symbols.len() < self.columns.inputs {
                true => (&self.input_meanings, "an input is 0, 1 or -"),
                false => (&self.output_meanings, "an output is 0, 1, - or ~"),
            };
            let symbol = cell.symbol().unwrap_or(b'?');
            if meanings[usize::from(symbol)] == FOREIGN {
                self.remarks.error(
                    line.span(cell.text),
                    format_args!("{allowed}, not {}", describe(cell.text)),
                );
                offer_digit(line, cell, self.remarks);
            } else if at > 0 && cell.gap.commas > 1 && self.symbols.len() != self.columns.inputs {
                self.remarks.error(
                    line.span(cell.text),
                    "the cell before this one is empty; write - for a don't-care",
                );
            }
            self.symbols.push(symbol);
        }
    }

    /// Looks for signs that the row has its width only by chance.
    fn check_shape(&mut self) {
        let (first, n, m) = (self.pieces[0], self.columns.inputs, self.columns.outputs);
        let shape = |line: &Line<'_>| {
            (
                cells(line.content()).count(),
                widest_gap(gaps(line.content())),
            )
        };
        let (count, Some((column, true))) = shape(&first) else {
            return;
        };
        if self.pieces.len() > 1 {
            if column != n
                && self
                    .pieces
                    .iter()
                    .all(|piece| shape(piece) == shape(&first))
            {
                self.wrong_width(first, count);
            }
        } else if !self.has_warned_of_split
            && !cells(first.content())
                .nth(n)
                .is_some_and(|cell| cell.gap.is_open())
        {
            self.has_warned_of_split = true;
            let message = format!(
                "this row is split after {column} symbols, but is read as {n} inputs and {m} outputs"
            );
            self.remarks.warn(first, message);
        }
    }

    fn wrong_width(&mut self, line: Line<'_>, count: usize) {
        let (content, n, m) = (line.content(), self.columns.inputs, self.columns.outputs);
        if let Some(foreign) = cells(content).find(|cell| cell.symbol().is_none()) {
            let message = format!(
                "a row cannot hold {}; start a comment with #",
                describe(foreign.text)
            );
            return self.remarks.error(line.span(foreign.text), message);
        }
        let state = if count < n + m {
            "is incomplete: it has"
        } else {
            "has"
        };
        let hint = match content.contains(['–', '—']) && count < n + m {
            true => "; a word processor may have joined two dashes into one",
            false => "",
        };
        let message = format!(
            "the row {state} {count} symbols, {} expected ({n} in, {m} out){hint}",
            n + m
        );
        self.remarks.error(line, message);
    }

    fn drop_incomplete(&mut self) {
        if let Some(&first) = self.pieces.first() {
            self.wrong_width(first, self.symbols.len());
        }
        self.pieces.clear();
        self.symbols.clear();
    }
}
