//! What every call shares: its source, its options, and how it fails.

use revembed::circuit::{Oracle, OutputLines};
use revembed::{Budget, Diagnostic, Error, Reading};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Options<Method> {
    pub method: Option<Method>,
    pub outputs: Option<OutputLines>,
    pub lines: Option<usize>,
    pub oracle: Option<Oracle>,
    pub compact: Option<bool>,
    inputs: Option<usize>,
    top: Option<String>,
    dont_cares: Option<DontCares>,
    max_nodes: Option<usize>,
    max_cubes: Option<usize>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum DontCares {
    Zero,
    Best,
}

/// An error of the core, thrown as a `RevembedError`.
pub struct Thrown(Error);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        #[derive(Serialize)]
        struct Details {
            name: &'static str,
            kind: &'static str,
            diagnostics: Vec<Diagnostic>,
        }
        let thrown = js_sys::Error::new(&error.to_string());
        let (kind, diagnostics) = match error {
            Error::Input(diagnostics) => ("input", diagnostics),
            Error::Split { diagnostic, .. } => ("split", vec![diagnostic]),
            Error::Limit(_) => ("limit", Vec::new()),
            _ => ("invalid", Vec::new()),
        };
        let details = plain(&Details {
            name: "RevembedError",
            kind,
            diagnostics,
        });
        js_sys::Object::assign(&thrown, details.unchecked_ref()).into()
    }
}

pub fn plain(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect_throw("results are plain data")
}

pub fn bytes_of(source: &JsValue) -> Result<Vec<u8>, Error> {
    let text = source.as_string().map(String::into_bytes);
    let bytes = text.or_else(|| source.dyn_ref().map(js_sys::Uint8Array::to_vec));
    bytes.ok_or_else(|| Error::Invalid("the source must be a string or a Uint8Array".into()))
}

/// Like [`start`], but don't-cares stay open.
pub fn start_as_given<Method: DeserializeOwned>(
    source: JsValue,
    options: Option<js_sys::Object>,
) -> Result<(Reading, Options<Method>, Budget), Error> {
    let options: Options<Method> =
        serde_wasm_bindgen::from_value(options.unwrap_or_default().into())
            .map_err(|error| Error::Invalid(format!("bad options: {error}")))?;
    let mut budget = Budget::default();
    budget.nodes = options.max_nodes.unwrap_or(budget.nodes);
    budget.cubes = options.max_cubes.unwrap_or(budget.cubes);
    let reading = match &options.top {
        Some(name) => revembed::read_top(bytes_of(&source)?, name)?,
        None => revembed::read(bytes_of(&source)?, options.inputs)?,
    };
    Ok((reading, options, budget))
}

pub fn start<Method: DeserializeOwned>(
    source: JsValue,
    options: Option<js_sys::Object>,
) -> Result<(Reading, Options<Method>, Budget), Error> {
    let (mut reading, options, budget) = start_as_given(source, options)?;
    if options.dont_cares == Some(DontCares::Best) {
        reading.complete(&budget)?;
    }
    Ok((reading, options, budget))
}
