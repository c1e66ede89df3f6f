//! A minimal embedding whose garbage is ℓ of the inputs, unchanged.
//!
//! A garbage bit that follows an input d lines away costs χ_g about 2^d nodes, and Algorithm E
//! shifts the bits differently for every cube. Where the outputs and ℓ inputs determine the other
//! inputs, copying those ℓ avoids all shifts.

use super::algorithm_e::AlgorithmE;
use super::relation::{self, Constants};
use super::{Chi, Embedding, Order, Rule, Shape, TABLE_INPUTS, TableRow, joined, split};
use crate::bdd::Bdd;
use crate::budget::Cap;
use crate::function::{Outputs, levels_of};
use crate::{Bits, Budget, Cube, Error, Function, Result, lines};

/// Algorithm E's own garbage is kept if it ties no bits further apart than this.
const NEAR_LINES: usize = 10;
/// What `cube` spends on looking for inputs to keep.
const SEARCH_NODES: usize = 1 << 19;

const INSTEAD_OF_RANGES: &str = "The garbage is a copy of some inputs, not Algorithm E's ranges, which would tie distant lines together in χ_g.";

pub(super) struct Kept {
    shape: Shape,
    /// The input that each garbage output copies.
    inputs: Vec<usize>,
    function: Function,
    outputs: Outputs,
    budget: Budget,
    note: Option<&'static str>,
}

/// Greedily, up to `wanted` levels whose inputs the outputs and the other inputs determine.
fn determined(outputs: &Outputs, wanted: usize, budget: &Budget) -> Result<Vec<usize>> {
    // Two inputs side by side, which share the variables that are not dropped.
    let mut bdd = Bdd::new(2 * outputs.order.len(), budget);
    let first = bdd.import(&outputs.bdd, &outputs.roots, |level| 2 * level)?;
    let mut dropped = Vec::new();
    for candidate in 0..outputs.order.len() {
        if dropped.len() == wanted {
            break;
        }
        dropped.push(candidate);
        let second = bdd.import(&outputs.bdd, &outputs.roots, |level| {
            2 * level + usize::from(dropped.contains(&level))
        })?;
        let mut collide = bdd.cube([(2 * candidate, false), (2 * candidate + 1, true)])?;
        for (&a, &b) in first.iter().zip(&second) {
            let differ = bdd.xor(a, b)?;
            collide = bdd.and(collide, !differ)?;
        }
        if collide != bdd.zero() {
            dropped.pop();
        }
    }
    Ok(dropped)
}

impl Kept {
    /// The method `kept`.
    pub fn new(function: &Function, budget: &Budget) -> Result<Self> {
        let garbage = lines::count(function, lines::Method::Auto, budget)?.garbage;
        let shape = Shape::new(function.inputs(), function.outputs(), garbage);
        Self::search(shape, function, function.bdds(budget)?, budget, budget)?.ok_or_else(|| {
            Error::Invalid(format!(
                "no {garbage} of the inputs were found that, with the outputs, determine the others; \
                 the methods rank and cube give the fewest lines with other garbage"
            ))
        })
    }

    /// What the method `cube` gives in place of `run`; `None` where `run` will do, or no inputs
    /// to keep are found quickly.
    pub fn instead_of(
        run: &AlgorithmE,
        function: &Function,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let shape = run.shape();
        if shape.inputs <= TABLE_INPUTS || run.widest_tie() <= NEAR_LINES {
            return Ok(None);
        }
        let outputs = function.bdds(budget)?;
        let search = |capped: &Budget| Self::search(shape, function, outputs, capped, budget);
        let kept = budget.attempt(Cap::nodes(SEARCH_NODES), search)?.flatten();
        Ok(kept.map(|kept| Self {
            note: Some(INSTEAD_OF_RANGES),
            ..kept
        }))
    }

    fn image(&self, x: &Bits) -> Bits {
        let gamma = self.inputs.iter().map(|&input| x.get(input)).collect();
        joined(&self.function.evaluate(x), &gamma)
    }

    fn search(
        shape: Shape,
        function: &Function,
        outputs: Outputs,
        for_search: &Budget,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let dropped = determined(&outputs, shape.inputs - shape.garbage, for_search)?;
        let level_of = levels_of(&outputs.order);
        let inputs: Vec<usize> = (0..shape.inputs)
            .filter(|&input| !dropped.contains(&level_of[input]))
            .collect();
        Ok((inputs.len() == shape.garbage).then(|| Self {
            shape,
            inputs,
            function: function.clone(),
            outputs,
            budget: budget.clone(),
            note: None,
        }))
    }
}

impl Rule for Kept {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        Ok(Some(self.image(&self.shape.without_constants(input))))
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        let (y, gamma) = split(output, self.shape.outputs);
        let level_of = levels_of(&self.outputs.order);
        let mut known = Cube::full(self.shape.inputs);
        self.inputs
            .iter()
            .zip(gamma.iter())
            .for_each(|(&input, bit)| known.set(level_of[input], Some(bit)));
        let mut bdd = Bdd::new(self.shape.inputs, &self.budget);
        let mut roots = bdd.import(&self.outputs.bdd, &self.outputs.roots, |level| level)?;
        bdd.restrict(&mut roots, &known)?;
        let mut constraints: Vec<_> = roots
            .iter()
            .zip(y.iter())
            .map(|(root, bit)| root.negate_if(!bit))
            .collect();
        constraints.push(bdd.cube(known.literals())?);
        let solution = bdd.and_all(constraints)?;
        Ok(bdd.pick(solution).map(|values| {
            self.shape
                .with_constants(&level_of.iter().map(|&level| values.get(level)).collect())
        }))
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        let n = self.shape.inputs;
        let mut pace = budget.pace("Listing g", Some(1 << n));
        let row = |number| {
            pace.round(self.function.evaluation_work())?;
            let x = Bits::from_number(n, number);
            Ok((self.shape.with_constants(&x), self.image(&x)))
        };
        (0..1 << n).map(row).collect()
    }

    fn evaluation_work(&self) -> usize {
        64 * (self.outputs.bdd.allocated() + self.shape.inputs)
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        relation::build(embedding, &self.inputs, Constants::Zero, order, budget)
    }

    fn patience(&self) -> usize {
        1 << 16
    }

    fn note(&self) -> Option<&'static str> {
        self.note
    }
}
