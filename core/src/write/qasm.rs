//! OpenQASM 3: one register, whose qubit i is line i.

use super::names::end_names;
use crate::circuit::{Circuit, Toffoli};

fn statement(gate: &Toffoli) -> String {
    let (positive, negative): (Vec<_>, Vec<_>) =
        gate.controls.literals().partition(|literal| literal.1);
    let name = match (positive.len(), negative.len()) {
        (count @ ..=2, 0) => "c".repeat(count) + "x",
        (count, 0) => format!("ctrl({count}) @ x"),
        (0, count) => format!("negctrl({count}) @ x"),
        (ones, zeros) => format!("ctrl({ones}) @ negctrl({zeros}) @ x"),
    };
    let controls = positive.iter().chain(&negative);
    let controls: String = controls.map(|(line, _)| format!("q[{line}], ")).collect();
    format!("{name} {controls}q[{}];\n", gate.target)
}

/// A comment for each qubit, with the names at its two ends.
pub(super) fn legend(circuit: &Circuit) -> String {
    let mut text = String::new();
    let (left, right) = end_names(circuit.wires());
    for (line, wire) in circuit.wires().iter().enumerate() {
        let constant = if wire.constant { " = 0" } else { "" };
        let garbage = if wire.garbage { " (garbage)" } else { "" };
        text += &format!(
            "// q[{line}]: {}{constant} -> {}{garbage}\n",
            left[line], right[line]
        );
    }
    text
}

/// The circuit in OpenQASM 3, where qubit i is line i.
pub fn qasm(circuit: &Circuit) -> String {
    let mut text = String::from("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n\n") + &legend(circuit);
    text += &format!("qubit[{}] q;\n\n", circuit.lines());
    text.extend(circuit.gates().iter().map(statement));
    text
}
