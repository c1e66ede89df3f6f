//! Sizes of classes, and what they mean for the number of lines.

use crate::{BigUint, Pattern};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A number of inputs for each output pattern that occurs.
pub type Histogram = BTreeMap<Pattern, BigUint>;

/// Bounds on the fewest lines, both guaranteed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    /// No embedding has fewer lines.
    pub at_least: usize,
    /// Some embedding has no more lines.
    pub at_most: usize,
}

/// The fewest lines, proven. They are often certain while μ is only known to lie between bounds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Proof {
    /// r = m + ℓ
    pub lines: usize,
    /// ℓ = ⌈log₂ μ⌉
    pub garbage: usize,
    /// p = r − n
    pub constants: usize,
    /// Some class has at least this many inputs. Serde writes it as a decimal string.
    #[serde(with = "decimal")]
    pub mu_at_least: BigUint,
    /// No class has more inputs. Serde writes it as a decimal string.
    #[serde(with = "decimal")]
    pub mu_at_most: BigUint,
    /// An output pattern with at least `mu_at_least` inputs; always known once μ is.
    pub pattern: Option<Pattern>,
    /// One plain sentence on how the lines were proven.
    pub how: String,
}

impl Proof {
    /// μ, if its bounds have met.
    pub fn mu(&self) -> Option<&BigUint> {
        (self.mu_at_least == self.mu_at_most).then_some(&self.mu_at_least)
    }
}

mod decimal {
    use crate::BigUint;
    use serde::{Deserialize, Deserializer, Serializer, de};

    pub fn serialize<S: Serializer>(number: &BigUint, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(number)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<BigUint, D::Error> {
        String::deserialize(from)?
            .parse()
            .map_err(de::Error::custom)
    }
}

/// ⌈log₂ μ⌉, the bits that tell `mu` inputs apart.
pub fn garbage_for(mu: &BigUint) -> usize {
    mu.bits() as usize - usize::from(mu.count_ones() == 1)
}
