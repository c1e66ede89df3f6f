//! χ_g of an embedding whose garbage is a copy of some inputs: ⋀ (yⱼ ↔ κⱼ ⊕ fⱼ) ∧ ⋀ (γᵢ ↔ xᵢ).
//!
//! The compact order puts each copy right below its input, and each output right below the last
//! input that it depends on, so that the diagram can forget both at once.

use super::chi::{Layout, fold};
use super::{Chi, Embedding, Order, Shape};
use crate::bdd::Bdd;
use crate::function::Outputs;
use crate::{Budget, Error, Result};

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
        let natural: Vec<usize> = (0..shape.inputs).collect();
        let outputs = function.bdds_in_order(&natural, budget)?;
        return conjoin(
            embedding,
            &outputs,
            kept,
            constants,
            Layout::new(shape, order),
            budget,
        );
    }
    let compact = |outputs: &Outputs, budget: &Budget| {
        let layout = compact_layout(shape, outputs, kept, constants);
        conjoin(embedding, outputs, kept, constants, layout, budget)
    };
    let outputs = function.bdds(budget)?;
    let cap = NODES_BEFORE_SIFTING + NODES_PER_NODE * outputs.bdd.allocated();
    match compact(&outputs, &budget.capped(cap)) {
        Err(Error::Limit(_)) if cap < budget.nodes => {
            compact(&function.sift(&outputs, budget)?, budget)
        }
        done => done,
    }
}

fn compact_layout(shape: Shape, outputs: &Outputs, kept: &[usize], constants: Constants) -> Layout {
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
    Layout::of(shape, Order::Compact, below.concat())
}

fn conjoin(
    embedding: &Embedding,
    outputs: &Outputs,
    kept: &[usize],
    constants: Constants,
    layout: Layout,
    budget: &Budget,
) -> Result<Chi> {
    let shape = embedding.shape();
    let mut bdd = Bdd::new(2 * shape.lines, budget);
    let roots = bdd.import(&outputs.bdd, &outputs.roots, |level| {
        layout.x(outputs.order[level])
    })?;
    let mut terms = Vec::new();
    for (output, &f) in roots.iter().enumerate() {
        let mut y = bdd.literal(layout.output(output), true)?;
        if constants == Constants::Xored {
            let kappa = bdd.literal(layout.input(output), true)?;
            y = bdd.xor(y, kappa)?;
        }
        terms.push((layout.output(output), !bdd.xor(y, f)?));
    }
    terms.sort_unstable();
    let computed = fold(
        &mut bdd,
        terms.into_iter().map(|(_, term)| term).collect(),
        true,
    )?;

    let fixed = if constants == Constants::Zero {
        shape.constants
    } else {
        0
    };
    let mut copied = bdd.cube((0..fixed).map(|constant| (layout.input(constant), false)))?;
    let mut copies: Vec<_> = kept
        .iter()
        .enumerate()
        .map(|(at, &input)| (layout.x(input), layout.gamma(at)))
        .collect();
    copies.sort_unstable();
    for (x, gamma) in copies.into_iter().rev() {
        let (x, gamma) = (bdd.literal(x, true)?, bdd.literal(gamma, true)?);
        let same = !bdd.xor(x, gamma)?;
        copied = bdd.and(same, copied)?;
    }
    let root = bdd.and(computed, copied)?;
    Ok(Chi::new(embedding, bdd, root, layout))
}
