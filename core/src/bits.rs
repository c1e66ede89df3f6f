//! Bit strings of any length: inputs, output patterns and sets of variables.

use crate::Error;
use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

/// A string of bits; bit 0 is written leftmost. Ordered as the written strings are.
#[derive(Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
#[cfg_attr(
    feature = "schema",
    derive(schemars::JsonSchema),
    schemars(with = "String")
)]
pub struct Bits {
    len: usize,
    // Inline, so that the rows of most tables need no allocation.
    words: SmallVec<[u64; 2]>,
}

/// The values of all outputs, y₁ first.
pub type Pattern = Bits;

impl Clone for Bits {
    #[inline]
    fn clone(&self) -> Self {
        // A copy of unknown length is a call into the browser, which is slow for a word or two.
        let words = match *self.words {
            [word] => SmallVec::from_buf_and_len([word, 0], 1),
            [first, second] => SmallVec::from_buf([first, second]),
            _ => SmallVec::from_slice(&self.words),
        };
        Self {
            len: self.len,
            words,
        }
    }
}

impl Bits {
    /// `len` zeros.
    pub fn zeros(len: usize) -> Self {
        Self {
            len,
            words: smallvec![0; len.div_ceil(64)],
        }
    }

    /// `len` bits, each given by its index.
    pub fn from_fn(len: usize, mut bit: impl FnMut(usize) -> bool) -> Self {
        let mut bits = Self::zeros(len);
        for index in 0..len {
            bits.words[index / 64] |= u64::from(bit(index)) << (index % 64);
        }
        bits
    }

    /// `value` in binary on `len` bits, the most significant first.
    pub fn from_number(len: usize, value: u64) -> Self {
        Self::from_fn(len, |index| {
            len - 1 - index < 64 && value >> (len - 1 - index) & 1 == 1
        })
    }

    /// Every string of `len` bits, in counting order.
    #[doc(hidden)]
    pub fn all(len: usize) -> impl Iterator<Item = Self> {
        (0..1 << len).map(move |number| Self::from_number(len, number))
    }

    /// The inverse of [`Self::words`].
    pub(crate) fn from_words(len: usize, words: &[u64]) -> Self {
        let mut bits = Self::zeros(len);
        bits.words.copy_from_slice(words);
        bits
    }

    /// The inverse of [`Self::from_number`], for bits that fit a `usize`.
    pub(crate) fn number(&self) -> usize {
        self.iter()
            .fold(0, |number, bit| number << 1 | usize::from(bit))
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits at all.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at `index`, which must be below the length.
    #[inline]
    pub fn get(&self, index: usize) -> bool {
        debug_assert!(index < self.len);
        self.words[index / 64] >> (index % 64) & 1 == 1
    }

    /// Sets the bit at `index`, which must be below the length.
    #[inline]
    pub fn set(&mut self, index: usize, value: bool) {
        debug_assert!(index < self.len);
        let word = &mut self.words[index / 64];
        *word = *word & !(1 << (index % 64)) | u64::from(value) << (index % 64);
    }

    /// The bits from left to right.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + '_ {
        (0..self.len).map(|index| self.get(index))
    }

    /// Whether some bit is 1.
    pub fn any(&self) -> bool {
        self.words.iter().any(|&word| word != 0)
    }

    /// The indices of the ones, ascending.
    pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        self.words.iter().enumerate().flat_map(|(at, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| at * 64 + rest.trailing_zeros() as usize);
                rest &= rest.wrapping_sub(1);
                bit
            })
        })
    }

    /// How many bits are 1.
    pub fn count_ones(&self) -> usize {
        self.words
            .iter()
            .map(|word| word.count_ones() as usize)
            .sum()
    }

    /// Bit `i` is bit `i % 64` of word `i / 64`; bits past the length are 0.
    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }

    /// The caller keeps the bits past the length 0.
    #[inline]
    pub(crate) fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    pub(crate) fn intersects(&self, other: &Self) -> bool {
        self.words
            .iter()
            .zip(other.words())
            .any(|(a, b)| a & b != 0)
    }
}

impl std::ops::BitOrAssign<&Bits> for Bits {
    fn bitor_assign(&mut self, other: &Bits) {
        self.words
            .iter_mut()
            .zip(other.words())
            .for_each(|(a, b)| *a |= b);
    }
}

impl std::ops::BitXorAssign<&Bits> for Bits {
    fn bitxor_assign(&mut self, other: &Bits) {
        self.words
            .iter_mut()
            .zip(other.words())
            .for_each(|(a, b)| *a ^= b);
    }
}

impl Ord for Bits {
    fn cmp(&self, other: &Self) -> Ordering {
        let written = |word: &u64| word.reverse_bits();
        let by_words = self
            .words
            .iter()
            .map(written)
            .cmp(other.words.iter().map(written));
        by_words.then(self.len.cmp(&other.len))
    }
}

impl PartialOrd for Bits {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let bits: Vec<bool> = bits.into_iter().collect();
        Self::from_fn(bits.len(), |index| bits[index])
    }
}

impl FromStr for Bits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let bit = |(index, symbol)| match symbol {
            '0' | '1' => Ok(symbol == '1'),
            _ => Err(Error::Invalid(format!(
                "bit {} is {symbol:?}, not 0 or 1",
                index + 1
            ))),
        };
        text.chars().enumerate().map(bit).collect()
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(
            &self
                .iter()
                .map(|bit| if bit { '1' } else { '0' })
                .collect::<String>(),
        )
    }
}

/// Gives a type that is written as a string of symbols its `Debug` and serde conversions.
macro_rules! written_as_string {
    ($type:ty) => {
        impl std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, f)
            }
        }

        impl From<$type> for String {
            fn from(value: $type) -> String {
                value.to_string()
            }
        }

        impl TryFrom<String> for $type {
            type Error = $crate::Error;

            fn try_from(text: String) -> $crate::Result<Self> {
                text.parse()
            }
        }
    };
}
pub(crate) use written_as_string;

written_as_string!(Bits);

/// `value` in every bit of a word.
pub(crate) fn word_of(value: bool) -> u64 {
    u64::from(value).wrapping_neg()
}

/// The binary digit `place` of the 64 numbers from 64 · `block` on, the first in the lowest bit.
pub(crate) fn digits_of_block(block: u64, place: usize) -> u64 {
    match place {
        // The quotient has 2^place ones and 2^place zeros in turn.
        ..6 => !(u64::MAX / ((1 << (1 << place)) + 1)),
        _ => word_of(block >> (place - 6) & 1 == 1),
    }
}

/// The indices of `sets`, divided into groups that share no member, each with its union.
pub(crate) fn linked_groups<'a>(
    sets: impl IntoIterator<Item = &'a Bits>,
) -> Vec<(Bits, Vec<usize>)> {
    let mut groups: Vec<(Bits, Vec<usize>)> = Vec::new();
    let mut all = None;
    for (index, own) in sets.into_iter().enumerate() {
        let all = all.get_or_insert_with(|| Bits::zeros(own.len()));
        let is_apart = !all.intersects(own);
        *all |= own;
        if is_apart {
            groups.push((own.clone(), vec![index]));
            continue;
        }
        let mut touched = groups.iter_mut().filter(|group| group.0.intersects(own));
        if let (Some(only), None) = (touched.next(), touched.next()) {
            only.0 |= own;
            only.1.push(index);
            continue;
        }
        let (mut union, mut members) = (own.clone(), Vec::new());
        for (other, indices) in groups.extract_if(.., |group| group.0.intersects(own)) {
            union |= &other;
            members.extend(indices);
        }
        members.push(index);
        groups.push((union, members));
    }
    groups
}
