//! The words and signs of formulas, in the spellings of programs, textbooks and LaTeX.

use super::names::is_bar;
use crate::read::{Edit, Line, Span, is_blank, lines};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Equivalent,
    Implies,
    Or,
    Nor,
    Xor,
    Xnor,
    And,
    Nand,
}

impl Operator {
    /// The higher, the more tightly it binds.
    pub fn precedence(self) -> u8 {
        match self {
            Self::Equivalent => 0,
            Self::Implies => 1,
            Self::Or | Self::Nor => 2,
            Self::Xor | Self::Xnor => 3,
            Self::And | Self::Nand => 4,
        }
    }
}

/// What the numbers in a list such as `Σm(1, 3)` are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListKind {
    Minterms,
    Maxterms,
    DontCares,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Constant(bool),
    Binary(Operator),
    Not,
    /// The postfix negation, as in `a'`.
    Prime,
    Open,
    Close,
    /// The start of a list, with its bracket.
    List(ListKind),
    Comma,
    Equals,
    /// An arrow that is no implication, as in `(a, b) ↦ (b, a)`.
    MapsTo,
    Semicolon,
    LineEnd,
    /// LaTeX that only sets type.
    Typesetting,
    Foreign,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: Line<'a>,
}

impl<'a> From<Token<'a>> for Span<'a> {
    fn from(token: Token<'a>) -> Self {
        token.line.span(token.text)
    }
}

/// The edits that make every token `from` of the text `to`.
pub fn respelt(text: &str, from: &str, to: &str) -> impl Iterator<Item = Edit> {
    let found = tokens(text).filter(move |token| token.text == from);
    found.map(move |token| Edit::replace(token, to))
}

/// Longer signs come first, so that none is taken for its own beginning.
#[rustfmt::skip]
const SPELLINGS: &[(Kind, &[&str])] = &[
    (Kind::Prime, &["'", "’", "′", "ʼ", "ʹ", "‘", "´", "`", "¯", "‾", "^{\\prime}", "^\\prime", "^{'}", "^'", "\\prime"]),
    (Kind::Binary(Operator::Equivalent), &["<->", "<=>", "==", "↔", "⇔", "⟺", "≡", "xnor", "iff", "\\leftrightarrow", "\\iff", "\\equiv"]),
    (Kind::MapsTo, &["|->", "-->", "↦", "⟼", "⟶", "\\mapsto", "\\longmapsto", "\\longrightarrow"]),
    (Kind::Binary(Operator::Implies), &["->", "=>", "→", "⇒", "⟹", "\\to", "\\rightarrow", "\\implies"]),
    (Kind::Equals, &["=", ":=", "&="]),
    (Kind::Binary(Operator::Or), &["||", "|", "+", "∨", "\\/", "or", "\\lor", "\\vee"]),
    (Kind::Binary(Operator::Nor), &["↓", "⊽", "nor", "\\downarrow"]),
    (Kind::Binary(Operator::Xor), &["^", "!=", "⊕", "⨁", "⊻", "xor", "\\oplus", "\\veebar"]),
    (Kind::Binary(Operator::Xnor), &["⊙", "\\odot"]),
    (Kind::Binary(Operator::And), &["&&", "&", "*", "·", "⋅", "∙", "•", "×", ".", "∧", "/\\", "and", "\\cdot", "\\land", "\\wedge", "\\times", "\\&"]),
    (Kind::Binary(Operator::Nand), &["↑", "⊼", "nand", "\\uparrow"]),
    (Kind::Not, &["!", "~", "¬", "∼", "not", "\\overline", "\\bar", "\\lnot", "\\neg", "\\sim"]),
    (Kind::Constant(false), &["0", "false"]),
    (Kind::Constant(true), &["1", "true"]),
    (Kind::Open, &["(", "[", "{"]),
    (Kind::Close, &[")", "]", "}"]),
    (Kind::Comma, &[","]),
    (Kind::Semicolon, &[";", "\\\\"]),
    (Kind::Typesetting, &["$", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "\\qquad", "\\left", "\\right", "\\big", "\\bigl", "\\bigr", "\\displaystyle"]),
];

/// Words that are operators only between operands, and names elsewhere.
pub const CONTEXTUAL_KEYWORDS: [&str; 3] = ["nand", "nor", "iff"];

fn is_in_word(letter: char) -> bool {
    (letter.is_alphanumeric() && !matches!(letter, 'ʼ' | 'ʹ')) || letter == '_' || is_bar(letter)
}

/// The length of `open`, letters and digits, and `close` at the start of `text`.
fn enclosed(text: &str, open: &str, close: char) -> Option<usize> {
    let inside = text.strip_prefix(open)?;
    let length = inside.find(|letter| !is_in_word(letter) && letter != '*')?;
    (length > 0 && inside[length..].starts_with(close)).then_some(open.len() + length + 1)
}

/// The length of the word that `text` starts with, with indices such as `[0]` and `_{in}`.
fn word_length(text: &str) -> usize {
    let mut length = 0;
    loop {
        let rest = &text[length..];
        let index = || {
            enclosed(rest, "_{", '}')
                .or_else(|| enclosed(rest, "[", ']'))
                .filter(|&end| length > 0 && !rest[..end].contains('*'))
        };
        let letter = rest.chars().next().filter(|&letter| is_in_word(letter));
        match index().or(letter.map(char::len_utf8)) {
            Some(more) => length += more,
            None => return length,
        }
    }
}

/// LaTeX that makes one name, as `\text{sel}` and `\bar{x}_1` do, or opens an environment.
fn latex_word(text: &str) -> Option<(Kind, usize)> {
    let first_of = |commands: &[&str]| {
        commands
            .iter()
            .find_map(|command| enclosed(text, command, '}'))
    };
    if let Some(length) = first_of(&["\\begin{", "\\end{"]) {
        return Some((Kind::Typesetting, length));
    }
    let indexed = |length: usize| length + subscript_length(&text[length..]);
    let barred = first_of(&["\\bar{", "\\overline{"]).filter(|&length| indexed(length) > length);
    let length =
        barred.or_else(|| first_of(&["\\text{", "\\mathrm{", "\\mathit{", "\\textit{"]))?;
    Some((Kind::Name, indexed(length)))
}

/// The length of `_1` or `_{in}` at the start of `text`, or 0.
fn subscript_length(text: &str) -> usize {
    if !text.starts_with('_') {
        return 0;
    }
    enclosed(text, "_{", '}')
        .unwrap_or_else(|| 1 + text[1..].bytes().take_while(u8::is_ascii_digit).count())
}

/// The start of a list such as `Σm(1`, `\prod M(0` or `d(7`, up to its bracket.
fn list_start(text: &str) -> Option<(Kind, usize)> {
    let after = |text: &'_ str, words: &[&str]| {
        words
            .iter()
            .find(|word| text.starts_with(**word))
            .map(|word| word.len())
    };
    let sum = after(text, &["Σ", "∑", "\\sum", "\\Sigma", "sum", "Sum", "SUM"]);
    let product = after(
        text,
        &["Π", "∏", "π", "\\prod", "\\Pi", "prod", "Prod", "PI"],
    );
    let rest = text[sum.or(product).unwrap_or(0)..].trim_start_matches([' ', '_', '{']);
    let letter = &rest[..after(rest, &["dc", "d", "D", "m", "M"]).unwrap_or(0)];
    let inside = rest[letter.len()..]
        .trim_start_matches([' ', '}'])
        .trim_start_matches("\\left")
        .strip_prefix('(')?;
    let listed = match (letter, sum, product) {
        ("d" | "dc" | "D", ..) => ListKind::DontCares,
        (_, Some(_), _) | ("m", _, None) => ListKind::Minterms,
        (_, _, Some(_)) | ("M", ..) => ListKind::Maxterms,
        _ => return None,
    };
    let has_numbers = match inside.trim_start().chars().next() {
        Some(first) => first.is_ascii_digit() || first == ')',
        None => sum.or(product).is_some(),
    };
    has_numbers.then_some((Kind::List(listed), text.len() - inside.len()))
}

/// The kind and the length of the token that `text` starts with.
fn first_token(text: &str) -> (Kind, usize) {
    if let Some(token) =
        list_start(text).or_else(|| text.starts_with('\\').then(|| latex_word(text)).flatten())
    {
        return token;
    }
    let word = match text.strip_prefix('\\') {
        Some(command) if command.starts_with(|first: char| first.is_ascii_alphabetic()) => {
            &text[..1 + command.bytes().take_while(u8::is_ascii_alphabetic).count()]
        }
        _ => &text[..word_length(text)],
    };
    let is_spelt = |spelling: &&&str| match word {
        "" => text.starts_with(**spelling),
        _ => word.eq_ignore_ascii_case(spelling),
    };
    let known = SPELLINGS
        .iter()
        .find_map(|(kind, spellings)| Some((*kind, spellings.iter().find(is_spelt)?.len())));
    known.unwrap_or_else(|| {
        match word.starts_with(|first: char| first.is_alphabetic() || first == '_') {
            true => (Kind::Name, word.len()),
            false => (Kind::Foreign, word.len().max(text.ceil_char_boundary(1))),
        }
    })
}

/// The tokens of `text`, with a `LineEnd` after each line.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    lines(text).flat_map(|line| tokens_in(line.into()))
}

/// The tokens of a part of one line, and a `LineEnd`.
pub fn tokens_in(Span { line, text }: Span<'_>) -> impl Iterator<Item = Token<'_>> + Clone {
    let (mut rest, mut follows_operand) = (Some(text), false);
    let all = std::iter::from_fn(move || {
        let text = rest?.trim_start_matches(is_blank);
        let (mut kind, length) = if text.is_empty() {
            (Kind::LineEnd, 0)
        } else {
            first_token(text)
        };
        if !follows_operand
            && CONTEXTUAL_KEYWORDS
                .iter()
                .any(|word| text[..length].eq_ignore_ascii_case(word))
        {
            kind = Kind::Name;
        }
        follows_operand = matches!(
            kind,
            Kind::Name | Kind::Constant(_) | Kind::Prime | Kind::Close | Kind::Typesetting
        );
        rest = (kind != Kind::LineEnd).then(|| &text[length..]);
        Some(Token {
            kind,
            text: &text[..length],
            line,
        })
    });
    all.filter(|token| token.kind != Kind::Typesetting)
}
