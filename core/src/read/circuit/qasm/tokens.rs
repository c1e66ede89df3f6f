//! The words and signs of OpenQASM, and its whole numbers.

use crate::read::{Line, Remarks, Span, check_limit, is_blank, lines};
use crate::{Error, Result, limits};

pub struct Tokens<'a> {
    all: Vec<Span<'a>>,
    /// The place of the next one.
    pub at: usize,
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || "_$".contains(letter)
}

impl<'a> Tokens<'a> {
    pub fn of(text: &'a str) -> Result<Self> {
        let (mut all, mut in_comment) = (Vec::new(), false);
        for line in lines(text).filter(|line| !line.text.trim_start().starts_with("```")) {
            let mut rest = line.text;
            while let Some(first) = rest.chars().next() {
                let length = match first {
                    _ if in_comment => {
                        let end = rest.find("*/");
                        in_comment = end.is_none();
                        end.map_or(rest.len(), |end| end + 2)
                    }
                    '/' if rest.starts_with("/*") => {
                        in_comment = true;
                        2
                    }
                    '/' if rest.starts_with("//") => rest.len(),
                    '#' => rest.len(),
                    _ if is_blank(first) => first.len_utf8(),
                    _ => {
                        let word = rest
                            .find(|letter| !is_in_word(letter))
                            .unwrap_or(rest.len());
                        let length = word.max(first.len_utf8());
                        all.push(line.span(&rest[..length]));
                        length
                    }
                };
                rest = &rest[length..];
            }
            check_limit(line, all.len(), limits::CIRCUIT_OPERANDS, "words and signs")?;
        }
        Ok(Self { all, at: 0 })
    }

    /// The next one, which is empty at the end of the text.
    pub fn peek(&self) -> Span<'a> {
        let end = || {
            self.all
                .last()
                .map_or(Line::default().into(), |last| last.end())
        };
        self.all.get(self.at).copied().unwrap_or_else(end)
    }

    pub fn take(&mut self) -> Span<'a> {
        let word = self.peek();
        self.at += 1;
        word
    }

    pub fn take_if(&mut self, wanted: &str) -> bool {
        let is_next = self.peek().text == wanted;
        self.at += usize::from(is_next);
        is_next
    }

    pub fn unexpected(&self, wanted: &str, remarks: &mut Remarks) -> Error {
        let found = self.peek();
        let instead = match found.text {
            "" => "the end",
            text => text,
        };
        remarks.fatal(found, format!("expected {wanted}, but found {instead}"))
    }

    pub fn expect(&mut self, wanted: &str, remarks: &mut Remarks) -> Result<()> {
        match self.take_if(wanted) {
            true => Ok(()),
            false => Err(self.unexpected(wanted, remarks)),
        }
    }

    pub fn name(&mut self, remarks: &mut Remarks) -> Result<Span<'a>> {
        match self
            .peek()
            .text
            .starts_with(|first: char| is_in_word(first) && !first.is_numeric())
        {
            true => Ok(self.take()),
            false => Err(self.unexpected("a name", remarks)),
        }
    }

    /// Passes over everything up to and including `end`, with all brackets in between.
    pub fn skip_past(&mut self, end: &str, remarks: &mut Remarks) -> Result<()> {
        let mut depth = 0usize;
        while depth > 0 || !self.take_if(end) {
            match self.take().text {
                "" => return Err(self.unexpected(end, remarks)),
                "(" | "{" => depth += 1,
                ")" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        Ok(())
    }

    /// A sum of products of digits and of names, whose values `known` gives.
    pub fn number(&mut self, known: &[(&str, i64)], remarks: &mut Remarks) -> Result<i64> {
        let (mut sum, mut product) = (0i64, 1i64);
        loop {
            if self.take_if("-") {
                product = product.saturating_neg();
            }
            let word = self.peek().text;
            let named = known.iter().rfind(|(name, _)| *name == word);
            let Some(factor) = word.parse().ok().or(named.map(|&(_, value)| value)) else {
                return Err(self.unexpected("a whole number", remarks));
            };
            self.at += 1;
            product = product.saturating_mul(factor);
            if !self.take_if("*") {
                sum = sum.saturating_add(std::mem::replace(&mut product, 1));
                if !self.take_if("+") && self.peek().text != "-" {
                    return Ok(sum);
                }
            }
        }
    }
}
