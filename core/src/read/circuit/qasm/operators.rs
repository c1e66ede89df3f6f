//! Parses an expression by the precedence of its operators.

use super::Outcome;
use super::expression::{Expression, Item, Value};
use super::parser::Parser;
use super::tokens::is_name;
use crate::limits;
use crate::read::over_limit;
use smallvec::SmallVec;
use std::f64::consts::{E, PI, TAU};

fn function(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "sin" => f64::sin,
        "cos" => f64::cos,
        "tan" => f64::tan,
        "asin" | "arcsin" => f64::asin,
        "acos" | "arccos" => f64::acos,
        "atan" | "arctan" => f64::atan,
        "exp" => f64::exp,
        "ln" | "log" => f64::ln,
        "sqrt" => f64::sqrt,
        _ => return None,
    })
}

impl<'a> Parser<'a> {
    pub fn expression(&mut self) -> Outcome<'a, Expression<'a>> {
        let (place, mut items) = (self.tokens.peek().text, SmallVec::new());
        self.operation(0, 0, &mut items)?;
        Ok(Expression { place, items })
    }

    /// An operand, and the operators after it that bind at least as tightly as `least`.
    fn operation(
        &mut self,
        least: u8,
        depth: usize,
        items: &mut SmallVec<[Item; 1]>,
    ) -> Outcome<'a, ()> {
        let word = self.tokens.peek();
        self.check_room()?;
        if depth > limits::DEPTH {
            let what = "brackets and operators that are open at once in OpenQASM";
            return Err(over_limit(word.line, limits::DEPTH, what).into());
        }
        let constant = match word.text {
            name if let Some(&slot) = self.numbers.get(name) => Some(Item::Slot(slot)),
            "pi" | "π" => Some(Item::Value(Value::real(PI))),
            "tau" | "τ" => Some(Item::Value(Value::real(TAU))),
            "euler" | "ℇ" => Some(Item::Value(Value::real(E))),
            name if is_name(name) => None,
            digits => digits.parse().ok().map(|number| {
                let is_whole = digits.bytes().all(|byte| byte.is_ascii_digit());
                Item::Value(Value { number, is_whole })
            }),
        };
        if let Some(item) = constant {
            self.tokens.take()?;
            items.push(item);
        } else if ["-", "+"].contains(&word.text) {
            self.tokens.take()?;
            self.operation(2, depth + 1, items)?;
            items.extend((word.text == "-").then_some(Item::Negation));
        } else if word.text == "(" || function(word.text).is_some() {
            if word.text != "(" {
                self.tokens.take()?;
            }
            self.tokens.expect("(")?;
            self.operation(0, depth + 1, items)?;
            self.tokens.expect(")")?;
            items.extend(function(word.text).map(Item::Function));
        } else {
            return Err(self.tokens.unexpected("a number"));
        }
        loop {
            // How tightly it binds, and how tightly the operators in its right operand must.
            let (sign, own, right) = match self.tokens.peek().text {
                sign @ ("+" | "-") => (sign, 0, 1),
                sign @ ("*" | "/" | "%") => (sign, 1, 2),
                "**" => ("^", 2, 2),
                "^" if !self.is_version_3 => ("^", 2, 2),
                _ => return Ok(()),
            };
            if own < least {
                return Ok(());
            }
            self.tokens.take()?;
            self.operation(right, depth + 1, items)?;
            items.push(Item::Operator(sign.as_bytes()[0]));
        }
    }
}
