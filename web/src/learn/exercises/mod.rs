//! Exercises in which the student performs an algorithm on the function in the editor.
//! These are their views; [`revembed_course::grading`] judges the moves.

mod build;
mod count;
mod garbage;
mod split;

pub use build::open_puzzle;

use crate::prelude::*;
use revembed_course::grading::{Comment, Standing};
use revembed_link::place::{BOARD, EXERCISE};

pub struct Exercise {
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    /// The option that holds the moves.
    moves: &'static str,
    view: fn() -> Html,
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

pub static EXERCISES: [Exercise; 4] = [
    Exercise {
        id: "build",
        title: "Build a circuit",
        about: "or check one of yours",
        moves: BOARD,
        view: || html! { <build::View /> },
    },
    Exercise {
        id: "garbage",
        title: "Fill in the garbage",
        about: "until no cases collide",
        moves: garbage::MOVES,
        view: || html! { <garbage::View /> },
    },
    Exercise {
        id: "split",
        title: "Carry out Algorithm D",
        about: "on the Karnaugh map",
        moves: split::MOVES,
        view: || html! { <split::View /> },
    },
    Exercise {
        id: "count",
        title: "Count a Vₓ node",
        about: "from the bottom up",
        moves: count::MOVES,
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
    let store = use_store();
    let clear = |key: &'static str| store.callback(move |_| Action::ClearOption(key.into()));
    html! {
        <>
            <div class="tools">
                <button data-testid="exercise-leave" onclick={clear(EXERCISE)}>{ "‹ Learn" }</button>
                <h2>{ exercise.title }</h2>
                if exercise.moves == BOARD {
                    <build::PuzzleSelect />
                } else {
                    <p class="lede">{ "on the function in the editor. Share gives a link with your moves." }</p>
                }
                <button data-testid="exercise-restart" onclick={clear(exercise.moves)}>{ "Start again" }</button>
            </div>
            { (exercise.view)() }
        </>
    }
}
