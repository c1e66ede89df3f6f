//! Fewer gates for the same permutation.
//!
//! Each gate moves towards the input for as long as it can trade places with its neighbour. If it
//! meets a gate on the same target whose controls differ in at most one line, the two cancel or merge.
//!
//! M. Soeken and M. K. Thomsen, "White Dots do Matter: Rewriting Reversible Logic Circuits",
//! Reversible Computation, 2013.

use super::Toffoli;
use super::esop::third;
use crate::{Budget, Cube, Result};

/// How far a gate looks for a partner.
const REACH: usize = 48;

fn words(cube: &Cube) -> impl Iterator<Item = (&u64, &u64)> {
    cube.care().words().iter().zip(cube.value().words())
}

/// For each word, the lines on which two gates' controls differ.
fn differences<'a>(a: &'a Toffoli, b: &'a Toffoli) -> impl Iterator<Item = u64> {
    words(&a.controls)
        .zip(words(&b.controls))
        .map(|(a, b)| a.0 ^ b.0 | a.1 ^ b.1)
}

/// Whether `b` has every control of `a`.
fn has_controls_of(b: &Toffoli, a: &Toffoli) -> bool {
    differences(a, b)
        .zip(a.controls.care().words())
        .all(|(differ, care)| differ & care == 0)
}

/// Whether some control of one is the opposite of the other's, so that they never both fire.
fn exclude(a: &Toffoli, b: &Toffoli) -> bool {
    !a.controls.overlaps(&b.controls)
}

fn negate_control(gate: &mut Toffoli, line: usize) {
    gate.controls
        .set(line, gate.controls.get(line).map(|value| !value));
}

/// Moves `gate` back through `earlier` to a partner, and gives its place and what the gate has become.
/// `negated` gets the gates on the way whose control on the target must then be negated.
fn partner(
    earlier: &[Toffoli],
    gate: &Toffoli,
    negated: &mut Vec<usize>,
) -> Option<(usize, Toffoli)> {
    let mut gate = gate.clone();
    negated.clear();
    for (at, other) in earlier.iter().enumerate().rev().take(REACH) {
        if other.target == gate.target
            && differences(other, &gate).map(u64::count_ones).sum::<u32>() <= 1
        {
            return Some((at, gate));
        }
        let reads = |a: &Toffoli, b: &Toffoli| a.controls.care().get(b.target);
        match (reads(&gate, other), reads(other, &gate)) {
            (false, false) => {}
            _ if exclude(&gate, other) => {}
            (true, false) if has_controls_of(&gate, other) => {
                negate_control(&mut gate, other.target)
            }
            (false, true) if has_controls_of(other, &gate) => negated.push(at),
            _ => return None,
        }
    }
    None
}

fn sweep(gates: Vec<Toffoli>, budget: &Budget) -> Result<Vec<Toffoli>> {
    let mut kept: Vec<Toffoli> = Vec::with_capacity(gates.len());
    let mut negated = Vec::new();
    let mut pace = budget.pace("Simplifying the circuit", Some(gates.len()));
    for gate in gates {
        pace.round(REACH * gate.controls.care().words().len())?;
        let Some((at, moved)) = partner(&kept, &gate, &mut negated) else {
            kept.push(gate);
            continue;
        };
        for &passed in &negated {
            negate_control(&mut kept[passed], gate.target);
        }
        let differing = differences(&kept[at], &moved)
            .enumerate()
            .find(|word| word.1 != 0);
        if let Some((word, bit)) = differing {
            let (line, controls) = (
                64 * word + bit.trailing_zeros() as usize,
                &mut kept[at].controls,
            );
            controls.set(line, third(controls.get(line), moved.controls.get(line)));
        } else {
            kept.remove(at);
        }
    }
    Ok(kept)
}

/// Sweeps both ways until that gains nothing; gates in reverse are the inverse circuit.
pub(super) fn simplified(mut gates: Vec<Toffoli>, budget: &Budget) -> Result<Vec<Toffoli>> {
    loop {
        let before = gates.len();
        for _ in 0..2 {
            gates = sweep(gates, budget)?;
            gates.reverse();
        }
        // A large circuit is not worth a sweep for a few gates.
        if before - gates.len() <= before / 256 {
            return Ok(gates);
        }
    }
}
