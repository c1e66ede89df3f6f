//! Lists of minterms or maxterms, with don't-cares: `f(a, b, c) = Σm(1, 3) + d(7)`.
//!
//! A term's number has one bit for each argument, the first argument highest.

use super::parser::{Formula, Parsed, Parser, fixable, mistake};
use super::tokens::{Kind, ListKind, Operator, Token};
use crate::limits;
use crate::read::syntax::{Expr, ExprId, Syntax};
use crate::read::{Ambiguity, DONT_CARES_AS_ZERO, Edit, Remarks};
use rustc_hash::{FxHashMap, FxHashSet};

/// Whether a number is like `0011`, which is hardly meant as eleven.
fn is_binary(number: &str) -> bool {
    number.starts_with('0')
        && number.trim_start_matches('0').len() > 1
        && number.bytes().all(|digit| digit <= b'1')
}

impl<'a> Parser<'a> {
    /// Reads the right side of the formula that begins with `start`.
    pub(super) fn lists(&mut self, start: Token<'a>) -> Parsed<'a, ExprId> {
        let opening = self.next();
        let Kind::List(kind @ (ListKind::Minterms | ListKind::Maxterms)) = opening.kind else {
            return mistake(
                opening,
                "don't-cares follow a list of minterms or maxterms, as in Σm(1, 3) + d(7)",
            );
        };
        let terms = self.numbers()?;
        let mut open = Vec::new();
        if matches!(
            self.next().kind,
            Kind::Binary(Operator::Or | Operator::And) | Kind::Comma
        ) {
            self.next();
            if self.last.kind != Kind::List(ListKind::DontCares) {
                return mistake(
                    self.last,
                    "only don't-cares such as d(7) may follow the list",
                );
            }
        }
        let mark = self.last;
        if mark.kind == Kind::List(ListKind::DontCares) {
            open = self.numbers()?;
            self.next();
        }
        if !matches!(self.last.kind, Kind::LineEnd | Kind::Semicolon) {
            return mistake(self.last, "the formula must end after its lists");
        }
        let listed: FxHashSet<u64> = terms.iter().map(|term| term.0).collect();
        if let Some(&(number, token)) = open.iter().find(|term| listed.contains(&term.0)) {
            return mistake(token, format!("{number} is in both lists"));
        }
        if start.text.eq_ignore_ascii_case("d") && !self.formulas.is_empty() {
            let cause = "this list is read as an output; for don't-cares, write + d(…) after the other list";
            self.list_named_d
                .get_or_insert_with(|| Ambiguity::new(start, cause));
        }
        let largest = terms.iter().chain(&open).max_by_key(|term| term.0).copied();
        let variables = self.variables(start, opening, largest)?;
        let mut sum = self.sum(&terms, &variables)?;
        if !open.is_empty() {
            let gate = self.sum(&open, &variables)?;
            self.dont_care_lists.push((self.formulas.len(), mark, gate));
            // A don't-care is read as 0, which makes it a maxterm.
            if kind == ListKind::Maxterms {
                sum = self.add(Expr::Or(sum, gate))?;
            }
        }
        self.not_if(kind == ListKind::Maxterms, sum)
    }

    fn sum(&mut self, terms: &[(u64, Token<'a>)], variables: &[[ExprId; 2]]) -> Parsed<'a, ExprId> {
        let mut sum = self.add(Expr::Constant(false))?;
        for (number, _) in terms {
            let mut product = self.add(Expr::Constant(true))?;
            for (place, literals) in variables.iter().rev().enumerate().rev() {
                let literal = literals[usize::from(place < 64 && number >> place & 1 == 1)];
                product = self.add(Expr::And(product, literal))?;
            }
            sum = self.add(Expr::Or(sum, product))?;
        }
        Ok(sum)
    }

    /// The don't-cares of the outputs with these names. Those of a formula that another one uses
    /// stay 0, since the two could not be chosen apart.
    pub(super) fn dont_cares(&self, outputs: &[String], remarks: &mut Remarks) -> Option<Syntax> {
        let (mut gates, mut first) = (vec![None; outputs.len()], None);
        let mut free = FxHashMap::default();
        for &(formula, mark, gate) in &self.dont_care_lists {
            let Formula { name, is_used, .. } = &self.formulas[formula];
            if *is_used {
                let message =
                    format!("another formula uses {name}, so its don't-cares are always read as 0");
                remarks.warn(mark, message);
            } else {
                free.insert(&**name, (mark, gate));
            }
        }
        for (own, name) in gates.iter_mut().zip(outputs) {
            if let Some(&(mark, gate)) = free.get(&**name) {
                (*own, first) = (Some(gate), first.or(Some(mark)));
            }
        }
        remarks.note(first?, DONT_CARES_AS_ZERO);
        let mut syntax = self.syntax.clone();
        let none = syntax.add(Expr::Constant(false));
        syntax.outputs = gates.into_iter().map(|gate| gate.unwrap_or(none)).collect();
        Some(syntax)
    }

    /// The numbers up to the closing bracket, where `4-7` stands for four of them.
    fn numbers(&mut self) -> Parsed<'a, Vec<(u64, Token<'a>)>> {
        let (mut numbers, mut is_range) = (Vec::<(u64, Token<'a>)>::new(), false);
        loop {
            let token = self.next();
            match (token.kind, token.text.parse::<u64>(), numbers.last()) {
                (Kind::Close, ..) if !is_range => return Ok(numbers),
                (Kind::Comma, ..) if !is_range => {}
                (Kind::LineEnd, ..) if self.peek().is_some() => {}
                (_, Ok(_), _) if is_binary(token.text) => {
                    return mistake(
                        token,
                        "the numbers of a list are decimal; for terms in binary, write a table",
                    );
                }
                (_, Ok(last), Some(&(first, _))) if is_range && first < last => {
                    let count = usize::try_from(last - first).unwrap_or(usize::MAX);
                    let total = count.saturating_add(numbers.len());
                    self.within(total, limits::GATES, "terms in a list")?;
                    numbers.extend((first + 1..=last).map(|number| (number, token)));
                    is_range = false;
                }
                (_, Ok(number), _) if !is_range => numbers.push((number, token)),
                (_, _, Some(_)) if matches!(token.text, "-" | "–" | "−") && !is_range => {
                    is_range = true
                }
                _ => {
                    return mistake(
                        token,
                        "a list holds numbers and rising ranges, as in (1, 3, 8-11)",
                    );
                }
            }
            self.within(numbers.len(), limits::GATES, "terms in a list")?;
        }
    }

    /// The negative and the positive literal of each variable that the terms are over.
    fn variables(
        &mut self,
        start: Token<'a>,
        opening: Token<'a>,
        largest: Option<(u64, Token<'a>)>,
    ) -> Parsed<'a, Vec<[ExprId; 2]>> {
        let needed = largest.map_or(1, |(number, _)| number.max(1).ilog2() as usize + 1);
        let names = if self.arguments.is_empty() && self.inputs_are_listed {
            self.inputs.clone()
        } else {
            self.arguments.clone()
        };
        if names.is_empty() {
            let letters = ('a'..='z')
                .map(String::from)
                .filter(|letter| letter != start.text && letter != "f");
            let letters = letters.take(needed).collect::<Vec<_>>().join(", ");
            let message = format!(
                "the list does not say how many variables there are; name them, as in f({letters})"
            );
            let edit = match start.kind {
                Kind::Name => Edit::after(start, format!("({letters})")),
                _ => Edit::before(start, format!("f({letters}) = ")),
            };
            return fixable(opening, message, &format!("Take {letters}"), edit);
        }
        let mut seen = FxHashSet::default();
        if let Some(&twice) = names.iter().find(|name| !seen.insert(name.text)) {
            return mistake(
                twice,
                format!("{} is among the variables twice", twice.text),
            );
        }
        if let Some((number, token)) = largest.filter(|_| needed > names.len()) {
            return mistake(
                token,
                format!(
                    "{number} needs {needed} variables, but there are {}",
                    names.len()
                ),
            );
        }
        let literals = |name| {
            let gate = self.gate_named(name)?;
            Ok([self.add(Expr::Not(gate))?, gate])
        };
        names.into_iter().map(literals).collect()
    }
}
