//! Reading a source, counting its lines, and making its cubes disjoint.

use crate::call::{Thrown, plain, start};
use revembed::{Bits, Diagnostic, lines, write};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Reads the source, to show how it is understood.
#[wasm_bindgen(unchecked_return_type = "Reading")]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Summary<'a> {
        format: revembed::Format,
        input_names: &'a [String],
        output_names: &'a [String],
        diagnostics: &'a [Diagnostic],
    }
    let (reading, ..) = start::<()>(source, options)?;
    Ok(plain(&Summary {
        format: reading.format,
        input_names: reading.function.input_names(),
        output_names: reading.function.output_names(),
        diagnostics: &reading.diagnostics,
    }))
}

/// Counts the lines that a reversible embedding of the function needs.
#[wasm_bindgen(js_name = countLines, unchecked_return_type = "Lines")]
pub fn count_lines(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LinesOptions")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Lines {
        inputs: usize,
        outputs: usize,
        constants: usize,
        garbage: usize,
        lines: usize,
        exact: bool,
        mu: String,
        pattern: Bits,
        diagnostics: Vec<Diagnostic>,
    }
    let (reading, options, budget) = start(source, options)?;
    let count = lines::count(
        &reading.function,
        options.method.unwrap_or_default(),
        &budget,
    )?;
    Ok(plain(&Lines {
        inputs: count.inputs,
        outputs: count.outputs,
        constants: count.constants,
        garbage: count.garbage,
        lines: count.lines,
        exact: count.exact,
        mu: count.mu.to_string(),
        pattern: count.pattern,
        diagnostics: reading.diagnostics,
    }))
}

/// Proves the fewest lines, and returns at that moment, which may be long before μ is known.
#[wasm_bindgen(js_name = proveLines, unchecked_return_type = "Proof")]
pub fn prove_lines(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Proof {
        inputs: usize,
        outputs: usize,
        constants: usize,
        garbage: usize,
        lines: usize,
        mu_at_least: String,
        mu_at_most: String,
        how: String,
        diagnostics: Vec<Diagnostic>,
    }
    let (reading, _, budget) = start::<()>(source, options)?;
    let proof = lines::prove(&reading.function, &budget)?;
    Ok(plain(&Proof {
        inputs: reading.function.inputs(),
        outputs: reading.function.outputs(),
        constants: proof.constants,
        garbage: proof.garbage,
        lines: proof.lines,
        mu_at_least: proof.mu_at_least.to_string(),
        mu_at_most: proof.mu_at_most.to_string(),
        how: proof.how,
        diagnostics: reading.diagnostics,
    }))
}

/// The function as disjoint cubes, by Algorithm D.
#[wasm_bindgen(unchecked_return_type = "Dsop")]
pub fn dsop(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DsopOptions")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    #[derive(Serialize)]
    struct Row<'a> {
        cube: &'a revembed::Cube,
        pattern: &'a Bits,
    }
    #[derive(Serialize)]
    struct Dsop<'a> {
        rows: Vec<Row<'a>>,
        pla: String,
        diagnostics: Vec<Diagnostic>,
    }
    let (reading, options, budget) = start::<()>(source, options)?;
    let function = &reading.function;
    let dsop = revembed::dsop::compute(function, options.compact.unwrap_or(true), &budget)?;
    let rows = dsop
        .rows()
        .iter()
        .map(|row| Row {
            cube: &row.cube,
            pattern: &row.pattern,
        })
        .collect();
    Ok(plain(&Dsop {
        rows,
        pla: write::pla(dsop.pla()),
        diagnostics: reading.diagnostics,
    }))
}
