//! Algorithm E step by step: the garbage range that each cube gets, and CNT.

use super::{PictureProps, TOO_LARGE};
use crate::prelude::*;
use crate::views::listing::use_page;
use revembed::embed::algorithm_e::Variant;
use revembed_jobs::embedding::Way;
use revembed_jobs::embedding::steps::{At, Moment, Numbered, Span};

/// A counter with at most this many digits also shows its value from before the step.
const BEFORE_DIGITS: usize = 3;

const START: (&str, &str) = ("E1", "Set the counter CNT of every pattern to 0.");
const CORRECTED: &[(&str, &str)] = &[
    START,
    (
        "E2",
        "Take the next disjoint cube, those of the OFF-set last. Stop when none is left.",
    ),
    (
        "E3",
        "Give its cases γ = CNT + their dashes as a number, lowest bit first. Add its size to CNT.",
    ),
];
const AS_PRINTED: &[(&str, &str)] = &[
    START,
    ("E2", "Take the next disjoint cube. Stop when none is left."),
    (
        "E3",
        "Give its cases γ = their dashes − CNT, wrapping round. Add its size to CNT.",
    ),
];

/// The garbage values of a cube, with `through` between the two ends of a range.
fn values(numbered: &Numbered, through: &str) -> String {
    let span = |span: &Span| {
        if span.from == span.to {
            brief(&span.from)
        } else {
            format!("{}{through}{}", brief(&span.from), brief(&span.to))
        }
    };
    numbered
        .spans
        .iter()
        .map(span)
        .collect::<Vec<_>>()
        .join(" and ")
}

fn sentence(moment: &Moment, names: &Names, has_garbage: bool) -> String {
    let Some(latest) = &moment.latest else {
        return match moment.cubes.total {
            0 => "There is no cube to number.".into(),
            _ => "Every CNT is 0: no garbage value is taken yet.".into(),
        };
    };
    let kind = if latest.pattern.any() {
        "The cube"
    } else {
        "The OFF-set cube"
    };
    let end = if moment.step == moment.cubes.total {
        " That was the last cube."
    } else {
        ""
    };
    let cube = names.cube(&latest.cube, NAMED);
    let pattern = names.label(&latest.pattern, NAMED);
    let (size, count) = (counted(brief(&latest.size), "case"), brief(&latest.count));
    let outcome = match has_garbage {
        true => format!("So it gets γ = {}.", values(latest, " to ")),
        false => "No other case has this pattern, so it needs no garbage.".into(),
    };
    format!(
        "{kind} {cube} has {size}, and the CNT of the pattern {pattern} was {count}. {outcome}{end}"
    )
}

fn cube_row(moment: &Moment, index: usize, has_garbage: bool) -> Option<Html> {
    let numbered = moment.cubes.get(index)?;
    let bar = |span: &Span| html! { <span style={format!("--from:{};--to:{}", span.place[0], span.place[1])} /> };
    let class = classes!(
        "row",
        pattern_class(&numbered.pattern),
        (index + 1 == moment.step).then_some("latest")
    );
    let to = Highlight {
        cube: Some(numbered.cube.clone()),
        ..Highlight::pattern(numbered.pattern.clone())
    };
    Some(html! {
        <Linked {to} {class}>
            <CubeText cube={numbered.cube.clone()} />
            <PatternChip pattern={numbered.pattern.clone()} />
            <span class="garbage-track" aria-hidden="true">{ for numbered.spans.iter().filter(|_| index < moment.step).map(bar) }</span>
            <span class="values">
                if index < moment.step && !has_garbage {
                    <span class="muted">{ "none" }</span>
                } else if index < moment.step {
                    <span class="muted">{ "γ = " }</span><span data-testid="garbage-range">{ values(numbered, "–") }</span>
                }
            </span>
        </Linked>
    })
}

fn count_row(moment: &Moment, index: usize) -> Option<Html> {
    let (pattern, count) = moment.counts.get(index)?;
    let changed = moment
        .latest
        .as_ref()
        .filter(|latest| latest.pattern == *pattern);
    Some(html! {
        <Linked to={Highlight::pattern(pattern.clone())} class={classes!("row", changed.map(|_| "latest"))} testid="cnt-row">
            <PatternChip pattern={pattern.clone()} /><span class="spacer" />
            if let Some(latest) = changed.filter(|_| count.len() <= BEFORE_DIGITS) {
                <span class="muted">{ format!("{} →", latest.count) }</span>
            }
            <Count value={count.clone()} />
        </Linked>
    })
}

#[component]
pub fn Steps(PictureProps { outline, notes }: &PictureProps) -> Html {
    let variant = match outline.way {
        Way::AlgorithmE(variant) => variant,
        Way::By(_) => Variant::Corrected,
    };
    let names = use_names();
    let (step, on_step) = use_step(usize::MAX);
    let ((cube_page, on_cubes), (count_page, on_counts)) = (use_page(), use_page());
    let job = use_job(At {
        variant,
        step,
        cube_page,
        count_page,
    });
    let rules = if variant == Variant::Corrected {
        CORRECTED
    } else {
        AS_PRINTED
    };
    let draw = |moment: &Rc<Moment>| {
        let (cubes, counts) = (moment.clone(), moment.clone());
        let has_garbage = outline.shape.garbage > 0;
        let last = moment.cubes.total;
        Scene {
            class: "embedding",
            picture: html! {
                <div class="side-by-side">
                    <section class="wide">
                        <h2>{ "The garbage values of each cube" }</h2>
                        <Windowed total={last} label="Cubes" render={move |index| cube_row(&cubes, index, has_garbage)} on_range={on_cubes} follow={moment.step.checked_sub(1)} />
                    </section>
                    <section class="narrow">
                        <h2>{ "CNT, the next free value" }</h2>
                        <Windowed total={moment.counts.total} label="CNT" render={move |index| count_row(&counts, index)} on_range={on_counts} />
                    </section>
                </div>
            },
            notes: html! { <>{ narration(&sentence(moment, &names, has_garbage), rules, if moment.step == 0 { 0 } else { 2 }) }{ notes.clone() }</> },
            stepper: html! { <Stepper {step} {last} {on_step} next_split={moment.next_offset} split_label="Next offset" /> },
            ..Scene::default()
        }
    };
    job.scene(TOO_LARGE, draw)
}
