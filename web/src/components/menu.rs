//! A button that opens a panel, which closes on Escape, on a choice, or on a click elsewhere.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDetailsElement, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: AttrValue,
    pub testid: &'static str,
    pub children: Html,
}

fn close(menu: &HtmlDetailsElement, refocus: bool) {
    menu.set_open(false);
    if refocus && let Some(summary) = menu.first_element_child() {
        _ = summary.unchecked_into::<HtmlElement>().focus();
    }
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let node = node.clone();
        let listener = EventListener::new(&gloo_utils::window(), "click", move |event| {
            if let Some(menu) = node.cast::<HtmlDetailsElement>()
                && let Some(target) = event.target_dyn_into::<Element>()
            {
                let inside = menu.contains(Some(&target));
                if !inside || matches!(target.closest("button"), Ok(Some(_))) {
                    close(&menu, inside);
                }
            }
        });
        move || drop(listener)
    });
    let menu = node.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(menu) = menu.cast().filter(|_| event.key() == "Escape") {
            close(&menu, true);
        }
    };
    html! {
        <details class="menu" ref={node} {onkeydown}>
            <summary data-testid={props.testid}>{ &props.label }</summary>
            <div class="menu-panel">{ props.children.clone() }</div>
        </details>
    }
}
