//! The page-wide keys, and the list of all shortcuts.

use crate::prelude::*;

const SHORTCUTS: [(&str, &str); 16] = [
    ("0 … 7", "Open a view"),
    ("← →", "Step back and forth"),
    ("Home End", "First and last step"),
    ("p", "Play or pause"),
    ("n", "Jump to the next split"),
    ("↑ ↓ ← →", "In a diagram: move between nodes"),
    ("+ - 0", "In a diagram: zoom in, zoom out, fit"),
    (
        "n c t f p",
        "On the board: place a NOT, CNOT, Toffoli, Fredkin or Peres gate",
    ),
    (
        "Enter Delete",
        "On the board: switch a control, remove a control or a gate",
    ),
    (
        "Shift+↑ ↓ ← →",
        "On the board: move a part, or the whole gate",
    ),
    ("e", "Go to the editor"),
    ("f", "Present: only the stage and the stepper"),
    ("Esc", "Leave the editor or the presenting mode"),
    (
        "Ctrl+Z",
        "Undo an edit, a loaded example or a move on the board",
    ),
    ("Ctrl+Shift+Z", "Redo"),
    ("?", "Show this list"),
];

#[component]
pub fn Shortcuts() -> Html {
    let store = use_store();
    let (node, open) = use_sheet();
    let open_by_key = open.clone();
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let key = event.key();
        let tab = key.parse::<usize>().ok().and_then(|n| Tab::ALL.get(n));
        match (history_action(&event), tab, key.as_str()) {
            (Some(action), ..) => store.dispatch(action),
            _ if event.ctrl_key() || event.meta_key() => return false,
            (_, Some(&tab), _) => store.dispatch(Action::Show(tab)),
            (.., "e") => edit_source(&store.dispatcher()),
            (.., "f") => store.dispatch(Action::Present(!store.presenting)),
            (.., "Escape") if store.presenting => store.dispatch(Action::Present(false)),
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
