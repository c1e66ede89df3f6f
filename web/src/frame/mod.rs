//! Everything around the views: header, editor, summary and tabs, on one screen.

mod address;
mod autosave;
mod dont_cares;
mod editor;
mod figures;
mod formats;
mod gallery;
mod header;
mod remarks;
mod shortcuts;
mod source;
mod splitter;
mod summary;
mod tabs;

use crate::highlight::HighlightProvider;
use crate::prelude::*;
use crate::worker::Workers;
use crate::{learn, views};

pub fn start() {
    gloo_utils::body().set_inner_html("");
    yew::Renderer::<App>::new().render();
}

#[component]
fn App() -> Html {
    let store = use_reducer(autosave::opening_state);
    let workers = use_state(Workers::default);
    autosave::use_autosave(&store);
    let (tab, guide) = (store.place.tab, learn::guide(&store.place));
    let modes = classes!(
        store.folded.then_some("folded"),
        store.presenting.then_some("presenting"),
        guide.in_lesson.then_some("in-lesson")
    );
    html! {
        <ContextProvider<Store> context={store}>
            <ContextProvider<Workers> context={(*workers).clone()}>
                <HighlightProvider resting={guide.point}>
                    <div class={classes!("workbench", modes)} data-show={guide.show}>
                        <header::Header />
                        <main class="layout">
                            if guide.in_lesson {
                                <learn::Panel />
                            }
                            <source::SourcePane />
                            <splitter::Splitter />
                            <summary::Summary detail={guide.detail}>
                                <section id="view" class="view" role="tabpanel" tabindex="-1" aria-labelledby={tabs::element_id(tab)}>
                                    if guide.hides_answer { <learn::SpoilerCover /> } else { { views::show(tab) } }
                                </section>
                            </summary::Summary>
                        </main>
                    </div>
                </HighlightProvider>
            </ContextProvider<Workers>>
        </ContextProvider<Store>>
    }
}
