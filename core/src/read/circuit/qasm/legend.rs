//! The comments that say what a qubit carries, as we write them: `// q[0]: k1 = 0 -> g1 (garbage)`.

use crate::read::circuit::builder::Builder;
use crate::read::lines;

pub fn apply(text: &str, builder: &mut Builder) {
    for line in lines(text) {
        let comment = line.text.split_once("//").map(|(_, comment)| comment);
        let Some((qubit, legend)) = comment.and_then(|comment| comment.split_once(':')) else {
            continue;
        };
        let Some(at) = builder.line_named(qubit.trim()) else {
            continue;
        };
        // It may enter in any state, so it is no input.
        if legend.trim().starts_with("an extra qubit") {
            builder.set_constant(at, false);
            builder.wires[at].garbage = true;
        }
        let Some((left, right)) = legend.split_once("->") else {
            continue;
        };
        let (input, value) = left.split_once('=').unwrap_or((left, ""));
        let output = right
            .trim()
            .trim_end_matches("(garbage)")
            .trim_end_matches("(restored)");
        let is_name = |name: &str| name.split_whitespace().count() == 1;
        if !is_name(input) || !is_name(output) || !["", "0", "1"].contains(&value.trim()) {
            continue;
        }
        if !value.trim().is_empty() {
            builder.set_constant(at, value.trim() == "1");
        }
        let wire = &mut builder.wires[at];
        (wire.input, wire.output) = (input.trim().into(), output.trim().into());
        if output.len() < right.trim().len() {
            wire.garbage = true;
            builder
                .outputs
                .iter_mut()
                .for_each(|outputs| outputs.retain(|&line| line != at));
        }
    }
}
