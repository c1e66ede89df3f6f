//! What the reader has to say about the source, with the changes that it offers.

use crate::prelude::*;
use revembed::{Diagnostic, Severity};
use revembed_jobs::source::{Accept, Offers, Read};

pub fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Note => "note",
        Severity::Warning => "warning",
        Severity::Error => "error",
    }
}

#[derive(PartialEq, Properties)]
pub struct RemarksProps {
    pub diagnostics: Rc<[Diagnostic]>,
    pub on_pick: Callback<Diagnostic>,
}

#[component]
pub fn Remarks(props: &RemarksProps) -> Html {
    let is_error = |remark: &Diagnostic| remark.severity == Severity::Error;
    let offers = use_job_if((!props.diagnostics.is_empty()).then_some(Offers));
    let accept = use_edit();
    let item = |remark: &Diagnostic| {
        let all = offers
            .current()
            .into_iter()
            .flat_map(|offers| offers.iter().enumerate());
        let own: Vec<_> = all
            .filter(|(_, offer)| offer.place == Some((remark.line, remark.column)))
            .collect();
        let (picked, severity) = (remark.clone(), severity_name(remark.severity));
        html! {
            <li class={severity}>
                <button class="remark" onclick={props.on_pick.reform(move |_| picked.clone())}>
                    <b>{ format!("{severity}, line {}, column {}: ", remark.line, remark.column) }</b>
                    { &remark.message }
                </button>
                if !own.is_empty() {
                    <div class="offers">
                        for (index, offer) in own {
                            <button data-testid="mend" onclick={accept.reform(move |_| Accept(index))}>{ &offer.label }</button>
                        }
                    </div>
                }
            </li>
        }
    };
    html! {
        <div aria-live="polite" aria-busy={offers.is_pending().to_string()}>
            if !props.diagnostics.is_empty() {
                <ul class="remarks" data-testid={if props.diagnostics.iter().any(is_error) { "error" } else { "remarks" }}>
                    { for props.diagnostics.iter().map(item) }
                </ul>
            }
        </div>
    }
}

/// How the text was read, and the other readings that it gives no cause to warn of.
#[component]
pub fn ReadAs() -> Html {
    let (read, accept) = (use_job(Read), use_edit());
    let Some(source) = read.shown() else {
        return Html::default();
    };
    html! {
        <p class={read.age().classes()}>
            <span data-testid="read-as">{ "Read as " }{ &source.summary }</span>
            if !source.choices.is_empty() {
                { ". Or:" }
            }
            for (index, label) in source.choices.iter().cloned() {
                { " " }
                <button class="other-reading" data-testid="other-reading" disabled={read.current().is_none()}
                    onclick={accept.reform(move |_| Accept(index))}>{ label }</button>
            }
        </p>
    }
}

/// The first warning, for the layouts that have the editor out of sight.
pub fn first_warning(diagnostics: &[Diagnostic], store: &Store) -> Html {
    let mut warnings = (diagnostics.iter()).filter(|it| it.severity == Severity::Warning);
    html! {
        if let Some(first) = warnings.next() {
            <p class="notice warn warning-strip" data-testid="warning">
                <b>{ "Warning: " }</b>{ &first.message }
                if let more @ 1.. = warnings.count() { { format!(" (and {more} more)") } }
                if store.folded {
                    <button class="link" onclick={store.callback(|_| Action::Fold(false))}>{ "Mend it in the editor" }</button>
                }
            </p>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct SplitProps {
    /// The table's width, when its split into inputs and outputs is unclear.
    pub columns: Option<usize>,
}

/// Asks how many columns are inputs, and keeps the answer in sight so that it can be changed.
#[component]
pub fn SplitQuestion(props: &SplitProps) -> Html {
    let store = use_store();
    let inputs = store.place.inputs;
    let oninput = store
        .callback(|event: InputEvent| Action::SetInputs(input_of(&event).value().parse().ok()));
    html! {
        if props.columns.is_some() || inputs.is_some() {
            <label class={classes!("notice", inputs.is_none().then_some("warn"))}>
                <span>{ "How many columns, from the left, are inputs?" }</span>
                <input type="number" data-testid="split" min="1" {oninput}
                    max={props.columns.map(|columns| columns.saturating_sub(1).to_string())}
                    value={inputs.map(|inputs| inputs.to_string()).unwrap_or_default()} />
            </label>
        }
    }
}
