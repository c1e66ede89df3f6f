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
use crate::lines::{self, Interval};
use crate::{Budget, Error, Function, Result, limits};
use table::LineTable;

/// The most lines of a truth table.
const TABLE_LINES: usize = 16;
/// With too many lines for a table, each search for structure is given up at this size, a few seconds in.
const STRUCTURE: Cap = Cap {
    nodes: 1 << 21,
    cubes: limits::CUBES,
};
/// Outputs in place are given up sooner, as each of their cubes is minimised.
const IN_PLACE: Cap = Cap {
    cubes: 1 << 18,
    ..STRUCTURE
};

/// Trimming and simplifying seldom gain more than this factor, so dearer circuits are spared them.
const POLISH_GAIN: u8 = 3;

/// The lines and the gates of an affine function or an adder, whose lines need no counting.
fn recognised(function: &Function, budget: &Budget) -> Result<Option<(usize, Vec<Toffoli>)>> {
    let mut outputs = function.bdds(budget)?;
    match affine::synthesize(&outputs, budget)? {
        None => adder::synthesize(&mut outputs, budget),
        circuit => Ok(circuit),
    }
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

/// The fewest lines, and the gates that the structure of `function` gives on them, if any.
fn structured(function: &Function, budget: &Budget) -> Result<(usize, Option<Vec<Toffoli>>)> {
    let at_least = Interval::trivial(function).at_least;
    let cap = if at_least > TABLE_LINES {
        STRUCTURE
    } else {
        Cap::DEFAULT_BUDGET
    };
    let too_large = || {
        Error::Limit(format!(
            "it needs at least {at_least} lines, and no structure was found that gives the fewest"
        ))
    };
    let known = budget.attempt(cap, |budget| recognised(function, budget))?;
    if let Some((lines, gates)) = known.ok_or_else(too_large)? {
        return Ok((lines, Some(gates)));
    }
    // No circuit has fewer lines than this, and classes of equal size are the slowest to count.
    if at_least > TABLE_LINES
        && let Some(gates) = from_cubes(function, at_least, budget)?
    {
        return Ok((at_least, Some(gates)));
    }
    let proof = match at_least {
        ..=TABLE_LINES => Some(lines::prove(function, budget)?),
        _ => budget
            .attempt(STRUCTURE, |budget| lines::try_to_prove(function, budget))?
            .flatten(),
    };
    let lines = proof.ok_or_else(too_large)?.lines;
    Ok((lines, from_cubes(function, lines, budget)?))
}

/// The number of lines, and the gates.
pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<(usize, Vec<Toffoli>)> {
    let (lines, gates) = structured(function, budget)?;
    let mut candidates = Vec::from_iter(gates);
    if lines <= TABLE_LINES {
        candidates.extend(search::candidates(
            &LineTable::of(function, lines, budget)?,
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
