//! Post compaction: the cubes of one pattern become a BDD, whose paths are often fewer.

use super::Dsop;
use crate::function::pla::{Pla, Row};
use crate::{Bits, Budget, Cube, Function, Pattern, Result};
use std::collections::BTreeMap;

/// The user's order of inputs is kept while it takes no more nodes than this.
const NATURAL_NODES: usize = 1 << 12;

/// Disjoint cubes for the union of `cubes`; `None` past `most` of them.
fn paths(
    inputs: usize,
    cubes: &[&Cube],
    most: usize,
    budget: &Budget,
) -> Result<Option<Vec<Cube>>> {
    let rows = cubes
        .iter()
        .map(|&cube| Row::new(cube.clone(), Bits::from_number(1, 1)))
        .collect();
    let union = Function::from(Pla::new(inputs, 1, rows));
    let outputs = match union.bdds_within(NATURAL_NODES, budget)? {
        Some(outputs) => outputs,
        None => union.bdds(budget)?,
    };
    let root = outputs.roots[0];
    let is_fewer = outputs.bdd.path_count(root) <= most;
    is_fewer
        .then(|| outputs.bdd.paths(root, &outputs.order))
        .transpose()
}

impl Dsop {
    /// The same function by ascending pattern, in no more cubes.
    pub fn compact(&self, budget: &Budget) -> Result<Dsop> {
        let mut classes: BTreeMap<&Pattern, Vec<&Cube>> = BTreeMap::new();
        self.rows()
            .iter()
            .for_each(|row| classes.entry(&row.pattern).or_default().push(&row.cube));
        let mut rows = Vec::new();
        for (done, (&pattern, cubes)) in classes.iter().enumerate() {
            let fewer = match cubes.len() {
                1 => None,
                most => {
                    budget.report("Compacting", done as u64, Some(classes.len() as u64))?;
                    paths(self.0.inputs(), cubes, most, budget)?
                }
            };
            let cubes = fewer.unwrap_or_else(|| cubes.iter().copied().cloned().collect());
            rows.extend(
                cubes
                    .into_iter()
                    .map(|cube| Row::new(cube, pattern.clone())),
            );
        }
        Ok(Dsop::new(&self.0, rows))
    }
}
