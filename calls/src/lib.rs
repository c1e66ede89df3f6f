//! The calls of the npm and Python packages: a source and options in, a plain record out.
//! Each package only converts those to and from its language.

mod circuits;
mod counting;

pub use circuits::{Checked, Ends, Figures, run, write};
pub use counting::{Dsop, Lines, Proof, Summary};

use revembed::circuit::{Oracle, OutputLines};
use revembed::{Budget, Diagnostic, Error, Format, Function, Result};
use serde::de::DeserializeOwned;
use serde::de::value::StrDeserializer;
use serde::{Deserialize, Serialize};

/// The options of all calls, of which each takes those that concern it.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Options {
    method: Option<String>,
    outputs: Option<OutputLines>,
    lines: Option<usize>,
    oracle: Option<Oracle>,
    compact: Option<bool>,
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

pub fn bad_options(error: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("bad options: {error}"))
}

pub enum Source {
    Text(Vec<u8>),
    /// The values that a program has listed.
    Values(Function),
}

/// A source that has been read, with the options of the call.
pub struct Call {
    pub function: Function,
    pub diagnostics: Vec<Diagnostic>,
    pub budget: Budget,
    format: Format,
    options: Options,
}

impl Call {
    /// Reads the source. `budget` gets the options' limits.
    pub fn new(source: Source, options: Options, budget: Budget) -> Result<Self> {
        Self::reading(source, options, budget, false)
    }

    fn reading(
        source: Source,
        options: Options,
        mut budget: Budget,
        are_dont_cares_free: bool,
    ) -> Result<Self> {
        budget.nodes = options.max_nodes.unwrap_or(budget.nodes);
        budget.cubes = options.max_cubes.unwrap_or(budget.cubes);
        let (function, format, diagnostics) = match source {
            Source::Values(function) => (function, Format::Values, Vec::new()),
            Source::Text(text) => {
                let mut reading = match &options.top {
                    Some(name) => revembed::read_top(text, name)?,
                    None => revembed::read(text, options.inputs)?,
                };
                if are_dont_cares_free {
                    reading.diagnostics = reading.diagnostics_with_free_dont_cares();
                } else if options.dont_cares == Some(DontCares::Best) {
                    reading.complete(&budget)?;
                }
                (reading.function, reading.format, reading.diagnostics)
            }
        };
        Ok(Self {
            function,
            diagnostics,
            budget,
            format,
            options,
        })
    }

    /// The option `method`, whose values depend on the call.
    fn method<Method: DeserializeOwned>(&self) -> Result<Option<Method>> {
        let parse =
            |name| Method::deserialize(StrDeserializer::<serde::de::value::Error>::new(name));
        self.options
            .method
            .as_deref()
            .map(parse)
            .transpose()
            .map_err(bad_options)
    }
}

/// What an exception tells beside its message.
#[derive(Serialize)]
pub struct Details {
    kind: &'static str,
    diagnostics: Vec<Diagnostic>,
}

impl From<Error> for Details {
    fn from(error: Error) -> Self {
        let (kind, diagnostics) = match error {
            Error::Input(diagnostics) => ("input", diagnostics),
            Error::Split { diagnostic, .. } => ("split", vec![diagnostic]),
            Error::Limit(_) => ("limit", Vec::new()),
            _ => ("invalid", Vec::new()),
        };
        Self { kind, diagnostics }
    }
}
