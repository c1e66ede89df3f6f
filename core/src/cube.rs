//! Cubes: sets of inputs that fix some variables and leave the others free.

use crate::{BigUint, Bits, Error};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// What a cube can have at a variable: `0`, `1` and `-`.
pub(crate) const SYMBOLS: [Option<bool>; 3] = [Some(false), Some(true), None];

/// The XOR of two different symbols, which is the third.
pub(crate) fn third_symbol(a: Option<bool>, b: Option<bool>) -> Option<bool> {
    SYMBOLS
        .into_iter()
        .find(|&symbol| symbol != a && symbol != b)
        .flatten()
}

/// A product of literals, written like `1-0`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
#[cfg_attr(
    feature = "schema",
    derive(schemars::JsonSchema),
    schemars(with = "String")
)]
pub struct Cube {
    care: Bits,
    value: Bits,
}

impl Cube {
    /// The cube of all inputs of `width` variables.
    pub fn full(width: usize) -> Self {
        Self::from_masks(Bits::zeros(width), Bits::zeros(width))
    }

    /// The cube that holds `input` alone.
    pub fn minterm(input: &Bits) -> Self {
        Self::from_masks(Bits::from_fn(input.len(), |_| true), input.clone())
    }

    /// `value` must be 0 wherever `care` is.
    pub(crate) fn from_masks(care: Bits, value: Bits) -> Self {
        Self { care, value }
    }

    /// The fixed variables.
    pub fn care(&self) -> &Bits {
        &self.care
    }

    /// The variables fixed to 1, which is also the cube's smallest input.
    pub fn value(&self) -> &Bits {
        &self.value
    }

    /// The number of variables, fixed or free.
    pub fn width(&self) -> usize {
        self.care.len()
    }

    /// The value of a variable, or `None` for a don't-care.
    #[inline]
    pub fn get(&self, variable: usize) -> Option<bool> {
        self.care.get(variable).then(|| self.value.get(variable))
    }

    /// Fixes or frees a variable.
    #[inline]
    pub fn set(&mut self, variable: usize, value: Option<bool>) {
        self.care.set(variable, value.is_some());
        self.value.set(variable, value == Some(true));
    }

    /// The fixed variables with their values, ascending.
    pub fn literals(&self) -> impl Iterator<Item = (usize, bool)> + '_ {
        self.care
            .ones()
            .map(|variable| (variable, self.value.get(variable)))
    }

    /// The free variables, ascending.
    pub fn dont_cares(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.width()).filter(|&variable| !self.care.get(variable))
    }

    /// The number of free variables.
    pub fn dimension(&self) -> usize {
        self.width() - self.care.count_ones()
    }

    /// The number of inputs in the cube.
    pub fn size(&self) -> BigUint {
        BigUint::from(1u8) << self.dimension()
    }

    /// Whether the cube holds `input`.
    pub fn contains(&self, input: &Bits) -> bool {
        self.masks()
            .zip(input.words())
            .all(|((care, value), bits)| bits & care == value)
    }

    /// Whether the two cubes share an input.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.masks()
            .zip(other.masks())
            .all(|(a, b)| a.0 & b.0 & (a.1 ^ b.1) == 0)
    }

    /// The inputs in both cubes.
    pub fn intersection(&self, other: &Self) -> Option<Self> {
        self.overlaps(other).then(|| {
            let mut both = self.clone();
            both.care |= &other.care;
            both.value |= &other.value;
            both
        })
    }

    /// The inputs outside `other`, as disjoint cubes split on x₁, x₂, … in turn.
    pub fn minus(&self, other: &Self) -> Vec<Self> {
        if !self.overlaps(other) {
            return vec![self.clone()];
        }
        let mut rest = self.clone();
        let splits = other
            .literals()
            .filter(|&(variable, _)| !self.care.get(variable));
        splits
            .map(|(variable, value)| {
                let mut part = rest.clone();
                part.set(variable, Some(!value));
                rest.set(variable, Some(value));
                part
            })
            .collect()
    }

    #[inline]
    fn masks(&self) -> impl Iterator<Item = (u64, u64)> + '_ {
        self.care
            .words()
            .iter()
            .copied()
            .zip(self.value.words().iter().copied())
    }
}

impl FromStr for Cube {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut cube = Self::full(text.chars().count());
        for (variable, symbol) in text.chars().enumerate() {
            match symbol {
                '0' | '1' => cube.set(variable, Some(symbol == '1')),
                '-' => {}
                _ => return Err(Error::Invalid(format!("{symbol:?} is not 0, 1 or -"))),
            }
        }
        Ok(cube)
    }
}

impl fmt::Display for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |variable| match self.get(variable) {
            Some(true) => '1',
            Some(false) => '0',
            None => '-',
        };
        f.pad(&(0..self.width()).map(symbol).collect::<String>())
    }
}

crate::bits::written_as_string!(Cube);
