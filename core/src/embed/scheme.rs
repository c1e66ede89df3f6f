//! The choice of an embedding.

use super::algorithm_e::{AlgorithmE, Variant};
use super::{Embedding, Rule, bennett::Bennett, coded::Coded, kept::Kept, rank};
use crate::{Budget, Function, Result};
use serde::{Deserialize, Serialize};

/// A way to embed a function.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Scheme {
    /// On the fewest lines: Algorithm E, or kept inputs where its χ_g would be far larger.
    #[default]
    Cube,
    /// On n + m lines: the inputs are kept, and each output is XORed onto a constant.
    Bennett,
    /// On the fewest lines: the garbage is the input's rank in its class.
    Rank,
    /// On at most n + 1 lines: the outputs are a prefix code and need decoding.
    Coded,
    /// On the fewest lines: some inputs stay as the garbage. Not every function allows this.
    Kept,
}

impl Scheme {
    /// Embeds `function`. The embedding's own methods keep to `budget` too.
    pub fn embed(self, function: &Function, budget: &Budget) -> Result<Embedding> {
        let rule: Box<dyn Rule> = match self {
            Self::Cube => {
                let run = AlgorithmE::new(function, Variant::Corrected, budget)?;
                match Kept::instead_of(&run, function, budget)? {
                    Some(kept) => Box::new(kept),
                    None => Box::new(run),
                }
            }
            Self::Bennett => Box::new(Bennett(function.clone())),
            Self::Rank => rank::rule(function, budget)?,
            Self::Coded => Box::new(Coded::new(function, budget)?),
            Self::Kept => Box::new(Kept::new(function, budget)?),
        };
        Ok(Embedding::new(function, rule, budget))
    }
}

/// Superseded by [`Scheme`], which has these four and more. It stays for programs that match on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// [`Scheme::Cube`]
    #[default]
    Cube,
    /// [`Scheme::Bennett`]
    Bennett,
    /// [`Scheme::Rank`]
    Rank,
    /// [`Scheme::Coded`]
    Coded,
}

/// Superseded by [`Scheme::embed`].
pub fn embed(function: &Function, method: Method, budget: &Budget) -> Result<Embedding> {
    let scheme = match method {
        Method::Cube => Scheme::Cube,
        Method::Bennett => Scheme::Bennett,
        Method::Rank => Scheme::Rank,
        Method::Coded => Scheme::Coded,
    };
    scheme.embed(function, budget)
}
