//! Building with the keyboard.

use revembed_course::grading::build::{Board, Cell, Move, Piece};
use yew::KeyboardEvent;

/// The key that places a piece.
pub fn key_of(piece: Piece) -> String {
    piece.name()[..1].to_ascii_lowercase()
}

/// What a key does at the cursor: a move, if any, and where the cursor goes.
pub fn key_move(
    event: &KeyboardEvent,
    at: Cell,
    board: &Board,
    pieces: &[Piece],
) -> Option<(Option<Move>, Cell)> {
    let key = event.key();
    let step = match key.as_str() {
        "ArrowLeft" => (-1, 0),
        "ArrowRight" => (1, 0),
        "ArrowUp" => (0, -1),
        "ArrowDown" => (0, 1),
        "Delete" | "Backspace" => return Some((Some(Move::Erase(at)), at)),
        _ => {
            let piece = pieces.iter().find(|&&piece| key_of(piece) == key)?;
            return Some((Some(Move::Place(*piece, at)), at));
        }
    };
    let carries = event.shift_key() && at.column < board.gates.len();
    let to = Cell {
        column: at
            .column
            .saturating_add_signed(step.0)
            .min(board.gates.len() - usize::from(carries)),
        line: at.line.saturating_add_signed(step.1).min(board.lines() - 1),
    };
    Some((carries.then_some(Move::Drag(at, to)), to))
}
