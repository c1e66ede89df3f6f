//! The outputs of a function as BDDs in one manager.

use super::pla::Row;
use crate::bdd::{Bdd, Node};
use crate::budget::Cap;
use crate::{Bits, Budget, Result};

/// Sifting is repeated while a round saves at least one node in this many.
const SIFTING_GAIN: usize = 32;

pub(crate) struct Outputs {
    pub bdd: Bdd,
    pub roots: Vec<Node>,
    /// The input at each level.
    pub order: Vec<usize>,
}

impl Outputs {
    /// What `build` gives if it keeps to `cap`. The BDDs then go on under `budget`.
    pub fn within(
        cap: Cap,
        budget: &Budget,
        build: impl FnOnce(&Budget) -> Result<Self>,
    ) -> Result<Option<Self>> {
        let mut built = budget.attempt(cap, build)?;
        built
            .iter_mut()
            .for_each(|outputs| outputs.bdd.set_budget(budget));
        Ok(built)
    }

    /// The levels that each output reads.
    pub fn supports(&self, budget: &Budget) -> Result<Vec<Bits>> {
        let mut meter = budget.meter("Reading the outputs", Some(self.roots.len()));
        let support = |&root| {
            meter
                .round(self.bdd.allocated())
                .map(|()| self.bdd.support(root))
        };
        self.roots.iter().map(support).collect()
    }

    /// Sifts again and again while that pays, for about `steps` steps at most.
    pub fn sift(&mut self, mut steps: usize) -> Result<()> {
        loop {
            let before = self.bdd.allocated();
            steps = steps.saturating_sub(self.bdd.sift(&self.roots, &mut self.order, steps)?);
            if steps == 0 || self.bdd.allocated() >= before - before / SIFTING_GAIN {
                return Ok(());
            }
        }
    }

    /// For each output, the BDD that is true where it has its value in `pattern`.
    pub fn constraints(&self, pattern: &Bits) -> Vec<Node> {
        let values = self.roots.iter().zip(pattern.iter());
        values.map(|(root, bit)| root.negate_if(!bit)).collect()
    }

    /// The same BDDs in a fresh manager.
    pub fn copy(&self, budget: &Budget) -> Result<Self> {
        let mut bdd = Bdd::new(self.order.len(), budget);
        Ok(Self {
            roots: bdd.import(&self.bdd, &self.roots, |level| level)?,
            bdd,
            order: self.order.clone(),
        })
    }

    /// How many rows [`Self::rows`] has, up to `usize::MAX`.
    pub fn row_count(&self) -> usize {
        let paths = self.roots.iter().map(|&root| self.bdd.path_count(root));
        paths.fold(0, usize::saturating_add)
    }

    /// A row for each path of each output. The caller has checked that they are few enough.
    pub fn rows(&self) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        for (output, &root) in self.roots.iter().enumerate() {
            let pattern = Bits::from_fn(self.roots.len(), |index| index == output);
            let cubes = self.bdd.paths(root, &self.order)?.into_iter();
            rows.extend(cubes.map(|cube| Row::new(cube, pattern.clone())));
        }
        Ok(rows)
    }
}
