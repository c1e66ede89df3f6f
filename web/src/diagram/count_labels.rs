//! The count of a class, written on its nodes and edges.

use crate::prelude::*;
use revembed_draw::diagram::{Edge, Layout, Outline, Picture, Point, Route};

/// A longer number would run into the next node; pointing at its node tells it.
const WORTH_DIGITS: usize = 4;
/// The most skipped inputs whose factor is written out.
const SPELT_SKIPS: usize = 6;

/// What a node is worth in the count of a class, written at its upper left.
pub fn worth(layout: &Layout, node: usize, worth: &str) -> Html {
    let Point { x, y } = layout.nodes[node];
    html! { <text class="worth" x={(x - layout.half_widths[node] - 2.0).to_string()} y={y.to_string()} dy="-8">{ worth }</text> }
}

/// What each node of the tag's class is worth, and what each edge that skips inputs multiplies by.
pub(super) fn count_labels(picture: &Picture, tag: usize) -> Html {
    let (diagram, layout, facts) = (&picture.diagram, &picture.layout, &picture.facts);
    let outputs = diagram.tags[tag].pattern.len();
    let is_worked = |node: usize| {
        diagram.nodes[node].level >= outputs
            && diagram.nodes[node].shape != Outline::Collapsed
            && facts[node].classes.contains(&tag)
            && facts[node].worth.len() <= WORTH_DIGITS
    };
    let factor = |(edge, route): (&Edge, &Route)| {
        let skips = diagram.nodes[edge.to].level - diagram.nodes[edge.from].level - 1;
        // At the first bend, which has room of its own, or else halfway.
        let [.., end] = route.curves[0];
        let start = if route.curves.len() > 1 {
            end
        } else {
            route.start
        };
        let (x, y) = ((start.x + end.x) / 2.0, (start.y + end.y) / 2.0);
        html! {
            if is_worked(edge.from) && facts[edge.to].worth != "0" && skips > 0 {
                <text class="factor" x={x.to_string()} y={y.to_string()} dy="6">
                    { if skips <= SPELT_SKIPS { format!("×{}", 1 << skips) } else { format!("×2^{skips}") } }
                </text>
            }
        }
    };
    let nodes = (0..facts.len()).filter(|&node| is_worked(node));
    html! {
        <g class="working-out">
            { for diagram.edges.iter().zip(&layout.edges).map(factor) }
            { for nodes.map(|node| worth(layout, node, &facts[node].worth)) }
        </g>
    }
}
