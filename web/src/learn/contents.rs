//! The Learn view: the lessons, the exercises and practice on one screen, or else the open exercise.

use super::exercises::{self, EXERCISES, open_puzzle};
use super::guide::open;
use super::practice::Practice;
use crate::prelude::*;
use revembed_course::lessons::{LESSONS, Lesson};
use revembed_course::puzzles::{PUZZLES, Puzzle};
use revembed_link::place::EXERCISE;

#[component]
pub fn View() -> Html {
    let store = use_store();
    let (exercise, set_exercise) = use_option(EXERCISE, String::new());
    if let Some(exercise) = EXERCISES.iter().find(|it| it.id == exercise) {
        return html! { <exercises::View {exercise} /> };
    }
    let card = |(number, lesson): (usize, &'static Lesson)| {
        let (store, is_finished) = (store.clone(), store.place.has_finished(lesson.id));
        html! {
            <li>
                <button data-testid={format!("lesson-{}", lesson.id)} onclick={move |_| open(&store, lesson, 0)}>
                    if is_finished {
                        <span class="number finished" role="img" aria-label="Finished">{ "✓" }</span>
                    } else {
                        <span class="number">{ number }</span>
                    }
                    <b>{ lesson.title }</b><span class="muted">{ lesson.about }</span>
                </button>
            </li>
        }
    };
    let is_solved = |puzzle: &Puzzle| store.place.has_finished(puzzle.id);
    let solved = PUZZLES.iter().filter(|it| is_solved(it)).count();
    let first_open = PUZZLES.iter().position(|it| !is_solved(it)).unwrap_or(0);
    let opener = store.clone();
    let picture = html! {
        <>
            <section>
                <h2>{ "Lessons" }<span class="muted">{ " need only truth tables, and a few minutes each" }</span></h2>
                <ol class="lessons">{ for (1..).zip(LESSONS).map(card) }</ol>
            </section>
            <section>
                <h2>{ "Do it yourself" }<span class="muted">{ " on a puzzle, or the function in the editor" }</span></h2>
                <ul class="exercises">
                    <li>
                        <button data-testid="puzzles" onclick={move |_| open_puzzle(&opener, first_open)}>
                            <b>{ "Circuit puzzles" }</b><span class="muted">{ format!("{solved} of {} solved", PUZZLES.len()) }</span>
                        </button>
                    </li>
                    for it in &EXERCISES {
                        <li>
                            <button data-testid={format!("exercise-{}", it.id)} onclick={set_exercise.reform(|_| it.id.into())}>
                                <b>{ it.title }</b><span class="muted">{ it.about }</span>
                            </button>
                        </li>
                    }
                </ul>
                <h2>{ "Practice" }<span class="muted">{ " on random tables" }</span></h2>
                <Practice />
            </section>
        </>
    };
    Scene {
        class: "learn",
        picture,
        ..Scene::default()
    }
    .show(Html::default(), Age::Current, false)
}
