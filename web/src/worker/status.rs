//! The one way that a job's progress, failure and stale result look.

use super::hook::{JobState, Run};
use super::lane::Failure;
use super::message::Progress;
use crate::state::{Action, use_store};
use gloo_timers::callback::Timeout;
use revembed::Error;
use std::rc::Rc;
use yew::prelude::*;

/// Quicker jobs show no progress, which would only flicker.
const QUIET_MS: u32 = 250;

impl<T> JobState<T> {
    /// The result as `draw` shows it, dimmed if it is of an older text, under its [`Self::status`].
    pub fn view(&self, draw: impl FnOnce(&Rc<T>) -> Html) -> Html {
        // The editor explains a source that cannot be read; the last good result stays.
        let unreadable = matches!(self.failure(), Some(Failure::Unreadable(_)));
        let shown = self.failure().is_none() || unreadable;
        let result = self.answer.as_ref().filter(|_| shown).map(draw);
        let stale = self.stale || unreadable;
        frame(self.status(), result, stale, self.is_pending())
    }

    /// Progress while the job runs, or why it gave no result.
    pub fn status(&self) -> Html {
        status(&self.run, &self.retry)
    }
}

fn frame(status: Html, result: Option<Html>, stale: bool, busy: bool) -> Html {
    html! {
        <div class="job" aria-busy={busy.to_string()}>
            { status }
            <div class={classes!("result", stale.then_some("stale"))} inert={stale}>
                { result.unwrap_or_default() }
            </div>
        </div>
    }
}

fn status(run: &Run, retry: &Callback<MouseEvent>) -> Html {
    match &run.failure {
        None if run.pending => html! { <Working progress={run.progress.clone()} /> },
        None | Some(Failure::Unreadable(_)) => Html::default(),
        Some(failure) => {
            let cancelled = *failure == Failure::Refused(Error::Cancelled);
            let repeatable = cancelled || *failure == Failure::Died;
            html! {
                <p class={classes!("notice", (!cancelled).then_some("warn"))} role="status"
                    data-testid={if cancelled { "cancelled" } else { "error" }}>
                    <span>{ failure.to_string() }</span>
                    if repeatable {
                        <button onclick={retry}>{ "Run again" }</button>
                    }
                </p>
            }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct WorkingProps {
    #[prop_or_default]
    progress: Option<Progress>,
}

/// A progress bar. While one shows, so does the page's Cancel button.
#[component]
pub fn Working(props: &WorkingProps) -> Html {
    let slow = use_state(|| false);
    let setter = slow.setter();
    let _timer = use_memo((), |()| Timeout::new(QUIET_MS, move || setter.set(true)));
    let dispatcher = use_store().dispatcher();
    use_effect_with(*slow, move |&slow| {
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
        if *slow {
            <p class="working">
                <progress max="100" value={percent.map(|percent| percent.to_string())} aria-label="Progress" />
                <span>{ format!("{stage}…") }</span>
            </p>
        }
    }
}
