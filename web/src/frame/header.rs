//! The title, the tabs, sharing, the look of the page, and messages.

use super::{address, shortcuts::Shortcuts, tabs::Tabs};
use crate::prelude::*;
use crate::storage::Storage;
use wasm_bindgen::JsValue;

fn prefers_dark() -> bool {
    let query = gloo_utils::window().match_media("(prefers-color-scheme: dark)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

/// A remembered switch, which the styles see as `data-NAME` on the root element.
#[hook]
fn use_preference(name: &'static str, default: bool) -> (bool, Callback<()>) {
    let chosen = use_state(|| Storage::Local.load(name).and_then(|text| text.parse().ok()));
    use_effect_with(*chosen, move |chosen: &Option<bool>| {
        if let Some(on) = chosen.map(|on| on.to_string()) {
            _ = gloo_utils::document_element().set_attribute(&format!("data-{name}"), &on);
            Storage::Local.save(name, &on);
        }
    });
    let on = chosen.unwrap_or(default);
    (on, Callback::from(move |()| chosen.set(Some(!on))))
}

/// Copies the link. The address holds it too, for where the clipboard is out of reach.
fn share(store: &Store) {
    let notify = store.callback(Action::Notify);
    let url = match address::url_of(&store.place) {
        Ok(url) => url,
        Err(error) => return notify.emit(error.to_string()),
    };
    yew::platform::spawn_local(async move {
        let clipboard = gloo_utils::window().navigator().clipboard();
        let exists = !AsRef::<JsValue>::as_ref(&clipboard).is_undefined();
        notify.emit(match exists && clipboard.write_text(&url).await.is_ok() {
            true => "Link copied. It opens on this function, view and step.".into(),
            false => "Copy the address: it opens on this function, view and step.".into(),
        });
    });
}

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let (dark, switch_theme) = use_preference("dark", prefers_dark());
    let (large, switch_type) = use_preference("large", false);
    let dismiss = store.callback(|()| Action::DismissNotice);
    let (working, cancel) = (store.slow_jobs > 0, use_runner().canceller());
    let (notice, presenting) = (store.notice.clone(), store.presenting);
    let dispatcher = store.dispatcher();
    let present = move |()| {
        dispatcher.dispatch(Action::Present(!presenting));
        focus("view");
    };
    html! {
        <header class="masthead">
            <h1><img src="icon.svg" alt="" /><span>{ "revembed" }</span></h1>
            <Tabs />
            <div class="masthead-tools">
                <button class="to-editor" data-testid="to-editor" onclick={|_| focus("function")}>{ "Edit ↓" }</button>
                <Shortcuts />
                <IconButton icon={Icon::Present} label="Presenting mode" testid="present" pressed={presenting} onclick={present} />
                <IconButton icon={Icon::Type} label="Large type" testid="large-type" pressed={large} onclick={switch_type} />
                <IconButton icon={Icon::Theme} label="Dark theme" testid="theme" pressed={dark} onclick={switch_theme} />
                <button class="primary" data-testid="share" onclick={move |_| share(&store)}>{ "Share" }</button>
            </div>
            if working {
                <p class="busy">
                    { "Computing…" }<button data-testid="cancel" onclick={cancel}>{ "Cancel" }</button>
                </p>
            }
            <div class="toasts" role="status">
                if let Some(notice) = notice {
                    <p class="toast" data-testid="notice">
                        <span>{ notice }</span>
                        <IconButton icon={Icon::Close} label="Dismiss" onclick={dismiss} />
                    </p>
                }
            </div>
        </header>
    }
}
