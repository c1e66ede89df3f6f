//! The first screen: the cases gathered into their classes, and the wires that follow from the largest.

mod bounds;
mod classes;
mod wires;

use super::offers;
use crate::learn;
use crate::prelude::*;
use revembed_jobs::overview::ListClasses;
use revembed_link::place::FINISHED;

const TOO_LARGE: Fallback = Fallback {
    why: "This function is too large to gather its cases. The summary above still bounds its lines.",
    offers: &[offers::BENNETT, offers::NETWORK],
};

#[component]
pub fn View() -> Html {
    let (store, analysis, job) = (use_store(), use_analysis(), use_job(ListClasses));
    let dispatcher = store.dispatcher();
    let edit = move |_| edit_source(&dispatcher);
    html! {
        <>
            <div class="tools welcome">
                <p>
                    <b>{ "A quantum circuit may not forget anything, so it needs extra wires to compute an ordinary function." }</b>
                    { " To see how few, type one in the " }<button class="link" onclick={edit}>{ "editor" }</button>{ ", such as " }<code>{ "F = AB + A'C" }</code>{ "." }
                </p>
                if !learn::guide(&store.place).in_lesson && store.place.option(FINISHED).is_none() {
                    <button class="primary" data-testid="new-here" onclick={move |_| learn::start(&store)}>{ "New here? Start the course" }</button>
                }
            </div>
            { job.scene(TOO_LARGE, |class_list| Scene {
                class: "overview",
                picture: analysis.map(|analysis| html! {
                    <>{ classes::classes(class_list, &analysis) }{ wires::wires(&analysis) }</>
                }).unwrap_or_default(),
                ..Scene::default()
            }) }
        </>
    }
}
