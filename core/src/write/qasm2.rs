//! OpenQASM 2 in `x`, `cx` and `ccx`, and `h` for a change of sign, which every toolkit's `qelib1.inc` has.
//!
//! A gate with more controls is split with the help of lines that it does not touch. They may hold
//! anything, and get it back, so the result is the same permutation with no phase.
//!
//! A. Barenco et al., "Elementary gates for quantum computation", Physical Review A 52(5), 1995,
//! Lemmas 7.2 and 7.3.

use super::qasm::legend;
use crate::gates::{Action, Circuit};

fn statement(text: &mut String, controls: &[usize], target: usize) {
    *text += &"c".repeat(controls.len());
    *text += "x ";
    text.extend(controls.iter().map(|line| format!("q[{line}], ")));
    *text += &format!("q[{target}];\n");
}

/// Lemma 7.2: c controls as 4(c − 2) Toffoli gates, with c − 2 borrowed lines.
fn ladder(text: &mut String, controls: &[usize], target: usize, borrowed: &[usize]) {
    let Some(top @ 1..) = controls.len().checked_sub(2) else {
        return statement(text, controls, target);
    };
    let down_and_up = || (0..top).rev().chain(1..top);
    for rung in [top]
        .into_iter()
        .chain(down_and_up())
        .chain([top])
        .chain(down_and_up())
    {
        let below = if rung == 0 {
            controls[0]
        } else {
            borrowed[rung - 1]
        };
        let onto = if rung == top { target } else { borrowed[rung] };
        statement(text, &[controls[rung + 1], below], onto);
    }
}

/// `controls` are ascending.
fn split(text: &mut String, controls: &[usize], target: usize, qubits: usize) {
    let needed = controls.len().saturating_sub(2);
    let idle: Vec<usize> = (0..qubits)
        .filter(|&line| line != target && controls.binary_search(&line).is_err())
        .take(needed)
        .collect();
    if idle.len() == needed {
        return ladder(text, controls, target, &idle);
    }
    // Lemma 7.3: each half of the controls borrows the other half.
    let (first, second) = controls.split_at(controls.len().div_ceil(2));
    let with_idle = [second, &idle[..1]].concat();
    for _ in 0..2 {
        ladder(text, first, idle[0], second);
        ladder(text, &with_idle, target, first);
    }
}

/// Whether [`qasm2`] adds a last qubit, because a gate of three or more controls touches every
/// line. That qubit may enter in any state, and leaves unchanged.
pub fn qasm2_needs_extra_qubit(circuit: &Circuit) -> bool {
    let mut gates = circuit.operations().iter();
    circuit.lines() > 3 && gates.any(|gate| gate.lines().count() == circuit.lines())
}

/// The circuit in OpenQASM 2, exactly equivalent, where qubit i is line i.
pub fn qasm2(circuit: &Circuit) -> String {
    let mut text = String::from("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n\n") + &legend(circuit);
    let mut qubits = circuit.lines();
    if qasm2_needs_extra_qubit(circuit) {
        text +=
            &format!("// q[{qubits}]: an extra qubit, borrowed in any state and left unchanged\n");
        qubits += 1;
    }
    text += &format!("qreg q[{qubits}];\n\n");
    // A line stays negated until a gate reads it the other way. Targets and borrowed lines may be either.
    let mut negated = vec![false; circuit.lines()];
    let mut prepare = |text: &mut String, controls: &mut dyn Iterator<Item = (usize, bool)>| {
        let mut lines = Vec::new();
        for (line, positive) in controls {
            if std::mem::replace(&mut negated[line], !positive) == positive {
                statement(text, &[], line);
            }
            lines.push(line);
        }
        lines.sort_unstable();
        lines
    };
    for gate in circuit.operations() {
        for (mut controls, target) in gate.flips() {
            let controls = prepare(&mut text, &mut controls);
            split(&mut text, &controls, target, qubits);
        }
        if gate.action == Action::Sign
            && let Some((&last, controls)) =
                prepare(&mut text, &mut gate.controls.iter().copied()).split_last()
        {
            text += &format!("h q[{last}];\n");
            split(&mut text, controls, last, qubits);
            text += &format!("h q[{last}];\n");
        }
    }
    for line in (0..circuit.lines()).filter(|&line| negated[line]) {
        statement(&mut text, &[], line);
    }
    text
}
