//! Reading the fields of a form.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// The `<input>` that sent this event.
pub fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

/// The option that is chosen in the `<select>` that sent this event.
pub fn selected_index(event: &Event) -> usize {
    let select: HtmlSelectElement = event.target_unchecked_into();
    select.selected_index() as usize
}

/// What is typed in an `<input>`; nothing if it is not on the page.
pub fn text_of(field: &NodeRef) -> String {
    let input = field.cast::<HtmlInputElement>();
    input.map(|input| input.value()).unwrap_or_default()
}
