//! The page-wide keys, and the list of all shortcuts.

use crate::prelude::*;
use gloo_utils::document;
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

const SHORTCUTS: [(&str, &str); 12] = [
    ("1 … 7", "Open a view"),
    ("← →", "Step back and forth"),
    ("Home End", "First and last step"),
    ("p", "Play or pause"),
    ("n", "Jump to the next split"),
    ("↑ ↓ ← →", "In a diagram: move between nodes"),
    ("+ - 0", "In a diagram: zoom in, zoom out, fit"),
    ("e", "Go to the editor"),
    ("Esc", "Leave the editor"),
    ("Ctrl+Z", "Undo an edit or a loaded example"),
    ("Ctrl+Shift+Z", "Redo"),
    ("?", "Show this list"),
];

/// Undo or redo, if that is what the key asks for.
pub fn history_action(event: &KeyboardEvent) -> Option<Action> {
    match (event.key().as_str(), event.shift_key()) {
        _ if event.alt_key() || !(event.ctrl_key() || event.meta_key()) => None,
        ("z" | "Z", false) => Some(Action::Undo),
        ("z" | "Z", true) | ("y", _) => Some(Action::Redo),
        _ => None,
    }
}

/// Moves the focus, and scrolls to anything but the view, which may be taller than the window.
pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(id == "view");
        _ = element
            .unchecked_into::<HtmlElement>()
            .focus_with_options(&options);
    }
}

#[component]
pub fn Shortcuts() -> Html {
    let store = use_store();
    let (node, open) = use_sheet();
    let open_by_key = open.clone();
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let key = event.key();
        let tab = key
            .parse::<usize>()
            .ok()
            .and_then(|n| Tab::ALL.get(n.checked_sub(1)?));
        match (history_action(&event), tab, key.as_str()) {
            (Some(action), ..) => store.dispatch(action),
            _ if event.ctrl_key() || event.meta_key() => return false,
            (_, Some(&tab), _) => store.dispatch(Action::Show(tab)),
            (.., "e") => focus("source"),
            (.., "?") => open_by_key.emit(()),
            _ => return false,
        }
        true
    }));
    html! {
        <>
            <IconButton icon={Icon::Keyboard} label="Keyboard shortcuts" testid="shortcuts" onclick={open} />
            <Sheet {node} title="Keyboard shortcuts">
                <dl class="shortcuts">
                    for (keys, effect) in SHORTCUTS {
                        <dt><kbd>{ keys }</kbd></dt>
                        <dd>{ effect }</dd>
                    }
                </dl>
            </Sheet>
        </>
    }
}
