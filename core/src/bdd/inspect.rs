//! Reading a BDD: its vertices, support and paths.

use super::{Bdd, Node};
use crate::{Bits, Cube, Result};
use rustc_hash::{FxHashMap, FxHashSet};

impl Bdd {
    /// The inner vertices below `roots` as regular nodes, children first.
    pub(crate) fn post_order(&self, roots: &[Node]) -> Vec<Node> {
        let mut seen = FxHashSet::default();
        let mut order = Vec::new();
        let mut pending: Vec<_> = roots
            .iter()
            .rev()
            .map(|root| (root.regular(), false))
            .collect();
        while let Some((vertex, expanded)) = pending.pop() {
            if expanded {
                order.push(vertex);
            } else if !vertex.is_constant() && seen.insert(vertex) {
                let (_, low, high) = self.open(vertex);
                pending.extend([(vertex, true), (high, false), (low.regular(), false)]);
            }
        }
        order
    }

    /// The number of inner vertices below `roots`.
    pub(crate) fn size(&self, roots: &[Node]) -> usize {
        self.post_order(roots).len()
    }

    /// The levels that `root` depends on.
    pub(crate) fn support(&self, root: Node) -> Bits {
        let mut support = Bits::zeros(self.levels());
        self.post_order(&[root])
            .into_iter()
            .for_each(|vertex| support.set(self.level(vertex), true));
        support
    }

    /// The support of `root`, and the levels x in it for which `root` is x ⊕ h.
    pub(crate) fn linear_levels(&self, root: Node) -> (Bits, Vec<usize>) {
        // A level is linear if no edge skips it, and each of its vertices has opposite children.
        let mut support = Bits::zeros(self.levels());
        let mut opposite = vec![true; self.levels()];
        let mut furthest = vec![0; self.levels()];
        for vertex in self.post_order(&[root]) {
            let (level, low, high) = self.open(vertex);
            support.set(level, true);
            opposite[level] &= low == !high;
            furthest[level] = furthest[level].max(self.level(low)).max(self.level(high));
        }
        let mut reached = 0;
        let is_linear = |&level: &usize| {
            let skipped = reached > level;
            reached = reached.max(furthest[level]);
            opposite[level] && !skipped
        };
        let linear = support.ones().filter(is_linear).collect();
        (support, linear)
    }

    pub(crate) fn evaluate(&self, mut node: Node, value_at: impl Fn(usize) -> bool) -> bool {
        while !node.is_constant() {
            let (level, low, high) = self.open(node);
            node = if value_at(level) { high } else { low };
        }
        node == self.one()
    }

    /// The smallest satisfying assignment, by level.
    pub(crate) fn pick(&self, mut node: Node) -> Option<Bits> {
        let mut assignment = Bits::zeros(self.levels());
        while !node.is_constant() {
            let (level, low, high) = self.open(node);
            assignment.set(level, low == self.zero());
            node = if low == self.zero() { high } else { low };
        }
        (node == self.one()).then_some(assignment)
    }

    /// The paths to true, low edges first, as disjoint cubes over `variable_at[level]`.
    /// The caller has checked that they are few enough.
    pub(crate) fn paths(&self, root: Node, variable_at: &[usize]) -> Result<Vec<Cube>> {
        let mut meter = self.budget.meter("Listing cubes", None);
        let mut paths = Vec::new();
        let mut pending = vec![(root, Cube::full(variable_at.len()))];
        while let Some((node, cube)) = pending.pop() {
            meter.round(variable_at.len() / 16)?;
            if node == self.one() {
                paths.push(cube);
            } else if node != self.zero() {
                let (level, low, high) = self.open(node);
                for (child, value, mut cube) in [(high, true, cube.clone()), (low, false, cube)] {
                    cube.set(variable_at[level], Some(value));
                    pending.push((child, cube));
                }
            }
        }
        Ok(paths)
    }

    /// The number of paths to true, up to `usize::MAX`.
    pub(crate) fn path_count(&self, root: Node) -> usize {
        let mut counts = FxHashMap::default();
        counts.extend([(self.one(), 1usize), (self.zero(), 0)]);
        for node in self
            .post_order(&[root])
            .into_iter()
            .flat_map(|vertex| [vertex, !vertex])
        {
            let (_, low, high) = self.open(node);
            counts.insert(node, counts[&low].saturating_add(counts[&high]));
        }
        counts[&root]
    }
}
