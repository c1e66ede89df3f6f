//! Circuits with helper lines: compute a gate network, keep its outputs, and uncompute the rest.
//!
//! The network is the source's own, or that of its BDDs where they are small. Whichever takes fewer
//! Toffoli gates is kept.
//!
//! C. H. Bennett, "Logical Reversibility of Computation", IBM Journal of Research and Development
//! 17(6), 1973.

mod blocks;
mod chains;
mod coarsen;
mod order;
mod pebble;
mod plan;
mod regroup;
mod sources;

pub use plan::Plan;

use crate::budget::Cap;
use crate::circuit::Oracle;
use crate::circuit::candidate::Candidate;
use crate::function::{Definition, Network, Outputs, rewrite};
use crate::{Budget, Function, Result};
use blocks::Blocks;

/// BDDs that take more nodes to build make a network that is too large to be of use.
const BDD_NODES: usize = 1 << 17;
/// Sifting takes about a second at this product of nodes and inputs.
const SIFTING_WORK: usize = 1 << 22;
/// Sifting again moves each variable among others that have found better places.
const SIFTINGS: usize = 3;
/// What one round of rewriting simplifies, the next can build on.
const REWRITES: usize = 2;
/// A product that one round shares becomes a factor in the next. Further rounds find little.
const REGROUPINGS: usize = 3;

fn small_bdds(function: &Function, budget: &Budget) -> Result<Outputs> {
    let size = |outputs: &Outputs| outputs.bdd.size(&outputs.roots);
    let mut best = function.bdds(budget)?;
    for _ in 0..SIFTINGS {
        if size(&best).saturating_mul(function.inputs()) > SIFTING_WORK {
            break;
        }
        match budget.attempt(Cap::nodes(BDD_NODES), |budget| function.sift(&best, budget))? {
            Some(sifted) if size(&sifted) < size(&best) => best = sifted,
            _ => break,
        }
    }
    Ok(best)
}

/// Networks for `function` in which carries and multiplexers take one AND each. Its own is left out if it
/// has more than `most` gates or rows.
pub fn with_few_ands(function: &Function, most: usize, budget: &Budget) -> Result<Vec<Network>> {
    let own = match function.evaluation_work() <= most {
        true => budget.attempt(Cap::cubes(most), |budget| function.own_network(budget))?,
        false => None,
    };
    let rewritten = |network| {
        (0..REWRITES).try_fold(network, |network, _| {
            rewrite::with_fewer_ands(&network, budget)
        })
    };
    let controlled = match function.network() {
        Some(network) if network.gates.len() <= most => chains::around_control(network, budget)?,
        _ => None,
    };
    own.into_iter()
        .chain(chains::of(function, budget)?)
        .chain(controlled)
        .map(rewritten)
        .collect()
}

/// The best that rewriting and regrouping make of `network`.
fn improved(mut network: Network, may_read_outputs: bool, budget: &Budget) -> Result<Blocks> {
    let blocks = |network: &Network| Blocks::new(network, may_read_outputs, budget);
    let mut best = blocks(&network)?;
    if network.gates.len() > rewrite::REWRITTEN_GATES {
        return Ok(best);
    }
    for _ in 0..REWRITES {
        network = rewrite::with_fewer_ands(&network, budget)?;
        best = std::cmp::min_by_key(best, blocks(&network)?, Blocks::rank);
    }
    for _ in 0..REGROUPINGS {
        network = regroup::with_shared_factors(&network);
        best = std::cmp::min_by_key(best, blocks(&network)?, Blocks::rank);
    }
    Ok(best)
}

fn best_blocks(function: &Function, may_read_outputs: bool, budget: &Budget) -> Result<Blocks> {
    let own = |budget: &Budget| match function.definition() {
        Definition::Family(_, network) => Blocks::new(network, may_read_outputs, budget),
        _ => improved(function.own_network(budget)?, may_read_outputs, budget),
    };
    let of_bdds = |budget: &Budget| {
        let network = sources::of_bdds(&small_bdds(function, budget)?);
        improved(network, may_read_outputs, budget)
    };
    let mut all = Vec::from_iter(budget.attempt(Cap::DEFAULT_BUDGET, own)?);
    all.extend(budget.attempt(Cap::nodes(BDD_NODES), of_bdds)?);
    for chain in chains::of(function, budget)? {
        all.push(improved(chain, may_read_outputs, budget)?);
    }
    all.into_iter()
        .min_by_key(Blocks::rank)
        .map_or_else(|| own(budget), Ok)
}

pub fn synthesize(function: &Function, budget: &Budget) -> Result<Candidate> {
    let blocks = best_blocks(function, true, budget)?;
    // A line for each block, with all helpers undone at the end.
    plan::candidate(&blocks, usize::MAX, true, budget)
}

/// Circuits on many numbers of lines. Unless they are for an `oracle`, their last helpers stay as garbage.
pub fn plans(function: &Function, oracle: Option<Oracle>, budget: &Budget) -> Result<Vec<Plan>> {
    let blocks = best_blocks(function, oracle.is_none(), budget)?;
    Plan::all(blocks, oracle, budget)
}
