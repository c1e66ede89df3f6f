//! Try it: toggle bits on one side of g and read the other.

use super::{PictureProps, TOO_LARGE};
use crate::prelude::*;
use revembed_jobs::embedding::{Evaluate, Pair};

/// Up to this many lines stand in a column on either side, as wires do.
const COLUMN_LINES: usize = 10;

fn bit_buttons(
    side: &'static str,
    columns: &[Variable],
    bits: Option<&Bits>,
    on_bits: &Callback<Bits>,
) -> Html {
    let bits = bits.filter(|bits| bits.len() == columns.len());
    let shown = Rc::new(bits.cloned().unwrap_or_else(|| Bits::zeros(columns.len())));
    let button = |(line, level): (usize, &Variable)| {
        let (on, shown) = (shown.get(line), shown.clone());
        let onclick =
            on_bits.reform(move |_| Bits::from_fn(shown.len(), |at| shown.get(at) != (at == line)));
        html! {
            <button class={role_class(level.role)} aria-pressed={on.to_string()} title={level.name.clone()} {onclick}>
                <small>{ &level.name }</small>
                <span class="mono">{ if bits.is_none() { "·" } else if on { "1" } else { "0" } }</span>
            </button>
        }
    };
    html! {
        <div class="bits" role="group" aria-label={side} data-testid={format!("try-{side}")} data-bits={bits.map(Bits::to_string)}>
            { for columns.iter().enumerate().map(button) }
        </div>
    }
}

fn remark(pair: &Pair, constants: usize, backwards: bool) -> Html {
    let sets_constant = |input: &Bits| input.ones().any(|line| line < constants);
    let text = match (&pair.output, &pair.pattern) {
        (None, _) if pair.input.as_ref().is_some_and(sets_constant) => {
            "Nothing is promised here: every constant must be 0."
        }
        (None, _) => "This case has been left without a result.",
        (_, None) => "No case gives this result.",
        _ if backwards => {
            "The right side alone gave the case back. There the original function gives "
        }
        _ => "Press any bit, on either side. In this case the original function gives ",
    };
    html! {
        <p class="muted" role="status" data-testid="try-remark">
            { text }
            if let (Some(pattern), Some(_)) = (&pair.pattern, &pair.output) {
                <PatternChip pattern={pattern.clone()} />
            }
        </p>
    }
}

#[component]
pub fn TryIt(PictureProps { outline, notes }: &PictureProps) -> Html {
    let asked = use_state(|| (false, Bits::zeros(0)));
    let (backwards, bits) = (*asked).clone();
    let job = use_job(Evaluate {
        way: outline.way,
        backwards,
        bits: bits.clone(),
    });
    let ask = asked.setter().to_callback();
    let draw = |pair: &Rc<Pair>| {
        // The side being set shows the last click at once, so that quick clicks add up.
        let own = (bits.len() == outline.shape.lines).then_some(&bits);
        let input = own.filter(|_| !backwards).or(pair.input.as_ref());
        let output = own.filter(|_| backwards).or(pair.output.as_ref());
        let (from_input, from_output) = (input.cloned(), output.cloned());
        let on_change = ask.reform(move |backwards| {
            let start = if backwards { &from_output } else { &from_input };
            (backwards, start.clone().unwrap_or_default())
        });
        Scene {
            class: "embedding",
            picture: html! {
                <div class={classes!("try-it", (outline.shape.lines <= COLUMN_LINES).then_some("upright"))}>
                    <div class="both-sides">
                        { bit_buttons("input", &outline.inputs, input, &ask.reform(|bits| (false, bits))) }
                        { direction_choice(backwards, on_change) }
                        { bit_buttons("output", &outline.outputs, output, &ask.reform(|bits| (true, bits))) }
                    </div>
                    { remark(pair, outline.shape.constants, backwards) }
                </div>
            },
            notes: notes.clone(),
            ..Scene::default()
        }
    };
    job.scene(TOO_LARGE, draw)
}
