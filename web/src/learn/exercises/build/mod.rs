//! Building a circuit by hand: the toolbox and the board, with the verdict and the table beside them.

mod board;
mod dragging;
mod history;
mod import;
mod keys;
mod picture;
mod puzzles;
mod toolbox;
mod verdict;

pub use puzzles::{PuzzleSelect, open_puzzle};

use super::TOO_LARGE;
use crate::prelude::*;
use board::BoardEditor;
use revembed_course::grading::build::{Board, Piece};
use revembed_course::puzzles::{PUZZLES, position};
use revembed_jobs::circuit::{Compare, Origin};
use revembed_jobs::exercise::Build;
use revembed_link::place::BOARD;

#[component]
pub fn View() -> Html {
    let store = use_store();
    let (board, set_board) = use_option(BOARD, Board::default());
    let history = history::use_history(&board, &set_board);
    let job = use_job(Build(board.clone()));
    let reference = use_job(Compare(Origin::Reference));
    let chosen_case = use_state_eq(|| None::<Bits>);
    let is_circuit = use_is_circuit();
    let index = position(&store.place.source);
    let is_solved = job.current().is_some_and(|report| report.is_minimal());
    puzzles::use_progress(index.filter(|_| is_solved));

    job.scene(TOO_LARGE, |report| {
        let case = Option::clone(&chosen_case).filter(|case| case.len() == report.inputs.len());
        let (setter, shown) = (chosen_case.setter(), case.clone());
        let choose = Callback::from(move |case| setter.set(Some(case).filter(|it| Some(it) != shown.as_ref())));
        let board = board.fitted(&report.entries);
        let pieces = index.map_or(&Piece::ALL[..], |index| PUZZLES[index].pieces);
        let has_all_gates = pieces == Piece::ALL;
        Scene {
            class: "exercise building",
            actions: html! {
                <>
                    if has_all_gates { <import::Import {is_circuit} on_board={&set_board} /> }
                    <ExportMenu items={circuit_exports(&Origin::ByHand(board.clone()), false)} />
                </>
            },
            notes: html! {
                <>
                    if is_circuit {
                        <p class="notice warn" data-testid="build-own">{ "The board is compared with the circuit in the editor. Type a function there to check the board against it." }</p>
                    }
                    { for index.map(|index| puzzles::task(&store, index, report.is_minimal())) }
                    { verdict::steps(report, Some(&reference).filter(|_| has_all_gates)) }
                    { verdict::cases(report, case.as_ref(), &choose) }
                </>
            },
            picture: html! { <BoardEditor {board} {pieces} {case} {history} report={report.clone()} on_change={&set_board} /> },
            ..Scene::default()
        }
    })
}
