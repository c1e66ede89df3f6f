//! The one switch between the two ways to complete don't-cares, with the lines of each.

use crate::prelude::*;
use revembed_jobs::summary::{Completed, LinesIf};
use revembed_link::place::DONT_CARES;

#[component]
pub fn DontCares() -> Html {
    let (chosen, choose) = use_option(DONT_CARES, String::from("zero"));
    let (zero, best) = (
        use_job(LinesIf { best: false }),
        use_job(LinesIf { best: true }),
    );
    let button = |value: &'static str, title: &'static str, job: &JobState<Completed>| {
        let lines = match (job.current(), job.failure()) {
            (Some(found), _) => found.lines.to_string(),
            (_, Some(_)) => "?".into(),
            _ => "…".into(),
        };
        html! {
            <button data-value={value} aria-pressed={(chosen == value).to_string()} aria-busy={job.is_pending().to_string()}
                title={job.failure().map(ToString::to_string)} onclick={choose.reform(move |_| value.into())}>
                { title }{ ": " }<b data-testid={format!("lines-{value}")}>{ lines }</b>
            </button>
        }
    };
    let is_proven = best.current().is_none_or(|found| found.is_proven_best);
    html! {
        <div class="dont-cares" data-testid="dont-cares">
            <Term name="dont-care">{ "lines if don't-cares are" }</Term>
            <div class="choice" role="group" aria-label="Don't-cares">
                { button("zero", "read as 0", &zero) }
                { button("best", if is_proven { "best" } else { "best found" }, &best) }
            </div>
        </div>
    }
}
