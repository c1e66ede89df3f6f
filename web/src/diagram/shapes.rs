//! The edges, nodes and tags, as components of their own so that pointing does not redraw them.

use super::SharedPicture;
use crate::prelude::*;
use revembed_draw::diagram::{Branch, Outline, Point, Route, TAG_HEIGHT, Tag};

pub fn centred_text(at: Point, text: &str) -> Html {
    html! { <text x={at.x.to_string()} y={at.y.to_string()} dy="4">{ text }</text> }
}

pub(super) fn branch_class(branch: Branch) -> Option<&'static str> {
    match branch {
        Branch::Low => Some("low"),
        Branch::Through => Some("through"),
        _ => None,
    }
}

fn edge(route: &Route, branch: Branch, complemented: bool) -> Html {
    html! {
        <>
            <path class={classes!("edge", branch_class(branch))} d={route.svg_path()} />
            if complemented {
                <circle class="complement" cx={route.mark.x.to_string()} cy={route.mark.y.to_string()} r="3.5" />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ShapesProps {
    pub drawn: SharedPicture,
    #[prop_or_default]
    pub counted: Option<usize>,
}

#[component]
pub fn Edges(ShapesProps { drawn, .. }: &ShapesProps) -> Html {
    let edges = drawn.diagram.edges.iter().zip(&drawn.layout.edges);
    let labels = edges
        .clone()
        .filter_map(|(edge, route)| Some(centred_text(route.mark, &edge.branch.label()?)));
    html! {
        <g class="edges">
            { edge(&drawn.layout.entry, Branch::High, drawn.diagram.root_complemented) }
            { for edges.map(|(it, route)| edge(route, it.branch, it.complemented)) }
            { for labels }
        </g>
    }
}

#[component]
pub(super) fn Nodes(ShapesProps { drawn, counted }: &ShapesProps) -> Html {
    let (diagram, layout) = (&drawn.diagram, &drawn.layout);
    let node = |index: usize| {
        let node = &diagram.nodes[index];
        let role = match node.shape {
            Outline::Terminal(_) | Outline::Collapsed => "end",
            _ => role_class(diagram.levels[node.level].role),
        };
        let class = diagram
            .tags
            .iter()
            .find(|tag| tag.node == index)
            .map(|tag| ["vx", pattern_class(&tag.pattern)]);
        html! {
            <g class={classes!("node", role, class, node.shape.is_closed().then_some("closed"))} data-node={index.to_string()}>
                <path d={layout.svg_outline(index, node.shape)} />
                { centred_text(layout.nodes[index], &diagram.label(node)) }
            </g>
        }
    };
    let tag = |(index, tag): (usize, &Tag)| {
        let place = layout.tags[index];
        let count = if counted.is_none_or(|counted| tag.class < counted) {
            &tag.count
        } else {
            "?"
        };
        let shown = Tag {
            count: count.into(),
            largest: tag.largest && counted.is_none(),
            ..tag.clone()
        };
        html! {
            <g class={classes!("vx-tag", pattern_class(&tag.pattern), shown.largest.then_some("largest"))}
                data-vx={tag.pattern.to_string()} data-count={tag.count.clone()}
                data-node={tag.node.to_string()} data-tag={index.to_string()}>
                <rect x={(place.centre.x - place.width / 2.0).to_string()} y={(place.centre.y - TAG_HEIGHT / 2.0).to_string()}
                    width={place.width.to_string()} height={TAG_HEIGHT.to_string()} rx="7" />
                { centred_text(place.centre, &shown.text()) }
            </g>
        }
    };
    html! {
        <g>
            { for (0..diagram.nodes.len()).map(node) }
            { for diagram.tags.iter().enumerate().map(tag) }
        </g>
    }
}
