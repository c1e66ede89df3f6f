//! Looks for inputs that the outputs and the other inputs determine, so that they need not be kept.
//!
//! Inputs are dropped one at a time. One more can go unless two inputs that differ in it, and agree
//! in all that are kept, have the same pattern. Where that ends short, earlier choices are undone.

use crate::bdd::{Bdd, Node};
use crate::function::Outputs;
use crate::{Budget, Result};

/// The nodes that the method `cube` may spend on this search. Only past them are dead nodes freed.
pub(super) const QUICK_NODES: usize = 1 << 19;
/// The effort, counted in BDD nodes, that may go into undoing choices.
const BACKTRACKING_NODES: usize = 1 << 20;

/// Two copies of f in one manager. They share the inputs that are kept, and each has its own dropped ones.
struct Pair<'a> {
    outputs: &'a Outputs,
    bdd: Bdd,
    first: Vec<Node>,
    budget: &'a Budget,
}

impl<'a> Pair<'a> {
    fn new(outputs: &'a Outputs, budget: &'a Budget) -> Result<Self> {
        let mut bdd = Bdd::new(2 * outputs.order.len(), budget);
        Ok(Self {
            first: bdd.import(&outputs.bdd, &outputs.roots, |level| 2 * level)?,
            outputs,
            bdd,
            budget,
        })
    }

    /// Whether `candidate` is determined if the levels `dropped`, which include it, are not kept.
    fn determines(&mut self, dropped: &[bool], candidate: usize) -> Result<bool> {
        let (outputs, bdd, first) = (self.outputs, &mut self.bdd, &self.first);
        if bdd.allocated() > QUICK_NODES {
            bdd.keep_only(first);
        }
        let place = |level: usize| 2 * level + usize::from(dropped[level]);
        let second = bdd.import(&outputs.bdd, &outputs.roots, place)?;
        let mut collide = bdd.cube([(2 * candidate, false), (2 * candidate + 1, true)])?;
        for (&a, &b) in first.iter().zip(&second) {
            let differ = bdd.xor(a, b)?;
            collide = bdd.and(collide, !differ)?;
        }
        Ok(collide == bdd.zero())
    }

    /// The first `wanted` inputs among `levels` that can go together, if they are found with no
    /// more than `effort` after the first dead end.
    fn choose(
        &mut self,
        levels: &[usize],
        wanted: usize,
        effort: usize,
    ) -> Result<Option<Vec<usize>>> {
        let test_work = 64 + 4 * self.outputs.bdd.size(&self.outputs.roots);
        let meter = self.budget.meter("Looking for inputs to keep", None);
        let (mut dropped, mut chosen) = (vec![false; levels.len()], Vec::new());
        let (mut next, mut meter) = (0, meter.in_units_of(16));
        while chosen.len() < wanted {
            if chosen.len() + levels.len() - next >= wanted {
                let made = self.bdd.made();
                dropped[levels[next]] = true;
                dropped[levels[next]] = self.determines(&dropped, levels[next])?;
                chosen.extend(dropped[levels[next]].then_some(next));
                meter.round(test_work + self.bdd.made() - made)?;
            } else if let Some(last) = chosen.pop() {
                (dropped[levels[last]], next) = (false, last);
                meter.allow_only(effort);
            } else {
                return Ok(None);
            }
            if meter.left() == 0 {
                return Ok(None);
            }
            next += 1;
        }
        let input = |&at: &usize| self.outputs.order[levels[at]];
        Ok(Some(chosen.iter().map(input).collect()))
    }
}

/// `wanted` such inputs, if taking each that can go finds them.
pub(super) fn greedy(
    outputs: &Outputs,
    wanted: usize,
    budget: &Budget,
) -> Result<Option<Vec<usize>>> {
    Pair::new(outputs, budget)?.choose(&Vec::from_iter(0..outputs.order.len()), wanted, 0)
}

/// `wanted` such inputs, looked for from the top level and then from the bottom. The function must
/// have no class of more than 2^(n − `wanted`) inputs.
pub(super) fn search(
    outputs: &Outputs,
    wanted: usize,
    budget: &Budget,
) -> Result<Option<Vec<usize>>> {
    if wanted == outputs.order.len() {
        return Ok(Some(outputs.order.clone()));
    }
    let (mut pair, mut levels) = (
        Pair::new(outputs, budget)?,
        Vec::from_iter(0..outputs.order.len()),
    );
    if let Some(dropped) = pair.choose(&levels, wanted, BACKTRACKING_NODES)? {
        return Ok(Some(dropped));
    }
    levels.reverse();
    pair.choose(&levels, wanted, BACKTRACKING_NODES)
}
