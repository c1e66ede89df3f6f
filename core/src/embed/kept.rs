//! A minimal embedding whose garbage is ℓ of the inputs, unchanged.
//!
//! A garbage bit that follows an input d lines away costs χ_g about 2^d nodes, and Algorithm E
//! shifts the bits differently for every cube. Where the outputs and ℓ inputs determine the other
//! inputs, copying those ℓ avoids all shifts.

use super::algorithm_e::AlgorithmE;
use super::relation::{self, Constants};
use super::{
    Chi, Embedding, Order, Rule, Shape, TABLE_INPUTS, TableRow, determined, joined, split,
};
use crate::budget::Cap;
use crate::function::{Outputs, levels_of};
use crate::lines::affine::{Affine, Basis};
use crate::{Bits, Budget, Cube, Error, Function, Result, lines};

/// Algorithm E's own garbage is kept if it ties no bits further apart than this.
const NEAR_LINES: usize = 10;

const INSTEAD_OF_RANGES: &str = "The garbage is a copy of some inputs, not Algorithm E's ranges, which would tie distant lines together in χ_g.";

pub(super) struct Kept {
    shape: Shape,
    /// The input that each garbage output copies.
    inputs: Vec<usize>,
    function: Function,
    solver: Solver,
    note: Option<&'static str>,
}

/// What finds the other inputs from the outputs and the kept ones.
enum Solver {
    Bdds(Box<Outputs>, Budget),
    /// For an affine function, whose classes may have no small BDDs.
    Elimination(Basis),
}

impl Kept {
    fn without(dropped: &[usize], function: &Function, solver: Solver) -> Self {
        let mut inputs = function.natural_order();
        inputs.retain(|input| !dropped.contains(input));
        Self {
            shape: Shape::new(function.inputs(), function.outputs(), inputs.len()),
            inputs,
            function: function.clone(),
            solver,
            note: None,
        }
    }

    fn of_affine(
        affine: &Affine,
        order: &[usize],
        function: &Function,
        budget: &Budget,
    ) -> Result<Self> {
        let basis = affine.basis(order, budget)?;
        Ok(Self::without(
            &basis.inputs.clone(),
            function,
            Solver::Elimination(basis),
        ))
    }

    /// The method `rank`, if `outputs` are affine. The members of a class then differ first in
    /// inputs that nothing before them determines, so those inputs spell the rank.
    pub fn as_ranks(
        outputs: &Outputs,
        function: &Function,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let Some(affine) = Affine::of(outputs) else {
            return Ok(None);
        };
        let upwards: Vec<usize> = outputs.order.iter().rev().copied().collect();
        let mut kept = Self::of_affine(&affine, &upwards, function, budget)?;
        let level_of = levels_of(&outputs.order);
        kept.inputs.sort_by_key(|&input| level_of[input]);
        Ok(Some(kept))
    }

    /// The method `kept`.
    pub fn new(function: &Function, budget: &Budget) -> Result<Self> {
        let garbage = lines::prove(function, budget)?.garbage;
        let outputs = function.bdds(budget)?;
        if let Some(affine) = Affine::of(&outputs) {
            return Self::of_affine(&affine, &outputs.order, function, budget);
        }
        let dropped = determined::search(&outputs, function.inputs() - garbage, budget)?.ok_or_else(|| {
            Error::Invalid(format!(
                "no {garbage} of the inputs were found that, with the outputs, determine the others; \
                 the methods rank and cube give the fewest lines with other garbage"
            ))
        })?;
        let solver = Solver::Bdds(outputs.into(), budget.clone());
        Ok(Self::without(&dropped, function, solver))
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
        let wanted = shape.inputs - shape.garbage;
        let greedy = |capped: &Budget| determined::greedy(&outputs, wanted, capped);
        let dropped = budget
            .attempt(Cap::nodes(determined::QUICK_NODES), greedy)?
            .flatten();
        let solver = Solver::Bdds(outputs.into(), budget.clone());
        Ok(dropped.map(|dropped| Self {
            note: Some(INSTEAD_OF_RANGES),
            ..Self::without(&dropped, function, solver)
        }))
    }

    fn image(&self, x: &Bits) -> Bits {
        let gamma = self.inputs.iter().map(|&input| x.get(input)).collect();
        joined(&self.function.evaluate(x), &gamma)
    }
}

/// The input with the pattern `y` that has the `known` values, if there is one.
fn solve(
    outputs: &Outputs,
    y: &Bits,
    known: impl Iterator<Item = (usize, bool)>,
    budget: &Budget,
) -> Result<Option<Bits>> {
    let copy = outputs.copy(budget)?;
    let (mut constraints, mut bdd) = (copy.constraints(y), copy.bdd);
    let (level_of, mut cube) = (levels_of(&outputs.order), Cube::full(bdd.levels()));
    known.for_each(|(input, bit)| cube.set(level_of[input], Some(bit)));
    bdd.restrict(&mut constraints, &cube)?;
    constraints.push(bdd.cube(cube.literals())?);
    let solution = bdd.and_all(constraints)?;
    Ok(bdd
        .pick(solution)
        .map(|values| level_of.iter().map(|&level| values.get(level)).collect()))
}

impl Rule for Kept {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        Ok(Some(self.image(&self.shape.without_constants(input))))
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        let (mut y, gamma) = split(output, self.shape.outputs);
        let known = self.inputs.iter().copied().zip(gamma.iter());
        let x = match &self.solver {
            Solver::Bdds(outputs, budget) => solve(outputs, &y, known, budget)?,
            Solver::Elimination(basis) => {
                let mut x = Bits::zeros(self.shape.inputs);
                known.for_each(|(input, bit)| x.set(input, bit));
                y ^= &self.function.evaluate(&x);
                basis.reduce(&mut y, &mut x);
                (!y.any()).then_some(x)
            }
        };
        Ok(x.map(|x| self.shape.with_constants(&x)))
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        let n = self.shape.inputs;
        let mut meter = budget.meter("Listing g", Some(1 << n));
        let row = |x| {
            meter.round(self.function.evaluation_work())?;
            Ok((self.shape.with_constants(&x), self.image(&x)))
        };
        Bits::all(n).map(row).collect()
    }

    fn evaluation_work(&self) -> usize {
        match &self.solver {
            Solver::Bdds(outputs, _) => 64 * (outputs.bdd.allocated() + self.shape.inputs),
            Solver::Elimination(_) => self.shape.lines.pow(2) / 64,
        }
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        relation::build(embedding, &self.inputs, Constants::Zero, order, budget)
    }

    fn interleaved_nodes(&self) -> usize {
        1 << 16
    }

    fn note(&self) -> Option<&'static str> {
        self.note
    }
}
