//! One gate for several cubes, by letting a control be an XOR of lines.
//!
//! A flat is the set of inputs on which some XORs of inputs have given values. It takes one Toffoli
//! gate, with CNOTs around it that form each XOR on a line. Two flats that share all equations but
//! one XOR to a single flat, as in c·a ⊕ c·b = c·(a ⊕ b).
//!
//! These are the pseudoproducts of F. Luccio and L. Pagli, "On a New Boolean Function with
//! Applications", IEEE Transactions on Computers 48(3), 1999.

use crate::circuit::Operation;
use crate::circuit::cost::Prices;
use crate::{Bits, Budget, Cube, Result};

/// An XOR that must be 0: a bit for each variable, and [`ONE`].
type Equation = u128;
const ONE: Equation = 1 << 127;
/// Each flat is compared with all others of its batch, which bounds the work.
const BATCH: usize = 1024;

/// The lowest bit of each equation is its pivot, which no other equation has.
#[derive(Clone, Default)]
struct Flat(Vec<Equation>);

fn pivot(equation: Equation) -> Equation {
    equation & equation.wrapping_neg()
}

impl Flat {
    /// What is left of `equation` where the flat's own hold.
    fn reduce(&self, equation: Equation) -> Equation {
        let used = self.0.iter().filter(|&&own| equation & pivot(own) != 0);
        used.fold(equation, |rest, own| rest ^ own)
    }

    fn require(&mut self, equation: Equation) {
        let new = self.reduce(equation);
        if new != 0 {
            let touched = self.0.iter_mut().filter(|own| **own & pivot(new) != 0);
            touched.for_each(|own| *own ^= new);
            self.0.push(new);
        }
    }

    fn price(&self, prices: &Prices) -> i64 {
        let cnots: u32 = self.0.iter().map(|own| (own & !ONE).count_ones() - 1).sum();
        prices.of(self.0.len()) + 2 * i64::from(cnots)
    }

    /// The XOR of two different flats, if it is a flat.
    fn merged(&self, other: &Self) -> Option<Self> {
        let (wide, narrow) = if self.0.len() <= other.0.len() {
            (self, other)
        } else {
            (other, self)
        };
        if narrow.0.len() > wide.0.len() + 1 {
            return None;
        }
        // The narrow flat's equations must add only one to those of the wide flat.
        let mut beyond = narrow
            .0
            .iter()
            .map(|&own| (own, wide.reduce(own)))
            .filter(|pair| pair.1 != 0);
        let (extra, rest) = beyond.next()?;
        if beyond.any(|pair| pair.1 != rest) {
            return None;
        }
        let mut merged = Self::default();
        for &own in &narrow.0 {
            merged.require(if wide.reduce(own) == 0 {
                own
            } else {
                own ^ extra
            });
        }
        let of_wide = wide.0.iter().find(|&&own| merged.reduce(own) != 0);
        merged.require(extra ^ of_wide.unwrap_or(&0) ^ ONE);
        Some(merged)
    }

    fn gates(&self, line_of: &[usize], target: usize) -> Vec<Operation> {
        let pivot_line = |own: Equation| line_of[own.trailing_zeros() as usize];
        let mut gates = Vec::new();
        for &own in &self.0 {
            let terms = (0..line_of.len()).filter(|at| own >> at & 1 == 1).skip(1);
            gates.extend(terms.map(|at| Operation::cnot(line_of[at], pivot_line(own))));
        }
        let cnots = gates.len();
        let controls = self.0.iter().map(|&own| (pivot_line(own), own & ONE != 0));
        gates.push(Operation::flip(controls, target));
        gates.extend_from_within(..cnots);
        gates
    }
}

/// Gates that XOR `cubes`, whose variables are the last lines, onto `target`.
pub(super) fn gates(
    cubes: &[Cube],
    target: usize,
    prices: &Prices,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    let lines = prices.lines();
    let mut gates = Vec::new();
    let mut meter = budget.meter("Merging gates", Some(cubes.len()));
    for batch in cubes.chunks(BATCH) {
        let mut support = Bits::zeros(batch[0].width());
        batch.iter().for_each(|cube| support |= cube.care());
        let first_line = lines - support.len();
        let line_of: Vec<usize> = support.ones().map(|input| first_line + input).collect();
        let controls = |cube: &Cube| {
            let literals = cube
                .literals()
                .map(|(input, value)| (first_line + input, value));
            literals.collect::<Vec<_>>()
        };
        if line_of.len() > ONE.trailing_zeros() as usize {
            meter.round(batch.len() * lines)?;
            let gate = |cube| Operation::flip(controls(cube), target);
            gates.extend(batch.iter().map(gate));
            continue;
        }
        let mut kept: Vec<Flat> = Vec::new();
        for cube in batch {
            let equation = |(line, value)| {
                1 << line_of.partition_point(|&other| other < line) | (ONE * Equation::from(value))
            };
            let mut flat = Flat(controls(cube).into_iter().map(equation).collect());
            loop {
                meter.round(16 * kept.len())?;
                let merge = |(at, other): (usize, &Flat)| {
                    let merged = flat.merged(other)?;
                    let change = merged.price(prices) - flat.price(prices) - other.price(prices);
                    (change < 0).then_some((change, at, merged))
                };
                let merges = kept.iter().enumerate().filter_map(merge);
                let Some((_, at, merged)) = merges.min_by_key(|merge| merge.0) else {
                    break;
                };
                kept.remove(at);
                flat = merged;
            }
            kept.push(flat);
        }
        gates.extend(kept.iter().flat_map(|flat| flat.gates(&line_of, target)));
    }
    Ok(gates)
}
