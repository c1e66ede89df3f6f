//! Binary decision diagrams with complement edges. A variable is its level, 0 on top.

// This is the only place that names OxiDD. Nothing here recurses, since a browser's stack is
// smaller than our deepest diagrams, and every new node is charged to the budget.

mod apply;
mod graph;
mod inspect;
mod overlap;
mod padding;
mod restrict;
mod sample;
mod sift;
mod store;

pub use graph::{Graph, GraphEdge, GraphNode};
pub(crate) use overlap::Overlaps;
pub(crate) use store::Node;

use crate::budget::Cap;
use crate::{Budget, Error, Result};
use rustc_hash::FxHashMap;

/// A manager. Its nodes live until it is dropped, or told which of them to keep.
pub(crate) struct Bdd {
    store: store::Store,
    levels: usize,
    budget: Budget,
    cache: apply::Cache,
    work: u64,
    /// The nodes that were made and freed again.
    freed: usize,
}

impl Bdd {
    pub(crate) fn new(levels: usize, budget: &Budget) -> Self {
        let store = store::Store::new(levels);
        Self {
            cache: apply::Cache::new(store.one),
            store,
            levels,
            budget: budget.clone(),
            work: 0,
            freed: 0,
        }
    }

    pub(crate) fn levels(&self) -> usize {
        self.levels
    }

    /// The nodes that are held, in use or not.
    pub(crate) fn allocated(&self) -> usize {
        self.store.len()
    }

    /// All nodes made so far: a measure of work that is the same on every machine.
    pub(crate) fn made(&self) -> usize {
        self.freed + self.allocated()
    }

    /// Frees all nodes but those of `roots`. No other [`Node`] of this manager may be used again.
    pub(crate) fn keep_only(&mut self, roots: &[Node]) {
        let made = self.made();
        self.store.collect(roots, |_| ());
        self.freed = made - self.allocated();
        self.cache.clear(self.store.one);
    }

    /// Runs `job` with room for `nodes` more nodes; `None` if it needs more.
    pub(crate) fn within<T>(
        &mut self,
        nodes: usize,
        job: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let (budget, cap) = (self.budget.clone(), self.allocated().saturating_add(nodes));
        let outcome = budget.attempt(Cap::nodes(cap), |capped| {
            self.set_budget(capped);
            job(self)
        });
        self.budget = budget;
        outcome
    }

    pub(crate) fn set_budget(&mut self, budget: &Budget) {
        self.budget = budget.clone();
    }

    #[inline]
    pub(crate) fn one(&self) -> Node {
        self.store.one
    }

    #[inline]
    pub(crate) fn zero(&self) -> Node {
        !self.store.one
    }

    pub(crate) fn constant(&self, value: bool) -> Node {
        self.zero().negate_if(value)
    }

    /// The top level of `node`; `levels()` for a constant.
    #[inline]
    pub(crate) fn level(&self, node: Node) -> usize {
        self.open(node).0
    }

    /// The level and the low and high cofactors. A constant is its own cofactor.
    #[inline]
    pub(crate) fn open(&self, node: Node) -> (usize, Node, Node) {
        self.store.open(node).unwrap_or((self.levels, node, node))
    }

    #[inline]
    pub(crate) fn low(&self, node: Node) -> Node {
        self.open(node).1
    }

    #[inline]
    pub(crate) fn high(&self, node: Node) -> Node {
        self.open(node).2
    }

    /// The low and high cofactors by `level`, which must not lie below the top of `node`.
    #[inline]
    pub(crate) fn cofactors(&self, node: Node, level: usize) -> (Node, Node) {
        let (top, low, high) = self.open(node);
        if top == level {
            (low, high)
        } else {
            (node, node)
        }
    }

    /// The node that tests `level`, which must lie above both children.
    #[inline]
    pub(crate) fn node(&mut self, level: usize, low: Node, high: Node) -> Result<Node> {
        if level >= self.level(low).min(self.level(high)) {
            return Err(Error::fault("the variables of a BDD are out of order"));
        }
        self.work += 1;
        if self.work.is_multiple_of(1 << 14) {
            self.budget
                .report("Building a BDD", self.allocated() as u64, None)?;
        }
        if low == high {
            return Ok(low);
        }
        let node = self.store.node(level, low, high);
        self.budget.check_nodes(self.allocated())?;
        Ok(node)
    }

    /// `below` where `level` has `value`, and false elsewhere.
    pub(crate) fn guard(&mut self, level: usize, value: bool, below: Node) -> Result<Node> {
        let zero = self.zero();
        if value {
            self.node(level, zero, below)
        } else {
            self.node(level, below, zero)
        }
    }

    pub(crate) fn literal(&mut self, level: usize, value: bool) -> Result<Node> {
        self.guard(level, value, self.one())
    }

    /// The product of literals on distinct levels, given in any order.
    pub(crate) fn cube(
        &mut self,
        literals: impl IntoIterator<Item = (usize, bool)>,
    ) -> Result<Node> {
        let mut literals: Vec<_> = literals.into_iter().collect();
        literals.sort_unstable();
        let mut upwards = literals.into_iter().rev();
        upwards.try_fold(self.one(), |below, (level, value)| {
            self.guard(level, value, below)
        })
    }

    /// The function that is `leaves[i]` where the top levels spell i. There are 2ᵏ leaves, below level k.
    pub(crate) fn tree(&mut self, mut leaves: Vec<Node>) -> Result<Node> {
        for level in (0..leaves.len().ilog2() as usize).rev() {
            let above = leaves
                .chunks(2)
                .map(|pair| self.node(level, pair[0], pair[1]));
            leaves = above.collect::<Result<_>>()?;
        }
        Ok(leaves[0])
    }

    /// Copies `roots` from another manager, moving each level to `level_of(level)`.
    /// Linear where the levels keep their order.
    pub(crate) fn import(
        &mut self,
        other: &Bdd,
        roots: &[Node],
        level_of: impl Fn(usize) -> usize,
    ) -> Result<Vec<Node>> {
        let mut copies = FxHashMap::default();
        copies.insert(other.one(), self.one());
        let copy = |copies: &FxHashMap<Node, Node>, node: Node| {
            copies[&node.regular()].negate_if(node.is_complemented())
        };
        for vertex in other.post_order(roots) {
            let (level, low, high) = other.open(vertex);
            let (level, low, high) = (level_of(level), copy(&copies, low), copy(&copies, high));
            let node = if level < self.level(low).min(self.level(high)) {
                self.node(level, low, high)?
            } else {
                let variable = self.literal(level, true)?;
                self.ite(variable, high, low)?
            };
            copies.insert(vertex, node);
        }
        Ok(roots.iter().map(|&root| copy(&copies, root)).collect())
    }
}
