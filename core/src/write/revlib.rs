//! RevLib's formats: `.real` for circuits and `.spec` for truth tables share their header.

use super::names::{end_names, wires_of};
use crate::circuit::{Circuit, Wire};
use crate::embed::Permutation;

/// Everything up to and including `.begin`.
fn header(wires: &[Wire]) -> String {
    let (left, right) = end_names(wires);
    let (left, right) = (left.join(" "), right.join(" "));
    let constants: String = wires
        .iter()
        .map(|wire| if wire.constant { '0' } else { '-' })
        .collect();
    let garbage: String = wires
        .iter()
        .map(|wire| if wire.garbage { '1' } else { '-' })
        .collect();
    format!(
        ".version 2.0\n.numvars {}\n.variables {left}\n.inputs {left}\n.outputs {right}\n\
         .constants {constants}\n.garbage {garbage}\n.begin\n",
        wires.len()
    )
}

/// The circuit in RevLib's `.real` format.
pub fn real(circuit: &Circuit) -> String {
    let (names, _) = end_names(circuit.wires());
    let mut text = header(circuit.wires());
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
    let mut text = header(&wires_of(permutation));
    text.extend(permutation.images().map(|output| format!("{output}\n")));
    text + ".end\n"
}
