//! Splits the heaviest cell, for functions whose largest class has a fair share of all inputs.
//!
//! A *cell* is the set of inputs on which some outputs have given values. Every class lies within
//! one cell, so none is larger than the heaviest. That cell is split by a further output, again and
//! again, until the heaviest has all its outputs fixed: it is then the largest class. If that class
//! holds 1/k of all inputs, about 2k cells are made. Random inputs show which output would split a
//! cell evenly, and outputs with small BDDs are preferred.

use super::bounds::{Bounds, Technique};
use super::parts::Parts;
use crate::bdd::{Bdd, Node, Overlaps};
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Cube, Result};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// The random inputs are drawn in several batches, so that only one batch is held for each BDD node.
const BATCHES: usize = 16;
/// The words of one batch, each of which holds 64 inputs.
const WORDS: usize = 16;
const SAMPLES: usize = 64 * WORDS * BATCHES;
/// The effort that is charged for a split, besides the nodes that it makes.
const NODES_A_SPLIT: usize = 64;
/// It takes this many samples with the same pattern to suggest a large class.
const FEWEST_ALIKE: usize = 6;
/// Fewer dead nodes than this are not worth a collection.
const LITTER_NODES: usize = 1 << 19;

struct Cell {
    /// The cell is the AND of these two BDDs, which is only built if the cell is split.
    factors: [Node; 2],
    /// The value of each output that is fixed.
    fixed: Cube,
}

struct Output {
    root: Node,
    nodes: usize,
    /// Its value on each sample.
    samples: Bits,
}

fn sampled(Outputs { bdd, roots, .. }: &Outputs) -> Vec<Bits> {
    let (mut rng, mut words) = (fastrand::Rng::with_seed(0), vec![Vec::new(); roots.len()]);
    for _ in 0..BATCHES {
        let samples = bdd.sample::<WORDS>(roots, &mut rng);
        for (words, &root) in words.iter_mut().zip(roots) {
            words.extend(samples.of(root));
        }
    }
    words
        .iter()
        .map(|words| Bits::from_words(SAMPLES, words))
        .collect()
}

/// Whether the samples show a class so large that `effort` may pay for the splits.
fn has_heavy_class(outputs: &[Output], effort: usize) -> bool {
    let needed = (4 * NODES_A_SPLIT * SAMPLES / effort).max(FEWEST_ALIKE);
    let mut alike: FxHashMap<Bits, usize> = FxHashMap::default();
    (0..SAMPLES).any(|sample| {
        let pattern = Bits::from_fn(outputs.len(), |at| outputs[at].samples.get(sample));
        let count = alike.entry(pattern).or_default();
        *count += 1;
        *count >= needed
    })
}

/// The output to split the cell `fixed` by: the one that divides its samples most evenly, weighed
/// against the size of its BDD. Also tells whether it divides them at all.
fn best_split(outputs: &[Output], fixed: &Cube) -> Option<(usize, bool)> {
    let mut inside = [u64::MAX; SAMPLES / 64];
    for (output, value) in fixed.literals() {
        let flip = u64::from(!value).wrapping_neg();
        let words = inside.iter_mut().zip(outputs[output].samples.words());
        words.for_each(|(inside, word)| *inside &= word ^ flip);
    }
    let all: u32 = inside.iter().map(|word| word.count_ones()).sum();
    let taken = |at: usize| {
        let words = inside.iter().zip(outputs[at].samples.words());
        let on: u32 = words
            .map(|(inside, word)| (inside & word).count_ones())
            .sum();
        (at, u64::from(on.min(all - on)))
    };
    let merit = |&(at, taken): &(usize, u64)| {
        ((64 * taken + 1) << 32) / (outputs[at].nodes as u64 + 1).isqrt()
    };
    let open = (0..outputs.len()).filter(|&at| fixed.get(at).is_none());
    open.map(taken)
        .max_by_key(merit)
        .map(|(at, taken)| (at, taken > 0))
}

/// The pattern in which each output has its commoner value on `inputs`, with a lower bound on its class:
/// `inputs` less the exceptions of every output. This needs no BDD of the class, which can be huge.
fn usual_class(
    bdd: &Bdd,
    inputs: Node,
    outputs: &[Output],
    fixed: &Cube,
    sizes: &mut Overlaps,
) -> Result<(BigUint, Bits)> {
    let size = sizes.of(bdd, inputs, inputs)?;
    let (mut exceptions, mut values) = (BigUint::ZERO, fixed.value().clone());
    for at in fixed.dont_cares() {
        let on = sizes.of(bdd, inputs, outputs[at].root)?;
        let off = &size - &on;
        values.set(at, on > off);
        exceptions += on.min(off);
        if exceptions >= size {
            return Ok((BigUint::ZERO, values));
        }
    }
    Ok((size - exceptions, values))
}

/// Splits the cells of `part` until it is settled, or `bdd` has made `most` nodes.
fn split(
    bdd: &mut Bdd,
    roots: &[Node],
    outputs: &[Output],
    most: usize,
    parts: &mut Parts,
    part: usize,
) -> Result<()> {
    let whole = Cell {
        factors: [bdd.one(); 2],
        fixed: Cube::full(outputs.len()),
    };
    // The last cell is the heaviest, and among equals the newest.
    let mut cells = BTreeMap::from([((BigUint::from(1u8) << bdd.levels(), 0), whole)]);
    let (mut sizes, mut lived) = (Overlaps::new(bdd), 0);
    let (mut splits, mut next_guess) = (0, 0);
    while let Some(((size, _), Cell { factors, fixed })) = cells.pop_last() {
        parts.lower(part, &size);
        let Some((next, is_telling)) = best_split(outputs, &fixed) else {
            parts.raise(part, &size, fixed.value().iter());
            break;
        };
        splits += 1;
        parts.publish_after(part)?;
        let room = most.saturating_sub(bdd.made() + splits * NODES_A_SPLIT);
        if room == 0 || parts.is_settled(part) {
            break;
        }
        let root = outputs[next].root;
        let halves = bdd.within(room, |bdd| {
            let inputs = bdd.and(factors[0], factors[1])?;
            Ok((inputs, bdd.and(inputs, root)?))
        })?;
        let Some((inputs, on)) = halves else {
            break;
        };
        if !is_telling && splits >= next_guess {
            let (at_least, values) = usual_class(bdd, inputs, outputs, &fixed, &mut sizes)?;
            parts.raise(part, &at_least, values.iter());
            next_guess = 2 * splits;
        }
        sizes.trim();
        let on_size = sizes.on_set(bdd, on)?;
        let halves = [
            (&size - &on_size, [inputs, !root]),
            (on_size, [on, bdd.one()]),
        ];
        for (value, (size, factors)) in [false, true].into_iter().zip(halves) {
            let mut fixed = fixed.clone();
            fixed.set(next, Some(value));
            cells.insert(
                (size, 2 * splits + usize::from(value)),
                Cell { factors, fixed },
            );
        }
        if bdd.allocated() > lived + LITTER_NODES {
            let live = cells.values().flat_map(|cell| cell.factors);
            bdd.keep_only(&live.chain(roots.iter().copied()).collect::<Vec<_>>());
            (sizes, lived) = (Overlaps::new(bdd), bdd.allocated());
        }
    }
    Ok(())
}

/// Narrows `bounds` for about the time of `effort` nodes. `outputs` may lack some of f's.
pub(super) fn run(
    outputs: &Outputs,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let mut parts = Parts::new(outputs, Technique::Heaviest, bounds, budget)?;
    let (samples, Outputs { mut bdd, roots, .. }) = (sampled(outputs), outputs.copy(budget)?);
    let mut waiting = roots.len();
    for (part, members) in parts.members.clone().into_iter().enumerate() {
        let output = |&at: &usize| Output {
            root: roots[at],
            nodes: bdd.size(&[roots[at]]),
            samples: samples[at].clone(),
        };
        let outputs: Vec<Output> = members.iter().map(output).collect();
        if !parts.is_settled(part) && has_heavy_class(&outputs, effort) {
            // Each part gets its share of what the smaller ones have left.
            let share = effort.saturating_sub(bdd.made()) / waiting * members.len();
            let most = bdd.made() + share;
            split(&mut bdd, &roots, &outputs, most, &mut parts, part)?;
        }
        waiting -= members.len();
    }
    parts.publish()
}
