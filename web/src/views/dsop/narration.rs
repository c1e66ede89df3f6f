//! A step of Algorithm D in words, and the names of its parts.

use crate::jobs::dsop::Moment;
use crate::prelude::*;
use revembed::dsop::Step;
use revembed::pla::Row;
use std::slice::from_ref;

pub const RULES: &[(&str, &str)] = &[
    ("D1", "Stop when P is empty."),
    (
        "D2",
        "Take the first cube c of P. If it overlaps nothing in P′, move it there.",
    ),
    (
        "D3",
        "Else split it with the first overlapping c′. The shared part gets the outputs of both.",
    ),
];

#[derive(Clone, Copy, PartialEq)]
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

    pub fn tag(self) -> Html {
        let name = match self {
            Self::Picked => "c",
            Self::Overlapping => "c′",
            Self::Both => "c ∩ c′",
            Self::OnlyPicked => "only c",
            Self::OnlyOverlapping => "only c′",
        };
        html! { <span class="part">{ name }</span> }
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

fn rest(name: &str, rows: &[Row], fate: &str) -> String {
    match rows {
        [] => format!("nothing is left of {name}"),
        [only] => format!("the rest of {name}, {}, {fate}", only.cube),
        [first, second] => format!(
            "the rest of {name}, {} and {}, {fate}",
            first.cube, second.cube
        ),
        _ => format!("the rest of {name}, in {} cubes, {fate}", rows.len()),
    }
}

/// The rule in force, and what it does here.
pub fn explain(moment: &Moment) -> (Option<usize>, String) {
    let (rule, sentence) = match &moment.event {
        None => (0, "P holds the rows of the table, and P′ is empty.".into()),
        Some(Step::Move { picked }) => (
            1,
            format!(
                "c = {} overlaps nothing in P′, so it moves there whole.",
                picked.cube
            ),
        ),
        Some(Step::Split {
            picked,
            overlapping,
            intersection,
            rest_of_picked,
            rest_of_overlapping,
            ..
        }) => (
            2,
            format!(
                "c = {} meets c′ = {} in {}, which gets the outputs of both, {}; {}, and {}.",
                picked.cube,
                overlapping.cube,
                intersection.cube,
                intersection.pattern,
                rest("c", rest_of_picked, "returns to P"),
                rest("c′", rest_of_overlapping, "stays in P′"),
            ),
        ),
    };
    match (moment.step == moment.last, moment.complete) {
        (false, _) => (Some(rule), sentence),
        (true, true) => (
            Some(0),
            format!("{sentence} Done: compaction now merges the cubes of each pattern."),
        ),
        (true, false) => (
            Some(rule),
            format!(
                "{sentence} The trace has reached its size limit; the result comes from an unstepped run."
            ),
        ),
    }
}
