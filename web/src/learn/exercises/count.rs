//! The nodes of one class with their labels, and the question about the chosen one.

use super::{TOO_LARGE, show_comment};
use crate::diagram::{Edges, SharedPicture, Viewport, centred_text, worth};
use crate::prelude::*;
use revembed_course::grading::count::{Board, Labelling, Summand};
use revembed_draw::diagram::Outline;
use revembed_jobs::exercise::Label;
use web_sys::HtmlInputElement;

pub const MOVES: &str = "step.count";

fn picture(
    board: &Board,
    drawn: SharedPicture,
    current: Option<usize>,
    choose: &Callback<usize>,
) -> Html {
    let (diagram, layout) = (&drawn.diagram, &drawn.layout);
    let node = |(at, node): (usize, &revembed_draw::diagram::Vertex)| {
        let (place, name, label) = (layout.nodes[at], diagram.label(node), board.labels[at]);
        let is_open = label.is_none();
        let by_key = choose.clone();
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                by_key.emit(at);
            }
        };
        let kind = if node.shape == Outline::Decision {
            "of-input"
        } else {
            "end"
        };
        html! {
            <g class={classes!("node", kind, (current == Some(at)).then_some("asked"))} data-node={at.to_string()}
                role={is_open.then_some("button")} tabindex={is_open.then_some("0")} aria-label={is_open.then(|| format!("Node {name}"))}
                onclick={choose.reform(move |_| at)} {onkeydown}>
                <path d={layout.svg_outline(at, node.shape)} />
                { centred_text(place, &name) }
                { worth(layout, at, &label.map_or(String::from(if current == Some(at) { "?" } else { "" }), |label| label.to_string())) }
            </g>
        }
    };
    html! {
        <Viewport width={layout.width} height={layout.height} home={layout.nodes[layout.nodes.len() - 1]}
            follow={current.and_then(|at| layout.nodes.get(at).copied())}>
            <svg viewBox={format!("0 0 {} {}", layout.width, layout.height)} role="group" aria-label="The nodes of this class">
                <Edges drawn={drawn.clone()} />
                { for diagram.nodes.iter().enumerate().map(node) }
            </svg>
        </Viewport>
    }
}

fn edge(board: &Board, Summand { to, value, skipped }: &Summand) -> Html {
    let kind = match value {
        Some(true) => "The solid edge",
        Some(false) => "The dashed edge",
        None => "The edge into the top",
    };
    let label = board.labels[*to].map_or("a node without a number yet".into(), |label| {
        format!("a node worth {label}")
    });
    let skips = match board.labels[*to] == Some(0) || skipped.is_empty() {
        true => String::new(),
        false => format!(", and skips {}", skipped.join(" and ")),
    };
    html! { <li>{ format!("{kind} leads to {label}{skips}.") }</li> }
}

#[component]
pub fn View() -> Html {
    let (labelling, set_labelling) = use_option(MOVES, Labelling::default());
    let (chosen, field) = (use_state_eq(|| None), use_node_ref());
    let setter = chosen.setter();
    let choose = Callback::from(move |node| {
        setter.set(Some(node));
        focus("label");
    });
    let (restart, setter) = (set_labelling.clone(), chosen.setter());
    let onchange = move |event: Event| {
        setter.set(None);
        restart.emit(Labelling::of_class(selected_index(&event)));
    };
    use_job(Label(labelling.clone())).scene(TOO_LARGE, |board| {
        let Some(drawn) = SharedPicture::of(&board.drawing) else {
            return Scene::default();
        };
        let whole = board.labels.len() - 1;
        let lowest = (0..=whole).rfind(|&node| board.is_ready(node));
        let current = chosen.filter(|&node| board.labels.get(node) == Some(&None)).or(lowest);
        let (labelling, input) = (labelling.clone(), field.clone());
        let onsubmit = move |event: SubmitEvent| {
            event.prevent_default();
            if let Some((node, input)) = current.zip(input.cast::<HtmlInputElement>()) {
                let mut next = labelling.clone();
                next.attempts.push((node, input.value()));
                input.set_value("");
                set_labelling.emit(next);
            }
        };
        let inputs = drawn.diagram.levels.iter().skip(board.patterns[0].len()).map(|level| level.name.as_str());
        Scene {
            class: "exercise counting",
            notes: html! {
                <>
                    <label class="field">
                        { "The class of" }
                        <select data-testid="exercise-class" {onchange}>
                            for (at, pattern) in board.patterns.iter().enumerate() {
                                <option selected={at == board.class}>{ pattern.to_string() }</option>
                            }
                        </select>
                    </label>
                    if inputs.len() > 1 {
                        <p class="muted">{ format!("The inputs come in the order {}.", inputs.collect::<Vec<_>>().join(", ")) }</p>
                    }
                    if let Some(node) = current {
                        <form {onsubmit}>
                            <p><b>{ if node == whole { "So how many cases has the whole class?" } else { "What is the marked node worth?" } }</b></p>
                            <details><summary>{ "Hint" }</summary><ul class="terms">{ for board.terms[node].iter().map(|term| edge(board, term)) }</ul></details>
                            <div class="field">
                                <input id="label" type="text" inputmode="numeric" ref={&field} data-testid="label" aria-label="Your number" autocomplete="off" />
                                <button class="primary" data-testid="label-check">{ "Check" }</button>
                            </div>
                        </form>
                    }
                    { show_comment(&board.comment) }
                </>
            },
            picture: picture(board, drawn.clone(), current, &choose),
            ..Scene::default()
        }
    })
}
