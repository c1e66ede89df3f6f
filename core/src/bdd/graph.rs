//! A BDD as plain data, for drawing and export.

use super::{Bdd, Node};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// A function: a node or the terminal, possibly negated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct GraphEdge {
    /// An index into [`Graph::nodes`]; `None` is the terminal ⊤.
    pub target: Option<u32>,
    /// Whether the target is negated.
    pub complemented: bool,
}

/// A decision on one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GraphNode {
    /// The variable.
    pub level: usize,
    /// Where it leads if the variable is 0.
    pub low: GraphEdge,
    /// Where it leads if the variable is 1; never complemented.
    pub high: GraphEdge,
}

/// A reduced BDD with complement edges. Children come before their parents.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Graph {
    /// The number of variables.
    pub levels: usize,
    /// The decision nodes.
    pub nodes: Vec<GraphNode>,
    /// The function itself.
    pub root: GraphEdge,
}

impl Graph {
    /// Follows `value_at` from the root through the levels above `level`.
    pub(crate) fn descend(&self, level: usize, value_at: impl Fn(usize) -> bool) -> GraphEdge {
        let mut edge = self.root;
        while let Some(node) = edge.target.map(|index| self.nodes[index as usize])
            && node.level < level
        {
            let next = if value_at(node.level) {
                node.high
            } else {
                node.low
            };
            edge = GraphEdge {
                complemented: edge.complemented != next.complemented,
                ..next
            };
        }
        edge
    }

    /// The function's value where each level has `value_at(level)`.
    pub fn evaluate(&self, value_at: impl Fn(usize) -> bool) -> bool {
        !self.descend(self.levels, value_at).complemented
    }
}

impl Bdd {
    pub(crate) fn graph(&self, root: Node) -> Graph {
        let vertices = self.post_order(&[root]);
        let index: FxHashMap<Node, u32> = vertices.iter().copied().zip(0..).collect();
        let edge = |node: Node| GraphEdge {
            target: index.get(&node.regular()).copied(),
            complemented: node.is_complemented(),
        };
        let node = |&vertex: &Node| {
            let (level, low, high) = self.open(vertex);
            GraphNode {
                level,
                low: edge(low),
                high: edge(high),
            }
        };
        Graph {
            levels: self.levels(),
            nodes: vertices.iter().map(node).collect(),
            root: edge(root),
        }
    }
}
