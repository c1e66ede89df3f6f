//! Algorithm E: each cube of a DSOP takes the next free garbage values of its pattern.
//!
//! `CNT[o]` counts the inputs that pattern o has had so far, and an input's garbage is `CNT[o]` plus
//! its don't-care bits read as a number. As in the paper, the first bit is the least significant.

use super::chi::Placement;
use super::{Chi, Embedding, Order, Rule, Shape, TABLE_INPUTS, TableRow, joined, number_of, split};
use crate::bdd::{Bdd, Node};
use crate::count::{Histogram, garbage_for};
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Cube, Function, Pattern, Result, dsop};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Variant {
    Corrected,
    /// The paper's text, which offsets the garbage the wrong way and leaves out the OFF-set.
    AsPrinted,
}

/// One pass through E2 and E3.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbering {
    pub cube: Cube,
    pub pattern: Pattern,
    /// `CNT[pattern]` before this step.
    pub count: BigUint,
    /// The garbage of the cube's first input. The others follow it, modulo 2^ℓ.
    pub first: BigUint,
}

/// A whole run of Algorithm E.
#[derive(Clone, Debug)]
pub struct AlgorithmE {
    shape: Shape,
    steps: Vec<Numbering>,
}

/// The inputs on which no output is 1, as disjoint cubes.
fn off_set(function: &Function, cubes_so_far: usize, budget: &Budget) -> Result<Vec<Cube>> {
    let Outputs {
        mut bdd,
        roots,
        order,
    } = function.bdds(budget)?;
    let off = !bdd.or_all(roots)?;
    let paths = bdd.path_count(off).saturating_add(cubes_so_far);
    budget.check_cubes(paths, order.len())?;
    bdd.paths(off, &order)
}

impl AlgorithmE {
    pub fn new(function: &Function, variant: Variant, budget: &Budget) -> Result<Self> {
        let dsop = dsop::for_embedding(function, budget)?;
        Self::of_dsop(function, &dsop, variant, budget)
    }

    /// Runs over the cubes of `dsop`, a DSOP of `function`, in their order.
    pub fn of_dsop(
        function: &Function,
        dsop: &dsop::Dsop,
        variant: Variant,
        budget: &Budget,
    ) -> Result<Self> {
        let on = dsop.rows().iter().filter(|row| row.pattern.any());
        let mut cubes: Vec<_> = on
            .map(|row| (row.cube.clone(), row.pattern.clone()))
            .collect();
        let on_cubes = cubes.len();
        let zeros = Bits::zeros(function.outputs());
        cubes.extend(
            off_set(function, on_cubes, budget)?
                .into_iter()
                .map(|cube| (cube, zeros.clone())),
        );

        let mut counts = Histogram::new(); // E1
        let mut steps = Vec::with_capacity(cubes.len());
        let mut meter = budget.meter("Algorithm E", Some(cubes.len()));
        for (cube, pattern) in cubes {
            meter.round(pattern.len())?;
            let total = counts.entry(pattern.clone()).or_default(); // E2
            let count = total.clone();
            *total += cube.size(); // E3
            steps.push(Numbering {
                cube,
                pattern,
                first: count.clone(),
                count,
            });
        }
        let garbage = counts.values().max().map_or(0, garbage_for);
        if variant == Variant::AsPrinted {
            steps.truncate(on_cubes);
            let modulus = BigUint::from(1u8) << garbage;
            steps
                .iter_mut()
                .for_each(|step| step.first = (&modulus - &step.count) % &modulus);
        }
        Ok(Self {
            shape: Shape::new(function.inputs(), function.outputs(), garbage),
            steps,
        })
    }

    pub fn steps(&self) -> &[Numbering] {
        &self.steps
    }

    /// The garbage values of a step as inclusive ranges: two where they wrap round.
    pub fn values(&self, step: &Numbering) -> Vec<(BigUint, BigUint)> {
        let (modulus, end) = (self.modulus(), &step.first + step.cube.size());
        if end <= modulus {
            return vec![(step.first.clone(), end - 1u8)];
        }
        vec![
            (BigUint::ZERO, end - &modulus - 1u8),
            (step.first.clone(), modulus - 1u8),
        ]
    }

    /// 2^ℓ, the number of garbage values.
    pub fn modulus(&self) -> BigUint {
        BigUint::from(1u8) << self.shape.garbage
    }

    /// CNT after the first `done` steps.
    pub fn counts(&self, done: usize) -> Histogram {
        let mut counts = Histogram::new();
        for step in self.steps.iter().take(done).rev() {
            if !counts.contains_key(&step.pattern) {
                counts.insert(step.pattern.clone(), &step.count + step.cube.size());
            }
        }
        counts
    }

    /// The embedding that exactly these ranges make.
    pub fn embedding(self, function: &Function, budget: &Budget) -> Embedding {
        Embedding::new(function, Box::new(self), budget)
    }

    /// The most lines between a garbage bit and the input that it follows.
    pub(super) fn widest_tie(&self) -> usize {
        let Shape {
            outputs, constants, ..
        } = self.shape;
        let ties = self
            .steps
            .iter()
            .flat_map(|step| step.cube.dont_cares().enumerate());
        ties.map(|(bit, input)| (outputs + bit).abs_diff(constants + input))
            .max()
            .unwrap_or(0)
    }

    /// The row of g for the input that has this number within the step's cube.
    fn row(&self, step: &Numbering, number: &BigUint) -> TableRow {
        let mut x = step.cube.value().clone();
        step.cube
            .dont_cares()
            .zip(0..)
            .for_each(|(input, place)| x.set(input, number.bit(place)));
        let value = &step.first + number;
        let gamma = Bits::from_fn(self.shape.garbage, |place| value.bit(place as u64));
        (self.shape.with_constants(&x), joined(&step.pattern, &gamma))
    }

    /// E3's product, with the constant added once by a ripple-carry adder.
    fn term(&self, step: &Numbering, bdd: &mut Bdd, placement: &Placement) -> Result<Node> {
        let kappa = (0..self.shape.constants).map(|line| (placement.input(line), false));
        let x = step
            .cube
            .literals()
            .map(|(input, value)| (placement.x(input), value));
        let y = step
            .pattern
            .iter()
            .enumerate()
            .map(|(line, value)| (placement.output(line), value));
        let mut factors = vec![bdd.cube(kappa.chain(x).chain(y))?];
        let (mut free, mut carry) = (step.cube.dont_cares(), bdd.zero());
        for place in 0..self.shape.garbage {
            let bit = match free.next() {
                Some(input) => bdd.literal(placement.x(input), true)?,
                None => bdd.zero(),
            };
            let offset = step.first.bit(place as u64);
            let sum = bdd.xor(bit, carry)?.negate_if(offset);
            carry = if offset {
                bdd.or(bit, carry)?
            } else {
                bdd.and(bit, carry)?
            };
            let gamma = bdd.literal(placement.gamma(place), true)?;
            factors.push(!bdd.xor(gamma, sum)?);
        }
        bdd.and_all(factors)
    }
}

impl Rule for AlgorithmE {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        let x = self.shape.without_constants(input);
        let step = self.steps.iter().find(|step| step.cube.contains(&x));
        Ok(step.map(|step| {
            self.row(step, &number_of(step.cube.dont_cares().map(|at| x.get(at))))
                .1
        }))
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        let (y, gamma) = split(output, self.shape.outputs);
        let modulus = self.modulus();
        let value = number_of(gamma.iter()) + &modulus;
        Ok(self
            .steps
            .iter()
            .filter(|step| step.pattern == y)
            .find_map(|step| {
                let number = (&value - &step.first) % &modulus;
                (number < step.cube.size()).then(|| self.row(step, &number).0)
            }))
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        let mut meter = budget.meter("Listing g", Some(1 << self.shape.inputs));
        let mut rows = Vec::new();
        for step in &self.steps {
            for number in 0..1u64 << step.cube.dimension() {
                meter.round(4 * self.shape.lines)?;
                rows.push(self.row(step, &number.into()));
            }
        }
        Ok(rows)
    }

    fn evaluation_work(&self) -> usize {
        self.steps.len()
    }

    fn chi(&self, embedding: &Embedding, order: Order, budget: &Budget) -> Result<Chi> {
        if self.shape.inputs <= TABLE_INPUTS {
            return Chi::of_table(embedding, order, budget);
        }
        let placement = Placement::new(self.shape, order);
        let mut bdd = Bdd::new(2 * self.shape.lines, budget);
        let mut terms = Vec::new();
        let mut meter = budget.meter("Algorithm E", Some(self.steps.len()));
        for step in &self.steps {
            meter.round(64 * self.shape.lines)?;
            terms.push(self.term(step, &mut bdd, &placement)?);
        }
        let root = bdd.or_all(terms)?;
        Ok(Chi::new(embedding, bdd, root, placement))
    }
}
