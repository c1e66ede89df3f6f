//! Which circuit to build. The command and both packages take these options as they are declared here.

use super::Oracle;
use serde::{Deserialize, Deserializer, Serialize};

/// A kind of circuit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Method {
    /// On the fewest lines.
    #[default]
    Minimal,
    /// On n + m lines, with a gate for each cube of an XOR of products.
    Bennett,
    /// From a gate network, with helper lines that leave as 0.
    Network,
}

/// Where the outputs leave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum OutputLines {
    /// On the first lines, in their order.
    #[default]
    First,
    /// Wherever that takes the cheapest gates; the labels tell the lines.
    Anywhere,
}

/// Which circuit to build.
///
/// ```
/// use revembed::Budget;
/// use revembed::circuit::{Oracle, Synthesis};
///
/// let f = revembed::read("y = (a | b) & (b | c) & (c | d)", None)?.function;
/// let mut synthesis = Synthesis::default();
/// (synthesis.oracle, synthesis.lines) = (Some(Oracle::Phase), Some(6));
/// assert!(synthesis.run(&f, &Budget::default())?.lines() <= 6);
/// # Ok::<(), revembed::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Synthesis {
    /// The kind of circuit. Without one it is the minimal circuit or, if `lines` or `oracle` is given,
    /// the cheapest of any kind.
    #[cfg_attr(feature = "clap", arg(long))]
    pub method: Option<Method>,
    /// Where the outputs leave. An oracle has a layout of its own.
    #[cfg_attr(
        feature = "clap",
        arg(long, value_enum, default_value_t, conflicts_with = "oracle")
    )]
    #[serde(default, deserialize_with = "null_as_default")]
    pub outputs: OutputLines,
    /// The most lines. The quantum cost never rises with this number.
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub lines: Option<usize>,
    /// The kind of oracle, which restores every input and helper. The lines are then x, y and the helpers.
    #[cfg_attr(feature = "clap", arg(long))]
    pub oracle: Option<Oracle>,
}

/// Reads an option that JavaScript has set to `null` or `undefined` as if it were left out.
pub fn null_as_default<'de, T: Default + Deserialize<'de>, D: Deserializer<'de>>(
    from: D,
) -> Result<T, D::Error> {
    Option::deserialize(from).map(Option::unwrap_or_default)
}

impl Synthesis {
    /// This kind of circuit, with the outputs on the first lines.
    pub fn new(method: Method) -> Self {
        Self {
            method: Some(method),
            ..Self::default()
        }
    }

    /// The same, with the outputs there.
    pub fn with_outputs(self, outputs: OutputLines) -> Self {
        Self { outputs, ..self }
    }
}
