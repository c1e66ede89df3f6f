//! Circuits that compute a function: building them from multiple-control Toffoli gates, and checking them.
//!
//! The lines enter as κ₁…κₚ x₁…xₙ with every κ at 0, and leave as y₁…yₘ γ₁…γ_ℓ, unless a
//! [`Synthesis`] lets the outputs leave anywhere. The three [`Method`]s trade lines against cost, and
//! [`check`] takes a circuit from elsewhere.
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
mod cost;
mod esop;
mod matching;
mod minimal;
mod network;
mod simplify;
mod simulate;
mod symbolic;
mod verdict;
mod verify;

pub use crate::cascade::{Action, Assurance, Circuit, Operation, Toffoli, Wire};
pub use cost::{COST_TABLE, COUNT_MODEL};
pub use verdict::{Failure, Verdict, check};

use crate::{Budget, Error, Function, Result};
use serde::{Deserialize, Serialize};
use verify::{Demand, Placement};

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

/// Where the outputs leave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum OutputLines {
    /// On the first lines, in their order.
    #[default]
    First,
    /// Wherever that takes the cheapest gates; the labels tell the lines.
    Anywhere,
}

/// Which circuit to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Synthesis {
    /// The kind of circuit.
    pub method: Method,
    /// Only [`Method::Minimal`] gains from a free choice: the others have a new line for each output.
    pub outputs: OutputLines,
}

impl Synthesis {
    /// This kind of circuit, with the outputs on the first lines.
    pub fn new(method: Method) -> Self {
        Self {
            method,
            ..Self::default()
        }
    }

    /// The same, with the outputs there.
    pub fn with_outputs(self, outputs: OutputLines) -> Self {
        Self { outputs, ..self }
    }

    /// Builds the circuit for `function`, and checks it.
    pub fn run(self, function: &Function, budget: &Budget) -> Result<Circuit> {
        let (n, m) = (function.inputs(), function.outputs());
        let first = |(lines, gates)| Placed::on_first_lines(lines, gates, m);
        match self.method {
            Method::Minimal => minimal::synthesize(function, self.outputs, budget)
                .and_then(|placed| placed.checked(function, Demand::Proof, budget))
                .map_err(too_large(
                    "minimal",
                    "with more lines, method network reaches furthest, and then the Bennett circuit",
                )),
            Method::Bennett => bennett::synthesize(function, budget)
                .and_then(|gates| first((n + m, gates)).checked(function, Demand::Proof, budget))
                .map_err(too_large("Bennett", "method network takes more lines, and reaches further")),
            Method::Network => network::synthesize(function, budget)
                .and_then(|built| first(built).checked(function, Demand::CleanHelpers, budget))
                .map_err(too_large(
                    "network",
                    "raise that limit, or evaluate an embedding (methods bennett and rank) without a circuit",
                )),
        }
    }
}

/// Gates that are yet to be checked. The constants enter first, and output j leaves on `homes[j]`.
#[derive(Clone)]
struct Placed {
    lines: usize,
    gates: Vec<Toffoli>,
    homes: Vec<usize>,
}

impl Placed {
    fn on_first_lines(lines: usize, gates: Vec<Toffoli>, outputs: usize) -> Self {
        let homes = (0..outputs).collect();
        Self {
            lines,
            gates,
            homes,
        }
    }

    fn is_on_first_lines(&self) -> bool {
        self.homes.iter().copied().eq(0..self.homes.len())
    }

    fn checked(self, function: &Function, demand: Demand, budget: &Budget) -> Result<Circuit> {
        let (n, m, lines) = (function.inputs(), function.outputs(), self.lines);
        let is_sound = |gate: &Toffoli| {
            gate.controls.width() == lines
                && gate.target < lines
                && gate.controls.get(gate.target).is_none()
        };
        if lines < n.max(m) || !self.gates.iter().all(is_sound) {
            return Err(Error::Invalid(format!(
                "the function or a gate does not fit {lines} lines"
            )));
        }
        let (inputs, outputs) = (function.input_names(), function.output_names());
        let wires = Wire::all(inputs, outputs, &self.homes, lines);
        let operations = self.gates.into_iter().map(Operation::from).collect();
        let mut circuit = Circuit::of_operations(wires, operations)?;
        let placement = Placement {
            inputs: (lines - n..lines).collect(),
            outputs: self.homes,
        };
        let wrong =
            |input| Error::Invalid(format!("the circuit differs from f on the input {input}"));
        circuit.checked =
            verify::against(function, &circuit, &placement, demand, budget)?.map_err(wrong)?;
        circuit.homes = placement.outputs;
        Ok(circuit)
    }
}

impl Circuit {
    /// The circuit of these gates on `lines` lines, if it computes `function` on the first lines.
    pub fn new(
        function: &Function,
        lines: usize,
        gates: Vec<Toffoli>,
        budget: &Budget,
    ) -> Result<Self> {
        let placed = Placed::on_first_lines(lines, gates, function.outputs());
        placed.checked(function, Demand::Proof, budget)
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

/// Builds a circuit for `function` with its outputs on the first lines, and checks it.
pub fn synthesize(function: &Function, method: Method, budget: &Budget) -> Result<Circuit> {
    Synthesis::new(method).run(function, budget)
}
