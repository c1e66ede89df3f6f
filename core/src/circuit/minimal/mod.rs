//! A circuit on the fewest lines: the cheapest that several methods give.
//!
//! Those that use the structure of a function work on any number of lines. Those of [`search`]
//! work on any function, and go through all 2^r rows.

mod adder;
mod affine;
mod arrange;
mod descent;
mod exhaust;
mod in_place;
mod linear;
mod route;
mod search;
mod sharing;
mod table;
mod transform;
mod trim;

use super::{OutputLines, Placed, Toffoli, bennett, cost, simplify};
use crate::budget::Cap;
use crate::lines::{self, Interval};
use crate::{Budget, Error, Function, Result, limits};
use arrange::Arrangement;
use table::LineTable;

/// The most lines of a truth table.
const TABLE_LINES: usize = 16;
/// Up to this many lines, a second search is made with the outputs on the lines that suit them.
const ARRANGED_LINES: usize = 12;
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

/// The circuit of an affine function or an adder, whose lines need no counting.
fn recognised(function: &Function, budget: &Budget) -> Result<Option<Placed>> {
    let mut outputs = function.bdds(budget)?;
    match affine::synthesize(&outputs, budget)? {
        None => adder::synthesize(&mut outputs, budget),
        circuit => Ok(circuit),
    }
}

/// Gates that XOR cubes onto constant lines and inputs, if that can be done on `lines` lines.
fn from_cubes(function: &Function, lines: usize, budget: &Budget) -> Result<Option<Placed>> {
    if lines == function.inputs() + function.outputs() {
        let gates = bennett::synthesize(function, budget)?;
        return Ok(Some(Placed::on_first_lines(
            lines,
            gates,
            function.outputs(),
        )));
    }
    let effort = cost::effort(function.inputs());
    let in_place =
        |budget: &Budget| in_place::synthesize(function.bdds(budget)?, lines, effort, budget);
    Ok(budget.attempt(IN_PLACE, in_place)?.flatten())
}

/// The fewest lines, and the gates that the structure of `function` gives on them, if any.
fn structured(function: &Function, budget: &Budget) -> Result<(usize, Option<Placed>)> {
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
    if let Some(placed) = known.ok_or_else(too_large)? {
        return Ok((placed.lines, Some(placed)));
    }
    // No circuit has fewer lines than this, and classes of equal size are the slowest to count.
    if at_least > TABLE_LINES
        && let Some(placed) = from_cubes(function, at_least, budget)?
    {
        return Ok((at_least, Some(placed)));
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

/// The cheapest of `candidates` once they are trimmed and simplified, and among those the shortest.
fn cheapest_polished(
    mut candidates: Vec<Placed>,
    inputs: usize,
    budget: &Budget,
) -> Result<Option<Placed>> {
    let cost = |placed: &Placed| cost::of_gates(&placed.gates, placed.lines);
    let bound = candidates.iter().map(cost).min().unwrap_or_default() * POLISH_GAIN;
    candidates.retain(|placed| cost(placed) <= bound);
    for Placed {
        lines,
        gates,
        homes,
    } in &mut candidates
    {
        let trimmed = |gates| trim::trimmed(gates, *lines, *lines - inputs, homes);
        *gates = trimmed(simplify::simplified(
            trimmed(std::mem::take(gates)),
            budget,
        )?);
    }
    let price = |placed: &Placed| (cost(placed), placed.gates.len());
    Ok(candidates.into_iter().min_by_key(price))
}

pub(super) fn synthesize(
    function: &Function,
    outputs: OutputLines,
    budget: &Budget,
) -> Result<Placed> {
    let (lines, structured) = structured(function, budget)?;
    let on_first = |gates: Vec<Toffoli>| Placed::on_first_lines(lines, gates, function.outputs());
    let is_free = outputs == OutputLines::Anywhere;
    let unrouted = structured
        .clone()
        .filter(|it| is_free && !it.is_on_first_lines());
    let mut first = Vec::from_iter(structured.map(route::to_first_lines).map(on_first));
    let table = (lines <= TABLE_LINES).then(|| LineTable::of(function, lines, budget));
    let table = table.transpose()?;
    if let Some(table) = &table {
        first.extend(search::candidates(table, budget)?.into_iter().map(on_first));
    }
    let n = function.inputs();
    let mut best = cheapest_polished(first, n, budget)?;
    // The best so far stays in the running, so a free choice of lines never costs more.
    let or_better = |best: Option<Placed>, others: Vec<Placed>| match others.is_empty() {
        true => Ok(best),
        false => cheapest_polished(best.into_iter().chain(others).collect(), n, budget),
    };
    best = or_better(best, Vec::from_iter(unrouted))?;
    if let Some(table) = table.filter(|_| is_free && lines <= ARRANGED_LINES) {
        if let Some(arrangement) = Arrangement::best(&table) {
            let found = search::candidates(&arrangement.reordered(&table), budget)?;
            let placed = found.into_iter().map(|gates| arrangement.placed(gates));
            best = or_better(best, placed.collect())?;
        }
        let cost = |placed: &Placed| i64::try_from(cost::of_gates(&placed.gates, lines)).ok();
        if let Some(most) = best
            .as_ref()
            .and_then(cost)
            .filter(|_| lines <= exhaust::LINES)
        {
            best = or_better(best, Vec::from_iter(exhaust::cheapest(&table, most)))?;
        }
    }
    best.ok_or_else(|| Error::Limit(format!(
        "it needs {lines} lines, and past {TABLE_LINES} enough of its outputs must each be an input XOR a small function of the others"
    )))
}
