//! Gates as lecture notes list them:
//!
//! ```text
//! d = 0
//! Toffoli(a, b; d)
//! CNOT(a; b)
//! outputs sum = b, carry = d
//! ```

use super::draft::{Draft, Spent, Word, without_negation, words};
use super::gates::{self, Known, Meaning};
use crate::Result;
use crate::read::{Line, Remarks, is_blank, lines};

const KEYWORDS: [&str; 6] = ["line", "input", "constant", "ancilla", "output", "garbage"];
const USAGE: &str =
    "write a gate such as Toffoli(a, b; d), a constant such as d = 0, or outputs s = b, c = d";

enum Statement<'a> {
    Gate {
        name: &'a str,
        operands: &'a str,
    },
    /// One of [`KEYWORDS`], and its list.
    List(&'static str, &'a str),
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || "_[].".contains(letter)
}

/// A line without the number or the bullet of a list.
fn unnumbered(content: &str) -> &str {
    let bare = content.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let mark = match bare.len() < content.len() {
        true => bare.strip_prefix(['.', ')', ':']),
        false => bare
            .strip_prefix(['•', '*', '-'])
            .filter(|rest| rest.starts_with(' ')),
    };
    mark.map_or(content, str::trim_start)
}

/// The first statement of `text`, and the text after it.
fn statement(text: &str) -> Option<(Statement<'_>, &str)> {
    let ends_name = |letter: char| is_blank(letter) || "(=,;:".contains(letter);
    let (name, rest) = text.split_at(text.find(ends_name).unwrap_or(text.len()));
    let rest = rest.trim_start_matches(is_blank);
    if let Some(inside) = rest.strip_prefix('(') {
        let (operands, after) = inside.split_once(')')?;
        return Some((Statement::Gate { name, operands }, after));
    }
    let (own, after) = up_to_semicolon(rest);
    if let Some(keyword) = keyword(name) {
        return Some((
            Statement::List(keyword, own.trim_start_matches([':', '='])),
            after,
        ));
    } else if own.contains('=') {
        return Some((Statement::List("constant", up_to_semicolon(text).0), after));
    }
    // Without brackets, a semicolon may part the controls from the targets, or end the gate.
    let (next, after_next) = up_to_semicolon(after.get(1..).unwrap_or(after));
    let are_targets = match Vec::from_iter(words(next))[..] {
        _ if next.contains(['(', '=']) => false,
        [_] => true,
        [first, _] => keyword(first).is_none() && gates::known(first).is_none(),
        _ => false,
    };
    let after = if are_targets { after_next } else { after };
    let operands = &rest[..rest.len() - after.len()];
    Some((Statement::Gate { name, operands }, after))
}

fn up_to_semicolon(text: &str) -> (&str, &str) {
    text.split_at(text.find(';').unwrap_or(text.len()))
}

fn keyword(word: &str) -> Option<&'static str> {
    let singular = word.strip_suffix(['s', 'S']).unwrap_or(word);
    KEYWORDS
        .into_iter()
        .find(|it| it.eq_ignore_ascii_case(singular))
}

fn statements(line: Line<'_>) -> impl Iterator<Item = std::result::Result<Statement<'_>, &str>> {
    let mut rest = unnumbered(line.content());
    std::iter::from_fn(move || {
        let text = rest.trim_start_matches(|letter| is_blank(letter) || ",;.→".contains(letter));
        let parsed = (!text.is_empty()).then(|| statement(text))?;
        let parsed = parsed.filter(|(_, after)| after.len() < text.len());
        rest = parsed.as_ref().map_or("", |(_, after)| after);
        Some(parsed.map(|(statement, _)| statement).ok_or(text))
    })
}

fn operand_words(operands: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = operands
        .split("->")
        .flat_map(|part| part.split([';', '{', '}', '→']));
    parts.flat_map(words)
}

fn is_qiskit(line: Line<'_>) -> bool {
    line.content().contains("QuantumCircuit(")
}

pub fn starts_with_gate(line: Line<'_>) -> bool {
    matches!(statements(line).next(), Some(Ok(Statement::Gate { name, .. })) if gates::known(name).is_some())
}

/// Whether this line has a gate that no formula or table could be taken for. `NOT(a)` is a formula too.
pub fn has_gate(line: Line<'_>) -> bool {
    let is_gate = |statement| match statement {
        Ok(Statement::Gate { name, operands }) => {
            let count = operand_words(operands).count();
            let are_names = operand_words(operands)
                .all(|word| without_negation(word).0.chars().all(is_in_name));
            let fits = |gate: Known| match name.len() {
                // Names such as t3 and f2 may be those of signals.
                ..=2 => gate.size == Some(count) && count > 1,
                _ => count > 1 || !name.eq_ignore_ascii_case("not") && count > 0,
            };
            Some(are_names && gates::known(name).is_some_and(fits))
        }
        Ok(Statement::List("constant", list))
            if !list.trim_end().ends_with(['0', '1', '⟩', '>']) =>
        {
            None
        }
        Ok(Statement::List(..)) => Some(false),
        Err(_) => None,
    };
    // Verilog's `not(y, a);` has two operands, and `t2(a, b) = …` is a formula.
    let is_verilog = line.content().starts_with("not");
    let found = statements(line).map(is_gate).collect::<Option<Vec<_>>>();
    is_qiskit(line) || !is_verilog && found.is_some_and(|found| found.contains(&true))
}

/// The items of a list such as `a b`, `d = 0, e = 1` or `d, e = 0`, each with what follows its `=`.
fn items(list: &str) -> Vec<(&str, Option<&str>)> {
    let mut items: Vec<(&str, Option<&str>)> = Vec::new();
    for (at, piece) in list.split('=').enumerate() {
        let mut words = words(piece);
        if let Some(last) = items.last_mut().filter(|_| at > 0) {
            last.1 = Some(words.next().unwrap_or(piece));
        }
        items.extend(words.map(|word| (word, None)));
    }
    items
}

/// Orders a2 before a10.
fn natural_key(name: &str) -> (String, usize, &str) {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ']');
    (stem.to_lowercase(), name.len(), name)
}

/// The lines that are declared, in that order, and then the others by name.
fn add_lines<'a>(
    draft: &mut Draft,
    all: &[(Line<'a>, Statement<'a>)],
    remarks: &mut Remarks,
) -> Result<()> {
    let (mut declared, mut used): (Vec<(bool, Word<'_>)>, Vec<Word<'_>>) = (Vec::new(), Vec::new());
    for &(line, ref statement) in all {
        match *statement {
            Statement::Gate { operands, .. } => {
                let names = operand_words(operands).map(|word| without_negation(word).0);
                used.extend(names.map(|name| (line, name)));
            }
            Statement::List(keyword @ ("line" | "input"), list) => {
                declared.extend(
                    items(list)
                        .into_iter()
                        .map(|(name, _)| (keyword == "input", (line, name))),
                );
            }
            Statement::List("constant" | "ancilla", list) => {
                used.extend(items(list).into_iter().map(|(name, _)| (line, name)));
            }
            Statement::List(..) => {}
        }
    }
    declared.sort_by_key(|&(is_input, _)| is_input);
    let is_closed = declared.first().is_some_and(|&(is_input, _)| !is_input);
    let mut seen = rustc_hash::FxHashSet::default();
    used.retain(|&(_, name)| !is_closed && seen.insert(name));
    used.sort_by_cached_key(|&(_, name)| natural_key(name));
    for (line, name) in declared.into_iter().map(|(_, word)| word).chain(used) {
        if name.is_empty() || !name.chars().all(is_in_name) {
            remarks.error(line, name, format!("{name} is no name of a line; {USAGE}"));
        }
        draft.line_or_new(line, name)?;
    }
    Ok(())
}

/// What the lists say of the lines.
#[derive(Default)]
struct Marks<'a> {
    inputs: Option<(Line<'a>, Vec<usize>)>,
    outputs: Option<Vec<usize>>,
    garbage: Vec<(Word<'a>, usize)>,
}

impl<'a> Marks<'a> {
    fn add(
        &mut self,
        draft: &mut Draft,
        keyword: &str,
        (place, list): Word<'a>,
        remarks: &mut Remarks,
    ) {
        let items = items(list);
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
                    if draft.line_named(other).is_some() || draft.line_named(name).is_none() =>
                {
                    (other, name)
                }
                Some(other) => (name, other),
                None => (name, name),
            };
            let Some(line) = draft.declared((place, name), remarks) else {
                continue;
            };
            match (keyword, own) {
                ("output", _) => {
                    draft.wires[line].output = label.into();
                    self.outputs.get_or_insert_default().push(line);
                }
                ("garbage", _) => self.garbage.push(((place, name), line)),
                ("input", None) => self.inputs.get_or_insert((place, Vec::new())).1.push(line),
                ("line", None) => {}
                _ => match shared.map(|value| value.trim_matches(['|', '⟩', '>'])) {
                    None | Some("0") => draft.set_constant(line, false),
                    Some("1") => draft.set_constant(line, true),
                    Some(_) => remarks.error(
                        place,
                        name,
                        format!("a line can only start as 0 or 1; {USAGE}"),
                    ),
                },
            }
        }
    }

    fn finish(self, draft: &mut Draft, remarks: &mut Remarks) {
        if let Some((place, inputs)) = self.inputs {
            let mut is_told = Vec::from_iter(draft.wires.iter().map(|wire| wire.constant));
            inputs.iter().for_each(|&line| is_told[line] = true);
            for line in (0..is_told.len()).filter(|&line| !is_told[line]) {
                let name = &draft.wires[line].input;
                let message = format!(
                    "{name} is not among the inputs, so it starts as 0; write {name} = 0 to say so"
                );
                remarks.warn(place, place.content(), message);
                draft.set_constant(line, false);
            }
        }
        let has_outputs = self
            .outputs
            .map(|outputs| draft.set_outputs(outputs))
            .is_some();
        for ((place, name), line) in self.garbage {
            if !std::mem::replace(&mut draft.wires[line].garbage, true) && has_outputs {
                remarks.error(place, name, format!("{name} is both an output and garbage"));
            }
        }
    }
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Draft> {
    let (mut all, mut spent) = (Vec::new(), Spent::default());
    if let Some(line) = lines(text).find(|&line| is_qiskit(line)) {
        let advice = "this is Python for Qiskit, which is not run; give what print(qiskit.qasm2.dumps(qc)) prints";
        return Err(remarks.fatal(line, line.content(), advice));
    }
    for line in lines(text) {
        for statement in statements(line) {
            match statement {
                Ok(statement) => all.push((line, statement)),
                Err(part) => remarks.error(line, part, format!("this cannot be read; {USAGE}")),
            }
        }
    }
    let (mut draft, mut marks) = (Draft::default(), Marks::default());
    add_lines(&mut draft, &all, remarks)?;
    for (line, statement) in all {
        let (name, operands) = match statement {
            Statement::Gate { name, operands } => (name, operands),
            Statement::List(keyword, list) => {
                marks.add(&mut draft, keyword, (line, list), remarks);
                continue;
            }
        };
        let Some(gate) = gates::known(name) else {
            remarks.error(line, name, format!("{}; {USAGE}", gates::refusal(name)));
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
                line,
                name,
                format!("after the semicolon, {name} takes {wanted}"),
            );
        } else if let Some(operands) = draft.operands(line, operand_words(operands), remarks) {
            let operations =
                spent.apply((line, name), Meaning::Known(gate), (&operands, 0), remarks)?;
            draft.operations.extend(operations);
        }
    }
    // Among names, a 0 or a 1 is the value that a line starts with, as in Fredkin(a; b, 0).
    if draft
        .wires
        .iter()
        .any(|wire| wire.input.parse::<usize>().is_err())
    {
        for (name, value) in [("0", false), ("1", true)] {
            draft
                .line_named(name)
                .into_iter()
                .for_each(|line| draft.set_constant(line, value));
        }
    }
    marks.finish(&mut draft, remarks);
    Ok(draft)
}
