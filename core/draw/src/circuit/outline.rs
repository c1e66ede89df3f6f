//! A whole circuit as a few SVG paths, which stay quick to draw with thousands of gates.

use revembed::circuit::{Action, Circuit, Wire};
use serde::{Deserialize, Serialize};

/// The first gate stands at one [`Outline::COLUMN`], and the first line at half a [`Outline::ROW`].
#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub wires: Vec<Wire>,
    pub gates: usize,
    /// The upright lines and the crosses of the gates without a product, and of those with one.
    pub strokes: [String; 2],
    /// Targets and negative controls.
    pub rings: String,
    /// Positive controls, as strokes of no length.
    pub dots: String,
}

impl Outline {
    pub const LINES: usize = 2000;
    pub const GATES: usize = 20_000;
    pub const COLUMN: usize = 12;
    pub const ROW: usize = 18;

    pub fn y(line: usize) -> usize {
        line * Self::ROW + Self::ROW / 2
    }
}

pub(super) fn of(circuit: &Circuit) -> Outline {
    let mut outline = Outline {
        wires: circuit.wires().to_vec(),
        gates: circuit.operations().len(),
        ..Outline::default()
    };
    let y = Outline::y;
    for (column, gate) in (1..).zip(circuit.operations()) {
        let (x, (top, bottom)) = (column * Outline::COLUMN, gate.span());
        let ring = |line, radius: usize| {
            format!("M{x} {}a{radius} {radius} 0 1 0 .01 0z", y(line) - radius)
        };
        let strokes = &mut outline.strokes[usize::from(gate.lines().count() > 2)];
        *strokes += &format!("M{x} {}V{}", y(top), y(bottom));
        for line in gate.action.targets() {
            if matches!(gate.action, Action::Swap(..)) {
                *strokes += &format!("M{} {}l8 8m0-8l-8 8", x - 4, y(line) - 4);
            } else {
                *strokes += &format!("M{x} {}v10m-5-5h10", y(line) - 5);
                outline.rings += &ring(line, 5);
            }
        }
        for &(line, is_positive) in &gate.controls {
            match is_positive {
                true => outline.dots += &format!("M{x} {}h0", y(line)),
                false => outline.rings += &ring(line, 3),
            }
        }
    }
    outline
}
