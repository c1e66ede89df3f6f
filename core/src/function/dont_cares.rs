//! Where the source leaves outputs open. The function itself has the default reading there.

use super::pla::Pla;
use super::{Definition, Function};
use crate::bdd::{Bdd, Node};
use crate::{Bits, Budget, Pattern, Result};
use std::ops::{BitAnd, BitOr, Not};
use std::sync::Arc;

/// Espresso's meaning: a mark wins over a 1, and a listed 0 is never open.
#[derive(Debug)]
pub(crate) struct DontCares {
    /// 1 where an output is marked as a don't-care.
    pub marked: Function,
    /// 1 where an output is listed as 0, in a table whose `.type` lists the zeros.
    pub zeros: Function,
    /// Whether an output that is listed neither as 1 nor as 0 is open too.
    pub includes_unlisted: bool,
}

impl DontCares {
    /// Those that are marked, and no others.
    pub fn marked(marked: Function) -> Self {
        Self {
            zeros: Pla::new(marked.inputs(), marked.outputs(), Vec::new()).into(),
            marked,
            includes_unlisted: false,
        }
    }

    /// Whether an output is open, for one input or a word of them.
    pub fn is_open<T>(&self, value: T, marked: T, zero: T) -> T
    where
        T: Not<Output = T> + BitAnd<Output = T> + BitOr<Output = T>,
    {
        match self.includes_unlisted {
            true => (marked | !value) & !zero,
            false => marked & !zero,
        }
    }

    /// Where each output is open, given the outputs' `roots` with input `order[level]` at each level.
    pub fn bdds(
        &self,
        bdd: &mut Bdd,
        roots: &[Node],
        order: &[usize],
        budget: &Budget,
    ) -> Result<Vec<Node>> {
        let mut import = |function: &Function| {
            let own = function.bdds_in_order(order, budget)?;
            bdd.import(&own.bdd, &own.roots, |level| level)
        };
        let (marks, zeros) = (import(&self.marked)?, import(&self.zeros)?);
        let mut opens = Vec::new();
        for ((&value, &marked), &zero) in roots.iter().zip(&marks).zip(&zeros) {
            let unlisted = bdd.and(!value, bdd.constant(self.includes_unlisted))?;
            let either = bdd.or(marked, unlisted)?;
            opens.push(bdd.and(either, !zero)?);
        }
        Ok(opens)
    }
}

impl Function {
    pub(crate) fn with_dont_cares(self, dont_cares: Option<DontCares>) -> Self {
        Self {
            dont_cares: dont_cares.map(Arc::new),
            ..self
        }
    }

    /// The same values, with none of them open.
    pub(crate) fn without_dont_cares(&self) -> Self {
        match &self.definition {
            Definition::Table(pla) if pla.has_dont_cares => Self::from(Pla {
                has_dont_cares: false,
                ..Pla::clone(pla)
            }),
            _ => self.clone().with_dont_cares(None),
        }
    }

    pub(crate) fn dont_cares(&self) -> Option<&DontCares> {
        self.dont_cares.as_deref()
    }

    /// Whether the source had don't-care outputs. They were read as 0, and
    /// [`complete`](crate::complete) makes the best choice for them.
    pub fn has_dont_cares(&self) -> bool {
        self.dont_cares.is_some() || self.pla().is_some_and(|pla| pla.has_dont_cares)
    }

    /// A 1 for each output that the source leaves open at `input`, which must have n bits.
    pub fn dont_cares_at(&self, input: &Bits) -> Pattern {
        let Some(open) = self.dont_cares() else {
            return Bits::zeros(self.outputs());
        };
        let [value, marked, zero] = [self, &open.marked, &open.zeros].map(|f| f.evaluate(input));
        Bits::from_fn(self.outputs(), |at| {
            open.is_open(value.get(at), marked.get(at), zero.get(at))
        })
    }
}
