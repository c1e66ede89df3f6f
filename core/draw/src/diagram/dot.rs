//! A diagram for Graphviz, which lays it out itself, so that any size can be written.

use crate::diagram::{Diagram, Outline};

fn quoted(text: &str) -> String {
    let text = text
        .replace('\\', r"\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;");
    format!("\"{}\"", text.replace(char::is_control, " "))
}

fn arrowhead(complemented: bool) -> &'static str {
    if complemented { "dot" } else { "none" }
}

pub fn write(diagram: &Diagram) -> String {
    let mut dot = String::from("digraph diagram {\n  root [shape=none, label=\"\", height=0];\n");
    let nodes: Vec<_> = diagram.nodes.iter().enumerate().collect();
    for level in nodes.chunk_by(|(_, a), (_, b)| a.level == b.level) {
        dot += "  { rank=same;\n";
        for (index, node) in level {
            let shape = match node.shape {
                Outline::Decision => "ellipse",
                Outline::Collapsed => "triangle",
                _ => "box",
            };
            let label = quoted(&diagram.label(node));
            dot += &format!("    n{index} [label={label}, shape={shape}, width=0.5];\n");
        }
        dot += "  }\n";
    }
    for tags in diagram.tags_by_node().values() {
        let texts: Vec<String> = tags.iter().map(|tag| tag.text()).collect();
        let (node, label) = (tags[0].node, quoted(&texts.join(", ")));
        dot += &format!("  n{node} [xlabel={label}, style=filled, fillcolor=\"#ffe9a8\"];\n");
    }
    dot += &format!(
        "  root -> n0 [arrowhead={}];\n",
        arrowhead(diagram.root_complemented)
    );
    for edge in &diagram.edges {
        let style = edge.branch.style();
        let label = edge
            .branch
            .label()
            .map(|label| format!(", label={}", quoted(&label)));
        let (from, to, head) = (edge.from, edge.to, arrowhead(edge.complemented));
        let label = label.unwrap_or_default();
        dot += &format!("  n{from} -> n{to} [style={style}, arrowhead={head}{label}];\n");
    }
    dot + "}\n"
}
