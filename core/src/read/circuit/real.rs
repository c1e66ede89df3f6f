//! RevLib's `.real`.

use super::builder::{Builder, words};
use super::gates::{self, GateType};
use super::quantum::QuantumGate;
use super::steps::{Definition, Step, Steps};
use crate::Result;
use crate::gates::Operation;
use crate::read::{Edit, Line, Remarks, Span, content_lines, lines, offset_in};
use rustc_hash::FxHashMap;
use std::mem::swap;

/// Keywords that say nothing about the function.
const IGNORED: &str = ".version .mode .model .begin .cost .description .inputbus .outputbus .state";

/// Whether a text with RevLib's header has gates, or nothing at all, where a `.spec` has rows.
pub fn is_circuit(text: &str) -> bool {
    let mut contents = lines(text).map(Line::content);
    let first = contents.find(|content| !content.is_empty() && !content.starts_with('.'));
    first.is_none_or(|content| content.starts_with(char::is_alphabetic))
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut builder = Builder::new();
    // What follows each keyword.
    let mut header: FxHashMap<String, Span<'_>> = FxHashMap::default();
    let mut definitions: FxHashMap<String, Definition> = FxHashMap::default();
    let mut defining: Option<(Line<'_>, String, Builder)> = None;
    for line in content_lines(text) {
        let (content, mut operands) = (line.content(), words(line.content()));
        let first = operands.next().unwrap_or(content);
        let rest = &content[offset_in(content, first) + first.len()..];
        let keyword = first.to_ascii_lowercase();
        match &*keyword {
            _ if remarks.is_full() => break,
            ".end" => break,
            ".variables" => builder.declare(line, operands, remarks)?,
            ".numvars" | ".inputs" | ".outputs" | ".constants" | ".garbage" => {
                header.insert(keyword, line.span(rest.trim()));
            }
            ".define" if defining.is_none() => {
                let mut body = Builder::new();
                let name = operands.next().unwrap_or_default().to_ascii_lowercase();
                body.declare(line, operands, remarks)?;
                // All definitions count against the one limit.
                swap(&mut body.meter, &mut builder.meter);
                defining = Some((line, name, body));
            }
            ".enddefine" if let Some((_, name, mut body)) = defining.take() => {
                swap(&mut body.meter, &mut builder.meter);
                let (size, mut body) = (body.wires.len(), body.steps);
                builder.simplify(line, &mut body)?;
                definitions.insert(name, Definition { size, body });
            }
            _ if IGNORED.split(' ').any(|known| known == keyword) => {}
            _ if first.starts_with('.') => {
                return Err(remarks.fatal(line.span(first), format!("{first} is not read here")));
            }
            _ if builder.wires.is_empty() && defining.is_none() => {
                let message = "the lines must be named by .variables before the first gate";
                return Err(remarks.fatal(line.span(first), message));
            }
            _ => {
                let built_in = gates::revlib(first).or_else(|| gates::built_in(first));
                let sizeless = keyword.trim_end_matches(|letter: char| letter.is_ascii_digit());
                let defined = definitions.get(&keyword).or(definitions.get(sizeless));
                let gate_type = match (defined, built_in) {
                    // A file that spells out a known gate still has one gate there, at that gate's cost.
                    (Some(defined), Some(known)) if is_same(defined, known) => {
                        Some(GateType::BuiltIn(known))
                    }
                    (Some(defined), _) => Some(GateType::Defined(defined)),
                    (None, known) => known.map(GateType::BuiltIn),
                };
                let target = defining.as_mut().map_or(&mut builder, |(_, _, body)| body);
                match gate_type {
                    Some(gate_type) => {
                        target.add_gate(line.span(first), gate_type, operands, remarks)?
                    }
                    None if let Some(gate) = QuantumGate::without_angles(first) => {
                        target.add_quantum_gate(line.span(first), gate, operands, remarks)?
                    }
                    None => remarks.error(line.span(first), gates::refusal(first)),
                }
            }
        }
    }
    if let Some((line, ..)) = defining {
        remarks.error(line, "this .define has no .enddefine");
    }
    mark(&mut builder, &header, remarks);
    Ok(builder)
}

fn is_same(defined: &Definition, known: gates::BuiltIn) -> bool {
    let operands = Vec::from_iter((0..defined.size).map(|line| (line, true)));
    let applied = GateType::BuiltIn(known).applied("", &operands, 0);
    let is_equal = |steps: Steps| {
        steps
            .operations()
            .flat_map(Operation::parts)
            .eq(defined.body.operations().cloned())
    };
    let is_reversible = |step: &Step| matches!(step, Step::Permute(_));
    defined.body.first_quantum.is_none()
        && defined.body.list.iter().all(is_reversible)
        && applied.is_ok_and(is_equal)
}

/// The words of `.inputs` or `.outputs`, of which a quoted one may hold blanks.
fn labels(text: &str) -> Vec<&str> {
    let mut labels = Vec::new();
    for (at, piece) in text.split('"').enumerate() {
        match at % 2 {
            0 => labels.extend(piece.split_whitespace()),
            _ => labels.push(piece),
        }
    }
    labels
}

fn is_garbage_label(label: &str) -> bool {
    let word = label.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    word == "g" || word.eq_ignore_ascii_case("garbage")
}

/// Gives the lines their constants, garbage marks and labels.
fn mark(builder: &mut Builder, header: &FxHashMap<String, Span<'_>>, remarks: &mut Remarks) {
    let size = builder.wires.len();
    if let Some(&Span { line, text: count }) = header.get(".numvars")
        && count.parse() != Ok(size)
    {
        let message =
            format!(".numvars must be the number of names in .variables, which is {size}");
        remarks.error(line, message);
    }
    let mut marks = |keyword: &str, allowed: &str| {
        let &Span { line, text } = header.get(keyword)?;
        let marks = Vec::from_iter(text.chars().filter(|mark| !mark.is_whitespace()));
        if marks.len() != size || !marks.iter().all(|&mark| allowed.contains(mark)) {
            let message =
                format!("{keyword} takes one of the signs {allowed} for each of the {size} lines");
            remarks.error(line, message);
            return None;
        }
        Some(marks)
    };
    for (line, mark) in marks(".constants", "01-").into_iter().flatten().enumerate() {
        if mark != '-' {
            builder.set_constant(line, mark == '1');
        }
    }
    for (wire, mark) in builder
        .wires
        .iter_mut()
        .zip(marks(".garbage", "01-").into_iter().flatten())
    {
        wire.garbage = mark == '1';
    }
    let mut labelled = |keyword: &str| {
        let &Span { line, text } = header.get(keyword)?;
        let labels = labels(text);
        if labels.len() != size {
            let message = format!(
                "these labels are passed over, as there are {} for {size} lines",
                labels.len()
            );
            remarks.warn(line, message);
            return None;
        }
        Some((line, labels))
    };
    let (inputs, outputs) = (labelled(".inputs"), labelled(".outputs"));
    if let Some((line, labels)) = outputs {
        check_garbage_marks(builder, line, &labels, header.get(".garbage"), remarks);
        for (wire, label) in builder.wires.iter_mut().zip(labels) {
            wire.output = label.into();
        }
    }
    let Some((line, labels)) = inputs else { return };
    for (wire, label) in builder.wires.iter_mut().zip(labels) {
        let value = ["0", "1"].iter().position(|&digit| digit == label);
        if value.is_some_and(|value| wire.start() != Some(value == 1)) {
            let message = format!(
                "the line {} is labelled {label}, but .constants says otherwise and is followed",
                wire.input
            );
            remarks.warn(line.span(label), message);
        }
        // We write a_in for the line a, since some tools take no label that is also a line's name.
        if value.is_none() && !label.starts_with(&format!("{}_in", wire.input)) {
            wire.input = label.into();
        }
    }
}

/// Warns where the garbage marks disagree with the labels and the gates.
fn check_garbage_marks(
    builder: &Builder,
    labels_line: Line<'_>,
    labels: &[&str],
    marks: Option<&Span<'_>>,
    remarks: &mut Remarks,
) {
    let wires = &builder.wires;
    let mut is_changed = vec![false; wires.len()];
    // Older files negate a control by a NOT on each side, which changes nothing.
    let is_no_not = |step: &&Step| step.lines().count() > 1 || matches!(step, Step::Hadamard(..));
    let targets = builder
        .steps
        .list
        .iter()
        .filter(is_no_not)
        .flat_map(Step::targets);
    targets.for_each(|line| is_changed[line] = true);
    let all = || 0..wires.len();
    // Among lines called a to h, a g is a name like any other.
    let is_called_garbage =
        |line: usize| is_garbage_label(labels[line]) && labels[line] != wires[line].input;
    let is_computed =
        |line: usize| wires[line].constant && is_changed[line] && !is_garbage_label(labels[line]);
    let unmarked = all().find(|&line| is_called_garbage(line) && !wires[line].garbage);
    let discarded = all().find(|&line| is_computed(line) && wires[line].garbage);
    let passed =
        all().find(|&line| !wires[line].garbage && !wires[line].constant && !is_changed[line]);
    let has_twin = |line: usize| {
        labels
            .iter()
            .filter(|&&label| label == labels[line])
            .count()
            > 1
    };
    let (why, is_garbage): (_, &dyn Fn(usize) -> bool) = match (unmarked, discarded, passed) {
        (Some(line), ..) if has_twin(line) || labels[line] == "g" || labels[line].len() > 6 => (
            format!(
                "line {} is labelled {} but is not marked as garbage",
                line + 1,
                labels[line]
            ),
            &|line| wires[line].garbage || is_called_garbage(line),
        ),
        (_, Some(computed), Some(passed)) => (
            format!(
                "{} is computed but marked as garbage, and {} is an output that only passes an input on",
                labels[computed], labels[passed]
            ),
            &|line| !is_computed(line),
        ),
        _ => return,
    };
    let place = marks.copied().unwrap_or(labels_line.into());
    remarks.warn(
        place,
        format!("the garbage marks look wrong, but are followed: {why}"),
    );
    let fixed = String::from_iter(all().map(|line| if is_garbage(line) { '1' } else { '-' }));
    let edit = match marks {
        Some(_) => Edit::replace(place, fixed),
        None => Edit::above(labels_line, &format!(".garbage {fixed}")),
    };
    remarks.offer("Mend the marks", [edit]);
}
