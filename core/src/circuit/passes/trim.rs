//! Drops what a circuit on the fewest lines can do without, as κ is 0 and the garbage is free.

use crate::Bits;
use crate::circuit::candidate::Candidate;

pub fn trim(candidate: &mut Candidate, inputs: usize) {
    let (lines, gates) = (candidate.lines, &mut candidate.gates);
    // A constant line is 0 until a gate flips it.
    let mut zero = Bits::from_fn(lines, |line| line < lines - inputs);
    gates.retain_mut(|gate| {
        if gate
            .controls
            .iter()
            .any(|&(line, value)| value && zero.get(line))
        {
            return false;
        }
        gate.controls.retain(|&(line, _)| !zero.get(line));
        zero.set(gate.target(), false);
        true
    });
    // A gate matters only if an output, or a later gate that matters, reads its target.
    let mut needed = Bits::zeros(lines);
    for &line in &candidate.output_lines {
        needed.set(line, true);
    }
    gates.reverse();
    gates.retain(|gate| {
        let matters = needed.get(gate.target());
        if matters {
            gate.lines().for_each(|line| needed.set(line, true));
        }
        matters
    });
    gates.reverse();
}
