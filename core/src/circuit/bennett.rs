//! The Bennett circuit: (κ, x) becomes (κ ⊕ f(x), x).
//!
//! At most one of the disjoint cubes holds an input, so their OR is their XOR, and each is a Toffoli
//! gate on every output that it switches. Cubes with several outputs can be computed once, on the
//! first of them: CNOTs from that line before and after pass just the change on to the others.
//!
//! Any other cubes that XOR to f serve as well, so those of [`kronecker`] compete with the DSOP.

use super::{Toffoli, cost, kronecker, merge};
use crate::budget::Cap;
use crate::function::pla::{Combine, Row};
use crate::{Bits, Budget, Cube, Function, Pattern, Result, dsop, limits};
use std::collections::BTreeMap;

/// Cubes to be XORed, by the outputs that they switch.
type Groups = BTreeMap<Pattern, Vec<Cube>>;

/// The cubes that Algorithm D may use when there is a circuit already, which it is only to beat.
const RIVAL_CUBES: usize = 100_000;

pub(super) fn synthesize(function: &Function, budget: &Budget) -> Result<Vec<Toffoli>> {
    let expanded = budget.attempt(Cap::DEFAULT_BUDGET, |budget| {
        from_rows(function, &kronecker::rows(function, budget)?, budget)
    })?;
    // These rows are XORed as they stand.
    let own = function.pla().filter(|pla| pla.combine == Combine::Xor);
    let disjoint = |budget: &Budget| dsop::for_embedding(function, budget);
    let Some(expanded) = expanded else {
        return match own {
            Some(pla) => from_rows(function, &pla.rows, budget),
            None => from_rows(function, disjoint(budget)?.rows(), budget),
        };
    };
    let rival = budget.attempt(Cap::DEFAULT_BUDGET, |budget| match own {
        Some(pla) => from_rows(function, &pla.rows, budget).map(Some),
        None => {
            let dsop = budget.attempt(Cap::cubes(RIVAL_CUBES), disjoint)?;
            dsop.map(|dsop| from_rows(function, dsop.rows(), budget))
                .transpose()
        }
    })?;
    let candidates = rival.flatten().into_iter().chain([expanded]).collect();
    Ok(cost::cheapest(
        candidates,
        function.inputs() + function.outputs(),
    ))
}

fn from_rows(function: &Function, rows: &[Row], budget: &Budget) -> Result<Vec<Toffoli>> {
    let (inputs, outputs) = (function.inputs(), function.outputs());
    let mut candidates = vec![gates(
        &merge_by_pattern(rows, budget)?,
        inputs,
        outputs,
        budget,
    )?];
    let ones: usize = rows.iter().map(|row| row.pattern.count_ones()).sum();
    if outputs > 1 && ones <= limits::CUBES {
        candidates.push(gates(
            &merge_by_output(rows, outputs, budget)?,
            inputs,
            outputs,
            budget,
        )?);
    }
    Ok(cost::cheapest(candidates, inputs + outputs))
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
    let mut pace = budget.pace("Merging gates", Some(outputs));
    for output in 0..outputs {
        pace.round(rows.len())?;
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

fn gates(groups: &Groups, inputs: usize, outputs: usize, budget: &Budget) -> Result<Vec<Toffoli>> {
    let lines = inputs + outputs;
    let toffoli = |cube: &Cube, target| {
        let mut controls = Cube::full(lines);
        cube.literals()
            .for_each(|(input, value)| controls.set(outputs + input, Some(value)));
        Toffoli { controls, target }
    };
    let mut gates = Vec::new();
    // The CNOTs, as control and target, that have been applied once and await their twins.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut reopen = |wanted: Vec<(usize, usize)>, gates: &mut Vec<Toffoli>| {
        let closed = open
            .iter()
            .filter(|cnot| wanted.binary_search(cnot).is_err());
        let opened = wanted
            .iter()
            .filter(|cnot| open.binary_search(cnot).is_err());
        for &(control, target) in closed.chain(opened) {
            let mut controls = Cube::full(lines);
            controls.set(control, Some(true));
            gates.push(Toffoli { controls, target });
        }
        open = wanted;
    };
    let mut pace = budget.pace("Placing the gates", Some(groups.len()));
    for (pattern, cubes) in groups.iter().rev() {
        pace.round(cubes.len().saturating_mul(lines))?;
        let mut targets: Vec<usize> = pattern.ones().collect();
        let once = cost::total(cubes.iter().map(|cube| cube.care().count_ones()), lines);
        // A further output costs either the cubes again or two CNOTs.
        let copies = targets.split_off(if once > 2u8.into() { 1 } else { targets.len() });
        reopen(
            copies.iter().map(|&copy| (targets[0], copy)).collect(),
            &mut gates,
        );
        for target in targets {
            gates.extend(cubes.iter().map(|cube| toffoli(cube, target)));
        }
        budget.check_cubes(gates.len(), lines)?;
    }
    reopen(Vec::new(), &mut gates);
    Ok(gates)
}
