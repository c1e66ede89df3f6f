//! Disjoint sums of products: covers in which no two cubes share an input, so that sizes add up.
//!
//! ```
//! use revembed::dsop::{self, AlgorithmD, Step};
//! use revembed::Budget;
//!
//! let (function, budget) = (revembed::read("1- 10\n-1 01", None)?.function, Budget::default());
//!
//! // Algorithm D, pick by pick: the second row meets the first in the input 11.
//! let steps: Vec<Step> = AlgorithmD::new(&*function.cover(&budget)?).collect();
//! let Step::Split { intersection, .. } = &steps[1] else { panic!("the rows overlap") };
//! assert_eq!((&intersection.cube, &intersection.pattern), (&"11".parse()?, &"11".parse()?));
//!
//! // The same in one call.
//! assert_eq!(dsop::compute(&function, false, &budget)?.rows().len(), 3);
//! # Ok::<(), revembed::Error>(())
//! ```

mod algorithm_d;
mod compact;
mod fast;
mod index;
mod trace;

pub use algorithm_d::{AlgorithmD, Step};
#[doc(hidden)]
pub use index::overlapping_rows;
pub use trace::Trace;

use crate::function::pla::{Pla, Row};
use crate::{BigUint, Bits, Budget, Function, Histogram, Result};

/// Rows with pairwise disjoint cubes, none with the all-zero pattern. Only Algorithm D makes one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dsop(Pla);

/// Algorithm D on the whole function, followed by post compaction if `compact`.
pub fn compute(function: &Function, compact: bool, budget: &Budget) -> Result<Dsop> {
    of_cover(&*function.cover(budget)?, compact, budget)
}

/// The compacted DSOP that embeddings and circuits are made of. It starts from the BDD paths of
/// formulas and not from their terms, as every released g does.
pub(crate) fn for_embedding(function: &Function, budget: &Budget) -> Result<Dsop> {
    of_cover(&*function.rows_or_paths(budget)?, true, budget)
}

fn of_cover(cover: &Pla, compact: bool, budget: &Budget) -> Result<Dsop> {
    let dsop = Dsop::new(cover, fast::disjoint_rows(cover, budget)?);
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

    /// The disjoint rows.
    pub fn rows(&self) -> &[Row] {
        &self.0.rows
    }

    /// The rows with the names of their columns.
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
