//! Bennett's embedding: g(κ, x) = (κ ⊕ f(x), x), a total function and its own inverse.

use super::relation::{self, Constants};
use super::{Chi, Embedding, Order, Rule, Shape, TableRow, joined, split};
use crate::{Bits, Budget, Function, Result};

/// With more lines than this, the paper's order is seldom small: it has a path for every pattern.
const FEW_LINES: usize = 24;

pub(super) struct Bennett(pub Function);

impl Rule for Bennett {
    fn shape(&self) -> Shape {
        Shape::new(self.0.inputs(), self.0.outputs(), self.0.inputs())
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        let (mut y, x) = split(input, self.0.outputs());
        y ^= &self.0.evaluate(&x);
        Ok(Some(joined(&y, &x)))
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        self.forward(output)
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        let (n, m) = (self.0.inputs(), self.0.outputs());
        let mut meter = budget.meter("Listing g", Some((1 << n) + (1 << (n + m))));
        let mut rows = Vec::new();
        for x in Bits::all(n) {
            meter.round(self.0.evaluation_work())?;
            let pattern = self.0.evaluate(&x);
            for mut kappa in Bits::all(m) {
                meter.round(n + m)?;
                let input = joined(&kappa, &x);
                kappa ^= &pattern;
                rows.push((input, joined(&kappa, &x)));
            }
        }
        Ok(rows)
    }

    fn free_inputs(&self) -> usize {
        self.shape().lines
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        let all: Vec<usize> = (0..self.0.inputs()).collect();
        relation::build(embedding, &all, Constants::Xored, order, budget)
    }

    fn interleaved_nodes(&self) -> usize {
        if self.shape().lines <= FEW_LINES {
            1 << 15
        } else {
            0
        }
    }
}
