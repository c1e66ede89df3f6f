//! One network for a function and a circuit, whose outputs say where they differ.

use crate::circuit::simulation::{STAGE, Wanted};
use crate::circuit::verification::claims::{Claim, Subject};
use crate::function::{Network, Signal};
use crate::{Budget, Error, Function, Result};

/// A miter takes about 150 bytes for each gate while it is swept, so a larger one is left to the other methods.
const MOST_GATES: usize = 1 << 21;
/// About how many steps it takes to add a gate to a network.
const STEPS_A_GATE: usize = 32;

pub struct Miter {
    /// It has an output for each claim, which is 1 where the claim fails.
    pub network: Network,
    /// How many of its gates are the function's. They come before the circuit's.
    pub own_gates: usize,
    /// For each claim, whether its failure makes the circuit wrong.
    pub are_required: Vec<bool>,
}

pub fn of(subject: &Subject<'_>, claims: &[Claim], budget: &Budget) -> Result<Miter> {
    let (Wanted { function, open }, circuit) = (subject.wanted, subject.circuit);
    let mut miter = Network::new(subject.variables.len());
    let mut add = |function: &Function| -> Result<Vec<Signal>> {
        Ok(function
            .own_network(budget)?
            .copy_into(&mut miter, |_, _, _| None))
    };
    let outputs = add(function)?;
    let mut cares = vec![Signal::ONE; outputs.len()];
    if let Some(open) = open {
        let (marks, zeros) = (add(&open.marked)?, add(&open.zeros)?);
        for (at, care) in cares.iter_mut().enumerate() {
            let unlisted = if open.includes_unlisted {
                !outputs[at]
            } else {
                Signal::ZERO
            };
            let either = miter.or(marks[at], unlisted);
            *care = !miter.and(either, !zeros[at]);
        }
    }

    let own_gates = miter.gates.len();
    let constants = circuit
        .wires
        .iter()
        .map(|wire| Signal::ZERO.negate_if(wire.starts_as_one));
    let mut starts = Vec::from_iter(constants);
    for (variable, &line) in subject.variables.iter().enumerate() {
        starts[line] = Signal::input(variable);
    }
    let (mut lines, mut meter) = (starts.clone(), budget.meter(STAGE, None));
    for (controls, target) in circuit.flips() {
        let mut product = Signal::ONE;
        for (line, is_positive) in controls {
            product = miter.and(product, lines[line].negate_if(!is_positive));
            meter.add(STEPS_A_GATE);
        }
        lines[target] = miter.xor(lines[target], product);
        meter.round(STEPS_A_GATE)?;
        if miter.gates.len() > MOST_GATES {
            return Err(Error::Limit("the miter is too large".into()));
        }
    }

    let failing = |claim: &Claim| {
        let start = if claim.includes_start {
            starts[claim.line]
        } else {
            Signal::ZERO
        };
        let change = miter.xor(lines[claim.line], start);
        claim.output.map_or(change, |output| {
            let difference = miter.xor(change, outputs[output]);
            miter.and(difference, cares[output])
        })
    };
    let failing = claims.iter().map(failing).collect();
    Ok(Miter {
        network: miter.with_outputs(failing),
        own_gates,
        are_required: claims.iter().map(|claim| claim.is_required).collect(),
    })
}
