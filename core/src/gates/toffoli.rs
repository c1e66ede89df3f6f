//! A gate with a symbol for every line, as the crate's users may read and give gates. Inside the crate,
//! every gate is an [`Operation`].

use super::Operation;
use crate::{Bits, Cube};
use serde::{Deserialize, Serialize};

/// A Toffoli gate: flips `target` when the lines lie in the cube `controls`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Toffoli {
    /// A symbol for each line: `1` is a positive control, `0` a negative one, and `-` none.
    pub controls: Cube,
    /// The line that is flipped, from 0.
    pub target: usize,
}

impl Toffoli {
    /// Applies the gate, which is its own inverse, and tells whether it flipped the target.
    pub fn apply(&self, values: &mut Bits) -> bool {
        let fires = self.controls.contains(values);
        if fires {
            values.set(self.target, !values.get(self.target));
        }
        fires
    }

    /// The first and the last line that the gate touches.
    pub fn span(&self) -> (usize, usize) {
        let widen = |(top, bottom): (usize, usize), line| (top.min(line), bottom.max(line));
        let controls = self.controls.care().ones();
        controls.fold((self.target, self.target), widen)
    }
}

impl From<Toffoli> for Operation {
    fn from(gate: Toffoli) -> Self {
        Self::flip(gate.controls.literals(), gate.target)
    }
}
