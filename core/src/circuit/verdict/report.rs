//! A finding as a verdict, with a report that says what was checked, on which lines, and how surely.

use super::causes::{Cause, Order};
use super::search::{Finding, Freedom, Question, Search};
use super::{Failure, Verdict};
use crate::circuit::simulation::lanes::Lanes;
use crate::circuit::verification::{Claim, Trial};
use crate::circuit::{Assurance, Oracle};
use crate::read::listed;
use crate::{Bits, Cube};

impl Finding {
    fn is_proven(&self) -> bool {
        !matches!(self.outcome, Ok(Assurance::Sampled { .. }))
    }

    /// The outputs that are not on the line that a strict check wants.
    fn displaced(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.outputs.len()).filter(|&at| self.outputs[at] != self.layout.outputs[at])
    }
}

impl Question<'_> {
    /// What follows "The circuit", if it is right and if it is wrong.
    fn predicates(&self) -> [&'static str; 2] {
        match self.oracle {
            None => ["computes f", "does not compute f"],
            Some(Oracle::Xor) => [
                "is an XOR oracle for f: it is right for every y, and restores its inputs and ancillae",
                "is not an XOR oracle for f",
            ],
            Some(Oracle::Phase) => [
                "is a phase oracle for f, up to a global phase, and restores its inputs and ancillae",
                "is not a phase oracle for f",
            ],
        }
    }

    fn line(&self, line: usize) -> String {
        format!("line {} ({})", line + 1, self.circuit.wires[line].input)
    }

    fn lines(&self, lines: &[usize]) -> String {
        listed(&Vec::from_iter(lines.iter().map(|&line| self.line(line))))
    }

    fn inputs_on(&self, lines: &[usize]) -> String {
        let place = |(name, &line)| format!("{name} on {}", self.line(line));
        listed(&Vec::from_iter(
            self.function.input_names().iter().zip(lines).map(place),
        ))
    }

    fn outputs_on(&self, outputs: impl Iterator<Item = usize>, lines: &[usize]) -> String {
        let place = |at: usize| {
            format!(
                "{} on {}",
                self.function.output_names()[at],
                self.line(lines[at])
            )
        };
        listed(&Vec::from_iter(outputs.map(place)))
    }
}

/// The verdict on a circuit whose lines do not suit the function.
pub fn misfit(question: Question<'_>) -> Verdict {
    let Question {
        function,
        circuit,
        oracle,
        ..
    } = question;
    let (n, m) = (function.inputs(), function.outputs());
    let (which, found, needed) = match oracle {
        None if circuit.output_lines.len() < m => {
            (" that are not garbage", circuit.output_lines.len(), m)
        }
        Some(Oracle::Xor) if circuit.lines() < n + m => ("", circuit.lines(), n + m),
        _ => (" that are not constants", circuit.input_lines.len(), n),
    };
    let why = match oracle {
        Some(_) if found >= needed => {
            format!("beside the lines of the outputs, it has too few for the {n} inputs")
        }
        _ => format!("the number of its lines{which} is {found}, and f needs {needed}"),
    };
    Verdict {
        right: false,
        proven: true,
        inputs: Vec::new(),
        outputs: Vec::new(),
        failure: None,
        reordered: None,
        moved: Vec::new(),
        changed: Vec::new(),
        prepared: None,
        reasons: Vec::new(),
        report: format!("The circuit {}: {why}.", question.predicates()[1]),
    }
}

/// The first sentence for a circuit in which no fault was found.
fn approval(question: Question<'_>, finding: &Finding, assurance: Assurance) -> String {
    let (moved, m) = (finding.displaced(), finding.outputs.len());
    let misnamed = moved.clone().filter(|&at| finding.layout.are_named[at]);
    let reservation = if misnamed.clone().next().is_some() {
        let places = question.outputs_on(misnamed, &finding.outputs);
        format!(", but only with outputs on other lines than those that bear their names: {places}")
    } else if question.circuit.output_lines.len() > m || moved.clone().next().is_none() {
        String::new()
    } else if finding
        .outputs
        .iter()
        .eq(finding.layout.outputs.iter().rev())
    {
        ", but with its outputs in the reverse order".into()
    } else {
        ", but with its outputs in another order".into()
    };
    match assurance {
        Assurance::Sampled { inputs } => format!(
            "Not proven: no fault found on {inputs} random inputs{reservation}. The circuit is too hard for a proof, and may be wrong on other inputs."
        ),
        _ => format!(
            "The circuit {}{reservation}; {assurance}.",
            question.predicates()[0]
        ),
    }
}

/// The values of these lines in a trial's first lane.
fn first_lane(values: &[Lanes], lines: &[usize]) -> Bits {
    lines.iter().map(|&line| values[line].get(0)).collect()
}

fn failure(search: &Search<'_>, finding: &Finding, trial: &Trial) -> Failure {
    let Question {
        function, oracle, ..
    } = search.question;
    let input = first_lane(&trial.starts, &finding.layout.inputs);
    let mut expected = Cube::minterm(&function.evaluate(&input));
    function
        .dont_cares_at(&input)
        .ones()
        .for_each(|output| expected.set(output, None));
    let mut found = first_lane(&trial.ends, &finding.outputs);
    match oracle {
        Some(Oracle::Phase) => found = first_lane(&trial.ends, &[search.phase_lines.start]),
        Some(Oracle::Xor) => found ^= &first_lane(&trial.starts, &finding.outputs),
        None => {}
    }
    Failure {
        input,
        expected,
        found,
    }
}

impl Failure {
    fn wrong_outputs(&self) -> impl Iterator<Item = usize> {
        (0..self.found.len()).filter(|&at| self.expected.get(at) == Some(!self.found.get(at)))
    }
}

/// The counterexample, and what goes wrong there.
fn objection(search: &Search<'_>, finding: &Finding, trial: &Trial, failure: &Failure) -> String {
    let question @ Question {
        function,
        circuit,
        oracle,
        ..
    } = search.question;
    let values = |names: &[String], bits: &Bits| {
        let value = |(name, bit)| format!("{name} = {}", u8::from(bit));
        listed(&Vec::from_iter(names.iter().zip(bits.iter()).map(value)))
    };
    let mut place = format!(
        "{} ({})",
        failure.input,
        values(function.input_names(), &failure.input)
    );
    if oracle == Some(Oracle::Xor) {
        let y = values(
            function.output_names(),
            &first_lane(&trial.starts, &finding.outputs),
        );
        place += &format!(", with the outputs' lines entering as {y}");
    }
    let is_phase_oracle = oracle == Some(Oracle::Phase);
    let mut phase_bits = search
        .phase_lines
        .clone()
        .skip(usize::from(is_phase_oracle));
    let has_stray_phase = phase_bits.any(|line| trial.ends[line].get(0));
    let difference = |at: usize| match is_phase_oracle {
        true if failure.found.get(at) => "the sign is − and should be +".into(),
        true => "the sign is + and should be −".into(),
        false => {
            let (name, found) = (
                &function.output_names()[at],
                u8::from(trial.ends[finding.outputs[at]].get(0)),
            );
            format!("{name} is {found} and should be {}", 1 - found)
        }
    };
    let wrong = failure
        .wrong_outputs()
        .filter(|_| !(is_phase_oracle && has_stray_phase));
    let mut faults = Vec::from_iter(wrong.map(difference));
    if has_stray_phase {
        let allowed = if is_phase_oracle {
            ", and not just by a sign"
        } else {
            ""
        };
        faults.push(format!(
            "the phase differs from that of the input of all zeros{allowed}"
        ));
    }
    let is_unrestored = |&line: &usize| {
        oracle.is_some()
            && trial.misses(Claim::unchanged(line, true)).get(0)
            && !finding.outputs.contains(&line)
    };
    let unrestored = (0..circuit.lines()).filter(is_unrestored);
    faults.extend(unrestored.map(|line| format!("{} is not restored", question.line(line))));
    format!(
        "The circuit {}: it fails on the input {place}.\nThere, {}.",
        question.predicates()[1],
        listed(&faults)
    )
}

/// Where the inputs and the outputs were taken to be.
fn placement(question: Question<'_>, finding: &Finding) -> Vec<String> {
    let Question {
        function,
        circuit,
        oracle,
        freedom,
        ..
    } = question;
    let is_variable = |line: &usize| {
        finding.layout.inputs.contains(line) || oracle.is_some() && finding.outputs.contains(line)
    };
    let rest = if !circuit.input_lines.iter().all(is_variable) {
        ", with the other lines at 0"
    } else {
        ""
    };
    let entering = question.inputs_on(&finding.layout.inputs);
    let mut sentences = vec![format!(
        "The inputs enter {}{rest}: {entering}.",
        finding.layout.how
    )];
    let leaving = question.outputs_on(0..finding.outputs.len(), &finding.outputs);
    let are_named = finding.layout.are_named.iter().all(|&is_named| is_named);
    sentences.push(match finding.outcome {
        _ if oracle == Some(Oracle::Phase) => return sentences,
        Ok(_) => format!("The outputs leave: {leaving}."),
        Err(_) if are_named && finding.displaced().next().is_none() => format!("The outputs must leave by name: {leaving}."),
        Err(_) if freedom == Freedom::None => format!("Outputs without a line of their name must leave in order: {leaving}."),
        Err(_) if circuit.output_lines.len() > function.outputs() => {
            format!("The lines nearest to the outputs are: {leaving}. Mark the garbage to rule out others.")
        }
        Err(_) => format!("The outputs were taken to leave: {leaving}."),
    });
    sentences
}

fn lines_of(claims: &[Claim], lines: usize) -> Vec<usize> {
    let others = claims
        .iter()
        .filter(|claim| claim.output.is_none() && claim.line < lines);
    let mut lines = Vec::from_iter(others.map(|claim| claim.line));
    lines.sort_unstable();
    lines
}

/// What becomes of the lines that hold no output.
fn left_behind(question: Question<'_>, finding: &Finding, changed: &[usize]) -> Vec<String> {
    let unproven = lines_of(&finding.others.open, question.circuit.lines());
    let mut sentences = Vec::new();
    if !changed.is_empty() {
        sentences.push(format!(
            "Left changed, and holding no output: {}.",
            question.lines(changed)
        ));
    }
    if !unproven.is_empty() {
        sentences.push(format!(
            "No change was found, but none is ruled out, on {}.",
            question.lines(&unproven)
        ));
    }
    if sentences.is_empty() && question.circuit.lines() > finding.outputs.len() {
        let other = if finding.outputs.is_empty() {
            ""
        } else {
            "other "
        };
        sentences.push(format!("Every {other}line leaves as it entered."));
    }
    sentences
}

fn explanation(
    question: Question<'_>,
    Cause {
        prepared,
        order,
        finding,
        ..
    }: &Cause,
) -> String {
    let mut changes = Vec::new();
    if !prepared.is_empty() {
        let lines = question.lines(prepared);
        changes.push(format!(
            "without the opening NOT gates on {lines}, which seem only to set a test input"
        ));
    }
    let entering = question.inputs_on(&finding.layout.inputs);
    changes.extend(order.map(|order| match order {
        Order::Reversed => format!("with {entering}, which is the reverse order of the inputs"),
        Order::WordsReversed => {
            format!("with {entering}, where the bits of each word are in the reverse order")
        }
        Order::Other => format!("with {entering}, which is another order of the inputs"),
    }));
    if question.freedom != Freedom::All && finding.displaced().next().is_some() {
        let places = question.outputs_on(finding.displaced(), &finding.outputs);
        changes.push(format!("with outputs on other lines: {places}"));
    }
    let result = if finding.is_proven() {
        "It would be right"
    } else {
        "No fault is found"
    };
    format!("{result} {}.", changes.join(", and "))
}

pub fn verdict(search: &Search<'_>, finding: Finding, causes: &[Cause]) -> Verdict {
    let question @ Question {
        function,
        circuit,
        freedom,
        ..
    } = search.question;
    let (opening, failure) = match &finding.outcome {
        Ok(assurance) => (approval(question, &finding, *assurance), None),
        Err(input) => {
            let trial = search.trial_of(input);
            let failure = failure(search, &finding, &trial);
            (objection(search, &finding, &trial, &failure), Some(failure))
        }
    };
    let changed = lines_of(&finding.others.refuted, circuit.lines());
    let reasons = Vec::from_iter(causes.iter().map(|cause| explanation(question, cause)));
    let mut report = [&[opening], &reasons[..]].concat();
    report.extend(placement(question, &finding));
    report.extend(left_behind(question, &finding, &changed));
    let mut garbage = (0..circuit.lines()).filter(|&line| circuit.wires[line].garbage);
    if let Some(output) = failure.iter().flat_map(Failure::wrong_outputs).next()
        && question.oracle.is_none()
        && let Some(line) = garbage.find(|&line| search.misses(output, line) == 0)
    {
        let (name, line) = (&function.output_names()[output], question.line(line));
        report.push(format!(
            "Note that {name} seems to leave on {line}, which is marked as garbage."
        ));
    }

    let proven = || causes.iter().filter(|cause| cause.finding.is_proven());
    let only = |is_reordered, is_prepared| {
        proven().find(|cause| {
            cause.order.is_some() == is_reordered && cause.prepared.is_empty() != is_prepared
        })
    };
    let is_enough =
        |cause: &&Cause| freedom != Freedom::None || cause.finding.displaced().next().is_none();
    let is_found = |&at: &usize| {
        failure.is_none() || search.has_tried_all() && search.misses(at, finding.outputs[at]) == 0
    };
    Verdict {
        right: failure.is_none(),
        proven: finding.is_proven(),
        reordered: only(true, false).map(|cause| cause.finding.layout.inputs.clone()),
        prepared: only(false, true)
            .filter(is_enough)
            .map(|cause| cause.prepared.clone()),
        moved: match only(false, false) {
            Some(cause) => cause.finding.displaced().collect(),
            None => finding.displaced().filter(is_found).collect(),
        },
        report: report.join("\n"),
        inputs: finding.layout.inputs,
        outputs: finding.outputs,
        changed,
        failure,
        reasons,
    }
}
