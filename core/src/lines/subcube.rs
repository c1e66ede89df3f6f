//! Subcubes of the input space in which a network is simple, for a lower bound on μ.
//!
//! Fix the input that makes the most gates constant, such as a reset or a bit of a factor, and then
//! the next. What is left may be easy to count, and each of its classes lies within a class of f.

use super::absorb::absorbed;
use crate::function::{Gate, Network, Signal};
use crate::{Budget, Result};

/// Making one BDD node takes as long as running 64 tries through this many gates.
const GATES_A_NODE: usize = 64;

/// The input and the value that make the most gates constant, if any does.
fn best_input(network: &Network) -> Option<(usize, bool)> {
    let mut gains = vec![0usize; 2 * network.inputs];
    for (batch, gains) in gains.chunks_mut(64).enumerate() {
        // Each bit of a word is a try that fixes one input to one value. A gate has two words: the
        // tries that force it to 0, and those that force it to 1.
        let mut known: Vec<[u64; 2]> = Vec::with_capacity(network.gates.len());
        for &gate in &network.gates {
            let of = |signal: Signal| {
                let [zero, one] = known[signal.gate()];
                if signal.is_negated() {
                    [one, zero]
                } else {
                    [zero, one]
                }
            };
            let [zero, one] = match gate {
                Gate::Input(input) if input / 32 == batch => {
                    [1, 2].map(|bit| bit << (input % 32 * 2))
                }
                Gate::Zero | Gate::Input(_) => [0; 2],
                Gate::And(a, b) => [of(a)[0] | of(b)[0], of(a)[1] & of(b)[1]],
                Gate::Xor(a, b) => {
                    [0, 1].map(|value| of(a)[0] & of(b)[value] | of(a)[1] & of(b)[1 - value])
                }
            };
            known.push([zero, one]);
        }
        for &[zero, one] in &known[1 + network.inputs..] {
            let mut constant = zero | one;
            while constant != 0 {
                gains[constant.trailing_zeros() as usize] += 1;
                constant &= constant - 1;
            }
        }
    }
    let best = (0..gains.len())
        .filter(|&at| gains[at] > 0)
        .max_by_key(|&at| gains[at]);
    best.map(|at| (at / 2, at % 2 == 1))
}

/// Ever smaller subcubes, each with how many inputs it fixes, for about the time of `effort` nodes.
/// Each has at most three quarters of the gates of the one before.
pub(super) fn subcubes(
    network: &Network,
    effort: usize,
    budget: &Budget,
) -> Result<Vec<(Network, usize)>> {
    let gates = |network: &Network| network.gates.len() - network.inputs - 1;
    let mut meter = budget.meter("Fixing inputs", None).in_units_of(64);
    let (mut subcube, mut subcubes) = (network.clone(), Vec::new());
    let (mut fixed, mut last) = (0, gates(network));
    loop {
        meter.round(subcube.gates.len() * (1 + network.inputs / 32 / GATES_A_NODE))?;
        let Some((input, value)) = (meter.spent() < effort)
            .then(|| best_input(&subcube))
            .flatten()
        else {
            return Ok(subcubes);
        };
        let (leaf, constant) = (Signal::input(input).gate(), Signal::ZERO.negate_if(value));
        subcube = absorbed(&subcube.rebuilt(|_, gate, _| (gate == leaf).then_some(constant)));
        fixed += 1;
        if 4 * gates(&subcube) <= 3 * last {
            last = gates(&subcube);
            subcubes.push((subcube.clone(), fixed));
        }
    }
}
