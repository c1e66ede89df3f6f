//! Papers define a gate by the new value of each line: `gate HNG(a, b, c, d) = (a, b, a ^ b ^ c, …)`.
//!
//! The formulas are evaluated on every input. If no two inputs collide they are a permutation, which
//! is turned into Toffoli gates.

use super::USAGE;
use super::statements::{is_bracketed, operand_words};
use crate::read::circuit::gates;
use crate::read::circuit::permutation::gates_of;
use crate::read::circuit::steps::Definition;
use crate::read::syntax::Syntax;
use crate::read::{Line, Remarks, Span, check_limit, formula, over_limit, shortened};
use crate::{Meter, Result, limits};
use rustc_hash::FxHashMap;

/// Steps of evaluating and decomposing that the definitions of one text may take together.
const MOST_STEPS: usize = 1 << 27;

pub struct Definitions<'a> {
    /// `None` for a definition that has a fault.
    by_name: FxHashMap<String, Option<Definition>>,
    first: Option<(Span<'a>, &'a str)>,
    meter: Meter,
}

/// As with the known gates, case, `-` and `_` make no difference to a name.
fn key(name: &str) -> String {
    name.to_lowercase().replace(['-', '_'], "")
}

/// The equations, which run on to the next lines while a bracket is open, and what follows them on their last line.
pub fn pieces<'a>(
    first: Span<'a>,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> (Vec<Span<'a>>, Option<Span<'a>>) {
    let (mut pieces, mut open, mut rest) = (vec![first], 0, None);
    let mut is_last = first.end().onwards().starts_with(';');
    while let (Some(piece), false) = (pieces.last(), is_last) {
        open = (open + piece.text.matches('(').count())
            .saturating_sub(piece.text.matches(')').count());
        let goes_on = open > 0 || piece.text.ends_with('=');
        let Some(line) = goes_on.then(|| lines.next()).flatten() else {
            break;
        };
        let content = line.content();
        let (own, after) = content.split_at(content.find(';').unwrap_or(content.len()));
        pieces.push(line.span(own));
        (is_last, rest) = (!after.is_empty(), Some(line.span(after)));
    }
    (pieces, rest)
}

/// The value at each input, where bit i is line i. Two inputs with the same value are an error.
fn permutation(lines: usize, syntax: &Syntax) -> std::result::Result<Vec<u32>, String> {
    let bits = |number: u32| {
        String::from_iter((0..lines).map(|line| ['0', '1'][(number >> line & 1) as usize]))
    };
    let (mut values, mut inverse) = (Vec::new(), vec![None; 1 << lines]);
    for input in 0..1u32 << lines {
        let all = syntax.values(|line| input >> line & 1 == 1);
        let outputs = syntax.outputs.iter().rev();
        let value = outputs.fold(0, |value, &output| value << 1 | u32::from(all[output]));
        if let Some(other) = inverse[value as usize].replace(input) {
            let [other, input, value] = [other, input, value].map(bits);
            return Err(format!("the inputs {other} and {input} both give {value}"));
        }
        values.push(value);
    }
    Ok(values)
}

impl<'a> Definitions<'a> {
    pub fn new() -> Self {
        Self {
            by_name: FxHashMap::default(),
            first: None,
            meter: Meter::new(MOST_STEPS),
        }
    }

    pub fn add(
        &mut self,
        name: Span<'a>,
        pieces: Vec<Span<'a>>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        let parameters = pieces[0]
            .text
            .split_inclusive(')')
            .next()
            .unwrap_or_default();
        self.first.get_or_insert((name, parameters));
        let definition = match formula::read_equations(pieces, remarks)? {
            Some((size, syntax)) => self.decomposed(name, size, &syntax, remarks)?,
            None => None,
        };
        if self.by_name.insert(key(name.text), definition).is_some() {
            remarks.error(name, format!("the gate {} is defined twice", name.text));
        }
        Ok(())
    }

    fn decomposed(
        &mut self,
        name: Span<'a>,
        size: usize,
        syntax: &Syntax,
        remarks: &mut Remarks,
    ) -> Result<Option<Definition>> {
        check_limit(
            name.line,
            size,
            limits::DEFINED_GATE_LINES,
            "lines in a gate that formulas define",
        )?;
        self.meter
            .add((syntax.size() + size.pow(2)).saturating_mul(1 << size));
        if self.meter.is_exceeded() {
            return Err(over_limit(
                name.line,
                MOST_STEPS,
                "steps to work out the gates that formulas define",
            ));
        }
        let values = match syntax.outputs.len() {
            count if count == size => permutation(size, syntax),
            count => Err(format!(
                "it needs a new value for each of its {size} lines, but has {count}"
            )),
        };
        Ok(match values {
            Ok(values) => Some(Definition {
                size,
                body: gates_of(&values).into(),
            }),
            Err(why) => {
                remarks.error(
                    name,
                    format!("the gate {} is not reversible: {why}", name.text),
                );
                None
            }
        })
    }

    pub fn named(&self, name: &str) -> Option<Option<&Definition>> {
        self.by_name.get(&key(name)).map(Option::as_ref)
    }

    /// For a text without a gate.
    pub fn refuse_unused(&self, remarks: &mut Remarks) {
        if let Some((name, parameters)) = self
            .first
            .filter(|it| self.named(it.0.text).flatten().is_some())
        {
            let message = format!(
                "{0} is defined but not used; add a line {0}{parameters}",
                name.text
            );
            remarks.error(name, message);
        }
    }
}

/// The message on a gate that is neither known nor defined. Only a name before brackets is likely meant as one.
pub fn unknown(name: Span<'_>, operands: &str) -> String {
    let Span { line, text: name } = name;
    if !is_bracketed(line, operands) {
        let whole = &line.text[line.offset(name)..line.offset(operands) + operands.len()];
        return format!(
            "\"{}\" cannot be read, as {name} is no known gate; {USAGE}",
            shortened(whole)
        );
    }
    let parameters = ["a", "b", "c", "d", "e", "f"];
    let count = operand_words(operands).count().clamp(1, parameters.len());
    let values = ["!a", "a, a ^ b"].get(count - 1).unwrap_or(&"a, a ^ b, …");
    format!(
        "{}. To define it, give the new value of each line, as in gate {name}({}) = ({values})",
        gates::refusal(name),
        parameters[..count].join(", ")
    )
}
