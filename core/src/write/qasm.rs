//! OpenQASM 3: one register, whose qubit i is line i.

use super::names::{end_names, order_comments};
use crate::circuit::{Action, Circuit, Operation, Oracle};

fn statement(gate: &Operation) -> String {
    // A change of sign is a Z gate on one of its controls.
    let mut controls = gate.controls.clone();
    let signed = controls.pop_if(|_| gate.action == Action::Sign);
    let (positive, negative): (Vec<_>, Vec<_>) = controls.iter().partition(|it| it.1);
    let (action, most_by_name) = match gate.action {
        Action::Swap(..) => ("swap", 1),
        Action::Sign => ("z", 1),
        _ => ("x", 2),
    };
    let modifiers = match (positive.len(), negative.len()) {
        (count, 0) if count <= most_by_name => "c".repeat(count),
        (count, 0) => format!("ctrl({count}) @ "),
        (0, count) => format!("negctrl({count}) @ "),
        (ones, zeros) => format!("ctrl({ones}) @ negctrl({zeros}) @ "),
    };
    let controls = positive
        .iter()
        .chain(&negative)
        .chain(&signed)
        .map(|&(line, _)| line);
    let qubits = controls.chain(gate.action.targets());
    let qubits = Vec::from_iter(qubits.map(|line| format!("q[{line}]")));
    let negation = signed
        .filter(|it| !it.1)
        .map(|(line, _)| format!("x q[{line}];\n"));
    let negation = negation.unwrap_or_default();
    format!(
        "{negation}{modifiers}{action} {};\n{negation}",
        qubits.join(", ")
    )
}

/// A comment for each qubit, with the names at its two ends.
pub(super) fn legend(circuit: &Circuit) -> String {
    let mut text = String::from(match circuit.oracle() {
        Some(Oracle::Xor) => {
            "// An oracle: each output is XORed onto its qubit, which may also start as 1.\n"
        }
        Some(_) => "// An oracle: the sign changes where the function is 1.\n",
        None => "",
    });
    let (left, right) = end_names(circuit.wires());
    for (line, wire) in circuit.wires().iter().enumerate() {
        let constant = wire
            .start()
            .map_or("", |value| if value { " = 1" } else { " = 0" });
        let garbage = match (wire.garbage, circuit.oracle()) {
            (false, _) => "",
            (true, None) => " (garbage)",
            (true, Some(_)) => " (restored)",
        };
        text += &format!(
            "// q[{line}]: {}{constant} -> {}{garbage}\n",
            left[line], right[line]
        );
    }
    text + &order_comments(circuit, "//", |line| format!("q[{line}]"))
}

/// The circuit in OpenQASM 3, where qubit i is line i.
pub fn qasm(circuit: &Circuit) -> String {
    let mut text = String::from("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n\n") + &legend(circuit);
    text += &format!("qubit[{}] q;\n\n", circuit.lines());
    let parts = circuit.operations().iter().flat_map(Operation::parts);
    text.extend(parts.map(|part| statement(&part)));
    text
}
