//! A network: a flat list of gates, so that no nesting can exhaust the stack.

use crate::bdd::{Bdd, Node};
use crate::{Bits, Pattern, Result};

/// An operation on inputs or on earlier gates, named by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gate {
    Constant(bool),
    Input(usize),
    Not(usize),
    And(usize, usize),
    Or(usize, usize),
    Xor(usize, usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Network {
    pub gates: Vec<Gate>,
    /// The gate of each output.
    pub outputs: Vec<usize>,
}

impl Network {
    pub(super) fn evaluate(&self, input: &Bits) -> Pattern {
        let mut values: Vec<bool> = Vec::with_capacity(self.gates.len());
        for &gate in &self.gates {
            values.push(match gate {
                Gate::Constant(value) => value,
                Gate::Input(index) => input.get(index),
                Gate::Not(a) => !values[a],
                Gate::And(a, b) => values[a] & values[b],
                Gate::Or(a, b) => values[a] | values[b],
                Gate::Xor(a, b) => values[a] ^ values[b],
            });
        }
        self.outputs.iter().map(|&gate| values[gate]).collect()
    }

    pub(super) fn build(&self, bdd: &mut Bdd, level_of: &[usize]) -> Result<Vec<Node>> {
        let mut nodes: Vec<Node> = Vec::with_capacity(self.gates.len());
        for &gate in &self.gates {
            nodes.push(match gate {
                Gate::Constant(value) => bdd.constant(value),
                Gate::Input(index) => bdd.literal(level_of[index], true)?,
                Gate::Not(a) => !nodes[a],
                Gate::And(a, b) => bdd.and(nodes[a], nodes[b])?,
                Gate::Or(a, b) => bdd.or(nodes[a], nodes[b])?,
                Gate::Xor(a, b) => bdd.xor(nodes[a], nodes[b])?,
            });
        }
        Ok(self.outputs.iter().map(|&gate| nodes[gate]).collect())
    }

    /// The inputs as a depth-first walk from the outputs meets them.
    pub(super) fn inputs_by_use(&self) -> Vec<usize> {
        let mut seen = vec![false; self.gates.len()];
        let mut pending: Vec<usize> = self.outputs.iter().rev().copied().collect();
        let mut inputs = Vec::new();
        while let Some(gate) = pending.pop() {
            match self.gates[gate] {
                _ if std::mem::replace(&mut seen[gate], true) => {}
                Gate::Constant(_) => {}
                Gate::Input(index) => inputs.push(index),
                Gate::Not(a) => pending.push(a),
                Gate::And(a, b) | Gate::Or(a, b) | Gate::Xor(a, b) => pending.extend([b, a]),
            }
        }
        inputs
    }
}
