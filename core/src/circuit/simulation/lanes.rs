//! One bit for each of many inputs that are run at once. Several words let the compiler use vector registers.

use crate::Bits;
use crate::bits::{digits_of_block, word_of};
use std::ops::{BitAnd, BitOr, BitXor, Not};

const WORDS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub struct Lanes(pub [u64; WORDS]);

impl Lanes {
    /// The inputs in a block, which has a [`Lanes`] for each variable, are 2 to this power.
    pub const BITS: usize = 6 + WORDS.ilog2() as usize;
    pub const COUNT: usize = 1 << Self::BITS;
    /// About how many operations on single words take as long as one on these.
    pub const WORK: usize = 4;

    pub fn all(value: bool) -> Self {
        Self([word_of(value); WORDS])
    }

    pub fn get(&self, lane: usize) -> bool {
        self.0[lane / 64] >> (lane % 64) & 1 == 1
    }

    pub fn any(self) -> bool {
        self.0.into_iter().fold(0, |all, word| all | word) != 0
    }

    pub fn count_ones(self) -> u64 {
        self.0
            .into_iter()
            .map(|word| u64::from(word.count_ones()))
            .sum()
    }

    /// Where it has this value.
    pub fn being(self, value: bool) -> Self {
        self ^ Self::all(!value)
    }
}

macro_rules! word_by_word {
    ($operator:ident, $method:ident) => {
        impl $operator for Lanes {
            type Output = Self;

            #[inline]
            fn $method(mut self, other: Self) -> Self {
                for at in 0..WORDS {
                    self.0[at] = self.0[at].$method(other.0[at]);
                }
                self
            }
        }
    };
}

word_by_word!(BitAnd, bitand);
word_by_word!(BitOr, bitor);
word_by_word!(BitXor, bitxor);

impl Not for Lanes {
    type Output = Self;

    fn not(self) -> Self {
        self.being(false)
    }
}

/// All inputs in ascending order, the first variable highest. Few inputs repeat to fill their block.
pub fn all_blocks(inputs: usize) -> impl Iterator<Item = Vec<Lanes>> {
    let block = move |number: u64| {
        let word = |at: usize, place| digits_of_block(number * WORDS as u64 + at as u64, place);
        let digits = |place| Lanes(std::array::from_fn(|at| word(at, place)));
        (0..inputs).rev().map(digits).collect()
    };
    (0..1 << inputs.saturating_sub(Lanes::BITS)).map(block)
}

/// Up to [`Lanes::COUNT`] inputs as one block. The lanes left over hold the input of all zeros.
pub fn packed(inputs: &[Bits]) -> Vec<Lanes> {
    let mut block = vec![Lanes::all(false); inputs[0].len()];
    for (lane, input) in inputs.iter().enumerate() {
        input
            .ones()
            .for_each(|at| block[at].0[lane / 64] |= 1 << (lane % 64));
    }
    block
}

/// Few or many ones reach what even chances would miss.
pub fn random_block(inputs: usize, rng: &mut fastrand::Rng) -> Vec<Lanes> {
    let kinds = [(); WORDS].map(|()| (rng.u8(1..=4), rng.bool()));
    let mut word = |(draws, mostly_ones)| {
        (0..draws).fold(u64::MAX, |word, _| word & rng.u64(..)) ^ word_of(mostly_ones)
    };
    (0..inputs).map(|_| Lanes(kinds.map(&mut word))).collect()
}

/// The first input of a block that `chosen` has a 1 for.
pub fn input_among(block: &[Lanes], chosen: Lanes) -> Option<Bits> {
    let lane = (0..if chosen.any() { Lanes::COUNT } else { 0 }).find(|&lane| chosen.get(lane))?;
    Some(block.iter().map(|variable| variable.get(lane)).collect())
}
