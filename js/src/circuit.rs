//! Building a circuit, with its costs and its files, and checking one.

use crate::call::{Thrown, bytes_of, plain, start, start_as_given};
use revembed::circuit::{self, Assurance, COUNT_MODEL, Oracle, Synthesis};
use revembed::{Bits, Diagnostic, Error, write};
use serde::{Serialize, de::IgnoredAny};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("circuit.d.ts");

/// Toffoli gates on lines that enter as constants and inputs, and leave as outputs and garbage.
#[wasm_bindgen]
pub struct Circuit {
    inner: circuit::Circuit,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Figures {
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

/// Builds a circuit for the function, and checks it.
#[wasm_bindgen]
pub fn synthesize(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SynthesizeOptions")] options: Option<
        js_sys::Object,
    >,
) -> Result<Circuit, Thrown> {
    let (reading, options, budget) = start(source, options)?;
    let mut synthesis = Synthesis::default().with_outputs(options.outputs.unwrap_or_default());
    (synthesis.method, synthesis.lines, synthesis.oracle) =
        (options.method, options.lines, options.oracle);
    Ok(Circuit {
        inner: synthesis.run(&reading.function, &budget)?,
        diagnostics: reading.diagnostics,
    })
}

/// Tells whether the text of a circuit computes the function. Don't-cares are free.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn check(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Source")] circuit: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    let (reading, _, budget) = start_as_given::<IgnoredAny>(source, options)?;
    let (gates, remarks) = revembed::read_circuit(bytes_of(&circuit)?)?;
    let verdict = plain(&circuit::check(&reading.function, &gates, &budget)?);
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Remarks {
        diagnostics: Vec<Diagnostic>,
        circuit_diagnostics: Vec<Diagnostic>,
    }
    let remarks = plain(&Remarks {
        diagnostics: reading.diagnostics_with_free_dont_cares(),
        circuit_diagnostics: remarks,
    });
    Ok(js_sys::Object::assign(
        verdict.unchecked_ref::<js_sys::Object>(),
        remarks.unchecked_ref(),
    )
    .into())
}

#[wasm_bindgen]
impl Circuit {
    /// Its size and costs, and how it was checked.
    #[wasm_bindgen(getter, unchecked_return_type = "Figures")]
    pub fn figures(&self) -> JsValue {
        let circuit = &self.inner;
        plain(&Figures {
            lines: circuit.lines(),
            gates: circuit.operations().len(),
            quantum_cost: circuit.quantum_cost().to_string(),
            toffoli_count: circuit.toffoli_count().to_string(),
            t_count: circuit.t_count().to_string(),
            t_count_with_measurement: circuit.t_count_with_measurement().to_string(),
            count_model: COUNT_MODEL,
            checked: circuit.checked().to_string(),
            proven: matches!(
                circuit.checked(),
                Assurance::Exhaustive | Assurance::Symbolic
            ),
            qasm2_needs_extra_qubit: write::qasm2_needs_extra_qubit(circuit),
        })
    }

    /// The lines from top to bottom.
    #[wasm_bindgen(getter, unchecked_return_type = "Wire[]")]
    pub fn wires(&self) -> JsValue {
        #[derive(Serialize)]
        struct Ends<'a> {
            input: &'a str,
            output: &'a str,
            constant: bool,
            garbage: bool,
        }
        let ends = self.inner.wires().iter().map(|wire| Ends {
            input: &wire.input,
            output: &wire.output,
            constant: wire.constant,
            garbage: wire.garbage,
        });
        plain(&Vec::from_iter(ends))
    }

    /// The gates from left to right. A phase oracle's changes of sign are only in what `write` gives.
    #[wasm_bindgen(getter, unchecked_return_type = "Toffoli[]")]
    pub fn gates(&self) -> JsValue {
        plain(&self.inner.gates())
    }

    /// Warnings and notes on the source.
    #[wasm_bindgen(getter, unchecked_return_type = "Diagnostic[]")]
    pub fn diagnostics(&self) -> JsValue {
        plain(&self.diagnostics)
    }

    /// What the lines leave as, given a bit for each.
    pub fn run(&self, bits: &str) -> Result<String, Thrown> {
        let (values, lines): (Bits, _) = (bits.parse()?, self.inner.lines());
        if values.len() != lines {
            return Err(
                Error::Invalid(format!("expected {lines} bits, not {}", values.len())).into(),
            );
        }
        Ok(self.inner.run(values).into())
    }

    /// The text of a file for other tools.
    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "CircuitFormat")] format: &str,
    ) -> Result<String, Thrown> {
        match format {
            "real" if self.inner.oracle() == Some(Oracle::Phase) => {
                Err(Error::Invalid("a phase oracle is written as qasm or qasm2 only".into()).into())
            }
            "real" => Ok(write::real(&self.inner)),
            "qasm" => Ok(write::qasm(&self.inner)),
            "qasm2" => Ok(write::qasm2(&self.inner)),
            _ => Err(Error::Invalid(format!("{format:?} is not real, qasm or qasm2")).into()),
        }
    }
}
