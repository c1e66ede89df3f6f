//! Building a circuit, with its costs and its files, and checking one.

use crate::call::{Thrown, bytes_of, options_of, plain, start};
use js_sys::Object;
use revembed::{Budget, Diagnostic, circuit};
use revembed_records::{Figures, Source, Verdict, Wire};
use wasm_bindgen::prelude::*;

/// Toffoli gates on lines that enter as constants and inputs, and leave as outputs and garbage.
#[wasm_bindgen]
pub struct Circuit {
    inner: circuit::Circuit,
    diagnostics: Vec<Diagnostic>,
}

/// Builds a circuit for the function, and checks it.
#[wasm_bindgen]
pub fn synthesize(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SynthesizeOptions")] options: Option<Object>,
) -> Result<Circuit, Thrown> {
    let synthesis: circuit::Synthesis = options_of(&options)?;
    let call = start(source, &options)?;
    Ok(Circuit {
        inner: synthesis.run(&call.function, &call.budget)?,
        diagnostics: call.diagnostics,
    })
}

/// Tells whether the text of a circuit computes the function. Don't-cares are free.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn check(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Source")] circuit: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CheckOptions")] options: Option<Object>,
) -> Result<JsValue, Thrown> {
    let (source, circuit) = (Source::Text(bytes_of(&source)?), bytes_of(&circuit)?);
    let (check, options) = (options_of(&options)?, options_of(&options)?);
    let verdict = Verdict::new(source, &circuit, &options, check, Budget::default())?;
    Ok(plain(&verdict))
}

#[wasm_bindgen]
impl Circuit {
    /// Its size and costs, and how it was checked.
    #[wasm_bindgen(getter, unchecked_return_type = "Figures")]
    pub fn figures(&self) -> JsValue {
        plain(&Figures::from(&self.inner))
    }

    /// The lines from top to bottom.
    #[wasm_bindgen(getter, unchecked_return_type = "Wire[]")]
    pub fn wires(&self) -> JsValue {
        plain(&Wire::all(&self.inner))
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
        Ok(revembed_records::run(&self.inner, bits)?)
    }

    /// The text of a file for other tools.
    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = "CircuitFormat")] format: &str,
    ) -> Result<String, Thrown> {
        Ok(revembed_records::write(&self.inner, format)?)
    }
}
