//! Quantum cost: how many one- and two-qubit gates a Toffoli gate takes.
//!
//! A gate is cheaper when the circuit has lines that it does not touch and can borrow.

use super::Toffoli;
use crate::BigUint;
use std::collections::BTreeMap;

/// The name of the cost table, for display beside a cost.
pub const COST_TABLE: &str = "RevLib's NCV table, with negative controls priced as positive ones";

/// How Toffoli and T gates are counted, for display beside those counts.
pub const COUNT_MODEL: &str = "A gate with c ≥ 2 controls counts as 2c − 3 Toffoli gates, which \
    takes c − 2 clean qubits beside the lines, and a Toffoli gate as 7 T gates.";

pub(super) const T_GATES_A_TOFFOLI: u8 = 7;

pub(super) fn toffolis(gates: &[Toffoli]) -> u64 {
    let of_gate = |gate: &Toffoli| (2 * gate.control_count() as u64).saturating_sub(3);
    gates.iter().map(of_gate).sum()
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
}

pub(super) fn of_gates(gates: &[Toffoli], lines: usize) -> BigUint {
    let mut gates_with = BTreeMap::<usize, usize>::new();
    for gate in gates {
        *gates_with.entry(gate.control_count()).or_default() += 1;
    }
    let cost = |(count, gates)| of_gate(count, lines) * gates;
    gates_with.into_iter().map(cost).sum()
}

/// The steps that one search for a lower cost may take: a few milliseconds for a classroom
/// function, and one or two seconds from 11 inputs or lines on.
pub(super) fn effort(size: usize) -> u64 {
    1 << match size {
        ..=3 => 19,
        4..=6 => 21,
        7 | 8 => 22,
        9 | 10 => 27,
        _ => 29,
    }
}

/// The candidate of the lowest cost, and among those of the fewest gates.
pub(super) fn cheapest(candidates: Vec<Vec<Toffoli>>, lines: usize) -> Vec<Toffoli> {
    let price = |gates: &Vec<Toffoli>| (of_gates(gates, lines), gates.len());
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
