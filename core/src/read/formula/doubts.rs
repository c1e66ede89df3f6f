//! Warnings for formulas that are read, but may well mean something else.

use super::names::{self, Judgement, name_of};
use super::parser::Parser;
use super::tokens::{Operator, Symbol, Token, tokens};
use crate::function::Product;
use crate::read::{Doubt, Edit, Line, Remarks, lines, listed};
use rustc_hash::{FxHashMap, FxHashSet};

/// Up to this many formulas that feed others are offered as helpers one by one; more, only all together.
const SINGLE_OFFERS: usize = 3;

/// Terms are compared pairwise in texts of up to this many operations.
const MOST_COMPARED: usize = 2000;

/// What the parser has seen on its way.
#[derive(Default)]
pub struct Notes<'a> {
    /// Words with only a space between them and the next or last operand, and where the sign is missing.
    pub loose_words: Vec<(Token<'a>, Token<'a>)>,
    /// New inputs of a formula whose arguments lack them.
    pub not_arguments: Vec<Token<'a>>,
    pub plus_one: Option<Token<'a>>,
    /// An operator that other languages rank differently, and how.
    pub other_precedence: Option<(Token<'a>, &'static str)>,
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

pub fn raise(text: &str, parser: &Parser<'_>, remarks: &mut Remarks) {
    let notes = &parser.notes;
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
    let plus_one = notes
        .plus_one
        .map(|one| (one, "+ 1 makes the sum always 1"));
    if let Some((token, effect)) = plus_one.or_else(|| {
        Some((
            absorbing_plus(text, parser)?,
            "one term here absorbs another",
        ))
    }) {
        remarks.warn(
            token.line,
            token.text,
            format!("+ is read as OR, so {effect}; in a polynomial over GF(2), write ^ for XOR"),
        );
        let signs = tokens(text).filter(|sign| sign.text == "+");
        remarks.offer(
            "Read + as XOR",
            signs.map(|sign| Edit::replace(sign.line, sign.text, "^")),
        );
    }
    if let Some((Token { line, text, .. }, how)) = notes.other_precedence {
        remarks.warn(
            line,
            text,
            format!("{text} is read as binding more {how}; add brackets"),
        );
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

/// The start of a formula in which one term absorbs another, if the text looks like polynomials:
/// sums of products in small letters, with `+` alone and nothing negated. `a + a b` is the law itself.
fn absorbing_plus<'a>(text: &str, parser: &Parser<'a>) -> Option<Token<'a>> {
    let is_foreign = |token: Token<'_>| match token.kind {
        Symbol::Binary(operator) => token.text != "+" && operator != Operator::And,
        kind => matches!(kind, Symbol::Not | Symbol::Prime | Symbol::List(_)),
    };
    let is_capital = |input: &Token<'_>| input.text.starts_with(char::is_uppercase);
    if parser.syntax.size() > MOST_COMPARED
        || parser.inputs.iter().all(is_capital)
        || tokens(text).any(is_foreign)
    {
        return None;
    }
    let mut syntax = parser.syntax.clone();
    syntax.outputs = parser
        .formulas
        .iter()
        .map(|formula| parser.meanings[&formula.name].gate)
        .collect();
    let terms = syntax.products().filter(|terms| terms.len() > 2)?;
    let absorbs = |(a, b): (&Product, &Product)| {
        a.1.len() < b.1.len() && a.1.iter().all(|literal| b.1.contains(literal))
    };
    let is_positive = terms
        .iter()
        .flat_map(|term| &term.1)
        .all(|literal| literal.1);
    let mut sums = terms.chunk_by(|a, b| a.0 == b.0).filter(|_| is_positive);
    let sum = sums.find(|sum| sum.iter().any(|a| sum.iter().any(|b| absorbs((a, b)))))?;
    Some(parser.formulas[sum[0].0].start)
}

/// `names` has read every undeclared word as a name. An `inputs` line settles it either way.
pub fn about_products<'a>(names: &Parser<'a>, judgement: &Judgement<'a>) -> Option<Doubt<'a>> {
    let doubtful: FxHashSet<&str> = judgement.doubtful.iter().copied().collect();
    let first = names
        .inputs
        .iter()
        .find(|input| doubtful.contains(input.text))?;
    let declaration = |as_products: bool| {
        let mut seen = FxHashSet::default();
        let parts = names.inputs.iter().flat_map(|input| {
            let is_product = match doubtful.contains(input.text) {
                true => as_products,
                false => judgement.products.contains(input.text),
            };
            if is_product {
                names::factors(input.text)
            } else {
                vec![input.text]
            }
        });
        let is_formula = |name: &str| {
            names
                .meanings
                .get(name)
                .is_some_and(|meaning| meaning.formula.is_some())
        };
        let inputs: Vec<_> = parts
            .map(name_of)
            .filter(|name| !is_formula(name) && seen.insert(name.clone()))
            .collect();
        format!("inputs {}", inputs.join(" "))
    };
    let (word, product) = (first.text, names::factors(first.text).join("·"));
    let (for_products, for_names) = (declaration(true), declaration(false));
    let taken = if judgement.products.contains(word) {
        "the product"
    } else {
        "one input"
    };
    let top = names
        .formulas
        .first()
        .map_or(first.line, |formula| formula.start.line);
    let message = format!(
        "is {word} the product {product}, or a name? It is read as {taken}. A first line \"{for_products}\" or \"{for_names}\" settles it"
    );
    let doubt = Doubt::new(first.line, word, message);
    Some(
        doubt
            .or(
                format!("{word} is {product}"),
                vec![Edit::above(top, &for_products)],
            )
            .or(
                format!("{word} is one name"),
                vec![Edit::above(top, &for_names)],
            ),
    )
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
