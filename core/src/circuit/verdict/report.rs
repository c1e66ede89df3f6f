//! A verdict in words.

use super::search::Search;
use super::{Failure, Verdict};
use crate::circuit::simulation::Placement;
use crate::circuit::{Assurance, Circuit};
use crate::read::listed;

fn line_name(circuit: &Circuit, line: usize) -> String {
    format!("line {} ({})", line + 1, circuit.wires[line].input)
}

pub fn places(circuit: &Circuit, names: &[String], lines: &[usize]) -> String {
    let place = |(name, &line)| format!("{name} on {}", line_name(circuit, line));
    listed(&Vec::from_iter(names.iter().zip(lines).map(place)))
}

impl Search<'_> {
    pub fn reported(&self, outcome: Result<Assurance, Failure>, placement: Placement) -> Verdict {
        let (inputs, outputs) = (self.function.input_names(), self.function.output_names());
        let mut report = vec![match &outcome {
            Ok(assurance) => format!("The circuit computes f; {assurance}."),
            Err(Failure { input, .. }) => {
                let value = |(name, bit)| format!("{name} = {}", u8::from(bit));
                let values = Vec::from_iter(inputs.iter().zip(input.iter()).map(value));
                format!(
                    "The circuit does not compute f: it fails on the input {input} ({}).",
                    listed(&values)
                )
            }
        }];
        let mut wrong = Vec::new();
        if let Err(failure) = &outcome {
            let is_wrong = |&at: &usize| failure.expected.get(at) == Some(!failure.found.get(at));
            wrong.extend((0..outputs.len()).filter(is_wrong));
            let difference = |&at: &usize| {
                let (name, found) = (&outputs[at], u8::from(failure.found.get(at)));
                format!("{name} is {found} and should be {}", 1 - found)
            };
            let differences = Vec::from_iter(wrong.iter().map(difference));
            report.push(format!("There, {}.", listed(&differences)));
        }
        let free = self.circuit.wires.iter().filter(|wire| !wire.constant);
        let rest = if free.count() > inputs.len() {
            ", with the other lines at 0"
        } else {
            ""
        };
        let (entering, leaving) = (
            places(self.circuit, inputs, &placement.inputs),
            places(self.circuit, outputs, &placement.outputs),
        );
        report.push(format!(
            "The inputs enter {}{rest}: {entering}.",
            self.entry.how
        ));
        report.push(match outcome {
            Ok(_) => format!("The outputs leave: {leaving}."),
            Err(_) if self.circuit.output_lines.len() > outputs.len() => format!("The lines nearest to the outputs are: {leaving}. Mark the garbage to rule out others."),
            Err(_) => format!("The outputs were taken to leave: {leaving}."),
        });
        // An output that is only mislabelled is worth a word, whether or not that fails the circuit.
        let is_relabelled = |&at: &usize| {
            let renamed =
                |line: usize| self.circuit.wires[line].output != self.circuit.wires[line].input;
            self.labelled[at].is_some_and(|own| own != placement.outputs[at] && renamed(own))
        };
        if let Some(at) = (0..outputs.len()).find(is_relabelled) {
            report.push(format!(
                "Note that the label {} is on another line.",
                outputs[at]
            ));
        }
        let garbage = || (0..self.circuit.lines()).filter(|&at| self.circuit.wires[at].garbage);
        if let Some(&output) = wrong.first()
            && let Some(at) = garbage().find(|&at| self.misses(output, at) == 0)
        {
            report.push(format!(
                "Note that {} seems to leave on {}, which is marked as garbage.",
                outputs[output],
                line_name(self.circuit, at)
            ));
        }
        Verdict {
            right: outcome.is_ok(),
            proven: !matches!(outcome, Ok(Assurance::Sampled { .. })),
            failure: outcome.err(),
            reordered: None,
            inputs: placement.inputs,
            outputs: placement.outputs,
            report: report.join("\n"),
        }
    }
}
