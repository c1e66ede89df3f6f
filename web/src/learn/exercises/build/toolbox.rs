//! The buttons that choose a gate, or start to drag one.

use super::dragging::Held;
use super::keys::key_of;
use crate::prelude::*;
use revembed_course::grading::build::Piece;

/// `lines` are those of the board.
pub fn tool(
    piece: Piece,
    lines: usize,
    chosen: &UseStateHandle<Option<Piece>>,
    is_chosen: bool,
    grab: &Callback<(Held, PointerEvent)>,
) -> Html {
    let (setter, fits) = (chosen.setter(), piece.lines() <= lines);
    let title = match fits {
        true => format!(
            "Drag it onto a line, or choose it and press a +. Key: {}",
            key_of(piece)
        ),
        false => format!("It needs {} lines", piece.lines()),
    };
    let y = |line: usize| 36 + 22 * line as i32 - 11 * (piece.lines() as i32 - 1);
    html! {
        <button class="piece" data-testid={format!("piece-{}", piece.name().to_ascii_lowercase())} {title} disabled={!fits} aria-pressed={is_chosen.to_string()}
            onclick={move |_| setter.set(Some(piece))} onpointerdown={grab.reform(move |event| (Held::New(piece), event))}>
            <svg viewBox="-20 0 40 72" aria-hidden="true">{ gate_shapes(&piece.at(piece.lines() - 1), &(0..3), &y) }</svg>
            { piece.name() }
        </button>
    }
}
