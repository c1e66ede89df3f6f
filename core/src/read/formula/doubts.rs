//! Warnings for formulas that are read, but may well mean something else.

use super::names::{self, name_of};
use super::parser::Parser;
use super::tokens::{Symbol, Token, tokens};
use crate::read::{Edit, Line, Remarks, lines, listed};
use rustc_hash::{FxHashMap, FxHashSet};

/// Up to this many formulas that feed others are offered as helpers one by one; more, only all together.
const SINGLE_OFFERS: usize = 3;

/// What the parser has seen on its way.
#[derive(Default)]
pub struct Notes<'a> {
    /// Words with only a space between them and the next or last operand, and where the sign is missing.
    pub loose_words: Vec<(Token<'a>, Token<'a>)>,
    /// New inputs of a formula whose arguments lack them.
    pub not_arguments: Vec<Token<'a>>,
    pub plus_one: Option<Token<'a>>,
    pub loose_comparison: Option<Token<'a>>,
    pub list_named_d: Option<Token<'a>>,
}

/// `a b` is a product, but in `a und b` the word may be an operator that we do not know.
pub fn refuse_loose_words(parser: &Parser<'_>, remarks: &mut Remarks) {
    let is_one_factor = |word: &str| {
        names::factors(word).len() == 1 && !word.chars().nth(1).is_some_and(char::is_lowercase)
    };
    let mut refused = FxHashSet::default();
    for (word, place) in &parser.notes.loose_words {
        let name = name_of(word.text);
        let is_input = parser
            .meanings
            .get(&name)
            .is_some_and(|meaning| meaning.formula.is_none());
        if is_input
            && !parser.declared.contains(&name)
            && !is_one_factor(word.text)
            && refused.insert(place.text.as_ptr())
        {
            remarks.error(
                place.line,
                place.text,
                format!(
                    "an operator is missing before {}; write & for AND, or list the inputs",
                    place.text
                ),
            );
            remarks.offer("Put & there", [Edit::before(place.line, place.text, "& ")]);
        }
    }
}

pub fn raise(text: &str, parser: &Parser<'_>, doubtful: &[&str], remarks: &mut Remarks) {
    let notes = &parser.notes;
    ask_about_products(parser, doubtful, remarks);
    if let Some(token) = notes.not_arguments.first() {
        let names: Vec<_> = notes
            .not_arguments
            .iter()
            .map(|token| name_of(token.text))
            .collect();
        let is_minterm = token
            .text
            .strip_prefix(['m', 'M'])
            .is_some_and(|number| number.parse::<u64>().is_ok());
        let advice = if is_minterm {
            "; for minterms, write Σm(1, 3)"
        } else {
            ""
        };
        remarks.warn(
            token.line,
            token.text,
            format!(
                "the list of arguments lacks {}, so there are more inputs than it names{advice}",
                listed(&names)
            ),
        );
    }
    if let Some(token) = notes.plus_one {
        remarks.warn(token.line, token.text, "+ is read as OR, so + 1 makes the sum always 1; in a polynomial over GF(2), write ^ for XOR");
        let signs = tokens(text).filter(|sign| sign.text == "+");
        remarks.offer(
            "Read + as XOR",
            signs.map(|sign| Edit::replace(sign.line, sign.text, "^")),
        );
    }
    if let Some(Token { line, text, .. }) = notes.loose_comparison {
        remarks.warn(line, text, format!("{text} is read as binding more loosely than the operator beside it, unlike in C and Verilog; add brackets"));
    }
    if let Some(Token { line, text, .. }) = notes.list_named_d {
        remarks.warn(
            line,
            text,
            format!(
                "{text} is read as an output; for don't-cares, write + d(…) after the other list"
            ),
        );
    }
    find_case_twins(text, parser, remarks);
    find_miscased_product(text, parser, remarks);
    if let Some(line) = lines(text).find(|&line| has_hash_as_or(line, parser)) {
        let comment = line.comment();
        remarks.warn(line, comment, "# starts a comment, so the rest of the line is ignored; if it means OR, as in CUPL and ABEL, write |");
        let lines = lines(text).filter(|&line| has_hash_as_or(line, parser));
        remarks.offer(
            "Read # as OR",
            lines.flat_map(|line| {
                line.comment()
                    .matches('#')
                    .map(move |hash| Edit::replace(line, hash, "|"))
            }),
        );
    }
    offer_helpers(parser, remarks);
}

/// An `inputs` line settles it either way.
fn ask_about_products(parser: &Parser<'_>, doubtful: &[&str], remarks: &mut Remarks) {
    let doubtful_set: FxHashSet<&str> = doubtful.iter().copied().collect();
    let Some(first) = parser
        .inputs
        .iter()
        .find(|input| doubtful_set.contains(input.text))
    else {
        return;
    };
    let declaration = |as_products: bool| {
        let mut seen = FxHashSet::default();
        let parts = parser.inputs.iter().flat_map(|input| {
            match as_products && doubtful_set.contains(input.text) {
                true => names::factors(input.text),
                false => vec![input.text],
            }
        });
        let is_formula = |name: &str| {
            parser
                .meanings
                .get(name)
                .is_some_and(|meaning| meaning.formula.is_some())
        };
        let names: Vec<_> = parts
            .map(name_of)
            .filter(|name| !is_formula(name) && seen.insert(name.clone()))
            .collect();
        format!("inputs {}", names.join(" "))
    };
    let (word, product) = (first.text, names::factors(first.text).join("·"));
    let (for_products, for_names) = (declaration(true), declaration(false));
    remarks.warn(first.line, word, format!(
        "is {word} the product {product}, or a name? It is read as one input. A first line \"{for_products}\" or \"{for_names}\" settles it"
    ));
    let top = parser
        .formulas
        .first()
        .map_or(first.line, |formula| formula.start.line);
    remarks.offer(
        format_args!("{word} is {product}"),
        [Edit::above(top, &for_products)],
    );
    remarks.offer(
        format_args!("{word} is one name"),
        [Edit::above(top, &for_names)],
    );
}

fn find_case_twins(text: &str, parser: &Parser<'_>, remarks: &mut Remarks) {
    let defined = parser
        .formulas
        .iter()
        .map(|formula| &*formula.name)
        .filter(|name| name.len() > 1);
    let mut spellings: FxHashMap<String, &str> = defined
        .map(|name| (name.to_ascii_lowercase(), name))
        .collect();
    for input in &parser.inputs {
        let first = *spellings
            .entry(input.text.to_ascii_lowercase())
            .or_insert(input.text);
        if first != input.text && !parser.declared.contains(input.text) {
            remarks.warn(
                input.line,
                input.text,
                format!(
                    "{} and {first} differ only in case, and are read as two signals",
                    input.text
                ),
            );
            let uses = tokens(text).filter(|token| token.text == input.text);
            return remarks.offer(
                format_args!("Write {first}"),
                uses.map(|token| Edit::replace(token.line, token.text, first)),
            );
        }
    }
}

/// A word such as `Ab` that would be a product of other inputs, but for the case of a letter.
fn find_miscased_product(text: &str, parser: &Parser<'_>, remarks: &mut Remarks) {
    let is_input = |letter: &char| {
        let meaning = parser.meanings.get(&*letter.to_string());
        meaning.is_some_and(|meaning| meaning.formula.is_none())
    };
    let as_input = |letter: char| {
        [
            letter,
            letter.to_ascii_uppercase(),
            letter.to_ascii_lowercase(),
        ]
        .into_iter()
        .find(is_input)
    };
    for &Token {
        line, text: word, ..
    } in &parser.inputs
    {
        if !parser.declared.contains(word)
            && let Some(product) = word.chars().map(as_input).collect::<Option<String>>()
            && product != word
        {
            remarks.warn(
                line,
                word,
                format!(
                    "{word} is read as an input of its own, but looks like the product {product}"
                ),
            );
            let uses = tokens(text).filter(|token| token.text == word);
            return remarks.offer(
                format_args!("Write {product}"),
                uses.map(|token| Edit::replace(token.line, token.text, &product)),
            );
        }
    }
}

/// Whether the line's comment reads like the rest of its formula.
fn has_hash_as_or(line: Line<'_>, parser: &Parser<'_>) -> bool {
    let Some(comment) = line
        .comment()
        .strip_prefix('#')
        .filter(|_| line.has_content() && !line.content().ends_with(';'))
    else {
        return false;
    };
    let is_closed = comment.ends_with(';');
    let mut rest = comment
        .split('#')
        .flat_map(tokens)
        .filter(|token| token.kind != Symbol::LineEnd)
        .peekable();
    let starts_operand = rest
        .peek()
        .is_some_and(|token| matches!(token.kind, Symbol::Name | Symbol::Not | Symbol::Open));
    starts_operand
        && rest.all(|token| match token.kind {
            Symbol::Name => {
                is_closed
                    || names::factors(token.text).len() == 1
                        && !token.text.chars().nth(1).is_some_and(char::is_alphabetic)
                    || parser
                        .meanings
                        .get(token.text)
                        .is_some_and(|meaning| meaning.formula.is_none())
            }
            Symbol::Binary(_) => matches!(token.text, "&" | "&&"),
            Symbol::Not => token.text == "!",
            kind => matches!(kind, Symbol::Open | Symbol::Close | Symbol::Semicolon),
        })
}

/// Without an `outputs` line, an inner carry counts as an output, and so costs a line.
fn offer_helpers(parser: &Parser<'_>, remarks: &mut Remarks) {
    let feeders: Vec<_> = parser
        .formulas
        .iter()
        .filter(|formula| formula.is_used)
        .collect();
    let Some(first) = feeders.first().filter(|_| parser.listed_outputs.is_empty()) else {
        return;
    };
    let names: Vec<&str> = feeders.iter().map(|formula| &*formula.name).collect();
    let (feeds, counts) = if names.len() == 1 {
        ("feeds", "is an output")
    } else {
        ("feed", "are outputs")
    };
    remarks.note(first.start.line, first.start.text, format!("{} {feeds} other formulas and {counts} too; a line \"outputs …\" can leave helpers out", listed(&names)));
    let mut offer = |label: String, is_helper: &dyn Fn(&super::parser::Formula<'_>) -> bool| {
        let kept: Vec<&str> = parser
            .formulas
            .iter()
            .filter(|formula| !is_helper(formula))
            .map(|formula| &*formula.name)
            .collect();
        remarks.offer(
            label,
            [Edit::above(
                parser.formulas[0].start.line,
                &format!("outputs {}", kept.join(" ")),
            )],
        );
    };
    for name in names.iter().filter(|_| names.len() <= SINGLE_OFFERS) {
        offer(format!("Make {name} a helper"), &|formula| {
            formula.name == *name
        });
    }
    if names.len() > 1 {
        offer(format!("Make all {} helpers", names.len()), &|formula| {
            formula.is_used
        });
    }
}
