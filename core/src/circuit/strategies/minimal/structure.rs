//! The fewest lines of a function, and the circuits that its structure gives on them.

use super::{TABLE_LINES, affine, in_place, rows};
use crate::budget::Cap;
use crate::circuit::candidate::Candidate;
use crate::circuit::cost;
use crate::circuit::strategies::bennett;
use crate::circuit::strategies::schedule::{self, Schedules};
use crate::lines::{self, Interval};
use crate::{Budget, Error, Function, Result, limits};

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
/// A schedule takes a few gates for each line, so only a small cover can beat it.
const BESIDE_SCHEDULE: Cap = Cap {
    nodes: 1 << 15,
    cubes: 1 << 11,
};

/// Gates that XOR cubes onto constant lines and inputs, if that can be done on `lines` lines.
fn from_cubes(function: &Function, lines: usize, budget: &Budget) -> Result<Option<Candidate>> {
    let (n, m) = (function.inputs(), function.outputs());
    if lines == n + m {
        return Ok(Some(Candidate::on_first_lines(
            lines,
            bennett::synthesize(function, budget)?,
            m,
        )));
    }
    let in_place = |budget: &Budget| {
        in_place::synthesize(function.bdds(budget)?, lines, cost::effort(n), budget)
    };
    Ok(budget.attempt(IN_PLACE, in_place)?.flatten())
}

pub(super) fn candidates(function: &Function, budget: &Budget) -> Result<(usize, Vec<Candidate>)> {
    let at_least = Interval::trivial(function).at_least;
    let is_wide = at_least > TABLE_LINES;
    let narrowest = Schedules::narrowest(&schedule::products(function, budget)?, function, budget)?;
    let is_scheduled_on = |lines| narrowest.least_lines().is_some_and(|least| least <= lines);
    // The scheduled circuits on `lines` lines, if there are any, and what else may be cheaper.
    let scheduled = |lines| -> Result<Option<(usize, Vec<Candidate>)>> {
        let mut candidates = match is_scheduled_on(lines) {
            true => narrowest.candidates(function, budget)?,
            false => Vec::new(),
        };
        candidates.retain(|candidate| candidate.lines == lines);
        if candidates.is_empty() {
            return Ok(None);
        }
        let rival = |budget: &Budget| match affine::synthesize(&function.bdds(budget)?, budget)? {
            None => from_cubes(function, lines, budget),
            affine => Ok(affine),
        };
        let cap = if lines > TABLE_LINES {
            BESIDE_SCHEDULE
        } else {
            Cap::DEFAULT_BUDGET
        };
        candidates.splice(..0, budget.attempt(cap, rival)?.flatten());
        Ok(Some((lines, candidates)))
    };
    // No circuit has fewer lines than this, and classes of equal size are the slowest to count.
    if let Some(found) = scheduled(at_least)? {
        return Ok(found);
    }
    let cap = if is_wide {
        STRUCTURE
    } else {
        Cap::DEFAULT_BUDGET
    };
    let affine = budget.attempt(cap, |budget| {
        affine::synthesize(&function.bdds(budget)?, budget)
    })?;
    let has_bdds = affine.is_some();
    // Counting is quicker than a search that fails, and such a schedule is likely on the fewest lines.
    let is_nearly_scheduled = is_scheduled_on(at_least + 2);
    let obvious = match affine {
        Some(None) if is_wide && !is_nearly_scheduled => from_cubes(function, at_least, budget)?,
        affine => affine.flatten(),
    };
    if let Some(candidate) = obvious {
        return Ok((candidate.lines, vec![candidate]));
    }
    let proof = match is_wide {
        false => Some(lines::prove(function, budget)?),
        true if !has_bdds && narrowest.least_lines().is_none() => None,
        true => budget
            .attempt(STRUCTURE, |budget| lines::try_to_prove(function, budget))?
            .flatten(),
    };
    let Some(lines::Proof { lines, .. }) = proof else {
        return Err(Error::Limit(format!(
            "it needs at least {at_least} lines, and no structure was found that gives the fewest"
        )));
    };
    match scheduled(lines)? {
        Some(found) => Ok(found),
        // Another way is left for so few inputs.
        None if has_bdds && function.inputs() <= rows::INPUTS => {
            let found = budget.attempt(IN_PLACE, |budget| from_cubes(function, lines, budget))?;
            Ok((lines, Vec::from_iter(found.flatten())))
        }
        None if has_bdds => Ok((lines, Vec::from_iter(from_cubes(function, lines, budget)?))),
        None => Ok((lines, Vec::new())),
    }
}
