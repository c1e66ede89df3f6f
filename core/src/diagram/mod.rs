//! Decision diagrams made ready to draw.
//!
//! A [`Graph`] is unfolded into the [`Diagram`] of a chosen [`Form`]. If that is small enough it
//! gets a [`Layout`] and each node its [`Facts`]; if not, only its size per level is kept.

mod facts;
mod form;
mod layout;
mod order;
mod paths;
mod place;
mod walk;

pub use facts::Facts;
pub use form::{Branch, Diagram, Edge, Form, Node, Shape, Tag, brief};
pub use layout::{Layout, NODE_RADIUS, Point, Route, TAG_HEIGHT, TagBox};
pub use paths::Paths;
pub use walk::{Counted, Moment, Walk, WalkStep};

use crate::Function;
use crate::bdd::Graph;
use crate::lines::vx::{Characteristic, Class};
use serde::{Deserialize, Serialize};

/// The most nodes that are drawn.
pub const DRAWN_NODES: usize = 700;

/// What a variable stands for in an embedding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Constant,
    Input,
    Output,
    Garbage,
}

/// The variable that one level tests.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Level {
    pub name: String,
    pub role: Role,
}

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
    pub sizes: Vec<(Level, usize)>,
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
pub fn draw(graph: &Graph, levels: &[Level], form: Form) -> Drawing {
    draw_with_classes(graph, levels, &[], form)
}

/// Draws χ_f with a tag on each class.
pub fn draw_characteristic(function: &Function, chi: &Characteristic, form: Form) -> Drawing {
    draw_with_classes(&chi.graph, &levels_of(function, chi), &chi.classes, form)
}

/// The levels of χ_f: the outputs, then the inputs.
pub fn levels_of(function: &Function, chi: &Characteristic) -> Vec<Level> {
    let level = |name: &String, role| Level {
        name: name.clone(),
        role,
    };
    let outputs = function
        .output_names()
        .iter()
        .map(|name| level(name, Role::Output));
    let inputs = chi
        .order
        .iter()
        .map(|&input| level(&function.input_names()[input], Role::Input));
    outputs.chain(inputs).collect()
}

fn draw_with_classes(graph: &Graph, levels: &[Level], classes: &[Class], form: Form) -> Drawing {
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
