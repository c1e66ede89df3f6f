//! After a step, a copy of each new cube flies from where it came from to its row.
//! The styles animate it, and hide it where motion is to be reduced.

use crate::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::DomRect;

/// Which rows a step has made, and where each set out.
const MOVED_ROWS: [(&str, &str); 3] = [
    (".done .row:is(.of-picked, .of-both)", ".todo .list"),
    (".done .row.of-overlapping", ".done .row.of-both"),
    (".todo .row.of-picked", ".done .row.of-both"),
];

fn place(board: &Element, selector: &str) -> Option<DomRect> {
    let element = board.query_selector(selector).ok()??;
    Some(element.get_bounding_client_rect())
}

fn add_moving_copy(board: &Element, row: &Element, from: &DomRect) -> Option<Element> {
    let to = row.get_bounding_client_rect();
    let frame = board.get_bounding_client_rect();
    let list = row.closest(".list").ok()??.get_bounding_client_rect();
    if to.top() < list.top() || to.bottom() > list.bottom() {
        return None;
    }
    let copy = gloo_utils::document().create_element("div").ok()?;
    copy.set_class_name("flight");
    copy.set_text_content(row.first_element_child()?.text_content().as_deref());
    let (left, top, width) = (to.left() - frame.left(), to.top() - frame.top(), to.width());
    let (across, down) = (from.left() - to.left(), from.top() - to.top());
    let style = format!("left:{left}px;top:{top}px;max-width:{width}px;--from:{across}px {down}px");
    copy.set_attribute("style", &style).ok()?;
    board.last_element_child()?.append_child(&copy).ok()?;
    Some(copy)
}

/// The last child of `board` must be an empty element, for the copies.
#[hook]
pub fn use_cube_animation(board: &NodeRef, step: usize) {
    use_effect_with((board.clone(), step), |(board, _)| {
        let mut copies = Vec::new();
        if let Some(board) = board.cast::<Element>() {
            for (made, origin) in MOVED_ROWS {
                if let (Ok(rows), Some(from)) =
                    (board.query_selector_all(made), place(&board, origin))
                {
                    let rows = (0..rows.length())
                        .filter_map(|at| rows.get(at).map(JsCast::unchecked_into));
                    copies.extend(
                        rows.filter_map(|row: Element| add_moving_copy(&board, &row, &from)),
                    );
                }
            }
        }
        move || copies.iter().for_each(Element::remove)
    });
}
