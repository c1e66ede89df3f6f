//! The answer that is always in sight, in one line. It also tells the view below what it knows.

use super::dont_cares::DontCares;
use super::figures::{answer, counts, sizes};
use super::remarks::first_warning;
use crate::learn::Detail;
use crate::prelude::*;
use crate::worker::{LastReadable, use_job_by};
use revembed_jobs::source::{Description, Read};
use revembed_jobs::summary::{Estimate, Exact};

/// Up to this many inputs a count is quick in the small worker too, which spares loading the full one.
const QUICK_INPUTS: usize = 12;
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

/// The last source that could be read, from the moment that one cannot until one can again.
#[hook]
fn use_last_readable(read: &JobState<Description>) -> LastReadable {
    let is_unreadable = use_mut_ref(|| false);
    if !read.is_pending() {
        is_unreadable.replace(read.is_unreadable());
    }
    let is_needed = *is_unreadable.borrow();
    LastReadable(read.answered_source().filter(|_| is_needed).cloned())
}

/// Goes from the Overview to the Circuit view when the user's text becomes a circuit.
#[hook]
fn use_circuit_view(is_circuit: Option<bool>) {
    let (store, before) = (use_store(), use_mut_ref(|| None));
    use_effect_with(is_circuit, move |&now| {
        let has_become_one =
            now.is_some() && before.replace(now) == Some(false) && now == Some(true);
        if has_become_one && store.place.tab == Tab::Overview {
            store.dispatch(Action::Go(
                Tab::Circuit.with(&[("circuit.method", "given")]),
            ));
        }
    });
}

#[component]
pub fn Summary(SummaryProps { detail, children }: &SummaryProps) -> Html {
    let (store, read) = (use_store(), use_job(Read));
    let last_readable = use_last_readable(&read);
    let source = read
        .current()
        .or(last_readable.0.as_ref().and(read.shown()));
    let is_large = source.is_some_and(|source| source.names.inputs.len() > QUICK_INPUTS);
    let runner = use_runner().with(last_readable.clone()).heavy_if(is_large);
    let exact = use_job_by(runner.clone(), source.map(|_| Exact));
    // Algorithm H is quick on a table. Anything else must first become one, so the answer goes first.
    let is_due = source.is_some_and(|source| source.is_table || exact.current().is_some());
    let estimate = use_job_by(runner, is_due.then_some(Estimate));

    // The figures change together, once the new text has been read.
    let last = use_mut_ref(|| None::<Analysis>);
    if let Some(source) = source {
        last.replace(Some(Analysis {
            source: source.clone(),
            estimate: estimate.current().map(|lines| **lines),
            minimum: exact.current().or(exact.attempt.proven.as_ref()).cloned(),
            interval: exact.attempt.interval.unwrap_or(source.interval),
            stale: false,
        }));
    }
    let stale = read.current().is_none();
    let analysis = last
        .borrow()
        .clone()
        .map(|analysis| Analysis { stale, ..analysis });
    let names = analysis
        .as_ref()
        .map(|it| it.source.names.clone())
        .unwrap_or_default();

    use_circuit_view(read.current().map(|source| source.is_circuit));

    let results = use_node_ref();
    let digits = names.inputs.len() + names.outputs.len();
    let is_stacked = use_size(&results)
        .is_some_and(|(width, _)| f64::from(width) < digits as f64 * REMS_A_DIGIT * rem());

    let status = if read.is_unreadable() {
        let text = "The text cannot be read: these are its last results.";
        flag("stale", text, None)
    } else if stale {
        read.status()
    } else if exact.limit().is_some() {
        let text = "Too large to count exactly. Both ends are guaranteed.";
        flag("error", text, exact.limit())
    } else if exact.failure().is_none() && !exact.is_pending() && estimate.is_pending() {
        estimate.status()
    } else {
        exact.status()
    };
    let busy = read.is_pending() || exact.is_pending() || estimate.is_pending();
    let age = read.failure().map_or(read.age(), |_| Age::OtherText);
    html! {
        <ContextProvider<Names> context={names}>
            <div class={classes!("results", is_stacked.then_some("stacked"))} ref={results} style={format!("--row-digits:{digits}")}>
                <section class="summary" aria-label="Summary" data-testid="summary" aria-busy={busy.to_string()}>
                    if let Some(analysis) = &analysis {
                        <div class={classes!("summary-numbers", age.classes())}>
                            if *detail > Detail::Sizes {
                                <div class="summary-answer" aria-live="polite">{ answer(analysis) }</div>
                            }
                            if analysis.source.has_dont_cares && *detail > Detail::Sizes {
                                <DontCares />
                            }
                            <dl class="figures">
                                { sizes(analysis) }
                                if *detail == Detail::All { { counts(analysis) } }
                            </dl>
                        </div>
                    }
                    { status }
                </section>
                { for read.current().map(|source| first_warning(&source.diagnostics, &store)) }
                <ContextProvider<Option<Analysis>> context={analysis}>
                    <ContextProvider<LastReadable> context={last_readable}>{ children.clone() }</ContextProvider<LastReadable>>
                </ContextProvider<Option<Analysis>>>
            </div>
        </ContextProvider<Names>>
    }
}
