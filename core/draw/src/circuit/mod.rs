//! A circuit as a picture. Each kind has a limit on lines and gates.

mod outline;
mod quantikz;
mod quirk;
mod svg;

pub use outline::Outline;

use revembed::circuit::{Action, Circuit, Operation, Oracle, Wire};
use revembed::{Error, Result};

/// An SVG image.
pub fn svg(circuit: &Circuit) -> Result<String> {
    within(circuit, "An SVG picture", 512, 5000).map(svg::write)
}

/// The whole circuit as a few paths, to be zoomed.
pub fn outline(circuit: &Circuit) -> Result<Outline> {
    within(
        circuit,
        "A picture of the whole",
        Outline::LINES,
        Outline::GATES,
    )
    .map(outline::of)
}

/// A LaTeX document that uses quantikz.
pub fn tikz(circuit: &Circuit) -> Result<String> {
    within(circuit, "A TikZ picture", 48, 500).map(quantikz::write)
}

/// A link that opens the circuit in the Quirk simulator.
pub fn quirk(circuit: &Circuit) -> Result<String> {
    if circuit.oracle() == Some(Oracle::Phase) {
        return Err(Error::Invalid(
            "a phase oracle is written as OpenQASM only".into(),
        ));
    }
    within(circuit, "A Quirk link", 16, 1000).map(quirk::write)
}

fn within<'a>(circuit: &'a Circuit, what: &str, lines: usize, gates: usize) -> Result<&'a Circuit> {
    if circuit.lines() > lines || circuit.operations().len() > gates {
        return Err(Error::Limit(format!(
            "{what} holds at most {lines} lines and {gates} gates, and this circuit has {} and {}; \
             the formats real, qasm and qasm2 have no limit",
            circuit.lines(),
            circuit.operations().len()
        )));
    }
    Ok(circuit)
}

/// The text on the left of a picture.
fn left_label(wire: &Wire) -> String {
    match wire.start() {
        Some(value) => format!("{} = {}", wire.input, u8::from(value)),
        None => wire.input.clone(),
    }
}

/// The gates with a column each: a Peres gate takes two.
fn columns(circuit: &Circuit) -> Vec<Operation> {
    let gates = circuit.operations().iter();
    gates.flat_map(Operation::parts).collect()
}

/// What a column has on a line.
#[derive(Clone, Copy)]
enum Symbol {
    Control(bool),
    Flip,
    Swap,
}

fn symbol(gate: &Operation, line: usize) -> Option<Symbol> {
    let control = gate.controls.iter().find(|control| control.0 == line);
    match gate.action {
        _ if let Some(&(_, value)) = control => Some(Symbol::Control(value)),
        Action::Flip(target) if target == line => Some(Symbol::Flip),
        Action::Swap(a, b) if a == line || b == line => Some(Symbol::Swap),
        _ => None,
    }
}
