//! Algorithm E step by step: the garbage range that each cube gets, and CNT.

use super::{PictureProps, TOO_LARGE};
use crate::prelude::*;
use crate::views::listing::use_page;
use revembed::embed::algorithm_e::Variant;
use revembed_draw::diagram::brief;
use revembed_draw::names::Names;
use revembed_jobs::embedding::Way;
use revembed_jobs::embedding::steps::{At, Numbered, Span, State};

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

fn sentence(state: &State, names: &Names) -> String {
    let Some(latest) = &state.latest else {
        return match state.cubes.total {
            0 => "There is no cube to number.".into(),
            _ => "Every CNT is 0: no garbage value is taken yet.".into(),
        };
    };
    let Numbered {
        cube,
        pattern,
        size,
        count,
        ..
    } = latest;
    let kind = if pattern.any() {
        "The cube"
    } else {
        "The OFF-set cube"
    };
    let end = if state.step == state.cubes.total {
        " That was the last cube."
    } else {
        ""
    };
    let (cube, pattern) = (names.cube(cube, NAMED), names.label(pattern, NAMED));
    let (size, count) = (counted(brief(size), "case"), brief(count));
    format!(
        "{kind} {cube} has {size}, and the CNT of the pattern {pattern} was {count}. So it gets γ = {}.{end}",
        values(latest, " to ")
    )
}

fn cube_row(state: &State, index: usize) -> Html {
    let Some(numbered) = state.cubes.get(index) else {
        return Html::default();
    };
    let bar = |span: &Span| html! { <span style={format!("--from:{};--to:{}", span.place[0], span.place[1])} /> };
    let class = classes!(
        "row",
        pattern_class(&numbered.pattern),
        (index + 1 == state.step).then_some("latest")
    );
    let to = Highlight {
        cube: Some(numbered.cube.clone()),
        ..Highlight::pattern(numbered.pattern.clone())
    };
    html! {
        <Linked {to} {class}>
            <CubeText cube={numbered.cube.clone()} />
            <PatternChip pattern={numbered.pattern.clone()} />
            <span class="garbage-track" aria-hidden="true">{ for numbered.spans.iter().filter(|_| index < state.step).map(bar) }</span>
            <span class="values">
                if index < state.step {
                    <span class="muted">{ "γ = " }</span><span data-testid="garbage-range">{ values(numbered, "–") }</span>
                }
            </span>
        </Linked>
    }
}

fn count_row(state: &State, index: usize) -> Html {
    let Some((pattern, count)) = state.counts.get(index) else {
        return Html::default();
    };
    let changed = state
        .latest
        .as_ref()
        .filter(|latest| latest.pattern == *pattern);
    html! {
        <Linked to={Highlight::pattern(pattern.clone())} class={classes!("row", changed.map(|_| "latest"))} testid="cnt-row">
            <PatternChip pattern={pattern.clone()} /><span class="spacer" />
            if let Some(latest) = changed.filter(|_| count.len() <= BEFORE_DIGITS) {
                <span class="muted">{ format!("{} →", latest.count) }</span>
            }
            <Count value={count.clone()} />
        </Linked>
    }
}

#[component]
pub fn Steps(PictureProps { overview, notes }: &PictureProps) -> Html {
    let variant = match overview.way {
        Way::AlgorithmE(variant) => variant,
        Way::By(_) => Variant::Corrected,
    };
    let names = use_names();
    let (step, on_step) = use_step_or(usize::MAX);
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
    let draw = |state: &Rc<State>| {
        let rows = |row: fn(&State, usize) -> Html| {
            let state = state.clone();
            Callback::from(move |index| row(&state, index))
        };
        let last = state.cubes.total;
        Scene {
            class: "embedding",
            picture: html! {
                <div class="side-by-side">
                    <section class="wide">
                        <h2>{ "The garbage values of each cube" }</h2>
                        <Windowed total={last} label="Cubes" render={rows(cube_row)} on_range={on_cubes} follow={state.step.checked_sub(1)} />
                    </section>
                    <section class="narrow">
                        <h2>{ "CNT, the next free value" }</h2>
                        <Windowed total={state.counts.total} label="CNT" render={rows(count_row)} on_range={on_counts} />
                    </section>
                </div>
            },
            notes: html! { <>{ narration(&sentence(state, &names), rules, if state.step == 0 { 0 } else { 2 }) }{ notes.clone() }</> },
            stepper: html! { <Stepper {step} {last} {on_step} next_split={state.next_offset} split_label="Next offset" /> },
            ..Scene::default()
        }
    };
    job.scene(TOO_LARGE, draw)
}
