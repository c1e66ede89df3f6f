//! Fewer gates for the same permutation.
//!
//! Each gate moves towards the input for as long as it can trade places with its neighbour. If it
//! meets a gate on the same target whose controls differ in at most one line, the two cancel or merge.
//!
//! M. Soeken and M. K. Thomsen, "White Dots do Matter: Rewriting Reversible Logic Circuits",
//! Reversible Computation, 2013.

use crate::circuit::Operation;
use crate::cube::third_symbol;
use crate::{Budget, Result};

/// How far a gate looks for a partner.
const REACH: usize = 48;

/// The value that `gate` asks of this line, if it is a control.
fn control(gate: &Operation, line: usize) -> Option<bool> {
    let found = gate.controls.iter().find(|control| control.0 == line);
    found.map(|control| control.1)
}

/// The controls stay in the order of their lines.
fn set_control(gate: &mut Operation, line: usize, value: Option<bool>) {
    gate.controls.retain(|control| control.0 != line);
    if let Some(value) = value {
        let at = gate.controls.partition_point(|control| control.0 < line);
        gate.controls.insert(at, (line, value));
    }
}

/// Moves `gate` back through `earlier` to a partner, and gives its place. `moving` has the gate's control on
/// each line, and changes on the way. `negated` gets the gates passed whose control on the target must then be negated.
fn partner(
    earlier: &[Operation],
    gate: &Operation,
    moving: &mut [Option<bool>],
    negated: &mut Vec<usize>,
) -> Option<usize> {
    let (own, target) = (gate.controls.len(), gate.target());
    negated.clear();
    for (at, other) in earlier.iter().enumerate().rev().take(REACH) {
        let (mut equal, mut opposite, mut is_read) = (0, 0, false);
        for &(line, value) in &other.controls {
            equal += usize::from(moving[line] == Some(value));
            opposite += usize::from(moving[line] == Some(!value));
            is_read |= line == target;
        }
        let differing = own + other.controls.len() - 2 * equal - opposite;
        if other.target() == target && differing <= 1 {
            return Some(at);
        }
        match (&mut moving[other.target()], is_read) {
            (None, false) => {}
            // They never both fire.
            _ if opposite > 0 => {}
            (Some(value), false) if equal == other.controls.len() => *value = !*value,
            (None, true) if equal == own => negated.push(at),
            _ => return None,
        }
    }
    None
}

fn sweep(gates: Vec<Operation>, lines: usize, budget: &Budget) -> Result<Vec<Operation>> {
    let mut kept: Vec<Operation> = Vec::with_capacity(gates.len());
    let (mut moving, mut negated) = (vec![None; lines], Vec::new());
    let mut meter = budget.meter("Simplifying the circuit", Some(gates.len()));
    for gate in gates {
        meter.round(REACH * (1 + gate.controls.len() / 4))?;
        for &(line, value) in &gate.controls {
            moving[line] = Some(value);
        }
        let found = partner(&kept, &gate, &mut moving, &mut negated);
        if let Some(at) = found {
            for &passed in &negated {
                let value = control(&kept[passed], gate.target());
                set_control(&mut kept[passed], gate.target(), value.map(|value| !value));
            }
            let symbols = |line| (line, control(&kept[at], line), moving[line]);
            let all = gate.lines().chain(kept[at].lines());
            let differing = all.map(symbols).find(|(_, a, b)| a != b);
            match differing {
                Some((line, a, b)) => set_control(&mut kept[at], line, third_symbol(a, b)),
                None => _ = kept.remove(at),
            }
        }
        gate.lines().for_each(|line| moving[line] = None);
        kept.extend(found.is_none().then_some(gate));
    }
    Ok(kept)
}

/// Sweeps both ways until that gains nothing; gates in reverse are the inverse circuit.
pub fn simplified(
    mut gates: Vec<Operation>,
    lines: usize,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    gates
        .iter_mut()
        .for_each(|gate| gate.controls.sort_unstable());
    loop {
        let before = gates.len();
        for _ in 0..2 {
            gates = sweep(gates, lines, budget)?;
            gates.reverse();
        }
        // A large circuit is not worth a sweep for a few gates.
        if before - gates.len() <= before / 256 {
            return Ok(gates);
        }
    }
}
