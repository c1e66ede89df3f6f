//! Verilog's operators as gates. The operands have the widths that their context gives them.

use super::expression::Value;
use super::parse::tree::Token;
use super::{Design, ExprId, arithmetic};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::netlist::wiring::Role;
use crate::read::syntax::{ONE, ZERO};

/// The gate of a bitwise operator, or of a reduction.
fn gate(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "&" => "and",
        "|" => "or",
        "^" => "xor",
        "~&" => "nand",
        "~|" | "!" => "nor",
        "~^" | "^~" => "xnor",
        _ => return None,
    })
}

impl<'a> Design<'a, '_> {
    pub(super) fn unary(&mut self, sign: &str, a: &[ExprId]) -> Vec<ExprId> {
        let logic = &mut self.wiring.logic;
        match sign {
            "~" => a.iter().map(|&bit| logic.not(bit)).collect(),
            "-" => arithmetic::subtract(logic, &vec![ZERO; a.len()], a).0,
            _ if let Some(gate) = gate(sign) => Vec::from_iter(logic.primitive(gate, a)),
            _ => a.to_vec(),
        }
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

        let reversed = |bits: &[ExprId]| bits.iter().rev().copied().collect::<Vec<_>>();
        Ok(match sign.text {
            bitwise if let Some(gate) = gate(bitwise) => {
                let apply = |(&a, &b)| logic.primitive(gate, &[a, b]);
                a.iter().zip(b).filter_map(apply).collect()
            }
            "==" | "===" | "!=" | "!==" => {
                let (differ, asks_equal) =
                    (arithmetic::differ(logic, a, b), sign.text.starts_with('='));
                let result = logic.not_if(asks_equal, differ);
                match sign.text {
                    "==" | "!=" => vec![result],
                    _ => vec![self.wiring.unknown_as(result, !asks_equal, *sign)],
                }
            }
            "&&" | "||" => {
                let (a, b) = (arithmetic::any(logic, a), arithmetic::any(logic, b));
                match sign.text {
                    "&&" => vec![logic.and(a, b)],
                    _ => vec![logic.or(a, b)],
                }
            }
            "<" | ">=" | ">" | "<=" => {
                let less = match sign.text {
                    "<" | ">=" => arithmetic::is_less(logic, a, b, left.is_signed),
                    _ => arithmetic::is_less(logic, b, a, left.is_signed),
                };
                vec![logic.not_if(sign.text.ends_with('='), less)]
            }
            "+" => arithmetic::add(logic, a, b, ZERO).0,
            "-" => arithmetic::subtract(logic, a, b).0,
            "*" => arithmetic::multiply(logic, a, b),
            "<<" | "<<<" => reversed(&arithmetic::shift(logic, &reversed(a), b, ZERO)),
            ">>>" if left.is_signed => arithmetic::shift(logic, a, b, a[a.len() - 1]),
            ">>" | ">>>" => arithmetic::shift(logic, a, b, ZERO),
            "**" if right.is_signed && b.last() != Some(&ZERO) => {
                return Err(self.refuse(sign, "an exponent that may be negative is not read"));
            }
            "**" => arithmetic::power(logic, a, b),
            _ => self.divide(sign, left, right),
        })
    }

    /// `/` or `%`, which give `x` where the divisor is 0.
    fn divide(&mut self, sign: Token<'a>, left: &Value, right: &Value) -> Vec<ExprId> {
        let (is_remainder, logic) = (sign.text == "%", &mut self.wiring.logic);
        if let (Some(a), Some(b)) = (left.known(), right.known().filter(|&b| b != 0)) {
            return arithmetic::constant(if is_remainder { a % b } else { a / b }, left.bits.len());
        }
        let [quotient, remainder] =
            arithmetic::divide(logic, &left.bits, &right.bits, left.is_signed);
        let is_defined = arithmetic::any(logic, &right.bits);
        let is_zero = logic.not(is_defined);
        let bits = if is_remainder { remainder } else { quotient };
        bits.iter()
            .map(|&bit| {
                self.wiring
                    .undefined_where(bit, is_zero, Undefined::Unknown, *sign)
            })
            .collect()
    }

    pub(super) fn conditional(
        &mut self,
        sign: Token<'a>,
        condition: &Value,
        then: &Value,
        otherwise: &Value,
    ) -> Vec<ExprId> {
        let condition = arithmetic::any(&mut self.wiring.logic, &condition.bits);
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
