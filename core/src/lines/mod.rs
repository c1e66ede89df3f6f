//! How many lines an embedding needs.

use serde::{Deserialize, Serialize};

/// Bounds on the fewest lines, both guaranteed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    /// No embedding has fewer lines.
    pub at_least: usize,
    /// Some embedding has no more lines.
    pub at_most: usize,
}
