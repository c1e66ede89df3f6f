//! Shortcuts that work anywhere on the page, except where the key already means something.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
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
