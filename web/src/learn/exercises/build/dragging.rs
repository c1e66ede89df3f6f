//! Dragging with a mouse or a finger: a new gate from the toolbox, or a part of one on the board.

use gloo_events::EventListener;
use revembed_course::grading::build::{Cell, Move, Piece};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// A pointer that moves fewer pixels only presses.
const DRAG_THRESHOLD: i32 = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Held {
    New(Piece),
    Part(Cell),
}

#[derive(Clone, Copy)]
struct ActiveDrag {
    held: Held,
    start: (i32, i32),
    is_moving: bool,
    over: Option<Cell>,
}

impl ActiveDrag {
    /// What letting go would do. A part that is dropped off the board is erased.
    fn outcome(self) -> Option<Move> {
        match (self.held, self.over) {
            _ if !self.is_moving => None,
            (Held::New(piece), over) => Some(Move::Place(piece, over?)),
            (Held::Part(from), Some(to)) => Some(Move::Drag(from, to)),
            (Held::Part(from), None) => Some(Move::Erase(from)),
        }
    }
}

pub struct Dragging {
    pub grab: Callback<(Held, PointerEvent)>,
    /// The move that letting go would make now.
    pub preview: Option<Move>,
    /// Whether the last press became a drag, so that the click which ends it is no press of its own.
    pub has_dragged: Callback<(), bool>,
}

/// `cell_at` finds the cell under a point of the window, and `on_drop` makes the move.
#[hook]
pub fn use_dragging(
    cell_at: Callback<(i32, i32), Option<Cell>>,
    on_drop: Callback<Move>,
) -> Dragging {
    let (drag, dragged, redraw) = (
        use_mut_ref(|| None::<ActiveDrag>),
        use_mut_ref(|| false),
        use_force_update(),
    );
    let latest = use_mut_ref(|| (cell_at.clone(), on_drop.clone()));
    latest.replace((cell_at, on_drop));
    let (own, flag) = (drag.clone(), dragged.clone());
    use_effect_with((), move |()| {
        let follow = move |event: &Event| {
            let (Some(mut drag), Some(pointer)) = (*own.borrow(), event.dyn_ref::<PointerEvent>())
            else {
                return;
            };
            let (before, (cell_at, on_drop)) = (drag.outcome(), latest.borrow().clone());
            let (x, y) = (pointer.client_x(), pointer.client_y());
            drag.is_moving |=
                (x - drag.start.0).abs().max((y - drag.start.1).abs()) > DRAG_THRESHOLD;
            drag.over = cell_at.emit((x, y));
            let goes_on = event.type_() == "pointermove";
            own.replace(goes_on.then_some(drag));
            flag.replace(drag.is_moving);
            if let Some(next) = drag.outcome().filter(|_| event.type_() == "pointerup") {
                on_drop.emit(next);
            }
            if before != drag.outcome().filter(|_| goes_on) {
                redraw.force_update();
            }
        };
        let listen = |name| EventListener::new(&gloo_utils::window(), name, follow.clone());
        let listeners = ["pointermove", "pointerup", "pointercancel"].map(listen);
        move || drop(listeners)
    });
    let preview = drag.borrow().and_then(ActiveDrag::outcome);
    let grab = move |(held, event): (Held, PointerEvent)| {
        if event.button() == 0 {
            drag.replace(Some(ActiveDrag {
                held,
                start: (event.client_x(), event.client_y()),
                is_moving: false,
                over: None,
            }));
        }
    };
    Dragging {
        grab: grab.into(),
        preview,
        has_dragged: Callback::from(move |()| dragged.take()),
    }
}
