//! A BDD in CUDD's DDDMP 2.0 text format.
//!
//! Node 1 is ⊤, children come before their parents, and a negative number is a complemented edge.
//! A variable's number is its level.

use super::names::identifiers;
use crate::Variable;
use crate::bdd::{Graph, GraphEdge};

fn number(edge: GraphEdge) -> i64 {
    let number = edge.target.map_or(1, |index| i64::from(index) + 2);
    if edge.complemented { -number } else { number }
}

/// `graph`, whose variables are `levels`, in CUDD's DDDMP 2.0 text format.
pub fn dddmp(graph: &Graph, levels: &[Variable]) -> String {
    let spelt_out = |level: &Variable| level.name.replace('κ', "kappa").replace('γ', "gamma");
    let names = identifiers(levels.iter().map(spelt_out));
    let mut support: Vec<usize> = graph.nodes.iter().map(|node| node.level).collect();
    support.sort_unstable();
    support.dedup();
    let support_names: String = support
        .iter()
        .map(|&level| format!(" {}", names[level]))
        .collect();
    let ids: String = support.iter().map(|level| format!(" {level}")).collect();
    let mut text = format!(
        ".ver DDDMP-2.0\n.mode A\n.varinfo 0\n.nnodes {}\n.nvars {}\n.nsuppvars {}\n\
         .suppvarnames{support_names}\n.orderedvarnames {}\n.ids{ids}\n.permids{ids}\n\
         .nroots 1\n.rootids {}\n.nodes\n1 T 1 0 0\n",
        graph.nodes.len() + 1,
        graph.levels,
        support.len(),
        names.join(" "),
        number(graph.root),
    );
    for (node, id) in graph.nodes.iter().zip(2..) {
        let in_support = support.partition_point(|&level| level < node.level);
        text += &format!(
            "{id} {} {in_support} {} {}\n",
            node.level,
            number(node.high),
            number(node.low)
        );
    }
    text + ".end\n"
}
