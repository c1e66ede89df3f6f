//! The core for JavaScript: source text and options in, plain objects out.
//! `types.d.ts` gives the TypeScript types of those objects.

use revembed::Reading;
use revembed::{Bits, Budget, Diagnostic, Error, lines, write};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Options<Method> {
    method: Option<Method>,
    compact: Option<bool>,
    inputs: Option<usize>,
    max_nodes: Option<usize>,
    max_cubes: Option<usize>,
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

fn plain(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect_throw("results are plain data")
}

fn start<Method: DeserializeOwned>(
    source: &str,
    options: Option<js_sys::Object>,
) -> Result<(Reading, Options<Method>, Budget), Error> {
    let options: Options<Method> =
        serde_wasm_bindgen::from_value(options.unwrap_or_default().into())
            .map_err(|error| Error::Invalid(format!("bad options: {error}")))?;
    let mut budget = Budget::default();
    budget.nodes = options.max_nodes.unwrap_or(budget.nodes);
    budget.cubes = options.max_cubes.unwrap_or(budget.cubes);
    Ok((revembed::read(source, options.inputs)?, options, budget))
}

/// Counts the lines that a reversible embedding of the function needs.
#[wasm_bindgen(js_name = countLines, unchecked_return_type = "Lines")]
pub fn count_lines(
    source: &str,
    #[wasm_bindgen(unchecked_optional_param_type = "LinesOptions")] options: Option<js_sys::Object>,
) -> Result<JsValue, Thrown> {
    #[derive(Serialize)]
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

/// The function as disjoint cubes, by Algorithm D.
#[wasm_bindgen(unchecked_return_type = "Dsop")]
pub fn dsop(
    source: &str,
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

/// A reversible function g. Its bits are constants and inputs on one side, outputs and garbage on the other.
#[wasm_bindgen]
pub struct Embedding {
    inner: revembed::embed::Embedding,
    diagnostics: Vec<Diagnostic>,
}

/// Embeds the function into a reversible one.
#[wasm_bindgen]
pub fn embed(
    source: &str,
    #[wasm_bindgen(unchecked_optional_param_type = "EmbedOptions")] options: Option<js_sys::Object>,
) -> Result<Embedding, Thrown> {
    let (reading, options, budget) = start(source, options)?;
    let scheme: revembed::embed::Scheme = options.method.unwrap_or_default();
    let inner = scheme.embed(&reading.function, &budget)?;
    Ok(Embedding {
        inner,
        diagnostics: reading.diagnostics,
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
