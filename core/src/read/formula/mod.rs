//! Reads formulas such as `s = a ^ b ^ c` or `F = AB + A'C`, one for each output.
//!
//! Whether `AB` is a name or a product depends on the whole text. So the text is parsed with every
//! undeclared word as a name, [`names::classify`] picks the products, and if there are any it is
//! parsed again.

mod ambiguous_precedence;
mod ambiguous_signs;
mod ambiguous_words;
mod expression;
mod lists;
mod map_head;
mod maps;
mod names;
mod outputs;
mod parser;
mod tokens;

use super::syntax::Syntax;
use super::{Line, Remarks, Span, content_lines};
use crate::{Function, Result};
use parser::{Parser, mistake};
use rustc_hash::FxHashSet;
use tokens::{Kind, Operator, tokens, tokens_in};

pub use map_head::{ends_ket, starts_ket};

/// Whether the line starts like `f =`, `f' =` or `f(a, b) =`.
pub fn is_definition(content: &str) -> bool {
    let mut kinds = tokens(content).map(|token| token.kind);
    let in_head = |kind: &Kind| {
        matches!(
            kind,
            Kind::Name | Kind::Open | Kind::Comma | Kind::Close | Kind::Prime
        )
    };
    kinds.next() == Some(Kind::Name) && kinds.find(|kind| !in_head(kind)) == Some(Kind::Equals)
}

/// Whether the word starts as a name does, and is no operator.
pub fn is_name(word: &str) -> bool {
    let is_operator = tokens::CONTEXTUAL_KEYWORDS
        .iter()
        .any(|it| it.eq_ignore_ascii_case(word));
    !is_operator
        && tokens(word)
            .next()
            .is_some_and(|token| token.kind == Kind::Name)
}

/// The names on the left, if the line starts like `(a, b) ->`, `|a, b> ->` or `(p, q) =`.
pub fn left_of_map(content: &str) -> Option<impl Iterator<Item = &str>> {
    let line = Line {
        number: 1,
        text: content,
    };
    let head = map_head::head(line.span(content))?;
    Some(head.entries.into_iter().map(|(name, _)| name.text))
}

/// Reads `(a, b) = (a, a ^ b)` from these pieces of lines, and gives the number of inputs and the
/// expressions. A mistake becomes a remark.
pub fn read_equations(
    pieces: Vec<Span<'_>>,
    remarks: &mut Remarks,
) -> Result<Option<(usize, Syntax)>> {
    let mut parser = Parser::new(Box::new(pieces.into_iter().flat_map(tokens_in)));
    let mut read = || {
        parser.next();
        let inputs = parser.names(&[Kind::Close])?;
        let sign = parser.next();
        if !matches!(
            sign.kind,
            Kind::Equals | Kind::MapsTo | Kind::Binary(Operator::Implies)
        ) {
            return mistake(sign, "= and the new value of each line are expected here");
        }
        let (_, parts) =
            parser.images(&Vec::from_iter(inputs.into_iter().map(|it| (it, false))))?;
        match parser.last.kind == Kind::LineEnd && parser.peek().is_none() {
            true => Ok(parts),
            false => mistake(
                parser.last,
                "put the new values in brackets, as in (a, a ^ b)",
            ),
        }
    };
    match read() {
        Ok(parts) => parser.syntax.outputs = parts,
        Err(error) => return error.report(remarks).map(|()| None),
    }
    Ok(Some((parser.inputs.len(), parser.syntax)))
}

/// Whether the text has a sign of an expression. Prose has its "and", and tables their bars.
pub fn has_operator(text: &str) -> bool {
    let is_one_line = content_lines(text).nth(1).is_none();
    tokens(text).any(|token| match token.kind {
        Kind::Binary(_) if token.text == "." => false,
        Kind::Binary(_) if token.text == "|" || token.text.starts_with(char::is_alphabetic) => {
            is_one_line
        }
        Kind::Binary(_) | Kind::Not | Kind::Prime | Kind::List(_) | Kind::Equals => true,
        _ => names::has_bar(token.text),
    })
}

/// Whether the line has names with only a space or a comma between them, and a bar or nothing else.
pub fn may_be_header(content: &str) -> bool {
    let pairs = tokens(content).zip(tokens(content).skip(1));
    let mut names = pairs.filter(|(a, b)| a.kind == Kind::Name && b.kind == Kind::Name);
    let is_listed =
        tokens(content)
            .take(3)
            .map(|token| token.kind)
            .eq([Kind::Name, Kind::Comma, Kind::Name]);
    !["inputs", "outputs"]
        .iter()
        .any(|keyword| content.starts_with(keyword))
        && (is_listed || names.next().is_some())
        && (content.contains('|')
            || tokens(content).all(|token| matches!(token.kind, Kind::Name | Kind::LineEnd)))
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let first = Parser::parse(text, FxHashSet::default(), remarks)?;
    let words: Vec<&str> = first.inputs.iter().map(|input| input.text).collect();
    let mut classification = names::classify(&words, first.style);
    let is_open = |word: &&str| !first.declared.contains(&names::name_of(word));
    classification.products.retain(is_open);
    classification.ambiguous.retain(is_open);
    let product = ambiguous_words::product(&first, &classification);
    let mut parser = if classification.products.is_empty() {
        first
    } else {
        *remarks = Remarks::default();
        Parser::parse(text, classification.products, remarks)?
    };
    ambiguous_words::refuse_spaced_words(&parser, remarks);
    remarks.check()?;
    let ambiguities = [
        product,
        ambiguous_words::missing_arguments(&parser),
        ambiguous_words::wrong_case(text, &parser),
        parser.list_named_d.take(),
        ambiguous_signs::plus(text, &parser),
        ambiguous_signs::arrow(text),
        ambiguous_signs::hash(text, &parser),
        ambiguous_precedence::ambiguity(text, &parser),
    ];
    remarks
        .ambiguities
        .extend(ambiguities.into_iter().flatten());
    ambiguous_words::offer_helpers(&parser, remarks);
    parser.finish(remarks)
}
