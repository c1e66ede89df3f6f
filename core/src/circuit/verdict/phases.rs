//! Makes phases visible to a checker that knows only bits.
//!
//! Extra lines hold the phase of the state as a binary fraction of a full turn, and each change of phase
//! becomes a controlled addition to them. Their highest bit is then the sign.

use crate::circuit::{Action, Circuit, Operation, Wire};
use crate::{Bits, Error, Result, limits};
use std::ops::Range;

const HALF_TURN: u32 = 1 << 31;
/// Phases that agree in this many bits are equal. Angles such as 0.1 are rounded, so their sums are not exact.
const COMPARED_BITS: usize = 20;

/// A circuit with the extra lines after its own.
pub struct Counted {
    pub circuit: Circuit,
    /// The extra lines that are compared, the sign first. They leave as 0 on the input of all zeros.
    pub phase_lines: Range<usize>,
    /// Whether the gates themselves give that input a minus sign.
    pub negates_zeros: bool,
}

/// Gates that add `angle` to the `counter`, whose first line is its highest bit, where the controls are met.
fn addition(controls: &[(usize, bool)], angle: u32, counter: &Range<usize>) -> Vec<Operation> {
    if angle > HALF_TURN {
        let mut gates = addition(controls, angle.wrapping_neg(), counter);
        gates.reverse();
        return gates;
    }
    let places = counter
        .clone()
        .filter(|line| angle << (line - counter.start) >= HALF_TURN);
    let increment = |lowest: usize| {
        (counter.start..=lowest).map(move |line| {
            let carries = (line + 1..=lowest).map(|lower| (lower, true));
            Operation::flip(controls.iter().copied().chain(carries), line)
        })
    };
    places.flat_map(increment).collect()
}

pub fn counted(circuit: &Circuit) -> Result<Counted> {
    let finest = circuit
        .phases
        .iter()
        .fold(HALF_TURN, |all, phase| all | phase.angle);
    let bits = 32 - finest.trailing_zeros() as usize;
    let counter = circuit.lines()..circuit.lines() + bits;
    let (mut operations, mut operands) = (Vec::new(), 0);
    let mut phases = circuit.phases.iter().peekable();
    for position in 0..=circuit.operations.len() {
        while let Some(phase) = phases.next_if(|phase| phase.position <= position) {
            let gates = addition(&phase.controls, phase.angle, &counter);
            operands += gates
                .iter()
                .map(|gate| gate.controls.len() + 1)
                .sum::<usize>();
            if operands > limits::CIRCUIT_OPERANDS {
                return Err(Error::Limit(
                    "the circuit has too many changes of phase to check them".into(),
                ));
            }
            operations.extend(gates);
        }
        operations.extend(
            circuit
                .operations
                .get(position)
                .map(|gate| match gate.action {
                    Action::Sign => Operation::flip(gate.controls.clone(), counter.start),
                    _ => gate.clone(),
                }),
        );
    }
    let mut counted = Circuit::of_operations(circuit.wires.clone(), Vec::new())?;
    counted
        .wires
        .extend(counter.clone().map(|_| Wire::new("phase", Some(false))));
    counted.operations = operations;

    let ends = counted.run(counted.entering(&Bits::zeros(0)));
    let place = |line: usize| HALF_TURN >> (line - counter.start);
    let of_zeros: u32 = counter
        .clone()
        .filter(|&line| ends.get(line))
        .map(place)
        .sum();
    // Starting in the middle of the bits that are not compared keeps rounding errors out of the others.
    let middle = if bits > COMPARED_BITS {
        HALF_TURN >> COMPARED_BITS
    } else {
        0
    };
    for line in counter.clone() {
        counted.wires[line].starts_as_one = middle.wrapping_sub(of_zeros) & place(line) != 0;
    }
    Ok(Counted {
        circuit: counted,
        phase_lines: counter.start..counter.start + bits.min(COMPARED_BITS),
        negates_zeros: of_zeros == HALF_TURN,
    })
}
