//! Gates that XOR a function onto some lines, from cubes whose XOR it is (an ESOP).
//!
//! Each cube is a Toffoli gate on every output that it switches. Cubes with several outputs can be
//! computed once, on the first of them: CNOTs from that line before and after pass just the change on
//! to the others.
//!
//! K. Fazel, M. A. Thornton and J. E. Rice, "ESOP-based Toffoli Gate Cascade Generation", PACRIM 2007.

mod exorcism;
mod flats;
pub mod kronecker;
mod merge;

use crate::circuit::Operation;
use crate::circuit::cost::{self, Prices};
use crate::circuit::passes::simplify;
use crate::function::pla::Row;
use crate::{Bits, Budget, Cube, Pattern, Result, limits};
use std::collections::BTreeMap;

/// Cubes to be XORed, by the outputs that they switch.
type Groups = BTreeMap<Pattern, Vec<Cube>>;

/// How many of the cheapest covers are minimised, since the start decides much of the result.
const STARTS: usize = 2;

/// The cheapest gates from any of `covers`, which all have the same XOR. Their variables are the last
/// of `lines` lines, and output j goes onto the line `targets[j]`, which no cube may read.
pub fn gates(
    covers: &[Vec<Row>],
    targets: &[usize],
    lines: usize,
    effort: usize,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    let prices = Prices::new(lines);
    let mut starts = Vec::new();
    for rows in covers {
        starts.push(merge_by_pattern(rows, budget)?);
        let ones: usize = rows.iter().map(|row| row.pattern.count_ones()).sum();
        if targets.len() > 1 && ones <= limits::CUBES {
            starts.push(merge_by_output(rows, targets.len(), budget)?);
        }
    }
    let price = |cube: &Cube| prices.of(cube.care().count_ones());
    starts.sort_by_cached_key(|groups| groups.values().flatten().map(price).sum::<i64>());
    starts.dedup();
    starts.truncate(STARTS);
    let effort = effort / starts.len().max(1);
    let mut candidates = Vec::new();
    for groups in starts {
        candidates.push(place(&groups, targets, &prices, budget)?);
        // Minimising begins by comparing all pairs of cubes.
        let cubes = groups.values().map(Vec::len).sum::<usize>();
        if (2..=effort.isqrt()).contains(&cubes) {
            let rows = groups.iter().flat_map(|(pattern, cubes)| {
                cubes
                    .iter()
                    .map(|cube| Row::new(cube.clone(), pattern.clone()))
            });
            let rows = exorcism::minimize(&rows.collect::<Vec<_>>(), &prices, effort, budget)?;
            let groups = merge_by_pattern(&rows, budget)?;
            candidates.push(place(&groups, targets, &prices, budget)?);
        }
    }
    Ok(cost::cheapest(candidates, lines))
}

/// Merges only cubes of the same pattern, which keeps them shared.
fn merge_by_pattern(rows: &[Row], budget: &Budget) -> Result<Groups> {
    let mut groups = Groups::new();
    for row in rows.iter().filter(|row| row.pattern.any()) {
        groups
            .entry(row.pattern.clone())
            .or_default()
            .push(row.cube.clone());
    }
    for cubes in groups.values_mut() {
        *cubes = merge::cubes(cubes.drain(..), budget)?.into_iter().collect();
        cubes.sort();
    }
    Ok(groups)
}

/// Merges each output's cubes, which goes further, and shares those that still come out equal.
fn merge_by_output(rows: &[Row], outputs: usize, budget: &Budget) -> Result<Groups> {
    let mut patterns = BTreeMap::new();
    let mut meter = budget.meter("Merging gates", Some(outputs));
    for output in 0..outputs {
        meter.round(rows.len())?;
        let own = rows.iter().filter(|row| row.pattern.get(output));
        for cube in merge::cubes(own.map(|row| row.cube.clone()), budget)? {
            patterns
                .entry(cube)
                .or_insert_with(|| Bits::zeros(outputs))
                .set(output, true);
        }
    }
    let mut groups = Groups::new();
    for (cube, pattern) in patterns {
        groups.entry(pattern).or_default().push(cube);
    }
    Ok(groups)
}

fn place(
    groups: &Groups,
    lines_of: &[usize],
    prices: &Prices,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    let lines = prices.lines();
    let mut gates = Vec::new();
    // The CNOTs, as control and target, that have been applied once and await their twins.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut reopen = |wanted: Vec<(usize, usize)>, gates: &mut Vec<Operation>| {
        let closed = open
            .iter()
            .filter(|cnot| wanted.binary_search(cnot).is_err());
        let opened = wanted
            .iter()
            .filter(|cnot| open.binary_search(cnot).is_err());
        let cnot = |&(control, target): &(usize, usize)| {
            Operation::cnot(lines_of[control], lines_of[target])
        };
        gates.extend(closed.chain(opened).map(cnot));
        open = wanted;
    };
    for (pattern, cubes) in groups.iter().rev() {
        let mut outputs: Vec<usize> = pattern.ones().collect();
        let once: i64 = cubes
            .iter()
            .map(|cube| prices.of(cube.care().count_ones()))
            .sum();
        // A further output costs either the cubes again or two CNOTs.
        let copies = outputs.split_off(if once > 2 { 1 } else { outputs.len() });
        reopen(
            copies.iter().map(|&copy| (outputs[0], copy)).collect(),
            &mut gates,
        );
        for output in outputs {
            gates.extend(flats::gates(cubes, lines_of[output], prices, budget)?);
        }
        budget.check_cubes(gates.len(), lines)?;
    }
    reopen(Vec::new(), &mut gates);
    simplify::simplified(gates, lines, budget)
}
