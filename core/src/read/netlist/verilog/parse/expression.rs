//! Parses an expression by the shunting yard.

use super::Parser;
use super::tree::{Bounds, Expression, Kind, Node, Step, Token};
use crate::read::check_limit;
use crate::{Result, limits};

enum Waiting<'a> {
    Unary(Token<'a>),
    Binary(Token<'a>),
    Bracket,
    /// After `?`, and after the `:` that belongs to it.
    Then(Token<'a>),
    Else(Token<'a>),
    /// After `{`, with the number of parts so far.
    Concat(Token<'a>, usize),
    /// After the `{n` of `{n{…}}`.
    Repeat(Token<'a>),
    /// After `name(`, with the number of arguments so far, and whether a package's name stood before.
    Call(Token<'a>, usize, bool),
    /// After `[`, with the steps so far and this one.
    Select(Token<'a>, Vec<Step<'a>>, Step<'a>),
}

/// Where an expression stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    Value,
    /// Before `=` or `<=`, so that it ends at an operator.
    Target,
    /// Before the `:` of a case, where `?` is a digit.
    Label,
}

fn precedence(sign: &str) -> Option<u8> {
    Some(match sign {
        "||" => 1,
        "&&" => 2,
        "|" | "~|" => 3,
        "^" | "~^" | "^~" => 4,
        "&" | "~&" => 5,
        "==" | "!=" | "===" | "!==" => 6,
        "<" | "<=" | ">" | ">=" => 7,
        "<<" | ">>" | "<<<" | ">>>" => 8,
        "+" | "-" => 9,
        "*" | "/" | "%" => 10,
        "**" => 11,
        _ => return None,
    })
}

/// Whether the result has one bit, whatever the operands' widths.
pub fn gives_one_bit(sign: &str) -> bool {
    matches!(precedence(sign), Some(1 | 2 | 6 | 7))
}

/// Whether the right operand keeps its own width.
pub fn is_shift(sign: &str) -> bool {
    matches!(sign, "<<" | ">>" | "<<<" | ">>>" | "**")
}

/// Whether it can stand before `=`, as in `+=`.
pub(super) fn is_compound(sign: &str) -> bool {
    precedence(sign).is_some() && !gives_one_bit(sign)
}

#[derive(Default)]
struct Stacks<'a> {
    nodes: Expression<'a>,
    waiting: Vec<Waiting<'a>>,
    is_label: bool,
}

impl<'a> Stacks<'a> {
    fn add(&mut self, kind: Kind<'a>, word: Token<'a>, operands: usize) {
        self.nodes.push(Node::new(kind, word, operands));
    }

    /// Applies the waiting operators of at least this precedence; `? :` has 0.
    fn reduce(&mut self, least: u8) {
        loop {
            match self.waiting.last() {
                Some(&Waiting::Unary(sign)) => self.add(Kind::Unary, sign, 1),
                Some(&Waiting::Binary(sign)) if precedence(sign.text) >= Some(least) => {
                    self.add(Kind::Binary, sign, 2);
                }
                Some(&Waiting::Else(sign)) if least == 0 => self.add(Kind::Conditional, sign, 3),
                _ => return,
            }
            self.waiting.pop();
        }
    }
}

impl<'a> Parser<'a, '_> {
    pub(super) fn value(&mut self) -> Result<Expression<'a>> {
        self.expression(Usage::Value)
    }

    pub(super) fn in_brackets(&mut self) -> Result<Expression<'a>> {
        self.expect("(")?;
        let value = self.value()?;
        self.expect(")")?;
        Ok(value)
    }

    pub(super) fn expression(&mut self, usage: Usage) -> Result<Expression<'a>> {
        let mut stacks = Stacks {
            is_label: usage == Usage::Label,
            ..Stacks::default()
        };
        let mut needs_operand = true;
        loop {
            let what = "levels of nesting in an expression";
            check_limit(
                self.ahead(0).line,
                stacks.waiting.len(),
                limits::NESTING,
                what,
            )?;
            if needs_operand {
                let open = self.operand(&mut stacks)?;
                needs_operand = open.is_some();
                stacks.waiting.extend(open);
                continue;
            }
            let sign = self.peek();
            if sign == "inside" {
                self.inside(&mut stacks)?;
                continue;
            }
            // What is no operator applies all that wait, but `?` leaves an earlier `? :` open.
            let rank = precedence(sign).or((sign == "?").then_some(1));
            let rank = rank.filter(|_| !self.is_at_end());
            stacks.reduce(rank.unwrap_or(0));
            let open = if rank.is_some() && (usage != Usage::Target || !stacks.waiting.is_empty()) {
                Some(match sign {
                    "?" => Waiting::Then(self.next()),
                    _ => Waiting::Binary(self.next()),
                })
            } else if let Some(open) = stacks.waiting.pop() {
                self.continue_in_brackets(open, &mut stacks)?
            } else {
                stacks.nodes.shrink_to_fit();
                return Ok(stacks.nodes);
            };
            needs_operand = open.is_some();
            stacks.waiting.extend(open);
        }
    }

    /// `inside {…}`, which binds as `<` does.
    fn inside(&mut self, stacks: &mut Stacks<'a>) -> Result<()> {
        stacks.reduce(precedence("<").unwrap_or_default());
        self.descend()?;
        let (word, mut are_ranges, mut operands) = (self.next(), Vec::new(), 1);
        self.expect("{")?;
        for (low, high) in self.labels(true)? {
            are_ranges.push(high.is_some());
            operands += 1 + usize::from(high.is_some());
            stacks
                .nodes
                .extend(low.into_iter().chain(high.into_iter().flatten()));
        }
        stacks.add(Kind::Inside(are_ranges), word, operands);
        self.depth -= 1;
        self.expect("}")
    }

    /// Values parted by commas, in which `?` is a digit. In a set, one may be a range `[low:high]`.
    pub(super) fn labels(&mut self, is_set: bool) -> Result<Vec<Bounds<'a>>> {
        self.comma_list(|parser| {
            if !is_set || !parser.take("[") {
                return Ok((parser.expression(Usage::Label)?, None));
            }
            let low = parser.value()?;
            parser.expect(":")?;
            let high = parser.value()?;
            parser.expect("]")?;
            Ok((low, Some(high)))
        })
    }

    /// Takes the sign that follows an operand inside brackets of any kind, and gives what is open then.
    fn continue_in_brackets(
        &mut self,
        open: Waiting<'a>,
        stacks: &mut Stacks<'a>,
    ) -> Result<Option<Waiting<'a>>> {
        let sign = self.ahead(0);
        let mut close = |kind, word, operands| {
            stacks.add(kind, word, operands);
            None
        };
        let open = match (open, sign.text) {
            (Waiting::Bracket, ")") => None,
            (Waiting::Then(question), ":") => Some(Waiting::Else(question)),
            (Waiting::Concat(brace, parts), ",") => Some(Waiting::Concat(brace, parts + 1)),
            (Waiting::Concat(brace, parts), "}") => close(Kind::Concat, brace, parts + 1),
            (Waiting::Repeat(brace), "}") => close(Kind::Repeat, brace, 2),
            (Waiting::Call(name, count, is_global), ",") => {
                Some(Waiting::Call(name, count + 1, is_global))
            }
            (Waiting::Call(name, count, is_global), ")") => {
                close(Kind::Call { is_global }, name, count + 1)
            }
            (Waiting::Concat(brace, 0), "{") => {
                stacks.waiting.push(Waiting::Repeat(brace));
                Some(Waiting::Concat(sign, 0))
            }
            (Waiting::Select(name, steps, Step::Index), ":" | "+:" | "-:") => {
                Some(Waiting::Select(name, steps, Step::Part(sign)))
            }
            (Waiting::Select(name, mut steps, step), "]") => {
                self.next();
                steps.push(step);
                return self.path(name, steps, stacks);
            }
            (Waiting::Then(_), _) => return Err(self.unexpected(":")),
            (Waiting::Select(..), _) => return Err(self.unexpected("]")),
            (Waiting::Concat(..) | Waiting::Repeat(..), _) => return Err(self.unexpected("}")),
            _ => return Err(self.unexpected(")")),
        };
        self.next();
        Ok(open)
    }

    /// Goes on after a name and its `steps` so far.
    fn path(
        &mut self,
        name: Token<'a>,
        mut steps: Vec<Step<'a>>,
        stacks: &mut Stacks<'a>,
    ) -> Result<Option<Waiting<'a>>> {
        while self.take(".") {
            steps.push(Step::Member(self.name()?));
        }
        if self.take("[") {
            return Ok(Some(Waiting::Select(name, steps, Step::Index)));
        }
        let indices = steps.iter().map(|step| match step {
            Step::Index => 1,
            Step::Part(_) => 2,
            _ => 0,
        });
        let operands = indices.sum();
        stacks.add(Kind::Path(steps), name, operands);
        Ok(None)
    }

    /// Reads a whole operand, or else a sign that opens one.
    fn operand(&mut self, stacks: &mut Stacks<'a>) -> Result<Option<Waiting<'a>>> {
        let mut steps = Vec::new();
        if self.is_name(0) && self.ahead(1).text == "::" && self.is_name(2) {
            self.at += 2;
            steps.push(Step::Global);
        }
        let (word, is_global) = (self.ahead(0), !steps.is_empty());
        let is_callable = self.is_name(0) || word.text.starts_with('$');
        let (open, length) = match (word.text, self.ahead(1).text) {
            _ if self.is_at_end() => return Err(self.unexpected("a name, a number or (")),
            ("(", _) => (Waiting::Bracket, 1),
            ("{", "<<") => (Waiting::Concat(self.ahead(1), 0), 2),
            ("{", _) => (Waiting::Concat(word, 0), 1),
            ("+" | "-" | "~" | "!" | "&" | "|" | "^" | "~&" | "~|" | "~^" | "^~", _) => {
                (Waiting::Unary(word), 1)
            }
            ("'", "{") if self.ahead(2).text == "default" && self.ahead(3).text == ":" => {
                (Waiting::Concat(self.ahead(2), 0), 4)
            }
            ("'", "{") => (Waiting::Concat(word, 0), 2),
            (_, "'") if self.ahead(2).text == "(" => (Waiting::Call(word, 0, is_global), 3),
            (_, "(") if is_callable && self.ahead(2).text == ")" => {
                self.advance(3);
                stacks.add(Kind::Call { is_global }, word, 0);
                return Ok(None);
            }
            (_, "(") if is_callable => (Waiting::Call(word, 0, is_global), 2),
            _ if self.is_name(0) => {
                self.next();
                return self.path(word, steps, stacks);
            }
            (text, _)
                if text
                    .starts_with(|first: char| first.is_ascii_digit() || "'\"".contains(first)) =>
            {
                let literal = self.literal(stacks.is_label)?;
                stacks.add(Kind::Number(literal.into()), word, 0);
                return Ok(None);
            }
            _ => return Err(self.unexpected("a name, a number or (")),
        };
        self.advance(length);
        Ok(Some(open))
    }
}
