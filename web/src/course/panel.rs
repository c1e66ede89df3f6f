//! The running lesson, above whichever view it has opened. After its pages comes its question.

use super::answer::Answer;
use super::formula::FormulaField;
use super::lessons::{LESSONS, Lesson};
use super::prose::prose;
use super::{FINISHED, LESSON, PAGE};
use crate::prelude::*;
use web_sys::HtmlElement;

/// Shows a page with its function, view and options. The question keeps those of the last page.
pub fn open(store: &Store, lesson: &Lesson, number: usize) {
    let page = &lesson.pages[number.min(lesson.pages.len() - 1)];
    if let Some(source) = page.source {
        store.dispatch(Action::Load(source.into()));
    }
    store.dispatch(Action::Show(page.tab));
    let number = number.to_string();
    for &(key, value) in page
        .options
        .iter()
        .chain(&[(LESSON, lesson.id), (PAGE, &number)])
    {
        store.dispatch(Action::SetOption(key.into(), value.into()));
    }
}

#[component]
pub fn Panel() -> Html {
    let store = use_store();
    let (id, _) = use_option(LESSON, String::new());
    let (number, _) = use_option(PAGE, 0_usize);
    let (finished, set_finished) = use_option(FINISHED, String::new());
    let panel = use_node_ref();
    use_effect_with((panel.clone(), id.clone(), number), |(panel, ..)| {
        _ = panel.cast::<HtmlElement>().map(|panel| panel.focus());
    });
    let Some(index) = LESSONS.iter().position(|lesson| lesson.id == id) else {
        return Html::default();
    };
    let lesson = &LESSONS[index];
    let (number, pages) = (number.min(lesson.pages.len()), lesson.pages.len());
    let last_source = lesson.pages[pages - 1].source;
    let is_finished = finished.split(' ').any(|id| id == lesson.id);

    let go = |lesson: &'static Lesson, number| {
        let store = store.clone();
        move |_| open(&store, lesson, number)
    };
    let dispatcher = store.dispatcher();
    let leave = Callback::from(move |()| {
        dispatcher.dispatch(Action::ClearOption(LESSON.into()));
        dispatcher.dispatch(Action::ClearOption(PAGE.into()));
        dispatcher.dispatch(Action::Show(Tab::Learn));
    });
    let on_correct = set_finished.reform(move |()| match is_finished {
        true => finished.clone(),
        false => format!("{finished} {}", lesson.id),
    });
    let source = lesson
        .subject
        .or(last_source)
        .map_or(store.place.source.clone(), Rc::from);
    html! {
        <section class="lesson card" aria-label="Lesson" data-testid="lesson" tabindex="-1" ref={panel}>
            <header>
                <h2>{ format!("{}. {}", index + 1, lesson.title) }</h2>
                <span class="muted">{ format!("{} of {}", number + 1, pages + 1) }</span>
                <IconButton icon={Icon::Close} label="Leave the lesson" testid="lesson-leave" onclick={&leave} />
            </header>
            <p data-testid="lesson-text">{ prose(lesson.pages.get(number).map_or(lesson.prompt, |page| page.text)) }</p>
            if last_source.is_none() {
                <FormulaField />
            }
            if number == pages {
                <Answer key={format!("{id} {source}")} source={source.clone()} question={(lesson.question)()}
                    show_source={lesson.subject.is_some()} {on_correct} />
            }
            <footer>
                <button data-testid="lesson-back" disabled={number == 0} onclick={go(lesson, number.saturating_sub(1))}>{ "Back" }</button>
                if number < pages {
                    <button class="primary" data-testid="lesson-next" onclick={go(lesson, number + 1)}>{ "Continue" }</button>
                } else if let Some(next) = LESSONS.get(index + 1) {
                    <button class={classes!(is_finished.then_some("primary"))} data-testid="lesson-onward" onclick={go(next, 0)}>
                        { format!("Next: {}", next.title) }
                    </button>
                } else {
                    <button data-testid="lesson-onward" onclick={leave.reform(|_| ())}>{ "On to practice" }</button>
                }
            </footer>
        </section>
    }
}
