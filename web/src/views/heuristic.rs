//! Algorithm H: its table MU growing as bars, beside the exact counts.

use super::listing::{table_exports, use_page, use_rows_remark};
use super::offers::TOO_MANY_ROWS;
use crate::jobs::heuristic::{At, Bar, Entry, Event, Moment, Write};
use crate::prelude::*;
use revembed_draw::diagram::brief;
use revembed_draw::names::{Names, SPELT_OUTPUTS};
use std::cmp::Ordering;

const RULES: &[(&str, &str)] = &[
    ("H1", "Start the count of every pattern at 0."),
    ("H2", "Add each row's cases to the count of its pattern."),
    ("H3", "Set the all-zero count to the size of the OFF-set."),
    ("H4", "Take the largest count as the estimate of μ."),
];

/// The rule in force, and what it does here.
fn explain(event: &Event, names: &Names) -> (usize, String) {
    match event {
        Event::Start => (
            0,
            "No row has been counted yet, so every count is 0.".into(),
        ),
        Event::Add {
            number,
            row,
            added,
            total,
        } => (
            1,
            format!(
                "Row {number} is the cube {}, with {}. That brings the count of {} to {}.",
                names.cube(&row.cube, NAMED),
                counted(brief(added), "case"),
                names.pattern(&row.pattern, NAMED),
                brief(total)
            ),
        ),
        Event::OffSet(size) => (
            2,
            format!(
                "The OFF-set, where every output is 0, has no rows. Its cases are counted apart, and exactly: {}.",
                brief(size)
            ),
        ),
        Event::Done { estimate, exact } => {
            let verdict = exact.as_ref().map(|exact| {
                let quality = match estimate.lines.cmp(&exact.lines) {
                    Ordering::Less => "too low: overlapping rows make patterns that H does not see",
                    Ordering::Equal => "right about the lines",
                    Ordering::Greater => {
                        "too high: it counts a case once for every row that holds it"
                    }
                };
                format!(
                    " The true μ is {} ({} lines), so H is {quality}.",
                    brief(&exact.count),
                    exact.lines
                )
            });
            (
                3,
                format!(
                    "The largest count is {}, which asks for {} lines.{}",
                    brief(&estimate.count),
                    estimate.lines,
                    verdict.unwrap_or_default()
                ),
            )
        }
    }
}

fn bar(Bar(count, length): &Bar, kind: &'static str) -> Html {
    html! {
        <span class={classes!("measure", kind)}>
            <Count value={count.clone()} />
            <span class="track"><span style={format!("width:{}.{}%", length / 10, length % 10)} /></span>
        </span>
    }
}

fn row(entry: &Entry, changed: bool) -> Html {
    let class = classes!(
        "row",
        pattern_class(&entry.pattern),
        changed.then_some("changed")
    );
    html! {
        <Linked {class} testid="mu-row" to={Highlight::pattern(entry.pattern.clone())}>
            <span class="label"><PatternChip pattern={entry.pattern.clone()} /></span>
            { bar(&entry.estimate, "estimate") }
            if let Some(exact) = &entry.exact { { bar(exact, "exact") } }
        </Linked>
    }
}

#[component]
pub fn View() -> Html {
    let (step, on_step) = use_step_or(u32::MAX as usize);
    let (page, on_range) = use_page();
    let (names, rows) = (use_names(), use_rows_remark());
    let scene = use_job(At { step, page }).scene(TOO_MANY_ROWS, |moment: &Rc<Moment>| {
        let (rule, sentence) = explain(&moment.event, &names);
        let Some(first) = moment.entries.items.first() else {
            return Scene::default();
        };
        let shown = moment.clone();
        let render = move |index| shown.entries.get(index).map(|entry| row(entry, shown.changed == Some(index))).unwrap_or_default();
        let header = html! {
            <div class="row">
                <span class="label">{ "Pattern" }</span>
                <span class="measure">{ "H's count" }</span>
                if first.exact.is_some() { <span class="measure exact">{ "Exact count" }</span> }
            </div>
        };
        let label_width = if first.pattern.len() <= SPELT_OUTPUTS { first.pattern.len() } else { 2 * SPELT_OUTPUTS };
        Scene {
            actions: html! { <ExportMenu items={table_exports("Counts", "counts", Write)} /> },
            picture: html! {
                <div class="mu" style={format!("--pattern-width:{label_width};--count-width:{}", moment.digits.min(15) * 4 / 3)}>
                    <Windowed total={moment.entries.total} label="Counts by pattern" {header} {render} follow={moment.changed} {on_range} />
                </div>
            },
            notes: html! {
                <>
                    { narration(&sentence, RULES, rule) }
                    if first.exact.is_none() {
                        <p class="muted">{ "This function has too many patterns to count each exactly. The summary finds μ without listing them." }</p>
                    }
                </>
            },
            stepper: html! { <Stepper {step} last={moment.last} {on_step} /> },
            ..Scene::default()
        }
    });
    html! {
        <>
            <div class="tools">
                <p class="lede">
                    { "A quick guess at " }<Term name="mu">{ "μ" }</Term>
                    { ": add up the rows of each pattern as if none overlapped. Only the " }
                    <Term name="off-set">{ "OFF-set" }</Term>{ " is counted exactly." }{ rows }
                </p>
            </div>
            { scene }
        </>
    }
}
