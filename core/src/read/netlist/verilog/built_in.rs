//! System functions and casts.

use super::expression::{Terms, Value};
use super::parse::check_width;
use super::parse::tree::Token;
use super::scopes::{Entry, Range, length};
use super::select::Selection;
use super::{Design, arithmetic};
use crate::Result;
use crate::read::syntax::ZERO;

impl<'a> Design<'a, '_> {
    pub(super) fn built_in(&mut self, word: Token<'a>, arguments: &[Terms<'a>]) -> Result<Value> {
        let unknown = || format!("{} is no known function", word.text);
        let [argument] = arguments else {
            return Err(self.refuse(word, unknown()));
        };
        if let Some((width, is_signed)) = self.cast(word)? {
            let value = self.evaluate(argument, (width, true))?;
            let is_signed = is_signed.unwrap_or(value.is_signed);
            return Ok(Value {
                bits: value.resized(width),
                is_signed,
            });
        }
        let value = self.evaluate(argument, (0, true))?;
        Ok(match word.text {
            "$signed" | "signed" => Value {
                is_signed: true,
                ..value
            },
            "$unsigned" | "unsigned" => Value {
                is_signed: false,
                ..value
            },
            "$bits" => {
                let named = argument
                    .name()
                    .map(|name| self.named_type(name, self.scope))
                    .transpose()?;
                Value::integer(
                    named
                        .flatten()
                        .map_or(value.bits.len(), |shape| shape.width()) as i64,
                )
            }
            "$size" | "$left" | "$right" | "$high" | "$low" => {
                let (left, right) = self.first_range(word, argument)?;
                Value::integer(match word.text {
                    "$size" => length((left, right)) as i64,
                    "$left" => left,
                    "$right" => right,
                    "$high" => left.max(right),
                    _ => left.min(right),
                })
            }
            "$clog2" => {
                let number = self.known(
                    &Value {
                        is_signed: false,
                        ..value
                    },
                    word,
                )?;
                Value::integer(
                    (number.max(1) - 1)
                        .checked_ilog2()
                        .map_or(0, |log| i64::from(log) + 1),
                )
            }
            "$countones" => {
                let (mut count, zeros) = (Value::integer(0), [ZERO; 32]);
                for (at, bit) in value.bits.into_iter().enumerate() {
                    let width = (at + 1).ilog2() as usize + 1;
                    let (sum, _) =
                        arithmetic::add(&mut self.wiring.logic, &count.bits[..width], &zeros, bit);
                    count.bits[..width].copy_from_slice(&sum);
                }
                count
            }
            _ => return Err(self.refuse(word, unknown())),
        })
    }

    /// The first range of the bus or array that `argument` names.
    fn first_range(&mut self, word: Token<'a>, argument: &Terms<'a>) -> Result<Range> {
        let entry = argument
            .name()
            .map(|name| self.find(name, self.scope))
            .transpose()?;
        match entry.flatten() {
            Some(Entry::Variable(variable)) if let Some(&range) = variable.shape.ranges.first() => {
                Ok(range)
            }
            _ => Err(self.refuse(
                word,
                format!("{} takes the name of a bus or an array", word.text),
            )),
        }
    }

    /// The width that `word'(…)` gives, and its sign if `word` is a type.
    fn cast(&mut self, word: Token<'a>) -> Result<Option<(usize, Option<bool>)>> {
        let (width, is_signed) = match (
            self.named_type(word, self.scope)?,
            self.find(word, self.scope)?,
        ) {
            (Some(shape), _) => (Some(shape.width()), Some(shape.is_signed)),
            (_, Some(Entry::Variable(variable))) => {
                let size = self.read(&Selection::whole(variable, word))?.known();
                (size.and_then(|size| size.try_into().ok()), None)
            }
            _ => (word.text.parse().ok(), None),
        };
        check_width(width.unwrap_or(0), word)?;
        Ok(width
            .filter(|&width| width > 0)
            .map(|width| (width, is_signed)))
    }
}
