//! Algorithm D without stepping. A small cover is run exactly as the paper does; a larger one
//! takes its biggest cubes first, any overlapping row, and no split that changes no output.

use super::algorithm_d::AlgorithmD;
use crate::budget::Cap;
use crate::function::pla::{Pla, Row};
use crate::{Budget, Result};

/// The paper's own choices are kept while they make no more cubes than this.
const FAITHFUL_CUBES: usize = 512;

pub(super) fn disjoint_rows(cover: &Pla, budget: &Budget) -> Result<Vec<Row>> {
    // Rows count as one cube each here, however wide they are.
    let faithful = |budget: &Budget| finish(AlgorithmD::new(cover), 1, budget);
    if let Some(rows) = budget.attempt(Cap::cubes(FAITHFUL_CUBES), faithful)? {
        return Ok(rows);
    }
    let mut rows: Vec<Row> = cover
        .rows
        .iter()
        .filter(|row| row.pattern.any())
        .cloned()
        .collect();
    rows.sort_by_cached_key(|row| row.cube.care().count_ones());
    finish(
        AlgorithmD::on(rows, false),
        cover.inputs() + cover.outputs(),
        budget,
    )
}

fn finish(mut run: AlgorithmD, width: usize, budget: &Budget) -> Result<Vec<Row>> {
    let mut meter = budget.meter("Making the cubes disjoint", None);
    loop {
        budget.check_cubes(run.cubes(), width)?;
        meter.round(run.pick_work())?;
        if run.next().is_none() {
            return Ok(run.done);
        }
    }
}
