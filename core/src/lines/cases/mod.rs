//! Bounds on μ by cases, for functions in which a few inputs steer the rest.
//!
//! Split on the input that most outputs read. Within a case the outputs soon fall into groups with
//! no shared input, whose largest classes multiply: a shifter by s has 2ˢ cases of plain wires,
//! although its χ_f is exponential in every order. No class exceeds the sum of the largest classes
//! of the cases, and that sum is reached if they all agree on one pattern.
//!
//! Where they disagree on an output, it is fixed to 0 and to 1 in turn, and the cases are summed
//! again. The choice with the highest bound is always taken up next.

mod split;
mod terms;

use super::bounds::{Bounds, Technique};
use super::parts::Parts;
use crate::function::Outputs;
use crate::{Budget, Cube, Result};
use split::Splitter;
use std::collections::BTreeMap;
use terms::{Term, Terms};

/// Narrows the bounds of `part`, whose members are `outputs`, by fixing those on which cases disagree.
fn settle(splitter: &mut Splitter, outputs: &[Term], parts: &mut Parts, part: usize) -> Result<()> {
    // The open choices, each with its disputed output. The last has the highest bound, and is the newest.
    let mut open = BTreeMap::new();
    let (mut choices, mut made) = (vec![Cube::full(outputs.len())], 0usize);
    loop {
        for fixed in choices.drain(..) {
            let items = outputs
                .iter()
                .enumerate()
                .map(|(at, &term)| (term, fixed.get(at)));
            let Some(estimate) = splitter.estimate(items.collect())? else {
                return Ok(());
            };
            parts.raise(part, &estimate.at_least, estimate.patterns.value().iter());
            made += 1;
            open.insert((estimate.at_most, made), (fixed, estimate.dispute));
        }
        let Some(((at_most, _), (fixed, dispute))) = open.pop_last() else {
            return Ok(());
        };
        parts.lower(part, &at_most);
        parts.publish_after(part)?;
        let Some(output) = dispute.filter(|_| !parts.is_settled(part)) else {
            return Ok(());
        };
        for value in [false, true] {
            let mut fixed = fixed.clone();
            fixed.set(output, Some(value));
            choices.push(fixed);
        }
    }
}

/// Narrows `bounds` for about the time of `effort` nodes. `outputs` may lack some of f's.
pub(super) fn run(
    outputs: &Outputs,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let mut parts = Parts::new(outputs, Technique::Cases, bounds, budget)?;
    let Outputs { bdd, roots, .. } = outputs.copy(budget)?;
    let meter = budget.meter("Splitting into cases", None).in_units_of(64);
    let mut splitter = Splitter::new(Terms::new(bdd, meter.limited_to(effort))?);
    for (part, members) in parts.members.clone().into_iter().enumerate() {
        let terms = members.iter().map(|&at| splitter.terms.of(roots[at]));
        let terms = terms.collect::<Result<Vec<_>>>()?;
        settle(&mut splitter, &terms, &mut parts, part)?;
    }
    parts.publish()
}
