//! Verilog's operators as gates. The operands have the widths that their context gives them.

use super::expression::Value;
use super::parse::tree::Token;
use super::{Design, ExprId, arithmetic as numbers};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::netlist::wiring::Role;
use crate::read::syntax::{ONE, ZERO};

impl<'a> Design<'a, '_> {
    pub(super) fn unary(&mut self, sign: &str, a: &[ExprId]) -> Vec<ExprId> {
        let logic = &mut self.wiring.logic;
        let gate = match sign {
            "~" => return a.iter().map(|&bit| logic.not(bit)).collect(),
            "-" => return numbers::subtract(logic, &vec![ZERO; a.len()], a).0,
            "&" => "and",
            "|" => "or",
            "^" => "xor",
            "~&" => "nand",
            "~|" | "!" => "nor",
            "~^" | "^~" => "xnor",
            _ => return a.to_vec(),
        };
        logic.primitive(gate, a).into_iter().collect()
    }

    pub(super) fn binary(
        &mut self,
        sign: Token<'a>,
        left: &Value,
        right: &Value,
    ) -> Result<Vec<ExprId>> {
        if sign.text == "+" && left.bits.len() == 1 && self.is_portless {
            self.warn(
                sign,
                "in Verilog, + on single bits is XOR; write | for OR, or declare the widths",
            );
        }
        let (a, b, logic) = (&left.bits[..], &right.bits[..], &mut self.wiring.logic);
        let mut bitwise = |gate| {
            a.iter()
                .zip(b)
                .filter_map(|(&a, &b)| logic.primitive(gate, &[a, b]))
                .collect::<Vec<_>>()
        };
        let reversed = |bits: &[ExprId]| bits.iter().rev().copied().collect::<Vec<_>>();
        Ok(match sign.text {
            "&" => bitwise("and"),
            "|" => bitwise("or"),
            "^" => bitwise("xor"),
            "~&" => bitwise("nand"),
            "~|" => bitwise("nor"),
            "~^" | "^~" => bitwise("xnor"),
            "==" | "===" | "!=" | "!==" => {
                let (differ, asks_equal) =
                    (numbers::differ(logic, a, b), sign.text.starts_with('='));
                let result = logic.not_if(asks_equal, differ);
                match sign.text {
                    "==" | "!=" => vec![result],
                    _ => vec![self.wiring.settled(result, !asks_equal, *sign)],
                }
            }
            "&&" | "||" => {
                let (a, b) = (numbers::any(logic, a), numbers::any(logic, b));
                vec![if sign.text == "&&" {
                    logic.and(a, b)
                } else {
                    logic.or(a, b)
                }]
            }
            "<" | ">=" | ">" | "<=" => {
                let (a, b) = if matches!(sign.text, "<" | ">=") {
                    (a, b)
                } else {
                    (b, a)
                };
                let less = numbers::is_less(logic, a, b, left.is_signed);
                vec![logic.not_if(sign.text.ends_with('='), less)]
            }
            "+" => numbers::add(logic, a, b, ZERO).0,
            "-" => numbers::subtract(logic, a, b).0,
            "*" => numbers::multiply(logic, a, b),
            "<<" | "<<<" => reversed(&numbers::shift(logic, &reversed(a), b, ZERO)),
            ">>>" if left.is_signed => numbers::shift(logic, a, b, a[a.len() - 1]),
            ">>" | ">>>" => numbers::shift(logic, a, b, ZERO),
            "**" => self.power(sign, left, right)?,
            _ => self.divide(sign, left, right),
        })
    }

    /// `/` or `%`, which give `x` where the divisor is 0.
    fn divide(&mut self, sign: Token<'a>, left: &Value, right: &Value) -> Vec<ExprId> {
        let (is_remainder, logic) = (sign.text == "%", &mut self.wiring.logic);
        if let (Some(a), Some(b)) = (left.known(), right.known().filter(|&b| b != 0)) {
            return numbers::constant(if is_remainder { a % b } else { a / b }, left.bits.len());
        }
        let [quotient, remainder] = numbers::divide(logic, &left.bits, &right.bits, left.is_signed);
        let is_defined = numbers::any(logic, &right.bits);
        let is_zero = logic.not(is_defined);
        let bits = if is_remainder { remainder } else { quotient };
        bits.iter()
            .map(|&bit| self.wiring.unless(bit, is_zero, Undefined::Unknown, *sign))
            .collect()
    }

    fn power(&mut self, sign: Token<'a>, base: &Value, exponent: &Value) -> Result<Vec<ExprId>> {
        if exponent.is_signed && exponent.bits.last() != Some(&ZERO) {
            return Err(self.refuse(sign, "an exponent that may be negative is not read"));
        }
        Ok(numbers::power(
            &mut self.wiring.logic,
            &base.bits,
            &exponent.bits,
        ))
    }

    pub(super) fn conditional(
        &mut self,
        sign: Token<'a>,
        condition: &Value,
        then: &Value,
        otherwise: &Value,
    ) -> Vec<ExprId> {
        let condition = numbers::any(&mut self.wiring.logic, &condition.bits);
        let bits = then.bits.iter().zip(&otherwise.bits).map(|(&a, &b)| {
            let chosen = self.wiring.logic.choose(condition, a, b);
            match condition > ONE && a != b && a != ZERO && b != ZERO {
                true => {
                    self.wiring
                        .through(chosen, Role::Choice([condition, a, b]), "".into(), *sign)
                }
                false => chosen,
            }
        });
        bits.collect()
    }
}
