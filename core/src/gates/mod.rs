//! A circuit as data, whether it was read, built by hand or synthesised.

mod operation;
mod stored;
mod toffoli;

pub(crate) use operation::masks;
pub use operation::{Action, Operation};
pub use toffoli::Toffoli;

use crate::function::pla::numbered_names;
use crate::{Bits, Cube, Error, Result};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::sync::OnceLock;

/// How a circuit was found to compute its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Assurance {
    /// By running every input through the gates.
    Exhaustive,
    /// By BDDs or by a SAT solver, which cover every input at once.
    Symbolic,
    /// By running seeded random inputs through the gates. This is no proof.
    Sampled {
        /// How many inputs were drawn.
        inputs: u32,
    },
    /// The gates were given, and the function is whatever they compute.
    Given,
}

impl fmt::Display for Assurance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exhaustive => f.write_str("checked against f on every input"),
            Self::Symbolic => f.write_str("checked against f symbolically"),
            Self::Given => f.write_str("f is what these gates compute"),
            Self::Sampled { inputs } => {
                write!(f, "not proven: no fault found on {inputs} random inputs")
            }
        }
    }
}

/// A circuit that restores every input and every helper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Oracle {
    /// (x, y, 0) becomes (x, y ⊕ f(x), 0).
    Xor,
    /// For one output: (x, 0) gets a minus sign where f(x) is 1.
    Phase,
}

/// What a line carries at its two ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Wire {
    /// The name on the left.
    pub input: String,
    /// The name on the right.
    pub output: String,
    /// Whether it must enter as a constant, which is 0 unless [`Self::starts_as_one`].
    pub constant: bool,
    /// Whether it leaves as garbage.
    pub garbage: bool,
    /// Whether it is a constant 1, which no synthesised circuit has.
    pub starts_as_one: bool,
}

impl Wire {
    /// A line that enters as an input, or as the `constant` given, and leaves as an output.
    pub fn new(name: impl Into<String>, constant: Option<bool>) -> Self {
        let input = name.into();
        Self {
            output: input.clone(),
            input,
            constant: constant.is_some(),
            garbage: false,
            starts_as_one: constant == Some(true),
        }
    }

    /// Its value on the left, if it is a constant.
    pub fn start(&self) -> Option<bool> {
        self.constant.then_some(self.starts_as_one)
    }

    /// The wires of an embedding on `lines` lines, with output j on the line `output_lines[j]`. The
    /// constants come first and are k1, k2, …; the garbage is g1, g2, ….
    pub(crate) fn all(
        inputs: &[String],
        outputs: &[String],
        output_lines: &[usize],
        lines: usize,
    ) -> Vec<Self> {
        let constants = numbered_names("k", lines - inputs.len()).into_iter();
        let constants = constants.map(|name| Self::new(name, Some(false)));
        let mut wires =
            Vec::from_iter(constants.chain(inputs.iter().map(|it| Self::new(it, None))));
        wires.iter_mut().for_each(|wire| wire.garbage = true);
        for (&line, name) in output_lines.iter().zip(outputs) {
            (wires[line].output, wires[line].garbage) = (name.clone(), false);
        }
        Self::number_garbage(&mut wires);
        wires
    }

    fn number_garbage(wires: &mut [Self]) {
        for (number, wire) in (1..).zip(wires.iter_mut().filter(|wire| wire.garbage)) {
            wire.output = format!("g{number}");
        }
    }
}

/// A change of phase in a circuit that was read: the amplitude of each basis state that meets the
/// controls is rotated by the angle.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Phase {
    /// How many of the circuit's operations come before it.
    pub position: usize,
    pub controls: Vec<(usize, bool)>,
    /// In units of 2⁻³² of a full turn, so that angles add up by wrapping addition.
    pub angle: u32,
}

/// Gates on named lines. Its function has the constants fixed and the garbage left out.
#[derive(Clone, Debug)]
pub struct Circuit {
    pub(crate) wires: Vec<Wire>,
    pub(crate) operations: Vec<Operation>,
    /// The line of each input.
    pub(crate) input_lines: Vec<usize>,
    /// The line of each output.
    pub(crate) output_lines: Vec<usize>,
    /// What its text does to the phases beyond its operations, in the order of the text.
    pub(crate) phases: Vec<Phase>,
    pub(crate) is_as_written: bool,
    pub(crate) checked: Assurance,
    pub(crate) oracle: Option<Oracle>,
    /// How many gates of two or more controls are known to take part in bringing a helper back to 0.
    pub(crate) undoing: usize,
    /// Made when they are asked for, since each holds a bit for every line.
    toffolis: OnceLock<Vec<Toffoli>>,
}

impl Circuit {
    /// The circuit of these gates, whose outputs are the lines that are not garbage. The garbage is
    /// called g1, g2, …. A gate must name no line twice, and none that is not there.
    pub fn of_operations(mut wires: Vec<Wire>, operations: Vec<Operation>) -> Result<Self> {
        Wire::number_garbage(&mut wires);
        let mut last_gate_on = vec![0; wires.len()];
        for (number, operation) in (1..).zip(&operations) {
            for line in operation.lines() {
                let last = last_gate_on.get_mut(line);
                if last.is_none_or(|last| std::mem::replace(last, number) == number) {
                    return Err(Error::Invalid(format!(
                        "gate {number} names the line {line} twice, or there is no such line"
                    )));
                }
            }
        }
        Ok(Self {
            input_lines: Vec::from_iter((0..wires.len()).filter(|&line| !wires[line].constant)),
            output_lines: Vec::from_iter((0..wires.len()).filter(|&line| !wires[line].garbage)),
            wires,
            operations,
            phases: Vec::new(),
            is_as_written: true,
            checked: Assurance::Given,
            oracle: None,
            undoing: 0,
            toffolis: OnceLock::new(),
        })
    }

    /// The number of lines.
    pub fn lines(&self) -> usize {
        self.wires.len()
    }

    /// The lines from top to bottom.
    pub fn wires(&self) -> &[Wire] {
        &self.wires
    }

    /// The line on which each input of its function enters.
    pub fn input_lines(&self) -> &[usize] {
        &self.input_lines
    }

    /// The line on which each output of its function leaves.
    pub fn output_lines(&self) -> &[usize] {
        &self.output_lines
    }

    /// The gates from left to right.
    pub fn operations(&self) -> &[Operation] {
        &self.operations
    }

    /// False if its text has quantum gates, such as H or T. Its operations then only permute the basis
    /// states as the text does, so their number and their cost say nothing about the text.
    pub fn is_as_written(&self) -> bool {
        self.is_as_written
    }

    /// The same as Toffoli gates alone: a Fredkin gate is three of them, a Peres gate two, and a change of sign none.
    pub fn gates(&self) -> &[Toffoli] {
        let toffolis = self.flips().map(|(literals, target)| {
            let mut controls = Cube::full(self.lines());
            literals.for_each(|(line, value)| controls.set(line, Some(value)));
            Toffoli { controls, target }
        });
        self.toffolis.get_or_init(|| toffolis.collect())
    }

    pub(crate) fn flips(
        &self,
    ) -> impl Iterator<Item = (impl Iterator<Item = (usize, bool)>, usize)> {
        self.operations.iter().flat_map(Operation::flips)
    }

    /// How the circuit was checked.
    pub fn checked(&self) -> Assurance {
        self.checked
    }

    /// The kind of oracle that it is. Its lines are then x, y and the helpers, and it was also checked for
    /// restoring x and the helpers, which its wires call garbage.
    pub fn oracle(&self) -> Option<Oracle> {
        self.oracle
    }

    /// The values on the left: the constants, and the bits of `input` on the other lines. Those take the
    /// bits from top to bottom, unless the circuit's text lists its inputs in another order.
    pub fn entering(&self, input: &Bits) -> Bits {
        let mut values = Bits::from_iter(self.wires.iter().map(|wire| wire.starts_as_one));
        for (&line, bit) in self.input_lines.iter().zip(input.iter()) {
            values.set(line, bit);
        }
        values
    }

    /// What the lines leave as, given a bit for each.
    pub fn run(&self, mut values: Bits) -> Bits {
        assert_eq!(values.len(), self.lines(), "one bit for each line");
        for operation in &self.operations {
            operation.apply(&mut values);
        }
        values
    }
}
