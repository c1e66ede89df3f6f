//! Class sizes from the whole truth table, which beats any BDD while the table fits a cache.

use crate::function::pla::{Combine, Pla};
use crate::{BigUint, Bits, Budget, Function, Histogram, Pattern, Result};
use rustc_hash::FxHashMap;

/// A table takes at most 2^size words, and 64 times as many updates to fill.
#[derive(Clone, Copy)]
pub(super) enum Size {
    /// Some tens of milliseconds at most.
    Quick = 19,
    /// About a second at most.
    Large = 22,
}

/// The output pattern of every input, `width` words each.
pub(super) struct TruthTable {
    outputs: usize,
    width: usize,
    words: Vec<u64>,
}

/// The function's PLA, if its truth table is within `size`.
pub(super) fn tabulable(function: &Function, size: Size) -> Option<&Pla> {
    let pla = function
        .pla()
        .filter(|pla| (1..=size as usize).contains(&pla.inputs()))?;
    let width = pla.outputs().div_ceil(64) as u64;
    let rows = pla.rows.iter().filter(|row| row.pattern.any());
    let updates: u64 = rows.map(|row| width << row.cube.dimension()).sum();
    let most_words = 1 << size as u32;
    ((1..=most_words).contains(&(width << pla.inputs())) && updates <= 64 * most_words)
        .then_some(pla)
}

/// The truth table of a PLA that is [`tabulable`].
pub(super) fn truth_table(pla: &Pla, budget: &Budget) -> Result<TruthTable> {
    let mut meter = budget.meter("Filling the truth table", Some(pla.rows.len()));
    let width = pla.outputs().div_ceil(64);
    let mut words = vec![0u64; width << pla.inputs()];
    for row in pla.rows.iter().filter(|row| row.pattern.any()) {
        meter.round(width << row.cube.dimension())?;
        let free = !row.cube.care().words()[0] as usize & ((1 << pla.inputs()) - 1);
        let fixed = row.cube.value().words()[0] as usize;
        for (at, &bits) in row.pattern.words().iter().enumerate() {
            let cleared = if pla.combine == Combine::Xor { bits } else { 0 };
            let (column, mut subset) = (&mut words[at..], free);
            for _ in 0..1usize << free.count_ones() {
                let word = &mut column[(fixed | subset) * width];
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
    Ok(TruthTable {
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
        sizes
            .into_iter()
            .map(|(words, size)| (Bits::from_words(self.outputs, words), size))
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
