//! P and P′ with rows to pick, and the map with squares to mark.

use super::{TOO_LARGE, show_comment};
use crate::cubes::{
    Cell, Loop, Part, SPELT_IN_CELL, SplitTable, karnaugh, part_class, part_tag, row_text,
};
use crate::prelude::*;
use revembed_course::grading::split::{Board, MARKED_PARTS, Move, Moves};
use revembed_jobs::exercise::Split;

pub const MOVES: &str = "step.split";

fn map(board: &Board, brush: Part, play: &Callback<Move>) -> Html {
    let is_marking = board.meeting.is_some();
    let finished = board.done.iter().filter(|_| !is_marking);
    let thin = finished.map(|row| Loop {
        cube: &row.cube,
        class: pattern_class(&row.pattern).into(),
        label: String::new(),
    });
    let in_hand = [
        (Part::Picked, board.todo.first()),
        (Part::Overlapping, board.meeting.map(|at| &board.done[at])),
    ];
    let bold = in_hand.into_iter().filter_map(|(part, row)| {
        Some(Loop {
            cube: &row?.cube,
            class: classes!("bold", part_class(part)),
            label: part.name().into(),
        })
    });
    let cell = |case: Bits| {
        let mark = board
            .marks
            .iter()
            .find(|mark| mark.0 == case)
            .map(|mark| mark.1);
        let label = format!("Case {case}: {}", mark.map_or("not marked", Part::name));
        let name = case.to_string();
        let onclick = play.reform(move |_| Move::Mark(case.clone(), brush));
        Cell {
            class: mark.map(part_class).into(),
            content: html! {
                <button aria-label={label} title={name.clone()} data-case={name.clone()} disabled={!is_marking} {onclick}>
                    if let Some(part) = mark { { part.name() } } else if name.len() <= SPELT_IN_CELL { <small>{ name }</small> }
                </button>
            },
        }
    };
    karnaugh(
        &board.input_names,
        &thin.chain(bold).collect::<Vec<_>>(),
        &cell,
    )
}

fn picture(board: &Board, brush: Part, play: &Callback<Move>) -> Html {
    let can_pick = board.meeting.is_none() && !board.todo.is_empty();
    html! {
        <div class="board with-map">
            <section class="todo">
                <h2>{ "P, still to do" }</h2>
                <div class="list" role="group" aria-label="P" tabindex="0">
                    for (at, row) in board.todo.iter().enumerate() {
                        <div class={classes!("row", (at == 0).then_some("of-picked"))} data-testid="exercise-todo">{ row_text(row, (at == 0).then_some(Part::Picked)) }</div>
                    }
                </div>
            </section>
            <div class="this-step">
                <section class="map">{ map(board, brush, play) }</section>
                if let Some(step) = board.split.clone() { <SplitTable {step} /> }
            </div>
            <section class="done">
                <h2>{ "P′, finished" }</h2>
                <div class="list" role="group" aria-label="P′" tabindex="0" data-columns="1" onkeydown={move_in_grid}>
                    for (at, row) in board.done.iter().enumerate() {
                        <button class="row" data-testid="exercise-done" disabled={!can_pick} onclick={play.reform(move |_| Move::Pick(Some(at)))}>
                            <CubeText cube={row.cube.clone()} />
                            <span class={classes!("chip", pattern_class(&row.pattern))}>{ row.pattern.to_string() }</span>
                            if board.meeting == Some(at) { { part_tag(Part::Overlapping) } }
                        </button>
                    }
                </div>
            </section>
        </div>
    }
}

#[component]
pub fn View() -> Html {
    let (Moves(moves), set_moves) = use_option(MOVES, Moves::default());
    let brush = use_state_eq(|| Part::Both);
    let job = use_job(Split(moves.clone()));
    let play = set_moves.reform(move |next| Moves([&moves[..], &[next]].concat()));
    // Going between picking and marking disables the focused button, so the task takes the focus.
    let is_marking = job.shown().is_some_and(|board| board.meeting.is_some());
    let (was_marking, setter) = (use_mut_ref(|| false), brush.setter());
    use_effect_with(is_marking, move |&now| {
        if was_marking.replace(now) != now {
            setter.set(Part::Both);
            focus("task");
        }
    });
    let setter = brush.setter();
    let choose = move |name: String| {
        let part = Part::ALL.into_iter().find(|part| part.name() == name);
        setter.set(part.unwrap_or(Part::Both));
    };
    job.scene(TOO_LARGE, |board| Scene {
        class: "exercise dsop",
        picture: picture(board, *brush, &play),
        notes: html! {
            <>
                <div id="task" tabindex="-1">
                    if board.meeting.is_some() {
                        <p>{ "Choose a part, then press its squares on the map, until every square of c and c′ is marked." }</p>
                        <Choice label="Part to mark" options={MARKED_PARTS.map(|(part, _)| (part.name(), part.name())).to_vec()} value={brush.name()} on_change={choose} />
                    } else if let Some(c) = board.todo.first() {
                        <p>{ "Does c = " }<CubeText cube={c.cube.clone()} />{ " overlap a cube of P′? Pick that cube in the list, or:" }</p>
                        <button data-testid="no-overlap" onclick={play.reform(|_| Move::Pick(None))}>{ "It overlaps nothing" }</button>
                    }
                </div>
                { show_comment(&board.comment) }
            </>
        },
        ..Scene::default()
    })
}
