//! An embedding completed to a bijection on all 2^r patterns.
//!
//! Following g from a pattern that is no output leads along a chain that ends where g is undefined.
//! Sending that end back to the start closes the chain to a cycle, and leaves a pattern that g does
//! not touch where it is.

use super::export::revlib;
use super::{Wire, table};
use crate::diagram::{Level, Role};
use crate::embed::Embedding;
use crate::pla::{self, Pla, Row};
use crate::{Bits, Budget, Cube, Error, Result};

/// The most lines of a total permutation, which lists all 2^r rows.
pub const TOTAL_LINES: usize = 20;

/// A bijection on r lines that agrees with an embedding wherever that is defined.
#[derive(Clone, Debug)]
pub struct Permutation {
    wires: Vec<Wire>,
    image: Vec<usize>,
    preimage: Vec<usize>,
}

/// The wires of these columns; constants and garbage get the names that a circuit's have.
fn wires(inputs: Vec<Level>, outputs: Vec<Level>) -> Vec<Wire> {
    let lines = inputs.len();
    let names = |columns: Vec<Level>, role: Role| -> Vec<String> {
        let own = columns.into_iter().filter(|column| column.role == role);
        own.map(|column| column.name).collect()
    };
    Wire::all(
        &names(inputs, Role::Input),
        &names(outputs, Role::Output),
        lines,
    )
}

impl Permutation {
    /// Completes `embedding`, which may have at most [`TOTAL_LINES`] lines.
    pub fn complete(embedding: &Embedding, budget: &Budget) -> Result<Self> {
        let lines = embedding.shape().lines;
        if lines > TOTAL_LINES {
            return Err(Error::Limit(format!(
                "a total permutation is listed for at most {TOTAL_LINES} lines, and this embedding has \
                 {lines}; the partial embedding can still be evaluated, and the Bennett circuit is a \
                 total permutation on n + m lines"
            )));
        }
        budget.report("completing the permutation", 0, None)?;
        let mut defined = vec![None; 1 << lines];
        let mut is_output = vec![false; 1 << lines];
        for (input, output) in embedding.table()? {
            let output = table::number(output.iter());
            if std::mem::replace(&mut is_output[output], true) {
                return Err(Error::Invalid("the embedding is not injective".into()));
            }
            defined[table::number(input.iter())] = Some(output);
        }
        for start in (0..1 << lines).filter(|&pattern| !is_output[pattern]) {
            let mut end = start;
            while let Some(next) = defined[end] {
                end = next;
            }
            defined[end] = Some(start);
        }
        let image: Vec<usize> = defined.into_iter().flatten().collect();
        let mut preimage = vec![0; image.len()];
        for (input, &output) in image.iter().enumerate() {
            preimage[output] = input;
        }
        let wires = wires(embedding.input_columns(), embedding.output_columns());
        Ok(Self {
            wires,
            image,
            preimage,
        })
    }

    /// The image of r bits.
    pub fn forward(&self, input: &Bits) -> Result<Bits> {
        self.look_up(&self.image, input)
    }

    /// The preimage of r bits.
    pub fn inverse(&self, output: &Bits) -> Result<Bits> {
        self.look_up(&self.preimage, output)
    }

    /// The truth table as a PLA.
    pub fn pla(&self) -> String {
        let row = |(input, &output)| Row::new(Cube::minterm(&self.bits(input)), self.bits(output));
        let (input_names, output_names) = super::export::end_names(&self.wires);
        let rows = self.image.iter().enumerate().map(row).collect();
        pla::write(&Pla {
            input_names,
            output_names,
            ..Pla::new(0, 0, rows)
        })
    }

    /// The truth table in RevLib's `.spec` format: the outputs alone, for the inputs ascending.
    pub fn spec(&self) -> String {
        let mut text = revlib::header(&self.wires);
        text.extend(
            self.image
                .iter()
                .map(|&output| format!("{}\n", self.bits(output))),
        );
        text + ".end\n"
    }

    fn bits(&self, pattern: usize) -> Bits {
        Bits::from_number(self.wires.len(), pattern as u64)
    }

    fn look_up(&self, column: &[usize], bits: &Bits) -> Result<Bits> {
        if bits.len() != self.wires.len() {
            let (given, lines) = (bits.len(), self.wires.len());
            return Err(Error::Invalid(format!(
                "{given} bits were given for {lines} lines"
            )));
        }
        Ok(self.bits(column[table::number(bits.iter())]))
    }
}
