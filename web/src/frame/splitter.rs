//! The handle that sets the editor's width, by pointer or by key. The width is remembered.

use crate::prelude::*;
use crate::storage;
use web_sys::Element;

const KEY: &str = "editor-width";
/// In hundredths of the window's width.
const NARROWEST: i32 = 16;
const USUAL: i32 = 22;
const WIDEST: i32 = 60;

#[component]
pub fn Splitter() -> Html {
    let chosen = use_state_eq(|| storage::load(KEY).and_then(|text| text.parse().ok()));
    let width: i32 = chosen.unwrap_or(USUAL).clamp(NARROWEST, WIDEST);
    use_effect_with(width, |width| {
        _ = gloo_utils::document_element().set_attribute("style", &format!("--editor:{width}vw"));
    });
    let resize = Callback::from(move |width: i32| {
        let width = width.clamp(NARROWEST, WIDEST);
        storage::save(KEY, &width.to_string());
        chosen.set(Some(width));
    });
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        _ = event
            .target_unchecked_into::<Element>()
            .set_pointer_capture(event.pointer_id());
    };
    let drag = resize.clone();
    let onpointermove = move |event: PointerEvent| {
        if event
            .target_unchecked_into::<Element>()
            .has_pointer_capture(event.pointer_id())
        {
            drag.emit(
                100 * event.client_x() / gloo_utils::document_element().client_width().max(1),
            );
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
