//! The one way that a job's progress, failure and stale result look.

use super::Scene;
use crate::analysis::use_names;
use crate::delay::use_held_for;
use crate::state::{Action, Dispatch, use_store};
use crate::worker::{Attempt, Failure, JobState};
use revembed::Error;
use revembed_jobs::message::Report;
use revembed_link::place::{Destination, Tab};
use std::rc::Rc;
use yew::prelude::*;

/// Quicker jobs show no progress, which would only flicker.
const QUIET_MS: u32 = 250;
/// With more outputs, χ_f seldom fits where another view does not, so it is not offered.
const BDD_OUTPUTS: usize = 16;

/// What a view says when its job reaches a limit: why, in the user's terms, and what works instead.
#[derive(Clone, Copy, PartialEq, Properties)]
pub struct Fallback {
    pub why: &'static str,
    pub offers: &'static [(&'static str, Destination)],
}

impl<T> JobState<T> {
    /// The stage with the result as `draw` shows it, dimmed if it is old.
    pub fn scene(&self, fallback: Fallback, draw: impl FnOnce(&Rc<T>) -> Scene) -> Html {
        let status = match self.limit() {
            Some(cause) => no_result(fallback, cause),
            None => self.status(),
        };
        let scene = self.shown().map(draw).unwrap_or_default();
        scene.show(status, self.age(), self.is_pending())
    }

    /// A lesser part of a scene, as `draw` shows it under its [`Self::status`].
    pub fn view(&self, draw: impl FnOnce(&Rc<T>) -> Html) -> Html {
        html! {
            <div class={classes!("job", self.age().classes())} aria-busy={self.is_pending().to_string()}>
                { self.status() }
                { for self.shown().map(draw) }
            </div>
        }
    }

    /// Progress while the job runs, or why it gave no result.
    pub fn status(&self) -> Html {
        status(&self.attempt, &self.retry)
    }
}

fn no_result(fallback: Fallback, cause: &str) -> Html {
    html! {
        <div class="no-result" role="status" data-testid="error">
            <Offers ..fallback />
            <p class="muted">{ format!("In detail: {cause}.") }</p>
        </div>
    }
}

#[component]
fn Offers(fallback: &Fallback) -> Html {
    let (store, names) = (use_store(), use_names());
    let may_work = |to: &Destination| to.tab != Tab::Bdd || names.outputs.len() <= BDD_OUTPUTS;
    let is_here = |to: &Destination| {
        let is_set = |&(key, value): &(&str, &str)| store.place.option(key) == Some(value);
        to.source.is_none() && to.tab == store.place.tab && to.options.iter().all(is_set)
    };
    let offer = |&(label, to): &(&'static str, Destination)| {
        html! { <button data-testid="offer" onclick={store.callback(move |_| Action::Go(to))}>{ label }</button> }
    };
    html! {
        <>
            <p>{ fallback.why }</p>
            <div class="toolbar">{ for fallback.offers.iter().filter(|(_, to)| may_work(to) && !is_here(to)).map(offer) }</div>
        </>
    }
}

fn status(attempt: &Attempt, retry: &Callback<MouseEvent>) -> Html {
    match &attempt.failure {
        None if attempt.pending => html! { <ProgressBar progress={attempt.progress.clone()} /> },
        None | Some(Failure::Unreadable(_)) => Html::default(),
        Some(failure) => {
            let cancelled = *failure == Failure::Refused(Error::Cancelled);
            let repeatable = cancelled || matches!(failure, Failure::Died | Failure::NotLoaded);
            html! {
                <p class={classes!("notice", (!cancelled).then_some("warn"))} role="status"
                    data-testid={if cancelled { "cancelled" } else { "error" }}>
                    <span title={failure.to_string()}>{ failure.to_string() }</span>
                    if repeatable {
                        <button onclick={retry}>{ "Run again" }</button>
                    }
                </p>
            }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ProgressBarProps {
    #[prop_or_default]
    progress: Option<Report>,
}

/// A progress bar. While one shows, so does the page's Cancel button.
#[component]
pub fn ProgressBar(props: &ProgressBarProps) -> Html {
    let slow = use_held_for(true, QUIET_MS);
    let dispatcher = use_store().dispatcher();
    use_effect_with(slow, move |&slow| {
        if slow {
            dispatcher.dispatch(Action::SlowJobBegan);
        }
        move || {
            if slow {
                dispatcher.dispatch(Action::SlowJobEnded);
            }
        }
    });
    let progress = props.progress.as_ref();
    let stage = progress.map_or("working", |progress| &progress.stage);
    let percent = progress.and_then(|progress| Some((progress.fraction? * 100.0) as u32));
    html! {
        if slow {
            <p class="working">
                <progress max="100" value={percent.map(|percent| percent.to_string())} aria-label="Progress" />
                <span>{ format!("{stage}…") }</span>
            </p>
        }
    }
}
