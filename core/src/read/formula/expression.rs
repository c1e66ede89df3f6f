//! The right side of a formula, by Dijkstra's shunting yard: an operator waits on a stack until
//! one that binds more loosely arrives. Nothing recurses, so nesting cannot exhaust the call stack.

use super::tokens::{Operator, Symbol, Token};
use super::{Parsed, Parser, mistake};
use crate::function::Gate;
use crate::limits;

enum Waiting<'a> {
    Open(Token<'a>),
    Not,
    /// An operator with the gate of its left operand.
    Binary(Operator, usize),
}

impl<'a, Tokens: Iterator<Item = Token<'a>>> Parser<'a, Tokens> {
    /// Reads to the end of the formula, which runs on after an operator or inside brackets.
    pub(super) fn expression(&mut self) -> Parsed<'a, usize> {
        let mut waiting = Vec::new();
        let mut gate = self.operand(&mut waiting)?;
        loop {
            let token = self.next();
            match token.kind {
                Symbol::Prime => gate = self.add(Gate::Not(gate))?,
                Symbol::Binary(operator) => {
                    let left = self.reduce(&mut waiting, gate, Some(operator))?;
                    waiting.push(Waiting::Binary(operator, left));
                    gate = self.operand(&mut waiting)?;
                }
                Symbol::Close => {
                    gate = self.reduce(&mut waiting, gate, None)?;
                    if waiting.pop().is_none() {
                        return mistake(token, "this ) has no ( before it");
                    }
                }
                Symbol::LineEnd if self.goes_on() => {}
                Symbol::LineEnd | Symbol::Semicolon => {
                    gate = self.reduce(&mut waiting, gate, None)?;
                    return match waiting.pop() {
                        Some(Waiting::Open(open)) => mistake(open, "this ( is not closed"),
                        _ => Ok(gate),
                    };
                }
                Symbol::Name | Symbol::Constant(_) | Symbol::Open | Symbol::Not => {
                    return mistake(
                        token,
                        format!(
                            "an operator is missing before {}; write & for AND",
                            token.text
                        ),
                    );
                }
                Symbol::Comma | Symbol::Equals | Symbol::Foreign => {
                    return mistake(
                        token,
                        format!("{:?} is not an operator; use &, |, ^ or !", token.text),
                    );
                }
            }
        }
    }

    /// Whether the next line starts with what can only continue this formula.
    fn goes_on(&mut self) -> bool {
        let next = self.tokens.peek();
        next.is_some_and(|token| matches!(token.kind, Symbol::Binary(_) | Symbol::Close))
    }

    /// Reads up to and including a name or a constant.
    fn operand(&mut self, waiting: &mut Vec<Waiting<'a>>) -> Parsed<'a, usize> {
        loop {
            self.within(
                waiting.len(),
                limits::NESTING,
                "levels of nesting in a formula",
            )?;
            let token = self.next();
            match token.kind {
                Symbol::Name => return self.gate_named(token, false),
                Symbol::Constant(value) => return self.add(Gate::Constant(value)),
                Symbol::Open => waiting.push(Waiting::Open(token)),
                Symbol::Not => waiting.push(Waiting::Not),
                Symbol::LineEnd
                    if self
                        .tokens
                        .peek()
                        .is_some_and(|next| !super::is_definition(next.line.content())) => {}
                Symbol::LineEnd | Symbol::Semicolon => {
                    return mistake(token, "the formula ends too early");
                }
                _ => {
                    return mistake(
                        token,
                        format!("a name, 0, 1 or ( is expected, not {:?}", token.text),
                    );
                }
            }
        }
    }

    /// Applies the waiting operators that bind more tightly than `next`, back to an open bracket.
    fn reduce(
        &mut self,
        waiting: &mut Vec<Waiting<'a>>,
        mut gate: usize,
        next: Option<Operator>,
    ) -> Parsed<'a, usize> {
        loop {
            gate = match waiting.last() {
                Some(Waiting::Not) => self.add(Gate::Not(gate))?,
                // a -> b -> c is a -> (b -> c).
                Some(Waiting::Binary(Operator::Implies, _)) if next == Some(Operator::Implies) => {
                    return Ok(gate);
                }
                Some(&Waiting::Binary(operator, left)) if Some(operator) >= next => {
                    self.apply(operator, left, gate)?
                }
                _ => return Ok(gate),
            };
            waiting.pop();
        }
    }

    fn apply(&mut self, operator: Operator, left: usize, right: usize) -> Parsed<'a, usize> {
        let gate = match operator {
            Operator::And => Gate::And(left, right),
            Operator::Or => Gate::Or(left, right),
            Operator::Xor => Gate::Xor(left, right),
            Operator::Implies => Gate::Or(self.add(Gate::Not(left))?, right),
            Operator::Equivalent => Gate::Not(self.add(Gate::Xor(left, right))?),
        };
        self.add(gate)
    }
}
