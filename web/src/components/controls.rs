//! Small controls.

use super::Term;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    /// Each option's value and title.
    pub options: Vec<(&'static str, &'static str)>,
    pub value: AttrValue,
    pub on_change: Callback<String>,
}

/// A row of buttons of which one is pressed.
#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    html! {
        <div class="choice" role="group" aria-label={&props.label}>
            for &(value, title) in &props.options {
                <button data-value={value} aria-pressed={(props.value == value).to_string()}
                    onclick={props.on_change.reform(move |_| value.to_owned())}>{ title }</button>
            }
        </div>
    }
}

/// Whether to run backwards.
pub fn direction_choice(backwards: bool, on_change: Callback<bool>) -> Html {
    html! {
        <Choice label="Direction" options={vec![("forwards", "Forwards →"), ("backwards", "← Backwards")]}
            value={if backwards { "backwards" } else { "forwards" }} on_change={on_change.reform(|value: String| value == "backwards")} />
    }
}

#[derive(PartialEq, Properties)]
pub struct ToggleProps {
    pub label: AttrValue,
    /// The glossary's entry for the label.
    #[prop_or_default]
    pub term: Option<&'static str>,
    pub checked: bool,
    pub on_change: Callback<bool>,
}

#[component]
pub fn Toggle(props: &ToggleProps) -> Html {
    let checked = props.checked;
    html! {
        <label class="toggle">
            <input type="checkbox" {checked} onchange={props.on_change.reform(move |_| !checked)} />
            if let Some(name) = props.term { <Term {name}>{ &props.label }</Term> } else { { &props.label } }
        </label>
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    First,
    Back,
    Next,
    Last,
    Play,
    Pause,
    Undo,
    Redo,
    Theme,
    Type,
    Keyboard,
    Close,
    Present,
    Pane,
    Bin,
}

impl Icon {
    pub fn picture(self) -> Html {
        html! { <svg class="strokes" viewBox="0 0 20 20" aria-hidden="true"><path d={self.path()} /></svg> }
    }

    /// Strokes on a 20 × 20 grid.
    fn path(self) -> &'static str {
        match self {
            Self::First => "M5 5v10M15 5l-5 5 5 5",
            Self::Back => "M12 5l-5 5 5 5",
            Self::Next => "M8 5l5 5-5 5",
            Self::Last => "M15 5v10M5 5l5 5-5 5",
            Self::Play => "M6 4l10 6-10 6z",
            Self::Pause => "M7 4v12M13 4v12",
            Self::Undo => "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
            Self::Redo => "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
            Self::Theme => "M17 12A7.3 7.3 0 118 3a6.5 6.5 0 009 9z",
            Self::Type => "M1 16l3-7 3 7M2 14h4M9 16l5-12 5 12M11 12h6",
            Self::Keyboard => "M2 5h16v10H2zM6 12h8M6 8h.1M10 8h.1M14 8h.1",
            Self::Close => "M5 5l10 10M15 5L5 15",
            Self::Present => "M3 8V4h4M13 4h4v4M17 12v4h-4M7 16H3v-4",
            Self::Bin => "M4 6h12M8 6V4h4v2M6 6l.7 10h6.6L14 6",
            Self::Pane => "M3 4h14v12H3zM8 4v12",
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    pub icon: Icon,
    pub label: &'static str,
    pub onclick: Callback<()>,
    #[prop_or_default]
    pub testid: Option<&'static str>,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub pressed: Option<bool>,
}

#[component]
pub fn IconButton(props: &IconButtonProps) -> Html {
    html! {
        <button class="icon" aria-label={props.label} title={props.label} data-testid={props.testid}
            aria-pressed={props.pressed.map(|pressed| pressed.to_string())}
            disabled={props.disabled} onclick={props.onclick.reform(|_| ())}>
            { props.icon.picture() }
        </button>
    }
}
