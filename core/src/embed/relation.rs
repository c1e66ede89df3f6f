//! χ_g of an embedding whose garbage is a copy of some inputs: ⋀ (yⱼ ↔ κⱼ ⊕ fⱼ) ∧ ⋀ (γᵢ ↔ xᵢ).
//!
//! The compact order puts each copy right below its input, and each output right below the last
//! input that it depends on, so that the diagram can forget both at once.

use super::chi::Placement;
use super::{Chi, Embedding, Order, Shape};
use crate::bdd::Bdd;
use crate::budget::Cap;
use crate::function::Outputs;
use crate::{Budget, Result};

/// Past this many nodes for each node of f, sifting f is likely to pay.
const NODES_PER_NODE: usize = 16;
const NODES_BEFORE_SIFTING: usize = 1 << 19;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Constants {
    /// Each output is XORed onto its own constant.
    Xored,
    /// g is defined only for κ = 0.
    Zero,
}

/// `kept` lists the input that each garbage output copies.
pub(super) fn build(
    embedding: &Embedding,
    kept: &[usize],
    constants: Constants,
    order: Order,
    budget: &Budget,
) -> Result<Chi> {
    let (function, shape) = (&embedding.function, embedding.shape());
    if order != Order::Compact {
        let outputs = function.bdds_in_order(&function.natural_order(), budget)?;
        let placement = Placement::new(shape, order);
        return conjoin(embedding, &outputs, kept, constants, placement, budget);
    }
    let compact = |outputs: &Outputs, budget: &Budget| {
        let placement = compact_placement(shape, outputs, kept, constants);
        conjoin(embedding, outputs, kept, constants, placement, budget)
    };
    let outputs = function.bdds(budget)?;
    let cap = NODES_BEFORE_SIFTING + NODES_PER_NODE * outputs.bdd.allocated();
    if cap >= Cap::DEFAULT_BUDGET.nodes {
        return compact(&outputs, budget);
    }
    if let Some(chi) = budget.attempt(Cap::nodes(cap), |capped| compact(&outputs, capped))? {
        return Ok(chi);
    }
    // A sum that is written from its highest place would keep every output waiting for the lowest.
    let reordered = |capped: &Budget| {
        let levels = outputs.finishing_order(capped)?;
        let order: Vec<usize> = levels.iter().map(|&level| outputs.order[level]).collect();
        compact(&function.bdds_in_order(&order, capped)?, capped)
    };
    if function.network().is_some()
        && let Some(chi) = budget.attempt(Cap::nodes(cap), reordered)?
    {
        return Ok(chi);
    }
    compact(&function.sift(&outputs, budget)?, budget)
}

fn compact_placement(
    shape: Shape,
    outputs: &Outputs,
    kept: &[usize],
    constants: Constants,
) -> Placement {
    // The variables that follow the first `depth` inputs.
    let mut below = vec![Vec::new(); shape.inputs + 1];
    let level_of = crate::function::levels_of(&outputs.order);
    for (level, &input) in outputs.order.iter().enumerate() {
        below[level + 1].push(shape.constants + input);
    }
    for (garbage, &input) in kept.iter().enumerate() {
        below[level_of[input] + 1].push(shape.lines + shape.outputs + garbage);
    }
    if constants == Constants::Zero {
        below[0].extend(0..shape.constants);
    }
    for (output, &root) in outputs.roots.iter().enumerate() {
        let depth = outputs
            .bdd
            .support(root)
            .ones()
            .last()
            .map_or(0, |level| level + 1);
        below[depth].extend((constants == Constants::Xored).then_some(output));
        below[depth].push(shape.lines + output);
    }
    Placement::of(shape, Order::Compact, below.concat())
}

fn conjoin(
    embedding: &Embedding,
    outputs: &Outputs,
    kept: &[usize],
    constants: Constants,
    placement: Placement,
    budget: &Budget,
) -> Result<Chi> {
    let shape = embedding.shape();
    let mut bdd = Bdd::new(2 * shape.lines, budget);
    let roots = bdd.import(&outputs.bdd, &outputs.roots, |level| {
        placement.x(outputs.order[level])
    })?;
    let mut terms = Vec::new();
    for (output, &f) in roots.iter().enumerate() {
        let mut y = bdd.literal(placement.output(output), true)?;
        if constants == Constants::Xored {
            let kappa = bdd.literal(placement.input(output), true)?;
            y = bdd.xor(y, kappa)?;
        }
        terms.push((placement.output(output), !bdd.xor(y, f)?));
    }
    terms.sort_unstable();
    let computed = bdd.and_all(terms.into_iter().map(|(_, term)| term).collect())?;

    let fixed = if constants == Constants::Zero {
        shape.constants
    } else {
        0
    };
    let mut copied = bdd.cube((0..fixed).map(|constant| (placement.input(constant), false)))?;
    let mut copies: Vec<_> = kept
        .iter()
        .enumerate()
        .map(|(at, &input)| (placement.x(input), placement.gamma(at)))
        .collect();
    copies.sort_unstable();
    for (x, gamma) in copies.into_iter().rev() {
        let (x, gamma) = (bdd.literal(x, true)?, bdd.literal(gamma, true)?);
        let same = !bdd.xor(x, gamma)?;
        copied = bdd.and(same, copied)?;
    }
    let root = bdd.and(computed, copied)?;
    Ok(Chi::new(embedding, bdd, root, placement))
}
