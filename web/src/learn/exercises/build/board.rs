//! The board under its toolbox. The gates are drawn in one picture, with a button over each cell.

use super::dragging::{Held, use_dragging};
use super::history::History;
use super::keys::key_move;
use super::picture::{self, Grid};
use super::toolbox::tool;
use crate::prelude::*;
use revembed::circuit::Operation;
use revembed_course::grading::build::{Board, Cell, MOST_GATES, MOST_LINES, Move, Piece, Report};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub board: Board,
    /// It may be that of the move before.
    pub report: Rc<Report>,
    pub pieces: &'static [Piece],
    /// The case that runs through the gates.
    pub case: Option<Bits>,
    pub history: History,
    pub on_change: Callback<Board>,
}

fn cell_id(Cell { column, line }: Cell) -> String {
    format!("cell-{column}-{line}")
}

/// What a gate has on a line, in words.
fn part_name(gate: &Operation, line: usize) -> Option<&'static str> {
    match gate.controls.iter().find(|control| control.0 == line) {
        Some((_, true)) => Some("control on 1"),
        Some((_, false)) => Some("control on 0"),
        None => gate
            .action
            .targets()
            .any(|it| it == line)
            .then_some("target"),
    }
}

#[component]
pub fn BoardEditor(props: &Props) -> Html {
    let (board, report, history) = (&props.board, &props.report, &props.history);
    let (chosen, cursor) = (use_state_eq(|| None), use_state_eq(Cell::default));
    let (hovered, pointed) = (use_state_eq(|| None::<Cell>), use_state_eq(|| None::<Cell>));
    let (frame, canvas) = (use_node_ref(), use_node_ref());
    let grid = Grid::of(board, use_size(&frame).map_or(0, |(width, _)| width));
    // Until the student chooses, a + places the largest Toffoli gate that fits.
    let mut fitting = props.pieces.to_vec();
    fitting.retain(|piece| piece.lines() <= board.lines());
    let is_toffoli = |piece: &&Piece| matches!(piece, Piece::Not | Piece::Cnot | Piece::Toffoli);
    let usual = fitting.iter().rfind(is_toffoli).or(fitting.first());
    let piece = chosen.filter(|it| fitting.contains(it)).or(usual.copied());
    let at = Cell {
        column: cursor.column.min(board.gates.len()),
        line: cursor.line.min(board.lines() - 1),
    };

    let (before, on_change, unhover) = (board.clone(), props.on_change.clone(), hovered.setter());
    let play = Callback::from(move |next| {
        unhover.set(None);
        let after = before.after(next);
        if after != before {
            on_change.emit(after);
        }
    });
    // The cell to focus may exist only once the board has been drawn again.
    let wants_focus = use_mut_ref(|| false);
    let (setter, flag, redraw) = (cursor.setter(), wants_focus.clone(), use_force_update());
    let go = Callback::from(move |cell| {
        flag.replace(true);
        setter.set(cell);
        redraw.force_update();
    });
    use_effect(move || {
        if wants_focus.take() {
            focus(&cell_id(at));
        }
    });
    let area = canvas.clone();
    let offset = Callback::from(move |(x, y): (i32, i32)| {
        let corner = area.cast::<Element>()?.get_bounding_client_rect();
        Some((x - corner.left() as i32, y - corner.top() as i32))
    });
    let (place, drop_play, drop_go) = (offset.clone(), play.clone(), go.clone());
    let dragging = use_dragging(
        Callback::from(move |point| grid.cell_at(place.emit(point)?)),
        Callback::from(move |next| {
            drop_play.emit(next);
            if let Move::Place(_, cell) | Move::Drag(_, cell) | Move::Erase(cell) = next {
                drop_go.emit(cell);
            }
        }),
    );
    let setter = pointed.setter();
    let point = Callback::from(move |event: PointerEvent| {
        let place = offset.emit((event.client_x(), event.client_y()));
        setter.set(place.and_then(|place| grid.wire_at(place)));
    });

    let press = |cell: Cell| match cell.column < board.gates.len() {
        true => Some(Move::Cycle(cell)),
        false => piece.map(|piece| Move::Place(piece, cell)),
    };
    let cell = |cell: Cell| {
        let gate = board.gates.get(cell.column);
        let (part, line) = (
            gate.and_then(|gate| part_name(gate, cell.line)),
            picture::line_name(report, cell.line),
        );
        let label = match gate {
            Some(_) => format!(
                "Gate {}, line {line}: {}",
                cell.column + 1,
                part.unwrap_or("nothing")
            ),
            None => format!(
                "Line {line}: add {}",
                piece.map_or("a line first", Piece::name)
            ),
        };
        let (next, play, has_dragged) = (press(cell), play.clone(), dragging.has_dragged.clone());
        let onclick = move |event: MouseEvent| {
            // A key's click has no count.
            if let Some(next) = next.filter(|_| !has_dragged.emit(()) || event.detail() == 0) {
                play.emit(next);
            }
        };
        let (grab, has_dragged) = (dragging.grab.clone(), dragging.has_dragged.clone());
        let onpointerdown = move |event| {
            has_dragged.emit(());
            part.inspect(|_| grab.emit((Held::Part(cell), event)));
        };
        let (move_cursor, show_wire) = (cursor.setter(), pointed.setter());
        let (hover, unhover) = (hovered.setter(), hovered.setter());
        let onfocus = move |_| {
            move_cursor.set(cell);
            show_wire.set(Some(Cell {
                column: cell.column + 1,
                ..cell
            }));
        };
        html! {
            <button id={cell_id(cell)} key={cell_id(cell)} data-testid={cell_id(cell)} aria-label={label} tabindex={if cell == at { "0" } else { "-1" }}
                class={classes!("cell", part.map(|_| "held"), gate.is_none().then_some("vacant"))} style={grid.style(cell)}
                {onclick} {onpointerdown} {onfocus} onpointerleave={move |_| unhover.set(None)}
                onpointerenter={move |event: PointerEvent| hover.set(Some(cell).filter(|_| event.pointer_type() == "mouse"))} />
        }
    };
    let cells = (0..=board.gates.len())
        .flat_map(|column| (0..board.lines()).map(move |line| Cell { column, line }));

    let (own, pieces) = (board.clone(), props.pieces);
    let (key_play, key_go) = (play.clone(), go.clone());
    let on_cell_key = move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        if let Some((next, to)) = key_move(&event, at, &own, pieces).filter(|_| is_plain) {
            event.prevent_default();
            next.into_iter().for_each(|next| key_play.emit(next));
            key_go.emit(to);
        }
    };
    let (History { undo, redo }, refocus) = (history.clone(), go.clone());
    let on_history_key = move |event: KeyboardEvent| {
        let Some(action) = history_action(&event) else {
            return;
        };
        event.prevent_default();
        let travel = match action {
            Action::Undo => &undo,
            _ => &redo,
        };
        travel.iter().for_each(|travel| travel.emit(()));
        refocus.emit(at);
    };

    let preview_gate = hovered
        .filter(|cell| cell.column == board.gates.len())
        .and_then(press);
    let shown = dragging
        .preview
        .or(preview_gate)
        .map_or(board.clone(), |next| board.after(next));
    let trace = props.case.as_ref().map(|case| board.trace(case));
    let wire = pointed
        .filter(|_| dragging.preview.is_none())
        .map(|it| Cell {
            column: it.column.min(board.gates.len()),
            ..it
        });
    let unpoint = pointed.setter();
    let leave = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            unpoint.set(None);
        }
    };
    let help = match dragging.preview {
        Some(Move::Erase(_)) => "Let go to remove it.".into(),
        _ if board.gates.len() == MOST_GATES => {
            format!("The board holds at most {MOST_GATES} gates.")
        }
        _ if let Some(carried) = wire.and_then(|wire| picture::carried(report, wire)) => carried,
        _ if board.gates.is_empty() => {
            "Press a + to put the chosen gate there, or drag a gate onto a line.".into()
        }
        _ => "Drag a gate's parts to move them. Press a line in its column for ●, ○ or no control."
            .into(),
    };
    html! {
        <div class="builder" onkeydown={on_history_key}>
            <div class="toolbox" role="group" aria-label="Gates">
                { for props.pieces.iter().map(|&own| tool(own, board.lines(), &chosen, Some(own) == piece, &dragging.grab)) }
                <span class="spacer" />
                <IconButton icon={Icon::Undo} label="Undo the move" testid="build-undo" disabled={history.undo.is_none()} onclick={history.undo.clone().unwrap_or_default()} />
                <IconButton icon={Icon::Redo} label="Redo the move" testid="build-redo" disabled={history.redo.is_none()} onclick={history.redo.clone().unwrap_or_default()} />
            </div>
            <div class="build-board" style={format!("--pitch:{}px", grid.row)}>
                <div class="build-starts">
                    { picture::starts(board, report, props.case.as_ref(), &play) }
                    <button class="add-line" data-testid="add-line" disabled={board.lines() == MOST_LINES} onclick={play.reform(|_| Move::AddLine)}>{ "+ Line" }</button>
                </div>
                <div class="build-gates" ref={frame}>
                    <div class="build-canvas" ref={canvas} onpointermove={&point} onpointerdown={point} onpointerleave={leave}>
                        { picture::gates(&shown, grid, trace.as_deref().filter(|_| dragging.preview.is_none()), wire, preview_gate.is_some() && dragging.preview.is_none()) }
                        <div role="group" aria-label="The circuit" onkeydown={on_cell_key}>{ for cells.map(cell) }</div>
                        for column in 0..board.gates.len() {
                            <button class="delete" tabindex="-1" aria-label={format!("Delete gate {}", column + 1)} title="Delete this gate"
                                style={grid.style(Cell { column, line: 0 })} onclick={play.reform(move |_| Move::Delete(column))}>{ Icon::Bin.picture() }</button>
                        }
                    </div>
                </div>
                { picture::ends(board, report) }
            </div>
            <p class="build-help" data-testid="build-help">{ help }</p>
        </div>
    }
}
