//! Equivalence checking by SAT, for circuits whose BDDs are too large, such as multipliers.
//!
//! The function and the circuit's gates go into one network, called a miter, with an output for each
//! claim that is 1 where the claim fails. Asking a SAT solver about such an output directly is hopeless
//! for a multiplier. But a circuit usually computes many of the same signals as the function's own
//! gates. So the signals that agree in simulation are proven equal and merged, from the inputs
//! upwards, which keeps every question small. This is known as SAT sweeping.
//!
//! A. Mishchenko, S. Chatterjee, R. Brayton and N. Eén, "Improvements to Combinational Equivalence
//! Checking", ICCAD 2006.

mod classes;
mod miter;
mod solver;
mod sweep;

use super::claims::{Claims, Outcome, Subject};
use crate::budget::Cap;
use crate::{Budget, Result};
use sweep::Sweep;

/// Decides as many claims as it can in `effort` steps, each of which is about one propagation of the solver.
pub fn decide(
    subject: &Subject<'_>,
    claims: &mut Claims,
    effort: usize,
    budget: &Budget,
) -> Result<()> {
    let build = |budget: &Budget| miter::of(subject, &claims.open, budget);
    let Some(miter) = budget.attempt(Cap::DEFAULT_BUDGET, build)? else {
        return Ok(());
    };
    let mut outcomes = Sweep::new(&miter, effort, budget).run()?.into_iter();
    claims.decide(|_| Ok(outcomes.next().unwrap_or(Outcome::Unknown)))
}
