//! A circuit's figures, lines and files, and the verdict on somebody's circuit.

use crate::{Call, Decimal, Options, Source};
use revembed::circuit::{self, Assurance, COUNT_MODEL, Check, Circuit, Oracle};
use revembed::{Bits, Budget, Diagnostic, Error, Result};
use serde::de::IntoDeserializer;
use serde::{Deserialize, Serialize};
use std::fmt;

/// A circuit's size and costs, and how it was checked.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Figures {
    pub lines: usize,
    pub gates: usize,
    /// By RevLib's NCV table.
    pub quantum_cost: Decimal,
    pub toffoli_count: Decimal,
    pub t_count: Decimal,
    /// At 4 for each AND, with helpers undone by measurement.
    pub t_count_with_measurement: Decimal,
    /// How Toffoli and T gates are counted.
    pub count_model: String,
    /// What the circuit was checked on, in words.
    pub checked: String,
    /// False if it was checked on samples only.
    pub proven: bool,
    /// Whether the format "qasm2" adds a last qubit, which it leaves unchanged.
    pub qasm2_needs_extra_qubit: bool,
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "lines {}, gates {}, quantum cost {}, Toffoli count {}, T count {}",
            self.lines, self.gates, self.quantum_cost.0, self.toffoli_count.0, self.t_count.0
        )
    }
}

impl From<&Circuit> for Figures {
    fn from(circuit: &Circuit) -> Self {
        Self {
            lines: circuit.lines(),
            gates: circuit.operations().len(),
            quantum_cost: circuit.quantum_cost().into(),
            toffoli_count: circuit.toffoli_count().into(),
            t_count: circuit.t_count().into(),
            t_count_with_measurement: circuit.t_count_with_measurement().into(),
            count_model: COUNT_MODEL.into(),
            checked: circuit.checked().to_string(),
            proven: !matches!(circuit.checked(), Assurance::Sampled { .. }),
            qasm2_needs_extra_qubit: revembed::write::qasm2_needs_extra_qubit(circuit),
        }
    }
}

/// What a line of a synthesised circuit carries at its two ends.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Wire<'a> {
    input: &'a str,
    output: &'a str,
    /// Whether it must enter as 0.
    constant: bool,
    garbage: bool,
}

impl<'a> Wire<'a> {
    pub fn all(circuit: &'a Circuit) -> Vec<Self> {
        let ends = circuit.wires().iter().map(|wire| Self {
            input: &wire.input,
            output: &wire.output,
            constant: wire.constant,
            garbage: wire.garbage,
        });
        ends.collect()
    }
}

/// What the lines leave as, given a bit for each.
pub fn run(circuit: &Circuit, bits: &str) -> Result<String> {
    let (values, lines): (Bits, _) = (bits.parse()?, circuit.lines());
    match values.len() {
        given if given == lines => Ok(circuit.run(values).into()),
        given => Err(Error::Invalid(format!(
            "expected {lines} bits, not {given}"
        ))),
    }
}

/// RevLib's format, OpenQASM 3, or OpenQASM 2 in the gates x, cx and ccx.
#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub enum CircuitFormat {
    Real,
    Qasm,
    Qasm2,
}

/// `format` is the name of a [`CircuitFormat`].
pub fn write(circuit: &Circuit, format: &str) -> Result<String> {
    let unknown = |_: serde::de::value::Error| {
        Error::Invalid(format!("{format:?} is not real, qasm or qasm2"))
    };
    match CircuitFormat::deserialize(format.into_deserializer()).map_err(unknown)? {
        CircuitFormat::Real if circuit.oracle() == Some(Oracle::Phase) => Err(Error::Invalid(
            "a phase oracle is written as qasm or qasm2 only".into(),
        )),
        CircuitFormat::Real => Ok(revembed::write::real(circuit)),
        CircuitFormat::Qasm => Ok(revembed::write::qasm(circuit)),
        CircuitFormat::Qasm2 => Ok(revembed::write::qasm2(circuit)),
    }
}

/// Reads a circuit, with the remarks that matter for this check. An oracle's phases are checked, and need no warning.
pub fn read_for(check: Check, text: &[u8]) -> Result<(Circuit, Vec<Diagnostic>)> {
    let (circuit, mut remarks) = revembed::read_circuit(text)?;
    remarks.retain(|remark| {
        check.oracle.is_none() || !remark.message.ends_with(revembed::PHASES_LEFT_OUT)
    });
    Ok((circuit, remarks))
}

/// Whether a circuit computes a function, and on which lines.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Verdict {
    #[serde(flatten)]
    verdict: circuit::Verdict,
    /// Warnings and notes on the function's text.
    diagnostics: Vec<Diagnostic>,
    /// Warnings and notes on the circuit's text.
    circuit_diagnostics: Vec<Diagnostic>,
}

impl Verdict {
    pub fn new(
        source: Source,
        circuit: &[u8],
        options: &Options,
        check: Check,
        budget: Budget,
    ) -> Result<Self> {
        let call = Call::reading(source, options.limiting(budget), |text, _| {
            let mut reading = options.read_as_given(text)?;
            reading.diagnostics = reading.diagnostics_with_free_dont_cares();
            Ok(reading)
        })?;
        let (circuit, circuit_diagnostics) = read_for(check, circuit)?;
        Ok(Self {
            verdict: check.run(&call.function, &circuit, &call.budget)?,
            diagnostics: call.diagnostics,
            circuit_diagnostics,
        })
    }
}
