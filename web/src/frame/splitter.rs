//! The handle that sets the editor's width, by pointer or by key. The width is remembered.

use crate::prelude::*;
use crate::storage::Storage;

const KEY: &str = "editor-width";
/// In hundredths of the window's width.
const NARROWEST: i32 = 16;
const USUAL: i32 = 22;
const WIDEST: i32 = 60;

#[component]
pub fn Splitter() -> Html {
    let chosen = use_state_eq(|| Storage::Local.load(KEY).and_then(|text| text.parse().ok()));
    let width: i32 = chosen.unwrap_or(USUAL).clamp(NARROWEST, WIDEST);
    use_effect_with(width, |width| {
        _ = gloo_utils::document_element().set_attribute("style", &format!("--editor:{width}vw"));
    });
    let resize = Callback::from(move |width: i32| {
        let width = width.clamp(NARROWEST, WIDEST);
        Storage::Local.save(KEY, &width.to_string());
        chosen.set(Some(width));
    });
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        let handle: Element = event.target_unchecked_into();
        _ = handle.set_pointer_capture(event.pointer_id());
    };
    let drag = resize.clone();
    let onpointermove = move |event: PointerEvent| {
        let handle: Element = event.target_unchecked_into();
        if handle.has_pointer_capture(event.pointer_id()) {
            let window_width = gloo_utils::document_element().client_width().max(1);
            drag.emit(100 * event.client_x() / window_width);
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "ArrowLeft" => resize.emit(width - 2),
            "ArrowRight" => resize.emit(width + 2),
            _ => return,
        }
        event.prevent_default();
    };
    html! {
        <div class="splitter" role="separator" tabindex="0" data-testid="splitter" aria-label="Width of the editor"
            aria-orientation="vertical" aria-valuenow={width.to_string()} aria-valuemin={NARROWEST.to_string()}
            aria-valuemax={WIDEST.to_string()} {onpointerdown} {onpointermove} {onkeydown} />
    }
}
