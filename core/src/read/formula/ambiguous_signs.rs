//! Signs of a formula that mean something else in other notations: `+`, `->` and `#`.

use super::names;
use super::parser::Parser;
use super::tokens::{Kind, Operator, Token, respelt, tokens, tokens_in};
use crate::function::Product;
use crate::read::{Ambiguity, Edit, Line, first_line, lines};

/// Terms are compared pairwise in texts of up to this many operations.
const MOST_COMPARED: usize = 2000;

/// `+` is read as OR. In a polynomial over GF(2) it is XOR.
pub fn plus(text: &str, parser: &Parser<'_>) -> Option<Ambiguity> {
    let first = *parser.signs.get("+")?;
    let cause = |place: Token<'_>, effect: &str| {
        Ambiguity::new(
            place,
            format_args!(
                "+ is read as OR, so {effect}; in a polynomial over GF(2), write ^ for XOR"
            ),
        )
    };
    let is_xor = |sign: &Token<'_>| sign.kind == Kind::Binary(Operator::Xor);
    let ambiguity = if let Some(one) = parser.plus_one {
        cause(one, "+ 1 makes the sum always 1")
    } else if let Some(formula) = absorbing_sum(parser) {
        cause(formula, "one term here absorbs another")
    } else if parser.signs.values().any(is_xor) {
        return None;
    } else {
        Ambiguity::quiet(first.line)
    };
    Some(ambiguity.or("+ is XOR", respelt(text, "+", "^")))
}

/// The start of a formula in which one term absorbs another, if the text looks like polynomials:
/// sums of products in small letters, with `+` alone and nothing negated. `a + a b` is the law itself.
fn absorbing_sum<'a>(parser: &Parser<'a>) -> Option<Token<'a>> {
    let is_own = |sign: &Token<'_>| sign.text == "+" || sign.kind == Kind::Binary(Operator::And);
    let is_capital = |input: &Token<'_>| input.text.starts_with(char::is_uppercase);
    if parser.syntax.size() > MOST_COMPARED
        || parser.inputs.iter().all(is_capital)
        || !parser.signs.values().all(is_own)
    {
        return None;
    }
    let mut syntax = parser.syntax.clone();
    let gates = (parser.formulas.iter()).map(|formula| parser.bindings[&formula.name].gate);
    syntax.outputs = gates.collect();
    let is_positive = |term: &Product| term.1.iter().all(|literal| literal.1);
    let terms = syntax.products();
    let terms = terms.filter(|terms| terms.len() > 2 && terms.iter().all(is_positive))?;
    let absorbs = |a: &Product, b: &Product| {
        a.1.len() < b.1.len() && a.1.iter().all(|literal| b.1.contains(literal))
    };
    let mut sums = terms.chunk_by(|a, b| a.0 == b.0);
    let sum = sums.find(|sum| sum.iter().any(|a| sum.iter().any(|b| absorbs(a, b))))?;
    Some(parser.formulas[sum[0].0].start)
}

/// Without brackets, `a, b -> a, a ^ b` is three formulas, of which the second is an implication.
pub fn arrow(text: &str) -> Option<Ambiguity> {
    let line = first_line(text);
    let mut all = tokens_in(line.into());
    let left = Vec::from_iter(
        all.clone()
            .take(MOST_COMPARED)
            .take_while(|it| matches!(it.kind, Kind::Name | Kind::Comma)),
    );
    let arrow = all
        .nth(left.len())
        .filter(|it| it.kind == Kind::Binary(Operator::Implies))?;
    left.iter().find(|it| it.kind == Kind::Comma)?;
    let cause = "this is read as several formulas, with the arrow as an implication; a map needs brackets, as in (a, b) -> (a, a ^ b)";
    let brackets = [
        Edit::before(line, "("),
        Edit::after(*left.last()?, ")"),
        Edit::after(arrow, " ("),
        Edit::after(line, ")"),
    ];
    Some(Ambiguity::new(arrow, cause).or("It is a map", brackets))
}

/// `#` starts a comment. In CUPL and ABEL it is OR.
pub fn hash(text: &str, parser: &Parser<'_>) -> Option<Ambiguity> {
    let found = lines(text).filter(|&line| continues_formula(line, parser));
    let first = found.clone().next()?;
    let edits = found.flat_map(|line| {
        let signs = line.comment().matches('#');
        signs.map(move |hash| Edit::replace(line.span(hash), "|"))
    });
    let cause = "# starts a comment, so the rest of the line is ignored; if it means OR, as in CUPL and ABEL, write |";
    Some(Ambiguity::new(first.span(first.comment()), cause).or("# is OR", edits))
}

/// Whether the line's comment reads like the rest of its formula.
fn continues_formula(line: Line<'_>, parser: &Parser<'_>) -> bool {
    let is_open = line.has_content() && !line.content().ends_with(';');
    let Some(comment) = line.comment().strip_prefix('#').filter(|_| is_open) else {
        return false;
    };
    let rest = || comment.split('#').flat_map(tokens);
    let first = rest().map(|it| it.kind).find(|&it| it != Kind::LineEnd);
    matches!(first, Some(Kind::Name | Kind::Not | Kind::Open))
        && rest().all(|Token { kind, text, .. }| match kind {
            Kind::Name => comment.ends_with(';') || names::is_symbol(text) || parser.is_input(text),
            Kind::Open | Kind::Close | Kind::Semicolon | Kind::LineEnd => true,
            _ => matches!(text, "&" | "&&" | "!"),
        })
}
