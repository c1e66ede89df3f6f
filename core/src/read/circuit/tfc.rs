//! Maslov's `.tfc`: `.v` names the lines, `.i` and `.o` list the inputs and the outputs in their
//! order, and `.c` gives the values of the other lines.

use super::builder::{Builder, words};
use super::gates::{self, GateType};
use super::quantum::QuantumGate;

use crate::Result;
use crate::read::{Line, Remarks, content_lines};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut builder = Builder::new();
    let mut header: FxHashMap<String, Line<'_>> = FxHashMap::default();
    let mut lines = content_lines(text);
    while let Some(line) = lines.next() {
        let mut words = words(line.content());
        let first = words.next().unwrap_or(line.content());
        let keyword = first.to_ascii_lowercase();
        match &*keyword {
            _ if remarks.is_full() => break,
            "end" => {
                if let Some(after) = lines.next() {
                    remarks.warn(after, "the text after END is ignored");
                }
                break;
            }
            "begin" if words.clone().next().is_none() => {}
            ".v" => builder.declare(line, words, remarks)?,
            ".i" | ".o" | ".c" | ".ol" => {
                if header.insert(keyword, line).is_some() {
                    remarks.error(line.span(first), format!("there are two lines {first}"));
                }
            }
            _ if first.starts_with('.') || keyword == "begin" => {
                let message = format!("{} is not read here", line.content());
                return Err(remarks.fatal(line.span(first), message));
            }
            _ => {
                // A lone T is the phase gate of the related format .qc.
                let is_phase = first == "T" || first == "P";
                let known = gates::built_in(first).or(gates::revlib(first).filter(|_| !is_phase));
                let name = line.span(first);
                match known {
                    Some(gate) => {
                        builder.add_gate(name, GateType::BuiltIn(gate), words, remarks)?
                    }
                    None if let Some(gate) = QuantumGate::without_angles(first) => {
                        builder.add_quantum_gate(name, gate, words, remarks)?
                    }
                    None => remarks.error(name, gates::refusal(first)),
                }
            }
        }
    }
    let entry = |keyword: &str| {
        let line = *header.get(keyword)?;
        Some((line, Vec::from_iter(words(line.content()).skip(1))))
    };
    let mut named = |keyword: &str| {
        let (line, names) = entry(keyword)?;
        let mut seen = FxHashSet::default();
        let lines = names.into_iter().filter_map(|name| {
            if !seen.insert(name) {
                remarks.error(line.span(name), format!("{keyword} lists {name} twice"));
            }
            builder.declared(line.span(name), remarks)
        });
        Some(Vec::from_iter(lines))
    };
    let (inputs, outputs) = (named(".i"), named(".o"));
    let mut is_constant = vec![inputs.is_some(); builder.wires.len()];
    for &line in inputs.iter().flatten() {
        is_constant[line] = false;
    }
    let constants = Vec::from_iter((0..is_constant.len()).filter(|&line| is_constant[line]));
    let values = entry(".c");
    if let Some((line, values)) = &values
        && (values.len() != constants.len()
            || values.iter().any(|value| !["0", "1"].contains(value)))
    {
        let message = format!(
            ".c takes a 0 or a 1 for each line that .i leaves out, which makes {}",
            constants.len()
        );
        remarks.error(*line, message);
    }
    for (at, line) in constants.into_iter().enumerate() {
        let value = values.as_ref().and_then(|(_, values)| values.get(at));
        builder.set_constant(line, value == Some(&"1"));
    }
    if let Some(outputs) = outputs {
        builder.set_outputs(outputs);
    }
    builder.inputs = inputs.unwrap_or_default();
    let outputs = builder
        .outputs
        .clone()
        .unwrap_or_else(|| (0..builder.wires.len()).collect());
    match entry(".ol") {
        Some((_, labels)) if labels.len() == outputs.len() => {
            for (line, label) in outputs.into_iter().zip(labels) {
                builder.wires[line].output = label.into();
            }
        }
        Some((line, labels)) => {
            let (labels, outputs) = (labels.len(), outputs.len());
            let message = format!(
                "these labels are passed over, as there are {labels} for {outputs} outputs"
            );
            remarks.warn(line, message);
        }
        None => {}
    }
    Ok(builder)
}
