//! Algorithm H: its table MU growing as bars, beside the exact counts.

use super::listing::{table_exports, use_page, use_rows_remark};
use super::offers::TOO_MANY_ROWS;
use crate::cubes::row_text;
use crate::prelude::*;
use revembed_draw::names::SPELT_OUTPUTS;
use revembed_jobs::heuristic::{At, Bar, Entry, Event, Largest, Moment, Write};
use std::cmp::Ordering;

const RULES: &[(&str, &str)] = &[
    ("H1", "Start the count of every pattern at 0."),
    ("H2", "Add each row's cases to the count of its pattern."),
    ("H3", "Set the all-zero count to the size of the OFF-set."),
    ("H4", "Take the largest count as the estimate of μ."),
];

/// The rule in force, and what it does here.
fn explain(event: &Event, names: &Names) -> Html {
    let rule = match event {
        Event::Start => 0,
        Event::Add { .. } => 1,
        Event::OffSet(_) => 2,
        Event::Done { .. } => 3,
    };
    let sentence = match event {
        Event::Start => "No row has been counted yet, so every count is 0.".into(),
        Event::Add {
            number,
            row,
            added,
            total,
        } => format!(
            "Row {number} is the cube {}, with {}. That brings the count of {} to {}.",
            names.cube(&row.cube, NAMED),
            counted(brief(added), "case"),
            names.label(&row.pattern, NAMED),
            brief(total)
        ),
        Event::OffSet(size) => format!(
            "The OFF-set, where every output is 0, needs no rows. Its cases are counted apart, and exactly: {}.",
            brief(size)
        ),
        Event::Done { estimate, exact } => conclusion(estimate, exact.as_ref()),
    };
    narration(&sentence, RULES, rule)
}

/// What H estimates, and how that compares with the truth.
fn conclusion(estimate: &Largest, exact: Option<&Largest>) -> String {
    let (count, lines) = (brief(&estimate.count), counted(estimate.lines, "line"));
    let text = format!("The largest count is {count}, which asks for {lines}.");
    let Some(exact) = exact else {
        return text;
    };
    let quality = match estimate.lines.cmp(&exact.lines) {
        Ordering::Less => "too low: overlapping rows make patterns that H does not see",
        Ordering::Equal => "right about the lines",
        Ordering::Greater => {
            "too high: it counts a case for every row that holds it, and misses that overlaps change its pattern"
        }
    };
    let (mu, lines) = (brief(&exact.count), counted(exact.lines, "line"));
    format!("{text} The true μ is {mu} ({lines}), so H is {quality}.")
}

fn bar(Bar(count, length): &Bar, kind: &'static str) -> Html {
    html! {
        <span class={classes!("measure", kind)}>
            <Count value={count.clone()} />
            <span class="track"><span style={format!("width:{}%", f64::from(*length) / 10.0)} /></span>
        </span>
    }
}

fn count_row(entry: &Entry, changed: bool) -> Html {
    let class = classes!(
        "row",
        pattern_class(&entry.pattern),
        changed.then_some("latest")
    );
    html! {
        <Linked {class} testid="mu-row" to={Highlight::pattern(entry.pattern.clone())}>
            <span class="label"><PatternChip pattern={entry.pattern.clone()} /></span>
            { bar(&entry.estimate, "estimate") }
            if let Some(exact) = &entry.exact { { bar(exact, "exact") } }
        </Linked>
    }
}

fn counts(moment: &Rc<Moment>, first: &Entry, on_range: Callback<Range<usize>>) -> Html {
    let shown = moment.clone();
    let render = move |index| {
        let row = |entry| count_row(entry, shown.changed == Some(index));
        shown.entries.get(index).map(row)
    };
    let header = html! {
        <div class="row">
            <span class="label">{ "Pattern" }</span>
            <span class="measure">{ "H's count" }</span>
            if first.exact.is_some() { <span class="measure exact">{ "Exact count" }</span> }
        </div>
    };
    let style = format!(
        "--pattern-width:{};--count-width:{}",
        first.pattern.len().min(SPELT_OUTPUTS),
        moment.digits.min(15) * 4 / 3
    );
    html! {
        <section class="mu wide" {style}>
            <h2>{ "The count of each pattern" }</h2>
            <Windowed total={moment.entries.total} label="Counts by pattern" {header} {render} follow={moment.changed} {on_range} />
        </section>
    }
}

/// The rows that H adds up, with the one of this step marked.
fn rows(moment: &Rc<Moment>, names: &Names, on_range: Callback<Range<usize>>) -> Html {
    let follow = match moment.event {
        Event::Add { number, .. } => Some(number - 1),
        _ => None,
    };
    let shown = moment.clone();
    let render = move |index| {
        let (row, size) = shown.rows.get(index)?;
        Some(html! {
            <Linked class={classes!("row", (follow == Some(index)).then_some("latest"))} testid="added-row" to={highlight_of(row)}>
                { row_text(row, None) }<span class="spacer" /><Count value={size.clone()} />
            </Linked>
        })
    };
    let mut columns = names.inputs.iter().chain(&*names.outputs);
    let title = match columns.all(|name| name.chars().count() == 1) {
        true => {
            html! { <span class="letters">{ format!("{} {}", names.inputs.concat(), names.outputs.concat()) }</span> }
        }
        false => "Row".into(),
    };
    let header = html! { <div class="row">{ title }<span class="spacer" />{ "Cases" }</div> };
    html! {
        <section class="added">
            <h2>{ "The table" }</h2>
            <Windowed total={moment.rows.total} label="Rows" {header} {render} {follow} {on_range} />
        </section>
    }
}

#[component]
pub fn View() -> Html {
    let (step, on_step) = use_step(u32::MAX as usize);
    let ((entry_page, on_entries), (row_page, on_rows)) = (use_page(), use_page());
    let names = use_names();
    let job = use_job(At {
        step,
        entry_page,
        row_page,
    });
    let remark = use_rows_remark(job.shown().is_some_and(|moment| moment.rows.total > 0));
    let scene = job.scene(TOO_MANY_ROWS, |moment: &Rc<Moment>| {
        let Some(first) = moment.entries.items.first() else {
            return Scene::default();
        };
        Scene {
            class: "heuristic",
            actions: html! { <ExportMenu items={table_exports("Counts", "counts", Write)} /> },
            picture: html! { <div class="side-by-side">{ rows(moment, &names, on_rows) }{ counts(moment, first, on_entries) }</div> },
            notes: html! {
                <>
                    { explain(&moment.event, &names) }
                    if first.exact.is_none() {
                        <p class="muted">{ "To count every pattern of this function exactly would take too long. The summary looks for μ alone." }</p>
                    }
                </>
            },
            stepper: html! { <Stepper {step} last={moment.last} {on_step} /> },
        }
    });
    html! {
        <>
            <div class="tools">
                <p class="lede">
                    { "A quick guess at " }<Term name="mu">{ "μ" }</Term>
                    { ": add up the rows of each pattern as if none overlapped. Only the " }
                    <Term name="off-set">{ "OFF-set" }</Term>{ " is counted exactly." }{ remark }
                </p>
            </div>
            { scene }
        </>
    }
}
