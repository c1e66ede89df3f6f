//! A link to Quirk, whose fragment is the circuit as JSON: one list of symbols for each gate.

use revembed::circuit::{Circuit, Toffoli};

// Percent-encoded, with their quotes.
const TARGET: &str = "%22X%22";
const POSITIVE: &str = "%22%E2%80%A2%22";
const NEGATIVE: &str = "%22%E2%97%A6%22";

fn column(gate: &Toffoli) -> String {
    let symbol = |line| match gate.controls.get(line) {
        _ if line == gate.target => TARGET,
        Some(true) => POSITIVE,
        Some(false) => NEGATIVE,
        None => "1",
    };
    let symbols: Vec<&str> = (0..=gate.span().1).map(symbol).collect();
    format!("%5B{}%5D", symbols.join(","))
}

pub(super) fn write(circuit: &Circuit) -> String {
    let columns: Vec<String> = circuit.gates().iter().map(column).collect();
    format!(
        "https://algassert.com/quirk#circuit=%7B%22cols%22:%5B{}%5D%7D",
        columns.join(",")
    )
}
