//! The one stepper: buttons, play, a scrubber and keys.

use super::{Icon, IconButton, input_of, selected_index, use_keys};
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

/// Each speed's title and milliseconds per step.
const SPEEDS: [(&str, u32); 4] = [("½×", 2400), ("1×", 1200), ("4×", 300), ("20×", 60)];

#[derive(PartialEq, Properties)]
pub struct StepperProps {
    /// From 0, before the first step, to `last`.
    pub step: usize,
    pub last: usize,
    pub on_step: Callback<usize>,
    #[prop_or_default]
    pub next_split: Option<usize>,
    /// The text of the button that goes to `next_split`, which is left out without one.
    #[prop_or_default]
    pub split_label: Option<&'static str>,
}

#[component]
pub fn Stepper(props: &StepperProps) -> Html {
    let (step, last) = (props.step.min(props.last), props.last);
    let (back, next) = (step.saturating_sub(1), last.min(step + 1));
    let playing = use_state_eq(|| false);
    let delay = use_state_eq(|| SPEEDS[1].1);

    let (on_step, setter) = (props.on_step.clone(), playing.setter());
    use_effect_with((*playing, *delay, step, last), move |&(on, delay, ..)| {
        if step == last {
            setter.set(false);
        }
        let timer = (on && step < last).then(|| Timeout::new(delay, move || on_step.emit(next)));
        move || drop(timer)
    });

    let setter = playing.setter();
    let go = props.on_step.reform(move |step| {
        setter.set(false);
        step
    });
    let go_to = |step: usize| go.reform(move |()| step);
    let (on_step, state) = (props.on_step.clone(), playing.clone());
    let play = Callback::from(move |()| {
        if step == last {
            on_step.emit(0);
        }
        state.set(!*state);
    });

    let split = props.next_split;
    let node = use_node_ref();
    let (key_go, key_play, bar) = (go.clone(), play.clone(), node.clone());
    use_keys(Callback::from(move |event: KeyboardEvent| {
        // A lesson hides the stepper where a step would leave its picture or answer its question.
        let is_hidden = bar
            .cast::<Element>()
            .is_some_and(|bar| bar.client_height() == 0);
        match (event.key().as_str(), split) {
            _ if is_hidden || event.ctrl_key() || event.meta_key() => return false,
            ("ArrowLeft", _) => key_go.emit(back),
            ("ArrowRight", _) => key_go.emit(next),
            ("Home", _) => key_go.emit(0),
            ("End", _) => key_go.emit(last),
            ("n", Some(split)) => key_go.emit(split),
            ("p", _) => key_play.emit(()),
            _ => return false,
        }
        true
    }));

    let scrub = go.reform(|event: InputEvent| input_of(&event).value_as_number() as usize);
    let setter = delay.setter();
    let set_speed = move |event: Event| setter.set(SPEEDS[selected_index(&event)].1);
    let (play_icon, play_label) = match *playing {
        true => (Icon::Pause, "Pause"),
        false if step == last => (Icon::Play, "Play from the start"),
        false => (Icon::Play, "Play"),
    };
    html! {
        <div class="stepper" role="group" aria-label="Stepper" ref={node}>
            <div class={classes!("stepper-buttons", (step == last).then_some("ended"))}>
                <IconButton icon={Icon::First} label="First step" testid="step-start" onclick={go_to(0)} />
                <IconButton icon={Icon::Back} label="Step back" testid="step-back" onclick={go_to(back)} />
                <IconButton icon={play_icon} label={play_label} testid="step-play" onclick={play} />
                <IconButton icon={Icon::Next} label="Next step" testid="step-next" onclick={go_to(next)} />
                <IconButton icon={Icon::Last} label="Last step" testid="step-end" onclick={go_to(last)} />
            </div>
            <input type="range" aria-label="Step" data-testid="step-scrubber" min="0"
                max={last.to_string()} value={step.to_string()} oninput={scrub} />
            <span class="stepper-position" data-testid="step-position">{ format!("{step} / {last}") }</span>
            <select aria-label="Speed" onchange={set_speed}>
                for (title, milliseconds) in SPEEDS {
                    <option selected={milliseconds == *delay}>{ title }</option>
                }
            </select>
            if let Some(label) = props.split_label {
                <button data-testid="step-split" disabled={split.is_none()}
                    onclick={go.reform(move |_| split.unwrap_or(last))}>{ label }</button>
            }
        </div>
    }
}
