//! The right side of a formula, by Dijkstra's shunting yard: an operator waits on a stack until
//! one that binds more loosely arrives. Nothing recurses, so nesting cannot exhaust the call stack.

use super::map_head::{ends_ket, starts_ket};
use super::names::{has_bar, name_of};
use super::parser::{Parsed, Parser, fixable, mistake};
use super::tokens::{Kind, Operator, Token};
use crate::limits;
use crate::read::syntax::{Expr, ExprId};
use crate::read::{Edit, touch};

const NO_CALLS: &str =
    "calls such as and(a, b) are not read; put the operator between its operands, as in a & b";
const NO_UPDATES: &str = "a formula cannot change a name; for d ^= a & b, write the gate Toffoli(a, b; d), and for b ^= a, CNOT(a; b)";
const LIST_ALONE: &str = "a list of minterms or maxterms must be the whole right side";
const ONE_EQUALS: &str = "a formula has one =, with only a name on its left, as in \"s = a ^ b\"";

enum Waiting<'a> {
    Open(Token<'a>),
    Not,
    /// An operator with its sign and the gate of its left operand.
    Binary(Operator, Token<'a>, ExprId),
}

fn closer(open: &str) -> &'static str {
    match open {
        "[" => "]",
        "{" => "}",
        _ => ")",
    }
}

/// Whether `next` meets an operator of its own rank, and one of the two is NAND or NOR.
fn depends_on_grouping(waiting: &[Waiting<'_>], next: Operator) -> bool {
    let is_negated = |operator| matches!(operator, Operator::Nand | Operator::Nor);
    for earlier in waiting.iter().rev() {
        match *earlier {
            Waiting::Open(_) => break,
            Waiting::Binary(met, ..) if met.precedence() <= next.precedence() => {
                return met.precedence() == next.precedence()
                    && (is_negated(met) || is_negated(next));
            }
            _ => {}
        }
    }
    false
}

impl<'a> Parser<'a> {
    /// Reads to the end of the formula, which runs on after an operator or inside brackets.
    /// It gives one gate, or those of a tuple such as `(a, a ^ b)`.
    pub(super) fn expression(&mut self) -> Parsed<'a, Vec<ExprId>> {
        let (mut waiting, mut parts) = (Vec::new(), Vec::new());
        let mut gate = self.operand(&mut waiting)?;
        loop {
            let (before, token) = (self.last, self.next());
            let is_end = matches!(token.kind, Kind::LineEnd | Kind::Semicolon | Kind::Comma);
            if !parts.is_empty() && waiting.is_empty() && !is_end {
                return mistake(token, "a tuple must be the whole right side");
            }
            let operator = match token.kind {
                Kind::Binary(operator) => {
                    self.style.has_and_sign |= operator == Operator::And;
                    operator
                }
                Kind::Name | Kind::Open | Kind::Not => {
                    self.side_by_side(before, token)?;
                    self.ahead.push(token);
                    Operator::And
                }
                Kind::Prime => {
                    self.refuse_prime_of_new_value(before, token)?;
                    gate = self.add(Expr::Not(gate))?;
                    continue;
                }
                Kind::Close => {
                    gate = self.reduce(&mut waiting, gate, None)?;
                    match waiting.pop() {
                        Some(Waiting::Open(open)) if closer(open.text) == token.text => continue,
                        Some(Waiting::Open(open))
                            if starts_ket(open.text) && ends_ket(token.text) =>
                        {
                            continue;
                        }
                        Some(Waiting::Open(open)) => {
                            return mistake(
                                token,
                                format!(
                                    "this {} does not match the {} before it",
                                    token.text, open.text
                                ),
                            );
                        }
                        _ => {
                            return fixable(
                                token,
                                format!("this {} has no ( before it", token.text),
                                "Remove it",
                                Edit::replace(token, ""),
                            );
                        }
                    }
                }
                Kind::LineEnd if self.goes_on() => continue,
                Kind::Comma if waiting.iter().any(|open| matches!(open, Waiting::Open(_))) => {
                    gate = self.reduce(&mut waiting, gate, None)?;
                    // Only brackets around the whole right side hold a tuple.
                    if waiting.len() > 1 {
                        return mistake(token, NO_CALLS);
                    }
                    parts.push(gate);
                    self.within(parts.len(), limits::OUTPUTS, "outputs")?;
                    gate = self.operand(&mut waiting)?;
                    continue;
                }
                Kind::LineEnd | Kind::Semicolon | Kind::Comma => {
                    gate = self.reduce(&mut waiting, gate, None)?;
                    let Some(Waiting::Open(open)) = waiting.pop() else {
                        parts.push(gate);
                        return Ok(parts);
                    };
                    let edit = Edit::after(before, closer(open.text));
                    return fixable(
                        open,
                        format!("this {} is not closed", open.text),
                        "Close it at the end",
                        edit,
                    );
                }
                Kind::Constant(_) => return missing_operator(token),
                Kind::List(_) => return mistake(token, LIST_ALONE),
                Kind::Equals => return mistake(token, ONE_EQUALS),
                _ => {
                    return mistake(
                        token,
                        format!("\"{}\" is not an operator; use &, |, ^ or !", token.text),
                    );
                }
            };
            if depends_on_grouping(&waiting, operator) {
                return mistake(token, "NAND and NOR depend on the grouping; add brackets");
            }
            let left = self.reduce(&mut waiting, gate, Some(operator))?;
            waiting.push(Waiting::Binary(operator, token, left));
            gate = self.operand(&mut waiting)?;
        }
    }

    /// Takes two operands without a sign between them as a product, unless they look like something else.
    fn side_by_side(&mut self, left: Token<'a>, right: Token<'a>) -> Parsed<'a, ()> {
        let touches = touch(left.text, right.text);
        let formula = self.formula_named(&name_of(left.text));
        if right.kind == Kind::Open
            && touches
            && formula.is_some_and(|formula| formula.has_arguments)
        {
            return mistake(
                right,
                format!(
                    "{0} cannot be called; write {0} alone for its value",
                    left.text
                ),
            );
        }
        let stands_between = self.peek().is_some_and(|next| {
            matches!(next.kind, Kind::Name | Kind::Open | Kind::Not)
                && !touch(right.text, next.text)
        });
        if right.text.eq_ignore_ascii_case("v")
            && !touches
            && stands_between
            && !self.declared.contains(right.text)
        {
            return fixable(
                right,
                "v is no operator; write | or ∨ for OR, or list v among the inputs",
                "Write ∨",
                Edit::replace(right, "∨"),
            );
        }
        if matches!(left.kind, Kind::Constant(_)) {
            return missing_operator(right);
        }
        if !touches {
            for word in [left, right] {
                if word.kind == Kind::Name && word.text.len() > 1 {
                    self.spaced_words.push((word, right));
                }
            }
        }
        self.style.side_by_side = true;
        Ok(())
    }

    /// Whether the next line starts with what can only continue this formula.
    fn goes_on(&mut self) -> bool {
        self.peek()
            .is_some_and(|token| matches!(token.kind, Kind::Binary(_) | Kind::Close))
    }

    /// Reads up to and including a name or a constant.
    fn operand(&mut self, waiting: &mut Vec<Waiting<'a>>) -> Parsed<'a, ExprId> {
        loop {
            self.within(
                waiting.len(),
                limits::NESTING,
                "levels of nesting in a formula",
            )?;
            let token = self.next();
            match token.kind {
                Kind::Name if let Some(factors) = self.factors(token.text) => {
                    let names = factors.into_iter().map(|text| Token { text, ..token });
                    self.ahead.extend(names.rev());
                }
                Kind::Name => {
                    let gate = self.gate_named(token)?;
                    return self.not_if(has_bar(token.text), gate);
                }
                Kind::Constant(value) => {
                    let is_plus =
                        |sign: Option<Token<'_>>| sign.is_some_and(|sign| sign.text == "+");
                    let before = waiting.last().and_then(|waiting| match waiting {
                        Waiting::Binary(_, sign, _) => Some(*sign),
                        _ => None,
                    });
                    if token.text == "1"
                        && (is_plus(before) || before.is_none() && is_plus(self.peek()))
                    {
                        self.plus_one.get_or_insert(token);
                    }
                    return self.add(Expr::Constant(value));
                }
                Kind::Open => waiting.push(Waiting::Open(token)),
                Kind::Not => waiting.push(Waiting::Not),
                Kind::LineEnd
                    if self
                        .peek()
                        .is_some_and(|next| !super::is_definition(next.line.content())) => {}
                Kind::LineEnd | Kind::Semicolon => {
                    return mistake(token, "the formula ends too early");
                }
                Kind::List(_) => return mistake(token, LIST_ALONE),
                Kind::Binary(_)
                    if token.text.starts_with(char::is_alphabetic)
                        && self.peek().is_some_and(|next| next.kind == Kind::Open) =>
                {
                    return mistake(token, NO_CALLS);
                }
                Kind::Equals
                    if token.line.text[..token.line.offset(token.text)].ends_with(['^', '⊕']) =>
                {
                    return mistake(token, NO_UPDATES);
                }
                Kind::Equals => return mistake(token, ONE_EQUALS),
                Kind::Foreign if matches!(token.text, "/" | "-") => {
                    let message = format!("{} is no operator; write ! for NOT", token.text);
                    return fixable(token, message, "Write !", Edit::replace(token, "!"));
                }
                _ => {
                    return mistake(
                        token,
                        format!("a name, 0, 1 or ( is expected, not \"{}\"", token.text),
                    );
                }
            }
        }
    }

    /// Applies the waiting operators that bind more tightly than `next`, back to an open bracket.
    fn reduce(
        &mut self,
        waiting: &mut Vec<Waiting<'a>>,
        mut gate: ExprId,
        next: Option<Operator>,
    ) -> Parsed<'a, ExprId> {
        loop {
            gate = match waiting.last() {
                Some(Waiting::Not) => self.add(Expr::Not(gate))?,
                // a -> b -> c is a -> (b -> c).
                Some(Waiting::Binary(Operator::Implies, ..)) if next == Some(Operator::Implies) => {
                    return Ok(gate);
                }
                Some(&Waiting::Binary(operator, _, left))
                    if Some(operator.precedence()) >= next.map(Operator::precedence) =>
                {
                    self.apply(operator, left, gate)?
                }
                _ => return Ok(gate),
            };
            waiting.pop();
        }
    }

    fn apply(&mut self, operator: Operator, left: ExprId, right: ExprId) -> Parsed<'a, ExprId> {
        let gate = match operator {
            Operator::And => Expr::And(left, right),
            Operator::Or => Expr::Or(left, right),
            Operator::Xor => Expr::Xor(left, right),
            Operator::Nand => Expr::Not(self.add(Expr::And(left, right))?),
            Operator::Nor => Expr::Not(self.add(Expr::Or(left, right))?),
            Operator::Implies => Expr::Or(self.add(Expr::Not(left))?, right),
            Operator::Equivalent | Operator::Xnor => Expr::Not(self.add(Expr::Xor(left, right))?),
        };
        self.add(gate)
    }
}

fn missing_operator<'a, T>(token: Token<'a>) -> Parsed<'a, T> {
    mistake(
        token,
        format!(
            "an operator is missing before {}; write & for AND",
            token.text
        ),
    )
}
