//! Boolean operations, all as if-then-else on an explicit stack.
//!
//! OxiDD's own apply recurses once a level and cannot be stopped, so it could neither keep to a
//! node budget nor run on thousands of levels in a browser.

use super::{Bdd, Node};
use crate::Result;
use rustc_hash::FxHashMap;

type Triple = [Node; 3];

const FEWEST_ENTRIES: usize = 1 << 8;
const MOST_ENTRIES: usize = 1 << 20;

/// A direct-mapped cache of results, which grows with the work done.
pub(super) struct Cache {
    entries: Vec<(Triple, Node)>,
    inserts: usize,
    stack: Vec<Frame>,
}

/// An operation that waits for its cofactors.
struct Frame {
    key: Triple,
    negate: bool,
    level: usize,
    high: Triple,
    low: Option<Node>,
}

impl Cache {
    pub(super) fn new(one: Node) -> Self {
        Self {
            entries: vec![([one; 3], one); FEWEST_ENTRIES],
            inserts: 0,
            stack: Vec::new(),
        }
    }

    pub(super) fn clear(&mut self, one: Node) {
        self.entries.fill(([one; 3], one));
    }

    #[inline]
    fn slot(&self, key: Triple) -> usize {
        let mix = |hash: u64, node: &Node| {
            (hash.rotate_left(21) ^ node.address() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        (key.iter().fold(0, mix) >> 40) as usize & (self.entries.len() - 1)
    }

    #[inline]
    fn get(&self, key: Triple) -> Option<Node> {
        let (known, result) = self.entries[self.slot(key)];
        (known == key).then_some(result)
    }

    #[inline]
    fn insert(&mut self, key: Triple, result: Node) {
        self.inserts += 1;
        if self.inserts > 2 * self.entries.len() && self.entries.len() < MOST_ENTRIES {
            // One more bit of the hash picks one of the two copies of each entry.
            self.entries.extend_from_within(..);
        }
        let slot = self.slot(key);
        self.entries[slot] = (key, result);
    }
}

impl Bdd {
    pub(crate) fn and(&mut self, f: Node, g: Node) -> Result<Node> {
        self.ite(f, g, self.zero())
    }

    pub(crate) fn or(&mut self, f: Node, g: Node) -> Result<Node> {
        self.ite(f, self.one(), g)
    }

    pub(crate) fn xor(&mut self, f: Node, g: Node) -> Result<Node> {
        self.ite(f, !g, g)
    }

    pub(crate) fn and_all(&mut self, terms: Vec<Node>) -> Result<Node> {
        self.join_in_pairs(terms, self.one(), Self::and)
    }

    pub(crate) fn or_all(&mut self, terms: Vec<Node>) -> Result<Node> {
        self.join_in_pairs(terms, self.zero(), Self::or)
    }

    pub(crate) fn xor_all(&mut self, terms: Vec<Node>) -> Result<Node> {
        self.join_in_pairs(terms, self.zero(), Self::xor)
    }

    /// Neighbours are joined first, so that most operands stay small.
    fn join_in_pairs(
        &mut self,
        mut terms: Vec<Node>,
        neutral: Node,
        join: fn(&mut Self, Node, Node) -> Result<Node>,
    ) -> Result<Node> {
        while terms.len() > 1 {
            let joined = terms.chunks(2).map(|pair| match *pair {
                [a, b] => join(self, a, b),
                _ => Ok(pair[0]),
            });
            terms = joined.collect::<Result<_>>()?;
        }
        Ok(terms.pop().unwrap_or(neutral))
    }

    /// If `f` then `g` else `h`.
    pub(crate) fn ite(&mut self, f: Node, g: Node, h: Node) -> Result<Node> {
        self.cache.stack.clear();
        let mut next = [f, g, h];
        loop {
            let (key, negate) = self.normalise(next);
            let known = if key[1] == key[2] {
                Some(key[1])
            } else {
                self.cache.get(key)
            };
            let Some(known) = known else {
                let opened = key.map(|node| self.open(node));
                let level = opened[0].0.min(opened[1].0).min(opened[2].0);
                let mut high = key;
                next = key;
                for (at, (top, low_child, high_child)) in opened.into_iter().enumerate() {
                    if top == level {
                        (next[at], high[at]) = (low_child, high_child);
                    }
                }
                self.cache.stack.push(Frame {
                    key,
                    negate,
                    level,
                    high,
                    low: None,
                });
                continue;
            };
            let mut result = known.negate_if(negate);
            next = loop {
                let Some(frame) = self.cache.stack.last_mut() else {
                    return Ok(result);
                };
                let Some(low) = frame.low else {
                    frame.low = Some(result);
                    break frame.high;
                };
                let (key, negate, level) = (frame.key, frame.negate, frame.level);
                self.cache.stack.pop();
                let node = self.node(level, low, result)?;
                self.cache.insert(key, node);
                result = node.negate_if(negate);
            };
        }
    }

    /// One spelling for equal operations, and whether to negate its result.
    /// An operation that is decided comes back with its result as both branches.
    #[inline]
    fn normalise(&self, [f, mut g, mut h]: Triple) -> (Triple, bool) {
        let one = self.one();
        if f.is_constant() {
            return ([if f == one { g } else { h }; 3], false);
        }
        if g.regular() == f.regular() {
            g = one.negate_if(g != f);
        }
        if h.regular() == f.regular() {
            h = one.negate_if(h == f);
        }
        if g == h {
            return ([g; 3], false);
        }
        let and = |a: Node, b: Node| [a.min(b), a.max(b), !one];
        match (g.is_constant(), h.is_constant()) {
            (true, true) => ([f; 3], g != one),
            (false, true) => (and(f, g.negate_if(h == one)), h == one),
            (true, false) => (and(!f, h.negate_if(g == one)), g == one),
            (false, false) => {
                let (g, h) = if f.is_complemented() { (h, g) } else { (g, h) };
                let negate = g.is_complemented();
                (
                    [f.regular(), g.negate_if(negate), h.negate_if(negate)],
                    negate,
                )
            }
        }
    }

    /// `f` with every level for which `quantified` holds quantified existentially.
    pub(crate) fn exists(&mut self, f: Node, quantified: impl Fn(usize) -> bool) -> Result<Node> {
        let mut done = FxHashMap::default();
        done.extend([(self.one(), self.one()), (self.zero(), self.zero())]);
        let mut pending = vec![f];
        while let Some(&node) = pending.last() {
            let (level, low, high) = self.open(node);
            match (done.get(&low), done.get(&high)) {
                (None, _) => pending.push(low),
                (_, None) => pending.push(high),
                (Some(&low), Some(&high)) => {
                    let result = if level < self.levels && quantified(level) {
                        self.or(low, high)?
                    } else if low == high {
                        low
                    } else {
                        self.node(level, low, high)?
                    };
                    done.insert(node, result);
                    pending.pop();
                }
            }
        }
        Ok(done[&f])
    }
}
