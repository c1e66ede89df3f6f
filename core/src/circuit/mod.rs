//! Circuits that compute a function: building them from multiple-control Toffoli gates, and checking them.
//!
//! The lines enter as κ₁…κₚ x₁…xₙ with every κ at 0, and leave as y₁…yₘ γ₁…γ_ℓ, unless a
//! [`Synthesis`] asks for an [`Oracle`] or lets the outputs leave anywhere. The three [`Method`]s trade lines against cost, and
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

// A circuit goes through these in turn: strategies, passes, cost, selection, verification.
mod candidate;
mod cost;
mod options;
mod passes;
mod selection;
mod simulation;
mod strategies;
mod verdict;
mod verification;

pub use crate::gates::{Action, Assurance, Circuit, Operation, Oracle, Toffoli, Wire};
pub use cost::{COST_TABLE, COUNT_MODEL, MEASURED_MODEL};
#[doc(hidden)]
pub use options::null_as_default;
pub use options::{Method, OutputLines, Synthesis};
pub use selection::TradeOff;
pub use verdict::{Check, Failure, Verdict, check};
#[doc(hidden)]
pub use verdict::{by_name, outputs_by_name};

use crate::{Budget, Function, Result};

/// Builds a circuit for `function` with its outputs on the first lines, and checks it.
pub fn synthesize(function: &Function, method: Method, budget: &Budget) -> Result<Circuit> {
    Synthesis::new(method).run(function, budget)
}
