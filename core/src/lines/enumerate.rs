//! Class sizes of a gate network by trying every input, for functions that have no small BDDs.
//!
//! No table is kept: each pattern is counted in a bucket as it comes. With few outputs every pattern
//! has its own bucket. With more, patterns share buckets, the fullest bounds μ from above, and
//! further passes tell apart the patterns in those buckets that could still hold the largest class.

use super::bounds::{Bounds, Technique};
use crate::bits::digits_of_block;
use crate::function::{Network, Signal};
use crate::{BigUint, Bits, Budget, Result};
use rustc_hash::FxHashMap;
use std::array::from_fn;

/// The words that go through each gate together.
const WORDS: usize = 8;
/// The inputs of one run, each in its own bit of those words.
const LANES: usize = 64 * WORDS;
/// Past this many inputs, even the smallest network takes too long.
const MOST_INPUTS: usize = 30;
/// The most bits of a bucket's number. A bucket takes one byte.
const BUCKET_BITS: usize = 26;
/// The patterns that a later pass counts one by one may take about this many words of memory.
const WORDS_A_PASS: usize = 1 << 21;
/// Counting one pattern takes as long as simulating this many gates on one input.
const GATES_A_PATTERN: u64 = 1 << 10;
/// Simulating this many gates on one input takes as long as making one BDD node.
const GATES_A_NODE: u64 = 1 << 16;

fn read_inputs(network: &Network) -> Vec<usize> {
    let readers = network.readers();
    let is_read = |&input: &usize| readers[Signal::input(input).gate()] > 0;
    (0..network.inputs).filter(is_read).collect()
}

/// How many passes over `inputs` inputs fit the time of `effort` nodes.
fn affordable_passes(network: &Network, inputs: usize, effort: usize) -> u64 {
    let gates =
        network.gates.len() as u64 + GATES_A_PATTERN * network.outputs.len().div_ceil(64) as u64;
    match inputs {
        ..=MOST_INPUTS => effort as u64 * GATES_A_NODE / (gates << inputs),
        _ => 0,
    }
}

/// A counter for each bucket: its lowest byte in `low`, and the rest, if any, in `carries`.
struct Buckets {
    low: Vec<u8>,
    carries: FxHashMap<usize, usize>,
    /// Whether each pattern is the number of its bucket.
    is_direct: bool,
}

impl Buckets {
    #[inline]
    fn of(&self, pattern: &[u64]) -> usize {
        if self.is_direct {
            return pattern[0] as usize;
        }
        let mix = |hash: u64, word: &u64| {
            let hash = (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            (hash ^ hash >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        (pattern.iter().fold(0, mix) >> 32) as usize & (self.low.len() - 1)
    }

    #[inline]
    fn add(&mut self, bucket: usize) {
        self.low[bucket] = self.low[bucket].wrapping_add(1);
        if self.low[bucket] == 0 {
            *self.carries.entry(bucket).or_default() += 256;
        }
    }

    /// The buckets with more than `floor` inputs, and their counts; those with carries come first.
    fn above(&self, floor: usize) -> impl Iterator<Item = (usize, usize)> {
        let count =
            |(&bucket, carried): (&usize, _)| (bucket, carried + usize::from(self.low[bucket]));
        let mut large: Vec<_> = self.carries.iter().map(count).collect();
        large.sort_unstable();
        let small = self.low.iter().map(|&low| usize::from(low)).enumerate();
        let small = small
            .filter(move |&(bucket, count)| count > floor && !self.carries.contains_key(&bucket));
        large
            .into_iter()
            .filter(move |pair| pair.1 > floor)
            .chain(small)
    }

    /// The first of the fullest buckets, and its count.
    fn fullest(&self) -> (usize, usize) {
        let most = self.low.iter().copied().max().unwrap_or(0);
        let floor = match self.carries.is_empty() {
            true => usize::from(most).saturating_sub(1),
            false => u8::MAX.into(),
        };
        let fullest = self
            .above(floor)
            .min_by_key(|pair| std::cmp::Reverse(pair.1));
        fullest.unwrap_or_default()
    }

    fn empty(&mut self, bucket: usize) {
        self.low[bucket] = 0;
        self.carries.remove(&bucket);
    }
}

/// Mirrors each 64 × 64 matrix of bits, by swapping ever smaller squares across the diagonal.
fn transpose(rows: &mut [[u64; WORDS]; 64]) {
    let (mut side, mut mask) = (32, u64::MAX >> 32);
    while side > 0 {
        for pair in rows.chunks_exact_mut(2 * side) {
            let (upper, lower) = pair.split_at_mut(side);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                for at in 0..WORDS {
                    let differ = (upper[at] >> side ^ lower[at]) & mask;
                    upper[at] ^= differ << side;
                    lower[at] ^= differ;
                }
            }
        }
        side /= 2;
        mask ^= mask << side;
    }
}

// A browser optimises a function only between its calls, so the work of a long loop must not be
// inlined into the function that holds the loop.

/// Writes each lane's pattern, as the words of its `Bits`.
#[inline(never)]
fn write_patterns(outputs: &[[u64; WORDS]], patterns: &mut [u64]) {
    let width = outputs.len().div_ceil(64);
    for (at, outputs) in outputs.chunks(64).enumerate() {
        let mut square = [[0; WORDS]; 64];
        square[..outputs.len()].copy_from_slice(outputs);
        transpose(&mut square);
        for (bit, row) in square.iter().enumerate() {
            for (word, &pattern) in row.iter().enumerate() {
                patterns[(64 * word + bit) * width + at] = pattern;
            }
        }
    }
}

#[inline(never)]
fn visit_each(patterns: &[u64], width: usize, visit: impl FnMut(&[u64])) {
    patterns.chunks_exact(width).for_each(visit);
}

/// Visits the pattern of every value of `inputs`.
fn pass(
    network: &Network,
    inputs: &[usize],
    budget: &Budget,
    mut visit: impl FnMut(&[u64]),
) -> Result<()> {
    let (total, width) = (1usize << inputs.len(), network.outputs.len().div_ceil(64));
    let mut words = vec![[0; WORDS]; network.inputs];
    let mut patterns = vec![0; width * LANES];
    let mut meter = budget.meter("Trying every input", Some(total.div_ceil(LANES)));
    for run in 0..total.div_ceil(LANES) {
        meter.round(network.gates.len() + LANES)?;
        for (place, &input) in inputs.iter().enumerate() {
            words[input] = from_fn(|at| digits_of_block((WORDS * run + at) as u64, place));
        }
        write_patterns(&network.simulate(|input| words[input]), &mut patterns);
        visit_each(&patterns[..width * total.min(LANES)], width, &mut visit);
    }
    Ok(())
}

/// Narrows `bounds` if a pass fits the time of `effort` nodes. `network` must have an output.
pub(super) fn run(
    network: &Network,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let (inputs, m) = (read_inputs(network), network.outputs.len());
    let passes = affordable_passes(network, inputs.len(), effort);
    if passes == 0 {
        return Ok(());
    }
    let size = |count: usize| BigUint::from(count) << (network.inputs - inputs.len());
    let bits = m.min(inputs.len() + 4).min(BUCKET_BITS);
    let mut buckets = Buckets {
        low: vec![0; 1 << bits],
        carries: FxHashMap::default(),
        is_direct: bits == m,
    };
    pass(network, &inputs, budget, |pattern| {
        buckets.add(buckets.of(pattern))
    })?;
    let mut fullest = buckets.fullest();
    if buckets.is_direct {
        let pattern = Bits::from_words(m, &[fullest.0 as u64]);
        return bounds.settle(Technique::Table, &size(fullest.1), pattern);
    }
    let mut best = 0;
    for _ in 0..passes.max(2) {
        // The fullest bucket is likely to hold a large class, which rules out most of the others.
        let (mut chosen, mut room) = (Bits::zeros(1 << bits), WORDS_A_PASS / m.div_ceil(64));
        chosen.set(fullest.0, true);
        for (bucket, count) in buckets.above(best).take_while(|_| best > 0) {
            let Some(left) = room.checked_sub(count.min(u8::MAX.into())) else {
                break;
            };
            room = left;
            chosen.set(bucket, true);
        }
        let mut sizes: FxHashMap<smallvec::SmallVec<[u64; 1]>, usize> = FxHashMap::default();
        pass(network, &inputs, budget, |pattern| {
            if chosen.get(buckets.of(pattern)) {
                *sizes.entry(pattern.into()).or_default() += 1;
            }
        })?;
        chosen.ones().for_each(|bucket| buckets.empty(bucket));
        let largest = sizes.iter().map(|(pattern, &count)| (count, pattern)).max();
        if let Some((count, pattern)) = largest.filter(|class| class.0 > best) {
            best = count;
            bounds.raise(&size(count), || Bits::from_words(m, pattern))?;
        }
        fullest = buckets.fullest();
        bounds.lower(Technique::Table, &size(fullest.1.max(best)))?;
        if bounds.is_settled() {
            break;
        }
    }
    Ok(())
}
