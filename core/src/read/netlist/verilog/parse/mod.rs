//! From Verilog's text to its [`tree`]. Nothing here knows what a name stands for.

mod declarations;
pub mod expression;
pub mod items;
mod literal;
mod macros;
pub mod modules;
mod statements;
pub mod tokens;
pub mod tree;

use crate::read::{Edit, Line, Remarks, Span, check_limit};
use crate::{Error, Result, limits};
use tree::Token;

/// What is not read here, but by Yosys.
const FOR_YOSYS: [&str; 6] = ["struct", "union", "wand", "wor", "$readmemb", "$readmemh"];
const YOSYS: &str =
    "yosys -p 'read_verilog -sv in.v; synth -flatten -auto-top; write_blif out.blif'";

/// The tokens of a text after its directives, and an empty one for its end.
pub fn words<'a>(text: &'a str, remarks: &mut Remarks) -> Result<Vec<Span<'a>>> {
    let mut words = macros::expand(tokens::tokens(text, remarks)?, remarks)?;
    let last = words.last().copied().unwrap_or(Line::default().into());
    words.push(last.end());
    Ok(words)
}

struct Parser<'a, 'r> {
    /// The last one is never passed.
    words: &'a [Span<'a>],
    at: usize,
    depth: usize,
    /// Whether this is inside a procedure, and not among a module's items.
    is_procedure: bool,
    /// Whether this is inside an `automatic` function or task.
    is_automatic: bool,
    /// Whether a delay or an event was passed over.
    has_waited: bool,
    remarks: &'r mut Remarks,
}

impl<'a, 'r> Parser<'a, 'r> {
    fn new(words: &'a [Span<'a>], remarks: &'r mut Remarks) -> Self {
        Self {
            words,
            at: 0,
            depth: 0,
            is_procedure: false,
            is_automatic: false,
            has_waited: false,
            remarks,
        }
    }

    fn is_at_end(&self) -> bool {
        self.at + 1 >= self.words.len()
    }

    fn ahead(&self, count: usize) -> Token<'a> {
        &self.words[(self.at + count).min(self.words.len() - 1)]
    }

    fn peek(&self) -> &'a str {
        self.ahead(0).text
    }

    fn advance(&mut self, count: usize) {
        self.at = (self.at + count).min(self.words.len() - 1);
    }

    fn next(&mut self) -> Token<'a> {
        let word = self.ahead(0);
        self.advance(1);
        word
    }

    /// Takes the next token if it is `text`.
    fn take(&mut self, text: &str) -> bool {
        let is_next = !self.is_at_end() && self.peek() == text;
        self.at += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.take(text) {
            return Ok(());
        }
        let before = self.words[self.at.saturating_sub(1)];
        if text == ";" && (self.ahead(0).line.number > before.line.number || self.is_at_end()) {
            self.remarks.error(before, "a ; is missing after this");
            self.remarks.offer("Add ;", [Edit::after(before, ";")]);
            return self.remarks.check();
        }
        Err(self.unexpected(text))
    }

    /// One or more of what `item` reads, parted by commas.
    fn comma_list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.take(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn is_name(&self, ahead: usize) -> bool {
        tokens::name(self.ahead(ahead)).is_some() && self.at + ahead + 1 < self.words.len()
    }

    fn name(&mut self) -> Result<Token<'a>> {
        match self.is_name(0) {
            true => Ok(self.next()),
            false => Err(self.unexpected("a name")),
        }
    }

    /// The error that the next token is not `wanted`.
    fn unexpected(&mut self, wanted: &str) -> Error {
        let word = self.ahead(0);
        let message = match word.text {
            "" => format!("{wanted} is expected, not the end of the text"),
            name if name.starts_with('`') => {
                format!("the macro {name} is not defined; put its `define above")
            }
            found => format!("{wanted} is expected, not {found}"),
        };
        self.remarks.fatal(word, message)
    }

    fn unread(&mut self, what: &str) -> Error {
        let message = match FOR_YOSYS.contains(&what) {
            true => format!("{what} is not read; Yosys turns it into gates: {YOSYS}"),
            false => format!("{what} is not read; write the logic with assign, if, case and for"),
        };
        self.remarks.fatal(self.ahead(0), message)
    }

    /// How far ahead the token after the brackets is that open `from` tokens ahead.
    fn past_brackets(&self, from: usize) -> usize {
        let (mut ahead, mut open) = (from, 0usize);
        loop {
            match self.ahead(ahead).text {
                "(" | "[" => open += 1,
                ")" | "]" => open = open.saturating_sub(1),
                _ => {}
            }
            ahead += 1;
            if open == 0 || self.at + ahead >= self.words.len() {
                return ahead;
            }
        }
    }

    /// Passes over one token, or over brackets with all that is in them.
    fn skip(&mut self) {
        self.advance(self.past_brackets(0));
    }

    fn skip_past(&mut self, end: &str) -> Result<()> {
        while !self.is_at_end() && self.peek() != end {
            self.next();
        }
        self.expect(end)
    }

    fn skip_delay(&mut self) {
        if self.take("#") {
            self.has_waited = true;
            self.take(".");
            self.skip();
            if self.take(".") {
                self.next();
            }
        }
    }

    /// The name after `begin :` or `end :`.
    fn label(&mut self) -> Result<Option<Token<'a>>> {
        self.take(":").then(|| self.name()).transpose()
    }

    /// Counts one more level of blocks; the caller takes it off again.
    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        check_depth(self.depth, self.ahead(0))
    }
}

pub fn check_width(width: usize, place: Token<'_>) -> Result<()> {
    check_limit(place.line, width, limits::BUS_BITS, "bits in an expression")
}

pub fn check_depth(depth: usize, place: Token<'_>) -> Result<()> {
    let what = "levels of blocks, instances and calls; a module or a function may use itself";
    check_limit(place.line, depth, limits::DEPTH, what)
}
