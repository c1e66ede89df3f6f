//! Finds the reversible function of a circuit with quantum gates, such as a Toffoli gate made of H, T
//! and CNOT gates. It has one if every basis state goes to a basis state, with any phase.
//!
//! Only Hadamard gates stand in the way, as every other [`Step`] keeps basis states. Three methods
//! remove them, and each takes up the steps that the one before could not deal with:
//!
//! 1. [`pairs`] cancels those that only exchange X and Z;
//! 2. [`paths`] uses algebra, which is quick at any width but does not always succeed;
//! 3. [`windows`] simulates, which always gives an answer but only on a few qubits at a time.
//!
//! [`phases`] then adds up the phases that are left.

mod library;
mod pairs;
mod paths;
mod phases;
mod polynomial;
#[cfg(test)]
mod tests;
mod windows;

pub use library::QuantumGate;

use super::steps::{Place, Step, Steps};
use crate::gates::Wire;
use crate::read::{PHASES_LEFT_OUT, Remarks, over_limit, shortened};
use crate::{Error, Meter, Result, limits};
use paths::Closing;

/// The ways of summing over paths that are tried in turn, each with the size of its largest polynomial.
const SUMS: [(Closing, usize); 3] = [
    (Closing::Together, 1 << 12),
    (Closing::AtOnce, 1 << 14),
    (Closing::Together, 1 << 19),
];
/// The work on polynomials is counted in variables of the terms that are changed. One attempt may take
/// a fixed amount and some for each step, so that a hopeless one on a short circuit ends soon.
const ALGEBRA_WORK: usize = 120_000_000;
const WORK_AN_ATTEMPT: usize = 8_000_000;
const WORK_A_STEP: usize = 300;
/// The largest sum of the errors, in radians, that are taken for rounding in one circuit.
const MOST_ROUNDING: f64 = 1e-3;

/// Why the Hadamard gates from the gate at this place on were not removed.
enum Failure {
    Superposition(Place),
    TooWide(Place),
    TooLong(Place),
}

/// How many steps a method has dealt with, and the failure if it is sure that no other can do better.
struct Stop {
    done: usize,
    failure: Option<Failure>,
}

/// The work that is left for one circuit, or for all definitions of one text.
pub struct Effort {
    algebra: Meter,
    simulation: Meter,
}

impl Effort {
    pub fn new() -> Self {
        Self {
            algebra: Meter::new(ALGEBRA_WORK),
            simulation: Meter::new(limits::SIMULATED_AMPLITUDES),
        }
    }

    fn attempt<T>(&mut self, steps: usize, job: impl FnOnce(&mut Meter) -> T) -> T {
        let allowed = steps
            .saturating_mul(WORK_A_STEP)
            .saturating_add(WORK_AN_ATTEMPT);
        let mut meter = Meter::new(allowed.min(self.algebra.left()));
        let outcome = job(&mut meter);
        self.algebra.add(meter.spent());
        outcome
    }

    fn without_hadamards(&mut self, steps: &Steps) -> std::result::Result<Steps, Failure> {
        let list = pairs::cancel(&steps.list);
        let (mut rest, mut written) = (
            &list[..],
            Steps {
                list: Vec::new(),
                ..*steps
            },
        );
        for sum in SUMS {
            match self.attempt(rest.len(), |meter| {
                paths::resolve(rest, sum, &mut written, meter)
            }) {
                Ok(()) => return Ok(written),
                Err(Stop {
                    failure: Some(failure),
                    ..
                }) => return Err(failure),
                Err(Stop { done, .. }) => rest = &rest[done..],
            }
        }
        windows::resolve(rest, &mut written, &mut self.simulation).map(|()| written)
    }

    /// Rewrites the body of a definition without Hadamard gates where that can be done, so that the
    /// work is done once for all its uses. A body that does just what one reversible gate does
    /// becomes that gate, and is then no quantum gate.
    pub fn simplify(&mut self, body: &mut Steps) {
        if body.first_quantum.is_none() {
            return;
        }
        let Ok(mut steps) = self.without_hadamards(body) else {
            return;
        };
        self.attempt(steps.list.len(), |meter| {
            phases::gather(&mut steps.list, meter)
        });
        let is_relative = |step: &Step| matches!(step, Step::Phase(..)) && !step.is_global_phase();
        if !steps.list.iter().any(is_relative) {
            if steps.operations().count() > 1
                && let Some(gate) = paths::as_one_gate(&steps, SUMS[0].1, &mut self.algebra)
            {
                steps.list.retain(Step::is_global_phase);
                steps.list.push(gate);
            }
            if steps.operations().count() == 1 {
                steps.first_quantum = None;
            }
        }
        *body = steps;
    }
}

/// The steps of a whole circuit without Hadamard gates, with a warning if its phases differ.
pub fn resolve(steps: Steps, wires: &[Wire], text: &str, remarks: &mut Remarks) -> Result<Steps> {
    let first = || steps.first_quantum.unwrap_or_default().span(text);
    let mut effort = Effort::new();
    let mut resolved = match steps.first_quantum {
        None if steps.rounding <= MOST_ROUNDING => return Ok(steps),
        _ => effort
            .without_hadamards(&steps)
            .map_err(|failure| refusal(failure, text, remarks))?,
    };
    if resolved.rounding > MOST_ROUNDING {
        let why = "the gates are only close to permutations of 0s and 1s, and their errors add up; give the angles exactly, as in pi/4";
        return Err(remarks.fatal(first(), why));
    }
    let is_gathered = effort.attempt(resolved.list.len(), |meter| {
        phases::gather(&mut resolved.list, meter)
    });
    let verb = match phases::differ(&resolved.list, wires, is_gathered) {
        Some(false) => return Ok(resolved),
        Some(true) => "differ",
        None => "may differ",
    };
    let message = format!(
        "every basis state goes to a basis state, but their phases {verb}; {PHASES_LEFT_OUT}"
    );
    remarks.warn(first(), message);
    Ok(resolved)
}

fn refusal(failure: Failure, text: &str, remarks: &mut Remarks) -> Error {
    let (place, most, what) = match failure {
        Failure::Superposition(place) => {
            let name = place.span(text);
            let why = format!(
                "the gate {} is no permutation of 0s and 1s, and the circuit ends in a superposition; only one that takes every basis state to a basis state has a function",
                shortened(name.text)
            );
            return remarks.fatal(name, why);
        }
        Failure::TooWide(place) => (
            place,
            limits::SIMULATED_QUBITS,
            "qubits that are simulated together",
        ),
        Failure::TooLong(place) => (
            place,
            limits::SIMULATED_AMPLITUDES,
            "changes of an amplitude in a simulation",
        ),
    };
    let what = format!("{what}, and the superposition that starts here does not end within it");
    over_limit(place.span(text).line, most, &what)
}
