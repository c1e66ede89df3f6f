//! Cubes and their splits on the page, for the view of Algorithm D and for its exercise.

mod karnaugh;
mod split_table;

pub use karnaugh::{Cell, Loop, SPELT_IN_CELL, karnaugh};
pub use revembed_course::grading::split::{MAPPED_INPUTS, Part};
pub use split_table::SplitTable;

use crate::prelude::*;
use revembed::dsop::Step;
use revembed_draw::split;

/// The CSS class that gives a part its colour.
pub fn part_class(part: Part) -> &'static str {
    match part {
        Part::Picked | Part::OnlyPicked => "of-picked",
        Part::Overlapping | Part::OnlyOverlapping => "of-overlapping",
        Part::Both => "of-both",
    }
}

pub fn part_tag(part: Part) -> Html {
    html! { <span class={classes!("part", part_class(part))}>{ part.name() }</span> }
}

/// The cubes that a step takes, then those that it makes.
pub fn parts(step: &Step) -> Vec<(Part, &[Row])> {
    let parts = Part::ALL.into_iter().zip(split::parts(step));
    match step {
        Step::Move { .. } => parts.take(1).collect(),
        Step::Split { .. } => parts.collect(),
    }
}

/// What a row of P or P′ shows.
pub fn row_text(row: &Row, part: Option<Part>) -> Html {
    html! {
        <>
            <CubeText cube={row.cube.clone()} />
            <PatternChip pattern={row.pattern.clone()} />
            if let Some(part) = part { { part_tag(part) } }
        </>
    }
}
