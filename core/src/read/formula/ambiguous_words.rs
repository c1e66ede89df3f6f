//! Words of a formula that may mean something else: products or names, slips of case, and helpers.

use super::names::{self, Classification, name_of};
use super::parser::{Formula, Parser};
use super::tokens::respelt;
use crate::read::{Ambiguity, Edit, Remarks, listed};
use rustc_hash::{FxHashMap, FxHashSet};

/// Up to this many formulas that feed others are offered as helpers one by one; more, only all together.
const SINGLE_OFFERS: usize = 3;

/// `a b` is a product, but in `a und b` the word may be an operator that we do not know.
pub fn refuse_spaced_words(parser: &Parser<'_>, remarks: &mut Remarks) {
    let mut refused = FxHashSet::default();
    for &(word, place) in &parser.spaced_words {
        let (name, text) = (name_of(word.text), place.text);
        if parser.is_input(&name)
            && !parser.declared.contains(&name)
            && !names::is_symbol(word.text)
            && refused.insert(text.as_ptr())
        {
            let message = format!(
                "an operator is missing before {text}; write & for AND, or list the inputs"
            );
            remarks.error(place, message);
            remarks.offer("Put & there", [Edit::before(place, "& ")]);
        }
    }
}

/// `names` has read every undeclared word as a name. An `inputs` line settles it either way.
pub fn product(names: &Parser<'_>, classification: &Classification<'_>) -> Option<Ambiguity> {
    let has_cause = !classification.ambiguous.is_empty();
    let open = match has_cause {
        true => &classification.ambiguous,
        false if names.style.side_by_side => return None,
        false => &classification.products,
    };
    let first = names.inputs.iter().find(|it| open.contains(it.text))?;
    let declaration = |as_products: bool| {
        let is_product = |word: &str| match open.contains(word) {
            true => as_products,
            false => classification.products.contains(word),
        };
        let parts = (names.inputs.iter()).flat_map(|input| match is_product(input.text) {
            true => names::factors(input.text),
            false => vec![input.text],
        });
        let mut seen = FxHashSet::from_iter(names.formulas.iter().map(|it| it.name.clone()));
        let inputs = parts.map(name_of).filter(|name| seen.insert(name.clone()));
        format!("inputs {}", Vec::from_iter(inputs).join(" "))
    };
    let (word, product) = (first.text, names::factors(first.text).join("·"));
    let (for_products, for_names) = (declaration(true), declaration(false));
    let taken = match classification.products.contains(word) {
        true => "the product",
        false => "one input",
    };
    let cause = format!(
        "is {word} the product {product}, or a name? It is read as {taken}. A first line \"{for_products}\" or \"{for_names}\" settles it"
    );
    let top = names.formulas.first().map_or(*first, |it| it.start).line;
    let [as_product, as_name] = [for_products, for_names].map(|line| [Edit::above(top, &line)]);
    let ambiguity = Ambiguity::new(*first, if has_cause { &cause } else { "" });
    let ambiguity = ambiguity.or(format!("{word} is {product}"), as_product);
    Some(ambiguity.or(format!("{word} is one name"), as_name))
}

pub fn missing_arguments(parser: &Parser<'_>) -> Option<Ambiguity> {
    let first = parser.missing_arguments.first()?;
    let names = Vec::from_iter(parser.missing_arguments.iter().map(|it| name_of(it.text)));
    let advice = match first.text.strip_prefix(['m', 'M']).map(str::parse::<u64>) {
        Some(Ok(_)) => "; for minterms, write Σm(1, 3)",
        _ => "",
    };
    Some(Ambiguity::new(
        *first,
        format_args!(
            "the list of arguments lacks {}, so there are more inputs than it names{advice}",
            listed(&names)
        ),
    ))
}

/// An input that, but for the case of a letter, is another signal or a product of inputs such as `Ab`.
pub fn wrong_case(text: &str, parser: &Parser<'_>) -> Option<Ambiguity> {
    let defined = parser.formulas.iter().map(|formula| &*formula.name);
    let mut spellings: FxHashMap<String, &str> = defined
        .filter(|name| name.len() > 1)
        .map(|name| (name.to_ascii_lowercase(), name))
        .collect();
    let as_input = |own: char| {
        let mut cases = [own, own.to_ascii_uppercase(), own.to_ascii_lowercase()].into_iter();
        cases.find(|letter| parser.is_input(&letter.to_string()))
    };
    parser.inputs.iter().find_map(|input| {
        let word = input.text;
        let twin = *spellings.entry(word.to_ascii_lowercase()).or_insert(word);
        let (meant, cause) = match word.chars().map(as_input).collect::<Option<String>>() {
            _ if parser.declared.contains(word) => return None,
            _ if twin != word => (
                twin.into(),
                format!("{word} and {twin} differ only in case, and are read as two signals"),
            ),
            Some(product) if product != word => (
                product.clone(),
                format!(
                    "{word} is read as an input of its own, but looks like the product {product}"
                ),
            ),
            _ => return None,
        };
        let edits = respelt(text, word, &meant);
        Some(Ambiguity::new(*input, cause).or(format!("Write {meant}"), edits))
    })
}

/// Without an `outputs` line, an inner carry counts as an output, and so costs a line.
pub fn offer_helpers(parser: &Parser<'_>, remarks: &mut Remarks) {
    let feeders = Vec::from_iter(parser.formulas.iter().filter(|formula| formula.is_used));
    let are_outputs = parser.listed_outputs.is_empty() && parser.map_inputs.is_empty();
    let Some(first) = feeders.first().filter(|_| are_outputs) else {
        return;
    };
    let names: Vec<&str> = feeders.iter().map(|formula| &*formula.name).collect();
    let role = match names.len() {
        1 => "feeds other formulas and is an output",
        _ => "feed other formulas and are outputs",
    };
    let note = format!(
        "{} {role} too; a line \"outputs …\" can leave helpers out",
        listed(&names)
    );
    remarks.note(first.start, note);
    let mut offer = |label: String, is_output: &dyn Fn(&&Formula<'_>) -> bool| {
        let kept = Vec::from_iter(
            parser
                .formulas
                .iter()
                .filter(is_output)
                .map(|it| it.name.trim_end_matches('\'')),
        );
        let line = format!("outputs {}", kept.join(" "));
        remarks.offer(label, [Edit::above(parser.formulas[0].start.line, &line)]);
    };
    for name in names.iter().filter(|_| names.len() <= SINGLE_OFFERS) {
        offer(format!("Make {name} a helper"), &|it| it.name != *name);
    }
    if names.len() > 1 {
        offer(format!("Make all {} helpers", names.len()), &|it| {
            !it.is_used
        });
    }
}
