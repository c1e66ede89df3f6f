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
            return Ok(Value::new(value.resized(width), is_signed));
        }
        let value = self.evaluate(argument, (0, true))?;
        Ok(match word.text {
            "$signed" | "signed" => Value::new(value.bits, true),
            "$unsigned" | "unsigned" => Value::unsigned(value.bits),
            "$bits" => {
                let shape = argument
                    .name()
                    .map_or(Ok(None), |name| self.named_type(name, self.scope))?;
                Value::integer(shape.map_or(value.bits.len(), |shape| shape.width()) as i64)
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
                let number = self.known(&Value::unsigned(value.bits), word)?;
                Value::integer((number.max(1) as u64).next_power_of_two().ilog2().into())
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
        if let Some(name) = argument.name()
            && let Some(Entry::Variable(variable)) = self.find(name, self.scope)?
            && let Some(&range) = variable.shape.ranges.first()
        {
            return Ok(range);
        }
        let message = format!("{} takes the name of a bus or an array", word.text);
        Err(self.refuse(word, message))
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
