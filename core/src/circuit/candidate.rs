//! What a strategy offers: a circuit that is not yet named or checked.

use super::{Operation, cost};
use crate::BigUint;

/// The constants enter first, and output j leaves on `output_lines[j]`.
#[derive(Clone)]
pub(super) struct Candidate {
    pub lines: usize,
    /// All of them flip one line.
    pub gates: Vec<Operation>,
    pub output_lines: Vec<usize>,
    /// How many gates of two or more controls take part in bringing a helper back to 0.
    pub undoing: usize,
}

impl Candidate {
    pub fn new(lines: usize, gates: Vec<Operation>, output_lines: Vec<usize>) -> Self {
        Self {
            lines,
            gates,
            output_lines,
            undoing: 0,
        }
    }

    pub fn on_first_lines(lines: usize, gates: Vec<Operation>, outputs: usize) -> Self {
        Self::new(lines, gates, (0..outputs).collect())
    }

    pub fn cost(&self) -> BigUint {
        cost::of_gates(&self.gates, self.lines)
    }
}
