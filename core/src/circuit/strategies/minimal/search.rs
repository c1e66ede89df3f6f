//! Circuits for a function whose lines are few enough for a truth table.
//!
//! No one method is best, so all of them are run on the function itself and on what [`descent`]
//! leaves of it. Most of the effort then goes to the most promising of these.

use super::descent::{self, Preferences, Surveys};
use super::sharing::Attempt;
use super::table::LineTable;
use super::{in_place, linear};
use crate::budget::Cap;
use crate::circuit::Operation;
use crate::circuit::cost::{self, Prices};
use crate::{Budget, Meter, Result};

const STAGE: &str = "Simplifying the function";
/// The most descents, for a function so small that the effort would allow more.
const DESCENTS_A_LINE: usize = 8;
/// How many of the best tables are searched further.
const FINALISTS: usize = 3;
/// Forming the outputs in place is given up past this many cubes, where it no longer wins.
const IN_PLACE_CUBES: usize = 4096;
/// A function that costs more has no structure to be found, and one try is as good as another.
const HOPEFUL_PRICE: i64 = 1 << 20;

/// From this many inputs on, a dense function gets only this part of the effort, as searching gains it little.
const DENSE_INPUTS: usize = 14;
const DENSE_SHARE: usize = 16;

/// Rows in which a constant is not 0 take little work, so constant lines count half.
fn effort_for(table: &LineTable) -> usize {
    let effort = cost::effort(table.inputs().midpoint(table.lines));
    match table.inputs() >= DENSE_INPUTS && descent::is_dense(table) {
        true => effort / DENSE_SHARE,
        false => effort,
    }
}

/// The most promising of what descents leave of `table`, the cheapest first.
fn finalists(
    table: &LineTable,
    prices: &Prices,
    rng: &mut fastrand::Rng,
    budget: &Budget,
) -> Result<Vec<Attempt>> {
    let mut meter = budget.meter(STAGE, None).limited_to(2 * effort_for(table));
    let separated = linear::separated(table.clone(), rng, budget.meter(STAGE, None))?;
    let mut surveys = Surveys::default();
    let mut tried = vec![table.clone()];
    let mut best = Vec::from_iter(Attempt::first(
        table,
        i64::MAX,
        prices,
        &mut Meter::new(effort_for(table)),
        budget,
    )?);
    for round in 0..DESCENTS_A_LINE * table.lines {
        let preferences = Preferences {
            per_variable: [1, 0, 4][round % 3],
            cnots_first: round / 2 % 2 == 0,
            noise: if round < 4 { 1 } else { 100 },
        };
        let start = [&separated, table][round % 2].clone();
        let rest = descent::descend(start, preferences, &mut surveys, rng, &mut meter)?;
        if !tried.contains(&rest) {
            let most = best.get(FINALISTS - 1).map_or(i64::MAX, |last| last.price);
            best.extend(Attempt::first(&rest, most, prices, &mut meter, budget)?);
            best.sort_by_key(|attempt| attempt.price);
            best.truncate(FINALISTS);
            tried.push(rest);
        }
        if meter.left() == 0 {
            break;
        }
    }
    Ok(best)
}

pub(super) fn candidates(table: &LineTable, budget: &Budget) -> Result<Vec<Vec<Operation>>> {
    let (lines, effort) = (table.lines, effort_for(table));
    let prices = Prices::new(lines);
    let mut rng = fastrand::Rng::with_seed(0);
    let mut candidates = Vec::new();
    for (rank, attempt) in finalists(table, &prices, &mut rng, budget)?
        .into_iter()
        .enumerate()
    {
        if attempt.price > HOPEFUL_PRICE && rank > 0 {
            break;
        }
        let (rest, share) = (&attempt.table, effort >> (rank + 1));
        let in_place =
            |budget: &Budget| in_place::synthesize(rest.bdds(budget)?, lines, share / 2, budget);
        let middle = budget
            .attempt(Cap::cubes(IN_PLACE_CUBES), in_place)?
            .flatten();
        candidates.extend(middle.map(|middle| rest.around(middle.routed().gates)));
        candidates.push(attempt.improved(&prices, share, &mut rng, budget)?.gates());
    }
    Ok(candidates)
}
