//! From an expression's tree to gates, at Verilog's widths (IEEE 1364-2005, sections 5.4 and 5.5).
//!
//! An expression is as wide as its widest operand or its target, and signed only if all its
//! operands are. That context passes down to the leaves, which are extended first; so the carry of
//! `a + b` is kept exactly if something in the statement has room for it.

use super::expression::{Operation, Term, gives_one_bit, is_shift};
use super::{ExprId, Module, Value, Word, arithmetic as numbers};
use crate::Result;
use crate::read::syntax::{ONE, ZERO};

/// A width and whether it is signed.
type Context = (usize, bool);

/// The context of each term. `terms` is a subtree that starts at `offset`.
fn contexts(terms: &[Term<'_>], offset: usize, least_width: usize) -> Vec<Context> {
    let mut contexts: Vec<Context> = terms
        .iter()
        .map(|term| (term.width, term.is_signed))
        .collect();
    let root = terms.len() - 1;
    contexts[root].0 = contexts[root].0.max(least_width);
    for (at, term) in terms.iter().enumerate().rev() {
        let (operands, sign) = (&term.operands[..], term.sign.text);
        let (sharing, context) = match term.operation {
            Operation::Unary if matches!(sign, "+" | "-" | "~") => (operands, contexts[at]),
            Operation::Binary if is_shift(sign) => (&operands[..1], contexts[at]),
            Operation::Binary if !gives_one_bit(sign) => (operands, contexts[at]),
            Operation::Binary if !matches!(sign, "&&" | "||") => {
                let [a, b] = [0, 1].map(|side| contexts[operands[side] - offset]);
                (operands, (a.0.max(b.0), a.1 && b.1))
            }
            Operation::Conditional => (&operands[1..], contexts[at]),
            _ => continue,
        };
        sharing
            .iter()
            .for_each(|operand| contexts[operand - offset] = context);
    }
    contexts
}

impl<'a> Module<'a, '_, '_> {
    pub(super) fn elaborate(
        &mut self,
        terms: &[Term<'a>],
        offset: usize,
        least_width: usize,
    ) -> Result<Value> {
        let mut stack: Vec<Value> = Vec::new();
        for (term, (width, is_signed)) in terms.iter().zip(contexts(terms, offset, least_width)) {
            let operands = stack.split_off(stack.len() - term.operands.len());
            let mut bits = match (&term.operation, &operands[..]) {
                (Operation::Leaf(value), _) => value.bits.clone(),
                (Operation::Unary, [a]) => self.unary(term.sign.text, &a.bits),
                (Operation::Binary, [a, b]) => self.binary(term.sign, a, b)?,
                (Operation::Conditional, [condition, then, otherwise]) => {
                    let condition = numbers::any(&mut self.wiring.logic, &condition.bits);
                    then.bits
                        .iter()
                        .zip(&otherwise.bits)
                        .map(|(&a, &b)| self.wiring.logic.choose(condition, a, b))
                        .collect()
                }
                (Operation::Index, [bus, index]) => {
                    numbers::shift(&mut self.wiring.logic, &bus.bits, &index.bits, ZERO)[..1]
                        .to_vec()
                }
                (Operation::Join(times), parts) => parts
                    .iter()
                    .rev()
                    .flat_map(|part| part.bits.iter().copied())
                    .collect::<Vec<_>>()
                    .repeat(*times),
                _ => unreachable!("the parser gives each operation its operands"),
            };
            bits.resize(
                width,
                if is_signed {
                    bits[bits.len() - 1]
                } else {
                    ZERO
                },
            );
            self.wiring.logic.charge(width);
            self.wiring.check_size(term.sign)?;
            stack.push(Value { bits, is_signed });
        }
        Ok(stack.remove(0))
    }

    fn unary(&mut self, sign: &str, a: &[ExprId]) -> Vec<ExprId> {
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

    fn binary(&mut self, sign: Word<'a>, left: &Value, right: &Value) -> Result<Vec<ExprId>> {
        let (a, b, logic) = (&left.bits[..], &right.bits[..], &mut self.wiring.logic);
        if sign.text == "+" && a.len() == 1 && self.ports.is_empty() {
            self.remarks.warn(
                sign.line,
                sign.text,
                "in Verilog, + on single bits is XOR; write | for OR, or declare the widths",
            );
        }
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
            "~^" | "^~" => bitwise("xnor"),
            "==" | "===" | "!=" | "!==" => {
                let differences = bitwise("xor");
                let differ = numbers::any(logic, &differences);
                vec![logic.not_if(sign.text.starts_with('='), differ)]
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
            _ => self.on_constants(sign, left, right)?,
        })
    }

    /// Division and powers, which sizes such as `W / 2` need.
    fn on_constants(&mut self, sign: Word<'a>, left: &Value, right: &Value) -> Result<Vec<ExprId>> {
        let result = known(left)
            .zip(known(right))
            .and_then(|(a, b)| match sign.text {
                "/" => a.checked_div(b),
                "%" => a.checked_rem(b),
                _ => a.checked_pow(b.try_into().ok()?),
            });
        let result = result.ok_or_else(|| {
            sign.refuse(
                self.remarks,
                format!("{} is read only between small constants", sign.text),
            )
        })?;
        Ok((0..left.bits.len())
            .map(|place| (result >> place.min(63) & 1) as ExprId)
            .collect())
    }

    pub(super) fn number(&mut self, value: &Value, place: Word<'_>) -> Result<i64> {
        known(value).ok_or_else(|| {
            place.refuse(
                self.remarks,
                "a constant of at most 40 bits is expected here",
            )
        })
    }
}

/// The value of a constant that is small enough to calculate with.
fn known(value: &Value) -> Option<i64> {
    let is_negative = value.is_signed && value.bits.last() == Some(&ONE);
    value
        .bits
        .iter()
        .rev()
        .try_fold(-i64::from(is_negative), |number, &bit| {
            (bit <= ONE && number.abs() < 1 << 39).then(|| 2 * number + bit as i64)
        })
}
