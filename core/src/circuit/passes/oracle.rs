//! Oracles: circuits that leave nothing behind but f(x), as quantum algorithms need.
//!
//! C. H. Bennett, "Logical Reversibility of Computation", IBM Journal of Research and Development
//! 17(6), 1973.

use crate::circuit::candidate::Candidate;
use crate::circuit::verification::Requirement;
use crate::circuit::{Action, Circuit, Operation, Oracle, Wire, cost};
use crate::{BigUint, Bits, Budget, Error, Function, Result};

impl Oracle {
    /// How many lines it has fewer than the XOR oracle that it is made from.
    pub(in crate::circuit) fn lines_saved(self) -> usize {
        usize::from(self == Self::Phase)
    }

    /// What a gate with so many controls on an output's line counts as: its controls, and how many such gates.
    pub(in crate::circuit) fn counted(self, controls: usize) -> (usize, usize) {
        match (self, controls) {
            (Self::Phase, 0) => (0, 2),
            (Self::Phase, _) => (controls - 1, 1),
            _ => (controls, 1),
        }
    }

    /// The cost of the oracle that is made from `candidate`.
    pub(in crate::circuit) fn cost(self, candidate: &Candidate) -> BigUint {
        let counts = candidate.gates.iter().map(|gate| match gate.action {
            Action::Flip(0) => self.counted(gate.controls.len()),
            _ => (gate.controls.len(), 1),
        });
        cost::of_counts(counts, candidate.lines - self.lines_saved())
    }
}

/// Computes `candidate`, copies its outputs to new first lines, and undoes it.
pub fn around(candidate: &Candidate) -> Candidate {
    let m = candidate.output_lines.len();
    let mut gates = Vec::from_iter(
        candidate
            .gates
            .iter()
            .map(|gate| gate.moved(|line| line + m)),
    );
    let computing = gates.len();
    gates.extend((0..m).map(|output| Operation::cnot(candidate.output_lines[output] + m, output)));
    gates.extend_from_within(..computing);
    gates[computing + m..].reverse();
    Candidate::on_first_lines(candidate.lines + m, gates, m)
}

/// Whether the first `m` lines only have something XORed onto them that does not depend on them. They may
/// pass changes on to each other by CNOTs, if those cancel out.
fn only_receive(gates: &[Operation], m: usize) -> bool {
    let unit = |line: usize| Bits::from_fn(m, |at| at == line);
    let mut shares = Vec::from_iter((0..m).map(unit));
    for gate in gates
        .iter()
        .filter(|gate| gate.controls.iter().any(|control| control.0 < m))
    {
        match (&gate.controls[..], gate.action) {
            (&[(control, _)], Action::Flip(target)) if target < m => {
                let share = shares[control].clone();
                shares[target] ^= &share;
            }
            _ => return false,
        }
    }
    shares.into_iter().eq((0..m).map(unit))
}

/// The oracle from a `candidate` whose outputs are on its first lines, after a check that it restores the rest.
pub fn checked(
    candidate: Candidate,
    oracle: Oracle,
    function: &Function,
    budget: &Budget,
) -> Result<Circuit> {
    let (n, m, lines) = (function.inputs(), function.outputs(), candidate.lines);
    if !only_receive(&candidate.gates, m) {
        return Err(Error::fault("an oracle reads its own outputs"));
    }
    let mut circuit = candidate.checked(function, Requirement::Restoring, budget)?;
    let gone = oracle.lines_saved();
    let place = |line: usize| {
        line.checked_sub(lines - n)
            .unwrap_or_else(|| line + n - gone)
    };
    // XORing onto a line in the state |−⟩ only changes the sign, so that line can be left out.
    let sign = |controls| Operation {
        controls,
        action: Action::Sign,
    };
    let moved = |gate: &Operation| match gate.action {
        Action::Flip(0) if oracle == Oracle::Phase => match &gate.controls[..] {
            [] => [false, true].map(|value| sign(vec![(0, value)])).into(),
            controls => vec![sign(
                controls
                    .iter()
                    .map(|&(line, value)| (place(line), value))
                    .collect(),
            )],
        },
        _ => vec![gate.moved(place)],
    };
    circuit.operations = circuit.operations.iter().flat_map(moved).collect();
    let restored = |wire: &Wire| Wire {
        output: if wire.garbage {
            &wire.input
        } else {
            &wire.output
        }
        .clone(),
        ..wire.clone()
    };
    let (constants, inputs) = circuit.wires.split_at(lines - n);
    circuit.wires = inputs
        .iter()
        .chain(&constants[gone..])
        .map(restored)
        .collect();
    circuit.input_lines = (0..n).collect();
    (circuit.output_lines, circuit.oracle) = ((n..n + m - gone).collect(), Some(oracle));
    Ok(circuit)
}
