//! Cubes and their splits on the page, for the view of Algorithm D and for its exercise.

mod arithmetic;
mod karnaugh;

pub use arithmetic::Arithmetic;
pub use karnaugh::{Cell, Loop, MAPPED_INPUTS, SPELT_IN_CELL, karnaugh};

use crate::prelude::*;
use revembed::dsop::Step;
use revembed::pla::Row;
use serde::{Deserialize, Serialize};
use std::slice::from_ref;

/// The role of a cube in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Picked,
    Overlapping,
    Both,
    OnlyPicked,
    OnlyOverlapping,
}

impl Part {
    pub fn class(self) -> &'static str {
        match self {
            Self::Picked | Self::OnlyPicked => "of-picked",
            Self::Overlapping | Self::OnlyOverlapping => "of-overlapping",
            Self::Both => "of-both",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Picked => "c",
            Self::Overlapping => "c′",
            Self::Both => "both",
            Self::OnlyPicked => "only c",
            Self::OnlyOverlapping => "only c′",
        }
    }

    pub fn tag(self) -> Html {
        html! { <span class={classes!("part", self.class())}>{ self.name() }</span> }
    }
}

/// The cubes that a step takes, then those that it makes.
pub fn parts(step: &Step) -> Vec<(Part, &[Row])> {
    match step {
        Step::Move { picked } => vec![(Part::Picked, from_ref(picked))],
        Step::Split {
            picked,
            overlapping,
            intersection,
            rest_of_picked,
            rest_of_overlapping,
            ..
        } => vec![
            (Part::Picked, from_ref(picked)),
            (Part::Overlapping, from_ref(overlapping)),
            (Part::Both, from_ref(intersection)),
            (Part::OnlyPicked, rest_of_picked),
            (Part::OnlyOverlapping, rest_of_overlapping),
        ],
    }
}

/// What a row of P or P′ shows.
pub fn row_text(row: &Row, part: Option<Part>) -> Html {
    html! {
        <>
            <CubeText cube={row.cube.clone()} />
            <PatternChip pattern={row.pattern.clone()} />
            if let Some(part) = part { { part.tag() } }
        </>
    }
}
