//! Operators that programming languages rank otherwise, and the brackets that give their reading.

use super::parser::Parser;
use super::tokens::{Kind, Token, tokens};
use crate::read::{Ambiguity, Edit};

/// In these languages the signs `tight` bind more tightly than the signs `loose`.
struct Ranking {
    languages: &'static str,
    tight: &'static [&'static str],
    /// `None` for every other sign between operands.
    loose: Option<&'static [&'static str]>,
}

#[rustfmt::skip]
const RANKINGS: [Ranking; 2] = [
    Ranking { languages: "C and Verilog", tight: &["==", "!="], loose: None },
    Ranking { languages: "Python and C", tight: &["&", "^", "|"], loose: Some(&["and", "&&", "not"]) },
];

pub fn ambiguity(text: &str, parser: &Parser<'_>) -> Option<Ambiguity> {
    let has = |signs: &[&str]| signs.iter().any(|sign| parser.signs.contains_key(sign));
    let mut rankings = (RANKINGS.iter()).filter(|it| has(it.tight) && it.loose.is_none_or(has));
    rankings.find_map(|ranking| ranking.ambiguity(text))
}

/// Operands with only tight signs between them.
#[derive(Default)]
struct Run<'a> {
    before: Option<Token<'a>>,
    first: Option<Token<'a>>,
    /// Of its signs, the one that we bind most loosely.
    weakest: Option<Token<'a>>,
}

fn rank(token: &Token<'_>) -> u8 {
    match token.kind {
        Kind::Binary(operator) => operator.precedence(),
        _ => u8::MAX,
    }
}

impl Ranking {
    /// The other reading has brackets around each run that we let a loose sign beside it break up.
    fn ambiguity(&self, text: &str) -> Option<Ambiguity> {
        let is_binary = |it: &Token<'_>| matches!(it.kind, Kind::Binary(_));
        let is_loose = |it: &Token<'_>| {
            self.loose
                .map_or(is_binary(it), |all| all.contains(&it.text))
        };
        let (mut run, mut outer, mut edits) = (Run::default(), Vec::new(), Vec::new());
        let (mut all, mut last, mut place) = (tokens(text).peekable(), None, None);
        while let Some(token) = all.next() {
            let lacks_operand = last.is_some_and(|it| is_binary(&it) || it.kind == Kind::Not);
            let goes_on = !outer.is_empty() || lacks_operand || all.peek().is_some_and(is_binary);
            match token.kind {
                Kind::LineEnd if goes_on => continue,
                _ if self.tight.contains(&token.text) => {
                    run.weakest = run.weakest.into_iter().chain([token]).min_by_key(rank);
                }
                Kind::Open | Kind::List(_) => {
                    run.first.get_or_insert(token);
                    outer.push(std::mem::take(&mut run));
                }
                Kind::Name | Kind::Constant(_) | Kind::Prime | Kind::Not if !is_loose(&token) => {
                    run.first.get_or_insert(token);
                }
                _ => {
                    let after = Some(token).filter(is_binary);
                    if let (Some(first), Some(sign), Some(last)) = (run.first, run.weakest, last)
                        && !lacks_operand
                        && (run.before.iter().chain(&after))
                            .any(|it| is_loose(it) && rank(it) > rank(&sign))
                    {
                        place.get_or_insert(sign);
                        edits.push(Edit::before(first, "("));
                        edits.push(Edit::after(last, ")"));
                    }
                    run = outer.pop_if(|_| token.kind == Kind::Close).unwrap_or(Run {
                        before: Some(token),
                        ..Run::default()
                    });
                }
            }
            last = Some(token);
        }
        let (sign, languages) = (place?, self.languages);
        let ambiguity = Ambiguity::new(
            sign,
            format_args!(
                "{} is read as binding more loosely than the operator beside it, unlike in {languages}; add brackets",
                sign.text
            ),
        );
        Some(ambiguity.or(format!("Bracket as in {languages}"), edits))
    }
}
