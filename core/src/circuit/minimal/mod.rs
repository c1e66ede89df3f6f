//! A circuit on the fewest lines: the cheapest that several methods give.
//!
//! Those that use the structure of a function work on any number of lines. Those of [`search`]
//! work on any function, and go through all 2^r rows.

mod adder;
mod affine;
mod descent;
mod in_place;
mod linear;
mod route;
mod search;
mod sharing;
mod table;
mod transform;
mod trim;

use super::{Toffoli, bennett, cost, simplify};
use crate::budget::Cap;
use crate::{Budget, Error, Function, Result, lines};
use table::Table;

/// The most lines of a truth table.
const TABLE_LINES: usize = 16;
/// Enough for the BDDs of an adder of several hundred bits, and spent in about a second.
const RECOGNITION: Cap = Cap::nodes(1 << 21);
/// Outputs in place are given up past this size, which takes a few seconds to reach.
const IN_PLACE: Cap = Cap {
    nodes: 1 << 21,
    cubes: 1 << 18,
};

/// Trimming and simplifying seldom gain more than this factor, so dearer circuits are spared them.
const POLISH_GAIN: u8 = 3;

/// The lines and the gates of an affine function or an adder, whose lines need no counting.
fn recognised(function: &Function, budget: &Budget) -> Result<Option<(usize, Vec<Toffoli>)>> {
    let Some(mut outputs) = budget.attempt(RECOGNITION, |budget| function.bdds(budget))? else {
        return Ok(None);
    };
    if let Some(circuit) = affine::synthesize(&outputs, budget)? {
        return Ok(Some(circuit));
    }
    let adder = |budget: &Budget| {
        outputs.bdd.set_budget(budget);
        adder::synthesize(&mut outputs, budget)
    };
    Ok(budget.attempt(RECOGNITION, adder)?.flatten())
}

/// Gates that XOR cubes onto constant lines and inputs, if that can be done on `lines` lines.
fn from_cubes(function: &Function, lines: usize, budget: &Budget) -> Result<Option<Vec<Toffoli>>> {
    if lines == function.inputs() + function.outputs() {
        return bennett::synthesize(function, budget).map(Some);
    }
    let effort = cost::effort(function.inputs());
    let in_place =
        |budget: &Budget| in_place::synthesize(function.bdds(budget)?, lines, effort, budget);
    Ok(budget.attempt(IN_PLACE, in_place)?.flatten())
}

/// The number of lines, and the gates.
pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<(usize, Vec<Toffoli>)> {
    let (lines, mut candidates) = match recognised(function, budget)? {
        Some((lines, gates)) => (lines, vec![gates]),
        None => {
            let lines = lines::count(function, lines::Method::Auto, budget)?.lines;
            (lines, Vec::from_iter(from_cubes(function, lines, budget)?))
        }
    };
    if lines <= TABLE_LINES {
        candidates.extend(search::candidates(
            &Table::of(function, lines, budget)?,
            budget,
        )?);
    }
    if candidates.is_empty() {
        return Err(Error::Limit(format!(
            "it needs {lines} lines, and past {TABLE_LINES} enough of its outputs must each be an input XOR a small function of the others"
        )));
    }
    let trimmed =
        |gates| trim::trimmed(gates, lines, lines - function.inputs(), function.outputs());
    let polished = |gates| simplify::simplified(trimmed(gates), budget).map(trimmed);
    let bound = candidates
        .iter()
        .map(|gates| cost::of_gates(gates, lines))
        .min()
        .unwrap_or_default()
        * POLISH_GAIN;
    candidates.retain(|gates| cost::of_gates(gates, lines) <= bound);
    let candidates = candidates
        .into_iter()
        .map(polished)
        .collect::<Result<_>>()?;
    Ok((lines, cost::cheapest(candidates, lines)))
}
