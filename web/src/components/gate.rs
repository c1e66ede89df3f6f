//! A gate in the usual notation: ⊕ flips a line, × swaps two, and ● and ○ are controls.

use revembed::circuit::{Action, Operation};
use std::ops::Range;
use yew::prelude::*;

/// How far from the middle the two halves of a Peres gate stand.
const HALF_APART: i32 = 7;

/// SVG around x = 0, with `y` for the height of each line. Controls outside `shown` are left out.
pub fn gate_shapes(gate: &Operation, shown: &Range<usize>, y: &dyn Fn(usize) -> i32) -> Html {
    let parts = gate.parts();
    let part = |(at, part): (i32, &Operation)| {
        let (top, bottom) = part.span();
        let x = (2 * at + 1 - parts.len() as i32) * HALF_APART;
        let controls = part
            .controls
            .iter()
            .filter(|(line, _)| shown.contains(line));
        html! {
            <g transform={format!("translate({x})")}>
                if let Action::Flip(line) = part.action {
                    <circle class="target" cy={y(line).to_string()} r="9" />
                    <path d={format!("M0 {}v18M-9 {}h18", y(line) - 9, y(line))} />
                } else {
                    for line in part.action.targets() {
                        <path class="swap" d={format!("M-6 {}l12 12m0-12l-12 12", y(line) - 6)} />
                    }
                }
                <path d={format!("M0 {}V{}", y(top), y(bottom))} />
                for &(line, positive) in controls {
                    <circle class={if positive { "positive" } else { "negative" }} cy={y(line).to_string()} r="4.5" />
                }
            </g>
        }
    };
    let (top, bottom) = gate.span();
    html! {
        <g class="glyph">
            if parts.len() > 1 {
                <rect class="pair" x="-18" width="36" y={(y(top) - 12).to_string()} height={(y(bottom) - y(top) + 24).to_string()} rx="6" />
            }
            { for (0..).zip(&parts).map(part) }
        </g>
    }
}
