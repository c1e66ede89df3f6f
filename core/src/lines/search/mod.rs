//! Exact μ by branch and bound over the outputs, without listing the patterns.
//!
//! Fixing an output constrains the inputs. Constraints force literals, which simplify the other
//! outputs until they fall into components with no shared variable, whose largest classes
//! multiply. A branch ends when the inputs left to it cannot beat the best class so far.

mod branch;
mod state;

use super::bounds::Bounds;
use crate::budget::Cap;
use crate::function::Outputs;
use crate::{BigUint, Budget, Function, Result, limits};
use branch::Search;
use state::{Space, State};

/// Work allowed before sifting, for each node of the outputs: about what sifting would cost.
const WORK_PER_NODE: usize = 24;
const LEAST_WORK: usize = 1 << 15;

/// Runs `job` on `outputs` for about as long as sifting them would take; `None` if it needs longer.
fn briefly<T>(
    mut outputs: Outputs,
    budget: &Budget,
    job: impl FnOnce(Outputs, usize) -> Result<T>,
) -> Result<Option<T>> {
    let work = LEAST_WORK + WORK_PER_NODE * outputs.bdd.size(&outputs.roots);
    let cap = Cap::nodes((outputs.bdd.allocated() + work).min(limits::NODES));
    budget.attempt(cap, |capped| {
        outputs.bdd.set_budget(capped);
        job(outputs, work)
    })
}

/// Runs `job` on the outputs in their static order, and again after sifting if that takes long.
fn sifting_if_slow<T>(
    function: &Function,
    most_work: usize,
    budget: &Budget,
    mut job: impl FnMut(Outputs, usize) -> Result<T>,
) -> Result<T> {
    let unsifted = briefly(function.bdds(budget)?, budget, &mut job)?;
    unsifted.map_or_else(|| job(function.sifted_bdds(budget)?, most_work), Ok)
}

/// Narrows `bounds` until they are settled; past `most_work` that is an error.
pub(super) fn run(
    function: &Function,
    most_work: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    sifting_if_slow(function, most_work, budget, |outputs, work| {
        Search::run(outputs, bounds, work)
    })
}

/// Narrows `bounds` for about the time that sifting `outputs` would take.
pub(super) fn run_briefly(outputs: Outputs, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    briefly(outputs, budget, |outputs, work| {
        Search::run(outputs, bounds, work)
    })
    .map(|_| ())
}

/// Narrows `bounds` for about the time of `effort` nodes, if `outputs` are all of f's.
pub(super) fn run_for(
    outputs: &Outputs,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    if outputs.roots.len() == bounds.outputs() {
        let cap = Cap::nodes(outputs.bdd.allocated() + effort);
        budget.attempt(cap, |capped| {
            Search::run(outputs.copy(capped)?, bounds, effort)
        })?;
    }
    Ok(())
}

/// The number of inputs on which every output is 0.
pub(super) fn off_set_size(function: &Function, budget: &Budget) -> Result<BigUint> {
    let count = |Outputs { bdd, roots, .. }, _| {
        let mut space = Space::new(bdd);
        let mut state = State::default();
        let mut forced = 0;
        // One output at a time, so that the literals it forces simplify the later ones.
        let mut waiting: Vec<_> = roots.iter().map(|&root| !root).collect();
        waiting.sort_by_cached_key(|&node| std::cmp::Reverse(space.support(node).count_ones()));
        while let Some(constraint) = waiting.pop() {
            state.constraints.push(constraint);
            let Some(cube) = space.propagate(&mut state)? else {
                return Ok(BigUint::ZERO);
            };
            space.bdd.restrict(&mut waiting, &cube)?;
            forced += cube.care().count_ones();
        }
        let groups = space.groups(&state.constraints)?;
        Ok(space.size(&groups)? >> forced)
    };
    sifting_if_slow(function, usize::MAX, budget, count)
}
