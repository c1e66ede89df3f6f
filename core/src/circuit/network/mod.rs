//! A circuit with helper lines: compute a gate network, keep its outputs, and uncompute the rest.
//!
//! The network is the source's own, or that of its BDDs where they are small. Whichever takes fewer
//! Toffoli gates is kept.
//!
//! C. H. Bennett, "Logical Reversibility of Computation", IBM Journal of Research and Development
//! 17(6), 1973.

mod layout;
mod regroup;
mod sources;

use super::Toffoli;
use crate::budget::Cap;
use crate::function::{Definition, Network, Outputs, rewrite};
use crate::{Budget, Function, Result};
use layout::Layout;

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

fn best_layout(mut network: Network, budget: &Budget) -> Result<Layout> {
    let mut best = Layout::new(&network, budget)?;
    if network.gates.len() > rewrite::REWRITTEN_GATES {
        return Ok(best);
    }
    for _ in 0..REWRITES {
        network = rewrite::with_fewer_ands(&network, budget)?;
        best = std::cmp::min_by_key(best, Layout::new(&network, budget)?, Layout::rank);
    }
    for _ in 0..REGROUPINGS {
        network = regroup::with_shared_factors(&network);
        best = std::cmp::min_by_key(best, Layout::new(&network, budget)?, Layout::rank);
    }
    Ok(best)
}

/// The number of lines, and the gates.
pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<(usize, Vec<Toffoli>)> {
    let own = |budget: &Budget| match function.definition() {
        Definition::Network(network, _) => best_layout(network.rebuilt(|_, _, _| None), budget),
        Definition::Table(pla) => best_layout(sources::of_table(pla, budget)?, budget),
        Definition::Family(_, network) => Layout::new(network, budget),
    };
    let first = budget.attempt(Cap::DEFAULT_BUDGET, own)?;
    let of_bdds =
        |budget: &Budget| best_layout(sources::of_bdds(&small_bdds(function, budget)?), budget);
    let second = budget.attempt(Cap::nodes(BDD_NODES), of_bdds)?;
    let best = match first.into_iter().chain(second).min_by_key(Layout::rank) {
        Some(best) => best,
        None => own(budget)?,
    };
    Ok((best.lines(), best.gates(budget)?))
}
