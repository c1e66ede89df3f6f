//! Parses an expression into a tree, by the shunting yard. The tree is a list in which each
//! subtree is a run that ends with its root, and each term knows its own width and signedness.

use super::declarations::Range;
use super::{Module, Value, Word, tokens};
use crate::read::over_limit;
use crate::read::syntax::ONE;
use crate::{Result, limits};

pub enum Operation {
    Leaf(Value),
    /// A sign, or `$signed` or `$unsigned`.
    Unary,
    Binary,
    Conditional,
    /// The operands side by side, so many times.
    Join(usize),
    /// One bit of the first operand, chosen by the second.
    Index,
}

pub struct Term<'a> {
    pub operation: Operation,
    pub sign: Word<'a>,
    /// Indices of earlier terms.
    pub operands: Vec<usize>,
    /// The index at which its subtree starts.
    pub start: usize,
    pub width: usize,
    pub is_signed: bool,
}

#[derive(Clone, Copy)]
enum Waiting<'a> {
    Unary(Word<'a>),
    Binary(Word<'a>),
    Bracket,
    /// After `?`, and after the `:` that belongs to it.
    Then(Word<'a>),
    Else(Word<'a>),
    /// After `{`, with the number of parts so far.
    Join(Word<'a>, usize),
    /// After the `{n` of `{n{…}}`.
    Repeat(Word<'a>, usize),
    /// After `name[`, and then with the first index and the sign after it.
    Select(Word<'a>, Option<(i64, &'a str)>),
}

fn precedence(sign: &str) -> Option<u8> {
    const LOOSEST_FIRST: [&[&str]; 11] = [
        &["||"],
        &["&&"],
        &["|"],
        &["^", "~^", "^~"],
        &["&"],
        &["==", "!=", "===", "!=="],
        &["<", "<=", ">", ">="],
        &["<<", ">>", "<<<", ">>>"],
        &["+", "-"],
        &["*", "/", "%"],
        &["**"],
    ];
    LOOSEST_FIRST
        .iter()
        .position(|signs| signs.contains(&sign))
        .map(|at| at as u8 + 1)
}

/// Whether the result has one bit, whatever the operands' widths.
pub fn gives_one_bit(sign: &str) -> bool {
    matches!(
        sign,
        "||" | "&&" | "==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">="
    )
}

/// Whether the right operand keeps its own width.
pub fn is_shift(sign: &str) -> bool {
    matches!(sign, "<<" | ">>" | "<<<" | ">>>" | "**")
}

#[derive(Default)]
struct Yard<'a> {
    terms: Vec<Term<'a>>,
    waiting: Vec<Waiting<'a>>,
}

impl<'a> Yard<'a> {
    /// Adds a term whose operands are the last `count` subtrees.
    fn add(&mut self, operation: Operation, sign: Word<'a>, count: usize) {
        let (mut operands, mut start) = (vec![0; count], self.terms.len());
        for operand in operands.iter_mut().rev() {
            *operand = start - 1;
            start = self.terms[start - 1].start;
        }
        let of = |at: usize| {
            (
                self.terms[operands[at]].width,
                self.terms[operands[at]].is_signed,
            )
        };
        let wider = |a: (usize, bool), b: (usize, bool)| (a.0.max(b.0), a.1 && b.1);
        let (width, is_signed) = match (&operation, sign.text) {
            (Operation::Leaf(value), _) => (value.bits.len(), value.is_signed),
            (Operation::Unary, "+" | "-" | "~") => of(0),
            (Operation::Unary, cast @ ("$signed" | "$unsigned")) => (of(0).0, cast == "$signed"),
            (Operation::Binary, sign) if is_shift(sign) => of(0),
            (Operation::Binary, sign) if !gives_one_bit(sign) => wider(of(0), of(1)),
            (Operation::Conditional, _) => wider(of(1), of(2)),
            (Operation::Join(times), _) => (
                (0..count)
                    .fold(0, |sum: usize, at| sum.saturating_add(of(at).0))
                    .saturating_mul(*times),
                false,
            ),
            _ => (1, false),
        };
        self.terms.push(Term {
            operation,
            sign,
            operands,
            start,
            width,
            is_signed,
        });
    }

    /// Applies the waiting operators of at least this precedence; `? :` has 0.
    fn reduce(&mut self, least: u8) {
        loop {
            match self.waiting.last() {
                Some(&Waiting::Unary(sign)) => self.add(Operation::Unary, sign, 1),
                Some(&Waiting::Binary(sign)) if precedence(sign.text) >= Some(least) => {
                    self.add(Operation::Binary, sign, 2)
                }
                Some(&Waiting::Else(sign)) if least == 0 => {
                    self.add(Operation::Conditional, sign, 3)
                }
                _ => return,
            }
            self.waiting.pop();
        }
    }

    /// Takes the last subtree away.
    fn pop(&mut self) -> (Vec<Term<'a>>, usize) {
        let start = self.terms[self.terms.len() - 1].start;
        (self.terms.split_off(start), start)
    }
}

impl<'a> Module<'a, '_, '_> {
    /// Reads an expression and computes it on at least `width` bits.
    pub(super) fn value(&mut self, width: usize) -> Result<Value> {
        let mut yard = Yard::default();
        self.operand(&mut yard)?;
        loop {
            let sign = self.cursor.peek();
            yard.reduce(precedence(sign).unwrap_or(u8::from(sign == "?")));
            if precedence(sign).is_some() || sign == "?" {
                let word = self.cursor.next();
                yard.waiting.push(if sign == "?" {
                    Waiting::Then(word)
                } else {
                    Waiting::Binary(word)
                });
                self.operand(&mut yard)?;
            } else if let Some(open) = yard.waiting.pop() {
                self.go_on_inside(open, &mut yard)?;
            } else {
                return self.elaborate(&yard.terms, 0, width);
            }
        }
    }

    /// Reads an expression whose value must be known without the inputs.
    pub(super) fn constant(&mut self) -> Result<i64> {
        let place = self.cursor.clone().next();
        let value = self.value(0)?;
        self.number(&value, place)
    }

    /// Takes the sign that follows an operand inside brackets of any kind.
    fn go_on_inside(&mut self, open: Waiting<'a>, yard: &mut Yard<'a>) -> Result<()> {
        let sign = self.cursor.next();
        let reopened = match (open, sign.text) {
            (Waiting::Bracket, ")") => return Ok(()),
            (Waiting::Then(question), ":") => Waiting::Else(question),
            (Waiting::Join(brace, parts), ",") => Waiting::Join(brace, parts + 1),
            (Waiting::Join(brace, parts), "}") => {
                yard.add(Operation::Join(1), brace, parts + 1);
                return self.check_width(yard.terms[yard.terms.len() - 1].width, brace);
            }
            (Waiting::Join(brace, 0), "{") => {
                let times = self.last_number(yard)?;
                let times = usize::try_from(times)
                    .ok()
                    .filter(|&times| times > 0)
                    .ok_or_else(|| {
                        brace.refuse(self.remarks, "a repetition needs a count from 1")
                    })?;
                yard.waiting.push(Waiting::Repeat(brace, times));
                Waiting::Join(sign, 0)
            }
            (Waiting::Repeat(brace, times), "}") => {
                yard.add(Operation::Join(times), brace, 1);
                return self.check_width(yard.terms[yard.terms.len() - 1].width, brace);
            }
            (Waiting::Select(name, None), ":" | "+:" | "-:") => {
                Waiting::Select(name, Some((self.last_number(yard)?, sign.text)))
            }
            (Waiting::Select(name, first), "]") => return self.select(name, first, yard),
            (Waiting::Then(_), _) => return Err(self.cursor.unexpected(":", self.remarks)),
            (Waiting::Select(..), _) => return Err(self.cursor.unexpected("]", self.remarks)),
            (Waiting::Join(..) | Waiting::Repeat(..), _) => {
                return Err(self.cursor.unexpected("}", self.remarks));
            }
            _ => return Err(self.cursor.unexpected(")", self.remarks)),
        };
        yard.waiting.push(reopened);
        self.operand(yard)
    }

    fn last_value(&mut self, yard: &mut Yard<'a>) -> Result<(Value, Word<'a>)> {
        let (terms, start) = yard.pop();
        Ok((self.elaborate(&terms, start, 0)?, terms[0].sign))
    }

    fn last_number(&mut self, yard: &mut Yard<'a>) -> Result<i64> {
        let (value, place) = self.last_value(yard)?;
        self.number(&value, place)
    }

    /// Reads up to and including a name or a number.
    fn operand(&mut self, yard: &mut Yard<'a>) -> Result<()> {
        loop {
            let word = self.cursor.next();
            if yard.waiting.len() > limits::NESTING {
                return Err(over_limit(
                    word.line,
                    limits::NESTING,
                    "levels of nesting in an expression",
                ));
            }
            self.wiring.check_size(word)?;
            let value = match (word.text, tokens::name(word)) {
                ("(", _) => Err(Waiting::Bracket),
                ("{", _) => Err(Waiting::Join(word, 0)),
                (
                    "+" | "-" | "~" | "!" | "&" | "|" | "^" | "~&" | "~|" | "~^" | "^~" | "$signed"
                    | "$unsigned",
                    _,
                ) => Err(Waiting::Unary(word)),
                (_, Some(_)) if self.cursor.take("[") => Err(Waiting::Select(word, None)),
                (_, Some(name)) => Ok(match self.declared.get(name) {
                    Some(declared) => declared.value.clone(),
                    None => Value {
                        bits: vec![self.wiring.wire(name, word)],
                        is_signed: false,
                    },
                }),
                (text, _)
                    if text.starts_with(|first: char| first.is_ascii_digit() || first == '\'') =>
                {
                    Ok(self.literal(word)?)
                }
                _ => {
                    return Err(self
                        .cursor
                        .unexpected("a name, a number or (", self.remarks));
                }
            };
            match value {
                Err(open) => yard.waiting.push(open),
                Ok(value) => {
                    self.wiring.logic.charge(value.bits.len());
                    yard.add(Operation::Leaf(value), word, 0);
                    return Ok(());
                }
            }
        }
    }

    /// The bits of `name[…]`, whose last index is the last subtree.
    fn select(
        &mut self,
        word: Word<'a>,
        first: Option<(i64, &str)>,
        yard: &mut Yard<'a>,
    ) -> Result<()> {
        let name = tokens::name(word).unwrap_or_default();
        let (index, place) = self.last_value(yard)?;
        let bus = self
            .declared
            .get(name)
            .map(|declared| (declared.range, &declared.value.bits));
        let is_variable = index.bits.iter().any(|&bit| bit > ONE);
        if let (Some((Some((top, 0)), bits)), None) = (bus, first)
            && is_variable
            && index.bits.len() < 63
            && top + 1 >= 1 << index.bits.len()
        {
            let bus = Value {
                bits: bits.clone(),
                is_signed: false,
            };
            self.wiring.logic.charge(bus.bits.len());
            yard.add(Operation::Leaf(bus), word, 0);
            yard.add(Operation::Leaf(index), place, 0);
            yard.add(Operation::Index, word, 2);
            return Ok(());
        }
        let last = self.number(&index, place)?;
        let bits = match (self.declared.get(name), first) {
            // Without a declaration, `a[0]` is a name of its own.
            (None, None) if self.ports.is_empty() => {
                Some(vec![self.wiring.wire(format!("{name}[{last}]"), word)])
            }
            (None, _) => {
                return Err(word.refuse(self.remarks, format!("{name} is not declared as a bus")));
            }
            (Some(declared), _) => declared
                .range
                .and_then(|range| declared.value.bits.get(places(range, first, last)?))
                .map(<[_]>::to_vec),
        };
        let bits = bits.ok_or_else(|| {
            word.refuse(
                self.remarks,
                format!("{name} has no such bits, or they are in the wrong order"),
            )
        })?;
        self.wiring.logic.charge(bits.len());
        yard.add(
            Operation::Leaf(Value {
                bits,
                is_signed: false,
            }),
            word,
            0,
        );
        Ok(())
    }

    pub(super) fn check_width(&self, width: usize, place: Word<'_>) -> Result<()> {
        if width > limits::BUS_BITS {
            return Err(over_limit(
                place.line,
                limits::BUS_BITS,
                "bits in an expression",
            ));
        }
        Ok(())
    }
}

/// Where the selected bits lie in a bus, counted from its least significant one.
fn places(
    (top, bottom): Range,
    first: Option<(i64, &str)>,
    last: i64,
) -> Option<std::ops::RangeInclusive<usize>> {
    let place = |index: i64| {
        usize::try_from(if top >= bottom {
            index - bottom
        } else {
            bottom - index
        })
        .ok()
    };
    let (low, high) = match first {
        None => (place(last)?, place(last)?),
        Some((first, ":")) => (place(last)?, place(first)?),
        Some((first, sign)) if last > 0 => {
            let other = if sign == "+:" {
                first + last - 1
            } else {
                first - last + 1
            };
            (
                place(first)?.min(place(other)?),
                place(first)?.max(place(other)?),
            )
        }
        Some(_) => return None,
    };
    (low <= high).then_some(low..=high)
}
