//! A list of gates need not declare its lines, so they are gathered from the statements: first those
//! that a list or a ket puts in order, then a constant line for each 0 or 1 in a gate, and then the
//! others by name.

use super::statements::{Statement, bare_operand, is_in_name, is_ket_end, items, operand_words};
use super::{Placed, USAGE};
use crate::Result;
use crate::read::circuit::builder::{Builder, without_negation, words};
use crate::read::circuit::{natural_key, operand};
use crate::read::{Remarks, Span, check_limit};
use rustc_hash::{FxHashMap, FxHashSet};

const VALUES: [&str; 2] = ["0", "1"];

/// The operands of all gates, as they are written.
fn operands<'a>(all: &[Placed<'a>]) -> impl Iterator<Item = Span<'a>> {
    all.iter().flat_map(|&(line, ref statement)| {
        let operands = match *statement {
            Statement::Gate { operands, .. } => operands,
            _ => "",
        };
        operand_words(operands).map(move |word| line.span(word))
    })
}

/// Among names, a 0 or a 1 is the value that a line starts with, as in `Fredkin(a; b, 0)`.
#[derive(Default)]
pub struct Constants {
    are_values: bool,
    /// The line of each such operand, with its negation, by the operand's place in the text.
    lines: FxHashMap<*const u8, String>,
    /// How many lines start as 0, and as 1.
    counts: [usize; 2],
}

impl Constants {
    pub fn of(all: &[Placed<'_>]) -> Self {
        let is_name = |word: Span<'_>| {
            let bare = bare_operand(word.text);
            bare.parse::<usize>().is_err() || word.text.starts_with('|')
        };
        Self {
            are_values: operands(all).any(is_name),
            ..Self::default()
        }
    }

    fn value(&self, name: &str) -> Option<usize> {
        VALUES
            .iter()
            .position(|&value| self.are_values && value == name)
    }

    /// The name that the builder has for an operand's line.
    pub fn line_for<'a>(&'a self, word: &'a str) -> &'a str {
        self.lines.get(&word.as_ptr()).map_or(word, String::as_str)
    }

    /// Adds the lines 0, 0_2, 0_3, …, 1, 1_2, …. A 0 or a 1 that the text declares is one line like any other.
    fn add_lines(
        &mut self,
        builder: &mut Builder,
        all: &[Placed<'_>],
        taken: &FxHashSet<&str>,
    ) -> Result<()> {
        for (value, digit) in VALUES.into_iter().enumerate().filter(|_| self.are_values) {
            let is_declared = builder.line_named(digit).is_some();
            for word in operands(all).filter(|word| bare_operand(word.text) == digit) {
                self.counts[value] += usize::from(!is_declared);
                let mut name = match self.counts[value] {
                    0 | 1 => digit.into(),
                    count => format!("{digit}_{count}"),
                };
                while name != digit && taken.contains(&*name) {
                    name.push('_');
                }
                let line = builder.line_or_new(word.line, &name)?;
                builder.set_constant(line, value == 1);
                self.lines.insert(
                    word.text.as_ptr(),
                    operand(&name, without_negation(word.text).1),
                );
            }
            if let Some(line) = builder.line_named(digit) {
                builder.set_constant(line, value == 1);
            }
        }
        Ok(())
    }

    /// A list cannot name a line by its value where several lines have that value.
    pub fn refuse_shared_names(&self, list: Span<'_>, keyword: &str, remarks: &mut Remarks) {
        for (name, other) in items(list.text) {
            let name = other.filter(|_| keyword == "output").unwrap_or(name);
            if self.value(name).is_some_and(|value| self.counts[value] > 1) {
                let message = format!(
                    "each {name} in a gate is a line of its own, so this may be any of them; give the line a name, as in d = {name}"
                );
                remarks.error(list.line.span(name), message);
            }
        }
    }
}

/// The lines in a ket. `|abc>` names three if the gates use them, and `|ψ>` none.
fn lines_in_ket<'a>(ket: &'a str, used: &FxHashSet<&str>) -> Vec<&'a str> {
    let parts = ket.split(|letter| is_ket_end(letter) || "|∣⊗".contains(letter));
    let names = Vec::from_iter(parts.flat_map(words));
    let [word] = names[..] else { return names };
    let starts = word
        .char_indices()
        .filter(|it| it.0 == 0 || it.1.is_alphabetic());
    let starts = Vec::from_iter(starts.map(|it| it.0).chain([word.len()]));
    let letters = Vec::from_iter(starts.windows(2).map(|ends| &word[ends[0]..ends[1]]));
    match used.contains(word) || word.starts_with(|first: char| first.is_ascii_digit()) {
        true => names,
        false if letters.iter().any(|letter| used.contains(letter)) && word != "psi" => letters,
        false => Vec::new(),
    }
}

pub fn add<'a>(
    builder: &mut Builder,
    all: &[Placed<'a>],
    values: &mut Constants,
    remarks: &mut Remarks,
) -> Result<()> {
    let (mut wanted, mut used) = (FxHashSet::default(), Vec::new());
    for word in operands(all).filter(|word| wanted.insert(bare_operand(word.text))) {
        used.push(word.line.span(bare_operand(word.text)));
        check_limit(
            word.line,
            used.len(),
            crate::limits::CIRCUIT_LINES,
            "lines in a circuit",
        )?;
    }
    let (mut lines, mut inputs, mut constants, mut outputs) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for &(line, ref statement) in all {
        let names = |list| items(list).into_iter().map(|(name, _)| line.span(name));
        match *statement {
            Statement::List("line", list) => lines.extend(names(list)),
            Statement::List("input", list) => inputs.extend(names(list)),
            Statement::List("constant" | "ancilla", list) => constants.extend(names(list)),
            Statement::List("output", list) => {
                outputs.extend(
                    items(list)
                        .into_iter()
                        .flat_map(|(name, other)| other.into_iter().chain([name])),
                );
            }
            Statement::Ket(ket) => {
                for name in lines_in_ket(ket, &wanted) {
                    let is_value = name.starts_with(|first: char| first.is_ascii_digit());
                    if is_value && !(values.value(name).is_some() && wanted.contains(name)) {
                        let message = "the ket must name the lines, as in |a b c>; for a constant line, add d = 0";
                        return Err(remarks.fatal(line.span(name), message));
                    }
                    lines.push(line.span(name));
                }
            }
            _ => {}
        }
    }
    for value in VALUES
        .into_iter()
        .filter(|value| values.value(value).is_some())
    {
        if let Some(second) = lines.iter().filter(|word| word.text == value).nth(1) {
            let message =
                format!("there are two lines called {value}; give them names, as in d = {value}");
            remarks.error(second, message);
        }
    }
    let is_closed = !lines.is_empty();
    let declared = [lines, inputs].concat();
    wanted.extend(declared.iter().map(|word| word.text).chain(outputs));
    for word in constants.iter().filter(|word| !wanted.contains(word.text)) {
        let message = format!(
            "{} is read as a constant line, but no gate uses it",
            word.text
        );
        remarks.warn(word, message);
    }
    wanted.extend(constants.iter().map(|word| word.text));
    used.extend(constants);
    let mut seen = FxHashSet::default();
    used.retain(|word| !is_closed && seen.insert(word.text));
    used.sort_by_cached_key(|word| natural_key(word.text));
    let mut add_named = |builder: &mut Builder, names: Vec<Span<'_>>| {
        names.into_iter().try_for_each(|name| {
            if name.text.is_empty() || !name.text.chars().all(is_in_name) {
                remarks.error(name, format!("{} is no name of a line; {USAGE}", name.text));
            }
            builder.line_or_new(name.line, name.text).map(drop)
        })
    };
    add_named(builder, declared)?;
    values.add_lines(builder, all, &wanted)?;
    add_named(builder, used)
}
