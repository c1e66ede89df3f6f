//! An embedding that evaluates both ways.

use crate::call::{Thrown, options_of, plain, start};
use js_sys::Object;
use revembed::Diagnostic;
use revembed_records::EmbedOptions;
use wasm_bindgen::prelude::*;

/// A reversible function g. Its bits are constants and inputs on one side, outputs and garbage on the other.
#[wasm_bindgen]
pub struct Embedding {
    inner: revembed::embed::Embedding,
    diagnostics: Vec<Diagnostic>,
}

/// Embeds the function into a reversible one.
#[wasm_bindgen]
pub fn embed(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "EmbedOptions")] options: Option<Object>,
) -> Result<Embedding, Thrown> {
    let EmbedOptions { method } = options_of(&options)?;
    let call = start(source, &options)?;
    Ok(Embedding {
        inner: method.embed(&call.function, &call.budget)?,
        diagnostics: call.diagnostics,
    })
}

#[wasm_bindgen]
impl Embedding {
    /// How many lines of each kind g has.
    #[wasm_bindgen(getter, unchecked_return_type = "Shape")]
    pub fn shape(&self) -> JsValue {
        plain(&self.inner.shape())
    }

    /// Warnings and notes on the source.
    #[wasm_bindgen(getter, unchecked_return_type = "Diagnostic[]")]
    pub fn diagnostics(&self) -> JsValue {
        plain(&self.diagnostics)
    }

    /// g of a string of bits, or `undefined` where g is not defined.
    pub fn forward(&self, bits: &str) -> Result<Option<String>, Thrown> {
        Ok(self.inner.forward(&bits.parse()?)?.map(String::from))
    }

    /// The bits that g maps to these, or `undefined` if there are none.
    pub fn inverse(&self, bits: &str) -> Result<Option<String>, Thrown> {
        Ok(self.inner.inverse(&bits.parse()?)?.map(String::from))
    }

    /// Every value where g is defined, with its image.
    #[wasm_bindgen(unchecked_return_type = "[string, string][]")]
    pub fn table(&self) -> Result<JsValue, Thrown> {
        Ok(plain(&self.inner.table()?))
    }

    /// Proves on BDDs that g is an injective function that agrees with f on every input.
    pub fn verify(&self) -> Result<bool, Thrown> {
        Ok(self.inner.verify(&mut self.inner.best_chi()?)?.holds())
    }
}
