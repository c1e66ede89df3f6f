//! The exact size of f ∧ g, without building it.

use super::{Bdd, Node};
use crate::{BigUint, Meter, Result};
use rustc_hash::FxHashMap;

/// What is remembered is dropped by `trim` once it takes this many words.
const KEPT_WORDS: usize = 1 << 23;
/// The words that a table entry takes besides its count.
const ENTRY_WORDS: usize = 4;
const ZERO: u32 = 0;
const ALL: u32 = 1;

/// Remembered sizes of conjunctions in one manager, over all its levels. The counts have one
/// fixed width and lie in one array, which spares an allocation for each.
pub(crate) struct Overlaps {
    width: usize,
    words: Vec<u64>,
    known: FxHashMap<[Node; 2], u32>,
    /// It has a round for each conjunction that is worked out.
    pub meter: Meter,
}

impl Overlaps {
    pub(crate) fn new(bdd: &Bdd) -> Self {
        let width = (bdd.levels + 2).div_ceil(64);
        let mut words = vec![0; 2 * width];
        words[width + bdd.levels / 64] = 1 << (bdd.levels % 64);
        Self {
            width,
            words,
            known: FxHashMap::default(),
            meter: bdd.budget.meter("Counting", None),
        }
    }

    /// Forgets all counts if they have come to take much memory.
    pub(crate) fn trim(&mut self) {
        if self.held_words() > KEPT_WORDS {
            self.known.clear();
            self.words.truncate(2 * self.width);
        }
    }

    /// The number of assignments that satisfy both `f` and `g`, after a [`Self::trim`].
    pub(crate) fn of(&mut self, bdd: &Bdd, f: Node, g: Node) -> Result<BigUint> {
        self.trim();
        self.count(bdd, f, g)
    }

    /// The number of assignments that satisfy `f`. Nothing is forgotten, so asking for one
    /// descendant of `f` after another is quick.
    pub(crate) fn on_set(&mut self, bdd: &Bdd, f: Node) -> Result<BigUint> {
        self.count(bdd, f, f)
    }

    fn count(&mut self, bdd: &Bdd, f: Node, g: Node) -> Result<BigUint> {
        let mut pending = Vec::new();
        let index = match self.look_up(bdd, f, g) {
            Ok(index) => index,
            Err(mut pair) => loop {
                let level = bdd.level(pair[0]).min(bdd.level(pair[1]));
                let [f, g] = pair.map(|node| bdd.cofactors(node, level));
                match (self.look_up(bdd, f.0, g.0), self.look_up(bdd, f.1, g.1)) {
                    (Err(below), _) | (_, Err(below)) => {
                        pending.push(std::mem::replace(&mut pair, below))
                    }
                    (Ok(low), Ok(high)) => {
                        let index = self.mean(low, high);
                        self.known.insert(pair, index);
                        self.check_memory(bdd)?;
                        match pending.pop() {
                            Some(above) => pair = above,
                            None => break index,
                        }
                    }
                }
            },
        };
        let words = &self.words[index as usize * self.width..][..self.width];
        Ok(BigUint::new(
            words
                .iter()
                .flat_map(|&word| [word as u32, (word >> 32) as u32])
                .collect(),
        ))
    }

    fn held_words(&self) -> usize {
        self.words.len() + ENTRY_WORDS * self.known.len()
    }

    fn check_memory(&mut self, bdd: &Bdd) -> Result<()> {
        self.meter.round(1)?;
        if self.meter.rounds().is_multiple_of(1 << 14) {
            let extra_words = self.held_words().saturating_sub(KEPT_WORDS);
            bdd.budget.check_nodes(extra_words.div_ceil(ENTRY_WORDS))?;
        }
        Ok(())
    }

    /// The index of the count, or the pair under which it is still to be stored.
    #[inline]
    fn look_up(&self, bdd: &Bdd, f: Node, g: Node) -> std::result::Result<u32, [Node; 2]> {
        if f == bdd.zero() || g == bdd.zero() || f == !g {
            return Ok(ZERO);
        }
        let g = if f == g { bdd.one() } else { g };
        let pair = [f.min(g), f.max(g)];
        if f == g {
            return Ok(ALL);
        }
        self.known.get(&pair).copied().ok_or(pair)
    }

    fn mean(&mut self, a: u32, b: u32) -> u32 {
        if a == b {
            return a;
        }
        let start = self.words.len();
        let mut carry = false;
        for at in 0..self.width {
            let [a, b] = [a, b].map(|index| self.words[index as usize * self.width + at]);
            let sum;
            (sum, carry) = a.carrying_add(b, carry);
            if at > 0 {
                self.words[start + at - 1] |= sum << 63;
            }
            self.words.push(sum >> 1);
        }
        (start / self.width) as u32
    }
}
