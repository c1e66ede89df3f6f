//! The forms in which one BDD can be shown, and the nodes, edges and tags that each has.

use crate::number::brief;
use revembed::{Pattern, Variable};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The default is the textbook's form, without the edges to ⊥.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Form {
    pub complement_edges: bool,
    /// Without ⊥, an edge to it is left out or, with complement edges, drawn as "not ⊤".
    pub false_terminal: bool,
    /// Each class ends at its V_x node, and of many classes only the largest are shown.
    pub collapsed: bool,
    /// For a graph whose levels alternate between a line's input and its output.
    pub qmdd: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outline {
    Decision,
    /// A V_x node with everything below it hidden.
    Collapsed,
    /// Any other node with everything below it hidden: this many classes, or 0 within a class.
    Folded(usize),
    /// This many output levels of one path, as one node.
    Run(usize),
    Terminal(bool),
}

impl Outline {
    /// Whether the node hides others, which a click brings out.
    pub fn is_closed(self) -> bool {
        !matches!(self, Self::Decision | Self::Terminal(_))
    }

    /// Whether the node stands in the last row, whatever its level.
    pub(super) fn is_at_bottom(self) -> bool {
        matches!(self, Self::Collapsed | Self::Terminal(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Vertex {
    /// An index into [`Diagram::levels`]; one past the last for a terminal.
    pub level: usize,
    pub shape: Outline,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Branch {
    Low,
    High,
    /// A QMDD's edge: the line goes from this input to this output.
    Maps(bool, bool),
    /// The way out of a run.
    Through,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub branch: Branch,
    pub complemented: bool,
}

/// The label of a class on its V_x node.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tag {
    pub node: usize,
    /// Its place among all classes, drawn or not.
    pub class: usize,
    /// The class is the negation of the node's function.
    pub complemented: bool,
    pub pattern: Pattern,
    /// The pattern as it is shown.
    pub name: String,
    /// In decimal.
    pub count: String,
    pub largest: bool,
}

/// Nodes from the top level down, the root first; edges by their start.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagram {
    pub levels: Vec<Variable>,
    pub nodes: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub root_complemented: bool,
    pub tags: Vec<Tag>,
}

impl Diagram {
    /// The tags of each V_x node: one, or two if a class and its negation share the node.
    pub fn tags_by_node(&self) -> BTreeMap<usize, Vec<&Tag>> {
        let mut by_node: BTreeMap<usize, Vec<&Tag>> = BTreeMap::new();
        for tag in &self.tags {
            by_node.entry(tag.node).or_default().push(tag);
        }
        by_node
    }

    /// Whether the edges have labels, as those of a QMDD do.
    pub fn has_edge_labels(&self) -> bool {
        self.edges.iter().any(|edge| edge.branch.label().is_some())
    }

    pub fn has_node(&self, fits: impl Fn(Outline) -> bool) -> bool {
        self.nodes.iter().any(|node| fits(node.shape))
    }

    pub fn has_complements(&self) -> bool {
        self.root_complemented || self.edges.iter().any(|edge| edge.complemented)
    }

    /// The variable that a node tests, what it hides, or its constant.
    pub fn label(&self, node: &Vertex) -> String {
        let name = |below: usize| &self.levels[node.level + below].name;
        match node.shape {
            Outline::Decision => name(0).clone(),
            Outline::Collapsed => String::new(),
            Outline::Folded(0) => format!("{}…", name(0)),
            Outline::Folded(classes) => format!("+{classes}"),
            Outline::Run(length) => format!("{}…{}", name(0), name(length - 1)),
            Outline::Terminal(true) => "⊤".into(),
            Outline::Terminal(false) => "⊥".into(),
        }
    }
}

impl Branch {
    /// The line style, by its name in Graphviz and TikZ.
    pub(super) fn style(self) -> &'static str {
        if self == Self::Low { "dashed" } else { "solid" }
    }

    /// The text on a QMDD's edge.
    pub fn label(self) -> Option<String> {
        let Self::Maps(input, output) = self else {
            return None;
        };
        Some(format!("{}→{}", u8::from(input), u8::from(output)))
    }
}

impl Tag {
    /// Such as `★ 101: 9`.
    pub fn text(&self) -> String {
        let star = if self.largest { "★ " } else { "" };
        let dot = if self.complemented { "• " } else { "" };
        format!("{star}{dot}{}: {}", self.name, brief(&self.count))
    }
}
