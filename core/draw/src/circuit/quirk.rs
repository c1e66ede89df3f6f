//! A link to Quirk, whose fragment is the circuit as JSON: one list of symbols for each gate.

use super::{Symbol, columns, symbol};
use revembed::circuit::{Action, Circuit, Operation};

// Percent-encoded, with their quotes.
const TARGET: &str = "%22X%22";
const SWAP: &str = "%22Swap%22";
const POSITIVE: &str = "%22%E2%80%A2%22";
const NEGATIVE: &str = "%22%E2%97%A6%22";

/// The column of a gate, with empty places down to the line `last`.
fn column(gate: Option<&Operation>, last: usize) -> String {
    let symbol = |line| match gate.and_then(|gate| symbol(gate, line)) {
        Some(Symbol::Flip) => TARGET,
        Some(Symbol::Swap) => SWAP,
        Some(Symbol::Control(true)) => POSITIVE,
        Some(Symbol::Control(false)) => NEGATIVE,
        None => "1",
    };
    let symbols: Vec<&str> = (0..=last).map(symbol).collect();
    format!("%5B{}%5D", symbols.join(","))
}

pub(super) fn write(circuit: &Circuit) -> String {
    // Quirk starts every line as 0, so a constant 1 takes a NOT.
    let ones = (0..circuit.lines()).filter(|&line| circuit.wires()[line].starts_as_one);
    let nots = ones.map(|line| Operation {
        controls: Vec::new(),
        action: Action::Flip(line),
    });
    let gates = Vec::from_iter(nots.chain(columns(circuit)));
    let mut columns = Vec::from_iter(gates.iter().map(|gate| column(Some(gate), gate.span().1)));
    // Only the longest column tells how many lines there are.
    let last = circuit.lines().saturating_sub(1);
    if gates.iter().all(|gate| gate.span().1 < last) {
        columns.splice(..gates.len().min(1), [column(gates.first(), last)]);
    }
    format!(
        "https://algassert.com/quirk#circuit=%7B%22cols%22:%5B{}%5D%7D",
        columns.join(",")
    )
}
