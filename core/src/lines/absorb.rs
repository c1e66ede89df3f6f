//! A simpler network with the same class sizes, by a change of inputs.
//!
//! If an input x is read by one gate alone, and that is t = x ⊕ h, then t takes each value for
//! exactly one x, whatever the other inputs are. So t can be an input in x's place, and every
//! pattern keeps its number of inputs. The gates of h may then fall away and free further inputs.
//! This unwinds sums modulo 2ᵏ, xorshifts and Feistel rounds, however large their BDDs are.

use crate::function::{Gate, Network, Signal, rewrite};
use crate::{Budget, Result};

/// `network` absorbed again after rewriting, if its gates then read fewer inputs. Rewriting finds the
/// XORs of three signals that are spelt as a whole, such as by four minterms.
pub(super) fn absorbed_further(network: Network, budget: &Budget) -> Result<Network> {
    let further = absorbed(&rewrite::with_fewer_ands(&network, budget)?);
    Ok(std::cmp::min_by_key(network, further, |network| {
        let operands = network
            .gates
            .iter()
            .flat_map(|gate| gate.operands().map(Signal::gate));
        rustc_hash::FxHashSet::from_iter(operands.filter(|&gate| gate <= network.inputs)).len()
    }))
}

/// `network` after every such change of inputs.
pub(super) fn absorbed(network: &Network) -> Network {
    let (mut gates, mut readers) = (network.gates.clone(), network.readers());
    // For each gate, the XOR of the indices of its readers. Once one reader is left, this is its index.
    let mut read_by = vec![0; gates.len()];
    for gate in (0..gates.len()).filter(|&gate| readers[gate] > 0) {
        gates[gate]
            .operands()
            .for_each(|operand| read_by[operand.gate()] ^= gate);
    }
    let mut candidates: Vec<usize> = (1..=network.inputs).collect();
    while let Some(x) = candidates.pop() {
        let t = read_by[x];
        if readers[x] != 1 || !matches!((gates[x], gates[t]), (Gate::Input(_), Gate::Xor(..))) {
            continue;
        }
        let mut gone = vec![t];
        while let Some(gate) = gone.pop() {
            for operand in gates[gate].operands().map(Signal::gate) {
                readers[operand] -= 1;
                read_by[operand] ^= gate;
                match readers[operand] {
                    0 => gone.push(operand),
                    1 => candidates.push(operand),
                    _ => {}
                }
            }
        }
        gates[t] = gates[x];
        candidates.push(t);
    }
    network.rebuilt(|_, gate, _| match gates[gate] {
        _ if readers[gate] == 0 => Some(Signal::ZERO),
        Gate::Input(input) => Some(Signal::input(input)),
        _ => None,
    })
}
