//! The key to the picture. It lists only what this picture holds.

use crate::prelude::*;
use revembed_draw::diagram::{Diagram, Outline};

pub(super) fn legend(diagram: &Diagram) -> Html {
    let qmdd = diagram.has_edge_labels();
    let dotted = diagram.has_complements();
    let is_there = |fits: fn(Outline) -> bool| diagram.has_node(fits);
    let has = |wanted| diagram.has_node(|shape| shape == wanted);
    let classes = !diagram.tags.is_empty();
    let entries = [
        (!qmdd, "solid", "", "the variable is 1"),
        (!qmdd, "dashed", "", "it is 0"),
        (
            qmdd,
            "text",
            "0→1",
            "this line goes in as 0 and comes out as 1",
        ),
        (dotted, "text", "●", "negate what follows"),
        (has(Outline::Terminal(true)), "text", "⊤", "true"),
        (has(Outline::Terminal(false)), "text", "⊥", "false"),
        (
            !dotted && !has(Outline::Terminal(false)),
            "text",
            "",
            "a missing edge means false",
        ),
        (has(Outline::Collapsed), "text", "△", "a whole class"),
        (
            is_there(|shape| matches!(shape, Outline::Folded(1..))),
            "plate",
            "+3",
            "three more classes",
        ),
        (
            is_there(|shape| matches!(shape, Outline::Run(_))),
            "plate",
            "a…z",
            "outputs along one path",
        ),
        (
            is_there(Outline::is_closed),
            "text",
            "",
            "Press a △ or a box to open it.",
        ),
        (classes, "plate", "pattern: cases", "a Vₓ node"),
        (
            classes && !dotted,
            "worth",
            "3",
            "a lit node's ways to reach ⊤",
        ),
        (classes, "text", "★", "a largest class"),
    ];
    html! {
        <ul class="diagram-legend" aria-label="Legend">
            for (_, class, sample, meaning) in entries.into_iter().filter(|entry| entry.0) {
                <li><span {class}>{ sample }</span>{ meaning }</li>
            }
        </ul>
    }
}
