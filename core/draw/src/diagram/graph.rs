//! The functions of a stored graph, each of which is an edge.

use revembed::bdd::{Graph, GraphEdge};

/// A dense number for each function of a graph, children before parents.
pub(super) fn slot(edge: GraphEdge) -> usize {
    2 * edge.target.map_or(0, |index| index as usize + 1) + usize::from(edge.complemented)
}

pub(super) fn level_of(graph: &Graph, edge: GraphEdge) -> usize {
    edge.target
        .map_or(graph.levels, |index| graph.nodes[index as usize].level)
}

/// The function with the variable of `level`, which is at or above its top, set to `value`.
pub(super) fn cofactor(graph: &Graph, edge: GraphEdge, level: usize, value: bool) -> GraphEdge {
    match edge.target.map(|index| graph.nodes[index as usize]) {
        Some(node) if node.level == level => {
            let child = if value { node.high } else { node.low };
            GraphEdge {
                complemented: child.complemented != edge.complemented,
                ..child
            }
        }
        _ => edge,
    }
}
