//! Exercises in which the student performs an algorithm on the function in the editor.
//! These are their views; [`revembed_jobs::rules`] judges the moves.

mod count;
mod garbage;
mod split;

use crate::prelude::*;
use revembed_jobs::rules::{Comment, Standing};
use revembed_places::place::EXERCISE;

pub struct Exercise {
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    view: fn() -> Html,
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

pub static EXERCISES: [Exercise; 3] = [
    Exercise {
        id: "garbage",
        title: "Fill in the garbage",
        about: "until no cases collide",
        view: || html! { <garbage::View /> },
    },
    Exercise {
        id: "split",
        title: "Carry out Algorithm D",
        about: "on the Karnaugh map",
        view: || html! { <split::View /> },
    },
    Exercise {
        id: "count",
        title: "Count a Vₓ node",
        about: "from the bottom up",
        view: || html! { <count::View /> },
    },
];

const TOO_LARGE: Fallback = Fallback {
    why: "This function is too large to work by hand. Type a smaller one, or take this.",
    offers: &[(
        "Load a small function",
        Destination {
            source: Some(".i 3\n.o 2\n1-- 10\n-11 01\n0-0 01\n.e\n"),
            ..Tab::Learn.with(&[])
        },
    )],
};

fn show_comment(Comment(standing, text): &Comment) -> Html {
    let (tone, state) = match standing {
        Standing::Open => (None, "open"),
        Standing::Wrong => (Some("warn"), "wrong"),
        Standing::Solved => (Some("good"), "solved"),
    };
    html! {
        <div role="status">
            <p class={classes!("notice", "comment", tone)} data-testid="exercise-comment" data-state={state}>{ text }</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub exercise: &'static Exercise,
}

#[component]
pub fn View(&ViewProps { exercise }: &ViewProps) -> Html {
    let (store, runner) = (use_store(), use_runner());
    // Another function or another round starts the moves afresh.
    let (round, rounds) = (use_state(|| 0), use_mut_ref(|| 0));
    let key = *use_memo((runner, *round), |_| {
        rounds.replace_with(|&mut count| count + 1)
    });
    html! {
        <>
            <div class="tools">
                <button data-testid="exercise-leave" onclick={move |_| store.dispatch(Action::ClearOption(EXERCISE.into()))}>{ "‹ Learn" }</button>
                <h2>{ exercise.title }</h2>
                <p class="lede">{ "on the function in the editor. Share gives a link to this exercise." }</p>
                <button data-testid="exercise-restart" onclick={move |_| round.set(*round + 1)}>{ "Start again" }</button>
            </div>
            { for std::iter::once(html! { <key={key}>{ (exercise.view)() }</> }) }
        </>
    }
}
