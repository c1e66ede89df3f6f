//! What the chosen node says about itself.

use crate::prelude::*;
use revembed_draw::diagram::Picture;

/// How many of the patterns that pass through a node are named.
const CHIPS: usize = 3;

pub(super) fn describe(picture: &Picture, node: Option<usize>) -> Html {
    let Some(node) = node else {
        return html! {
            <span class="muted">{ "Point at or tap a node for its function and count." }</span>
        };
    };
    let facts = &picture.facts[node];
    let patterns = facts
        .classes
        .iter()
        .take(CHIPS)
        .map(|&class| &picture.diagram.tags[class].pattern);
    html! {
        <>
            <span class="mono">{ facts.formula.as_deref().unwrap_or("This node's function, too long to write out,") }</span>
            { " is true for " }<b><Count value={facts.count.clone()} /></b>
            { " of the 2" }<sup>{ facts.variables }</sup>{ if facts.variables == 0 { " assignment" } else { " assignments" } }
            if facts.worth != facts.count {
                { ": its worth of " }<Count value={facts.worth.clone()} />{ ", doubled for each input above it" }
            }
            { ". " }
            if !facts.classes.is_empty() {
                { "On the paths of " }
                for pattern in patterns { <PatternChip pattern={pattern.clone()} />{ " " } }
            }
            if facts.classes.len() > CHIPS {
                { format!("and {} more", facts.classes.len() - CHIPS) }
            }
        </>
    }
}
