//! Algorithm E step by step: the garbage range that each cube gets, and CNT.

use crate::jobs::embedding::steps::{At, Numbered, Span, State};
use crate::prelude::*;
use crate::views::listing::use_page;
use revembed::embed::algorithm_e::Variant;

const START: (&str, &str) = ("E1", "Set the counter CNT of every pattern to 0.");
const CORRECTED: &[(&str, &str)] = &[
    START,
    (
        "E2",
        "Take the next disjoint cube, those of the OFF-set last. Stop when none is left.",
    ),
    (
        "E3",
        "Give its inputs γ = CNT + their dashes as a number, lowest bit first. Add its size to CNT.",
    ),
];
const AS_PRINTED: &[(&str, &str)] = &[
    START,
    ("E2", "Take the next disjoint cube. Stop when none is left."),
    (
        "E3",
        "Give its inputs γ = their dashes − CNT, wrapping round. Add its size to CNT.",
    ),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub variant: Variant,
}

fn values(numbered: &Numbered) -> String {
    let span = |span: &Span| {
        if span.from == span.to {
            span.from.clone()
        } else {
            format!("{}–{}", span.from, span.to)
        }
    };
    numbered
        .spans
        .iter()
        .map(span)
        .collect::<Vec<_>>()
        .join(" and ")
}

fn sentence(state: &State) -> String {
    let Some(latest) = &state.latest else {
        return "Every CNT is 0: no garbage value is taken yet.".into();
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
    format!(
        "{kind} {cube} has size {size} and CNT[{pattern}] is {count}, so it gets γ = {}.{end}",
        values(latest)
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
            <span class="mono">{ numbered.cube.to_string() }</span>
            <PatternChip pattern={numbered.pattern.clone()} />
            <span class="garbage-track" aria-hidden="true">{ for numbered.spans.iter().filter(|_| index < state.step).map(bar) }</span>
            <span class="values">
                if index < state.step {
                    <span data-testid="garbage-range">{ values(numbered) }</span>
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
        .is_some_and(|latest| latest.pattern == *pattern);
    html! {
        <Linked to={Highlight::pattern(pattern.clone())} class={classes!("row", changed.then_some("latest"))} testid="cnt-row">
            <PatternChip pattern={pattern.clone()} /><span class="spacer" /><Count value={count.clone()} />
        </Linked>
    }
}

#[component]
pub fn Steps(&Props { variant }: &Props) -> Html {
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
        html! {
            <>
                <Stepper step={step.min(last)} {last} {on_step} sentence={sentence(state)} {rules}
                    rule={if state.step == 0 { 0 } else { 2 }} next_split={state.next_offset} split_label="Next offset" />
                <div class="side-by-side">
                    <section class="card wide">
                        <h2>{ "The garbage values of each cube" }</h2>
                        <Windowed total={last} label="Cubes" render={rows(cube_row)} on_range={on_cubes} follow={state.step.checked_sub(1)} />
                    </section>
                    <section class="card narrow">
                        <h2>{ "CNT" }</h2>
                        if state.counts.total == 0 {
                            <p class="muted">{ "All 0." }</p>
                        } else {
                            <Windowed total={state.counts.total} label="CNT" render={rows(count_row)} on_range={on_counts} />
                        }
                    </section>
                </div>
            </>
        }
    };
    job.view(draw)
}
