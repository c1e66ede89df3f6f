//! The keyboard: shortcuts that work anywhere on the page, and moving the focus.

use crate::state::{Action, State};
use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Places that use plain keys themselves.
const TYPING: &str = "textarea, select, input:not([type=checkbox]), dialog";

/// Offers each key press to `handle`, which says whether it used it.
#[hook]
pub fn use_keys(handle: Callback<KeyboardEvent, bool>) {
    let latest = use_mut_ref(|| handle.clone());
    latest.replace(handle);
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let on_key = move |event: &Event| {
            let target = event.target_dyn_into::<Element>();
            let typing = target.and_then(|target| target.closest(TYPING).ok()?);
            let handle = latest.borrow().clone();
            if let Some(key) = event.dyn_ref::<KeyboardEvent>()
                && typing.is_none()
                && !key.default_prevented()
                && !key.alt_key()
                && handle.emit(key.clone())
            {
                key.prevent_default();
            }
        };
        let listener =
            EventListener::new_with_options(&gloo_utils::window(), "keydown", options, on_key);
        move || drop(listener)
    });
}

/// Undo or redo, if that is what the key asks for.
pub fn history_action(event: &KeyboardEvent) -> Option<Action> {
    match (event.key().as_str(), event.shift_key()) {
        _ if event.alt_key() || !(event.ctrl_key() || event.meta_key()) => None,
        ("z" | "Z", false) => Some(Action::Undo),
        ("z" | "Z", true) | ("y", _) => Some(Action::Redo),
        _ => None,
    }
}

pub fn focus(id: &str) {
    if let Some(element) = gloo_utils::document().get_element_by_id(id) {
        _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Lets the arrow keys move among the buttons of a grid, which names its width in `data-columns`.
pub fn move_in_grid(event: KeyboardEvent) {
    let neighbour = || {
        let from: Element = event.target_dyn_into()?;
        let grid = from.closest("[data-columns]").ok()??;
        let columns: i32 = grid.get_attribute("data-columns")?.parse().ok()?;
        let offset = match event.key().as_str() {
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -columns,
            "ArrowDown" => columns,
            _ => return None,
        };
        event.prevent_default();
        let buttons = grid.query_selector_all("button").ok()?;
        let at = (0..buttons.length()).find(|&at| from.is_same_node(buttons.get(at).as_ref()))?;
        buttons.get(at.checked_add_signed(offset)?)
    };
    _ = neighbour().map(|button| button.unchecked_into::<HtmlElement>().focus());
}

/// Brings the editor into sight and gives it the focus.
pub fn edit_source(store: &UseReducerDispatcher<State>) {
    store.dispatch(Action::Fold(false));
    store.dispatch(Action::Present(false));
    focus("source");
    // It may be hidden until the page has been drawn again.
    Timeout::new(0, || focus("source")).forget();
}
