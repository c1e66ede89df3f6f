//! Quantum cost: how many one- and two-qubit gates a Toffoli gate takes.
//!
//! A gate is cheaper when the circuit has lines that it does not touch and can borrow.

use super::{Action, Circuit, Operation};
use crate::BigUint;
use std::collections::BTreeMap;

/// The name of the cost table, for display beside a cost.
pub const COST_TABLE: &str = "RevLib's NCV table, with negative controls priced as positive ones";

/// How Toffoli and T gates are counted, for display beside those counts.
pub const COUNT_MODEL: &str = "A gate with c ≥ 2 controls counts as 2c − 3 Toffoli gates, which \
    takes c − 2 clean qubits beside the lines, and a Toffoli gate as 7 T gates.";

/// How T gates are counted where measurement is allowed, after C. Gidney, "Halving the Cost of Quantum
/// Addition", Quantum 2, 2018.
pub const MEASURED_MODEL: &str = "A gate with c ≥ 2 controls is c − 1 ANDs of 4 T gates each, with \
    clean qubits beside the lines, and a helper is undone by measurement, which spares one AND.";

const T_GATES_A_TOFFOLI: u8 = 7;
const T_GATES_AN_AND: u8 = 4;
/// A Peres gate costs 4, where its Toffoli gate and its CNOT would cost 6.
const PERES_SAVING: usize = 2;

impl Circuit {
    /// The sum of the gates' costs in RevLib's table.
    pub fn quantum_cost(&self) -> BigUint {
        let is_plain_peres = |operation: &&Operation| {
            matches!(
                operation.action,
                Action::Peres(..) | Action::InversePeres(..)
            ) && operation.controls.len() == 1
        };
        let saving = PERES_SAVING * self.operations.iter().filter(is_plain_peres).count();
        let gates = self.control_counts().map(|controls| (controls, 1));
        of_counts(gates, self.lines()) - saving
    }

    /// For each Toffoli gate. A change of sign is one between two Hadamard gates, on one of its controls.
    fn control_counts(&self) -> impl Iterator<Item = usize> {
        let signs = self
            .operations
            .iter()
            .filter(|gate| gate.action == Action::Sign);
        let signs = signs.map(|gate| gate.controls.len().saturating_sub(1));
        let flips = self.flips().map(|(controls, _)| controls.count());
        flips.chain(signs)
    }

    /// How many Toffoli gates of two controls the circuit takes under [`COUNT_MODEL`].
    pub fn toffoli_count(&self) -> BigUint {
        let toffolis = |controls: usize| (2 * controls as u64).saturating_sub(3);
        self.control_counts().map(toffolis).sum::<u64>().into()
    }

    /// How many T gates the circuit takes under [`MEASURED_MODEL`].
    pub fn t_count_with_measurement(&self) -> BigUint {
        let ands = self
            .control_counts()
            .map(|controls| controls.saturating_sub(1) as u64);
        BigUint::from(ands.sum::<u64>() - self.undoing as u64) * T_GATES_AN_AND
    }

    /// How many T gates the circuit takes under [`COUNT_MODEL`].
    pub fn t_count(&self) -> BigUint {
        self.toffoli_count() * T_GATES_A_TOFFOLI
    }
}

fn of_gate(controls: usize, lines: usize) -> BigUint {
    let idle = lines - controls - 1;
    match controls {
        0 | 1 => 1u8.into(),
        4.. if idle >= controls - 2 => (12 * controls - 22).into(),
        5 if idle > 0 => 52u8.into(),
        7 if idle > 0 => 100u8.into(),
        6.. if idle > 0 => (24 * controls - 64).into(),
        _ => (BigUint::from(2u8) << controls) - 3u8,
    }
}

/// The cost by number of controls, in machine words for searches to compare.
pub(super) struct Prices(Vec<i64>);

impl Prices {
    /// Only a gate with no idle line can cost more. Millions of these still add up without overflow.
    const HIGHEST: i64 = 1 << 36;

    pub fn new(lines: usize) -> Self {
        let price = |controls| i64::try_from(of_gate(controls, lines)).unwrap_or(i64::MAX);
        Self(
            (0..lines)
                .map(|controls| price(controls).min(Self::HIGHEST))
                .collect(),
        )
    }

    pub fn lines(&self) -> usize {
        self.0.len()
    }

    pub fn of(&self, controls: usize) -> i64 {
        self.0[controls]
    }

    /// For a gate that later gates follow. A NOT is free there, as it ends up as the negation of their controls.
    pub fn amid_others(&self, controls: usize) -> i64 {
        self.of(controls) * i64::from(controls != 0)
    }
}

pub(super) fn of_gates(gates: &[Operation], lines: usize) -> BigUint {
    of_counts(gates.iter().map(|gate| (gate.controls.len(), 1)), lines)
}

/// `counts` are numbers of controls, each with how many gates have it.
pub(super) fn of_counts(counts: impl Iterator<Item = (usize, usize)>, lines: usize) -> BigUint {
    let mut gates_with = BTreeMap::<usize, usize>::new();
    for (controls, gates) in counts {
        *gates_with.entry(controls).or_default() += gates;
    }
    let cost = |(count, gates)| of_gate(count, lines) * gates;
    gates_with.into_iter().map(cost).sum()
}

/// The steps that one search for a lower cost may take: a few milliseconds for a classroom
/// function, and one or two seconds from 11 inputs or lines on.
pub(super) fn effort(size: usize) -> usize {
    1 << match size {
        ..=3 => 19,
        4..=6 => 21,
        7 | 8 => 22,
        9 | 10 => 27,
        _ => 29,
    }
}

/// The candidate of the lowest cost, and among those of the fewest gates.
pub(super) fn cheapest(candidates: Vec<Vec<Operation>>, lines: usize) -> Vec<Operation> {
    let price = |gates: &Vec<Operation>| (of_gates(gates, lines), gates.len());
    candidates.into_iter().min_by_key(price).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_table() {
        let row = |idle: fn(usize) -> usize| {
            let cost = |controls| of_gate(controls, controls + 1 + idle(controls)).to_string();
            (0..=10).map(cost).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(row(|_| 0), "1 1 5 13 29 61 125 253 509 1021 2045");
        assert_eq!(row(|_| 1), "1 1 5 13 29 52 80 100 128 152 176");
        assert_eq!(row(|controls| controls), "1 1 5 13 26 38 50 62 74 86 98");
    }
}
