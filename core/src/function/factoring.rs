//! A gate network for a function that was given as a table.

use super::pla::{Combine, Pla};
use super::{Definition, Function, Network, Signal};
use crate::{Budget, Result};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

impl Function {
    /// The gates of its source, or else its table in factored form.
    pub(crate) fn own_network(&self, budget: &Budget) -> Result<Network> {
        Ok(match &self.definition {
            Definition::Network(network, _) => network.rebuilt(|_, _, _| None),
            Definition::Table(pla) => factored(pla, budget)?,
            Definition::Family(_, network) => Network::clone(network),
        })
    }
}

/// Each output as a factored sum: the commonest literal is taken out of the products that have it,
/// and the same is done inside the bracket and in the rest.
fn factored(pla: &Pla, budget: &Budget) -> Result<Network> {
    enum Task {
        /// Leaves the sum of these products on the stack of results.
        Sum(Vec<Vec<Signal>>),
        /// Replaces the results `inside, rest` by `literal · inside + rest`.
        Join(Signal),
    }
    let mut network = Network::new(pla.inputs());
    let add = |network: &mut Network, a, b| match pla.combine {
        Combine::Xor => network.xor(a, b),
        _ => network.or(a, b),
    };
    let literal = |(input, value): (usize, bool)| Signal::input(input).negate_if(!value);
    let mut meter = budget.meter("Factoring the table", None);
    for output in 0..pla.outputs() {
        let rows = pla.rows.iter().filter(|row| row.pattern.get(output));
        let products = rows.map(|row| row.cube.literals().map(literal).collect());
        let (mut tasks, mut results) = (vec![Task::Sum(products.collect())], Vec::new());
        meter.round(pla.rows.len())?;
        while let Some(task) = tasks.pop() {
            budget.check_cubes(network.gates.len(), 1)?;
            let products = match task {
                Task::Sum(products) => products,
                Task::Join(literal) => {
                    let parts = results.split_off(results.len() - 2);
                    let product = network.and(literal, parts[0]);
                    results.push(add(&mut network, product, parts[1]));
                    continue;
                }
            };
            let mut counts = FxHashMap::<Signal, usize>::default();
            for &literal in products.iter().flatten() {
                *counts.entry(literal).or_default() += 1;
            }
            meter.round(8 * counts.values().sum::<usize>())?;
            let commonest = counts
                .into_iter()
                .max_by_key(|&(literal, count)| (count, Reverse(literal)));
            if let Some((literal, 2..)) = commonest {
                let (mut inside, rest): (Vec<_>, _) = products
                    .into_iter()
                    .partition(|product| product.contains(&literal));
                for product in &mut inside {
                    product.retain(|&other| other != literal);
                }
                tasks.extend([Task::Join(literal), Task::Sum(rest), Task::Sum(inside)]);
                continue;
            }
            let mut sum = Signal::ZERO;
            for product in products {
                let product = product
                    .into_iter()
                    .fold(Signal::ONE, |a, b| network.and(a, b));
                sum = add(&mut network, sum, product);
            }
            results.push(sum);
        }
        network
            .outputs
            .push(results[0].negate_if(pla.combine == Combine::Nor));
    }
    Ok(network)
}
