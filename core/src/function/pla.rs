//! The PLA: a table of cubes, each with the outputs that it switches.
//!
//! ```
//! use revembed::pla::{Pla, Row};
//! use revembed::{Function, write};
//!
//! let rows = vec![
//!     Row::new("1-".parse()?, "10".parse()?),
//!     Row::new("-1".parse()?, "01".parse()?),
//! ];
//! let pla = Pla::new(2, 2, rows);
//! assert!(write::pla(&pla).ends_with("1- 10\n-1 01\n.e\n"));
//!
//! // The input 11 lies in both rows, so it gets the OR of their patterns.
//! assert_eq!(Function::from(pla).evaluate(&"11".parse()?), "11".parse()?);
//! # Ok::<(), revembed::Error>(())
//! ```

use crate::{Bits, Cube, Pattern};
use serde::{Deserialize, Serialize};

/// A cube and its outputs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The inputs.
    pub cube: Cube,
    /// The outputs.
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
#[non_exhaustive]
pub enum Combine {
    /// An output is 1 where some row says so.
    Or,
    /// `.type esop`: an output is 1 where an odd number of rows say so.
    Xor,
    /// `.type r` and `dr`: a 1 in a row's pattern switches that output off.
    Nor,
}

/// A table with named columns. Every row must be as wide as the names are many.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pla {
    /// One for each input.
    pub input_names: Vec<String>,
    /// One for each output.
    pub output_names: Vec<String>,
    /// From top to bottom.
    pub rows: Vec<Row>,
    /// What rows that overlap mean.
    pub combine: Combine,
    /// Whether the source had don't-care outputs, which were read as 0.
    pub has_dont_cares: bool,
}

/// `x1`, `x2`, … for the prefix `x`.
pub(crate) fn numbered_names(prefix: &str, count: usize) -> Vec<String> {
    (1..=count)
        .map(|number| format!("{prefix}{number}"))
        .collect()
}

impl Pla {
    /// ORed rows over the columns x1, x2, … and y1, y2, ….
    pub fn new(inputs: usize, outputs: usize, rows: Vec<Row>) -> Self {
        Self::named(
            numbered_names("x", inputs),
            numbered_names("y", outputs),
            rows,
        )
    }

    /// ORed rows over columns with these names.
    pub fn named(input_names: Vec<String>, output_names: Vec<String>, rows: Vec<Row>) -> Self {
        Self {
            input_names,
            output_names,
            rows,
            combine: Combine::Or,
            has_dont_cares: false,
        }
    }

    /// n, the number of inputs.
    pub fn inputs(&self) -> usize {
        self.input_names.len()
    }

    /// m, the number of outputs.
    pub fn outputs(&self) -> usize {
        self.output_names.len()
    }

    pub(super) fn evaluate(&self, input: &Bits) -> Pattern {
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
