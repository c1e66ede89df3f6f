//! A step of Algorithm D in words.

use crate::prelude::*;
use revembed::dsop::Step;
use revembed::pla::Row;
use revembed_draw::diagram::brief;
use revembed_draw::names::{Names, SPELT_INPUTS};
use revembed_jobs::dsop::Moment;
use revembed_jobs::summary::Minimum;

const RULES: &[(&str, &str)] = &[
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

fn rest(names: &Names, name: &str, rows: &[Row], fate: &str) -> String {
    let cube = |row: &Row| names.cube(&row.cube, NAMED);
    let is_spelt = rows.iter().all(|row| row.cube.width() <= SPELT_INPUTS);
    match rows {
        [] => format!("nothing is left of {name}"),
        [only] if is_spelt => format!("the rest of {name}, {}, {fate}", cube(only)),
        [first, second] if is_spelt => format!(
            "the rest of {name}, {} and {}, {fate}",
            cube(first),
            cube(second)
        ),
        _ => format!(
            "the rest of {name}, in {}, {fate}",
            counted(rows.len(), "cube")
        ),
    }
}

/// What the disjoint cubes are good for.
fn conclusion(names: &Names, minimum: &Minimum) -> Option<String> {
    let (pattern, mu) = (minimum.largest()?, brief(minimum.mu()?));
    Some(match pattern.any() {
        true => format!(
            " The cubes of {} add up to a largest class, so μ = {mu}.",
            names.label(pattern, NAMED)
        ),
        false => format!(" The cases with no output on are a largest class, so μ = {mu}."),
    })
}

/// The rule in force, and what it does here.
pub fn explain(moment: &Moment, minimum: Option<&Minimum>) -> Html {
    let names = &moment.names;
    let cube = |row: &Row| names.cube(&row.cube, NAMED);
    let (rule, sentence) = match &moment.event {
        None if moment.todo.total == 0 => (0, "There is no cube to take.".into()),
        None => (RULES.len(), "P holds the table, and P′ is empty.".into()),
        Some(Step::Move { picked }) => (
            1,
            format!(
                "c = {} overlaps nothing in P′, so it moves there whole.",
                cube(picked)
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
                "{}, which gets the outputs of both, {}; {}, and {}.",
                match picked.cube.width() <= SPELT_INPUTS {
                    true => format!(
                        "c = {} meets c′ = {} in {}",
                        cube(picked),
                        cube(overlapping),
                        cube(intersection)
                    ),
                    // Cut to their first literals, these three would often read alike.
                    false => "c meets c′ in one cube".into(),
                },
                names.label(&intersection.pattern, NAMED),
                rest(names, "c", rest_of_picked, "returns to P"),
                rest(names, "c′", rest_of_overlapping, "stays in P′"),
            ),
        ),
    };
    let (rule, ending) = match (moment.step == moment.last, moment.complete) {
        (false, _) => (rule, String::new()),
        (true, true) => (
            0,
            format!(
                " Done: P is empty.{}",
                minimum
                    .and_then(|it| conclusion(names, it))
                    .unwrap_or_default()
            ),
        ),
        (true, false) => (
            rule,
            " The trace has reached its size limit; the result comes from an unstepped run.".into(),
        ),
    };
    let has_cut = matches!(&moment.event, Some(Step::Split { rest_of_picked, rest_of_overlapping, .. })
        if !rest_of_picked.is_empty() || !rest_of_overlapping.is_empty());
    html! {
        <>
            { narration(&(sentence + &ending), RULES, rule) }
            if has_cut {
                <p class="muted"><span class="cut">{ "0" }</span>{ " marks the input that cut a piece off the other cube." }</p>
            }
        </>
    }
}
