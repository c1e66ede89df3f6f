//! What depends on how a network was written, and not only on its function.
//!
//! Algorithms H and D take the typed terms in their order, and the embeddings `rank` and `kept`
//! follow a variable order that comes from the gates as they were written. Those results are
//! released, so normalising a network must not change anything here.

use super::levels_of;
use super::pla::Row;
use super::{Gate, Network, Outputs, Signal};
use crate::bdd::{Bdd, Node};
use crate::{Bits, Budget, Cube, Result};

/// A typed product: its output, and its literals as inputs with their values.
pub(crate) type Product = (usize, Vec<(usize, bool)>);

#[derive(Debug)]
pub(crate) struct AsWritten {
    /// A gate for each one that was written, made by [`Network::add_as_written`].
    pub network: Network,
    /// The inputs that the gates name, as a depth-first walk from the outputs meets them.
    pub inputs_by_use: Vec<usize>,
    /// The products in their order, if every output is a sum of products.
    pub products: Option<Vec<Product>>,
}

impl AsWritten {
    /// A row for each product that does not contradict itself.
    pub(super) fn rows(&self, products: &[Product], budget: &Budget) -> Result<Vec<Row>> {
        let (n, m, mut rows) = (self.network.inputs, self.network.outputs.len(), Vec::new());
        for (output, literals) in products {
            let mut cube = Cube::full(n);
            literals
                .iter()
                .for_each(|&(input, value)| cube.set(input, Some(value)));
            if literals
                .iter()
                .all(|&(input, value)| cube.get(input) == Some(value))
            {
                budget.check_cubes(rows.len() + 1, n + m)?;
                rows.push(Row::new(cube, Bits::from_fn(m, |at| at == *output)));
            }
        }
        Ok(rows)
    }

    /// The output BDDs, in a manager that also holds the BDD of every input and gate that was written.
    pub(super) fn all_bdds(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        let (mut bdd, level_of) = (Bdd::new(order.len(), budget), levels_of(order));
        let mut nodes = vec![bdd.zero(); self.network.gates.len()];
        for &input in &self.inputs_by_use {
            nodes[Signal::input(input).gate()] = bdd.literal(level_of[input], true)?;
        }
        let of =
            |nodes: &[Node], signal: Signal| nodes[signal.gate()].negate_if(signal.is_negated());
        for (index, &gate) in self.network.gates.iter().enumerate() {
            nodes[index] = match gate {
                Gate::And(a, b) => bdd.and(of(&nodes, a), of(&nodes, b))?,
                Gate::Xor(a, b) => bdd.xor(of(&nodes, a), of(&nodes, b))?,
                Gate::Zero | Gate::Input(_) => continue,
            };
        }
        let roots = self
            .network
            .outputs
            .iter()
            .map(|&output| of(&nodes, output));
        Ok(Outputs {
            roots: roots.collect(),
            bdd,
            order: order.to_vec(),
        })
    }
}
