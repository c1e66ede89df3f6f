//! Goes through the statements of a pasted program, and keeps track of its names and its one circuit.

use super::qubits::{Bits, NUMBERED};
use super::syntax::{self, Call, Expression, Fault, Statement};
use super::values::{Bit, Scope, Value};
use crate::limits;
use crate::read::circuit::gates::BuiltIn;
use crate::read::circuit::quantum::QuantumGate;
use crate::read::{Span, shortened};

const LONGEST_NAME: usize = 128;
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

#[derive(Clone, Copy)]
pub enum Gate {
    Classical(BuiltIn),
    Quantum(QuantumGate),
}

pub enum Step<'a> {
    /// The operands, each with the value that it waits for if it is a control.
    Gate(Gate, Vec<(Bit<'a>, bool)>),
    Reset(Bit<'a>),
    Measure(Bit<'a>, Bit<'a>),
}

#[derive(Default)]
pub struct Program<'a> {
    pub scope: Scope<'a>,
    pub circuit: Option<&'a str>,
    pub qubits: Bits<'a>,
    pub bits: Bits<'a>,
    pub steps: Vec<(Span<'a>, Step<'a>)>,
    pub operands: usize,
    /// Whether `measure_all` has been called.
    pub is_over: bool,
}

pub type Done<'a> = Result<(), Fault<'a>>;

/// The part of `qc.cx` before the last dot, and the part after it.
pub fn parts(name: Span<'_>) -> (&str, Span<'_>) {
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
    pub fn statement(&mut self, tokens: &[Span<'a>]) -> Done<'a> {
        let (first, last) = (tokens[0], tokens[tokens.len() - 1]);
        // Each qubit of a register gets a copy of its name.
        let is_long = |word: &&Span<'_>| {
            word.text.len() > LONGEST_NAME && word.text.starts_with(syntax::is_in_name)
        };
        if let Some(&word) = tokens.iter().find(is_long) {
            return Err((word, format!("the limit is {LONGEST_NAME} bytes in a name")));
        }
        // To Python, // is a division.
        let is_divided = last.text != ")"
            && last.onwards()[last.text.len()..]
                .trim_start()
                .starts_with("//");
        match syntax::parse(tokens).filter(|_| !is_divided) {
            None if syntax::is_import(tokens) => Ok(()),
            None => Err((
                first,
                format!("\"{}\" is not read", shortened(first.onwards())),
            )),
            Some(Statement::Call(call)) if only_shows(&call) => Ok(()),
            Some(Statement::Call(call)) => self.call(&call),
            Some(Statement::Assignment(names, value)) => self.assign(&names, &value),
        }
    }

    fn size(&mut self, place: Span<'a>, size: &Expression<'a>) -> Result<usize, Fault<'a>> {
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
}
