//! Where everything goes, in pixels: one row a level, the root on top.
//!
//! An edge that skips levels gets a bend in each row that it passes. Edges of one kind to one
//! node share their bends, so the many edges to a terminal run as a bundle.

use super::order::Layers;
use super::place::{Room, place};
use super::{Branch, Diagram, Edge, Outline, Vertex};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

pub const NODE_RADIUS: f64 = 15.0;
pub const TAG_HEIGHT: f64 = 20.0;
/// Of a 12-pixel monospace font.
const CHARACTER_WIDTH: f64 = 7.3;
const GAP: f64 = 10.0;
const MARGIN: f64 = 32.0;
/// The most nodes and bends that are laid out.
const ITEMS: usize = 12_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// An edge's way from the rim of one node to the rim of another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub start: Point,
    /// Cubic Bézier curves: two control points and an end.
    pub curves: Vec<[Point; 3]>,
    /// Where a complement dot or a label goes.
    pub mark: Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TagBox {
    pub centre: Point,
    pub width: f64,
}

/// The vectors run parallel to those of the [`Diagram`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub width: f64,
    pub height: f64,
    pub nodes: Vec<Point>,
    /// Half the width of each node, which grows with its label.
    pub half_widths: Vec<f64>,
    pub edges: Vec<Route>,
    /// The edge into the root.
    pub entry: Route,
    pub tags: Vec<TagBox>,
    pub crossings: usize,
}

fn point(x: f64, y: f64) -> Point {
    Point {
        x: (x * 10.0).round() / 10.0,
        y: (y * 10.0).round() / 10.0,
    }
}

fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * CHARACTER_WIDTH
}

impl Route {
    /// A smooth line through two or more points that passes each of them vertically.
    /// The mark lies at the fraction `t` of the first curve.
    fn through(points: &[Point], t: f64) -> Self {
        let curve = |pair: &[Point]| {
            let (from, to, pull) = (pair[0], pair[1], (pair[1].y - pair[0].y) * 0.4);
            [point(from.x, from.y + pull), point(to.x, to.y - pull), to]
        };
        let curves: Vec<[Point; 3]> = points.windows(2).map(curve).collect();
        let (start, [a, b, end], s) = (points[0], curves[0], 1.0 - t);
        let blend = |of: fn(Point) -> f64| {
            s * s * (s * of(start) + 3.0 * t * of(a)) + t * t * (3.0 * s * of(b) + t * of(end))
        };
        Self {
            start,
            curves,
            mark: point(blend(|at| at.x), blend(|at| at.y)),
        }
    }

    /// The `d` of an SVG path. It runs from the end, so that the dashes of a bundle coincide.
    pub fn svg_path(&self) -> String {
        let backwards = self.curves.iter().flatten().rev().chain([&self.start]);
        let written = |(at, Point { x, y }): (usize, &Point)| match at {
            0 => format!("M{x} {y}C"),
            _ => format!(" {x} {y}"),
        };
        backwards.enumerate().map(written).collect()
    }
}

/// The row of each node. Empty levels get none, and collapsed classes share the last.
fn rows_of(nodes: &[Vertex]) -> Vec<usize> {
    let key = |node: &Vertex| (!node.shape.is_at_bottom()).then_some(node.level);
    let mut row = 0;
    let below = nodes.windows(2).map(|pair| {
        row += usize::from(key(&pair[0]) != key(&pair[1]));
        row
    });
    std::iter::once(0).chain(below).collect()
}

/// Adds the bends to `layers` and gives those of each edge, or `None` if there are too many.
fn bend(edges: &[Edge], rows: &[usize], layers: &mut Layers) -> Option<Vec<Vec<usize>>> {
    let mut shared = FxHashMap::default();
    let bends_of = |edge: &Edge| {
        let at_row = |row| {
            *shared
                .entry((edge.to, edge.branch, row))
                .or_insert_with(|| layers.add(row))
        };
        let bends: Vec<usize> = (rows[edge.from] + 1..rows[edge.to]).map(at_row).collect();
        let mut upper = edge.from;
        for &lower in bends.iter().chain([&edge.to]) {
            layers.link(std::mem::replace(&mut upper, lower), lower);
        }
        (layers.items() <= ITEMS).then_some(bends)
    };
    edges.iter().map(bends_of).collect()
}

impl Layout {
    /// `None` if the edges are too long and too many to draw.
    pub fn new(diagram: &Diagram) -> Option<Self> {
        let rows = rows_of(&diagram.nodes);
        let last_row = rows[rows.len() - 1];
        let mut layers = Layers::new(last_row + 1);
        for &row in &rows {
            layers.add(row);
        }
        let bends = bend(&diagram.edges, &rows, &mut layers)?;
        let crossings = layers.reduce_crossings();

        let labelled = diagram.has_edge_labels();
        let half_width = |node| {
            NODE_RADIUS
                .max(text_width(&diagram.label(node)) / 2.0 + 6.0)
                .round()
        };
        let half_widths: Vec<f64> = diagram.nodes.iter().map(half_width).collect();
        let gap = if labelled { 2.5 * GAP } else { GAP };
        let mut rooms = vec![Room::on_both_sides(GAP); layers.items()];
        for (room, half) in rooms.iter_mut().zip(&half_widths) {
            *room = Room::on_both_sides(half + gap);
        }
        let mut tags = tags_beside_nodes(diagram, &half_widths, &mut rooms);
        let x = place(&layers, &rooms);

        let width = x
            .iter()
            .zip(&rooms)
            .map(|(x, room)| x + room.right)
            .fold(0.0, f64::max);
        // Rows move apart in a wide diagram, where the edges would otherwise run nearly flat.
        let is_tree = diagram.has_node(|shape| shape == Outline::Collapsed);
        let (least, most) = (
            if labelled { 92.0 } else { 54.0 },
            if is_tree { 62.0 } else { 240.0 },
        );
        let pitch = (width / 24.0).clamp(least, most).round();
        let at = |item: usize, row: usize| point(GAP + x[item], MARGIN + GAP + row as f64 * pitch);
        let nodes: Vec<Point> = rows
            .iter()
            .enumerate()
            .map(|(node, &row)| at(node, row))
            .collect();
        for (tag, offset) in diagram.tags.iter().zip(&mut tags) {
            let node = nodes[tag.node];
            offset.centre = point(node.x + offset.centre.x, node.y + offset.centre.y);
        }
        let top = |node: usize| point(nodes[node].x, nodes[node].y - NODE_RADIUS);
        let route = |(edge, bends): (&Edge, &Vec<usize>)| {
            let passed = bends.iter().zip(rows[edge.from] + 1..);
            let mut points: Vec<Point> = passed
                .map(|(&item, row)| at(item, row))
                .chain([top(edge.to)])
                .collect();
            let from = nodes[edge.from];
            let same_ends = |other: &&Edge| (other.from, other.to) == (edge.from, edge.to);
            let parallel = labelled || diagram.edges.iter().filter(same_ends).count() > 1;
            let port = port(
                edge.branch,
                (!parallel).then(|| (points[0].x - from.x) / pitch),
            );
            points.insert(
                0,
                point(from.x + port * half_widths[edge.from], from.y + rim(port)),
            );
            // Edges arrive apart, so that a dashed one is not lost in a solid one.
            let (end, to) = (points.len() - 1, nodes[edge.to]);
            let aside = points[end - 1].x - to.x;
            let (arrival, is_round) = match diagram.nodes[edge.to].shape {
                _ if parallel => (port, true),
                Outline::Collapsed => (0.0, false),
                shape => (aside / (aside.abs() + pitch), shape == Outline::Decision),
            };
            let rise = if is_round { rim(arrival) } else { NODE_RADIUS };
            points[end] = point(to.x + arrival * half_widths[edge.to], to.y - rise);
            Route::through(&points, if labelled { 0.5 } else { 0.25 })
        };
        Some(Self {
            width: (width + 2.0 * GAP).ceil(),
            height: last_row as f64 * pitch + MARGIN + GAP + NODE_RADIUS + 2.0 * TAG_HEIGHT + 6.0,
            edges: diagram.edges.iter().zip(&bends).map(route).collect(),
            entry: Route::through(&[point(nodes[0].x, GAP), top(0)], 0.5),
            nodes,
            half_widths,
            tags,
            crossings,
        })
    }

    /// The `d` of an SVG path around a node.
    pub fn svg_outline(&self, node: usize, shape: Outline) -> String {
        let (Point { x, y }, half, r) = (self.nodes[node], self.half_widths[node], NODE_RADIUS);
        let start = format!("M{x} {}", point(x, y - r).y);
        match shape {
            Outline::Decision => format!(
                "{start}a{half} {r} 0 0 0 0 {d}a{half} {r} 0 0 0 0 -{d}z",
                d = 2.0 * r
            ),
            Outline::Collapsed => format!("{start}l{r} {d}h-{d}z", d = 2.0 * r),
            _ => format!("{start}h{half}v{}h-{}v-{0}z", 2.0 * r, 2.0 * half),
        }
    }
}

/// How far the rim of a round node is above or below its middle, at a port.
fn rim(port: f64) -> f64 {
    (1.0 - port * port).sqrt() * NODE_RADIUS
}

/// Where an edge leaves its node, from −1 (left) to 1 (right), given the slope at which it
/// heads off; parallel edges have none, and take fixed places.
fn port(branch: Branch, slope: Option<f64>) -> f64 {
    match branch {
        Branch::Low => slope.map_or(-0.75, |slope| (slope - 0.1).clamp(-0.6, 0.45)),
        Branch::High => slope.map_or(0.75, |slope| (slope + 0.1).clamp(-0.45, 0.6)),
        Branch::Through => 0.0,
        Branch::Maps(input, output) => {
            f64::from(2 * u8::from(input) + u8::from(output)) * 0.6 - 0.9
        }
    }
}

/// Each tag relative to its node, whose room grows to hold it: below a node in the last row, and
/// to the right of any other. A node has at most two tags, for its function and the negation.
fn tags_beside_nodes(diagram: &Diagram, half_widths: &[f64], rooms: &mut [Room]) -> Vec<TagBox> {
    let mut placed = vec![0.0; diagram.nodes.len()];
    let tags = diagram.tags.iter().map(|tag| {
        let width = (text_width(&tag.text()) + 18.0).round();
        let (room, stacked) = (&mut rooms[tag.node], placed[tag.node]);
        placed[tag.node] += TAG_HEIGHT + 2.0;
        let centre = match diagram.nodes[tag.node].shape {
            Outline::Decision => point(half_widths[tag.node] + 3.0 + width / 2.0, -stacked),
            _ => point(0.0, NODE_RADIUS + 3.0 + TAG_HEIGHT / 2.0 + stacked),
        };
        room.left = room.left.max(width / 2.0 - centre.x + 3.0);
        room.right = room.right.max(width / 2.0 + centre.x + 3.0);
        TagBox { centre, width }
    });
    tags.collect()
}
