//! The PLA: a table of cubes, each with the outputs that it switches.

pub(crate) mod read;
mod write;

pub use write::write;

use crate::{Bits, Cube, Pattern};
use serde::{Deserialize, Serialize};

/// A cube and its outputs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub cube: Cube,
    pub pattern: Pattern,
    /// The source line where the row starts, from 1; 0 for a computed row.
    pub line: usize,
}

impl Row {
    /// A computed row, which has no source line.
    pub fn new(cube: Cube, pattern: Pattern) -> Self {
        Self {
            cube,
            pattern,
            line: 0,
        }
    }
}

/// How the rows that hold an input give its outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Combine {
    Or,
    /// `.type esop`
    Xor,
    /// `.type r` and `dr`: a 1 in a row's pattern switches that output off.
    Nor,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pla {
    pub input_names: Vec<String>,
    pub output_names: Vec<String>,
    pub rows: Vec<Row>,
    pub combine: Combine,
    /// Whether the source had don't-care outputs, which were read as 0.
    pub has_dont_cares: bool,
}

/// `x1`, `x2`, … for the prefix `x`.
pub fn numbered_names(prefix: &str, count: usize) -> Vec<String> {
    (1..=count)
        .map(|number| format!("{prefix}{number}"))
        .collect()
}

impl Pla {
    /// ORed rows over the columns x1, x2, … and y1, y2, ….
    pub fn new(inputs: usize, outputs: usize, rows: Vec<Row>) -> Self {
        Self {
            input_names: numbered_names("x", inputs),
            output_names: numbered_names("y", outputs),
            rows,
            combine: Combine::Or,
            has_dont_cares: false,
        }
    }

    pub fn inputs(&self) -> usize {
        self.input_names.len()
    }

    pub fn outputs(&self) -> usize {
        self.output_names.len()
    }

    pub fn evaluate(&self, input: &Bits) -> Pattern {
        let mut pattern = Bits::zeros(self.outputs());
        for row in self.rows.iter().filter(|row| row.cube.contains(input)) {
            match self.combine {
                Combine::Xor => pattern ^= &row.pattern,
                Combine::Or | Combine::Nor => pattern |= &row.pattern,
            }
        }
        match self.combine {
            Combine::Nor => pattern.iter().map(|off| !off).collect(),
            Combine::Or | Combine::Xor => pattern,
        }
    }
}
