//! Numbered lines, however they end, the spans in them, and what counts as blank or as a comment.

/// These start no comment, or a row that holds one would vanish.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];

/// A line of the source, without its end.
#[derive(Clone, Copy, Debug, Default)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
}

/// A piece of the source, which is the place of a remark or of an edit.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub line: Line<'a>,
    /// A slice of the line.
    pub text: &'a str,
}

/// As a place, a line is its content.
impl<'a> From<Line<'a>> for Span<'a> {
    fn from(line: Line<'a>) -> Self {
        line.span(line.content())
    }
}

impl<'a> From<&Span<'a>> for Span<'a> {
    fn from(span: &Self) -> Self {
        *span
    }
}

impl<'a> Span<'a> {
    /// Its line from here on.
    pub fn onwards(self) -> &'a str {
        &self.line.text[self.line.offset(self.text)..]
    }

    /// The empty span just after this one.
    pub fn end(self) -> Self {
        self.line.span(&self.text[self.text.len()..])
    }
}

/// Where `part`, a slice of `whole`, starts in it, in bytes.
pub fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// The start of a text, for a message that quotes it.
pub fn shortened(text: &str) -> String {
    const MOST_QUOTED: usize = 50;
    match text.char_indices().nth(MOST_QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.trim_end().into(),
    }
}

/// Whether `second` follows `first` with no blank between.
pub fn touch(first: &str, second: &str) -> bool {
    first.as_bytes().as_ptr_range().end == second.as_ptr()
}

/// The words between blanks.
pub fn split_words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

/// White space, and the invisible marks that editors leave behind.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace()
        || matches!(
            letter,
            '\0' | '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}'
        )
}

fn names_separator(text: &str) -> bool {
    let sign = text.trim_start_matches('"').strip_prefix("sep=");
    sign.is_some_and(|sign| sign.bytes().all(|byte| b",;|\t \"".contains(&byte)))
}

impl<'a> Line<'a> {
    /// The line without its comment and outer blanks. A code fence has no content, and nor has
    /// a first line that tells a spreadsheet the separator.
    pub fn content(self) -> &'a str {
        let text = self.text.trim_start_matches(is_blank);
        if text.starts_with("```") || self.number == 1 && names_separator(text) {
            return &text[..0];
        }
        let bytes = text.as_bytes();
        let mut marks = memchr::memchr2_iter(b'#', b'/', bytes);
        let comment = marks.find(|&at| match bytes[at] {
            b'#' => !SPREADSHEET_ERRORS
                .iter()
                .any(|error| text[at..].starts_with(error)),
            _ => bytes.get(at + 1) == Some(&b'/'),
        });
        text[..comment.unwrap_or(text.len())].trim_end_matches(is_blank)
    }

    /// `text` is a slice of this line.
    pub fn span(self, text: &'a str) -> Span<'a> {
        Span { line: self, text }
    }

    pub fn has_content(self) -> bool {
        !self.content().is_empty()
    }

    /// The comment after the content, with its mark.
    pub fn comment(self) -> &'a str {
        let content = self.content();
        self.text[self.offset(content) + content.len()..].trim_matches(is_blank)
    }

    /// The column of `part`, a slice of this line, in characters from 1.
    pub fn column(self, part: &str) -> usize {
        self.text[..self.offset(part)].chars().count() + 1
    }

    /// Where `part`, a slice of this line, starts in it, in bytes.
    pub fn offset(self, part: &str) -> usize {
        offset_in(self.text, part)
    }
}

/// The lines of a text, which end in LF, CR LF or CR.
#[derive(Clone)]
pub struct Lines<'a> {
    rest: &'a str,
    number: usize,
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let (rest, number) = (self.rest, self.number + 1);
        if rest.is_empty() {
            return None;
        }
        let end = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        let (text, after) = rest.split_at(end);
        let ending = if after.starts_with("\r\n") {
            2
        } else {
            after.len().min(1)
        };
        (self.rest, self.number) = (&after[ending..], number);
        Some(Line { number, text })
    }
}

pub fn lines(text: &str) -> Lines<'_> {
    Lines {
        rest: text,
        number: 0,
    }
}

/// The lines that have content.
pub fn content_lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    lines(text).filter(|line| line.has_content())
}

/// The first line that has content.
pub fn first_line(text: &str) -> Line<'_> {
    content_lines(text).next().unwrap_or_default()
}

/// The line of this number, from 1.
pub fn line_at(text: &str, number: usize) -> Line<'_> {
    lines(text).nth(number - 1).unwrap_or_default()
}
