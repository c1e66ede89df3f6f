//! The running lesson, beside the picture that it speaks of. Its last page is a question.

use super::answer::Answer;
use super::formula::{FormulaField, USUAL_FORMULA};
use super::guide::{is_on_view, leave, open, position};
use super::markup::markup;
use crate::prelude::*;
use gloo_timers::callback::Timeout;
use revembed_course::lessons::{LESSONS, Lesson};
use revembed_link::place::FORMULA;

/// Brings up what lies below a phone's window.
fn scroll_on() {
    let height = gloo_utils::document_element().client_height();
    gloo_utils::window().scroll_by_with_x_and_y(0.0, f64::from(height) / 2.0);
}

#[component]
pub fn Panel() -> Html {
    let store = use_store();
    let (formula, _) = use_option(FORMULA, USUAL_FORMULA.to_owned());
    let at = position(&store.place);
    use_effect_with(at, |at| {
        focus("lesson");
        // On a phone the window scrolls, and a new page is read from its top.
        if at.is_some() {
            gloo_utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let Some((index, number)) = at else {
        return Html::default();
    };
    let lesson = &LESSONS[index];
    let (page, pages) = (&lesson.pages[number], lesson.pages.len());
    let is_finished = store.place.has_finished(lesson.id);
    let on_view = is_on_view(page, &store.place);

    let go = |lesson: &'static Lesson, number| {
        let store = store.clone();
        Callback::from(move |_| open(&store, lesson, number))
    };
    let leaving = store.clone();
    let leave_for = Callback::from(move |id: &'static str| {
        leave(&leaving);
        Timeout::new(0, move || focus(id)).forget();
    });
    let on_correct = store.callback(move |()| Action::Finish(lesson.id));
    let subject: Rc<str> = page.view.source.unwrap_or(&formula).into();
    html! {
        <section id="lesson" class="lesson" aria-label="Lesson" data-testid="lesson" tabindex="-1">
            <header>
                <div>
                    <span class="muted">{ format!("Lesson {} of {} · page {} of {pages}", index + 1, LESSONS.len(), number + 1) }</span>
                    <h2>{ lesson.title }</h2>
                </div>
                <IconButton icon={Icon::Close} label="Leave the lesson" testid="lesson-leave" onclick={leave_for.reform(|()| "view")} />
            </header>
            <progress max={pages.to_string()} value={(number + 1).to_string()} aria-hidden="true" />
            <div class="lesson-body" role="group" aria-label="This page" tabindex="0">
                <div data-testid="lesson-text">{ markup(page.text) }</div>
                if !on_view {
                    <p><button data-testid="lesson-picture" onclick={go(lesson, number)}>{ "Show this page's picture" }</button></p>
                }
                if page.view.source.is_none() {
                    <FormulaField />
                }
                if number + 1 == pages {
                    <Answer key={format!("{} {subject}", lesson.id)} source={subject.clone()} question={(lesson.question)()}
                        show_source={!on_view && page.view.source.is_some()} {on_correct} />
                }
            </div>
            <footer>
                <button data-testid="lesson-back" disabled={number == 0} onclick={go(lesson, number.saturating_sub(1))}>{ "Back" }</button>
                <button class="more" data-testid="lesson-more" onclick={|_| scroll_on()}>{ "↓ More" }</button>
                if number + 1 < pages {
                    <button class="primary" data-testid="lesson-next" onclick={go(lesson, number + 1)}>{ "Continue" }</button>
                } else if let Some(next) = LESSONS.get(index + 1) {
                    <button class={classes!(is_finished.then_some("primary"))} data-testid="lesson-onward" onclick={go(next, 0)}>{ "Next lesson" }</button>
                } else {
                    <button class={classes!(is_finished.then_some("primary"))} data-testid="lesson-onward"
                        onclick={leave_for.reform(|_| "practice")}>{ "On to practice" }</button>
                }
            </footer>
        </section>
    }
}
