//! Cubes that XOR to f, by pseudo-Kronecker expansion of its BDDs.
//!
//! With f₂ = f₀ ⊕ f₁, any two of the three give f: x̄f₀ ⊕ xf₁, f₀ ⊕ xf₂ or f₁ ⊕ x̄f₂. Each function
//! takes the two with the fewest cubes. Parity then has n cubes, where a DSOP has 2ⁿ⁻¹.
//!
//! R. Drechsler, "Pseudo-Kronecker Expressions for Symmetric Functions", IEEE Transactions on
//! Computers 48(9), 1999.

use crate::bdd::{Bdd, Node};
use crate::function::pla::Row;
use crate::{Bits, Budget, Cube, Error, Result};
use rustc_hash::FxHashMap;

/// The XORs of cofactors can far outnumber the nodes of f, and then the DSOP is the better way.
const NODES: usize = 1 << 19;

#[derive(Clone, Copy)]
struct Expansion {
    cubes: usize,
    /// Two functions, each with the literal that multiplies it; `None` for a constant.
    terms: Option<[(Option<bool>, Node); 2]>,
}

/// The best expansion of everything that `roots` lead to.
fn expansions(bdd: &mut Bdd, roots: &[Node]) -> Result<FxHashMap<Node, Expansion>> {
    let constant = |cubes| Expansion { cubes, terms: None };
    let mut best = FxHashMap::from_iter([(bdd.zero(), constant(0)), (bdd.one(), constant(1))]);
    let mut stack = roots.to_vec();
    while let Some(&node) = stack.last() {
        if best.contains_key(&node) {
            stack.pop();
            continue;
        }
        let (_, low, high) = bdd.open(node);
        let both = bdd.xor(low, high)?;
        if let Some(unknown) = [low, high, both]
            .into_iter()
            .find(|part| !best.contains_key(part))
        {
            stack.push(unknown);
            continue;
        }
        let expansion = |terms: [(Option<bool>, Node); 2]| Expansion {
            cubes: best[&terms[0].1]
                .cubes
                .saturating_add(best[&terms[1].1].cubes),
            terms: Some(terms),
        };
        let mut choices = [
            [(None, low), (Some(true), both)],
            [(None, high), (Some(false), both)],
            [(Some(false), low), (Some(true), high)],
        ]
        .map(expansion);
        choices.sort_by_key(|choice| choice.cubes);
        best.insert(node, choices[0]);
    }
    Ok(best)
}

/// Rows of one output each, whose XOR is `roots`. `order` has the input at each level.
pub(in crate::circuit) fn rows(
    bdd: &mut Bdd,
    roots: &[Node],
    order: &[usize],
    budget: &Budget,
) -> Result<Vec<Row>> {
    bdd.set_budget(budget);
    let best = bdd.within(NODES, |bdd| expansions(bdd, roots))?;
    let best = best.ok_or_else(|| Error::Limit("the Kronecker expansion is too large".into()))?;
    let cubes = roots
        .iter()
        .fold(0usize, |sum, root| sum.saturating_add(best[root].cubes));
    budget.check_cubes(cubes, order.len() + roots.len())?;
    let mut meter = budget.meter("Listing cubes", None);
    let mut rows = Vec::with_capacity(cubes);
    for (output, &root) in roots.iter().enumerate() {
        let pattern = Bits::from_fn(roots.len(), |index| index == output);
        let mut stack = vec![(root, Cube::full(order.len()))];
        while let Some((node, cube)) = stack.pop() {
            meter.round(order.len() / 16)?;
            match best[&node] {
                Expansion { cubes: 0, .. } => {}
                Expansion { terms: None, .. } => rows.push(Row::new(cube, pattern.clone())),
                Expansion {
                    terms: Some(terms), ..
                } => stack.extend(terms.map(|(literal, part)| {
                    let mut cube = cube.clone();
                    cube.set(order[bdd.level(node)], literal);
                    (part, cube)
                })),
            }
        }
    }
    Ok(rows)
}
