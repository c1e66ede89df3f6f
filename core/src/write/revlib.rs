//! RevLib's formats: `.real` for circuits and `.spec` for truth tables share their header.

use super::names::{end_names, identifiers, wires_of};
use crate::circuit::{Circuit, Wire};
use crate::embed::Permutation;

/// Everything up to and including `.begin`.
fn header(wires: &[Wire], [variables, inputs, outputs]: [&[String]; 3]) -> String {
    let [variables, inputs, outputs] = [variables, inputs, outputs].map(|names| names.join(" "));
    let constants: String = wires
        .iter()
        .map(|wire| if wire.constant { '0' } else { '-' })
        .collect();
    let garbage: String = wires
        .iter()
        .map(|wire| if wire.garbage { '1' } else { '-' })
        .collect();
    format!(
        ".version 2.0\n.numvars {}\n.variables {variables}\n.inputs {inputs}\n.outputs {outputs}\n\
         .constants {constants}\n.garbage {garbage}\n.begin\n",
        wires.len()
    )
}

/// The circuit in RevLib's `.real` format.
pub fn real(circuit: &Circuit) -> String {
    let (names, outputs) = end_names(circuit.wires());
    // SyReC's reader rejects a label that is also the name of a variable.
    let inputs = names.iter().map(|name| format!("{name}_in"));
    let labels = identifiers(names.iter().cloned().chain(outputs).chain(inputs));
    let (outputs, inputs) = labels[names.len()..].split_at(names.len());
    let mut text = header(circuit.wires(), [&names, inputs, outputs]);
    for gate in circuit.gates() {
        text += &format!("t{}", gate.control_count() + 1);
        for (line, positive) in gate.controls.literals() {
            text.extend([if positive { " " } else { " -" }, &names[line]]);
        }
        text.extend([" ", &names[gate.target], "\n"]);
    }
    text + ".end\n"
}

/// The truth table in RevLib's `.spec` format: the outputs alone, for the inputs ascending.
pub fn spec(permutation: &Permutation) -> String {
    let wires = wires_of(permutation);
    let (left, right) = end_names(&wires);
    let mut text = header(&wires, [&left, &left, &right]);
    text.extend(permutation.images().map(|output| format!("{output}\n")));
    text + ".end\n"
}
