//! What a collapsed picture of χ_f shows: the paths to the largest classes, and what was opened.
//!
//! The nodes on the output levels form a tree, because different patterns share no input. The
//! classes are sorted by pattern, so those below a node of that tree are a range.

use super::form::Outline;
use super::graph::cofactor;
use crate::names::SPELT_OUTPUTS;
use revembed::Pattern;
use revembed::bdd::{Graph, GraphEdge};
use revembed::lines::vx::Class;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;

/// Up to this many classes are all shown; of more, only the `LARGEST`.
const ALL_CLASSES: usize = 16;
const LARGEST: usize = 5;
/// Fewer classes are shown if the patterns are wide, since their tags are long.
const LARGEST_WIDE: usize = 3;
/// With more outputs than this, each stretch of a path without a fork is drawn as one node, a *run*.
const ROWS_IN_SIGHT: usize = 10;
/// How many levels a click opens.
const OPENED_LEVELS: usize = 3;

/// What the user has asked to see besides the largest classes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Opened {
    /// By their [`super::Facts::id`].
    pub nodes: Vec<u32>,
    pub class: Option<Pattern>,
}

#[derive(Default)]
pub(super) struct Folds {
    /// By the node's index in the graph. Any other node is folded.
    shapes: FxHashMap<u32, Outline>,
    /// For each run, a class whose path it follows.
    guides: FxHashMap<u32, usize>,
    /// The classes whose V_x node is in the picture, ascending.
    pub classes: Vec<usize>,
}

/// A node on the output levels, with the classes below it.
struct Fork {
    function: GraphEdge,
    level: usize,
    below: Range<usize>,
    /// How many more levels are shown node by node.
    unrolled: usize,
}

impl Fork {
    fn child(&self, graph: &Graph, classes: &[Class], value: bool) -> Self {
        let Range { start, end } = self.below;
        let zeros = classes[start..end].partition_point(|class| !class.pattern.get(self.level));
        Self {
            function: cofactor(graph, self.function, self.level, value),
            level: self.level + 1,
            below: if value {
                start + zeros..end
            } else {
                start..start + zeros
            },
            unrolled: self.unrolled.saturating_sub(1),
        }
    }
}

fn largest(classes: &[Class], among: Range<usize>, count: usize) -> Vec<usize> {
    let mut indices: Vec<usize> = among.collect();
    indices.sort_by_key(|&index| Reverse(&classes[index].count));
    indices.truncate(count);
    indices
}

impl Folds {
    pub fn new(graph: &Graph, classes: &[Class], opened: &Opened) -> Self {
        let (all, outputs) = (0..classes.len(), classes[0].pattern.len());
        let count = match classes.len() {
            _ if outputs > SPELT_OUTPUTS => LARGEST_WIDE,
            ..=ALL_CLASSES => ALL_CLASSES,
            _ => LARGEST,
        };
        let mut kept: BTreeSet<usize> = largest(classes, all.clone(), count).into_iter().collect();
        kept.extend(opened.class.as_ref().and_then(|pattern| {
            classes
                .binary_search_by(|class| class.pattern.cmp(pattern))
                .ok()
        }));
        let clicked: FxHashSet<u32> = opened.nodes.iter().copied().collect();
        let is_clicked = |fork: &Fork| fork.function.target.is_some_and(|id| clicked.contains(&id));

        let mut folds = Self::default();
        let mut pending = vec![Fork {
            function: graph.root,
            level: 0,
            below: all,
            unrolled: if outputs <= ROWS_IN_SIGHT { outputs } else { 0 },
        }];
        while let Some(mut fork) = pending.pop() {
            if fork.below.is_empty() {
                continue;
            }
            let Some(id) = fork.function.target.filter(|_| fork.level < outputs) else {
                folds.classes.push(fork.below.start);
                folds
                    .shapes
                    .extend(fork.function.target.map(|id| (id, Outline::Collapsed)));
                continue;
            };
            if is_clicked(&fork) {
                kept.extend(largest(classes, fork.below.clone(), 2));
                fork.unrolled = fork.unrolled.max(OPENED_LEVELS);
            }
            let mut passing = kept.range(fork.below.clone());
            let Some(&first) = passing.next() else {
                folds.shapes.insert(id, Outline::Folded(fork.below.len()));
                continue;
            };
            // The paths are sorted, so their first fork is where the first and the last of them differ.
            let (path, last) = (
                &classes[first].pattern,
                *passing.next_back().unwrap_or(&first),
            );
            let goes_on = |at: &Fork| {
                at.level < outputs
                    && at.unrolled == 0
                    && !is_clicked(at)
                    && path.get(at.level) == classes[last].pattern.get(at.level)
            };
            let step =
                |at: &Fork| goes_on(at).then(|| at.child(graph, classes, path.get(at.level)));
            match std::iter::successors(step(&fork), step).skip(1).last() {
                Some(end) => {
                    folds
                        .shapes
                        .insert(id, Outline::Run(end.level - fork.level));
                    folds.guides.insert(id, first);
                    pending.push(end);
                }
                None => {
                    folds.shapes.insert(id, Outline::Decision);
                    pending.extend([true, false].map(|value| fork.child(graph, classes, value)));
                }
            }
        }
        folds.open_inputs(graph, outputs, &opened.nodes);
        folds
    }

    fn open_inputs(&mut self, graph: &Graph, outputs: usize, clicked: &[u32]) {
        let node = |id: u32| {
            graph
                .nodes
                .get(id as usize)
                .filter(|node| node.level >= outputs)
        };
        let mut layer = clicked.to_vec();
        for _ in 0..OPENED_LEVELS {
            let mut next = Vec::new();
            for (id, node) in layer.iter().filter_map(|&id| Some((id, node(id)?))) {
                self.shapes.insert(id, Outline::Decision);
                next.extend([node.low.target, node.high.target].into_iter().flatten());
            }
            layer = next;
        }
    }

    pub fn shape(&self, id: u32) -> Outline {
        self.shapes.get(&id).copied().unwrap_or(Outline::Folded(0))
    }

    pub fn guide(&self, function: GraphEdge) -> Option<usize> {
        self.guides.get(&function.target?).copied()
    }
}
