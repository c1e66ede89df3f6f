//! The rank embedding: the garbage is the input's place in its class, as a binary number.
//! It is minimal, and needs neither disjoint cubes nor a list of the patterns.

use super::classes::{Classes, in_rank_order};
use super::kept::Kept;
use super::{Rule, Shape, TABLE_INPUTS, TableRow, joined, number_of, split};
use crate::lines;
use crate::{BigUint, Bits, Budget, Function, Pattern, Result};
use std::cell::RefCell;

pub(super) struct Rank {
    shape: Shape,
    classes: RefCell<Classes>,
}

/// The method `rank`.
pub(super) fn rule(function: &Function, budget: &Budget) -> Result<Box<dyn Rule>> {
    let garbage = lines::prove(function, budget)?.garbage;
    // The ranks of a release must stay, so they follow the order that the search uses.
    let outputs = in_rank_order(function, lines::cap_before_table(function), budget)?;
    if function.inputs() > TABLE_INPUTS
        && let Some(kept) = Kept::as_ranks(&outputs, function, budget)?
    {
        return Ok(Box::new(kept));
    }
    let shape = Shape::new(function.inputs(), function.outputs(), garbage);
    Ok(Box::new(Rank::on(
        shape,
        Classes::of(outputs, budget.clone()),
    )))
}

impl Rank {
    pub fn on(shape: Shape, classes: Classes) -> Self {
        Self {
            shape,
            classes: classes.into(),
        }
    }

    /// `label`, which stands for a pattern, and `rank` on the remaining lines.
    fn output(&self, label: &Bits, rank: &BigUint) -> Bits {
        let len = self.shape.lines - label.len();
        let digits = Bits::from_fn(len, |at| rank.bit((len - 1 - at) as u64));
        joined(label, &digits)
    }

    /// g(`input`), with each pattern written as `label` says.
    pub fn labelled(&self, input: &Bits, label: impl Fn(&Pattern) -> Bits) -> Result<Bits> {
        let (pattern, rank) = self
            .classes
            .borrow_mut()
            .rank(&self.shape.without_constants(input))?;
        Ok(self.output(&label(&pattern), &rank))
    }

    pub fn labelled_rows(
        &self,
        label: impl Fn(&Pattern) -> Bits,
        budget: &Budget,
    ) -> Result<Vec<TableRow>> {
        let mut rows = Vec::new();
        self.classes
            .borrow()
            .enumerate(budget, |x, pattern, rank| {
                rows.push((
                    self.shape.with_constants(&x),
                    self.output(&label(pattern), &rank),
                ));
            })?;
        Ok(rows)
    }

    /// The input with `pattern` whose rank has the binary digits `rank`.
    pub fn member(&self, pattern: &Pattern, rank: &Bits) -> Result<Option<Bits>> {
        let x = self
            .classes
            .borrow_mut()
            .unrank(pattern, number_of(rank.iter().rev()))?;
        Ok(x.map(|x| self.shape.with_constants(&x)))
    }
}

impl Rule for Rank {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn forward(&self, input: &Bits) -> Result<Option<Bits>> {
        self.labelled(input, Pattern::clone).map(Some)
    }

    fn inverse(&self, output: &Bits) -> Result<Option<Bits>> {
        let (y, gamma) = split(output, self.shape.outputs);
        self.member(&y, &gamma)
    }

    fn rows(&self, budget: &Budget) -> Result<Vec<TableRow>> {
        self.labelled_rows(Pattern::clone, budget)
    }

    fn evaluation_work(&self) -> usize {
        self.classes.borrow().rank_work()
    }
}
