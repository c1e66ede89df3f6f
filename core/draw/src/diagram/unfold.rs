//! From a stored graph to the diagram of one form.
//!
//! Every drawn node stands for an edge of the stored graph, that is, for a function. With
//! complement edges a function and its negation share a node; without, each gets its own. A QMDD
//! takes the levels two at a time, a line's input and its output, so a node has up to four edges.

use super::fold::{Folds, Opened};
use super::form::{Branch, Diagram, Edge, Form, Outline, Tag, Vertex};
use super::graph::{cofactor, level_of, slot};
use crate::names::Names;
use revembed::Variable;
use revembed::bdd::{Graph, GraphEdge};
use revembed::lines::vx::Class;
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

impl Diagram {
    /// The diagram at any size; `classes` is empty except for χ_f.
    pub fn new(graph: &Graph, levels: &[Variable], classes: &[Class], form: Form) -> Self {
        Unfolding::new(graph, levels, classes, form, &Opened::default()).diagram()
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
        let Vertex { level, shape } = self.node(function);
        match (shape, guide) {
            (Outline::Run(length), Some(class)) => {
                self.follow(function, class, level..level + length)
            }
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
        let mut sizes = Vec::from_iter(self.drawn_levels().into_iter().map(|level| (level, 0)));
        for &function in self.functions.iter().filter(|it| it.target.is_some()) {
            sizes[self.node(function).level].1 += 1;
        }
        sizes
    }

    pub fn diagram(&self) -> Diagram {
        let mut index = vec![0; 2 * self.graph.nodes.len() + 2];
        for (at, &function) in self.functions.iter().enumerate() {
            index[slot(function)] = at;
        }
        let (mut nodes, mut edges) = (Vec::new(), Vec::new());
        for (from, &function) in self.functions.iter().enumerate() {
            nodes.push(self.node(function));
            edges.extend(self.branches(function).map(|(branch, child)| Edge {
                from,
                to: index[slot(self.drawn_as(child))],
                branch,
                complemented: self.drawn_as(child) != child,
            }));
        }
        let mu = self.classes.iter().map(|class| &class.count).max();
        let names = Names::of_outputs(&self.levels[..self.first_input]);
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
                name: names.label(pattern, NAMED_ON_TAG),
                count: count.to_string(),
                largest: Some(count) == mu,
            }
        };
        Diagram {
            levels: self.drawn_levels(),
            nodes,
            edges,
            root_complemented: self.drawn_as(self.graph.root) != self.graph.root,
            tags: match &self.folds {
                Some(folds) => folds.classes.iter().copied().map(tag).collect(),
                None => (0..self.classes.len()).map(tag).collect(),
            },
        }
    }
}
