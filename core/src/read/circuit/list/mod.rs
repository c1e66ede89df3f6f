//! Gates as lecture notes list them:
//!
//! ```text
//! d = 0
//! Toffoli(a, b; d)
//! CNOT(a; b)
//! outputs sum = b, carry = d
//! ```

mod statements;

pub use statements::{has_gate, starts_with_gate};

use super::builder::{Builder, without_negation};
use super::gates::{self, GateType};
use crate::Result;
use crate::read::{Line, Remarks, Span, lines};
use rustc_hash::FxHashSet;
use statements::{Statement, is_in_name, is_qiskit, items, operand_words, statements};

const USAGE: &str =
    "write a gate such as Toffoli(a, b; d), a constant such as d = 0, or outputs s = b, c = d";

/// Orders a2 before a10.
fn natural_key(name: &str) -> (String, usize, &str) {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ']');
    (stem.to_lowercase(), name.len(), name)
}

/// The lines that are declared, in that order, and then the others by name.
fn add_lines<'a>(
    builder: &mut Builder,
    all: &[(Line<'a>, Statement<'a>)],
    remarks: &mut Remarks,
) -> Result<()> {
    let (mut declared, mut used): (Vec<(bool, Span<'_>)>, Vec<Span<'_>>) = (Vec::new(), Vec::new());
    let (mut constants, mut wanted) = (Vec::new(), FxHashSet::default());
    for &(line, ref statement) in all {
        match *statement {
            Statement::Gate { operands, .. } => {
                let names = operand_words(operands).map(|word| without_negation(word).0);
                used.extend(names.map(|name| line.span(name)));
            }
            Statement::List(keyword @ ("line" | "input"), list) => {
                for (name, _) in items(list) {
                    declared.push((keyword == "input", line.span(name)));
                }
            }
            Statement::List("constant" | "ancilla", list) => {
                constants.extend(items(list).into_iter().map(|(name, _)| line.span(name)));
            }
            Statement::List("output", list) => {
                let names = items(list).into_iter();
                wanted.extend(names.flat_map(|(name, other)| other.into_iter().chain([name])));
            }
            Statement::List(..) | Statement::Filler => {}
        }
    }
    wanted.extend(used.iter().map(|word| word.text));
    wanted.extend(declared.iter().map(|(_, word)| word.text));
    for word in constants.iter().filter(|word| !wanted.contains(word.text)) {
        let message = format!(
            "{} is read as a constant line, but no gate uses it",
            word.text
        );
        remarks.warn(word, message);
    }
    used.extend(constants);
    declared.sort_by_key(|&(is_input, _)| is_input);
    let is_closed = declared.first().is_some_and(|&(is_input, _)| !is_input);
    let mut seen = FxHashSet::default();
    used.retain(|word| !is_closed && seen.insert(word.text));
    used.sort_by_cached_key(|word| natural_key(word.text));
    for Span { line, text: name } in declared.into_iter().map(|(_, word)| word).chain(used) {
        if name.is_empty() || !name.chars().all(is_in_name) {
            remarks.error(
                line.span(name),
                format!("{name} is no name of a line; {USAGE}"),
            );
        }
        builder.line_or_new(line, name)?;
    }
    Ok(())
}

/// What the lists say of the lines.
#[derive(Default)]
struct Marks<'a> {
    inputs: Option<(Line<'a>, Vec<usize>)>,
    outputs: Option<Vec<usize>>,
    garbage: Vec<(Span<'a>, usize)>,
}

impl<'a> Marks<'a> {
    fn add(&mut self, builder: &mut Builder, keyword: &str, list: Span<'a>, remarks: &mut Remarks) {
        let (place, items) = (list.line, items(list.text));
        // In `d, e = 0` the value counts for both.
        let mut shared = None;
        let mut values = Vec::from_iter(items.iter().rev().map(|&(_, value)| {
            shared = value.or(shared);
            shared
        }));
        for (name, own) in items {
            let shared = values.pop().flatten();
            // In `sum = b` the label comes first, but `b = sum` is as plain if no line is called sum.
            let (name, label) = match own.filter(|_| keyword == "output") {
                Some(other)
                    if builder.line_named(other).is_some()
                        || builder.line_named(name).is_none() =>
                {
                    (other, name)
                }
                Some(other) => (name, other),
                None => (name, name),
            };
            let Some(line) = builder.declared(place.span(name), remarks) else {
                continue;
            };
            match (keyword, own) {
                ("output", _) => {
                    builder.wires[line].output = label.into();
                    self.outputs.get_or_insert_default().push(line);
                }
                ("garbage", _) => self.garbage.push((place.span(name), line)),
                ("input", None) => self.inputs.get_or_insert((place, Vec::new())).1.push(line),
                ("line", None) => {}
                _ => match shared.map(|value| value.trim_matches(['|', '⟩', '>'])) {
                    None | Some("0") => builder.set_constant(line, false),
                    Some("1") => builder.set_constant(line, true),
                    Some(_) => remarks.error(
                        place.span(name),
                        format!("a line can only start as 0 or 1; {USAGE}"),
                    ),
                },
            }
        }
    }

    fn finish(self, builder: &mut Builder, remarks: &mut Remarks) {
        if let Some((place, inputs)) = self.inputs {
            let mut is_told = Vec::from_iter(builder.wires.iter().map(|wire| wire.constant));
            inputs.iter().for_each(|&line| is_told[line] = true);
            for line in (0..is_told.len()).filter(|&line| !is_told[line]) {
                let name = &builder.wires[line].input;
                let message = format!(
                    "{name} is not among the inputs, so it starts as 0; write {name} = 0 to say so"
                );
                remarks.warn(place, message);
                builder.set_constant(line, false);
            }
        }
        let has_outputs = self
            .outputs
            .map(|outputs| builder.set_outputs(outputs))
            .is_some();
        for (name, line) in self.garbage {
            if !std::mem::replace(&mut builder.wires[line].garbage, true) && has_outputs {
                remarks.error(name, format!("{} is both an output and garbage", name.text));
            }
        }
    }
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut all = Vec::new();
    if let Some(line) = lines(text).find(|&line| is_qiskit(line)) {
        let advice = "this is Python for Qiskit, which is not run; give what print(qiskit.qasm2.dumps(qc)) prints, or pass qc to revembed.check in Python";
        return Err(remarks.fatal(line, advice));
    }
    for line in lines(text) {
        for statement in statements(line) {
            match statement {
                Ok(statement) => all.push((line, statement)),
                Err(part) => {
                    remarks.error(line.span(part), format!("this cannot be read; {USAGE}"))
                }
            }
        }
    }
    let (mut builder, mut marks) = (Builder::new(), Marks::default());
    add_lines(&mut builder, &all, remarks)?;
    for (line, statement) in all {
        let (name, operands) = match statement {
            Statement::Gate { name, operands } => (name, operands),
            Statement::List(keyword, list) => {
                marks.add(&mut builder, keyword, line.span(list), remarks);
                continue;
            }
            Statement::Filler => continue,
        };
        let Some(gate) = gates::built_in(name) else {
            remarks.error(
                line.span(name),
                format!("{}; {USAGE}", gates::refusal(name)),
            );
            continue;
        };
        let after_semicolon = operands
            .split_once(';')
            .map(|(_, targets)| operand_words(targets).count());
        // Peres(a, b; c) and Peres(a; b, c) are both in use.
        let is_peres = !matches!(gate.kind, gates::Kind::Flip | gates::Kind::Swap);
        if after_semicolon
            .is_some_and(|count| count > 0 && count != gate.kind.targets() && !is_peres)
        {
            let wanted = ["its one target", "the two lines that it swaps"][gate.kind.targets() - 1];
            remarks.error(
                line.span(name),
                format!("after the semicolon, {name} takes {wanted}"),
            );
        } else {
            let words = operand_words(operands);
            builder.add_gate(line.span(name), GateType::BuiltIn(gate), words, remarks)?;
        }
    }
    // Among names, a 0 or a 1 is the value that a line starts with, as in Fredkin(a; b, 0).
    if builder
        .wires
        .iter()
        .any(|wire| wire.input.parse::<usize>().is_err())
    {
        for (name, value) in [("0", false), ("1", true)] {
            if let Some(line) = builder.line_named(name) {
                builder.set_constant(line, value);
            }
        }
    }
    marks.finish(&mut builder, remarks);
    Ok(builder)
}
