//! Fewer gates for the same circuit.
//!
//! Gates on one target XOR their cubes into it. Two equal cubes cancel. Two that differ in one
//! variable merge, since any two of `0`, `1` and `-` XOR to the third.

use super::Toffoli;
use crate::{Budget, Cube, Result};
use rustc_hash::FxHashSet;

const SYMBOLS: [Option<bool>; 3] = [Some(false), Some(true), None];
/// How far back a gate looks for a partner.
const REACH: usize = 16;

/// The XOR of two different symbols.
fn third(a: Option<bool>, b: Option<bool>) -> Option<bool> {
    SYMBOLS
        .into_iter()
        .find(|&symbol| symbol != a && symbol != b)
        .flatten()
}

/// Cubes with the same XOR as `cubes`, of which no two cancel or merge.
pub(super) fn cubes(cubes: impl Iterator<Item = Cube>, budget: &Budget) -> Result<FxHashSet<Cube>> {
    let mut kept = FxHashSet::default();
    let mut pace = budget.pace("Merging gates", None);
    for mut cube in cubes {
        while !kept.remove(&cube) {
            pace.round(cube.width() * (16 + cube.width() / 16))?;
            if !absorb_partner(&mut cube, &mut kept) {
                kept.insert(cube);
                break;
            }
        }
    }
    Ok(kept)
}

/// Takes a cube that merges with `cube` out of `kept` and merges it in, if there is one.
fn absorb_partner(cube: &mut Cube, kept: &mut FxHashSet<Cube>) -> bool {
    for variable in 0..cube.width() {
        let own = cube.get(variable);
        for other in SYMBOLS.into_iter().filter(|&other| other != own) {
            cube.set(variable, other);
            if kept.remove(cube) {
                cube.set(variable, third(own, other));
                return true;
            }
        }
        cube.set(variable, own);
    }
    false
}

fn commute(a: &Toffoli, b: &Toffoli) -> bool {
    a.controls.get(b.target).is_none() && b.controls.get(a.target).is_none()
}

fn differences<'a>(a: &'a Toffoli, b: &'a Toffoli) -> impl Iterator<Item = usize> + 'a {
    (0..a.controls.width()).filter(|&line| a.controls.get(line) != b.controls.get(line))
}

/// Cancels and merges gates that can be moved next to each other.
pub(super) fn neighbours(gates: Vec<Toffoli>) -> Vec<Toffoli> {
    let mut kept: Vec<Toffoli> = Vec::with_capacity(gates.len());
    for gate in gates {
        let mut moving = Some(gate);
        while let Some(mut gate) = moving.take() {
            // The earlier gate moves right, so it must commute with everything after it.
            let is_partner = |&at: &usize| {
                kept[at].target == gate.target
                    && differences(&kept[at], &gate).nth(1).is_none()
                    && kept[at + 1..]
                        .iter()
                        .all(|between| commute(&kept[at], between))
            };
            let Some(at) = (0..kept.len()).rev().take(REACH).find(is_partner) else {
                kept.push(gate);
                break;
            };
            let partner = kept.remove(at);
            let difference = differences(&partner, &gate).next();
            if let Some(line) = difference {
                let merged = third(partner.controls.get(line), gate.controls.get(line));
                gate.controls.set(line, merged);
                moving = Some(gate);
            }
        }
    }
    kept
}
