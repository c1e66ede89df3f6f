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

mod qubits;
mod syntax;
mod values;

use super::builder::Builder;
use super::gates::{self, BuiltIn, GateType};
use super::operand;
use crate::read::{Line, Remarks, Span, content_lines, shortened};
use crate::{Result, limits};
use qubits::{Bits, NUMBERED, name_of};
use rustc_hash::{FxHashMap, FxHashSet};
use syntax::{Call, Expression, Fault, Statement};
use values::{Bit, Scope, Value};

const ADVICE: &str = "the program is not run, so give what print(qiskit.qasm2.dumps(qc)) prints, or pass qc to revembed in Python";
/// Methods and functions that leave the circuit as it is.
const SHOWING: [&str; 8] = [
    "barrier",
    "draw",
    "print",
    "display",
    "depth",
    "size",
    "count_ops",
    "qasm",
];

/// Whether the line makes a circuit, or calls a gate on one. In a formula, `a.x(b)` is a product.
pub fn is_sign(line: Line<'_>) -> bool {
    let Some((head, arguments)) = syntax::code(line).split_once('(') else {
        return false;
    };
    let is_call = |(circuit, gate): (&str, &str)| {
        let has_qubits =
            arguments.contains(',') || arguments.starts_with(|first: char| first.is_ascii_digit());
        !circuit.is_empty()
            && head.chars().all(syntax::is_in_name)
            && (circuit.len() > 1 || has_qubits)
            && gates::built_in(gate).is_some()
    };
    head.ends_with("QuantumCircuit") || head.rsplit_once('.').is_some_and(is_call)
}

enum Step<'a> {
    /// The operands, each with the value that it waits for if it is a control.
    Gate(BuiltIn, Vec<(Bit<'a>, bool)>),
    Reset(Bit<'a>),
    Measure(Bit<'a>, Bit<'a>),
}

struct Program<'a> {
    scope: Scope<'a>,
    circuit: Option<&'a str>,
    qubits: Bits<'a>,
    bits: Bits<'a>,
    steps: Vec<(Span<'a>, Step<'a>)>,
    operands: usize,
}

type Done<'a> = std::result::Result<(), Fault<'a>>;

/// The part of `qc.cx` before the last dot, and the part after it.
fn parts(name: Span<'_>) -> (&str, Span<'_>) {
    let (owner, own) = name.text.rsplit_once('.').unwrap_or(("", name.text));
    (owner, name.line.span(own))
}

fn only_shows(call: &Call<'_>) -> bool {
    let keywords = call.keywords.iter().map(|keyword| &keyword.1);
    SHOWING.contains(&parts(call.name).1.text)
        && call
            .arguments
            .iter()
            .chain(keywords)
            .all(|argument| match argument {
                Expression::Call(inner) => only_shows(inner) || inner.name.text == "range",
                Expression::List(items) => {
                    !items.iter().any(|item| matches!(item, Expression::Call(_)))
                }
                _ => true,
            })
}

impl<'a> Program<'a> {
    fn statement(&mut self, tokens: &[Span<'a>]) -> Done<'a> {
        let (first, last) = (tokens[0], tokens[tokens.len() - 1]);
        // To Python, // is a division.
        let is_divided = last.text != ")"
            && last.onwards()[last.text.len()..]
                .trim_start()
                .starts_with("//");
        match syntax::parse(tokens).filter(|_| !is_divided) {
            None if matches!(first.text, "import" | "from") => Ok(()),
            None => Err((
                first,
                format!("\"{}\" is not read", shortened(first.onwards())),
            )),
            Some(Statement::Call(call)) if only_shows(&call) => Ok(()),
            Some(Statement::Call(call)) => self.call(&call),
            Some(Statement::Assignment(names, value)) => self.assign(&names, &value),
        }
    }

    fn size(
        &mut self,
        place: Span<'a>,
        size: &Expression<'a>,
    ) -> std::result::Result<usize, Fault<'a>> {
        let size = usize::try_from(self.scope.number(place, size)?).ok();
        let size = size.filter(|&size| size <= limits::CIRCUIT_LINES);
        size.ok_or_else(|| {
            (
                place,
                format!("a register has 0 to {} bits", limits::CIRCUIT_LINES),
            )
        })
    }

    fn assign(&mut self, names: &[Span<'a>], value: &Expression<'a>) -> Done<'a> {
        let first = names[0];
        let is_register = |name: &&Span<'_>| {
            matches!(
                self.scope.values.get(name.text),
                Some(Value::Register { .. })
            )
        };
        let is_circuit = |name: &&Span<'_>| Some(name.text) == self.circuit;
        if let Some(name) = names
            .iter()
            .find(|name| is_register(name) || is_circuit(name))
        {
            return Err((*name, format!("{} is assigned a second time", name.text)));
        }
        let value = match (names, value) {
            ([_], Expression::Call(call)) => match (parts(call.name).1.text, &call.arguments[..]) {
                ("QuantumCircuit" | "Circuit", _) => return self.declare(first, call),
                (
                    kind @ ("QuantumRegister" | "AncillaRegister" | "ClassicalRegister"),
                    [size, ..],
                ) => Value::Register {
                    name: first.text,
                    size: self.size(call.name, size)?,
                    is_classical: kind == "ClassicalRegister",
                },
                _ => self.scope.value(first, value)?,
            },
            _ => self.scope.value(first, value)?,
        };
        let values = if names.len() == 1 {
            [value].into()
        } else {
            value.items()
        };
        if values.len() != names.len() {
            return Err((
                first,
                format!("{} names for {} values", names.len(), values.len()),
            ));
        }
        self.scope.values.extend(
            names
                .iter()
                .map(|name| name.text)
                .zip(values.iter().cloned()),
        );
        Ok(())
    }

    fn declare(&mut self, name: Span<'a>, call: &Call<'a>) -> Done<'a> {
        if self.circuit.replace(name.text).is_some() {
            return Err((name, "only one circuit is read".into()));
        } else if let Some((keyword, _)) = call.keywords.iter().find(|it| it.0.text != "name") {
            return Err((*keyword, format!("{} is not read", keyword.text)));
        }
        let mut registers = [Vec::new(), Vec::new()];
        for (at, argument) in call.arguments.iter().enumerate() {
            match self.scope.value(call.name, argument)? {
                Value::Register {
                    name,
                    size,
                    is_classical,
                } => registers[usize::from(is_classical)].push((name, size)),
                _ => registers[at.min(1)].push((NUMBERED, self.size(call.name, argument)?)),
            }
        }
        if call.arguments.is_empty() {
            return Ok(());
        }
        let [qubits, bits] = registers;
        let declared = self
            .qubits
            .declare(qubits)
            .and_then(|()| self.bits.declare(bits));
        declared.map_err(|why| (call.name, why))
    }

    fn call(&mut self, call: &Call<'a>) -> Done<'a> {
        let (owner, name) = parts(call.name);
        let fault = |why: String| (name, why);
        if owner.is_empty() || *self.circuit.get_or_insert(owner) != owner {
            let why = format!(
                "{} is no call on the one circuit, so it is not read",
                call.name.text
            );
            return Err((call.name, why));
        }
        let gate = gates::built_in(name.text);
        if gate.is_none() && !["measure", "measure_all", "reset", "id"].contains(&name.text) {
            return Err(fault(gates::refusal(name.text)));
        }
        let mut state = None;
        for (keyword, value) in &call.keywords {
            match keyword.text {
                "ctrl_state" if gate.is_some() => state = Some(self.scope.value(*keyword, value)?),
                "label" => {}
                other => return Err((*keyword, format!("{other} is not read"))),
            }
        }
        let mut arguments = self.scope.values(name, &call.arguments)?;
        // The controls of mcx come as one list. Elsewhere a list stands for a gate on each of its items.
        if ["mcx", "mct"].contains(&name.text) {
            arguments = match &arguments[..] {
                [Value::Bit((list, None)), _] => {
                    return Err(fault(format!("the value of {list} is not given here")));
                }
                [controls, target] => controls.items().iter().chain([target]).cloned().collect(),
                _ => {
                    return Err(fault(format!(
                        "{} is read with a list of controls and a target only",
                        name.text
                    )));
                }
            };
        } else if gate.is_some_and(|gate| gate.size.is_none()) && arguments.len() != 3 {
            return Err(fault(format!("{} takes 3 qubits", name.text)));
        } else if name.text == "measure_all" && arguments.is_empty() {
            // It leaves every qubit an output, as they are anyway.
            let is_measured = self
                .steps
                .iter()
                .any(|step| matches!(step.1, Step::Measure(..)));
            self.circuit = Some("");
            return (!is_measured)
                .then_some(())
                .ok_or_else(|| fault("measure_all is not read after measure".into()));
        }
        let count = |value: &Value<'_>| match value {
            Value::List(items) => items.len(),
            Value::Register { size, .. } => *size,
            _ => 1,
        };
        let rounds = arguments
            .iter()
            .map(count)
            .find(|&count| count != 1)
            .unwrap_or(1);
        self.operands = self
            .operands
            .saturating_add(rounds.saturating_mul(arguments.len()));
        if self.operands > limits::CIRCUIT_STEPS {
            return Err(fault(format!(
                "the limit is {} qubits in the calls of a program",
                limits::CIRCUIT_STEPS
            )));
        } else if arguments
            .iter()
            .any(|list| ![1, rounds].contains(&count(list)))
        {
            return Err(fault("these lists differ in length".into()));
        }
        let lists = Vec::from_iter(arguments.iter().map(Value::items));
        for round in 0..rounds {
            let values = Vec::from_iter(lists.iter().map(|list| &list[round % list.len()]));
            let step = self
                .step(name.text, gate, &values, state.as_ref())
                .map_err(fault)?;
            self.steps.extend(step.map(|step| (name, step)));
        }
        Ok(())
    }

    fn step(
        &mut self,
        name: &str,
        gate: Option<BuiltIn>,
        values: &[&Value<'a>],
        state: Option<&Value<'a>>,
    ) -> std::result::Result<Option<Step<'a>>, String> {
        Ok(Some(match (gate, name, values) {
            (_, "id", [qubit]) => return self.qubits.bit(qubit).map(|_| None),
            (_, "reset", [qubit]) => Step::Reset(self.qubits.bit(qubit)?),
            (_, "measure", [qubit, bit]) => {
                Step::Measure(self.qubits.bit(qubit)?, self.bits.bit(bit)?)
            }
            (Some(gate), ..) => {
                let controls = values.len().saturating_sub(gate.kind.targets());
                let wanted = control_values(state, controls)
                    .ok_or_else(|| format!("ctrl_state must be {controls} bits"))?;
                let wanted = wanted.into_iter().chain(std::iter::repeat(true));
                let operands = values
                    .iter()
                    .zip(wanted)
                    .map(|(qubit, value)| Ok((self.qubits.bit(qubit)?, value)));
                Step::Gate(gate, operands.collect::<std::result::Result<_, String>>()?)
            }
            _ => return Err(format!("{name} does not take {} arguments", values.len())),
        }))
    }
}

/// The value that each control waits for. In Qiskit's `ctrl_state`, the first control has the lowest bit.
fn control_values(state: Option<&Value<'_>>, controls: usize) -> Option<Vec<bool>> {
    let bits = match state {
        None => return Some(Vec::new()),
        Some(Value::Number(number @ 0..)) => format!("{number:b}"),
        Some(Value::Text(bits)) if bits.len() == controls => (*bits).into(),
        Some(_) => return None,
    };
    let values = bits.chars().rev().map(|bit| Some(bit.to_digit(2)? == 1));
    let values = values.chain(std::iter::repeat(Some(false))).take(controls);
    values
        .collect::<Option<_>>()
        .filter(|_| bits.len() <= controls)
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut program = Program {
        scope: Scope::new(),
        circuit: None,
        qubits: Bits::default(),
        bits: Bits::default(),
        steps: Vec::new(),
        operands: 0,
    };
    for tokens in syntax::statements(text) {
        let done = program.statement(&tokens);
        done.map_err(|(place, why)| remarks.fatal(place, format!("{why}; {ADVICE}")))?;
    }
    for value in program.scope.values.values() {
        if let Value::Register { name, size, .. } = *value {
            program.qubits.widen(name, size);
        }
    }
    let (mut builder, first) = (
        Builder::new(),
        content_lines(text).next().unwrap_or_default(),
    );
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
                builder.add_gate(
                    name,
                    GateType::BuiltIn(gate),
                    words.iter().map(String::as_str),
                    remarks,
                )?;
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
    // A program that resets all qubits only makes sure of their start, and has no inputs otherwise.
    if reset.len() < lines.len() {
        reset
            .into_iter()
            .for_each(|line| builder.set_constant(line, false));
    }
    if !measured.is_empty() {
        builder.set_outputs(
            program
                .bits
                .in_order()
                .filter_map(|bit| measured.get(&bit).copied())
                .collect(),
        );
    }
    Ok(builder)
}
