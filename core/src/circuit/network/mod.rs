//! A circuit with helper lines: compute a gate network, keep its outputs, and uncompute the rest.
//!
//! The network is the source's own, or that of its BDDs where they are small. Whichever takes fewer
//! Toffoli gates is kept.
//!
//! C. H. Bennett, "Logical Reversibility of Computation", IBM Journal of Research and Development
//! 17(6), 1973.

mod graph;
mod layout;
mod rewrite;
mod sources;

use super::Toffoli;
use crate::budget::Cap;
use crate::function::Family;
use crate::{Budget, Error, Function, Result};
use graph::Graph;
use layout::Layout;

/// BDDs that take more nodes to build make a network that is too large to be of use.
const BDD_NODES: usize = 1 << 17;
/// Sifting seldom shrinks BDDs by more than this factor, so larger ones cannot win.
const SIFTING_GAIN: usize = 16;
/// One round of rewriting finds the XORs, and the next the carries that are made of them.
const REWRITES: usize = 2;

/// The family of a function that is neither a table nor a network, told by its last input.
fn family_of(function: &Function) -> Result<Family> {
    let last = function.input_names().last().map_or("", String::as_str);
    match (last.strip_prefix('y'), last.strip_prefix('a')) {
        (Some(sizes), _) => format!("redundancy:{}", sizes.replace('_', ",")).parse(),
        (_, Some(sizes)) => format!("rgs:{}", sizes.split('_').next().unwrap_or(sizes)).parse(),
        _ => Err(Error::Invalid("the function has no gate network".into())),
    }
}

fn best_layout(mut graph: Graph, budget: &Budget) -> Result<Layout> {
    let mut best = Layout::new(&graph, budget)?;
    for _ in 0..REWRITES {
        graph = rewrite::with_fewer_ands(&graph, budget)?;
        best = std::cmp::min_by_key(best, Layout::new(&graph, budget)?, Layout::size);
    }
    Ok(best)
}

/// The number of lines, and the gates.
pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<(usize, Vec<Toffoli>)> {
    let own = |budget: &Budget| match (function.network(), function.pla()) {
        (Some(network), _) => best_layout(sources::of_gates(network, function.inputs()), budget),
        (_, Some(pla)) => best_layout(sources::of_table(pla, budget)?, budget),
        _ => Layout::new(
            &sources::of_family(family_of(function)?, function.inputs()),
            budget,
        ),
    };
    let first = budget.attempt(Cap::DEFAULT_BUDGET, own)?;
    let to_beat = first.as_ref().map_or(BDD_NODES, |layout| layout.size().0);
    let second = budget.attempt(Cap::nodes(BDD_NODES), |budget| {
        let outputs = function.bdds(budget)?;
        if outputs.bdd.size(&outputs.roots) > SIFTING_GAIN * to_beat {
            return Ok(None);
        }
        best_layout(sources::of_bdds(&function.sift(&outputs, budget)?), budget).map(Some)
    })?;
    let best = match first
        .into_iter()
        .chain(second.flatten())
        .min_by_key(Layout::size)
    {
        Some(best) => best,
        None => own(budget)?,
    };
    Ok((best.lines(), best.gates(budget)?))
}
