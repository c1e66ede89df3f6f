//! Rudell's sifting: each variable in turn is tried at every level and left at the best one.

use super::store::Levels;
use super::{Bdd, Node};
use crate::{Meter, Result};

/// A variable stops moving in one direction once the diagram has grown by its size divided by this.
const GROWTH_DIVISOR: usize = 6;

struct Sifter<'a, 'b, 'id> {
    levels: &'a Levels<'b, 'id>,
    /// The variable that is now at each level.
    order: &'a mut [usize],
    meter: Meter,
}

impl Sifter<'_, '_, '_> {
    fn step(&mut self, at: usize, towards: usize) -> Result<usize> {
        let next = if towards > at { at + 1 } else { at - 1 };
        let work = 8 + self.levels.nodes_at(at) + self.levels.nodes_at(next);
        self.meter.round(work)?;
        self.levels.swap(at.min(next));
        self.order.swap(at, next);
        Ok(next)
    }

    fn sift(&mut self, start: usize) -> Result<()> {
        let last = self.order.len() - 1;
        let (mut at, mut best, mut fewest) = (start, start, self.levels.nodes());
        for end in if start > last / 2 {
            [last, 0]
        } else {
            [0, last]
        } {
            while at != start {
                at = self.step(at, start)?;
            }
            while at != end && self.levels.nodes() <= fewest + fewest / GROWTH_DIVISOR {
                at = self.step(at, end)?;
                if self.levels.nodes() < fewest {
                    (best, fewest) = (at, self.levels.nodes());
                }
            }
        }
        while at != best {
            at = self.step(at, best)?;
        }
        Ok(())
    }
}

impl Bdd {
    /// Keeps only `roots`, and moves their variables for about `most_work` steps at most. `order`, a list
    /// by level, is moved with them. Gives the steps taken.
    pub(crate) fn sift(
        &mut self,
        roots: &[Node],
        order: &mut [usize],
        most_work: usize,
    ) -> Result<usize> {
        self.keep_only(roots);
        let (made, meter) = (self.made(), self.budget.meter("Ordering variables", None));
        let sifted = self.store.collect(roots, |levels| {
            let mut sifter = Sifter {
                levels,
                order,
                meter: meter.in_units_of(16).limited_to(most_work),
            };
            let mut widest_first = Vec::from_iter(0..self.levels);
            widest_first.retain(|&level| levels.nodes_at(level) > 0);
            widest_first.sort_by_key(|&level| std::cmp::Reverse(levels.nodes_at(level)));
            let variables: Vec<usize> = widest_first
                .iter()
                .map(|&level| sifter.order[level])
                .collect();
            for variable in variables {
                if sifter.meter.left() > 0
                    && let Some(at) = sifter.order.iter().position(|&other| other == variable)
                {
                    sifter.sift(at)?;
                }
            }
            Ok(sifter.meter.spent())
        });
        self.freed = made.saturating_sub(self.allocated());
        sifted
    }
}
