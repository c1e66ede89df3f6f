//! Algorithm D without stepping. A small cover is run exactly as the paper does; a larger one
//! takes its biggest cubes first, any overlapping row, and no split that changes no output.

use super::steps::AlgorithmD;
use crate::pla::{Pla, Row};
use crate::{Budget, Error, Result};

/// The paper's own choices are kept while they make no more cubes than this.
const FAITHFUL_CUBES: usize = 512;

pub(super) fn disjoint_rows(cover: &Pla, budget: &Budget) -> Result<Vec<Row>> {
    let mut small = budget.clone();
    small.cubes = budget.cubes.min(FAITHFUL_CUBES);
    match finish(AlgorithmD::new(cover), 1, &small) {
        Err(Error::Limit(_)) => {}
        done => return done,
    }
    let mut rows: Vec<Row> = cover
        .rows
        .iter()
        .filter(|row| row.pattern.any())
        .cloned()
        .collect();
    rows.sort_by_cached_key(|row| row.cube.care().count_ones());
    // A very wide row takes the memory of several ordinary ones.
    finish(
        AlgorithmD::on(rows, false),
        (cover.inputs() + cover.outputs()).div_ceil(160),
        budget,
    )
}

fn finish(mut run: AlgorithmD, weight: usize, budget: &Budget) -> Result<Vec<Row>> {
    for picks in 1u64.. {
        budget.check_cubes(run.cubes() * weight)?;
        if run.next().is_none() {
            break;
        }
        if picks.is_multiple_of(1 << 12) {
            budget.report("Making the cubes disjoint", run.cubes() as u64, None)?;
        }
    }
    Ok(run.done)
}
