//! Circuits of multiple-control Toffoli gates that compute a function.
//!
//! The lines enter as κ₁…κₚ x₁…xₙ with every κ at 0, and leave as y₁…yₘ γ₁…γ_ℓ. The three
//! [`Method`]s trade lines against cost.
//!
//! ```
//! use revembed::circuit::{self, Method};
//! use revembed::{Bits, Budget, write};
//!
//! let and = revembed::read("y = a & b", None)?.function;
//! let circuit = circuit::synthesize(&and, Method::Minimal, &Budget::default())?;
//!
//! let mut values: Bits = "011".parse()?;
//! for gate in circuit.gates() {
//!     gate.apply(&mut values);
//! }
//! assert_eq!(values, "111".parse()?);
//! assert!(write::real(&circuit).contains("t3 a b k1"));
//! # Ok::<(), revembed::Error>(())
//! ```

mod bennett;
mod check;
mod cost;
mod esop;
mod minimal;
mod network;
mod simplify;
mod simulate;
mod symbolic;

pub use check::Assurance;
pub use cost::{COST_TABLE, COUNT_MODEL};

use crate::function::pla::numbered_names;
use crate::{BigUint, Bits, Budget, Cube, Error, Function, Result};
use check::Demand;
use serde::{Deserialize, Serialize};

/// A kind of circuit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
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

/// A Toffoli gate: flips `target` when the lines lie in the cube `controls`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Toffoli {
    /// A cube over all lines, free at the target: 1 is a positive control, 0 a negative one.
    pub controls: Cube,
    /// The line that is flipped.
    pub target: usize,
}

impl Toffoli {
    /// The gate with these controls, each a line and the value that it must have.
    pub(crate) fn on(
        lines: usize,
        controls: impl IntoIterator<Item = (usize, bool)>,
        target: usize,
    ) -> Self {
        let mut cube = Cube::full(lines);
        for (line, value) in controls {
            cube.set(line, Some(value));
        }
        Self {
            controls: cube,
            target,
        }
    }

    pub(crate) fn cnot(lines: usize, control: usize, target: usize) -> Self {
        Self::on(lines, [(control, true)], target)
    }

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

    pub(crate) fn control_count(&self) -> usize {
        self.controls.care().count_ones()
    }
}

/// What a line carries at its two ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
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
    pub(crate) fn all(inputs: &[String], outputs: &[String], lines: usize) -> Vec<Self> {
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
    gates: Vec<Toffoli>,
    checked: Assurance,
}

impl Circuit {
    /// The circuit of these gates on `lines` lines, if it computes `function`.
    pub fn new(
        function: &Function,
        lines: usize,
        gates: Vec<Toffoli>,
        budget: &Budget,
    ) -> Result<Self> {
        Self::meeting(Demand::Proof, function, lines, gates, budget)
    }

    fn meeting(
        demand: Demand,
        function: &Function,
        lines: usize,
        gates: Vec<Toffoli>,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self {
            checked: check::against(function, lines, &gates, demand, budget)?,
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
    pub fn gates(&self) -> &[Toffoli] {
        &self.gates
    }

    /// How the circuit was checked.
    pub fn checked(&self) -> Assurance {
        self.checked
    }

    /// The sum of the gates' costs in RevLib's table.
    pub fn quantum_cost(&self) -> BigUint {
        cost::of_gates(&self.gates, self.lines())
    }

    /// How many Toffoli gates of two controls the circuit takes under [`COUNT_MODEL`].
    pub fn toffoli_count(&self) -> BigUint {
        cost::toffolis(&self.gates).into()
    }

    /// How many T gates the circuit takes under [`COUNT_MODEL`].
    pub fn t_count(&self) -> BigUint {
        self.toffoli_count() * cost::T_GATES_A_TOFFOLI
    }
}

/// Adds to a limit's message what to do instead.
fn too_large(circuit: &str, instead: &str) -> impl Fn(Error) -> Error {
    move |error| match error {
        Error::Limit(cause) => Error::Limit(format!(
            "the {circuit} circuit is too large: {cause}; {instead}"
        )),
        other => other,
    }
}

/// Builds a circuit for `function` and checks it.
pub fn synthesize(function: &Function, method: Method, budget: &Budget) -> Result<Circuit> {
    let checked =
        |demand| move |(lines, gates)| Circuit::meeting(demand, function, lines, gates, budget);
    match method {
        Method::Minimal => minimal::synthesize(function, budget)
            .and_then(checked(Demand::Proof))
            .map_err(too_large(
                "minimal",
                "with more lines, method network reaches furthest, and then the Bennett circuit",
            )),
        Method::Bennett => bennett::synthesize(function, budget)
            .map(|gates| (function.inputs() + function.outputs(), gates))
            .and_then(checked(Demand::Proof))
            .map_err(too_large("Bennett", "method network takes more lines, and reaches further")),
        Method::Network => network::synthesize(function, budget)
            .and_then(checked(Demand::CleanHelpers))
            .map_err(too_large(
                "network",
                "raise that limit, or evaluate an embedding (methods bennett and rank) without a circuit",
            )),
    }
}
