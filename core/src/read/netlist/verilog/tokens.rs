//! Verilog's words and signs, without comments, attributes and compiler directives.

use super::Word;
use crate::read::{Line, Remarks, is_blank, lines, over_limit};
use crate::{Error, Result, limits};

/// A sign comes before any that it starts with.
const SIGNS: [&str; 19] = [
    "<<<", ">>>", "===", "!==", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "~&", "~|", "~^",
    "^~", "**", "+:", "-:",
];
/// Directives that change nothing in one combinational module.
const PASSED_OVER: [&str; 6] = [
    "`timescale",
    "`default_nettype",
    "`celldefine",
    "`endcelldefine",
    "`resetall",
    "```",
];

fn length(text: &str) -> usize {
    let run = |from: usize, goes_on: fn(char) -> bool| {
        text[from..]
            .find(|letter| !goes_on(letter))
            .map_or(text.len(), |at| from + at)
    };
    let in_word = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '$');
    match text.chars().next() {
        Some('\\') => run(1, |letter| !is_blank(letter)),
        Some('\'' | '`') => run(1, in_word),
        Some(first) if in_word(first) => run(0, in_word),
        _ => SIGNS
            .iter()
            .find(|sign| text.starts_with(**sign))
            .map_or(text.ceil_char_boundary(1), |sign| sign.len()),
    }
}

pub fn tokens<'a>(text: &'a str, remarks: &mut Remarks) -> Result<Vec<Word<'a>>> {
    let mut tokens = Vec::new();
    // The start of an open comment or attribute, and the mark that ends it.
    let mut open: Option<(Word<'a>, &str)> = None;
    for line in lines(text) {
        let mut rest = line.text;
        loop {
            if let Some((_, end)) = open {
                let Some((_, after)) = rest.split_once(end) else {
                    break;
                };
                (rest, open) = (after, None);
            }
            rest = rest.trim_start_matches(is_blank);
            if rest.is_empty()
                || rest.starts_with("//")
                || PASSED_OVER.iter().any(|start| rest.starts_with(start))
            {
                break;
            }
            let end = [("/*", "*/"), ("(*", "*)")]
                .into_iter()
                .find(|(start, _)| rest.starts_with(start) && !rest.starts_with("(*)"));
            let (text, after) = rest.split_at(if end.is_some() { 2 } else { length(rest) });
            match end {
                Some((_, end)) => open = Some((Word { line, text }, end)),
                None if tokens.len() == limits::TOKENS => {
                    return Err(over_limit(
                        line,
                        limits::TOKENS,
                        "words and signs of Verilog",
                    ));
                }
                None => tokens.push(Word { line, text }),
            }
            rest = after;
        }
    }
    match open {
        Some((start, end)) => Err(start.refuse(remarks, format!("this is never closed by {end}"))),
        None => Ok(tokens),
    }
}

/// The name that a token spells, if it is one.
pub fn name(word: Word<'_>) -> Option<&str> {
    match word.text.strip_prefix('\\') {
        Some(escaped) => Some(escaped).filter(|escaped| !escaped.is_empty()),
        None => Some(word.text)
            .filter(|text| text.starts_with(|first: char| first.is_alphabetic() || first == '_')),
    }
}

/// A place among the tokens.
#[derive(Clone, Copy)]
pub struct Cursor<'a, 't> {
    rest: &'t [Word<'a>],
    /// The token that was taken last.
    pub last: Word<'a>,
}

impl<'a, 't> Cursor<'a, 't> {
    pub fn new(tokens: &'t [Word<'a>]) -> Self {
        Self {
            rest: tokens,
            last: Word::whole(Line::default()),
        }
    }

    /// The text of the next token; empty at the end.
    pub fn peek(&self) -> &'a str {
        self.rest.first().map_or("", |word| word.text)
    }

    /// The next token; at the end, an empty one after the last.
    pub fn next(&mut self) -> Word<'a> {
        let end = Word {
            text: &self.last.text[self.last.text.len()..],
            ..self.last
        };
        self.last = self.rest.split_off_first().copied().unwrap_or(end);
        self.last
    }

    /// Takes the next token if it is `text`.
    pub fn take(&mut self, text: &str) -> bool {
        let is_next = self.peek() == text;
        if is_next {
            self.next();
        }
        is_next
    }

    pub fn expect(&mut self, text: &str, remarks: &mut Remarks) -> Result<()> {
        let before = self.last;
        if self.next().text == text {
            return Ok(());
        }
        if text == ";" && (self.last.line.number > before.line.number || self.last.text.is_empty())
        {
            remarks.error(before.line, before.text, "a ; is missing after this");
            remarks.offer(
                "Add ;",
                [crate::read::Edit::after(before.line, before.text, ";")],
            );
            return remarks.check();
        }
        Err(self.unexpected(text, remarks))
    }

    pub fn name(&mut self, remarks: &mut Remarks) -> Result<(&'a str, Word<'a>)> {
        let word = self.next();
        name(word)
            .map(|name| (name, word))
            .ok_or_else(|| self.unexpected("a name", remarks))
    }

    /// The error that the last token is not `wanted`.
    pub fn unexpected(&self, wanted: &str, remarks: &mut Remarks) -> Error {
        let found = if self.last.text.is_empty() {
            "the end of the text"
        } else {
            self.last.text
        };
        self.last
            .refuse(remarks, format!("{wanted} is expected, not {found}"))
    }
}
