//! The Bennett circuit: (κ, x) becomes (κ ⊕ f(x), x).
//!
//! Any cubes that XOR to f give one. At most one of the disjoint cubes holds an input, so their OR is
//! their XOR; they compete with the Kronecker expansions of the BDDs of f.

use super::esop::{self, kronecker};
use crate::budget::Cap;
use crate::circuit::{Operation, cost};
use crate::function::Outputs;
use crate::function::pla::Combine;
use crate::{Budget, Function, Result, dsop};

/// Once there is one cover, another is only worth finding if it has at most this many cubes.
const RIVAL_CUBES: usize = 100_000;
/// The nodes within which a sifted order is tried too.
const SIFTED_NODES: usize = 1 << 16;

pub fn synthesize(function: &Function, budget: &Budget) -> Result<Vec<Operation>> {
    let expand = |mut outputs: Outputs, budget: &Budget| {
        kronecker::rows(&mut outputs.bdd, &outputs.roots, &outputs.order, budget)
    };
    let expanded = |budget: &Budget| expand(function.bdds(budget)?, budget);
    let sifted = |budget: &Budget| expand(function.sifted_bdds(budget)?, budget);
    let own_or_disjoint = |budget: &Budget| match function.pla() {
        Some(pla) if pla.combine == Combine::Xor => {
            budget.check_cubes(pla.rows.len(), function.inputs())?;
            Ok(pla.rows.clone())
        }
        _ => Ok(dsop::for_embedding(function, budget)?.rows().to_vec()),
    };
    let mut covers = Vec::from_iter(budget.attempt(Cap::DEFAULT_BUDGET, expanded)?);
    let small = Cap {
        nodes: SIFTED_NODES,
        cubes: RIVAL_CUBES,
    };
    covers.extend(budget.attempt(small, sifted)?);
    if covers.is_empty() {
        covers.push(own_or_disjoint(budget)?);
    } else {
        let rival = Cap {
            cubes: RIVAL_CUBES,
            ..Cap::DEFAULT_BUDGET
        };
        covers.extend(budget.attempt(rival, own_or_disjoint)?);
    }
    let lines = function.inputs() + function.outputs();
    let targets: Vec<usize> = (0..function.outputs()).collect();
    let effort = cost::effort(function.inputs());
    esop::gates(&covers, &targets, lines, effort, budget)
}
