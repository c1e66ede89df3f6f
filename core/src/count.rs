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

/// ⌈log₂ μ⌉, the bits that tell `mu` inputs apart.
pub fn garbage_for(mu: &BigUint) -> usize {
    mu.bits() as usize - usize::from(mu.count_ones() == 1)
}
