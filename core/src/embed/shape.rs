//! The lines of an embedding and what stands on each.

use super::{joined, split};
use crate::function::{Role, Variable};
use crate::{Bits, Function};
use serde::{Deserialize, Serialize};

/// The size of an embedding: r = p + n = m + ℓ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Shape {
    /// n, the inputs of f.
    pub inputs: usize,
    /// m, the outputs of f. It is 0 for a coded embedding, in which no line carries a plain output.
    pub outputs: usize,
    /// p, the lines that enter as constants.
    pub constants: usize,
    /// ℓ, the lines that leave as garbage.
    pub garbage: usize,
    /// r, all lines.
    pub lines: usize,
}

fn named(names: &[String], role: Role) -> impl Iterator<Item = Variable> {
    names.iter().map(move |name| role.named(name))
}

fn numbered(letter: char, count: usize, role: Role) -> impl Iterator<Item = Variable> {
    (1..=count).map(move |number| role.named(format!("{letter}{number}")))
}

impl Shape {
    pub(super) fn new(inputs: usize, outputs: usize, garbage: usize) -> Self {
        let lines = outputs + garbage;
        Self {
            inputs,
            outputs,
            constants: lines - inputs,
            garbage,
            lines,
        }
    }

    pub(super) fn input_columns(self, function: &Function) -> Vec<Variable> {
        let inputs = named(function.input_names(), Role::Input);
        numbered('κ', self.constants, Role::Constant)
            .chain(inputs)
            .collect()
    }

    pub(super) fn output_columns(self, function: &Function) -> Vec<Variable> {
        let letter = if self.outputs == 0 { 'c' } else { 'γ' };
        let outputs = named(&function.output_names()[..self.outputs], Role::Output);
        outputs
            .chain(numbered(letter, self.garbage, Role::Garbage))
            .collect()
    }

    /// `x` behind constants of 0.
    pub(super) fn with_constants(self, x: &Bits) -> Bits {
        joined(&Bits::zeros(self.constants), x)
    }

    pub(super) fn without_constants(self, input: &Bits) -> Bits {
        split(input, self.constants).1
    }
}
