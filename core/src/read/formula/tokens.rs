//! The words and signs of formulas, in the spellings of programs and of textbooks.

use crate::read::{Line, is_blank, lines};

/// The operators of two operands, the loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operator {
    Equivalent,
    Implies,
    Or,
    Xor,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Name,
    Constant(bool),
    Binary(Operator),
    Not,
    /// The postfix negation, as in `a'`.
    Prime,
    Open,
    Close,
    Comma,
    Equals,
    Semicolon,
    LineEnd,
    Foreign,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Symbol,
    pub text: &'a str,
    pub line: Line<'a>,
}

/// A sign comes before any that it starts with.
const SPELLINGS: &[(Symbol, &[&str])] = &[
    (
        Symbol::Binary(Operator::Equivalent),
        &["<->", "<=>", "==", "↔", "⇔", "≡", "xnor"],
    ),
    (Symbol::Binary(Operator::Implies), &["->", "=>", "→", "⇒"]),
    (Symbol::Binary(Operator::Or), &["||", "|", "+", "∨", "or"]),
    (Symbol::Binary(Operator::Xor), &["^", "!=", "⊕", "⊻", "xor"]),
    (
        Symbol::Binary(Operator::And),
        &["&&", "&", "*", "·", "⋅", "∧", "and"],
    ),
    (Symbol::Not, &["!", "~", "¬", "not"]),
    (Symbol::Prime, &["'", "’", "′"]),
    (Symbol::Constant(false), &["0", "false"]),
    (Symbol::Constant(true), &["1", "true"]),
    (Symbol::Open, &["("]),
    (Symbol::Close, &[")"]),
    (Symbol::Comma, &[","]),
    (Symbol::Equals, &["=", ":="]),
    (Symbol::Semicolon, &[";"]),
];

/// The kind and the length of the token that `text` starts with.
fn first_token(text: &str) -> (Symbol, usize) {
    let in_word = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '[' | ']');
    let word = &text[..text.find(|letter| !in_word(letter)).unwrap_or(text.len())];
    let is_spelt = |spelling: &&&str| match word {
        "" => text.starts_with(**spelling),
        _ => word.eq_ignore_ascii_case(spelling),
    };
    let known = SPELLINGS
        .iter()
        .find_map(|(kind, spellings)| Some((*kind, spellings.iter().find(is_spelt)?.len())));
    known.unwrap_or_else(|| {
        match word.starts_with(|first: char| first.is_alphabetic() || first == '_') {
            true => (Symbol::Name, word.len()),
            false => (Symbol::Foreign, word.len().max(text.ceil_char_boundary(1))),
        }
    })
}

/// The tokens of `text`, with a `LineEnd` after each line.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    lines(text).flat_map(|line| {
        let mut rest = Some(line.content());
        std::iter::from_fn(move || {
            let text = rest?.trim_start_matches(is_blank);
            let (kind, length) = if text.is_empty() {
                (Symbol::LineEnd, 0)
            } else {
                first_token(text)
            };
            rest = (kind != Symbol::LineEnd).then(|| &text[length..]);
            Some(Token {
                kind,
                text: &text[..length],
                line,
            })
        })
    })
}
