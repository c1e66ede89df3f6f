//! The part of a diagram that a pattern or a cube lights up.
//!
//! An edge is lit if it lies on a path from the root that agrees with the fixed variables and
//! ends in "true". Complement edges make that depend on the way so far, so both passes work on a
//! node together with the parity of the complements above it.

use super::{Branch, Diagram, Edge, Outline};
use revembed::Pattern;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paths {
    pub nodes: Vec<bool>,
    pub edges: Vec<bool>,
}

impl Diagram {
    /// The paths of one class, in a diagram of χ_f.
    pub fn pattern_paths(&self, pattern: &Pattern) -> Paths {
        self.paths(|level| (level < pattern.len()).then(|| pattern.get(level)))
    }

    /// The paths to "true", or to a closed node, on which each level has its `fixed` value.
    /// A run lets any value through, so ask only for the patterns of tags where there is one.
    pub fn paths(&self, fixed: impl Fn(usize) -> Option<bool>) -> Paths {
        let allowed = |edge: &Edge| match edge.branch {
            Branch::Maps(..) | Branch::Through => true,
            branch => fixed(self.nodes[edge.from].level) != Some(branch == Branch::Low),
        };
        let beyond = |edge: &Edge, parity: usize| parity ^ usize::from(edge.complemented);
        let accepts = |shape| match shape {
            Outline::Decision | Outline::Run(_) => [false, false],
            Outline::Collapsed | Outline::Folded(_) => [true, true],
            Outline::Terminal(value) => [value, !value],
        };
        let mut leads_on: Vec<_> = self.nodes.iter().map(|node| accepts(node.shape)).collect();
        for edge in self.edges.iter().rev().filter(|edge| allowed(edge)) {
            for parity in 0..2 {
                leads_on[edge.from][parity] |= leads_on[edge.to][beyond(edge, parity)];
            }
        }
        let mut reached = vec![[false; 2]; self.nodes.len()];
        let start = usize::from(self.root_complemented);
        reached[0][start] = leads_on[0][start];
        let follow = |edge: &Edge| {
            let mut lit = false;
            for parity in 0..2 {
                let next = beyond(edge, parity);
                if reached[edge.from][parity] && allowed(edge) && leads_on[edge.to][next] {
                    (reached[edge.to][next], lit) = (true, true);
                }
            }
            lit
        };
        let edges = self.edges.iter().map(follow).collect();
        Paths {
            nodes: reached
                .iter()
                .map(|parities| parities.contains(&true))
                .collect(),
            edges,
        }
    }
}
