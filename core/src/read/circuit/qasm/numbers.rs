//! The values of constants and loop variables, and the whole numbers, ranges and angles made of them.

use super::expression::{Division, Expression, MOST_WHOLE, Value};
use super::tree::{Index, Operand, Variable};
use super::{Outcome, Reader, wrong};
use crate::read::over_limit;
use smallvec::SmallVec;
use std::f64::consts::TAU;

/// Beyond this many radians, a floating-point number no longer tells an angle well enough.
const MOST_RADIANS: f64 = 1e6;

/// The numbers that an index or a loop goes through.
pub enum Sequence {
    Range { first: i64, step: i64, length: u64 },
    List(SmallVec<[i64; 1]>),
}

impl Sequence {
    pub fn len(&self) -> u64 {
        match self {
            Self::Range { length, .. } => *length,
            Self::List(list) => list.len() as u64,
        }
    }

    pub fn at(&self, place: u64) -> i64 {
        match self {
            Self::Range { first, step, .. } => first + step * place as i64,
            Self::List(list) => list[place as usize],
        }
    }
}

impl<'a> Reader<'a> {
    fn value(&self, expression: &Expression<'a>, in_version_3: Division) -> Outcome<'a, Value> {
        let division = if self.parser.is_version_3 {
            in_version_3
        } else {
            Division::Real
        };
        expression.value(&self.slots, division)
    }

    pub fn whole(&self, expression: &Expression<'a>) -> Outcome<'a, i64> {
        match self.value(expression, Division::RoundedDown)? {
            Value {
                number,
                is_whole: true,
            } => Ok(number as i64),
            Value { number, .. } if number.abs() >= MOST_WHOLE => {
                let line = self.span(expression.place).line;
                Err(over_limit(line, 53, "bits in a whole number").into())
            }
            _ => Err(wrong(expression.place, "expected a whole number")),
        }
    }

    pub fn real(&self, expression: &Expression<'a>) -> Outcome<'a, f64> {
        Ok(self.value(expression, Division::Refused)?.number)
    }

    pub fn radians(&self, expression: &Expression<'a>) -> Outcome<'a, f64> {
        let radians = Some(self.real(expression)?).filter(|it| it.abs() <= MOST_RADIANS);
        radians.ok_or_else(|| wrong(expression.place, "this angle is too large to be exact"))
    }

    pub fn define_number(
        &mut self,
        variable: &Variable<'a>,
        expression: &Expression<'a>,
    ) -> Outcome<'a, ()> {
        let value = match variable.type_name {
            "int" | "uint" => Value {
                number: self.whole(expression)? as f64,
                is_whole: true,
            },
            _ => self.value(expression, Division::Refused)?,
        };
        self.assign(variable, value)
    }

    /// A value that the variable's type would wrap around or round is refused.
    pub fn assign(&mut self, variable: &Variable<'a>, mut value: Value) -> Outcome<'a, ()> {
        let bits = variable
            .bits
            .as_ref()
            .map_or(Ok(64), |bits| self.whole(bits))?;
        let (number, count) = (value.number, (1u64 << bits.clamp(1, 63)) as f64);
        let is_near_whole = |number: f64| (number - number.round()).abs() < 1e-9;
        let fits = match variable.type_name {
            "int" => (-count / 2.0..count / 2.0).contains(&number),
            "uint" => (0.0..count).contains(&number),
            "angle" => {
                (0.0..TAU).contains(&number) && (bits >= 32 || is_near_whole(number / TAU * count))
            }
            _ => true,
        };
        if !fits {
            return Err(wrong(
                variable.type_name,
                "the value does not fit into this type",
            ));
        }
        value.is_whole &= !["float", "angle"].contains(&variable.type_name);
        self.slots[variable.slot] = value;
        Ok(())
    }

    /// The numbers of an index or a loop. `resolve` checks each that is written, and may change it.
    pub fn sequence(
        &self,
        place: &'a str,
        index: &Index<'a>,
        resolve: &dyn Fn(i64) -> Outcome<'a, i64>,
    ) -> Outcome<'a, Sequence> {
        let number = |expression| resolve(self.whole(expression)?);
        match index {
            Index::List(members) => members
                .iter()
                .map(number)
                .collect::<Outcome<'a, _>>()
                .map(Sequence::List),
            Index::Range(numbers) => {
                let (first, last) = (number(&numbers[0])?, number(&numbers[numbers.len() - 1])?);
                let step = if numbers.len() == 3 {
                    self.whole(&numbers[1])?
                } else {
                    1
                };
                if step == 0 {
                    return Err(wrong(numbers[1].place, "the step of a range cannot be 0"));
                }
                let length = ((last - first + step) / step).max(0) as u64;
                Ok(Sequence::Range {
                    first,
                    step,
                    length,
                })
            }
            Index::Duration => Err(wrong(place, "a duration is no index")),
        }
    }

    /// The places that an operand picks in a register of this size. A negative index counts from the end.
    pub fn picked(&self, operand: &Operand<'a>, size: i64) -> Outcome<'a, Sequence> {
        let name = operand.name;
        let Some(index) = &operand.index else {
            return Ok(Sequence::Range {
                first: 0,
                step: 1,
                length: size as u64,
            });
        };
        let picked = self.sequence(name, index, &|at| match (-size..size).contains(&at) {
            true => Ok(at.rem_euclid(size)),
            false => Err(wrong(
                name,
                format!("there is no {name}[{at}]: the last is {name}[{}]", size - 1),
            )),
        })?;
        match picked.len() {
            0 => Err(wrong(name, "this range is empty")),
            _ => Ok(picked),
        }
    }
}
