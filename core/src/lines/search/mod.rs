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

/// Runs `job` on the outputs in their static order, and again after sifting if that takes long.
fn sifting_if_slow<T>(
    function: &Function,
    budget: &Budget,
    mut job: impl FnMut(Outputs, usize) -> Result<T>,
) -> Result<T> {
    let mut outputs = function.bdds(budget)?;
    let work = LEAST_WORK + WORK_PER_NODE * outputs.bdd.size(&outputs.roots);
    let cap = Cap::nodes((outputs.bdd.allocated() + work).min(limits::NODES));
    let unsifted = budget.attempt(cap, |capped| {
        outputs.bdd.set_budget(capped);
        job(outputs, work)
    })?;
    unsifted.map_or_else(|| job(function.sifted_bdds(budget)?, usize::MAX), Ok)
}

/// Narrows `bounds` until they are settled.
pub(super) fn run(function: &Function, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    sifting_if_slow(function, budget, |outputs, work| {
        Search::run(outputs, bounds, work)
    })
}

/// The number of inputs on which every output is 0.
pub(super) fn off_set_size(function: &Function, budget: &Budget) -> Result<BigUint> {
    sifting_if_slow(function, budget, |Outputs { bdd, roots, .. }, _| {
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
    })
}
