//! Algorithm D, pick by pick: P and P′ after each step, and between them how the step cut its cubes.

mod animation;
mod explanation;
mod map;

use super::listing::{table_exports, use_page, use_rows_remark};
use super::offers::{BDD, NETWORK, OVERVIEW};
use crate::cubes::{MAPPED_INPUTS, Part, SplitTable, part_class, row_text};
use crate::prelude::*;
use revembed::dsop::Step;
use revembed_jobs::dsop::{At, Compacted, Moment, Write};
use revembed_jobs::paging::Excerpt;

const TOO_MANY_CUBES: Fallback = Fallback {
    why: "Algorithm D needs the function as a table of cubes, and for this one that is out of reach.",
    offers: &[OVERVIEW, BDD, NETWORK],
};

type Marks = Vec<(Range<usize>, Part)>;

#[derive(PartialEq, Properties)]
struct ListProps {
    title: &'static str,
    testid: &'static str,
    page: Excerpt<Row>,
    on_range: Callback<Range<usize>>,
    #[prop_or_default]
    marks: Marks,
}

#[component]
fn List(props: &ListProps) -> Html {
    let (page, marks, testid) = (props.page.clone(), props.marks.clone(), props.testid);
    let follow = marks
        .iter()
        .find(|mark| !mark.0.is_empty())
        .map(|mark| mark.0.start);
    let render = move |index| {
        let row = page.get(index)?;
        let mark = marks.iter().find(|mark| mark.0.contains(&index));
        let part = mark.map(|mark| mark.1);
        Some(html! {
            <Linked class={classes!("row", part.map(part_class))} {testid} to={highlight_of(row)}>{ row_text(row, part) }</Linked>
        })
    };
    html! {
        <>
            <h2>{ props.title }{ " " }<span class="badge">{ props.page.total }</span></h2>
            <div class="list">
                <Windowed total={props.page.total} label={props.title} {render} {follow} on_range={&props.on_range} />
            </div>
        </>
    }
}

#[component]
fn Outcome() -> Html {
    let (page, on_range) = use_page();
    let job = use_job(Compacted(page));
    match job.limit() {
        Some(_) => html! {
            <p class="notice">{ "The result has too many cubes to finish. The BDD view counts the classes without cutting cubes." }</p>
        },
        None => job.view(|page| html! { <List title="P′, compacted" testid="dsop-compact-row" page={(**page).clone()} {on_range} /> }),
    }
}

/// The rows of P and of P′ that the step has made.
fn marks(moment: &Moment) -> (Marks, Marks) {
    let end = moment.done.total;
    match &moment.event {
        None => (vec![], vec![]),
        Some(Step::Move { .. }) => (vec![], vec![(end - 1..end, Part::Picked)]),
        Some(Step::Split {
            position,
            rest_of_picked,
            rest_of_overlapping,
            ..
        }) => (
            vec![(0..rest_of_picked.len(), Part::OnlyPicked)],
            vec![
                (*position..position + 1, Part::Both),
                (end - rest_of_overlapping.len()..end, Part::OnlyOverlapping),
            ],
        ),
    }
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    moment: Rc<Moment>,
    on_todo: Callback<Range<usize>>,
    on_done: Callback<Range<usize>>,
}

#[component]
fn Board(props: &BoardProps) -> Html {
    let (moment, board) = (&props.moment, use_node_ref());
    animation::use_cube_animation(&board, moment.step);
    let (in_todo, in_done) = marks(moment);
    let has_map = moment.names.inputs.len() <= MAPPED_INPUTS;
    html! {
        <div class={classes!("board", has_map.then_some("with-map"))} ref={board}>
            <section class="todo">
                if moment.step == moment.last {
                    <h2 class="muted">{ if moment.complete { "P is empty" } else { "The trace ends here" } }</h2>
                    <Outcome />
                } else {
                    <List title="P, still to do" testid="dsop-todo-row" page={moment.todo.clone()} marks={in_todo} on_range={&props.on_todo} />
                }
            </section>
            <div class="this-step">
                if has_map { <map::Map moment={moment.clone()} /> }
                if let Some(step) = moment.event.clone() {
                    <SplitTable {step} />
                } else if moment.last > 0 {
                    <p class="muted waiting">{ "Press › below to take the first cube of P." }</p>
                }
            </div>
            <section class="done">
                <List title="P′, finished" testid="dsop-done-row" page={moment.done.clone()} marks={in_done} on_range={&props.on_done} />
            </section>
            <div aria-hidden="true" class="flights" />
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
    let ((step, on_step), minimum) = (use_step(0), use_minimum());
    let ((todo_page, on_todo), (done_page, on_done)) = (use_page(), use_page());
    let job = use_job(At {
        step,
        todo_page,
        done_page,
    });
    let rows = use_rows_remark(job.shown().is_some_and(|moment| moment.last > 0));
    let scene = job.scene(TOO_MANY_CUBES, |moment| Scene {
        class: "dsop",
        actions: html! { <ExportMenu items={exports()} /> },
        picture: html! { <Board moment={moment.clone()} {on_todo} {on_done} /> },
        notes: explanation::explain(moment, minimum.as_deref()),
        stepper: html! { <Stepper {step} last={moment.last} {on_step} next_split={moment.next_split} split_label="Next split" /> },
    });
    html! {
        <>
            <div class="tools">
                <p class="lede">
                    { "Cut overlapping " }<Term name="cube">{ "cubes" }</Term>{ " apart until the table is a " }
                    <Term name="dsop">{ "DSOP" }</Term>{ ", in which sizes add up to exact counts." }{ rows }
                </p>
            </div>
            { scene }
        </>
    }
}
