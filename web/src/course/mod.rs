//! The course: lessons, practice, their questions and the gallery.
//! A running lesson sits in the [`Panel`] above the real views.

mod answer;
pub mod formats;
mod formula;
pub mod gallery;
mod lessons;
mod panel;
mod practice;
mod prose;
pub mod quiz;

pub use panel::Panel;

use crate::prelude::*;
use lessons::LESSONS;

/// The options that hold the running lesson, its page, and the lessons that are finished.
const LESSON: &str = "lesson";
const PAGE: &str = "lesson.page";
const FINISHED: &str = "lesson.finished";

#[component]
pub fn View() -> Html {
    let store = use_store();
    let (finished, _) = use_option(FINISHED, String::new());
    let card = |(number, lesson): (usize, &'static lessons::Lesson)| {
        let store = store.clone();
        html! {
            <li>
                <button data-testid={format!("lesson-{}", lesson.id)} onclick={move |_| panel::open(&store, lesson, 0)}>
                    <b>{ format!("{number}. {}", lesson.title) }</b>
                    <span class="muted">{ lesson.about }</span>
                    if finished.split(' ').any(|id| id == lesson.id) {
                        <span class="finished">{ "✓ Finished" }</span>
                    }
                </button>
            </li>
        }
    };
    html! {
        <div class="learn">
            <h2>{ "Lessons" }</h2>
            <p class="lede">{ "About two minutes each, in the real views. A lesson loads its own examples; Undo brings your text back." }</p>
            <ol class="lessons">{ for (1..).zip(LESSONS).map(card) }</ol>
            <h2>{ "Practice" }</h2>
            <practice::Practice />
        </div>
    }
}
