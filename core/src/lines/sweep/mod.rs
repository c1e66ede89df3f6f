//! Bounds on μ from one sweep down χ_f, for functions whose classes are all about the same size.
//!
//! Each output y stands just above the input that decides it, so the χ_f of an adder has a few
//! vertices a bit. A vertex gets a bound: both sides together at an x, the larger side at a y. That
//! is too high only in that it lets each y be chosen after seeing the x above it.
//!
//! A *front* is a choice of the y so far, with the number of inputs that then reach each vertex. An
//! x passes those numbers to both children; a y makes two fronts of one. Only the most promising
//! fronts go on. Those that reach the bottom are classes, and no class is larger than the bound of
//! the best front that was left behind.
//!
//! Leaving outputs out can only merge classes, so the upper bound also holds for a χ of some outputs.

mod chi;

use super::bounds::{Bounds, Technique};
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Meter, Pattern, Result};
use chi::BoundedChi;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Each sweep keeps this many times the fronts of the one before.
const WIDENING: usize = 4;
/// Each front is compared with this many better ones, to see whether it [`is_outdone`].
const RIVALS: usize = 4;

type Weights = Vec<(u32, BigUint)>;

struct Front {
    pattern: Pattern,
    /// Vertices, ascending, with how many of all 2ⁿ inputs lead there.
    weights: Weights,
    /// No class that starts with this pattern is larger.
    bound: BigUint,
    /// The largest part of the bound. Inputs that meet at one vertex stay in one class.
    peak: BigUint,
}

struct Sweep {
    chi: BoundedChi,
    inputs: usize,
    /// Scratch space for the weight that reaches each vertex. It is all zero between two uses.
    arriving: Vec<BigUint>,
    meter: Meter,
}

impl Sweep {
    fn arrive(&mut self, vertex: u32, weight: &BigUint, waiting: &mut BinaryHeap<Reverse<u32>>) {
        let sum = &mut self.arriving[vertex as usize];
        if *sum == BigUint::ZERO {
            waiting.push(Reverse(vertex));
        }
        *sum += weight;
    }

    /// Passes `weights` through the x above `level`.
    fn descend(&mut self, weights: Weights, level: usize) -> Result<Weights> {
        let mut waiting = BinaryHeap::new();
        for (vertex, weight) in weights {
            self.arrive(vertex, &weight, &mut waiting);
        }
        let mut arrived = Vec::new();
        while let Some(Reverse(at)) = waiting.pop() {
            self.meter.round(1 + self.inputs / 512)?;
            let vertex = &self.chi.vertices[at as usize];
            let mut weight = std::mem::take(&mut self.arriving[at as usize]);
            if vertex.level >= level {
                arrived.push((at, weight));
                continue;
            }
            weight >>= 1u8;
            for child in vertex.children.into_iter().flatten() {
                self.arrive(child, &weight, &mut waiting);
            }
        }
        Ok(arrived)
    }

    /// The front at `level`, the next y, after choosing `value` for `output`.
    fn choose(&mut self, front: &Front, output: usize, value: bool, level: usize) -> Result<Front> {
        let child = |(at, weight): &(u32, BigUint)| {
            let children = self.chi.vertices[*at as usize].children;
            Some((children[usize::from(value)]?, weight.clone()))
        };
        let chosen = front.weights.iter().filter_map(child).collect();
        let mut pattern = front.pattern.clone();
        pattern.set(output, value);
        self.front(pattern, chosen, level)
    }

    fn front(&mut self, pattern: Pattern, weights: Weights, level: usize) -> Result<Front> {
        let weights = self.descend(weights, level)?;
        let (mut bound, mut peak) = (BigUint::ZERO, BigUint::ZERO);
        for (at, weight) in &weights {
            let part = weight * &self.chi.vertices[*at as usize].bound;
            bound += &part;
            peak = peak.max(part);
        }
        self.meter
            .add((2 + weights.len()) * (1 + self.inputs / 128));
        Ok(Front {
            pattern,
            weights,
            bound: bound >> self.inputs,
            peak,
        })
    }

    /// One sweep with at most `width` fronts, of those that can pass `floor`. Gives the best class
    /// that it found, and a bound on the classes that it left behind.
    fn sweep(
        &mut self,
        width: usize,
        floor: &BigUint,
        outputs: usize,
    ) -> Result<(Option<Front>, BigUint)> {
        let steps = self.chi.outputs.clone();
        let bottom = self.chi.vertices.last().map_or(0, |vertex| vertex.level);
        let level = |step: usize| steps.get(step).map_or(bottom, |pair| pair.0);
        let all = vec![(0, BigUint::from(1u8) << self.inputs)];
        let mut fronts = vec![self.front(Bits::zeros(outputs), all, level(0))?];
        let mut behind = floor.clone();
        for (step, &(_, output)) in steps.iter().enumerate() {
            let mut next = Vec::new();
            for front in fronts {
                for value in [false, true] {
                    let side = self.choose(&front, output, value, level(step + 1))?;
                    next.extend((side.bound > *floor).then_some(side));
                }
            }
            next.sort_by(|a, b| (&b.bound, &b.peak).cmp(&(&a.bound, &a.peak)));
            let mut seen = FxHashSet::default();
            let mut kept: Vec<usize> = Vec::new();
            for (at, front) in next.iter().enumerate() {
                let outdo = |&rival: &usize| {
                    is_outdone(
                        &front.weights,
                        [&next[kept[0]].weights, &next[rival].weights],
                    )
                };
                if !seen.insert(&front.weights) || kept.iter().take(RIVALS).any(outdo) {
                    continue;
                }
                if kept.len() == width {
                    behind = behind.max(front.bound.clone());
                    break;
                }
                kept.push(at);
            }
            let is_kept = |pair: &(usize, Front)| kept.binary_search(&pair.0).is_ok();
            fronts = next
                .into_iter()
                .enumerate()
                .filter(is_kept)
                .map(|pair| pair.1)
                .collect();
        }
        Ok((fronts.into_iter().next(), behind))
    }
}

/// Whether some mixture of the two `rivals` has at least as much as `weights` at every vertex.
///
/// A class's size is a sum of the front's weights, each times a factor that only the later outputs
/// decide. So one of the rivals then gives at least as large a class, whatever those outputs are.
fn is_outdone(weights: &Weights, rivals: [&Weights; 2]) -> bool {
    let (zero, one) = (BigUint::ZERO, BigUint::from(1u8));
    // The mixture is a + t · b, over 1 + t. These fractions are the limits on t.
    let (mut least, mut most) = ([zero.clone(), one.clone()], [one, zero.clone()]);
    let is_below = |[p, q]: &[BigUint; 2], [r, s]: &[BigUint; 2]| p * s < r * q;
    weights.iter().all(|(vertex, own)| {
        let [a, b] = rivals.map(|rival| {
            let found = rival.binary_search_by_key(vertex, |pair| pair.0);
            found.map_or(&zero, |at| &rival[at].1)
        });
        match (a >= own, b >= own) {
            (true, true) => return true,
            (false, false) => return false,
            (false, true) => {
                let limit = [own - a, b - own];
                if is_below(&least, &limit) {
                    least = limit;
                }
            }
            (true, false) => {
                let limit = [a - own, own - b];
                if is_below(&limit, &most) {
                    most = limit;
                }
            }
        }
        !is_below(&most, &least)
    })
}

/// Narrows `bounds` for about the time of `effort` nodes. `outputs` may lack some of f's.
pub(super) fn run_in_order(
    outputs: &Outputs,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let order = Vec::from_iter(0..outputs.order.len());
    run(outputs, &order, effort, bounds, budget)
}

/// The same in an order that finishes the outputs one after another.
pub(super) fn run_reordered(
    outputs: &Outputs,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let order = outputs.finishing_order(budget)?;
    run(outputs, &order, effort, bounds, budget)
}

fn run(
    outputs: &Outputs,
    order: &[usize],
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let Some(chi) = BoundedChi::build(outputs, order, effort, budget)? else {
        return Ok(());
    };
    bounds.lower(Technique::Sweep, &chi.vertices[0].bound)?;
    let is_whole = chi.outputs.len() == bounds.outputs();
    let mut sweep = Sweep {
        arriving: vec![BigUint::ZERO; chi.vertices.len()],
        chi,
        inputs: order.len(),
        meter: budget.meter("Sweeping χ_f", None).in_units_of(16),
    };
    let (mut width, mut floor) = (1, bounds.at_least().clone());
    while !bounds.is_settled() && sweep.meter.spent() < effort.div_ceil(WIDENING) {
        let (best, behind) = sweep.sweep(width, &floor, outputs.roots.len())?;
        if let Some(best) = best {
            floor = best.bound;
            if is_whole {
                bounds.raise(&floor, || best.pattern)?;
            }
        }
        bounds.lower(Technique::Sweep, (&behind).max(&floor))?;
        if behind <= floor {
            break;
        }
        width *= WIDENING;
    }
    Ok(())
}
