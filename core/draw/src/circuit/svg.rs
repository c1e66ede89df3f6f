//! The circuit in the usual notation: ⊕ for a target, × for a swap, ● for a positive and ○ for a negative control,
//! and −1 over the controls of a change of sign.

use crate::escape;
use revembed::circuit::{Action, Circuit, Operation, Wire};

/// The distance between lines and between gates.
const PITCH: usize = 28;
/// The width of a character, rounded up.
const CHARACTER: usize = 9;

fn y(line: usize) -> usize {
    (line + 1) * PITCH
}

fn shapes(gate: &Operation, x: usize) -> String {
    let (top, bottom) = gate.span();
    let (mut strokes, mut rings) = (format!("M{x} {}V{}", y(top), y(bottom)), String::new());
    for y in gate.action.targets().map(y) {
        if matches!(gate.action, Action::Swap(..)) {
            strokes += &format!("M{} {}l12 12m0-12l-12 12", x - 6, y - 6);
        } else {
            strokes += &format!("M{x} {}v18", y - 9);
            rings += &format!(r#"<circle cx="{x}" cy="{y}" r="9"/>"#);
        }
    }
    let mut text = format!(r#"<path d="{strokes}"/>{rings}"#);
    for &(line, positive) in &gate.controls {
        let fill = if positive { "black" } else { "white" };
        text += &format!(
            r#"<circle cx="{x}" cy="{}" r="4.5" fill="{fill}"/>"#,
            y(line)
        );
    }
    if gate.action == Action::Sign {
        let style = r#"font-size="10" text-anchor="middle" stroke="none" fill="black""#;
        text += &format!(r#"<text x="{x}" y="{}" {style}>−1</text>"#, y(top) - 8);
    }
    text + "\n"
}

pub(super) fn write(circuit: &Circuit) -> String {
    let margin = |name: fn(&Wire) -> String| {
        let lengths = circuit
            .wires()
            .iter()
            .map(|wire| name(wire).chars().count());
        (lengths.max().unwrap_or(0) + 2) * CHARACTER
    };
    let left = margin(super::left_label);
    let columns = super::columns(circuit);
    let right = left + (columns.len() + 1) * PITCH;
    let (width, height) = (
        right + margin(|wire| wire.output.clone()),
        y(circuit.lines()),
    );
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"monospace\" font-size=\"14\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
    );
    for (line, wire) in circuit.wires().iter().enumerate() {
        let (y, baseline) = (y(line), y(line) + 5);
        let fill = if wire.garbage { "dimgray" } else { "black" };
        text += &format!(
            "<text x=\"{}\" y=\"{baseline}\" text-anchor=\"end\">{}</text>\
             <path d=\"M{left} {y}H{right}\" stroke=\"black\"/>\
             <text x=\"{}\" y=\"{baseline}\" fill=\"{fill}\">{}</text>\n",
            left - CHARACTER,
            escape::xml(&super::left_label(wire)),
            right + CHARACTER,
            escape::xml(&wire.output)
        );
    }
    text += "<g stroke=\"black\" stroke-width=\"1.4\" fill=\"none\">\n";
    text.extend(
        (1..)
            .zip(&columns)
            .map(|(column, gate)| shapes(gate, left + column * PITCH)),
    );
    text + "</g>\n</svg>\n"
}
