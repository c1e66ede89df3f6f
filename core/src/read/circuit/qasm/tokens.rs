//! Cuts OpenQASM into words, numbers, strings and signs, one at a time, and sets its comments aside.

use super::{Fault, Outcome, wrong};
use crate::read::{Line, Lines, Span, is_blank, lines};

/// With a `#` in front, these would have a preprocessor add or remove statements.
const DIRECTIVES: [&str; 7] = [
    "include", "define", "if", "ifdef", "ifndef", "else", "endif",
];
/// Amazon Braket writes some gates as pragmas, with these words.
const ACTING_PRAGMAS: [&str; 2] = ["unitary", "noise"];

/// Word processors turn straight quotes into curly ones.
pub const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];

pub struct Tokens<'a> {
    lines: Lines<'a>,
    /// The part of the current line after `next`.
    rest: Span<'a>,
    /// It is empty at the end of the text.
    next: Span<'a>,
    /// How many were taken.
    pub count: usize,
    /// What follows `//`, for the comments that may say something about qubits.
    pub comments: Vec<Span<'a>>,
    /// The first `#` comment that looks as if it held a statement.
    pub doubtful_comment: Option<Span<'a>>,
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || "_$".contains(letter)
}

pub fn is_name(token: &str) -> bool {
    token.starts_with(|first: char| is_in_word(first) && !first.is_numeric())
}

fn length_while(text: &str, is_in: fn(char) -> bool) -> usize {
    text.find(|letter| !is_in(letter)).unwrap_or(text.len())
}

/// The length of a number such as `12`, `.5` or `1.5e-3`.
fn number_length(text: &str) -> usize {
    let mantissa = length_while(text, |letter| letter.is_ascii_digit() || letter == '.');
    let exponent = text[mantissa..]
        .strip_prefix(['e', 'E'])
        .unwrap_or_default();
    let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    match length_while(digits, |letter| letter.is_ascii_digit()) {
        0 => mantissa,
        length => text.len() - digits.len() + length,
    }
}

/// A line without the fence of a Markdown code block and the language named after it.
fn unfenced(line: Line<'_>) -> Span<'_> {
    let text = line.text.trim_start();
    line.span(match text.starts_with("```") {
        true if text.contains(';') => text.trim_start_matches('`'),
        true => &text[..0],
        false => text,
    })
}

impl<'a> Tokens<'a> {
    pub fn of(text: &'a str) -> Outcome<'a, Self> {
        let start = Line {
            number: 1,
            text: &text[..0],
        }
        .span(&text[..0]);
        let mut tokens = Self {
            lines: lines(text),
            rest: start,
            next: start,
            count: 0,
            comments: Vec::new(),
            doubtful_comment: None,
        };
        tokens.take().map(|_| tokens)
    }

    pub fn peek(&self) -> Span<'a> {
        self.next
    }

    pub fn take(&mut self) -> Outcome<'a, Span<'a>> {
        let following = self.scan()?.unwrap_or(self.next.end());
        self.count += 1;
        Ok(std::mem::replace(&mut self.next, following))
    }

    fn cut(&mut self, length: usize) -> Span<'a> {
        let (piece, rest) = self.rest.text.split_at(length);
        self.rest.text = rest;
        self.rest.line.span(piece)
    }

    fn scan(&mut self) -> Outcome<'a, Option<Span<'a>>> {
        loop {
            self.cut(length_while(self.rest.text, is_blank));
            let rest = self.rest.text;
            let length = match rest.as_bytes() {
                [] => {
                    let Some(line) = self.lines.next() else {
                        return Ok(None);
                    };
                    self.rest = unfenced(line);
                    continue;
                }
                [b'/', b'*', ..] => {
                    self.pass_block_comment()?;
                    continue;
                }
                [b'/', b'/', ..] => {
                    self.cut(2);
                    let comment = self.cut(rest.len() - 2);
                    if comment
                        .text
                        .contains(|it: char| it == ':' || it.is_ascii_digit())
                    {
                        self.comments.push(comment);
                    }
                    continue;
                }
                [b'#', ..] => {
                    self.pass_hash_line()?;
                    continue;
                }
                _ if let Some(inside) = rest.strip_prefix(QUOTES) => {
                    match inside.split_once(QUOTES) {
                        Some((_, after)) => rest.len() - after.len(),
                        None => return Err(wrong(rest, "this string has no closing quote")),
                    }
                }
                [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number_length(rest),
                [b'-', b'>', ..] | [b'*', b'*', ..] => 2,
                _ => length_while(rest, is_in_word).max(rest.ceil_char_boundary(1)),
            };
            return Ok(Some(self.cut(length)));
        }
    }

    fn pass_block_comment(&mut self) -> Outcome<'a, ()> {
        let opening = self.cut(2).text;
        loop {
            if let Some(end) = self.rest.text.find("*/") {
                self.cut(end + 2);
                return Ok(());
            }
            let line = self
                .lines
                .next()
                .ok_or_else(|| wrong(opening, "this comment has no closing */"))?;
            self.rest = line.span(line.text);
        }
    }

    /// OpenQASM has `#` only in `#pragma`, but people start comments with it.
    fn pass_hash_line(&mut self) -> Outcome<'a, ()> {
        let whole = self.cut(self.rest.text.len());
        let after = &whole.text[1..];
        let word = &after[..length_while(after, is_in_word)];
        let acts = word == "pragma" && ACTING_PRAGMAS.iter().any(|it| after.contains(it));
        if acts || DIRECTIVES.contains(&word) {
            let why = format!("this #{word} is not read, and it may change what the circuit does");
            return Err(wrong(whole.text, why));
        }
        if after.contains(';') {
            self.doubtful_comment.get_or_insert(whole);
        }
        Ok(())
    }

    pub fn take_if(&mut self, wanted: &str) -> Outcome<'a, bool> {
        match self.next.text == wanted {
            true => self.take().map(|_| true),
            false => Ok(false),
        }
    }

    pub fn unexpected(&self, wanted: &str) -> Fault<'a> {
        let found = match self.next.text {
            "" => "the end",
            text => text,
        };
        wrong(
            self.next.text,
            format!("expected {wanted}, but found {found}"),
        )
    }

    pub fn expect(&mut self, wanted: &str) -> Outcome<'a, ()> {
        match self.take_if(wanted)? {
            true => Ok(()),
            false => Err(self.unexpected(wanted)),
        }
    }

    pub fn name(&mut self) -> Outcome<'a, Span<'a>> {
        match is_name(self.next.text) {
            true => self.take(),
            false => Err(self.unexpected("a name")),
        }
    }
}
