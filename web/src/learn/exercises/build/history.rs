//! Undo and redo for the board, whatever changed it.

use revembed_course::grading::build::Board;
use yew::prelude::*;

#[derive(Default)]
struct Versions {
    past: Vec<Board>,
    present: Board,
    future: Vec<Board>,
}

impl Versions {
    /// Goes one version back or forward, if there is one.
    fn travel(&mut self, is_back: bool) -> Option<Board> {
        let (from, onto) = match is_back {
            true => (&mut self.past, &mut self.future),
            false => (&mut self.future, &mut self.past),
        };
        onto.push(std::mem::replace(&mut self.present, from.pop()?));
        Some(self.present.clone())
    }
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
            let board = versions.borrow_mut().travel(is_back);
            board.into_iter().for_each(|board| set_board.emit(board));
        })
    };
    let Versions { past, future, .. } = &*versions.borrow();
    History {
        undo: (!past.is_empty()).then(|| travel(true)),
        redo: (!future.is_empty()).then(|| travel(false)),
    }
}
