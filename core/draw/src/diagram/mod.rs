//! Decision diagrams made ready to draw.
//!
//! A [`Graph`] is unfolded into the [`Diagram`] of a chosen [`Form`]. If that is small enough it
//! gets a [`Layout`] and each node its [`Facts`]; if not, only its size per level is kept.

pub mod dot;
mod facts;
mod fold;
mod form;
mod graph;
mod layout;
mod order;
mod paths;
mod place;
pub mod svg;
pub mod tikz;
mod unfold;

pub use facts::Facts;
pub use fold::Opened;
pub use form::{Branch, Diagram, Edge, Form, Outline, Tag, Vertex};
pub use layout::{Layout, NODE_RADIUS, Point, Route, TAG_HEIGHT, TagBox};
pub use paths::Paths;

use revembed::Variable;
use revembed::bdd::Graph;
use revembed::lines::vx::{Characteristic, Class};
use serde::{Deserialize, Serialize};

/// The most nodes that are drawn.
pub const DRAWN_NODES: usize = 700;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub diagram: Diagram,
    pub layout: Layout,
    /// One for each node.
    pub facts: Vec<Facts>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// The decision nodes on each level, drawn or hidden.
    pub sizes: Vec<(Variable, usize)>,
    /// `None` when the diagram is too large to draw.
    pub picture: Option<Picture>,
}

impl Drawing {
    /// The decision nodes on all levels.
    pub fn size(&self) -> usize {
        self.sizes.iter().map(|(_, size)| size).sum()
    }
}

/// Draws a BDD without classes, such as χ_g.
pub fn draw(graph: &Graph, levels: &[Variable], form: Form) -> Drawing {
    draw_with_classes(graph, levels, &[], form, &Opened::default())
}

/// Draws χ_f with a tag on each class. Its collapsed form also shows what is `opened`.
pub fn draw_characteristic(chi: &Characteristic, form: Form, opened: &Opened) -> Drawing {
    draw_with_classes(&chi.graph, &chi.levels, &chi.classes, form, opened)
}

fn draw_with_classes(
    graph: &Graph,
    levels: &[Variable],
    classes: &[Class],
    form: Form,
    opened: &Opened,
) -> Drawing {
    let unfold = |form| unfold::Unfolding::new(graph, levels, classes, form, opened);
    let whole = unfold(Form {
        collapsed: false,
        ..form
    });
    let sizes = whole.sizes();
    let unfolding = if form.collapsed { unfold(form) } else { whole };
    let picture = (unfolding.functions.len() <= DRAWN_NODES).then(|| unfolding.diagram());
    let picture = picture.and_then(|diagram| {
        let layout = Layout::new(&diagram)?;
        let facts = facts::of_nodes(&unfolding, &diagram);
        Some(Picture {
            diagram,
            layout,
            facts,
        })
    });
    Drawing { sizes, picture }
}
