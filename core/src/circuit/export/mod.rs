//! A circuit as a file for other tools.

mod qasm;
mod quantikz;
mod quirk;
pub(super) mod revlib;
mod svg;

use super::{Circuit, Wire};
use crate::{Error, Result};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

/// A way to write a circuit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// RevLib's `.real`.
    Real,
    /// OpenQASM 3.
    Qasm,
    /// A picture.
    Svg,
    /// A LaTeX document that uses quantikz.
    Tikz,
    /// A link that opens the circuit in the Quirk simulator.
    Quirk,
}

impl Circuit {
    /// The circuit in `format`. The pictures and the link have limits on lines and gates.
    pub fn write(&self, format: Format) -> Result<String> {
        match format {
            Format::Real => Ok(revlib::real(self)),
            Format::Qasm => Ok(qasm::write(self)),
            Format::Svg => self.within("An SVG picture", 512, 5000).map(svg::write),
            Format::Tikz => self.within("A TikZ picture", 48, 500).map(quantikz::write),
            Format::Quirk => self.within("A Quirk link", 16, 1000).map(quirk::write),
        }
    }

    fn within(&self, what: &str, lines: usize, gates: usize) -> Result<&Self> {
        if self.lines() > lines || self.gates.len() > gates {
            return Err(Error::Limit(format!(
                "{what} holds at most {lines} lines and {gates} gates, and this circuit has {} and {}; \
                 the formats real and qasm have no limit",
                self.lines(),
                self.gates.len()
            )));
        }
        Ok(self)
    }
}

/// Names of ASCII letters, digits and `_`, starting with a letter, and all different.
fn identifiers<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let identifier = |(line, name): (usize, &String)| {
        let mut word = name.replace(|symbol: char| !symbol.is_ascii_alphanumeric(), "_");
        if !word.starts_with(|symbol: char| symbol.is_ascii_alphabetic()) {
            word.insert(0, 'v');
        }
        while !taken.insert(word.clone()) {
            word += &format!("_{line}");
        }
        word
    };
    names.enumerate().map(identifier).collect()
}

/// Legal names for the left and the right ends. The user's columns choose before k1, k2, ….
pub(super) fn end_names(wires: &[Wire]) -> (Vec<String>, Vec<String>) {
    let constants = wires.iter().filter(|wire| wire.constant).count();
    let inputs_first = wires[constants..].iter().chain(&wires[..constants]);
    let mut left = identifiers(inputs_first.map(|wire| &wire.input));
    left.rotate_right(constants);
    (left, identifiers(wires.iter().map(|wire| &wire.output)))
}

impl Wire {
    /// The text on the left of a picture.
    fn label(&self) -> String {
        match self.constant {
            true => format!("{} = 0", self.input),
            false => self.input.clone(),
        }
    }
}
