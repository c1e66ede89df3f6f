//! Circuits, and the function inside one: with the constants fixed and the garbage left out.

mod builder;
mod gates;
pub mod list;
pub mod qasm;
pub mod real;
pub mod tfc;

use super::syntax::{Expr, ONE, Syntax, ZERO};
use super::{Line, Remarks, lines, over_limit};
use crate::gates::Circuit;
use crate::{Function, Result, limits};

pub fn first_line(text: &str) -> Line<'_> {
    let mut filled = lines(text).filter(|line| line.has_content());
    filled.next().unwrap_or_default()
}

/// Names that all differ, since a file may give two lines one label.
fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut taken = rustc_hash::FxHashSet::default();
    let own = |(number, name): (usize, &String)| {
        let mut name = name.clone();
        while !taken.insert(name.clone()) {
            name = format!("{name}_{number}");
        }
        name
    };
    (1..).zip(names).map(own).collect()
}

pub fn function(circuit: &Circuit, text: &str, remarks: &mut Remarks) -> Result<Function> {
    let (place, wires) = (first_line(text), circuit.wires());
    let free = wires.iter().filter(|wire| !wire.constant);
    let inputs = distinct(free.map(|wire| &wire.input));
    let outputs = distinct(circuit.output_lines.iter().map(|&line| &wires[line].output));
    for (names, most, what, other) in [
        (&inputs, limits::INPUTS, "inputs", "a constant"),
        (&outputs, limits::OUTPUTS, "outputs", "garbage"),
    ] {
        if names.is_empty() {
            let message = format!("every line is {other}, so the circuit has no {what}");
            return Err(remarks.fatal(place, place.content(), message));
        } else if names.len() > most {
            return Err(over_limit(place, most, what));
        }
    }
    let (mut syntax, mut numbers) = (Syntax::default(), 0..);
    let mut values = Vec::from_iter(wires.iter().map(|wire| match wire.start() {
        Some(true) => ONE,
        Some(false) => ZERO,
        None => syntax.add(Expr::Input(numbers.next().unwrap_or_default())),
    }));
    for (controls, target) in circuit.flips() {
        let mut product = ONE;
        for (line, is_positive) in controls {
            let factor = match is_positive {
                true => values[line],
                false => syntax.add(Expr::Not(values[line])),
            };
            product = match product {
                ONE => factor,
                _ => syntax.add(Expr::And(product, factor)),
            };
        }
        values[target] = match values[target] {
            ZERO => product,
            before => syntax.add(Expr::Xor(before, product)),
        };
        if syntax.size() > limits::CIRCUIT_STEPS {
            let what = "controls and gates in a circuit that stands for a function";
            return Err(over_limit(place, limits::CIRCUIT_STEPS, what));
        }
    }
    syntax.outputs = circuit
        .output_lines
        .iter()
        .map(|&line| values[line])
        .collect();
    Ok(syntax.function(inputs, outputs))
}
