//! The functions that the outputs become in each case, numbered as they are met.
//!
//! Groups are sorted by these numbers, because the addresses of BDD nodes differ from run to run.

use crate::bdd::{Bdd, Node, Overlaps};
use crate::{BigUint, Bits, Meter, Result};
use rustc_hash::FxHashMap;

/// A function by its number, and whether it is negated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term {
    pub id: u32,
    pub negated: bool,
}

impl Term {
    /// The number of the constant true.
    pub const TRUE: u32 = 0;
}

pub(super) struct TermFacts {
    node: Node,
    pub support: Bits,
    /// The levels x for which it is x ⊕ h.
    pub linear: Vec<usize>,
    /// How many of all inputs make it false, and how many make it true.
    pub sides: [BigUint; 2],
    nodes: usize,
}

pub(super) struct Terms {
    bdd: Bdd,
    sizes: Overlaps,
    facts: Vec<TermFacts>,
    ids: FxHashMap<Node, u32>,
    cofactors: FxHashMap<(u32, usize), [Term; 2]>,
    pub meter: Meter,
}

impl std::ops::Index<u32> for Terms {
    type Output = TermFacts;

    fn index(&self, id: u32) -> &TermFacts {
        &self.facts[id as usize]
    }
}

impl Terms {
    pub fn new(bdd: Bdd, meter: Meter) -> Result<Self> {
        let mut terms = Self {
            sizes: Overlaps::new(&bdd),
            bdd,
            facts: Vec::new(),
            ids: FxHashMap::default(),
            cofactors: FxHashMap::default(),
            meter,
        };
        terms.of(terms.bdd.one())?;
        Ok(terms)
    }

    pub fn inputs(&self) -> usize {
        self.bdd.levels()
    }

    pub fn all(&self) -> BigUint {
        BigUint::from(1u8) << self.inputs()
    }

    pub fn of(&mut self, node: Node) -> Result<Term> {
        let (negated, node) = (node.is_complemented(), node.regular());
        let id = *self.ids.entry(node).or_insert(self.facts.len() as u32);
        if id as usize == self.facts.len() {
            let (on, nodes) = (self.sizes.on_set(&self.bdd, node)?, self.bdd.size(&[node]));
            let (support, linear) = self.bdd.linear_levels(node);
            self.meter.add(nodes / 2 + self.inputs() / 32);
            self.facts.push(TermFacts {
                node,
                support,
                linear,
                sides: [self.all() - &on, on],
                nodes,
            });
        }
        Ok(Term { id, negated })
    }

    /// What function `id` becomes where `level` is 0, and where it is 1.
    pub fn cofactors(&mut self, id: u32, level: usize) -> Result<[Term; 2]> {
        if !self[id].support.get(level) {
            return Ok([Term { id, negated: false }; 2]);
        }
        if let Some(&known) = self.cofactors.get(&(id, level)) {
            return Ok(known);
        }
        let [low, high] = self.bdd.restrictions(self[id].node, level)?;
        let sides = [self.of(low)?, self.of(high)?];
        self.meter.add(self[id].nodes / 2);
        self.cofactors.insert((id, level), sides);
        Ok(sides)
    }
}
