//! Turns a call such as `qc.cx(0, [1, 2])` into steps on single qubits, by Qiskit's rules.

use super::statements::{Done, Gate, Program, Step, parts};
use super::syntax::Call;
use super::values::Value;
use crate::limits;
use crate::read::circuit::gates;
use crate::read::circuit::quantum::QuantumGate;

impl<'a> Program<'a> {
    pub fn call(&mut self, call: &Call<'a>) -> Done<'a> {
        let (owner, name) = parts(call.name);
        let fault = |why: String| (name, why);
        if owner.is_empty() || *self.circuit.get_or_insert(owner) != owner {
            let why = format!(
                "{} is no call on the one circuit, so it is not read",
                call.name.text
            );
            return Err((call.name, why));
        }
        if self.is_over {
            return Err(fault("a qubit is used after it is measured".into()));
        }
        let classical = gates::built_in(name.text);
        let quantum = QuantumGate::named(name.text, 0).filter(|gate| gate.angles() == 0);
        let gate = classical
            .map(Gate::Classical)
            .or(quantum.map(Gate::Quantum));
        if gate.is_none() && !["measure", "measure_all", "reset"].contains(&name.text) {
            return Err(fault(gates::refusal(name.text)));
        }
        let mut state = None;
        for (keyword, value) in &call.keywords {
            match keyword.text {
                "ctrl_state" if classical.is_some() => {
                    state = Some(self.scope.value(*keyword, value)?)
                }
                "label" => {}
                other => return Err((*keyword, format!("{other} is not read"))),
            }
        }
        let mut arguments = self.scope.values(name, &call.arguments)?;
        // The controls of mcx come as one list. Elsewhere a list stands for a gate on each of its items.
        if name.text.to_ascii_lowercase().starts_with("mc") {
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
        } else if classical.is_some_and(|gate| gate.size.is_none()) && arguments.len() != 3 {
            return Err(fault(format!("{} takes 3 qubits", name.text)));
        } else if name.text == "measure_all" && arguments.is_empty() {
            // It leaves every qubit an output, as they are anyway.
            let is_measured = self
                .steps
                .iter()
                .any(|step| matches!(step.1, Step::Measure(..)));
            self.is_over = true;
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
        if self.operands > limits::GATES {
            return Err(fault(format!(
                "the limit is {} qubits in the calls of a program",
                limits::GATES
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
            self.steps.push((name, step));
        }
        Ok(())
    }

    fn step(
        &mut self,
        name: &str,
        gate: Option<Gate>,
        values: &[&Value<'a>],
        state: Option<&Value<'a>>,
    ) -> Result<Step<'a>, String> {
        Ok(match (gate, name, values) {
            (_, "reset", [qubit]) => Step::Reset(self.qubits.bit(qubit)?),
            (_, "measure", [qubit, bit]) => {
                Step::Measure(self.qubits.bit(qubit)?, self.bits.bit(bit)?)
            }
            (Some(gate), ..) => {
                let controls = match gate {
                    Gate::Classical(gate) => values.len().saturating_sub(gate.kind.targets()),
                    Gate::Quantum(_) => 0,
                };
                let wanted = control_values(state, controls)
                    .ok_or_else(|| format!("ctrl_state must be {controls} bits"))?;
                let wanted = wanted.into_iter().chain(std::iter::repeat(true));
                let operands = values
                    .iter()
                    .zip(wanted)
                    .map(|(qubit, value)| Ok((self.qubits.bit(qubit)?, value)));
                Step::Gate(gate, operands.collect::<Result<_, String>>()?)
            }
            _ => return Err(format!("{name} does not take {} arguments", values.len())),
        })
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
