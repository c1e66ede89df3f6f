//! The options of the command and of both packages. Those of `synthesize` are [`revembed::circuit::Synthesis`].
//! Their comments are the text of `--help`, and of the packages' types.

use revembed::circuit::null_as_default;
use revembed::embed::Scheme;
use revembed::{Budget, Reading, Result, lines};
use serde::{Deserialize, Serialize};

/// The options of every call.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Options {
    /// How many columns are inputs, in a table without a header.
    #[cfg_attr(feature = "clap", arg(long, global = true, value_name = "N"))]
    pub inputs: Option<usize>,
    /// The Verilog module or BLIF model to read, where several could be meant.
    #[cfg_attr(feature = "clap", arg(long, global = true, value_name = "NAME"))]
    pub top: Option<String>,
    /// What don't-care outputs become.
    #[cfg_attr(
        feature = "clap",
        arg(long, global = true, value_enum, default_value_t)
    )]
    #[serde(default, deserialize_with = "null_as_default")]
    pub dont_cares: DontCares,
    /// Stop when a BDD needs more nodes than this.
    #[cfg_attr(feature = "clap", arg(long, global = true, value_name = "N", default_value = revembed::limits::NODES.to_string()))]
    pub max_nodes: Option<usize>,
    /// Stop when a cover needs more cubes than this, or a table more rows.
    #[cfg_attr(feature = "clap", arg(long, global = true, value_name = "N", default_value = revembed::limits::CUBES.to_string()))]
    pub max_cubes: Option<usize>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub enum DontCares {
    /// They are read as 0.
    #[default]
    Zero,
    /// They are chosen for the fewest lines; a warning says if that is not proven.
    Best,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct LinesOptions {
    /// How to find the size of the largest class.
    #[cfg_attr(feature = "clap", arg(long, value_enum, default_value_t))]
    #[serde(default, deserialize_with = "null_as_default")]
    pub method: lines::Method,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct DsopOptions {
    /// Whether post compaction runs; it does by default.
    #[cfg_attr(feature = "clap", arg(long = "no-compact", action = clap::ArgAction::SetFalse, help = "Leave out post compaction"))]
    compact: Option<bool>,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct EmbedOptions {
    /// Which embedding.
    #[cfg_attr(feature = "clap", arg(long, value_enum, default_value_t))]
    #[serde(default, deserialize_with = "null_as_default")]
    pub method: Scheme,
}

impl Options {
    /// `budget` with the limits that are given here.
    pub fn limiting(&self, mut budget: Budget) -> Budget {
        budget.nodes = self.max_nodes.unwrap_or(budget.nodes);
        budget.cubes = self.max_cubes.unwrap_or(budget.cubes);
        budget
    }

    /// Reads `text`, and leaves its don't-cares open.
    pub fn read_as_given(&self, text: &[u8]) -> Result<Reading> {
        match &self.top {
            Some(name) => revembed::read_top(text, name),
            None => revembed::read(text, self.inputs),
        }
    }

    pub fn read(&self, text: &[u8], budget: &Budget) -> Result<Reading> {
        self.completed(self.read_as_given(text)?, budget)
    }

    /// The reading with its don't-cares as these options ask.
    pub fn completed(&self, mut reading: Reading, budget: &Budget) -> Result<Reading> {
        if self.dont_cares == DontCares::Best {
            reading.complete(budget)?;
        }
        Ok(reading)
    }
}

impl DsopOptions {
    pub fn compacts(self) -> bool {
        self.compact.unwrap_or(true)
    }
}
