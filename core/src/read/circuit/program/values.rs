//! What the names and expressions of a pasted program stand for: numbers, qubits, bits, and lists of them.
//!
//! A snippet often lacks its declarations. A name that it never assigns is then taken for a qubit, or
//! for a register where it has an index.

use super::syntax::{Call, Expression, Fault};
use crate::limits;
use crate::read::Span;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A qubit or a classical bit: its register or its own name, and its index in a register.
pub type Bit<'a> = (&'a str, Option<usize>);

#[derive(Clone)]
pub enum Value<'a> {
    Number(i64),
    Text(&'a str),
    Bit(Bit<'a>),
    List(Rc<[Self]>),
    Register {
        name: &'a str,
        size: usize,
        is_classical: bool,
    },
}

impl<'a> Value<'a> {
    /// The items of a list or a register, and else the value itself.
    pub fn items(&self) -> Rc<[Self]> {
        match *self {
            Self::List(ref items) => items.clone(),
            Self::Register { name, size, .. } => {
                (0..size).map(|at| Self::Bit((name, Some(at)))).collect()
            }
            _ => [self.clone()].into(),
        }
    }
}

/// An index as Python counts it, where −1 is the last.
pub fn position(index: i64, size: usize) -> Option<usize> {
    let index = if index < 0 {
        index.checked_add(size as i64)?
    } else {
        index
    };
    usize::try_from(index).ok().filter(|&index| index < size)
}

#[derive(Default)]
pub struct Scope<'a> {
    pub values: FxHashMap<&'a str, Value<'a>>,
    /// How many items all ranges have given. It has a limit, so that a short text cannot fill the memory.
    items: usize,
}

impl<'a> Scope<'a> {
    pub fn number(
        &mut self,
        place: Span<'a>,
        expression: &Expression<'a>,
    ) -> Result<i64, Fault<'a>> {
        match self.value(place, expression)? {
            Value::Number(number) => Ok(number),
            Value::Bit((name, None)) => {
                Err((place, format!("the value of {name} is not given here")))
            }
            _ => Err((place, "a whole number is expected here".into())),
        }
    }

    pub fn values(
        &mut self,
        place: Span<'a>,
        all: &[Expression<'a>],
    ) -> Result<Vec<Value<'a>>, Fault<'a>> {
        all.iter()
            .map(|expression| self.value(place, expression))
            .collect()
    }

    pub fn value(
        &mut self,
        place: Span<'a>,
        expression: &Expression<'a>,
    ) -> Result<Value<'a>, Fault<'a>> {
        Ok(match *expression {
            Expression::Number(number) => Value::Number(number),
            Expression::Text(text) => Value::Text(text),
            Expression::Name(name) | Expression::Index(name, _) if name.text.contains('.') => {
                return Err((name, format!("{} is not read", name.text)));
            }
            Expression::Name(name) => self
                .values
                .get(name.text)
                .cloned()
                .unwrap_or(Value::Bit((name.text, None))),
            Expression::List(ref items) => {
                let items = self.values(place, items)?;
                if items
                    .iter()
                    .any(|item| matches!(item, Value::List(_) | Value::Register { .. }))
                {
                    return Err((place, "a list of lists is not read".into()));
                }
                Value::List(items.into())
            }
            Expression::Sum(ref terms) => {
                Value::Number(terms.iter().try_fold(0i64, |sum, (is_minus, term)| {
                    let term = self.number(place, term)?;
                    let sum = if *is_minus {
                        sum.checked_sub(term)
                    } else {
                        sum.checked_add(term)
                    };
                    sum.ok_or_else(|| (place, "this number is too large".into()))
                })?)
            }
            Expression::Index(name, ref index) => {
                let index = self.number(name, index)?;
                let bit = |name, at: Option<usize>| at.map(|at| Value::Bit((name, Some(at))));
                let item = match self.values.get(name.text) {
                    Some(Value::List(items)) => {
                        position(index, items.len()).map(|at| items[at].clone())
                    }
                    Some(&Value::Register { name, size, .. }) => bit(name, position(index, size)),
                    Some(_) => None,
                    None => bit(
                        name.text,
                        position(index, limits::CIRCUIT_LINES).filter(|_| index >= 0),
                    ),
                };
                item.ok_or_else(|| (name, format!("there is no {}[{index}]", name.text)))?
            }
            Expression::Call(ref call) => self.call(call)?,
        })
    }

    fn call(&mut self, call: &Call<'a>) -> Result<Value<'a>, Fault<'a>> {
        let name = call.name;
        let (start, end) = match (name.text, &call.arguments[..]) {
            ("list", [items]) if call.keywords.is_empty() => return self.value(name, items),
            ("range", [end]) => (0, self.number(name, end)?),
            ("range", [start, end]) => (self.number(name, start)?, self.number(name, end)?),
            _ => return Err((name, format!("this call of {} is not read", name.text))),
        };
        let count = usize::try_from(end.saturating_sub(start).max(0)).ok();
        self.items = self.items.saturating_add(count.unwrap_or(usize::MAX));
        if self.items > limits::GATES {
            return Err((
                name,
                format!("the limit is {} numbers in ranges", limits::GATES),
            ));
        }
        Ok(Value::List((start..end).map(Value::Number).collect()))
    }
}
