//! The row of tabs.

use crate::prelude::*;

pub fn element_id(tab: Tab) -> String {
    format!("tab-{}", tab.id())
}

#[component]
pub fn Tabs() -> Html {
    let store = use_store();
    let open = store.place.tab;
    let show = store.callback(Action::Show);
    let button = |(index, tab): (usize, Tab)| {
        let by_key = show.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let offset = match event.key().as_str() {
                "ArrowRight" => 1,
                "ArrowLeft" => Tab::ALL.len() - 1,
                _ => return,
            };
            let neighbour = Tab::ALL[(index + offset) % Tab::ALL.len()];
            event.prevent_default();
            by_key.emit(neighbour);
            focus(&element_id(neighbour));
        };
        // After a click the arrow keys should step the view, not walk the tabs.
        let onclick = show.reform(move |_| {
            focus("view");
            tab
        });
        html! {
            <button role="tab" id={element_id(tab)} data-testid={element_id(tab)} aria-controls="view"
                aria-selected={(tab == open).to_string()} tabindex={if tab == open { "0" } else { "-1" }}
                {onclick} {onkeydown}>{ tab.title() }</button>
        }
    };
    html! {
        <div class="tabs" role="tablist" aria-label="Views">
            { for Tab::ALL.into_iter().enumerate().map(button) }
        </div>
    }
}
