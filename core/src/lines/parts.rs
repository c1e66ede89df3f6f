//! Outputs that share no input are counted apart, and their largest classes multiply.
//!
//! As in the search, every count is over all n inputs, so a product is shifted right by n.

use super::bounds::{Bounds, Technique};
use crate::bits::linked_groups;
use crate::function::Outputs;
use crate::{BigUint, Bits, Budget, Pattern, Result};

/// A part reports each of its steps only if it has at least one in this many of f's outputs.
const WATCHED_PARTS: usize = 16;

/// The bounds on the largest class of each part, which together narrow those of f.
pub(super) struct Parts<'a> {
    bounds: &'a mut Bounds,
    technique: Technique,
    inputs: usize,
    /// The outputs of each part, small parts first.
    pub members: Vec<Vec<usize>>,
    at_least: Vec<BigUint>,
    at_most: Vec<BigUint>,
    pattern: Pattern,
}

impl<'a> Parts<'a> {
    /// `outputs` may lack some of f's, and then only give an upper bound.
    pub fn new(
        outputs: &Outputs,
        technique: Technique,
        bounds: &'a mut Bounds,
        budget: &Budget,
    ) -> Result<Self> {
        let (Outputs { roots, order, .. }, supports) = (outputs, outputs.supports(budget)?);
        let mut members: Vec<_> = linked_groups(&supports)
            .into_iter()
            .map(|part| part.1)
            .collect();
        members.sort_by_key(Vec::len);
        Ok(Self {
            bounds,
            technique,
            inputs: order.len(),
            at_least: vec![BigUint::ZERO; members.len()],
            at_most: vec![BigUint::from(1u8) << order.len(); members.len()],
            members,
            pattern: Bits::zeros(roots.len()),
        })
    }

    /// Whether nothing is left to find out about `part`.
    pub fn is_settled(&self, part: usize) -> bool {
        self.at_least[part] == self.at_most[part] || self.bounds.is_settled()
    }

    /// The class in which the members of `part` have `values` has at least `size` inputs.
    pub fn raise(&mut self, part: usize, size: &BigUint, values: impl Iterator<Item = bool>) {
        if *size > self.at_least[part] {
            self.at_least[part] = size.clone();
            for (&output, value) in self.members[part].iter().zip(values) {
                self.pattern.set(output, value);
            }
        }
    }

    /// No class of `part` has more than `size` inputs, except those already given to [`Self::raise`].
    pub fn lower(&mut self, part: usize, size: &BigUint) {
        self.at_most[part] = size
            .max(&self.at_least[part])
            .min(&self.at_most[part])
            .clone();
    }

    /// Publishes a step on `part`, unless it is so small that there may be thousands like it.
    pub fn publish_after(&mut self, part: usize) -> Result<()> {
        match self.members[part].len() * WATCHED_PARTS >= self.pattern.len() {
            true => self.publish(),
            false => Ok(()),
        }
    }

    /// Passes the products on to the bounds of f.
    pub fn publish(&mut self) -> Result<()> {
        let product = |sizes: &[BigUint]| {
            let all = BigUint::from(1u8) << self.inputs;
            sizes
                .iter()
                .fold(all, |product, size| (product * size) >> self.inputs)
        };
        if self.pattern.len() == self.bounds.outputs() {
            self.bounds
                .raise(&product(&self.at_least), || self.pattern.clone())?;
        }
        self.bounds.lower(self.technique, &product(&self.at_most))
    }
}
