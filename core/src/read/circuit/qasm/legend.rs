//! The comments that say what the qubits carry. We write one for each qubit, such as
//! `// q[0]: k1 = 0 -> g1 (garbage)`. The Munich Quantum Toolkit (MQT) writes two lists: `// i 2 0 1`
//! has the qubit on which each input enters, and `// o 1 2` the qubit on which each output leaves.

use crate::read::circuit::builder::Builder;
use crate::read::{Remarks, Span, split_words};
use rustc_hash::FxHashSet;

pub fn apply(comments: &[Span<'_>], builder: &mut Builder, remarks: &mut Remarks) {
    for &comment in comments {
        let mut words = split_words(comment.text);
        let Some(letter @ ("i" | "o")) = words.next() else {
            continue;
        };
        let Ok(lines) = words.map(str::parse).collect::<Result<Vec<usize>, _>>() else {
            continue;
        };
        let mut seen = FxHashSet::default();
        if !lines
            .iter()
            .all(|&line| line < builder.wires.len() && seen.insert(line))
        {
            let why = "this looks like MQT's list of inputs or outputs, but it names a qubit twice or one that is not there, so it is not followed";
            remarks.warn(comment, why);
        } else if letter == "i" {
            builder.inputs = lines;
        } else if builder.outputs.is_none() {
            // As in MQT, measurements count before this list.
            builder.set_outputs(lines);
        }
    }
    comments
        .iter()
        .for_each(|comment| describe_qubit(comment.text, builder));
    if let Some(outputs) = &mut builder.outputs {
        outputs.retain(|&line| !builder.wires[line].garbage);
    }
}

fn describe_qubit(comment: &str, builder: &mut Builder) {
    let Some((qubit, legend)) = comment.split_once(':') else {
        return;
    };
    let Some(at) = builder.line_named(qubit.trim()) else {
        return;
    };
    // It may enter in any state, so it is no input.
    if legend.trim().starts_with("an extra qubit") {
        builder.set_constant(at, false);
        builder.wires[at].garbage = true;
    }
    let Some((left, right)) = legend.split_once("->") else {
        return;
    };
    let (input, value) = left.split_once('=').unwrap_or((left, ""));
    let output = right
        .trim()
        .trim_end_matches("(garbage)")
        .trim_end_matches("(restored)");
    let is_name = |name: &str| name.split_whitespace().count() == 1;
    if !is_name(input) || !is_name(output) || !["", "0", "1"].contains(&value.trim()) {
        return;
    }
    if !value.trim().is_empty() {
        builder.set_constant(at, value.trim() == "1");
    }
    let wire = &mut builder.wires[at];
    (wire.input, wire.output) = (input.trim().into(), output.trim().into());
    wire.garbage |= output.len() < right.trim().len();
}
