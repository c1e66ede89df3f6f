//! Everything around the views: header, editor, summary and tabs.

mod address;
mod editor;
mod formats;
mod gallery;
mod header;
mod remarks;
mod shortcuts;
mod source;
mod storage;
mod summary;
mod tabs;

use crate::highlight::HighlightProvider;
use crate::prelude::*;
use crate::worker::Workers;

pub fn start() {
    gloo_utils::body().set_inner_html("");
    yew::Renderer::<App>::new().render();
}

#[component]
fn App() -> Html {
    let store = use_reducer(address::opening_state);
    let workers = use_state(Workers::default);
    address::use_address(&store);
    html! {
        <ContextProvider<Store> context={store}>
            <ContextProvider<Workers> context={(*workers).clone()}>
                <HighlightProvider>
                    <header::Header />
                    <main class="layout">
                        <source::SourcePane />
                        <div class="results">
                            <summary::Summary />
                            <tabs::Tabs />
                        </div>
                    </main>
                </HighlightProvider>
            </ContextProvider<Workers>>
        </ContextProvider<Store>>
    }
}
