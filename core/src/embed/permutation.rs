//! An embedding completed to a bijection on all 2^r patterns.
//!
//! Following g from a pattern that is no output leads along a chain that ends where g is undefined.
//! Sending that end back to the start closes the chain to a cycle, and leaves a pattern that g does
//! not touch where it is.

use super::Embedding;
use crate::gates::{Circuit, Wire, masks};
use crate::{Bits, Budget, Error, Result, Role, Variable};

/// The most lines of a total permutation, which lists all 2^r rows.
const TOTAL_LINES: usize = 20;

/// A bijection on r lines: that of a circuit, or one that agrees with an embedding wherever that is defined.
#[derive(Clone, Debug)]
pub struct Permutation {
    pub(crate) wires: Vec<Wire>,
    image: Vec<usize>,
    preimage: Vec<usize>,
}

impl Permutation {
    /// Completes `embedding`, which may have at most 20 lines.
    pub fn complete(embedding: &Embedding, budget: &Budget) -> Result<Self> {
        let lines = embedding.shape().lines;
        if lines > TOTAL_LINES {
            return Err(Error::Limit(format!(
                "a total permutation is listed for at most {TOTAL_LINES} lines, and this embedding has \
                 {lines}; the partial embedding can still be evaluated, and the Bennett circuit is a \
                 total permutation on n + m lines"
            )));
        }
        let mut meter = budget.meter("Completing the permutation", None);
        let mut defined = vec![None; 1 << lines];
        let mut is_output = vec![false; 1 << lines];
        for (input, output) in embedding.table()? {
            meter.round(lines)?;
            let output = output.number();
            if std::mem::replace(&mut is_output[output], true) {
                return Err(Error::Invalid("the embedding is not injective".into()));
            }
            defined[input.number()] = Some(output);
        }
        for start in (0..1 << lines).filter(|&pattern| !is_output[pattern]) {
            let mut end = start;
            while let Some(next) = defined[end] {
                end = next;
            }
            defined[end] = Some(start);
        }
        let names = |columns: Vec<Variable>, role: Role| -> Vec<String> {
            let own = columns.into_iter().filter(|column| column.role == role);
            own.map(|column| column.name).collect()
        };
        let inputs = names(embedding.input_columns(), Role::Input);
        let outputs = names(embedding.output_columns(), Role::Output);
        let wires = Wire::all(&inputs, &outputs, &Vec::from_iter(0..outputs.len()), lines);
        Ok(Self::new(wires, defined.into_iter().flatten().collect()))
    }

    /// What `circuit` makes of every value of its lines, of which it may have at most 20.
    pub fn of_circuit(circuit: &Circuit, budget: &Budget) -> Result<Self> {
        let lines = circuit.lines();
        if lines > TOTAL_LINES {
            return Err(Error::Limit(format!(
                "a total permutation is listed for at most {TOTAL_LINES} lines, and this circuit has {lines}"
            )));
        }
        let mut image = Vec::from_iter(0..1usize << lines);
        let mut meter = budget.meter("Running every row", Some(circuit.flips().count()));
        for (controls, target) in circuit.flips() {
            meter.round(image.len())?;
            let (controls, ones) = masks(controls, lines);
            for row in &mut image {
                *row ^= usize::from(*row & controls == ones) << (lines - 1 - target);
            }
        }
        Ok(Self::new(circuit.wires().to_vec(), image))
    }

    fn new(wires: Vec<Wire>, image: Vec<usize>) -> Self {
        let mut preimage = vec![0; image.len()];
        for (input, &output) in image.iter().enumerate() {
            preimage[output] = input;
        }
        Self {
            wires,
            image,
            preimage,
        }
    }

    /// The image of r bits.
    pub fn forward(&self, input: &Bits) -> Result<Bits> {
        self.look_up(&self.image, input)
    }

    /// The preimage of r bits.
    pub fn inverse(&self, output: &Bits) -> Result<Bits> {
        self.look_up(&self.preimage, output)
    }

    /// The outputs for the inputs in ascending order.
    pub(crate) fn images(&self) -> impl Iterator<Item = Bits> {
        self.image.iter().map(|&output| self.bits(output))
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
        Ok(self.bits(column[bits.number()]))
    }
}
