//! Class sizes from the whole truth table, which beats any BDD while the table fits a cache.

use super::Histogram;
use crate::pla::Combine;
use crate::{BigUint, Bits, Function, Pattern};
use rustc_hash::FxHashMap;

/// The most words in a table, and the most word updates to fill it: some tens of milliseconds.
const MOST_WORDS: usize = 1 << 19;
const MOST_UPDATES: usize = 1 << 25;

/// The output pattern of every input, `width` words each.
pub(super) struct TruthTable {
    outputs: usize,
    width: usize,
    words: Vec<u64>,
}

/// The truth table of a PLA, where that is cheap.
pub(super) fn truth_table(function: &Function) -> Option<TruthTable> {
    let pla = function.pla()?;
    let width = pla.outputs().div_ceil(64).max(1);
    if pla.inputs() == 0
        || pla.outputs() == 0
        || pla.inputs() > (MOST_WORDS / width).ilog2() as usize
    {
        return None;
    }
    let rows = || pla.rows.iter().filter(|row| row.pattern.any());
    let updates = rows().fold(0usize, |sum, row| {
        sum.saturating_add(width << row.cube.dimension())
    });
    if updates > MOST_UPDATES {
        return None;
    }
    let mut words = vec![0u64; width << pla.inputs()];
    for row in rows() {
        let free = !row.cube.care().words()[0] as usize & ((1 << pla.inputs()) - 1);
        let fixed = row.cube.value().words()[0] as usize;
        for (at, &bits) in row.pattern.words().iter().enumerate() {
            let cleared = if pla.combine == Combine::Xor { bits } else { 0 };
            let mut subset = free;
            for _ in 0..1usize << free.count_ones() {
                let word = &mut words[(fixed | subset) * width + at];
                *word = (*word | bits) ^ (*word & cleared);
                subset = subset.wrapping_sub(1) & free;
            }
        }
    }
    if pla.combine == Combine::Nor {
        let all = Bits::from_fn(pla.outputs(), |_| true);
        words
            .iter_mut()
            .zip(all.words().iter().cycle())
            .for_each(|(word, all)| *word ^= all);
    }
    Some(TruthTable {
        outputs: pla.outputs(),
        width,
        words,
    })
}

impl TruthTable {
    fn sizes(&self) -> impl Iterator<Item = (Pattern, u32)> + '_ {
        let mut sizes: FxHashMap<&[u64], u32> = FxHashMap::default();
        self.words
            .chunks(self.width)
            .for_each(|words| *sizes.entry(words).or_default() += 1);
        sizes.into_iter().map(|(words, size)| {
            let mut pattern = Bits::zeros(self.outputs);
            pattern.words_mut().copy_from_slice(words);
            (pattern, size)
        })
    }

    pub(super) fn histogram(&self) -> Histogram {
        self.sizes()
            .map(|(pattern, size)| (pattern, size.into()))
            .collect()
    }

    /// The first of the largest classes.
    pub(super) fn largest(&self) -> (Pattern, BigUint) {
        let first_largest = self
            .sizes()
            .max_by(|a, b| a.1.cmp(&b.1).then_with(|| b.0.cmp(&a.0)));
        let (pattern, size) = first_largest.unwrap_or_default();
        (pattern, size.into())
    }
}
