//! Choosing a puzzle, its task, and remembering that it is solved.

use crate::prelude::*;
use revembed_course::puzzles::{self, PUZZLES};
use revembed_link::place::{BOARD, EXERCISE};
use web_sys::HtmlSelectElement;

/// Back returns to the function and the circuit before it.
fn load_puzzle(store: &Store, index: usize) {
    store.dispatch(Action::Go(Destination {
        source: Some(PUZZLES[index].source),
        ..Tab::Learn.with(&[(EXERCISE, "build")])
    }));
}

/// Loads a puzzle with an empty board.
pub fn open_puzzle(store: &Store, index: usize) {
    load_puzzle(store, index);
    store.dispatch(Action::ClearOption(BOARD.into()));
}

#[component]
pub fn PuzzleSelect() -> Html {
    let store = use_store();
    let (open, list) = (puzzles::position(&store.place.source), use_node_ref());
    // A list keeps the user's last choice, whatever its options say.
    use_effect_with((open, list.clone()), |(open, list)| {
        if let Some(list) = list.cast::<HtmlSelectElement>() {
            list.set_selected_index(open.map_or(0, |index| index as i32 + 1));
        }
    });
    let chooser = store.clone();
    let is_circuit = use_is_circuit();
    let onchange = move |event: Event| {
        if let Some(index) = selected_index(&event).checked_sub(1) {
            // A circuit that was brought from the editor stays, to be checked against the puzzle.
            [open_puzzle, load_puzzle][usize::from(is_circuit)](&chooser, index);
        }
    };
    html! {
        <select class="ladder" aria-label="Puzzle" data-testid="puzzle" ref={list} {onchange}>
            <option disabled={open.is_some()}>{ "for the function in the editor" }</option>
            for (number, puzzle) in (1..).zip(&PUZZLES) {
                <option>{ format!("{number}. {}{}", puzzle.title, if store.place.has_finished(puzzle.id) { " ✓" } else { "" }) }</option>
            }
        </select>
    }
}

/// Notes that the puzzle with this index is solved.
#[hook]
pub fn use_progress(solved: Option<usize>) {
    let store = use_store();
    use_effect_with(solved, move |solved| {
        if let Some(puzzle) = solved.map(|index| &PUZZLES[index])
            && !store.place.has_finished(puzzle.id)
        {
            store.dispatch(Action::Finish(puzzle.id));
        }
    });
}

pub fn task(store: &Store, index: usize, is_solved: bool) -> Html {
    let store = store.clone();
    html! {
        <p class="puzzle-task">
            { PUZZLES[index].task }
            if is_solved && index + 1 < PUZZLES.len() {
                <button class="primary" data-testid="puzzle-next" onclick={move |_| open_puzzle(&store, index + 1)}>{ "Next puzzle" }</button>
            }
        </p>
    }
}
