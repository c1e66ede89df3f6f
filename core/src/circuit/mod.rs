//! Circuits of multiple-control Toffoli gates that compute a function.
//!
//! The lines enter as κ₁…κₚ x₁…xₙ with every κ at 0, and leave as y₁…yₘ γ₁…γ_ℓ.

mod bennett;
mod check;
mod cost;
mod export;
mod kronecker;
mod merge;
mod minimal;
mod permutation;
mod table;
mod transform;

pub use check::Check;
pub use cost::COST_TABLE;
pub use export::Format;
pub use minimal::MINIMAL_LINES;
pub use permutation::{Permutation, TOTAL_LINES};

use crate::pla::numbered_names;
use crate::{BigUint, Bits, Budget, Cube, Function, Result};
use serde::{Deserialize, Serialize};

/// A kind of circuit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// On the fewest lines, by transformation-based synthesis.
    Minimal,
    /// On n + m lines, from the disjoint cubes.
    Bennett,
}

/// A Toffoli gate: flips `target` when the lines lie in the cube `controls`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gate {
    /// A cube over all lines, free at the target: 1 is a positive control, 0 a negative one.
    pub controls: Cube,
    /// The line that is flipped.
    pub target: usize,
}

impl Gate {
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

    fn control_count(&self) -> usize {
        self.controls.care().count_ones()
    }
}

/// What a line carries at its two ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wire {
    /// The name on the left.
    pub input: String,
    /// The name on the right.
    pub output: String,
    /// Whether it must enter as 0.
    pub constant: bool,
    /// Whether it leaves as garbage.
    pub garbage: bool,
}

impl Wire {
    /// The wires of an embedding on `lines` lines; constants are k1, k2, … and garbage g1, g2, ….
    fn all(inputs: &[String], outputs: &[String], lines: usize) -> Vec<Self> {
        let constants = lines - inputs.len();
        let left = numbered_names("k", constants).into_iter();
        let garbage = numbered_names("g", lines - outputs.len());
        let right = outputs.iter().cloned().chain(garbage);
        let wire = |(line, (input, output))| Self {
            input,
            output,
            constant: line < constants,
            garbage: line >= outputs.len(),
        };
        let ends = left.chain(inputs.iter().cloned()).zip(right);
        ends.enumerate().map(wire).collect()
    }
}

/// A circuit that has been checked against its function.
#[derive(Clone, Debug)]
pub struct Circuit {
    wires: Vec<Wire>,
    gates: Vec<Gate>,
    checked: Check,
}

impl Circuit {
    /// The circuit of these gates on `lines` lines, if it computes `function`.
    pub fn new(
        function: &Function,
        lines: usize,
        gates: Vec<Gate>,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self {
            checked: check::against(function, lines, &gates, budget)?,
            wires: Wire::all(function.input_names(), function.output_names(), lines),
            gates,
        })
    }

    /// The number of lines.
    pub fn lines(&self) -> usize {
        self.wires.len()
    }

    /// The lines from top to bottom.
    pub fn wires(&self) -> &[Wire] {
        &self.wires
    }

    /// The gates from left to right.
    pub fn gates(&self) -> &[Gate] {
        &self.gates
    }

    /// How the circuit was checked.
    pub fn checked(&self) -> Check {
        self.checked
    }

    /// The sum of the gates' costs in RevLib's table.
    pub fn quantum_cost(&self) -> BigUint {
        cost::of_gates(&self.gates, self.lines())
    }
}

/// Builds a circuit for `function` and checks it.
pub fn synthesize(function: &Function, method: Method, budget: &Budget) -> Result<Circuit> {
    let (lines, gates) = match method {
        Method::Minimal => minimal::synthesize(function, budget)?,
        Method::Bennett => (
            function.inputs() + function.outputs(),
            bennett::synthesize(function, budget)?,
        ),
    };
    Circuit::new(function, lines, gates, budget)
}
