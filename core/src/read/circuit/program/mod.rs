//! Reads gates that are pasted from a program for Qiskit or a similar toolkit:
//!
//! ```text
//! qc = QuantumCircuit(3)
//! qc.ccx(0, 1, 2)
//! qc.mcx([0, 1], 2, ctrl_state="01")
//! ```
//!
//! The program is not run. Each statement must be an import, an assignment or a call on the one
//! circuit; anything else, such as a loop, is refused. The calls are collected first, because in a
//! snippet without declarations only all of them together tell the qubits.

mod calls;
mod qubits;
mod statements;
mod syntax;
mod values;

use super::builder::Builder;
use super::gates::{self, GateType};
use super::operand;
use crate::Result;
use crate::read::{Line, Remarks, first_line};
use qubits::name_of;
use rustc_hash::{FxHashMap, FxHashSet};
use statements::{Gate, Program, Step};
use values::Value;

const ADVICE: &str = "the program is not run, so give what print(qiskit.qasm2.dumps(qc)) prints, or pass qc to revembed in Python";

/// Whether the line makes a circuit, or calls a gate on one. In a formula, `a.x(b)` is a product.
pub fn is_sign(line: Line<'_>) -> bool {
    let Some((head, arguments)) = syntax::code(line).split_once('(') else {
        return false;
    };
    let arguments = arguments.split(')').next().unwrap_or_default();
    let is_call = |(circuit, gate): (&str, &str)| {
        // As in `(0)` and `(q[0])`.
        let index = arguments
            .strip_suffix(']')
            .and_then(|it| it.split_once('['));
        let is_qubit = index.map_or(arguments, |it| it.1).parse::<usize>().is_ok();
        let is_known = circuit.len() > 1
            && !arguments.contains(['+', '|', '^', '&', '\'', '!', '.', ' '])
            && gates::built_in(gate).is_some();
        !circuit.is_empty()
            && head.chars().all(syntax::is_in_name)
            && (is_qubit || is_known || arguments.contains(','))
    };
    head.ends_with("QuantumCircuit") || head.rsplit_once('.').is_some_and(is_call)
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut program = Program::default();
    for tokens in syntax::statements(text) {
        let done = program.statement(&tokens);
        done.map_err(|(place, why)| remarks.fatal(place, format!("{why}; {ADVICE}")))?;
    }
    for value in program.scope.values.values() {
        if let Value::Register { name, size, .. } = *value {
            program.qubits.widen(name, size);
        }
    }
    let (mut builder, first) = (Builder::new(), first_line(text));
    let mut lines = FxHashMap::default();
    for qubit in program.qubits.in_order() {
        lines.insert(qubit, builder.line_or_new(first, &name_of(qubit))?);
    }
    let (mut is_used, mut is_measured) = (vec![false; lines.len()], vec![false; lines.len()]);
    let (mut reset, mut measured) = (FxHashSet::default(), FxHashMap::default());
    for (name, step) in program.steps {
        match step {
            Step::Gate(gate, operands) => {
                if operands.iter().any(|(qubit, _)| is_measured[lines[qubit]]) {
                    return Err(remarks.fatal(name, "a qubit is used after it is measured"));
                }
                operands
                    .iter()
                    .for_each(|(qubit, _)| is_used[lines[qubit]] = true);
                let words = Vec::from_iter(
                    operands
                        .iter()
                        .map(|&(qubit, value)| operand(&name_of(qubit), value)),
                );
                let words = words.iter().map(String::as_str);
                match gate {
                    Gate::Classical(gate) => {
                        builder.add_gate(name, GateType::BuiltIn(gate), words, remarks)?
                    }
                    Gate::Quantum(gate) => builder.add_quantum_gate(name, gate, words, remarks)?,
                }
            }
            Step::Reset(qubit) if is_used[lines[&qubit]] => {
                return Err(remarks.fatal(
                    name,
                    "a reset is not reversible, so it is read only before a qubit's first gate",
                ));
            }
            Step::Reset(qubit) => _ = reset.insert(lines[&qubit]),
            Step::Measure(qubit, bit) => {
                let line = lines[&qubit];
                if is_measured[line] || measured.insert(bit, line).is_some() {
                    return Err(remarks.fatal(
                        name,
                        "each qubit can be measured once, into a bit of its own",
                    ));
                }
                (is_used[line], is_measured[line]) = (true, true);
            }
        }
    }
    builder.set_reset(reset.into_iter());
    if !measured.is_empty() {
        builder.set_outputs(program.bits.sorted(measured));
    }
    Ok(builder)
}
