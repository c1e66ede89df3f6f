//! Reads formulas such as `s = a ^ b ^ c` or `F = AB + A'C`, one for each output.
//!
//! Whether `AB` is a name or a product depends on the whole text. So the text is parsed with every
//! undeclared word as a name, [`names::judge`] picks the products, and if there are any it is
//! parsed again.

mod ambiguous_signs;
mod ambiguous_words;
mod expression;
mod lists;
mod names;
mod parser;
mod ranks;
mod tokens;

use super::{Remarks, content_lines};
use crate::{Function, Result};
use parser::Parser;
use rustc_hash::FxHashSet;
use tokens::{Symbol, tokens};

/// Whether the line starts like `f =` or `f(a, b) =`.
pub fn is_definition(content: &str) -> bool {
    let mut kinds = tokens(content).map(|token| token.kind);
    let in_head = |kind: &Symbol| {
        matches!(
            kind,
            Symbol::Name | Symbol::Open | Symbol::Comma | Symbol::Close
        )
    };
    kinds.next() == Some(Symbol::Name) && kinds.find(|kind| !in_head(kind)) == Some(Symbol::Equals)
}

/// Whether the text has a sign of an expression. Prose has its "and", and tables their bars.
pub fn has_operator(text: &str) -> bool {
    let is_one_line = content_lines(text).nth(1).is_none();
    tokens(text).any(|token| match token.kind {
        Symbol::Binary(_) if token.text == "." => false,
        Symbol::Binary(_) if token.text == "|" || token.text.starts_with(char::is_alphabetic) => {
            is_one_line
        }
        Symbol::Binary(_) | Symbol::Not | Symbol::Prime | Symbol::List(_) | Symbol::Equals => true,
        _ => names::has_bar(token.text),
    })
}

/// Whether the line has names with only a space or a comma between them, and a bar or nothing else.
pub fn may_be_header(content: &str) -> bool {
    let pairs = tokens(content).zip(tokens(content).skip(1));
    let mut names = pairs.filter(|(a, b)| a.kind == Symbol::Name && b.kind == Symbol::Name);
    let is_listed = tokens(content).take(3).map(|token| token.kind).eq([
        Symbol::Name,
        Symbol::Comma,
        Symbol::Name,
    ]);
    !["inputs", "outputs"]
        .iter()
        .any(|keyword| content.starts_with(keyword))
        && (is_listed || names.next().is_some())
        && (content.contains('|')
            || tokens(content).all(|token| matches!(token.kind, Symbol::Name | Symbol::LineEnd)))
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let first = Parser::parse(text, FxHashSet::default(), remarks)?;
    let words: Vec<&str> = first.inputs.iter().map(|input| input.text).collect();
    let mut judgement = names::judge(&words, first.style);
    let is_open = |word: &&str| !first.declared.contains(&names::name_of(word));
    judgement.products.retain(is_open);
    judgement.doubtful.retain(is_open);
    let product = ambiguous_words::product(&first, &judgement);
    let mut parser = if judgement.products.is_empty() {
        first
    } else {
        *remarks = Remarks::default();
        Parser::parse(text, judgement.products, remarks)?
    };
    ambiguous_words::refuse_loose_words(&parser, remarks);
    remarks.check()?;
    let ambiguities = [
        product,
        ambiguous_words::missing_arguments(&parser),
        ambiguous_words::wrong_case(text, &parser),
        parser.list_named_d.take(),
        ambiguous_signs::plus(text, &parser),
        ambiguous_signs::hash(text, &parser),
        ranks::ambiguity(text, &parser),
    ];
    remarks
        .ambiguities
        .extend(ambiguities.into_iter().flatten());
    ambiguous_words::offer_helpers(&parser, remarks);
    parser.finish(remarks)
}
