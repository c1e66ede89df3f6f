//! A network: a flat list of gates, so that no nesting can exhaust the stack.

use super::pla::{Pla, Row};
use crate::bdd::{Bdd, Node};
use crate::{Bits, Budget, Cube, Pattern, Result};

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

impl Gate {
    /// The same operation on other operands.
    pub fn with_operands<E>(
        self,
        new: impl Fn(usize) -> std::result::Result<usize, E>,
    ) -> std::result::Result<Self, E> {
        Ok(match self {
            Self::Constant(_) | Self::Input(_) => self,
            Self::Not(a) => Self::Not(new(a)?),
            Self::And(a, b) => Self::And(new(a)?, new(b)?),
            Self::Or(a, b) => Self::Or(new(a)?, new(b)?),
            Self::Xor(a, b) => Self::Xor(new(a)?, new(b)?),
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Network {
    pub gates: Vec<Gate>,
    /// The gate of each output.
    pub outputs: Vec<usize>,
}

impl Network {
    /// Appends a gate and gives its index.
    pub fn add(&mut self, gate: Gate) -> usize {
        self.gates.push(gate);
        self.gates.len() - 1
    }

    /// The function in which each input takes the pattern of the first row that holds it.
    pub fn first_match(pla: &Pla) -> Self {
        let mut network = Self {
            gates: (0..pla.inputs()).map(Gate::Input).collect(),
            ..Self::default()
        };
        network.outputs = vec![network.add(Gate::Constant(false)); pla.outputs()];
        let mut unmatched = network.add(Gate::Constant(true));
        for row in &pla.rows {
            let mut matches = unmatched;
            for (input, value) in row.cube.literals() {
                let literal = if value {
                    input
                } else {
                    network.add(Gate::Not(input))
                };
                matches = network.add(Gate::And(matches, literal));
            }
            unmatched = network.add(Gate::Xor(unmatched, matches));
            for output in row.pattern.ones() {
                network.outputs[output] = network.add(Gate::Or(network.outputs[output], matches));
            }
        }
        network
    }

    /// A row for each product, in the order written, if every output is a sum of products.
    pub(super) fn terms(&self, inputs: usize, budget: &Budget) -> Result<Option<Vec<Row>>> {
        // Gates that are used again and again would be written out each time.
        let mut visits_left = 8 * self.gates.len() + self.outputs.len();
        let mut rows = Vec::new();
        for (output, &root) in self.outputs.iter().enumerate() {
            let mut summands = vec![root];
            while let Some(summand) = summands.pop() {
                let (mut cube, mut is_empty) = (Cube::full(inputs), false);
                let mut factors = vec![(summand, true)];
                while let Some((gate, value)) = factors.pop() {
                    let Some(fewer) = visits_left.checked_sub(1) else {
                        return Ok(None);
                    };
                    visits_left = fewer;
                    match (self.gates[gate], value) {
                        (Gate::Or(a, b), true) if gate == summand => {
                            summands.extend([b, a]);
                            is_empty = true;
                        }
                        (Gate::And(a, b), true) => factors.extend([(a, true), (b, true)]),
                        (Gate::Not(a), _) => factors.push((a, !value)),
                        (Gate::Constant(constant), _) => is_empty |= constant != value,
                        (Gate::Input(input), _) => {
                            is_empty |= cube.get(input) == Some(!value);
                            cube.set(input, Some(value));
                        }
                        _ => return Ok(None),
                    }
                }
                if !is_empty {
                    budget.check_cubes(rows.len() + 1, inputs + self.outputs.len())?;
                    rows.push(Row::new(
                        cube,
                        Bits::from_fn(self.outputs.len(), |at| at == output),
                    ));
                }
            }
        }
        Ok(Some(rows))
    }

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
