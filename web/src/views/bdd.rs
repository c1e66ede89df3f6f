//! χ_f drawn, and μ counted on it one class at a time.

use crate::diagram::{DiagramView, FormSwitches, Marks, use_form};
use crate::jobs::bdd::{CountStep, Draw, Drawn, Write};
use crate::prelude::*;
use revembed::lines::walk::{Moment, WalkStep};
use revembed_draw::diagram::{Form, brief};

const RULES: &[(&str, &str)] = &[
    ("V1", "Build the BDD of “y is the output for x”, y on top."),
    ("V2", "Follow a pattern through the y to its Vₓ node."),
    ("V3", "Count the inputs that make that node true."),
    ("V4", "The largest count is μ."),
];

/// The rule in force, and what it does here.
fn explain(moment: &Moment) -> (usize, String) {
    let classes = moment.classes;
    match &moment.step {
        WalkStep::Start => (
            0,
            format!(
                "Every path through the outputs spells a pattern that occurs. This function has {classes}."
            ),
        ),
        WalkStep::Follow(class) => (
            1,
            format!(
                "Follow {} from the top: solid for 1, dashed for 0. The node that it reaches is true for exactly the inputs with this pattern.",
                class.pattern
            ),
        ),
        WalkStep::Count { class, best } => {
            let verdict = match class == best {
                true => "That is the largest class so far.".into(),
                false => format!(
                    "The largest so far stays {} with {}.",
                    best.pattern,
                    brief(&best.count)
                ),
            };
            (
                2,
                format!(
                    "The class of {} has size {}: each path from its node to true counts once, doubled for every input that it skips. {verdict}",
                    class.pattern,
                    brief(&class.count)
                ),
            )
        }
        WalkStep::Done {
            best,
            garbage,
            lines,
        } => (
            3,
            format!(
                "No class is larger than that of {}, so μ = {}. With ⌈log₂ μ⌉ = {garbage} for the garbage, the number of lines is {lines}.",
                best.pattern,
                brief(&best.count)
            ),
        ),
    }
}

fn marks(drawn: &Drawn, moment: Option<&Rc<Moment>>) -> Marks {
    let (current, counted) = match moment.map(|moment| &moment.step) {
        Some(WalkStep::Start) => (None, Some(0)),
        Some(WalkStep::Follow(class)) => (Some(class.index), Some(class.index)),
        Some(WalkStep::Count { class, .. }) => (Some(class.index), Some(class.index + 1)),
        Some(WalkStep::Done { .. }) | None => (None, None),
    };
    Marks {
        order: drawn.order.clone(),
        current,
        counted,
    }
}

#[component]
pub fn View() -> Html {
    // Until the user decides, classes collapse where the picture needs it.
    let (choice, set_choice) = use_option("bdd.collapsed", String::new());
    let form = Form {
        collapsed: choice == "true",
        ..use_form("bdd")
    };
    let drawing = use_job(Draw {
        form,
        collapse_to_fit: choice.is_empty(),
    });
    let (step, on_step) = use_step_or(u32::MAX as usize);
    let count = use_job_if(drawing.latest().map(|_| CountStep(step)));

    let show = |drawn: &Rc<Drawn>| {
        let mut exports = vec![Export::new("DDDMP", "chi_f.dddmp", Write::Dddmp)];
        if drawn.drawing.picture.is_none() {
            exports.push(Export::new("Graphviz", "chi_f.dot", Write::Dot(form)));
        }
        let stepper = count.last_good().map(|moment| {
            let (rule, sentence) = explain(moment);
            html! {
                <Stepper {step} last={moment.last} {on_step} {sentence} rules={RULES} {rule}
                    next_split={moment.next_record} split_label="Next larger class" />
            }
        });
        html! {
            <>
                { stepper.unwrap_or_default() }
                { count.status() }
                if drawn.collapsed && choice.is_empty() {
                    <p class="muted">{ "The whole diagram is too large to draw, so its classes are collapsed. Switch that off to see its size per level." }</p>
                }
                <DiagramView drawing={drawn.drawing.clone()} name="chi_f" {exports} marks={marks(drawn, count.latest())}>
                    <FormSwitches view="bdd" />
                    <Toggle label="Collapse classes" checked={drawn.collapsed}
                        on_change={set_choice.reform(|collapsed: bool| collapsed.to_string())} />
                </DiagramView>
            </>
        }
    };
    html! {
        <>
            <p class="lede">
                { "One " }<Term name="bdd">{ "BDD" }</Term>{ ", χ" }<sub>{ "f" }</sub>
                { ", holds every pair of an output " }<Term name="pattern">{ "pattern" }</Term>
                { " and its input. With the outputs on top, each " }<Term name="class">{ "class" }</Term>
                { " hangs below one node, where it can be counted without listing it." }
            </p>
            { drawing.view(show) }
        </>
    }
}
