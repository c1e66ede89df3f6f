//! The rank of an input among those with its pattern, and back, straight from the output BDDs.
//!
//! The inputs of a class are ranked as binary numbers, in the order of the BDD's levels. Walking
//! down, a 1 passes over all the members that have a 0 there. A class is held as factors of
//! disjoint support, since their product can be far larger than all of them together.

use crate::bdd::{Bdd, Node, Overlaps};
use crate::bits::linked_groups;
use crate::budget::Cap;
use crate::function::{Outputs, levels_of};
use crate::{BigUint, Bits, Budget, Function, Pattern, Result};
use rustc_hash::FxHashMap;

/// Up to this many inputs the ranks follow the user's order of columns, and are easy to check.
const NATURAL_INPUTS: usize = 12;
/// Past this many inputs, sifting pays.
const UNSIFTED_INPUTS: usize = 64;
/// The nodes of earlier classes are dropped once there are this many.
const LITTER_NODES: usize = 1 << 19;

pub(super) struct Classes {
    outputs: Outputs,
    budget: Budget,
    counts: Overlaps,
    factors: FxHashMap<Pattern, Vec<Node>>,
    tidy_nodes: usize,
}

/// The output BDDs in the order that the ranks follow. Where `first_cap` is given, an order whose
/// BDDs fit that cap is preferred.
pub(super) fn in_rank_order(
    function: &Function,
    first_cap: Option<Cap>,
    budget: &Budget,
) -> Result<Outputs> {
    let n = function.inputs();
    Ok(if n <= NATURAL_INPUTS {
        function.bdds_in_order(&function.natural_order(), budget)?
    } else if let Some(cap) = first_cap
        && let Some(outputs) = Outputs::within(cap, budget, |capped| function.bdds(capped))?
    {
        outputs
    } else if n <= UNSIFTED_INPUTS || function.outputs() == 1 {
        function.bdds(budget)?
    } else {
        function.sifted_bdds(budget)?
    })
}

impl Classes {
    pub fn of(outputs: Outputs, budget: Budget) -> Self {
        Self {
            tidy_nodes: outputs.bdd.allocated(),
            counts: Overlaps::new(&outputs.bdd),
            outputs,
            budget,
            factors: FxHashMap::default(),
        }
    }

    fn pattern_at(&self, values: &Bits) -> Pattern {
        let Outputs { bdd, roots, .. } = &self.outputs;
        roots
            .iter()
            .map(|&root| bdd.evaluate(root, |level| values.get(level)))
            .collect()
    }

    /// About how many steps a rank takes in a class that is new.
    pub fn rank_work(&self) -> usize {
        64 * (self.tidy_nodes + self.outputs.order.len())
    }

    /// The pattern of `x`, and its rank among the inputs with that pattern.
    pub fn rank(&mut self, x: &Bits) -> Result<(Pattern, BigUint)> {
        let values: Bits = self
            .outputs
            .order
            .iter()
            .map(|&input| x.get(input))
            .collect();
        let (pattern, mut rank) = (self.pattern_at(&values), BigUint::ZERO);
        self.walk(&pattern, |level, with_zero| {
            if values.get(level) {
                rank += with_zero;
            }
            values.get(level)
        })?;
        Ok((pattern, rank))
    }

    /// The input with this pattern and rank, if the class is that large.
    pub fn unrank(&mut self, pattern: &Pattern, mut rank: BigUint) -> Result<Option<Bits>> {
        let order = self.outputs.order.clone();
        let mut x = Bits::zeros(order.len());
        let member = self.walk(pattern, |level, with_zero| {
            let one = rank >= *with_zero;
            if one {
                rank -= with_zero;
                x.set(order[level], true);
            }
            one
        })?;
        Ok((member && rank == BigUint::ZERO).then_some(x))
    }

    /// Visits every input with its pattern and rank, counting instead of walking.
    pub fn enumerate(
        &self,
        budget: &Budget,
        mut visit: impl FnMut(Bits, &Pattern, BigUint),
    ) -> Result<()> {
        let level_of = levels_of(&self.outputs.order);
        let mut seen: FxHashMap<Pattern, u64> = FxHashMap::default();
        let total = 1u64 << level_of.len();
        let mut meter = budget.meter("Ranking the inputs", Some(total as usize));
        for number in 0..total {
            meter.round(level_of.len() * self.outputs.roots.len())?;
            let values = Bits::from_number(level_of.len(), number);
            let pattern = self.pattern_at(&values);
            let rank = seen.entry(pattern.clone()).or_default();
            visit(
                level_of.iter().map(|&level| values.get(level)).collect(),
                &pattern,
                (*rank).into(),
            );
            *rank += 1;
        }
        Ok(())
    }

    /// Lets `choose` pick the bit at each level, told how many members continue with a 0.
    /// Returns whether the path is a member.
    fn walk(
        &mut self,
        pattern: &Pattern,
        mut choose: impl FnMut(usize, &BigUint) -> bool,
    ) -> Result<bool> {
        let factors = self.class(pattern)?;
        let (bdd, counts) = (&self.outputs.bdd, &mut self.counts);
        counts.trim();
        let levels = bdd.levels();
        // The factor that waits at each level, and at the terminal.
        let mut waiting = vec![None; levels + 1];
        let mut members = BigUint::from(1u8) << levels;
        for factor in factors {
            members = (members * counts.on_set(bdd, factor)?) >> levels;
            waiting[bdd.level(factor)] = Some(factor);
        }
        for level in 0..levels {
            if members == BigUint::ZERO {
                return Ok(false);
            }
            let with_zero = match waiting[level] {
                Some(node) => {
                    &members * counts.on_set(bdd, bdd.low(node))? / counts.on_set(bdd, node)?
                }
                None => members.clone(),
            } >> 1u8;
            let one = choose(level, &with_zero);
            members = if one { members - with_zero } else { with_zero };
            if let Some(node) = waiting[level] {
                let next = if one { bdd.high(node) } else { bdd.low(node) };
                waiting[bdd.level(next)] = Some(next);
            }
        }
        Ok(members != BigUint::ZERO)
    }

    fn class(&mut self, pattern: &Pattern) -> Result<Vec<Node>> {
        if let Some(factors) = self.factors.get(pattern) {
            return Ok(factors.clone());
        }
        if self.outputs.bdd.allocated() + self.factors.len() > self.tidy_nodes + LITTER_NODES {
            *self = Self::of(self.outputs.copy(&self.budget)?, self.budget.clone());
        }
        let constraints = self.outputs.constraints(pattern);
        let factors = factorise(&mut self.outputs.bdd, constraints)?;
        self.factors.insert(pattern.clone(), factors.clone());
        Ok(factors)
    }
}

/// The product of `constraints` as factors of disjoint support.
fn factorise(bdd: &mut Bdd, mut constraints: Vec<Node>) -> Result<Vec<Node>> {
    let mut factors = Vec::new();
    // Literals that some constraint forces become a factor of their own.
    loop {
        if constraints.contains(&bdd.zero()) {
            return Ok(vec![bdd.zero()]);
        }
        constraints.retain(|&constraint| constraint != bdd.one());
        let mut cubes = constraints
            .iter()
            .map(|&constraint| bdd.enclosing_cube(constraint));
        let Some(forced) = cubes.find(|cube| cube.care().any()) else {
            break;
        };
        bdd.restrict(&mut constraints, &forced)?;
        factors.push(bdd.cube(forced.literals())?);
    }
    let supports: Vec<Bits> = constraints
        .iter()
        .map(|&constraint| bdd.support(constraint))
        .collect();
    for (_, members) in linked_groups(&supports) {
        factors.push(bdd.and_all(members.iter().map(|&at| constraints[at]).collect())?);
    }
    Ok(factors)
}
