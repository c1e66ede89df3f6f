//! χ_f drawn, and μ counted on it one class at a time.

use super::offers::{BENNETT, NETWORK, OVERVIEW};
use crate::diagram::{self, Marks, use_form};
use crate::prelude::*;
use revembed::lines::walk::{Counted, Moment, WalkStep};
use revembed_draw::diagram::{Form, Opened};
use revembed_jobs::bdd::{CountStep, Draw, Drawn, Write};

const TOO_LARGE: Fallback = Fallback {
    why: "The diagram of this function has too many nodes to build. The lines can often be proven without it.",
    offers: &[OVERVIEW, BENNETT, NETWORK],
};

const RULES: &[(&str, &str)] = &[
    ("V1", "Build the BDD of “y is the output for x”, y on top."),
    ("V2", "Follow a pattern through the y to its Vₓ node."),
    ("V3", "Count the cases that make that node true."),
    ("V4", "The largest count is μ."),
];

/// The rule in force, and what it does here. `named` is the class that the summary calls the largest.
fn explain(moment: &Moment, names: &Names, named: Option<&Pattern>, tied: usize) -> Html {
    let name = |pattern: &Pattern| names.label(pattern, NAMED);
    let rule = match moment.step {
        WalkStep::Start => 0,
        WalkStep::Follow(_) => 1,
        WalkStep::Count { .. } => 2,
        WalkStep::Done { .. } => 3,
    };
    let sentence = match &moment.step {
        WalkStep::Start => format!(
            "Every path through the outputs spells a pattern that occurs. This function has {}.",
            counted(moment.classes, "pattern")
        ),
        WalkStep::Follow(class) => format!(
            "Follow {} from the top: solid for 1, dashed for 0. The node that it reaches is true for exactly the cases with this pattern.",
            name(&class.pattern)
        ),
        WalkStep::Count { class, best } => {
            let verdict = match (class == best, class.count == best.count) {
                (true, _) => "That is the largest class so far.".into(),
                (_, true) => "That ties with the largest so far.".into(),
                _ => format!("The largest so far has {}.", brief(&best.count)),
            };
            let (pattern, size) = (name(&class.pattern), counted(brief(&class.count), "case"));
            format!(
                "The class of {pattern} has {size}: each path from its node to ⊤ counts once, doubled for every input that it skips. {verdict}"
            )
        }
        WalkStep::Done {
            best,
            garbage,
            lines,
        } => {
            let tie = match tied {
                0 | 1 => String::new(),
                _ => format!(" It is a tie of {tied} classes."),
            };
            let (pattern, mu) = (name(named.unwrap_or(&best.pattern)), brief(&best.count));
            format!(
                "No class is larger than that of {pattern}, so μ = {mu}.{tie} With ⌈log₂\u{a0}μ⌉ = {garbage} for the garbage, the number of lines is {lines}."
            )
        }
    };
    narration(&sentence, RULES, rule)
}

/// The class that a step is about, and how many classes are counted.
fn progress(moment: Option<&Rc<Moment>>) -> (Option<&Counted>, Option<usize>) {
    match moment.map(|moment| &moment.step) {
        Some(WalkStep::Start) => (None, Some(0)),
        Some(WalkStep::Follow(class)) => (Some(class), Some(class.index)),
        Some(WalkStep::Count { class, .. }) => (Some(class), Some(class.index + 1)),
        Some(WalkStep::Done { .. }) | None => (None, None),
    }
}

/// The nodes that were opened in this source's diagram, and a callback that opens one or closes all.
#[hook]
fn use_opened() -> (Vec<u32>, Callback<Option<u32>>) {
    let runner = use_runner();
    let state = use_state(|| (runner.clone(), Vec::new()));
    let nodes = if state.0 == runner {
        state.1.clone()
    } else {
        Vec::new()
    };
    let before = nodes.clone();
    let change = move |node: Option<u32>| {
        let nodes = node.map(|node| [&before[..], &[node]].concat());
        state.set((runner.clone(), nodes.unwrap_or_default()));
    };
    (nodes, change.into())
}

#[component]
pub fn View() -> Html {
    // Until the user decides, classes collapse where the picture needs it.
    let (choice, set_choice) = use_option("bdd.collapsed", String::new());
    let (whole, switches) = use_form("bdd");
    let form = Form {
        collapsed: choice == "true",
        ..whole
    };
    let (step, on_step) = use_step(u32::MAX as usize);
    let ((nodes, open), names, minimum) = (use_opened(), use_names(), use_minimum());
    let named = minimum.as_ref().and_then(|it| it.largest());

    // Only a collapsed picture is drawn again for each step, to bring in the class that it counts.
    let is_collapsed = use_state_eq(|| false);
    let count = use_job(CountStep(step));
    let (current, counted) = progress(count.latest());
    let drawing = use_job(Draw {
        form,
        collapse_to_fit: choice.is_empty(),
        opened: Opened {
            nodes: nodes.clone(),
            class: current
                .map(|class| &class.pattern)
                .or(named)
                .filter(|_| *is_collapsed)
                .cloned(),
        },
    });
    use_effect_with(
        drawing.shown().is_some_and(|drawn| drawn.collapsed),
        move |&now| is_collapsed.set(now),
    );

    let show = |drawn: &Rc<Drawn>| {
        let mut exports = vec![Export::new("DDDMP", "chi_f.dddmp", Write::Dddmp)];
        if drawn.drawing.picture.is_none() {
            exports.push(Export::new("Graphviz", "chi_f.dot", Write::Dot(whole)));
        }
        let marks = Marks {
            order: drawn.order.clone(),
            current: current.map(|class| class.index),
            counted,
            opened: nodes.last().copied(),
            on_open: Some(open.reform(Some)),
        };
        let scene = diagram::scene(&drawn.drawing, "chi_f", exports, marks);
        let moment = count.shown();
        Scene {
            notes: html! {
                <>
                    <div aria-busy={count.is_pending().to_string()} class="narration">
                        { for moment.map(|moment| explain(moment, &names, named, drawn.tied)) }
                    </div>
                    { scene.notes }
                </>
            },
            stepper: html! {
                if let Some(moment) = moment {
                    <Stepper {step} last={moment.last} {on_step} next_split={moment.next_record} split_label="Next larger class" />
                }
            },
            ..scene
        }
    };
    html! {
        <>
            <div class="tools">
                <p class="lede">
                    { "This " }<Term name="bdd">{ "BDD" }</Term>{ ", " }<Term name="chi">{ "χ" }<sub>{ "f" }</sub></Term>{ ", hangs each " }
                    <Term name="class">{ "class" }</Term>{ " below one node." }
                </p>
                { switches }
                <Toggle label="Collapse classes" checked={drawing.shown().map_or(form.collapsed, |drawn| drawn.collapsed)}
                    on_change={set_choice.reform(|collapsed: bool| collapsed.to_string())} />
                if !nodes.is_empty() {
                    <button data-testid="close-nodes" onclick={open.reform(|_| None)}>{ "Close all" }</button>
                }
            </div>
            { drawing.scene(TOO_LARGE, show) }
        </>
    }
}
