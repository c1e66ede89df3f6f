//! Literals that a function forces, and cofactors by them.

use super::{Bdd, Node};
use crate::{Cube, Result};
use rustc_hash::{FxHashMap, FxHashSet};

impl Bdd {
    /// The smallest cube, over the levels, that holds the on-set of a satisfiable `root`.
    pub(crate) fn enclosing_cube(&self, root: Node) -> Cube {
        let mut taken = vec![[false; 2]; self.levels];
        // The lowest level that an edge leaving from above each level reaches.
        let mut reach = vec![0; self.levels + 1];
        reach[0] = self.level(root);
        let mut seen = FxHashSet::default();
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            if node.is_constant() || !seen.insert(node) {
                continue;
            }
            let (level, low, high) = self.open(node);
            for (side, child) in [low, high].into_iter().enumerate() {
                if child != self.zero() {
                    taken[level][side] = true;
                    reach[level + 1] = reach[level + 1].max(self.level(child));
                    pending.push(child);
                }
            }
        }
        let mut cube = Cube::full(self.levels);
        let mut skipped_until = 0;
        for (level, [low, high]) in taken.into_iter().enumerate() {
            skipped_until = skipped_until.max(reach[level]);
            if level >= skipped_until && low != high {
                cube.set(level, Some(high));
            }
        }
        cube
    }

    /// What `root` becomes where `level`, which may lie anywhere, is 0, and where it is 1.
    pub(crate) fn restrictions(&mut self, root: Node, level: usize) -> Result<[Node; 2]> {
        let (mut sides, mut cube) = ([root; 2], Cube::full(self.levels));
        for (side, value) in sides.iter_mut().zip([false, true]) {
            cube.set(level, Some(value));
            self.restrict([side], &cube)?;
        }
        Ok(sides)
    }

    /// Replaces each of `roots` by its cofactor by `cube`, a cube over the levels.
    pub(crate) fn restrict<'a>(
        &mut self,
        roots: impl IntoIterator<Item = &'a mut Node>,
        cube: &Cube,
    ) -> Result<()> {
        let end = cube.care().ones().last().map_or(0, |level| level + 1);
        let mut done: FxHashMap<Node, Node> = FxHashMap::default();
        let result = |bdd: &Bdd, done: &FxHashMap<Node, Node>, node: Node| {
            if bdd.level(node) >= end {
                return Some(node);
            }
            Some(done.get(&node.regular())?.negate_if(node.is_complemented()))
        };
        for root in roots {
            let mut pending = Vec::new();
            *root = loop {
                let node = pending.last().copied().unwrap_or(*root);
                if let Some(known) = result(self, &done, node) {
                    match pending.pop() {
                        Some(_) => continue,
                        None => break known,
                    }
                }
                let (level, low, high) = self.open(node.regular());
                let [low, high] = match cube.get(level) {
                    Some(true) => [high; 2],
                    Some(false) => [low; 2],
                    None => [low, high],
                };
                match (result(self, &done, low), result(self, &done, high)) {
                    (None, _) => pending.push(low),
                    (_, None) => pending.push(high),
                    (Some(low), Some(high)) => {
                        done.insert(node.regular(), self.node(level, low, high)?);
                    }
                }
            };
        }
        Ok(())
    }
}
