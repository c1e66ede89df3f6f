//! The forms in which one BDD can be shown.
//!
//! Every drawn node stands for an edge of the stored graph, that is, for a function. With
//! complement edges a function and its negation share a node; without, each gets its own. A QMDD
//! takes the levels two at a time, a line's input and its output, so a node has up to four edges.

use super::fold::{Folds, Opened};
use crate::names::Names;
use revembed::Pattern;
use revembed::Variable;
use revembed::bdd::{Graph, GraphEdge};
use revembed::lines::vx::Class;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::Range;

/// How many outputs name a wide pattern on its tag.
const NAMED_ON_TAG: usize = 2;

const TRUE: GraphEdge = GraphEdge {
    target: None,
    complemented: false,
};
const FALSE: GraphEdge = GraphEdge {
    target: None,
    complemented: true,
};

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
    /// The diagram at any size; `classes` is empty except for χ_f.
    pub fn new(graph: &Graph, levels: &[Variable], classes: &[Class], form: Form) -> Self {
        Unfolding::new(graph, levels, classes, form, &Opened::default()).diagram()
    }

    /// The tags of each V_x node: one, or two if a class and its negation share the node.
    pub fn tags_by_node(&self) -> BTreeMap<usize, Vec<&Tag>> {
        let mut by_node: BTreeMap<usize, Vec<&Tag>> = BTreeMap::new();
        for tag in &self.tags {
            by_node.entry(tag.node).or_default().push(tag);
        }
        by_node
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
    /// The text on a QMDD's edge.
    pub fn label(self) -> Option<String> {
        let Self::Maps(input, output) = self else {
            return None;
        };
        Some(format!("{}→{}", u8::from(input), u8::from(output)))
    }
}

/// A decimal count short enough for a label: past 15 digits, as in `≈1.26e30`.
pub fn brief(count: &str) -> String {
    match count.len() {
        ..=15 => count.into(),
        digits => format!("≈{}.{}e{}", &count[..1], &count[1..3], digits - 1),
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

/// The functions that get a node in one form.
pub(super) struct Unfolding<'a> {
    pub graph: &'a Graph,
    pub levels: &'a [Variable],
    classes: &'a [Class],
    form: Form,
    folds: Option<Folds>,
    /// The first level below the y of χ_f; for other graphs, the terminals' level.
    pub first_input: usize,
    /// From the top level down.
    pub functions: Vec<GraphEdge>,
}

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

impl<'a> Unfolding<'a> {
    pub fn new(
        graph: &'a Graph,
        levels: &'a [Variable],
        classes: &'a [Class],
        form: Form,
        opened: &Opened,
    ) -> Self {
        let first_input = classes
            .first()
            .map_or(graph.levels, |class| class.pattern.len());
        let mut unfolding = Self {
            graph,
            levels,
            classes,
            form,
            folds: (form.collapsed && !classes.is_empty())
                .then(|| Folds::new(graph, classes, opened)),
            first_input,
            functions: vec![],
        };
        let mut functions = vec![unfolding.drawn_as(graph.root)];
        let mut seen = vec![false; 2 * graph.nodes.len() + 2];
        let mut next = 0;
        while let Some(&function) = functions.get(next) {
            let children = unfolding
                .branches(function)
                .map(|(_, child)| unfolding.drawn_as(child));
            functions
                .extend(children.filter(|&new| !std::mem::replace(&mut seen[slot(new)], true)));
            next += 1;
        }
        functions.sort_by_cached_key(|&function| {
            let node = unfolding.node(function);
            (node.shape.is_at_bottom(), node.level)
        });
        unfolding.functions = functions;
        unfolding
    }

    /// The function of the node at which an edge ends.
    fn drawn_as(&self, edge: GraphEdge) -> GraphEdge {
        let shares = self.form.complement_edges && !self.form.qmdd;
        match edge {
            FALSE if self.form.false_terminal => FALSE,
            _ if shares => GraphEdge {
                complemented: false,
                ..edge
            },
            _ => edge,
        }
    }

    fn node(&self, function: GraphEdge) -> Vertex {
        let level = level_of(self.graph, function);
        let shape = match (function.target, &self.folds) {
            (None, _) => Outline::Terminal(function == TRUE),
            (Some(id), Some(folds)) => folds.shape(id),
            (Some(_), None) => Outline::Decision,
        };
        let level = match shape {
            Outline::Terminal(_) if self.form.qmdd => level.div_ceil(2),
            _ if self.form.qmdd => level / 2,
            _ => level,
        };
        Vertex { level, shape }
    }

    fn branches(&self, function: GraphEdge) -> impl Iterator<Item = (Branch, GraphEdge)> {
        use Branch::{High, Low, Maps, Through};
        let Vertex { level, shape } = self.node(function);
        let branches: &[Branch] = match shape {
            Outline::Decision if self.form.qmdd => &[
                Maps(false, false),
                Maps(false, true),
                Maps(true, false),
                Maps(true, true),
            ],
            Outline::Decision => &[Low, High],
            Outline::Run(_) => &[Through],
            _ => &[],
        };
        let child = move |branch| match branch {
            Maps(input, output) => {
                let half = cofactor(self.graph, function, 2 * level, input);
                cofactor(self.graph, half, 2 * level + 1, output)
            }
            Through => self.end_of_run(function),
            _ => cofactor(self.graph, function, level, branch == High),
        };
        let all = branches.iter().map(move |&branch| (branch, child(branch)));
        all.filter(|&(_, child)| self.form.false_terminal || self.drawn_as(child) != FALSE)
    }

    /// Where the path of `class` leads from `function` through `levels`.
    fn follow(&self, function: GraphEdge, class: usize, levels: Range<usize>) -> GraphEdge {
        let pattern = &self.classes[class].pattern;
        levels.fold(function, |at, level| {
            cofactor(self.graph, at, level, pattern.get(level))
        })
    }

    fn end_of_run(&self, function: GraphEdge) -> GraphEdge {
        let guide = self.folds.as_ref().and_then(|folds| folds.guide(function));
        match (self.node(function), guide) {
            (
                Vertex {
                    level,
                    shape: Outline::Run(length),
                },
                Some(class),
            ) => self.follow(function, class, level..level + length),
            _ => function,
        }
    }

    fn drawn_levels(&self) -> Vec<Variable> {
        let line = |pair: &[Variable]| {
            let names: Vec<&str> = pair.iter().map(|level| level.name.as_str()).collect();
            Variable {
                name: names.join("→"),
                role: pair[0].role,
            }
        };
        self.levels
            .chunks(if self.form.qmdd { 2 } else { 1 })
            .map(line)
            .collect()
    }

    pub fn sizes(&self) -> Vec<(Variable, usize)> {
        let mut sizes: Vec<_> = self
            .drawn_levels()
            .into_iter()
            .map(|level| (level, 0))
            .collect();
        for &function in self
            .functions
            .iter()
            .filter(|function| function.target.is_some())
        {
            sizes[self.node(function).level].1 += 1;
        }
        sizes
    }

    pub fn diagram(&self) -> Diagram {
        let mut index = vec![0; 2 * self.graph.nodes.len() + 2];
        for (at, &function) in self.functions.iter().enumerate() {
            index[slot(function)] = at;
        }
        let end = |edge| {
            (
                index[slot(self.drawn_as(edge))],
                self.drawn_as(edge) != edge,
            )
        };
        let edges = self
            .functions
            .iter()
            .enumerate()
            .flat_map(|(from, &function)| {
                self.branches(function).map(move |(branch, child)| {
                    let (to, complemented) = end(child);
                    Edge {
                        from,
                        to,
                        branch,
                        complemented,
                    }
                })
            });
        let mu = self.classes.iter().map(|class| &class.count).max();
        let outputs = self.levels[..self.first_input]
            .iter()
            .map(|level| level.name.clone());
        let names = Names {
            outputs: outputs.collect(),
            ..Names::default()
        };
        let tag = |class: usize| {
            let Class {
                pattern,
                count,
                edge,
            } = &self.classes[class];
            let down = |at, level| self.drawn_as(self.follow(at, class, level..level + 1));
            let reached = (0..pattern.len()).fold(self.functions[0], down);
            Tag {
                node: index[slot(reached)],
                class,
                complemented: reached != *edge,
                pattern: pattern.clone(),
                name: names.pattern(pattern, NAMED_ON_TAG),
                count: count.to_string(),
                largest: Some(count) == mu,
            }
        };
        Diagram {
            levels: self.drawn_levels(),
            nodes: self
                .functions
                .iter()
                .map(|&function| self.node(function))
                .collect(),
            edges: edges.collect(),
            root_complemented: end(self.graph.root).1,
            tags: match &self.folds {
                Some(folds) => folds.classes.iter().copied().map(tag).collect(),
                None => (0..self.classes.len()).map(tag).collect(),
            },
        }
    }
}
