//! Sizes that the styles decide.

use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The root's font size in pixels, which large type and presenting change.
pub fn rem() -> f64 {
    let style = gloo_utils::window().get_computed_style(&gloo_utils::document_element());
    let size = style
        .ok()
        .flatten()
        .and_then(|style| style.get_property_value("font-size").ok());
    size.map_or(16.0, |size| js_sys::parse_float(&size))
}

/// The width and the height inside `node`, once it is laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<(i32, i32)> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let on_resize = Closure::<dyn Fn()>::new(move || {
                setter.set(Some((measured.client_width(), measured.client_height())));
            });
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, on_resize))
        });
        move || _ = watch.map(|(observer, _callback)| observer.disconnect())
    });
    *size
}
