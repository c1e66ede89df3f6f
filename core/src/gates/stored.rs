//! A synthesised circuit as plain data, from which it comes back with all its figures. The Python
//! package pickles circuits this way, and gives the data a version that changes with these fields.

use super::{Assurance, Circuit, Operation, Oracle, Wire};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Serialize, Deserialize)]
struct Stored {
    wires: Vec<Wire>,
    operations: Vec<Operation>,
    input_lines: Vec<usize>,
    output_lines: Vec<usize>,
    checked: Assurance,
    oracle: Option<Oracle>,
    undoing: usize,
}

impl Circuit {
    #[doc(hidden)]
    pub fn stored(&self) -> impl Serialize {
        Stored {
            wires: self.wires.clone(),
            operations: self.operations.clone(),
            input_lines: self.input_lines.clone(),
            output_lines: self.output_lines.clone(),
            checked: self.checked,
            oracle: self.oracle,
            undoing: self.undoing,
        }
    }

    /// The circuit that [`Self::stored`] gave this data.
    #[doc(hidden)]
    pub fn restored<'de, D: Deserializer<'de>>(data: D) -> Result<Self, D::Error> {
        let stored = Stored::deserialize(data)?;
        let mut ends = stored.input_lines.iter().chain(&stored.output_lines);
        if ends.any(|&line| line >= stored.wires.len()) || stored.undoing > stored.operations.len()
        {
            return Err(D::Error::custom(
                "it names a line or a gate that is not there",
            ));
        }
        let gates = Self::of_operations(stored.wires.clone(), stored.operations);
        Ok(Self {
            wires: stored.wires,
            input_lines: stored.input_lines,
            output_lines: stored.output_lines,
            checked: stored.checked,
            oracle: stored.oracle,
            undoing: stored.undoing,
            ..gates.map_err(D::Error::custom)?
        })
    }
}
