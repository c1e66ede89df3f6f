//! Fewer cubes with the same XOR, quickly enough for millions of them.
//!
//! Two equal cubes cancel. Two that differ in one variable merge, since any two of
//! `0`, `1` and `-` XOR to the third.

use crate::cube::{SYMBOLS, third_symbol};
use crate::{Budget, Cube, Result};
use rustc_hash::FxHashSet;

/// Cubes with the same XOR as `cubes`, of which no two cancel or merge.
pub(super) fn cubes(cubes: impl Iterator<Item = Cube>, budget: &Budget) -> Result<FxHashSet<Cube>> {
    let mut kept = FxHashSet::default();
    let mut meter = budget.meter("Merging gates", None);
    for mut cube in cubes {
        while !kept.remove(&cube) {
            meter.round(cube.width() * (16 + cube.width() / 16))?;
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
                cube.set(variable, third_symbol(own, other));
                return true;
            }
        }
        cube.set(variable, own);
    }
    false
}
