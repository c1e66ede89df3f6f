//! What a node tells about itself: its function, its count and the classes that pass through it.

use super::Diagram;
use super::graph::{cofactor, level_of, slot};
use super::unfold::Unfolding;
use revembed::BigUint;
use revembed::bdd::GraphEdge;
use serde::{Deserialize, Serialize};

/// A longer formula, in bytes, says less than the picture does.
const FORMULA_BYTES: usize = 240;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    /// The same number in every picture of the graph; none for a terminal.
    pub id: Option<u32>,
    /// `None` when it is too long to read.
    pub formula: Option<String>,
    /// In decimal: on how many assignments to the last `variables` levels the function is true.
    pub count: String,
    /// The levels from the node down; in χ_f at least all the inputs.
    pub variables: usize,
    /// In decimal: the count over the levels from the node down alone, as one finds it by hand.
    pub worth: String,
    /// Indices into [`Diagram::tags`].
    pub classes: Vec<usize>,
}

#[derive(Clone)]
struct Formula {
    text: String,
    /// The outermost operator; none for a literal or a constant.
    operator: Option<char>,
}

impl Formula {
    fn atom(text: String) -> Self {
        Self {
            text,
            operator: None,
        }
    }

    fn join(&self, operator: char, other: &Self) -> Self {
        let operand = |formula: &Self| match formula.operator {
            Some(inner) if inner != operator => format!("({})", formula.text),
            _ => formula.text.clone(),
        };
        let text = format!("{} {operator} {}", operand(self), operand(other));
        Self {
            text,
            operator: Some(operator),
        }
    }
}

/// Shannon's expansion on the variable `name`, shortened where a side is constant or the other's negation.
fn expand(
    name: &str,
    low: GraphEdge,
    high: GraphEdge,
    known: &[Option<Formula>],
) -> Option<Formula> {
    let constant = |edge: GraphEdge| edge.target.is_none().then_some(!edge.complemented);
    let (if_off, if_on) = (known[slot(low)].as_ref()?, known[slot(high)].as_ref()?);
    let (off, on) = (
        Formula::atom(format!("¬{name}")),
        Formula::atom(name.into()),
    );
    let formula = match (constant(low), constant(high)) {
        (Some(false), Some(_)) => on,
        (Some(true), Some(_)) => off,
        (Some(false), None) => on.join('∧', if_on),
        (Some(true), None) => off.join('∨', if_on),
        (None, Some(false)) => off.join('∧', if_off),
        (None, Some(true)) => on.join('∨', if_off),
        _ if low.target == high.target => on.join('⊕', if_off),
        _ => off.join('∧', if_off).join('∨', &on.join('∧', if_on)),
    };
    (formula.text.len() <= FORMULA_BYTES).then_some(formula)
}

pub(super) fn of_nodes(unfolding: &Unfolding, diagram: &Diagram) -> Vec<Facts> {
    let graph = unfolding.graph;
    // Both lists are indexed by `slot`. A function's count is over its own level and those below it.
    let mut formulas = vec![
        Some(Formula::atom("1".into())),
        Some(Formula::atom("0".into())),
    ];
    let mut counts = vec![BigUint::from(1u8), BigUint::ZERO];
    let count_from =
        |counts: &[BigUint], edge, level| &counts[slot(edge)] << (level_of(graph, edge) - level);
    for (node, index) in graph.nodes.iter().zip(0..) {
        for complemented in [false, true] {
            let function = GraphEdge {
                target: Some(index),
                complemented,
            };
            let [low, high] =
                [false, true].map(|value| cofactor(graph, function, node.level, value));
            formulas.push(expand(
                &unfolding.levels[node.level].name,
                low,
                high,
                &formulas,
            ));
            counts.push(
                count_from(&counts, low, node.level + 1)
                    + count_from(&counts, high, node.level + 1),
            );
        }
    }
    let of_function = |&function: &GraphEdge| {
        let top = level_of(graph, function).min(unfolding.first_input);
        Facts {
            id: function.target,
            formula: formulas[slot(function)].clone().map(|formula| formula.text),
            count: count_from(&counts, function, top).to_string(),
            variables: graph.levels - top,
            worth: counts[slot(function)].to_string(),
            classes: Vec::new(),
        }
    };
    let mut facts: Vec<Facts> = unfolding.functions.iter().map(of_function).collect();
    for (class, tag) in diagram.tags.iter().enumerate() {
        let paths = diagram.pattern_paths(&tag.pattern);
        for (facts, _) in facts.iter_mut().zip(paths.nodes).filter(|&(_, lit)| lit) {
            facts.classes.push(class);
        }
    }
    facts
}
