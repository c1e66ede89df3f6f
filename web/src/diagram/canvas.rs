//! The picture itself, with the node that is pointed at and the paths that are lit.

use super::count_labels::count_labels;
use super::shapes::{Edges, Nodes, branch_class};
use super::viewport::Viewport;
use super::{Marks, SharedPicture, inspector};
use crate::prelude::*;
use revembed_draw::diagram::{Diagram, Outline, Paths, Picture};

#[derive(PartialEq, Properties)]
pub(super) struct CanvasProps {
    pub drawn: SharedPicture,
    pub marks: Marks,
}

/// The paths of a cube's inputs or else of a pattern, in a picture of χ_f.
fn lit_paths(diagram: &Diagram, order: &[usize], lit: &Highlight) -> Option<Paths> {
    let outputs = diagram.tags.first()?.pattern.len();
    if let Some(cube) = &lit.cube
        && cube.width() == order.len()
        && !diagram.has_node(Outline::is_closed)
    {
        return Some(diagram.paths(|level| cube.get(order[level.checked_sub(outputs)?])));
    }
    let pattern = lit.pattern.as_ref()?;
    let is_tagged = diagram.tags.iter().any(|tag| tag.pattern == *pattern);
    is_tagged.then(|| diagram.pattern_paths(pattern))
}

/// The class that a node stands for: that of its tag, or the only one that passes through it.
fn class_of(picture: &Picture, node: usize) -> Option<usize> {
    let classes = &picture.facts[node].classes;
    let tagged = picture.diagram.tags.iter().position(|tag| tag.node == node);
    tagged.or(classes.first().copied().filter(|_| classes.len() == 1))
}

/// The nearest node in the direction of an arrow key.
fn neighbour(picture: &Picture, from: usize, key: &str) -> Option<usize> {
    let points = &picture.layout.nodes;
    let distance = |to: usize| {
        let (across, down) = (
            (points[to].x - points[from].x) as i32,
            (points[to].y - points[from].y) as i32,
        );
        let ahead = match key {
            "ArrowUp" => down < 0,
            "ArrowDown" => down > 0,
            "ArrowLeft" => down == 0 && across < 0,
            _ => down == 0 && across > 0,
        };
        ahead.then_some((down.abs(), across.abs(), to))
    };
    (0..points.len())
        .filter_map(distance)
        .min()
        .map(|(.., to)| to)
}

fn index_at(event: &MouseEvent, attribute: &str) -> Option<usize> {
    let element = event
        .target_dyn_into::<Element>()?
        .closest(&format!("[{attribute}]"))
        .ok()??;
    element.get_attribute(attribute)?.parse().ok()
}

#[component]
pub(super) fn Canvas(CanvasProps { drawn, marks }: &CanvasProps) -> Html {
    let (highlight, set_highlight) = use_highlight();
    let chosen = use_state_eq(|| None::<(SharedPicture, usize, bool)>);
    let (node, by_key) = match &*chosen {
        Some((of, node, by_key)) if of == drawn => (Some(*node), *by_key),
        _ => (None, false),
    };
    let (diagram, layout) = (&drawn.diagram, &drawn.layout);

    let (picture, setter) = (drawn.clone(), chosen.setter());
    let choose = Callback::from(
        move |(node, tag, by_key): (Option<usize>, Option<usize>, bool)| {
            let class = tag.or_else(|| class_of(&picture, node?));
            let pattern = class.map(|class| &picture.diagram.tags[class].pattern);
            set_highlight.emit(Highlight::any_pattern(pattern));
            setter.set(node.map(|node| (picture.clone(), node, by_key)));
        },
    );
    let point = choose.reform(|event: MouseEvent| {
        let index = |attribute| index_at(&event, attribute);
        (index("data-node"), index("data-tag"), false)
    });
    let (picture, on_open) = (drawn.clone(), marks.on_open.clone());
    let open = Callback::from(move |node: Option<usize>| {
        if let Some(node) = node
            && picture.diagram.nodes[node].shape.is_closed()
            && let Some((on_open, id)) = on_open.as_ref().zip(picture.facts[node].id)
        {
            on_open.emit(id);
        }
    });
    let (pointed, opened) = (point.clone(), open.clone());
    let onclick = move |event: MouseEvent| {
        opened.emit(index_at(&event, "data-node"));
        pointed.emit(event);
    };
    let leave = choose.reform(|_| (None, None, false));
    let picture = drawn.clone();
    let on_key = Callback::from(move |key: String| {
        let next = match (key.as_str(), node) {
            ("Escape", Some(_)) => None,
            ("Enter" | " ", Some(_)) => {
                open.emit(node);
                node
            }
            (arrow, _) if !arrow.starts_with("Arrow") => return false,
            (_, None) => Some(0),
            (arrow, Some(node)) => neighbour(&picture, node, arrow).or(Some(node)),
        };
        choose.emit((next, None, true));
        true
    });

    let current = diagram
        .tags
        .iter()
        .find(|tag| Some(tag.class) == marks.current);
    let pointed = lit_paths(diagram, &marks.order, &highlight);
    let pattern = if pointed.is_some() {
        highlight.pattern.as_ref()
    } else {
        current.map(|tag| &tag.pattern)
    };
    let paths = pointed.or_else(|| Some(diagram.pattern_paths(pattern?)));
    let lit_edges = (0..diagram.edges.len())
        .filter(|&edge| paths.as_ref().is_some_and(|paths| paths.edges[edge]));
    let lit_nodes = (0..diagram.nodes.len())
        .filter(|&node| paths.as_ref().is_some_and(|paths| paths.nodes[node]));
    let outline = |node: usize| layout.svg_outline(node, diagram.nodes[node].shape);
    // The picture opens on the node that was opened last, or else on its root.
    let opened = marks
        .opened
        .and_then(|id| drawn.facts.iter().position(|facts| facts.id == Some(id)));
    let colour = pattern.map(pattern_class);
    // The class whose count is written on its nodes. With complement edges there is none, since a
    // node then also stands for its negation and the numbers would not add up.
    let worked = diagram.tags.iter().position(|tag| {
        Some(&tag.pattern) == pattern
            && highlight.cube.is_none()
            && marks.counted.is_none_or(|counted| tag.class < counted)
            && !diagram.has_complements()
    });
    let follow = node.filter(|_| by_key).or(current.map(|tag| tag.node));
    html! {
        <>
            <Viewport width={layout.width} height={layout.height} home={layout.nodes[opened.unwrap_or(0)]}
                follow={follow.map(|node| layout.nodes[node])} {on_key}>
                <svg viewBox={format!("0 0 {} {}", layout.width, layout.height)} role="img"
                    aria-label={format!("A decision diagram with {}", counted(diagram.levels.len(), "level"))}
                    class={classes!(paths.as_ref().map(|_| "has-lit"))}
                    onmouseover={point} {onclick} onmouseleave={leave}>
                    <g class={classes!("lit-paths", colour)}>
                        for edge in lit_edges {
                            <path class={classes!("lit-edge", branch_class(diagram.edges[edge].branch))}
                                d={layout.edges[edge].svg_path()} />
                        }
                    </g>
                    <Edges drawn={drawn.clone()} />
                    <g class={classes!("lit-paths", colour)}>
                        for node in lit_nodes { <path class="lit-node" d={outline(node)} /> }
                    </g>
                    <Nodes drawn={drawn.clone()} counted={marks.counted} />
                    { for worked.map(|class| count_labels(drawn, class)) }
                    if let Some(node) = node {
                        <path class="chosen" d={outline(node)} />
                    }
                </svg>
            </Viewport>
            <p class="diagram-inspector" aria-live="polite" data-testid="node-facts">
                { inspector::describe(drawn, node) }
            </p>
        </>
    }
}
