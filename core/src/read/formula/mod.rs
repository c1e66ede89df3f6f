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
mod names;
mod parser;
mod tokens;

use super::{Remarks, content_lines};
use crate::{Function, Result};
use parser::Parser;
use rustc_hash::FxHashSet;
use tokens::{Kind, tokens};

/// Whether the line starts like `f =` or `f(a, b) =`.
pub fn is_definition(content: &str) -> bool {
    let mut kinds = tokens(content).map(|token| token.kind);
    let in_head = |kind: &Kind| matches!(kind, Kind::Name | Kind::Open | Kind::Comma | Kind::Close);
    kinds.next() == Some(Kind::Name) && kinds.find(|kind| !in_head(kind)) == Some(Kind::Equals)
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
        ambiguous_signs::hash(text, &parser),
        ambiguous_precedence::ambiguity(text, &parser),
    ];
    remarks
        .ambiguities
        .extend(ambiguities.into_iter().flatten());
    ambiguous_words::offer_helpers(&parser, remarks);
    parser.finish(remarks)
}
