//! A step of Algorithm D in words.

use crate::prelude::*;
use revembed::dsop::Step;
use revembed_draw::names::SPELT_INPUTS;
use revembed_draw::split::parts;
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

fn rest(names: &Names, name: &str, rows: &[Row], destination: &str) -> String {
    let cube = |row: &Row| names.cube(&row.cube, NAMED);
    let is_spelt = rows.iter().all(|row| row.cube.width() <= SPELT_INPUTS);
    match rows {
        [] => format!("nothing is left of {name}"),
        [only] if is_spelt => format!("the rest of {name}, {}, {destination}", cube(only)),
        [first, second] if is_spelt => format!(
            "the rest of {name}, {} and {}, {destination}",
            cube(first),
            cube(second)
        ),
        _ => format!(
            "the rest of {name}, in {}, {destination}",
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

/// What a step does with its cubes.
fn sentence(names: &Names, step: &Step) -> String {
    let cube = |rows: &[Row]| names.cube(&rows[0].cube, NAMED);
    let [picked, overlapping, both, only_picked, only_overlapping] = parts(step);
    let c = cube(picked);
    if overlapping.is_empty() {
        return format!("c = {c} overlaps nothing in P′, so it moves there whole.");
    }
    let meeting = match picked[0].cube.width() <= SPELT_INPUTS {
        true => format!("c = {c} meets c′ = {} in {}", cube(overlapping), cube(both)),
        // Cut to their first literals, these three would often read alike.
        false => "c meets c′ in one cube".into(),
    };
    format!(
        "{meeting}, which gets the outputs of both, {}; {}, and {}.",
        names.label(&both[0].pattern, NAMED),
        rest(names, "c", only_picked, "returns to P"),
        rest(names, "c′", only_overlapping, "stays in P′"),
    )
}

/// The rule in force, and what it does here.
pub fn explain(moment: &Moment, minimum: Option<&Minimum>) -> Html {
    let names = &moment.names;
    let (mut rule, mut text) = match &moment.event {
        None if moment.todo.total == 0 => (0, "There is no cube to take.".into()),
        None => (RULES.len(), "P holds the table, and P′ is empty.".into()),
        Some(step @ Step::Move { .. }) => (1, sentence(names, step)),
        Some(step @ Step::Split { .. }) => (2, sentence(names, step)),
    };
    if moment.step == moment.last && moment.complete {
        rule = 0;
        text += " Done: P is empty.";
        text.extend(minimum.and_then(|it| conclusion(names, it)));
    } else if moment.step == moment.last {
        text += " The trace has reached its size limit; the result comes from an unstepped run.";
    }
    let has_cut = matches!(&moment.event, Some(Step::Split { rest_of_picked, rest_of_overlapping, .. })
        if !rest_of_picked.is_empty() || !rest_of_overlapping.is_empty());
    html! {
        <>
            { narration(&text, RULES, rule) }
            if has_cut {
                <p class="muted"><span class="cut">{ "0" }</span>{ " marks the input that cut a piece off the other cube." }</p>
            }
        </>
    }
}
