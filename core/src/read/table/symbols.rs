//! What the characters of a row mean, and the gaps between them.

use crate::read::{Edit, Line, Remarks, is_blank, offset_in};

/// What parts two columns. A bar outweighs a cell's end, which outweighs a space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Gap {
    pub bars: usize,
    pub commas: usize,
    pub tabs: usize,
    pub spaces: usize,
}

impl Gap {
    /// Takes `letter` into the gap, if it is a separator.
    pub fn widen(&mut self, letter: char) -> bool {
        match letter {
            '|' | '│' | '¦' | '∣' | '｜' => self.bars += 1,
            '‖' | '║' => self.bars += 2,
            ',' | ';' => self.commas += 1,
            '\t' => self.tabs += 1,
            '"' | '\'' | '`' | '“' | '”' => {}
            _ if is_blank(letter) => self.spaces += usize::from(letter.is_whitespace()),
            _ => return false,
        }
        true
    }

    pub fn is_open(self) -> bool {
        self != Self::default()
    }

    /// Whether the gap is more than spaces, which may be there only to align columns.
    pub fn is_marked(self) -> bool {
        self.bars + self.commas + self.tabs > 0
    }
}

pub fn is_separator(letter: char) -> bool {
    Gap::default().widen(letter)
}

/// The symbol of Espresso that `letter` stands for.
pub fn symbol(letter: char) -> Option<u8> {
    match letter {
        '0'..='4' | '-' | '~' => Some(letter as u8),
        'x' | 'X' | '×' | '\u{2010}'..='\u{2015}' | '−' | '\u{ad}' | '﹣' | '－' => Some(b'-'),
        '∼' | '˜' | '～' => Some(b'~'),
        '０' => Some(b'0'),
        '１' => Some(b'1'),
        _ => None,
    }
}

/// A column of a line, as written, with the gap before it.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub gap: Gap,
}

impl Cell<'_> {
    pub fn symbol(self) -> Option<u8> {
        self.text.chars().next().and_then(symbol)
    }

    /// Whether a word has nothing but symbols.
    fn is_symbols(&self) -> bool {
        self.text.chars().all(|letter| symbol(letter).is_some())
    }
}

/// Every character that is no separator.
pub fn cells(content: &str) -> impl Iterator<Item = Cell<'_>> + Clone {
    let mut gap = Gap::default();
    content.char_indices().filter_map(move |(at, letter)| {
        if gap.widen(letter) {
            return None;
        }
        let text = &content[at..at + letter.len_utf8()];
        Some(Cell {
            text,
            gap: std::mem::take(&mut gap),
        })
    })
}

/// The gap before each cell.
pub fn gaps(content: &str) -> impl Iterator<Item = Gap> {
    cells(content).map(|cell| cell.gap)
}

/// The words of a line; with `spaced`, a word may have spaces inside.
pub fn words(content: &str, spaced: bool) -> impl Iterator<Item = Cell<'_>> {
    let mut cells = cells(content).peekable();

    std::iter::from_fn(move || {
        let first = cells.next()?;
        let joins = |cell: &Cell<'_>| !cell.gap.is_open() || spaced && !cell.gap.is_marked();
        let last = std::iter::from_fn(|| cells.next_if(joins))
            .last()
            .unwrap_or(first);
        let text = &content
            [offset_in(content, first.text)..offset_in(content, last.text) + last.text.len()];
        Some(Cell { text, ..first })
    })
}

pub fn has_only_symbols(text: &str) -> bool {
    cells(text).all(|cell| cell.symbol().is_some())
}

/// Whether the line has only symbols and separators, and is more than dashes.
pub fn is_row(content: &str) -> bool {
    has_only_symbols(content) && !is_rule(content)
}

/// Whether the line could be drawn to part a table, such as `|---|:-:|` or `===+==`.
pub fn is_rule(content: &str) -> bool {
    let draws = |letter| {
        matches!(letter, '=' | '+' | ':' | '_' | '\u{2500}'..='\u{257f}')
            || (symbol(letter) == Some(b'-') && !letter.is_alphabetic())
    };
    let is_drawn_with = |draws: &dyn Fn(char) -> bool| {
        content
            .chars()
            .all(|letter| draws(letter) || is_separator(letter))
    };
    // Among dashes, a tilde is an output.
    is_drawn_with(&draws) || is_drawn_with(&|letter| matches!(letter, '~' | '+'))
}

/// Parts a line into its first words, which are bits and dashes, and a remark after them.
pub fn before_remark(content: &str) -> (&str, &str) {
    let is_prose = |word: &Cell<'_>| {
        let after_dashes = word.text.trim_start_matches('-');
        !word
            .text
            .starts_with(|first: char| first.is_ascii_digit() || first == '-')
            || after_dashes == ">"
            || after_dashes
                .chars()
                .take_while(|letter| letter.is_lowercase())
                .count()
                > 2
    };
    let start = words(content, false)
        .find(|word| !word.is_symbols())
        .filter(is_prose)
        .map(|word| offset_in(content, word.text));
    match start.map(|start| content.split_at(start)) {
        Some((row, remark)) if row.contains(['0', '1']) && !row.contains(['2', '3', '4']) => {
            (row, remark)
        }
        _ => (content, &content[content.len()..]),
    }
}

/// [`before_remark`], where dashes past the first `width` cells lead into the remark.
pub fn cut_at_remark(content: &str, width: usize) -> (&str, &str) {
    let (row, remark) = before_remark(content);
    let mut extra = cells(row).skip(width).peekable();
    match extra.peek().copied() {
        Some(first)
            if !remark.is_empty()
                && first.gap.spaces > 0
                && extra.all(|cell| cell.symbol() == Some(b'-')) =>
        {
            content.split_at(offset_in(content, first.text))
        }
        _ => (row, remark),
    }
}

/// The fewest cells that a row may have, if all dashes before its remark lead into that.
pub fn least_width(content: &str) -> usize {
    let (row, remark) = before_remark(content);
    let (mut count, mut least) = (0, None);
    for cell in cells(row) {
        least = match cell.symbol() {
            Some(b'-') => least.or((cell.gap.spaces > 0 && cell.gap.bars == 0).then_some(count)),
            _ => None,
        };
        count += 1;
    }
    least.filter(|_| !remark.is_empty()).unwrap_or(count)
}

/// Whether a line with foreign characters is a row with a slip in it rather than prose.
pub fn resembles_row(content: &str, width: usize) -> bool {
    let (mut all, mut symbols, mut bits) = (0, 0, 0);
    for cell in cells(content) {
        all += 1;
        symbols += usize::from(cell.symbol().is_some());
        bits += usize::from(matches!(cell.text, "0" | "1" | "-"));
    }
    // A spreadsheet leaves a long word such as `n/a` in one cell among valid ones.
    let valid = || words(content, false).filter(Cell::is_symbols);
    let starts_valid = words(content, false)
        .next()
        .is_some_and(|word| word.is_symbols());
    let has_one_bad_cell = valid().count() + 1 == words(content, false).count()
        && (starts_valid || valid().count() > 1)
        && 2 * valid().map(|word| word.text.len()).sum::<usize>() >= width;
    let (row, remark) = before_remark(content);
    let starts_as_row = !remark.is_empty() && 2 * cells(row).count() >= width.max(3);
    starts_as_row
        || (bits > 0 && all == width)
        || (2 * symbols > all && 2 * all > width)
        || has_one_bad_cell
}

/// The digit that a letter is often typed for.
fn meant_digit(text: &str) -> Option<&'static str> {
    match text {
        "O" | "o" => Some("0"),
        "l" | "I" => Some("1"),
        _ => None,
    }
}

/// Offers, for the last remark, the digit that `cell` was likely meant to be.
pub fn offer_digit(line: Line<'_>, cell: Cell<'_>, remarks: &mut Remarks) {
    if let Some(digit) = meant_digit(cell.text) {
        let edit = Edit::replace(line.span(cell.text), digit);
        remarks.offer(format_args!("Write {digit}"), [edit]);
    }
}

/// Names a character that has no place in a row.
pub fn describe(text: &str) -> String {
    if let Some(digit) = meant_digit(text) {
        return format!("the letter {text} (is the digit {digit} meant?)");
    }
    match text {
        _ if text.chars().all(|digit| digit.is_ascii_digit()) => {
            format!("the number {text}; write it in binary, one column a bit")
        }
        "…" => "an ellipsis".into(),
        _ if text.chars().all(char::is_alphabetic) => format!("the letter {text}"),
        _ => format!("{text:?}"),
    }
}
