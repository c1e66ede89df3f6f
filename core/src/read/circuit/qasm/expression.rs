//! The arithmetic of OpenQASM, for indices, sizes and angles. An expression is kept in postfix order,
//! so that a loop or a definition can evaluate it again without recursion.

use super::{Outcome, wrong};
use smallvec::SmallVec;

/// Up to here, a floating-point number holds every whole number.
pub const MOST_WHOLE: f64 = (1u64 << 53) as f64;

#[derive(Clone, Copy)]
pub struct Value {
    pub number: f64,
    /// Whether its type is a whole number, which matters in a division.
    pub is_whole: bool,
}

impl Value {
    pub fn real(number: f64) -> Self {
        let is_whole = false;
        Self { number, is_whole }
    }
}

pub enum Item {
    Value(Value),
    Slot(usize),
    Function(fn(f64) -> f64),
    Negation,
    /// By its sign, with `^` for a power.
    Operator(u8),
}

pub struct Expression<'a> {
    /// Its first word.
    pub place: &'a str,
    pub items: SmallVec<[Item; 1]>,
}

/// What a division of two whole numbers means if it leaves a remainder.
#[derive(Clone, Copy, PartialEq)]
pub enum Division {
    Real,
    RoundedDown,
    /// OpenQASM 3 rounds down, but who writes `rx(1/2)` may not mean that.
    Refused,
}

impl<'a> Expression<'a> {
    pub fn size(&self) -> usize {
        self.items.len()
    }

    /// `slots` has the values of the variables.
    pub fn value(&self, slots: &[Value], division: Division) -> Outcome<'a, Value> {
        let mut stack: SmallVec<[Value; 4]> = SmallVec::new();
        for item in &self.items {
            let mut pop = || stack.pop().unwrap_or(Value::real(f64::NAN));
            let mut value = match *item {
                Item::Value(value) => value,
                Item::Slot(slot) => slots[slot],
                Item::Function(function) => Value::real(function(pop().number)),
                Item::Negation => {
                    let value = pop();
                    Value {
                        number: -value.number,
                        ..value
                    }
                }
                Item::Operator(sign) => {
                    let (right, left) = (pop(), pop());
                    self.combined(left, sign, right, division)?
                }
            };
            if !value.number.is_finite() {
                return Err(wrong(self.place, "this expression has no value"));
            }
            // A larger number is no longer exact, and is refused where a whole number is wanted.
            value.is_whole &= value.number.abs() < MOST_WHOLE;
            stack.push(value);
        }
        Ok(stack[0])
    }

    fn combined(
        &self,
        left: Value,
        sign: u8,
        right: Value,
        division: Division,
    ) -> Outcome<'a, Value> {
        let (a, b, are_whole) = (left.number, right.number, left.is_whole && right.is_whole);
        let is_rounded =
            are_whole && division != Division::Real && sign == b'/' && b != 0.0 && a % b != 0.0;
        let number = match sign {
            b'+' => a + b,
            b'-' => a - b,
            b'*' => a * b,
            b'^' => a.powf(b),
            b'%' if a >= 0.0 && b > 0.0 => a % b,
            b'%' => f64::NAN,
            _ if !is_rounded => a / b,
            _ if division == Division::RoundedDown && a > 0.0 && b > 0.0 => (a - a % b) / b,
            _ => {
                let why = "this division of whole numbers leaves a remainder, which OpenQASM 3 drops; write the result, or a fraction as in 1.0/2";
                return Err(wrong(self.place, why));
            }
        };
        let is_whole = are_whole && number.fract() == 0.0;
        Ok(Value { number, is_whole })
    }
}
