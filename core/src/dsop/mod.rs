//! Disjoint sums of products: covers in which no two cubes share an input, so that sizes add up.

mod compact;
mod fast;
mod index;
pub mod steps;
pub mod trace;

use crate::lines::Histogram;
use crate::pla::{Pla, Row};
use crate::{BigUint, Bits, Budget, Function, Result};

pub use index::overlapping_rows;

/// Rows with pairwise disjoint cubes, none with the all-zero pattern. Only Algorithm D makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dsop(Pla);

/// Algorithm D on the whole function, followed by post compaction if `compact`.
pub fn compute(function: &Function, compact: bool, budget: &Budget) -> Result<Dsop> {
    let cover = function.cover(budget)?;
    let dsop = Dsop::new(&cover, fast::disjoint_rows(&cover, budget)?);
    if compact {
        dsop.compact(budget)
    } else {
        Ok(dsop)
    }
}

impl Dsop {
    /// Takes the names from `source`.
    fn new(source: &Pla, mut rows: Vec<Row>) -> Self {
        rows.retain(|row| row.pattern.any());
        Self(Pla {
            input_names: source.input_names.clone(),
            output_names: source.output_names.clone(),
            rows,
            ..*source
        })
    }

    pub fn rows(&self) -> &[Row] {
        &self.0.rows
    }

    pub fn pla(&self) -> &Pla {
        &self.0
    }

    /// The size of every class. What no row covers is the OFF-set.
    pub fn counts(&self) -> Histogram {
        let mut counts = Histogram::new();
        for row in self.rows() {
            *counts.entry(row.pattern.clone()).or_default() += row.cube.size();
        }
        let off_set = (BigUint::from(1u8) << self.0.inputs()) - counts.values().sum::<BigUint>();
        if off_set != BigUint::ZERO {
            counts.insert(Bits::zeros(self.0.outputs()), off_set);
        }
        counts
    }
}
