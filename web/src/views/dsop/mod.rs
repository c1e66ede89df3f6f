//! Algorithm D, pick by pick: P and P′ after each step, and how the step cut its cubes.

mod karnaugh;
mod narration;

use super::listing::{highlight_of, table_exports, use_page};
use crate::jobs::dsop::{At, Compacted, Moment, Write};
use crate::jobs::page::Page;
use crate::prelude::*;
use karnaugh::Karnaugh;
use narration::{Part, RULES};
use revembed::dsop::Step;
use revembed::pla::Row;
use std::ops::Range;

fn cube_row(row: &Row, part: Option<Part>, testid: &'static str) -> Html {
    html! {
        <Linked class={classes!("row", part.map(Part::class))} {testid} to={highlight_of(row)}>
            <span class="mono">{ row.cube.to_string() }</span>
            <PatternChip pattern={row.pattern.clone()} />
            if let Some(part) = part { { part.tag() } }
        </Linked>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    title: AttrValue,
    testid: &'static str,
    page: Page<Row>,
    on_range: Callback<Range<usize>>,
    /// The rows that this step wrote.
    #[prop_or_default]
    marks: Vec<(Range<usize>, Part)>,
}

#[component]
fn List(props: &ListProps) -> Html {
    let (page, marks, testid) = (props.page.clone(), props.marks.clone(), props.testid);
    let follow = marks
        .iter()
        .find(|mark| !mark.0.is_empty())
        .map(|mark| mark.0.start);
    let render = move |index| {
        let part = marks
            .iter()
            .find(|mark| mark.0.contains(&index))
            .map(|mark| mark.1);
        page.get(index)
            .map(|row| cube_row(row, part, testid))
            .unwrap_or_default()
    };
    html! {
        <section>
            <h2>{ &props.title }{ " " }<span class="badge">{ props.page.total }</span></h2>
            if props.page.total == 0 {
                <p class="empty muted">{ "Empty" }</p>
            } else {
                <Windowed total={props.page.total} label={&props.title} {render} {follow} on_range={&props.on_range} />
            }
        </section>
    }
}

#[component]
fn Outcome() -> Html {
    let (page, on_range) = use_page();
    use_job(Compacted(page)).view(|page: &Rc<Page<Row>>| {
        html! { <List title="After compaction" testid="dsop-compact-row" page={(**page).clone()} on_range={on_range.clone()} /> }
    })
}

/// The two cubes of a split and the three parts that they become.
fn split(event: Option<&Step>) -> Html {
    let parts = event.map(narration::parts).unwrap_or_default();
    html! {
        <div class="split" data-testid="dsop-split">
            for (part, rows) in parts {
                <div class={part.class()}>
                    { part.tag() }
                    for row in rows {
                        <Linked to={highlight_of(row)}>
                            <span class="mono">{ row.cube.to_string() }{ " " }</span>
                            <PatternChip pattern={row.pattern.clone()} />
                        </Linked>
                    }
                    if rows.is_empty() { <div class="muted">{ "nothing" }</div> }
                </div>
            }
        </div>
    }
}

fn exports() -> Vec<Export> {
    let mut items = vec![Export::new("DSOP as PLA", "dsop.pla", Write::Pla)];
    items.extend(table_exports("DSOP", "dsop", Write::Result));
    items.extend(table_exports("Whole trace", "trace", Write::Trace));
    items
}

#[component]
pub fn View() -> Html {
    let (step, on_step) = use_step();
    let ((todo_page, on_todo), (done_page, on_done)) = (use_page(), use_page());
    use_job(At { step, todo_page, done_page }).view(|moment: &Rc<Moment>| {
        let (rule, sentence) = narration::explain(moment);
        let end = moment.done.total;
        let (in_todo, in_done) = match &moment.event {
            None => (vec![], vec![]),
            Some(Step::Move { .. }) => (vec![], vec![(end - 1..end, Part::Picked)]),
            Some(Step::Split { position, rest_of_picked, rest_of_overlapping, .. }) => (
                vec![(0..rest_of_picked.len(), Part::OnlyPicked)],
                vec![(*position..position + 1, Part::Both), (end - rest_of_overlapping.len()..end, Part::OnlyOverlapping)],
            ),
        };
        html! {
            <div class="dsop">
                <div class="toolbar intro">
                    <p class="lede">
                        { "Cut overlapping " }<Term name="cube">{ "cubes" }</Term>{ " apart until the table is a " }
                        <Term name="dsop">{ "DSOP" }</Term>{ ", in which sizes add up to exact counts." }
                    </p>
                    <ExportMenu items={exports()} />
                </div>
                <Stepper step={step.min(moment.last)} last={moment.last} on_step={on_step.clone()} {sentence} rules={RULES} {rule}
                    next_split={moment.next_split} split_label="Next split" />
                <div class="lists" style={format!("--row-width:{}", moment.input_names.len() + moment.outputs)}>
                    <List title="P, still to do" testid="dsop-todo-row" page={moment.todo.clone()} marks={in_todo} on_range={on_todo.clone()} />
                    <List title="P′, disjoint" testid="dsop-done-row" page={moment.done.clone()} marks={in_done} on_range={on_done.clone()} />
                    if moment.step == moment.last { <Outcome /> }
                    <section class="this-step">
                        if moment.input_names.len() <= karnaugh::MOST_INPUTS { <Karnaugh moment={moment.clone()} /> }
                        { split(moment.event.as_ref()) }
                    </section>
                </div>
            </div>
        }
    })
}
