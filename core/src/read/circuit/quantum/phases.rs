//! Adds up the phases of a circuit that has no Hadamard gate, to tell whether they differ between
//! basis states. The T gates of a decomposed Toffoli gate, for one, cancel.
//!
//! The phases are carried back through the gates as a polynomial. Wherever it becomes constant, the
//! phases that went into it are dropped. Where it grows too large they stay as they are, and running
//! inputs through the circuit has to tell.

use super::polynomial::{Polynomial, alone, phase_step};
use crate::Meter;
use crate::gates::Wire;
use crate::read::circuit::steps::{Angle, Step, distance};

/// Phases that differ by less, in radians, are taken for equal.
const TOLERANCE: f64 = 1e-7;
/// The largest polynomial that is carried on.
const MOST_SIZE: usize = 1 << 14;
/// How many controls and targets may be run, each on 64 inputs, in the search for two phases that differ.
const SEARCH_WORK: usize = 100_000_000;

/// Replaces the phases by as few as are found. Tells whether all of them are then at the start, as
/// the terms of one polynomial.
pub fn gather(steps: &mut Vec<Step>, meter: &mut Meter) -> bool {
    let mut polynomial = Polynomial::new(MOST_SIZE, meter);
    // The numbers of the steps in the polynomial, and of the steps that it has replaced.
    let (mut carried, mut dropped) = (Vec::new(), Vec::new());
    let (mut global, mut is_complete) = (0 as Angle, true);
    for (number, step) in steps.iter().enumerate().rev() {
        if polynomial.meter.is_exceeded() {
            break;
        }
        let outcome = match step {
            Step::Phase(controls, angle) => {
                carried.push(number);
                let met = polynomial.product(controls, &|_, line| vec![alone(line)]);
                met.and_then(|met| polynomial.add_where(&[], &met, *angle))
            }
            Step::Permute(operation) if !carried.is_empty() => {
                let undo = operation.inverse();
                let mut flips = undo.flips();
                flips.try_for_each(|(controls, target)| {
                    polynomial.pass_flip(&Vec::from_iter(controls), target)
                })
            }
            _ => continue,
        };
        polynomial.changed.clear();
        if outcome.is_none() {
            polynomial.take_all();
            carried.clear();
            is_complete = false;
        } else if polynomial.is_constant() {
            global = global.wrapping_add(polynomial.remove(&[]));
            dropped.append(&mut carried);
        }
    }
    let mut terms = polynomial.take_all();
    if !polynomial.meter.is_exceeded() && (is_complete || terms.len() <= carried.len()) {
        dropped.append(&mut carried);
    } else {
        terms.clear();
        is_complete = false;
    }
    let mut number = steps.len();
    steps.reverse();
    let mut dropped = dropped.into_iter().peekable();
    steps.retain(|_| {
        number -= 1;
        dropped.next_if_eq(&number).is_none()
    });
    steps.extend(terms.into_iter().map(phase_step));
    steps.extend((global != 0).then(|| Step::Phase(Vec::new(), global)));
    steps.reverse();
    is_complete
}

/// Whether two inputs get different phases, with the constants fixed. `None` if that was not found out.
/// `is_gathered` is what [`gather`] told.
pub fn differ(steps: &[Step], wires: &[Wire], is_gathered: bool) -> Option<bool> {
    if is_gathered {
        let meter = &mut Meter::new(usize::MAX);
        let mut polynomial = Polynomial::new(usize::MAX, meter);
        for step in steps {
            if let Step::Phase(controls, angle) = step
                && controls
                    .iter()
                    .all(|&(line, _)| wires[line].start() != Some(false))
            {
                let inputs = controls.iter().filter(|&&(line, _)| !wires[line].constant);
                polynomial.add(inputs.map(|&(line, _)| line as u32).collect(), *angle)?;
            }
        }
        polynomial.remove(&[]);
        let terms = polynomial.take_all();
        return Some(
            terms
                .iter()
                .any(|&(_, angle)| distance(angle, 0) > TOLERANCE),
        );
    }
    let inputs = wires.iter().filter(|wire| !wire.constant).count();
    let work = |step: &Step| {
        step.size()
            + if matches!(step, Step::Phase(..)) {
                32
            } else {
                0
            }
    };
    let rounds = (SEARCH_WORK / (wires.len() + steps.iter().map(work).sum::<usize>())).max(1);
    let rounds_for_all = 1 << inputs.saturating_sub(6).min(30);
    let is_exhaustive = rounds_for_all <= rounds;
    let (mut random, mut first) = (fastrand::Rng::with_seed(0), None);
    for round in 0..rounds.min(rounds_for_all) as u64 {
        let mut input = 0;
        let start = |wire: &Wire| match wire.start() {
            Some(value) => u64::from(value).wrapping_neg(),
            None if is_exhaustive => {
                input += 1;
                (0..64).fold(0, |word, case| {
                    word | ((round << 6 | case) >> (input - 1) & 1) << case
                })
            }
            None => random.u64(..),
        };
        let angles = run(steps, wires.iter().map(start).collect());
        let first = *first.get_or_insert(angles[0]);
        if angles
            .iter()
            .any(|&angle| distance(angle, first) > TOLERANCE)
        {
            return Some(true);
        }
    }
    is_exhaustive.then_some(false)
}

/// The phases of 64 basis states, given a word for each line.
fn run(steps: &[Step], mut values: Vec<u64>) -> [Angle; 64] {
    let met = |values: &[u64], controls: &mut dyn Iterator<Item = (usize, bool)>| {
        controls.fold(u64::MAX, |all, (line, value)| {
            all & (values[line] ^ u64::from(!value).wrapping_neg())
        })
    };
    let mut angles = [0 as Angle; 64];
    for step in steps {
        if let Step::Permute(operation) = step {
            for (mut controls, target) in operation.flips() {
                values[target] ^= met(&values, &mut controls);
            }
        } else if let Step::Phase(controls, angle) = step {
            let cases = met(&values, &mut controls.iter().copied());
            for (case, sum) in angles.iter_mut().enumerate() {
                *sum = sum.wrapping_add(angle * (cases >> case & 1));
            }
        }
    }
    angles
}
