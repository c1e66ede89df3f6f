//! Cheaper cubes with the same XOR, for all outputs at once.
//!
//! A term is a cube and the outputs that it switches, which count as one more variable. Two terms
//! that differ in one variable merge. Two that differ in k can be written as k others in k! ways,
//! by going from one to the other a variable at a time; this pays if a new term merges with an old
//! one. Rewrites that cost nothing, and at times a little, lead out of dead ends.
//!
//! A. Mishchenko and M. Perkowski, "Fast Heuristic Minimization of Exclusive-Sums-of-Products",
//! Reed–Muller Workshop, 2001.

use crate::circuit::cost::Prices;
use crate::function::pla::Row;
use crate::{Bits, Budget, Cube, Meter, Result};
use smallvec::{SmallVec, smallvec};

/// The low bit of each variable in a word.
const LOW_BITS: u64 = 0x5555_5555_5555_5555;
/// The orders in which three differences can be gone through; the first two serve for two.
const ORDERS: [[usize; 3]; 6] = [
    [0, 1, 2],
    [1, 0, 2],
    [0, 2, 1],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
];
/// One cycle of passes: how far apart terms may be, and how much dearer a rewrite may make them.
/// A further control costs 12.
const PASSES: [(u32, i64); 6] = [(2, 0), (3, 0), (2, 12), (2, 12), (2, 0), (3, 0)];
/// The search ends after one cycle without gain for every this many terms, so small covers end at once.
const TERMS_A_CYCLE: usize = 8;
const MOST_IDLE_CYCLES: usize = 24;

/// Two bits for each input, which say whether it may be 0 and whether 1; then the outputs.
type Term = SmallVec<[u64; 4]>;

/// One bit for each variable that differs between two words.
fn differing(a: u64, b: u64) -> u64 {
    ((a ^ b) | (a ^ b) >> 1) & LOW_BITS
}

/// A term folded into two words. Terms differ in at least as many variables as their sketches do.
#[derive(Clone, Copy)]
struct Sketch(u64, u64);

impl Sketch {
    fn is_within(self, other: Self, distance: u32) -> bool {
        differing(self.0, other.0).count_ones() + u32::from(self.1 != other.1) <= distance
    }
}

struct Cover<'a> {
    input_words: usize,
    prices: &'a Prices,
    /// A term that was taken out is empty until the next pass.
    terms: Vec<Term>,
    sketches: Vec<Sketch>,
    meter: Meter,
}

impl Cover<'_> {
    fn sketch(&self, term: &Term) -> Sketch {
        let fold = |words: &[u64]| {
            words
                .iter()
                .fold(0u64, |sum, word| sum.rotate_left(2) ^ word)
        };
        Sketch(
            fold(&term[..self.input_words]),
            fold(&term[self.input_words..]),
        )
    }

    fn price(&self, term: &Term) -> i64 {
        let (inputs, outputs) = term.split_at(self.input_words);
        let literals: u32 = inputs
            .iter()
            .map(|word| ((word ^ word >> 1) & LOW_BITS).count_ones())
            .sum();
        let targets: u32 = outputs.iter().map(|word| word.count_ones()).sum();
        let once = self.prices.of(literals as usize);
        once + once.min(2) * (i64::from(targets) - 1)
    }

    fn distance(&self, a: &Term, b: &Term) -> u32 {
        let inputs = a.iter().zip(b).take(self.input_words);
        let inputs: u32 = inputs.map(|(&a, &b)| differing(a, b).count_ones()).sum();
        inputs + u32::from(a[self.input_words..] != b[self.input_words..])
    }

    /// For each variable in which the terms differ, the mask of its bits.
    fn differences(&self, a: &Term, b: &Term) -> SmallVec<[Term; 3]> {
        let mut masks = SmallVec::new();
        for word in 0..self.input_words {
            let mut rest = differing(a[word], b[word]);
            while rest != 0 {
                let mut mask: Term = smallvec![0; a.len()];
                mask[word] = 3 << rest.trailing_zeros();
                masks.push(mask);
                rest &= rest - 1;
            }
        }
        if a[self.input_words..] != b[self.input_words..] {
            let outputs = |word| if word < self.input_words { 0 } else { u64::MAX };
            masks.push((0..a.len()).map(outputs).collect());
        }
        masks
    }

    /// The XOR of two terms that differ in at most one variable; `None` if they cancel.
    fn merged(&self, a: &Term, b: &Term) -> Option<Term> {
        Some(link(
            a,
            b,
            &self.differences(a, b),
            0,
            (a != b).then_some(0)?,
        ))
    }

    /// Those of `candidates` that are at most `distance` from `term`.
    fn near(
        &self,
        term: &Term,
        distance: u32,
        candidates: impl Iterator<Item = usize>,
    ) -> impl Iterator<Item = usize> {
        let sketch = self.sketch(term);
        candidates.filter(move |&at| {
            sketch.is_within(self.sketches[at], distance)
                && !self.terms[at].is_empty()
                && self.distance(term, &self.terms[at]) <= distance
        })
    }

    fn insert(&mut self, mut term: Term) {
        loop {
            self.meter.add(self.terms.len());
            let Some(at) = self.near(&term, 1, 0..self.terms.len()).next() else {
                self.sketches.push(self.sketch(&term));
                return self.terms.push(term);
            };
            let partner = std::mem::take(&mut self.terms[at]);
            match self.merged(&term, &partner) {
                Some(merged) => term = merged,
                None => return,
            }
        }
    }

    /// What it costs to add `term`, given that it may merge with one of `others`.
    fn price_beside(&self, term: &Term, others: impl Iterator<Item = usize>) -> i64 {
        let Some(at) = self.near(term, 1, others).next() else {
            return self.price(term);
        };
        let merged = self.merged(term, &self.terms[at]);
        merged.map_or(0, |merged| self.price(&merged)) - self.price(&self.terms[at])
    }

    /// Makes the best rewrite of the term `own` with another, if it costs at most `slack`.
    fn rewrite(&mut self, own: usize, reach: u32, slack: i64, rng: &mut fastrand::Rng) {
        let a = &self.terms[own];
        let others = (0..self.terms.len()).filter(|&at| at != own);
        let around: Vec<usize> = self.near(a, reach + 1, others).collect();
        let (mut best, mut work) = (None, self.terms.len() + 16 * around.len());
        for other in self.near(a, reach, around.iter().copied()) {
            let b = &self.terms[other];
            let masks = self.differences(a, b);
            let third = || around.iter().copied().filter(|&at| at != other);
            let mut known = [[None; 3]; 8];
            for order in &ORDERS[..if masks.len() == 2 { 2 } else { 6 }] {
                let (mut change, mut done) = (-self.price(a) - self.price(b), 0);
                for &next in &order[..masks.len()] {
                    change += *known[done][next].get_or_insert_with(|| {
                        work += around.len() + 32;
                        self.price_beside(&link(a, b, &masks, done, next), third())
                    });
                    done |= 1 << next;
                }
                if change <= slack {
                    // A pass with slack takes any rewrite, unless one gains.
                    let rank = (change.min(0), rng.u32(..), other, order);
                    best = Some(best.map_or(rank, |best| rank.min(best)));
                }
            }
        }
        self.meter.add(work);
        if let Some((_, _, other, order)) = best {
            let [a, b] = [own, other].map(|at| std::mem::take(&mut self.terms[at]));
            let (masks, mut done) = (self.differences(&a, &b), 0);
            for &next in &order[..masks.len()] {
                self.insert(link(&a, &b, &masks, done, next));
                done |= 1 << next;
            }
        }
    }

    /// Drops the terms that were taken out, and gives the price of the rest.
    fn compact(&mut self) -> i64 {
        self.terms.retain(|term| !term.is_empty());
        self.sketches = self.terms.iter().map(|term| self.sketch(term)).collect();
        self.terms.iter().map(|term| self.price(term)).sum()
    }

    /// The cheapest terms that passes of rewriting come by before the meter runs out.
    fn search(&mut self) -> Result<Vec<Term>> {
        let mut rng = fastrand::Rng::with_seed(0);
        let mut best = (self.compact(), self.terms.clone());
        let mut idle_passes = 0;
        for &(reach, slack) in PASSES.iter().cycle() {
            let patience = (best.1.len() / TERMS_A_CYCLE).clamp(1, MOST_IDLE_CYCLES);
            if self.meter.is_exceeded() || idle_passes >= patience * PASSES.len() {
                break;
            }
            for own in 0..self.terms.len() {
                if !self.meter.is_exceeded() && !self.terms[own].is_empty() {
                    self.rewrite(own, reach, slack, &mut rng);
                    self.meter.round(0)?;
                }
            }
            idle_passes += 1;
            let price = self.compact();
            if price < best.0 {
                (best, idle_passes) = ((price, self.terms.clone()), 0);
            }
        }
        Ok(best.1)
    }
}

/// The step from `a` to `b` in the difference `next`, once those in the set `done` are as in `b`.
fn link(a: &Term, b: &Term, masks: &[Term], done: usize, next: usize) -> Term {
    let mut term = a.clone();
    for (index, mask) in masks.iter().enumerate() {
        for word in 0..term.len() {
            if index == next {
                term[word] ^= b[word] & mask[word];
            } else if done >> index & 1 == 1 {
                term[word] ^= (a[word] ^ b[word]) & mask[word];
            }
        }
    }
    term
}

/// Rows with the XOR of `rows`, none of which may be without outputs, found in about `effort` steps.
pub(super) fn minimize(
    rows: &[Row],
    prices: &Prices,
    effort: usize,
    budget: &Budget,
) -> Result<Vec<Row>> {
    let Some(first) = rows.first() else {
        return Ok(Vec::new());
    };
    let (inputs, outputs) = (first.cube.width(), first.pattern.len());
    let input_words = inputs.div_ceil(32);
    let mut cover = Cover {
        input_words,
        prices,
        terms: Vec::new(),
        sketches: Vec::new(),
        meter: (budget.meter("Minimising the cubes", None)).limited_to(effort),
    };
    for row in rows {
        cover.meter.round(0)?;
        let mut term: Term = smallvec![u64::MAX; input_words];
        for (input, value) in row.cube.literals() {
            term[input / 32] ^= (2 >> u8::from(value)) << (2 * (input % 32));
        }
        term.extend_from_slice(row.pattern.words());
        cover.insert(term);
    }
    let row = |term: Term| {
        let (mut cube, mut pattern) = (Cube::full(inputs), Bits::zeros(outputs));
        for input in 0..inputs {
            let allowed = term[input / 32] >> (2 * (input % 32)) & 3;
            cube.set(input, (allowed != 3).then_some(allowed == 2));
        }
        pattern.words_mut().copy_from_slice(&term[input_words..]);
        Row::new(cube, pattern)
    };
    Ok(cover.search()?.into_iter().map(row).collect())
}
