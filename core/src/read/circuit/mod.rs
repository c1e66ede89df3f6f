//! Circuits, and the function inside one: with the constants fixed and the garbage left out.

mod builder;
mod gates;
pub mod list;
pub mod order;
mod permutation;
pub mod program;
pub mod qasm;
mod quantum;
pub mod quirk;
pub mod real;
mod steps;
pub mod tfc;

use super::syntax::{Expr, ONE, Syntax, ZERO};
use super::{Remarks, check_limit, first_line};
use crate::gates::{Circuit, Wire};
use crate::{Function, Result, limits};

/// Orders a2 before a10.
fn natural_key(name: &str) -> (String, usize, &str) {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ']');
    (stem.to_lowercase(), name.len(), name)
}

/// The word for a line in a gate, where a control may wait for 0.
fn operand(name: &str, waits_for: bool) -> String {
    format!("{}{name}", if waits_for { "" } else { "!" })
}

/// Parts a name in lower case into a gate and the number of its controls: `cccx` and `c3x` have three,
/// and `mcx` has any number.
fn without_controls(name: &str) -> (&str, Option<usize>) {
    if let Some(stem) = name.strip_prefix("mc") {
        return (stem, None);
    }
    let after_cs = name.trim_start_matches('c');
    let stem = after_cs.trim_start_matches(|letter: char| letter.is_ascii_digit());
    match (
        name.len() - after_cs.len(),
        after_cs[..after_cs.len() - stem.len()].parse::<u16>(),
    ) {
        (1, Ok(count)) => (stem, Some(count.into())),
        (count, _) => (after_cs, Some(count)),
    }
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
    let inputs = distinct(circuit.input_lines.iter().map(|&line| &wires[line].input));
    let outputs = distinct(circuit.output_lines.iter().map(|&line| &wires[line].output));
    for (names, most, what, other) in [
        (&inputs, limits::INPUTS, "inputs", "a constant"),
        (&outputs, limits::OUTPUTS, "outputs", "garbage"),
    ] {
        if names.is_empty() {
            let message = format!("every line is {other}, so the circuit has no {what}");
            return Err(remarks.fatal(place, message));
        }
        check_limit(place, names.len(), most, what)?;
    }
    let mut syntax = Syntax::default();
    let start = |wire: &Wire| if wire.starts_as_one { ONE } else { ZERO };
    let mut values = Vec::from_iter(wires.iter().map(start));
    for (input, &line) in (0..).zip(&circuit.input_lines) {
        values[line] = syntax.add(Expr::Input(input));
    }
    for (controls, target) in circuit.flips() {
        let mut product = ONE;
        for (line, is_positive) in controls {
            let factor = syntax.not_if(!is_positive, values[line]);
            product = match product {
                ONE => factor,
                _ => syntax.add(Expr::And(product, factor)),
            };
        }
        values[target] = match values[target] {
            ZERO => product,
            before => syntax.add(Expr::Xor(before, product)),
        };
        let what = "controls and gates in a circuit that stands for a function";
        check_limit(place, syntax.size(), limits::CIRCUIT_STEPS, what)?;
    }
    syntax.outputs = circuit
        .output_lines
        .iter()
        .map(|&line| values[line])
        .collect();
    Ok(syntax.function(inputs, outputs))
}
