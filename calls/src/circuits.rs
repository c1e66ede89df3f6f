//! Building a circuit, its costs and its files, and checking one.

use crate::{Call, Options, Source};
use revembed::circuit::{self, Assurance, COUNT_MODEL, Circuit, Oracle, Synthesis, Verdict};
use revembed::{Bits, Budget, Diagnostic, Error, Result};
use serde::Serialize;

impl Call {
    pub fn synthesize(&self) -> Result<Circuit> {
        let options = &self.options;
        let mut synthesis = Synthesis::default().with_outputs(options.outputs.unwrap_or_default());
        (synthesis.method, synthesis.lines, synthesis.oracle) =
            (self.method()?, options.lines, options.oracle);
        synthesis.run(&self.function, &self.budget)
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Figures {
    lines: usize,
    gates: usize,
    quantum_cost: String,
    toffoli_count: String,
    t_count: String,
    t_count_with_measurement: String,
    count_model: &'static str,
    checked: String,
    proven: bool,
    qasm2_needs_extra_qubit: bool,
}

impl From<&Circuit> for Figures {
    fn from(circuit: &Circuit) -> Self {
        Self {
            lines: circuit.lines(),
            gates: circuit.operations().len(),
            quantum_cost: circuit.quantum_cost().to_string(),
            toffoli_count: circuit.toffoli_count().to_string(),
            t_count: circuit.t_count().to_string(),
            t_count_with_measurement: circuit.t_count_with_measurement().to_string(),
            count_model: COUNT_MODEL,
            checked: circuit.checked().to_string(),
            proven: !matches!(circuit.checked(), Assurance::Sampled { .. }),
            qasm2_needs_extra_qubit: revembed::write::qasm2_needs_extra_qubit(circuit),
        }
    }
}

/// What a line of a synthesised circuit carries at its two ends.
#[derive(Serialize)]
pub struct Ends<'a> {
    input: &'a str,
    output: &'a str,
    constant: bool,
    garbage: bool,
}

impl<'a> Ends<'a> {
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

pub fn write(circuit: &Circuit, format: &str) -> Result<String> {
    match format {
        "real" if circuit.oracle() == Some(Oracle::Phase) => Err(Error::Invalid(
            "a phase oracle is written as qasm or qasm2 only".into(),
        )),
        "real" => Ok(revembed::write::real(circuit)),
        "qasm" => Ok(revembed::write::qasm(circuit)),
        "qasm2" => Ok(revembed::write::qasm2(circuit)),
        _ => Err(Error::Invalid(format!(
            "{format:?} is not real, qasm or qasm2"
        ))),
    }
}

/// A verdict, with the remarks on both texts.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Checked {
    #[serde(flatten)]
    verdict: Verdict,
    diagnostics: Vec<Diagnostic>,
    circuit_diagnostics: Vec<Diagnostic>,
}

impl Checked {
    pub fn new(source: Source, circuit: &[u8], options: Options, budget: Budget) -> Result<Self> {
        let call = Call::reading(source, options, budget, true)?;
        let (circuit, circuit_diagnostics) = revembed::read_circuit(circuit)?;
        Ok(Self {
            verdict: circuit::check(&call.function, &circuit, &call.budget)?,
            diagnostics: call.diagnostics,
            circuit_diagnostics,
        })
    }
}
