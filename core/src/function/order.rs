//! Choosing a variable order. A few static orders race under a growing node cap, and the first
//! that fits wins; sifting is left to the callers for which it pays.

use super::{Definition, Function, Outputs};
use crate::pla::Pla;
use crate::{Budget, Error, Result};
use std::cmp::Reverse;

const FIRST_CAP: usize = 1 << 15;

/// The level of each input, given the input at each level.
pub(crate) fn levels_of(order: &[usize]) -> Vec<usize> {
    let mut levels = vec![0; order.len()];
    order
        .iter()
        .enumerate()
        .for_each(|(level, &input)| levels[input] = level);
    levels
}

/// The inputs in order of first mention, then the unmentioned ones.
fn completed(mentions: impl IntoIterator<Item = usize>, inputs: usize) -> Vec<usize> {
    let mut placed = vec![false; inputs];
    let all = mentions.into_iter().chain(0..inputs);
    all.filter(|&input| !std::mem::replace(&mut placed[input], true))
        .collect()
}

/// Inputs that many rows test go on top, where they split the table soonest.
fn by_frequency(pla: &Pla) -> Vec<usize> {
    let mut tests = vec![0usize; pla.inputs()];
    for row in &pla.rows {
        let weight = row.pattern.count_ones();
        row.cube
            .care()
            .ones()
            .for_each(|input| tests[input] += weight);
    }
    let mut order: Vec<usize> = (0..pla.inputs()).collect();
    order.sort_by_key(|&input| Reverse(tests[input]));
    order
}

/// Inputs of one row stay together, short rows first.
fn by_rows(pla: &Pla) -> Vec<usize> {
    let mut cares: Vec<_> = pla.rows.iter().map(|row| row.cube.care()).collect();
    cares.sort_by_key(|care| care.count_ones());
    completed(cares.into_iter().flat_map(|care| care.ones()), pla.inputs())
}

impl Function {
    fn candidate_order(&self, candidate: usize) -> Option<Vec<usize>> {
        let natural = || (0..self.inputs()).collect();
        match (&self.definition, candidate) {
            (Definition::Table(pla), 0) => Some(by_frequency(pla)),
            (Definition::Table(pla), 1) => Some(by_rows(pla)),
            (Definition::Formulas(formulas), 1) => {
                Some(completed(formulas.inputs_by_use(), self.inputs()))
            }
            (Definition::Table(_), 2) | (_, 0) => Some(natural()),
            _ => None,
        }
    }

    /// The output BDDs in a good order, the same one at every call.
    pub(crate) fn bdds(&self, budget: &Budget) -> Result<Outputs> {
        if let Some(order) = self.order.get() {
            return self.bdds_in_order(order, budget);
        }
        let mut cap = match &self.definition {
            Definition::Table(pla) => FIRST_CAP + 8 * pla.rows.len(),
            Definition::Formulas(_) => FIRST_CAP,
            Definition::Family(_) => budget.nodes,
        };
        loop {
            let mut candidates = (0..).map_while(|index| self.candidate_order(index));
            let mut spent = Error::Cancelled;
            for order in candidates.by_ref() {
                match self.bdds_in_order(&order, &budget.capped(cap)) {
                    Ok(mut outputs) => {
                        outputs.bdd.set_budget(budget);
                        self.order.get_or_init(|| order);
                        return Ok(outputs);
                    }
                    Err(error @ Error::Limit(_)) => spent = error,
                    Err(error) => return Err(error),
                }
            }
            if cap >= budget.nodes {
                return Err(spent);
            }
            cap = cap.saturating_mul(6);
        }
    }

    /// The output BDDs after sifting: smaller than those of `bdds`, and slower to get.
    pub(crate) fn sifted_bdds(&self, budget: &Budget) -> Result<Outputs> {
        self.sift(&self.bdds(budget)?, budget)
    }

    pub(crate) fn sift(&self, outputs: &Outputs, budget: &Budget) -> Result<Outputs> {
        let levels = outputs.bdd.sifted_order(&outputs.roots)?;
        let order: Vec<usize> = levels
            .into_iter()
            .map(|level| outputs.order[level])
            .collect();
        self.bdds_in_order(&order, budget)
    }
}
