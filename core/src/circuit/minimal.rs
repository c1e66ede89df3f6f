//! A circuit on the fewest lines: the cheapest of several runs of transformation-based synthesis.

use super::transform::{self, Strategy};
use super::{Toffoli, bennett, cost, merge, table};
use crate::budget::Cap;
use crate::lines::{self, Interval};
use crate::{Budget, Error, Function, Result};

/// The most lines of a minimal circuit, whose synthesis goes through all 2^r rows.
pub(super) const MINIMAL_LINES: usize = 16;
/// Up to here there is time to drop controls, which makes each gate move many more rows.
const SMALL_LINES: usize = 12;

fn check_size(lines: usize, qualifier: &str) -> Result<()> {
    if lines > MINIMAL_LINES {
        return Err(Error::Limit(format!(
            "it needs {qualifier}{lines} lines, of at most {MINIMAL_LINES}"
        )));
    }
    Ok(())
}

/// The strategies worth their time: the smaller the table, the more orders of the inputs.
fn strategies(inputs: usize, lines: usize) -> Vec<Strategy> {
    let mut rng = fastrand::Rng::with_seed(0);
    let mut line_at: Vec<usize> = (0..lines).rev().collect();
    let mut strategies = Vec::new();
    for _ in 0..(1 << SMALL_LINES >> lines).clamp(1, 24) {
        for (bidirectional, fewest_controls) in
            [(false, false), (true, false), (false, true), (true, true)]
        {
            if !fewest_controls || lines <= SMALL_LINES {
                strategies.push(Strategy {
                    bidirectional,
                    fewest_controls,
                    line_at: line_at.clone(),
                });
            }
        }
        // Drawn as u32, so that 32-bit browsers get the circuit that the command line gets.
        line_at[..inputs].sort_by_cached_key(|_| rng.u32(..));
    }
    strategies
}

/// The number of lines, and the gates.
pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<(usize, Vec<Toffoli>)> {
    let trivial = Interval::trivial(function);
    check_size(trivial.at_least, "at least ")?;
    let lines = lines::count(function, lines::Method::Auto, budget)?.lines;
    check_size(lines, "")?;
    let values = table::of_function(function, budget)?;
    let mut candidates = Vec::new();
    for strategy in strategies(function.inputs(), lines) {
        let gates = transform::synthesize(&values, function.outputs(), &strategy, budget)?;
        candidates.push(merge::neighbours(gates));
    }
    if lines == trivial.at_most {
        let bennett = |budget: &Budget| bennett::synthesize(function, budget);
        candidates.extend(budget.attempt(Cap::DEFAULT_BUDGET, bennett)?);
    }
    Ok((lines, cost::cheapest(candidates, lines)))
}
