//! RevLib's format and OpenQASM cannot say that a circuit's inputs or outputs are in another order
//! than its lines. The files that we write say so in a comment, such as `# outputs in order: c a`,
//! and this reads it back.

use super::builder::{Builder, words};
use crate::read::{Remarks, lines};

pub fn apply(text: &str, builder: &mut Builder, remarks: &mut Remarks) {
    // Checking a list takes time for every line of the circuit, so the first of each kind settles it.
    let mut has_inputs = false;
    for line in lines(text).filter(|line| !line.has_content()) {
        let comment = line.comment().trim_start_matches(['#', '/', ' ']);
        let (is_inputs, names) = match comment.split_once(" in order:") {
            Some(("inputs", names)) if !std::mem::replace(&mut has_inputs, true) => (true, names),
            // Measurements that were added to the file give the outputs anew.
            Some(("outputs", names)) if builder.outputs.is_none() => (false, names),
            _ => continue,
        };
        let listed = words(names).map(|name| builder.line_named(name));
        let is_own = |&at: &usize| {
            !if is_inputs {
                builder.wires[at].constant
            } else {
                builder.wires[at].garbage
            }
        };
        let is_complete = |listed: &Vec<usize>| {
            let mut sorted = listed.clone();
            sorted.sort_unstable();
            (0..builder.wires.len()).filter(is_own).eq(sorted)
        };
        match listed.collect::<Option<_>>().filter(is_complete) {
            Some(listed) if is_inputs => builder.inputs = listed,
            Some(listed) => builder.outputs = Some(listed),
            None => {
                let message =
                    "this order is passed over, as it does not name each of those lines once";
                return remarks.warn(line.span(line.comment()), message);
            }
        }
    }
}
