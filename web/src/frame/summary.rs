//! The answer that is always in sight, in one line. It also tells the view below what it knows.

use super::dont_cares::DontCares;
use super::figures::{answer, counts, sizes};
use crate::course::Detail;
use crate::headline::Headline;
use crate::prelude::*;
use crate::worker::Failure;
use revembed::Error;
use revembed_draw::names::Names;
use revembed_jobs::source::Read;
use revembed_jobs::summary::{Estimate, Exact, QUICK_INPUTS, Quick};

/// A view's lists hold a cube and its pattern on one line while the view has this many rems a digit.
const REMS_A_DIGIT: f64 = 2.2;

#[derive(PartialEq, Properties)]
pub struct SummaryProps {
    pub detail: Detail,
    pub children: Html,
}

fn flag(testid: &'static str, text: &'static str, cause: Option<&String>) -> Html {
    html! { <p class="notice warn" data-testid={testid} title={cause.cloned()}><span>{ text }</span></p> }
}

#[component]
pub fn Summary(SummaryProps { detail, children }: &SummaryProps) -> Html {
    let read = use_job(Read);
    let is_small = read
        .current()
        .is_some_and(|source| source.names.inputs.len() <= QUICK_INPUTS);
    let quick = use_job_if(is_small.then_some(Quick));
    // Algorithm H is quick on a table. Anything else must first become one, so the answer goes first.
    let is_table = read
        .current()
        .filter(|_| !is_small)
        .map(|source| source.is_table);
    let early = use_job_if((is_table == Some(true)).then_some(Estimate));
    let exact = use_job_if(is_table.map(|_| Exact));
    let late =
        use_job_if((is_table == Some(false) && exact.current().is_some()).then_some(Estimate));

    let last_good = use_mut_ref(|| None::<Headline>);
    if let Some(source) = read.current() {
        let interval = exact.interval().unwrap_or(source.interval);
        let (minimum, estimate) = quick.current().map(|found| found.as_ref().clone()).unzip();
        last_good.replace(Some(Headline {
            source: source.clone(),
            estimate: estimate.or(early.current().or(late.current()).map(|lines| **lines)),
            minimum: minimum.or(exact.current().or(exact.proven()).cloned()),
            interval,
            stale: false,
        }));
    }
    let stale = read.current().is_none();
    let headline = last_good
        .borrow()
        .clone()
        .map(|headline| Headline { stale, ..headline });
    let names = headline
        .as_ref()
        .map(|it| it.source.names.clone())
        .unwrap_or_default();

    let results = use_node_ref();
    let digits = names.inputs.len() + names.outputs.len();
    let is_stacked = use_size(&results)
        .is_some_and(|(width, _)| f64::from(width) < digits as f64 * REMS_A_DIGIT * rem());

    let status = match (read.failure(), exact.failure()) {
        (Some(Failure::Unreadable(_)), _) => flag(
            "stale",
            "The text cannot be read: these are its last results.",
            None,
        ),
        _ if stale => read.status(),
        _ if is_small => quick.status(),
        (_, Some(Failure::Refused(Error::Limit(cause)))) => flag(
            "error",
            "Too large to count exactly. Both ends are guaranteed.",
            Some(cause),
        ),
        _ if late.is_pending() => late.status(),
        _ => exact.status(),
    };
    let busy = read.is_pending() || quick.is_pending() || exact.is_pending() || late.is_pending();
    html! {
        <ContextProvider<Names> context={names}>
            <div class={classes!("results", is_stacked.then_some("stacked"))} ref={results} style={format!("--row-digits:{digits}")}>
                <section class="summary" aria-label="Summary" data-testid="summary" aria-busy={busy.to_string()}>
                    if let Some(headline) = &headline {
                        <div class={classes!("summary-numbers", stale.then_some("stale"), (!read.is_dimmed()).then_some("recent"))}>
                            if *detail > Detail::Sizes {
                                <div class="summary-answer" aria-live="polite">{ answer(headline) }</div>
                            }
                            if headline.source.has_dont_cares && *detail > Detail::Sizes {
                                <DontCares />
                            }
                            <dl class="figures">
                                { sizes(headline) }
                                if *detail == Detail::All { { counts(headline) } }
                            </dl>
                        </div>
                    }
                    { status }
                </section>
                <ContextProvider<Option<Headline>> context={headline}>{ children.clone() }</ContextProvider<Option<Headline>>>
            </div>
        </ContextProvider<Names>>
    }
}
