//! Reading a source, counting its lines, and making its cubes disjoint.

use crate::call::{Thrown, options_of, plain, start};
use js_sys::Object;
use wasm_bindgen::prelude::*;

/// Reads the source, to show how it is understood.
#[wasm_bindgen(unchecked_return_type = "Reading")]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<Object>,
) -> Result<JsValue, Thrown> {
    Ok(plain(&start(source, &options)?.read()))
}

/// Counts the lines that a reversible embedding of the function needs.
#[wasm_bindgen(js_name = countLines, unchecked_return_type = "Lines")]
pub fn count_lines(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LinesOptions")] options: Option<Object>,
) -> Result<JsValue, Thrown> {
    let call = start(source, &options)?;
    Ok(plain(&call.count_lines(options_of(&options)?)?))
}

/// Proves the fewest lines, and returns at that moment, which may be long before μ is known.
#[wasm_bindgen(js_name = proveLines, unchecked_return_type = "Proof")]
pub fn prove_lines(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: Option<Object>,
) -> Result<JsValue, Thrown> {
    Ok(plain(&start(source, &options)?.prove_lines()?))
}

/// The function as disjoint cubes, by Algorithm D.
#[wasm_bindgen(unchecked_return_type = "Dsop")]
pub fn dsop(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DsopOptions")] options: Option<Object>,
) -> Result<JsValue, Thrown> {
    let call = start(source, &options)?;
    Ok(plain(&call.dsop(options_of(&options)?)?))
}
