//! A LaTeX document with the circuit in quantikz, a long one continued over several pages.

use super::{Symbol, columns, symbol};
use crate::escape;
use revembed::circuit::{Circuit, Operation};

const GATES_A_PAGE: usize = 20;

fn cell(gate: &Operation, line: usize) -> String {
    let target = gate.lines().last().unwrap_or(line);
    let down = target as isize - line as isize;
    match symbol(gate, line) {
        Some(Symbol::Flip) => r"\targ{}".into(),
        Some(Symbol::Swap) if down == 0 => r"\targX{}".into(),
        Some(Symbol::Swap) => format!(r"\swap{{{down}}}"),
        Some(Symbol::Control(true)) => format!(r"\ctrl{{{down}}}"),
        Some(Symbol::Control(false)) => format!(r"\octrl{{{down}}}"),
        None => r"\qw".into(),
    }
}

pub(super) fn write(circuit: &Circuit) -> String {
    let mut text = String::from(
        "\\documentclass[multi=page,border=4pt]{standalone}\n\\usepackage{tikz}\n\
         \\usetikzlibrary{quantikz}\n\\begin{document}\n",
    );
    let columns = columns(circuit);
    let pages = columns.len().div_ceil(GATES_A_PAGE).max(1);
    for page in 0..pages {
        let gates = columns.iter().skip(page * GATES_A_PAGE).take(GATES_A_PAGE);
        let label = |shown: bool, name: &str| {
            if shown {
                escape::latex(name)
            } else {
                r"$\cdots$".into()
            }
        };
        let rows = circuit.wires().iter().enumerate().map(|(line, wire)| {
            let cells: String = gates.clone().map(|gate| cell(gate, line) + " & ").collect();
            let (left, right) = (
                label(page == 0, &super::left_label(wire)),
                label(page + 1 == pages, &wire.output),
            );
            format!(r"\lstick{{{left}}} & {cells}\qw \rstick{{{right}}}")
        });
        text +=
            "\\begin{page}\n\\begin{quantikz}[row sep={0.6cm,between origins}, column sep=0.3cm]\n";
        text += &rows.collect::<Vec<_>>().join(" \\\\\n");
        text += "\n\\end{quantikz}\n\\end{page}\n";
    }
    text + "\\end{document}\n"
}
