//! Undo and redo for the board, whatever changed it.

use revembed_course::grading::build::Board;
use yew::prelude::*;

#[derive(Default)]
struct Versions {
    past: Vec<Board>,
    present: Board,
    future: Vec<Board>,
}

/// Each is `None` when there is nothing to go to.
#[derive(Clone, PartialEq)]
pub struct History {
    pub undo: Option<Callback<()>>,
    pub redo: Option<Callback<()>>,
}

#[hook]
pub fn use_history(board: &Board, set_board: &Callback<Board>) -> History {
    let versions = use_mut_ref(|| Versions {
        present: board.clone(),
        ..Versions::default()
    });
    // Undo and redo set the present themselves, so any other change is a new move.
    let noted = versions.clone();
    use_memo(board.clone(), move |board| {
        let versions = &mut *noted.borrow_mut();
        if versions.present != *board {
            versions
                .past
                .push(std::mem::replace(&mut versions.present, board.clone()));
            versions.future.clear();
        }
    });
    let travel = |is_back: bool| {
        let (versions, set_board) = (versions.clone(), set_board.clone());
        Callback::from(move |()| {
            let Versions {
                past,
                present,
                future,
            } = &mut *versions.borrow_mut();
            let (from, onto) = if is_back {
                (past, future)
            } else {
                (future, past)
            };
            if let Some(board) = from.pop() {
                onto.push(std::mem::replace(present, board.clone()));
                set_board.emit(board);
            }
        })
    };
    let Versions { past, future, .. } = &*versions.borrow();
    History {
        undo: (!past.is_empty()).then(|| travel(true)),
        redo: (!future.is_empty()).then(|| travel(false)),
    }
}
