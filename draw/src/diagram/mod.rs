//! Decision diagrams made ready to draw.
//!
//! A [`Graph`] is unfolded into the [`Diagram`] of a chosen [`Form`]. If that is small enough it
//! gets a [`Layout`] and each node its [`Facts`]; if not, only its size per level is kept.

pub mod dot;
mod facts;
mod form;
mod layout;
mod order;
mod paths;
mod place;
pub mod svg;
pub mod tikz;

pub use facts::Facts;
pub use form::{Branch, Diagram, Edge, Form, Outline, Tag, Vertex, brief};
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
    /// The decision nodes on each level.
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
    draw_with_classes(graph, levels, &[], form)
}

/// Draws χ_f with a tag on each class.
pub fn draw_characteristic(chi: &Characteristic, form: Form) -> Drawing {
    draw_with_classes(&chi.graph, &chi.levels, &chi.classes, form)
}

fn draw_with_classes(graph: &Graph, levels: &[Variable], classes: &[Class], form: Form) -> Drawing {
    let unfolding = form::Unfolding::new(graph, levels, classes, form);
    let sizes = unfolding.sizes();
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
