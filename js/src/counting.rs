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
        mu: Option<String>,
        mu_at_least: Option<String>,
        mu_at_most: Option<String>,
        pattern: Option<Bits>,
        diagnostics: Vec<Diagnostic>,
    }
    let (reading, options, budget) = start(source, options)?;
    let (inputs, outputs) = (reading.function.inputs(), reading.function.outputs());
    let (lines, exact, least, most, pattern) = match options.method.unwrap_or_default() {
        lines::Method::Auto => {
            let proof = lines::refine(&reading.function, &budget)?;
            (
                proof.lines,
                true,
                proof.mu_at_least,
                proof.mu_at_most,
                proof.pattern,
            )
        }
        method => {
            let count = lines::count(&reading.function, method, &budget)?;
            (
                count.lines,
                count.exact,
                count.mu.clone(),
                count.mu,
                Some(count.pattern),
            )
        }
    };
    Ok(plain(&Lines {
        inputs,
        outputs,
        constants: lines.saturating_sub(inputs),
        garbage: lines - outputs,
        lines,
        exact,
        mu: (least == most).then(|| least.to_string()),
        mu_at_least: exact.then(|| least.to_string()),
        mu_at_most: exact.then(|| most.to_string()),
        pattern: pattern.filter(|_| least == most),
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
