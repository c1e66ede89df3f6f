//! One run of a circuit: the bits at both ends, and what the current gate does.

use super::drawing::{Drawing, ROW};
use crate::prelude::*;
use revembed::circuit::{Action as Effect, Wire};
use revembed_jobs::circuit::Frame;

/// How many lines are shown at once.
const LINES_SHOWN: usize = 40;

#[derive(PartialEq, Properties)]
pub struct RunProps {
    pub frame: Rc<Frame>,
    pub on_step: Callback<usize>,
    pub on_start: Callback<Bits>,
    /// Whether to run backwards, and from which values.
    pub on_turn: Callback<(bool, Bits)>,
    /// The choice between the gates and the table.
    pub pictures: Html,
    pub is_oracle: bool,
}

fn gate_sentence(frame: &Frame, at: usize) -> String {
    let (gate, now) = (&frame.gates[at], &frame.values[frame.cursor]);
    let name = |line: usize| format!("line {} ({})", line + 1, frame.wires[line].input);
    let (number, value) = (frame.skipped + at + 1, |line| u8::from(now.get(line)));
    let (done, undone) = match gate.action {
        Effect::Flip(line) => (
            format!("{} flips to {}", name(line), value(line)),
            format!("{} stays {}", name(line), value(line)),
        ),
        Effect::Swap(a, b) => (
            format!("{} and {} trade values", name(a), name(b)),
            "nothing is swapped".into(),
        ),
        action => {
            let ends = action
                .targets()
                .map(|line| format!("{} becomes {}", name(line), value(line)));
            (Vec::from_iter(ends).join(" and "), "nothing changes".into())
        }
    };
    let is_unmet = |&&(line, wanted): &&(usize, bool)| now.get(line) != wanted;
    match gate.controls.iter().find(is_unmet) {
        Some(&(line, wanted)) => format!(
            "Gate {number} needs {} to be {}, so {undone}.",
            name(line),
            u8::from(wanted)
        ),
        None if gate.controls.is_empty() => format!("Gate {number} has no control, so {done}."),
        None => format!("Gate {number}: every control is met, so {done}."),
    }
}

fn result_sentence(frame: &Frame) -> String {
    let mut left = frame.wires.iter().zip(frame.left.iter());
    if let Some((_, value)) = left.find(|&(wire, value)| wire.start() == Some(!value)) {
        return format!(
            "A constant is switched to {} on the left, so the outputs need not be f(x).",
            u8::from(value)
        );
    }
    let x = Bits::from_iter(frame.input_lines.iter().map(|&line| frame.left.get(line)));
    let y = Bits::from_iter(frame.output_lines.iter().map(|&line| frame.right.get(line)));
    match frame.backwards {
        _ if x.len().max(y.len()) > ALIGNED_INPUTS => {
            "Done: the bits at both ends belong together.".into()
        }
        false => format!("Done: f({x}) = {y}."),
        true if y.len() == frame.wires.len() => format!("Done: {y} came from the case {x}."),
        true => format!("Done: {y} with this garbage came from the case {x}."),
    }
}

pub fn sentence(frame: &Frame) -> String {
    match (frame.passed, frame.step == frame.total) {
        (Some(at), false) => gate_sentence(frame, at),
        (Some(at), true) => format!("{} {}", gate_sentence(frame, at), result_sentence(frame)),
        (None, true) => format!("No gate is needed. {}", result_sentence(frame)),
        (None, false) if frame.backwards => {
            "Every gate can be undone. Set the bits on the right and step to the left.".into()
        }
        (None, false) => "Set the bits on the left, then step them through the gates.".into(),
    }
}

/// A wire's name and role at one end.
pub fn role_at(wire: &Wire, right: bool) -> (&String, &'static str) {
    match right {
        false if wire.constant => (&wire.input, "constant"),
        false => (&wire.input, "input"),
        true if wire.garbage => (&wire.output, "garbage"),
        true => (&wire.output, "output"),
    }
}

/// The names and bits at one end, as switches where the run starts.
fn end(props: &RunProps, lines: Range<usize>, right: bool) -> Html {
    let frame = &props.frame;
    let values = if right { &frame.right } else { &frame.left };
    let row = |line: usize| {
        let (name, role) = role_at(&frame.wires[line], right);
        let (value, start) = (values.get(line), values.clone());
        let onclick = props.on_start.reform(move |_| {
            let mut start = start.clone();
            start.set(line, !value);
            start
        });
        html! {
            <div class={role} title={format!("{name}: {role}")}>
                <span class="name">{ name }</span>
                if right == frame.backwards {
                    <button class="value" aria-label={format!("{role} {name}: {}", u8::from(value))} aria-pressed={value.to_string()} {onclick}>
                        { u8::from(value) }
                    </button>
                } else {
                    <span class="value">{ u8::from(value) }</span>
                }
            </div>
        }
    };
    let side = if right {
        "circuit-right"
    } else {
        "circuit-left"
    };
    html! { <div class={classes!("circuit-end", side)} data-testid={side}>{ for lines.map(row) }</div> }
}

/// How to read the picture. It names only the kinds of line that this circuit has.
fn key(frame: &Frame, is_oracle: bool) -> Html {
    html! {
        <p class="muted key">
            if frame.total > 0 {
                { "A " }<Term name="toffoli">{ "Toffoli gate" }</Term>
                { " flips its ⊕ line when every ● line is 1 and every ○ line is 0. " }
            }
            if frame.gates.iter().any(|gate| matches!(gate.action, Effect::Swap(..))) {
                { "A " }<Term name="fredkin">{ "Fredkin gate" }</Term>{ " swaps its × lines. " }
            }
            if frame.gates.iter().any(|gate| gate.parts().len() > 1) {
                { "A dashed box is one Peres gate. " }
            }
            { "A thick wire carries 1." }
            if frame.wires.iter().any(|wire| wire.constant) {
                { " A grey name is a " }<Term name="constant">{ "constant" }</Term>{ "." }
            }
            if is_oracle {
                { " An " }<Term name="oracle">{ "oracle" }</Term>{ " leaves every line but the outputs as it found it." }
            } else if frame.wires.iter().any(|wire| wire.garbage) {
                { " A g line is " }<Term name="garbage">{ "garbage" }</Term>{ ", and may differ from what went in: a quantum algorithm needs the Oracle." }
            }
        </p>
    }
}

#[component]
pub fn Run(props: &RunProps) -> Html {
    let frame = &props.frame;
    let page = use_state_eq(|| 0);
    let (scroller, setter) = (use_node_ref(), page.setter());
    let target = frame
        .passed
        .and_then(|at| frame.gates[at].action.targets().next());
    use_effect_with((scroller.clone(), target), move |(scroller, target)| {
        if let Some((scroller, line)) = scroller.cast::<Element>().zip(*target) {
            setter.set(line / LINES_SHOWN);
            scroller
                .set_scroll_top((line % LINES_SHOWN) as i32 * ROW - scroller.client_height() / 2);
        }
    });
    let last_page = (frame.wires.len() - 1) / LINES_SHOWN;
    let at = last_page.min(*page);
    let lines = at * LINES_SHOWN..frame.wires.len().min((at + 1) * LINES_SHOWN);
    let turn_page = |to: usize| {
        let page = page.setter();
        Callback::from(move |_| page.set(to))
    };
    let ends = frame.clone();
    let turn = props.on_turn.reform(move |backwards| {
        let start = if backwards { &ends.right } else { &ends.left };
        (backwards, start.clone())
    });
    let size = match lines.len().max(frame.total) {
        ..=5 => "tiny",
        6..=9 => "small",
        _ => "",
    };
    let (first, last) = (frame.skipped + 1, frame.skipped + frame.gates.len());
    html! {
        <>
            <div class="toolbar">
                { props.pictures.clone() }
                { direction_choice(frame.backwards, turn) }
                if frame.gates.len() < frame.total {
                    <span class="muted" data-testid="circuit-window">{ format!("Gates {first}–{last} of {}", frame.total) }</span>
                }
                if last_page > 0 {
                    <span class="muted">{ format!("Lines {}–{} of {}", lines.start + 1, lines.end, frame.wires.len()) }</span>
                    <button aria-label="Lines above" disabled={at == 0} onclick={turn_page(at.saturating_sub(1))}>{ "↑" }</button>
                    <button aria-label="Lines below" disabled={at == last_page} onclick={turn_page(at + 1)}>{ "↓" }</button>
                }
            </div>
            <div class="circuit-frame" ref={scroller}>
                <div class={classes!("circuit", size)}>
                    { end(props, lines.clone(), false) }
                    <Drawing frame={frame.clone()} lines={lines.clone()} on_step={&props.on_step} />
                    { end(props, lines, true) }
                </div>
            </div>
            { key(frame, props.is_oracle) }
        </>
    }
}
