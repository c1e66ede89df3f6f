//! Drops what a circuit on the fewest lines can do without, as κ is 0 and the garbage is free.

use crate::Bits;
use crate::circuit::Toffoli;

pub(super) fn trimmed(
    mut gates: Vec<Toffoli>,
    lines: usize,
    constants: usize,
    homes: &[usize],
) -> Vec<Toffoli> {
    // A constant line is 0 until a gate flips it.
    let mut zero = Bits::from_fn(lines, |line| line < constants);
    gates.retain_mut(|gate| {
        if gate.controls.value().intersects(&zero) {
            return false;
        }
        let always: Vec<usize> = gate
            .controls
            .care()
            .ones()
            .filter(|&line| zero.get(line))
            .collect();
        always
            .into_iter()
            .for_each(|line| gate.controls.set(line, None));
        zero.set(gate.target, false);
        true
    });
    // A gate matters only if an output, or a later gate that matters, reads its target.
    let mut needed = Bits::zeros(lines);
    homes.iter().for_each(|&line| needed.set(line, true));
    gates.reverse();
    gates.retain(|gate| {
        let matters = needed.get(gate.target);
        if matters {
            needed |= gate.controls.care();
        }
        matters
    });
    gates.reverse();
    gates
}
