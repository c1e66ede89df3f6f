//! The answer that is always in sight: how many lines, and why.

use crate::jobs::source::{Description, Read};
use crate::jobs::summary::{Estimate, Exact, Minimum};
use crate::prelude::*;
use crate::worker::Failure;
use revembed::lines::Interval;

fn figure(title: Html, testid: &'static str, value: Option<Html>) -> Html {
    html! {
        <div>
            <dt>{ title }</dt>
            if let Some(value) = value {
                <dd data-testid={testid}>{ value }</dd>
            } else {
                <dd class="muted">{ "–" }</dd>
            }
        </div>
    }
}

fn term(name: &'static str, title: &'static str) -> Html {
    html! { <Term {name}>{ title }</Term> }
}

fn answer(minimum: &Minimum, outputs: usize) -> Html {
    html! {
        <>
            <p class="answer">
                <strong data-testid="lines-exact">{ minimum.lines }</strong>{ " " }
                { term("line", if minimum.lines == 1 { "line" } else { "lines" }) }
            </p>
            <p class="because">
                { format!("m + ⌈log₂ μ⌉ = {outputs} + {}; largest class ", minimum.garbage) }
                <PatternChip pattern={minimum.pattern.clone()} />
            </p>
        </>
    }
}

fn bounds(Interval { at_least, at_most }: Interval) -> Html {
    html! {
        <>
            <p class="answer open" data-testid="lines-interval">
                { "between " }<strong>{ at_least }</strong>{ " and " }<strong>{ at_most }</strong>{ " lines" }
            </p>
            <p class="because">{ "Both ends are guaranteed." }</p>
        </>
    }
}

#[component]
pub fn Summary() -> Html {
    // Algorithm H is quick on a table. Anything else must first become one, so the answer goes first.
    let read = use_job(Read);
    let is_table = read.current().map(|source| source.is_table);
    let early = use_job_if((is_table == Some(true)).then_some(Estimate));
    let exact = use_job_if(is_table.map(|_| Exact));
    let late =
        use_job_if((is_table == Some(false) && exact.current().is_some()).then_some(Estimate));

    // The figures are all of one source: this one, or else the last that could be read.
    type Figures = (
        Rc<Description>,
        Option<usize>,
        Option<Rc<Minimum>>,
        Interval,
    );
    let last_good = use_mut_ref(|| None::<Figures>);
    if let Some(source) = read.current() {
        let interval = exact.interval().unwrap_or(source.interval);
        let estimate = early.current().or(late.current()).map(|lines| **lines);
        let figures = (source.clone(), estimate, exact.current().cloned(), interval);
        last_good.replace(Some(figures));
    }
    let stale = read.current().is_none();
    let figures = last_good.borrow().clone();
    let busy = read.is_pending() || exact.is_pending();

    let numbers = figures.map(|(source, estimate, minimum, interval)| {
        let minimum = minimum.as_deref();
        let too_low = minimum.zip(estimate).is_some_and(|(exact, lines)| lines < exact.lines);
        let number = |value: usize| html! { { value } };
        html! {
            <div class={classes!("summary-numbers", stale.then_some("stale"))}>
                <div class="summary-answer" aria-live="polite">
                    { minimum.map_or_else(|| bounds(interval), |minimum| answer(minimum, source.outputs)) }
                </div>
                <dl class="figures">
                    { figure("inputs n".into(), "inputs", Some(number(source.inputs))) }
                    { figure("outputs m".into(), "outputs", Some(number(source.outputs))) }
                    { figure(term("mu", "μ"), "mu", minimum.map(|it| html! { <Count value={it.mu.clone()} /> })) }
                    { figure(term("garbage", "garbage"), "garbage", minimum.map(|it| number(it.garbage))) }
                    { figure(term("constant", "constants"), "constants", minimum.map(|it| number(it.constants))) }
                    { figure(term("heuristic", "lines by H"), "lines-heuristic", estimate.map(number)) }
                    { figure(term("bennett", "by Bennett"), "lines-bennett", Some(number(source.inputs + source.outputs))) }
                </dl>
                if too_low {
                    <p class="summary-flag" data-testid="too-low">
                        { "Algorithm H is too low here: no embedding has so few lines." }
                    </p>
                }
                if source.has_dont_cares {
                    <p class="summary-flag" data-testid="dont-cares">
                        { "Don't-care outputs were read as 0. Another choice for them may need fewer lines." }
                    </p>
                }
            </div>
        }
    });
    let status = match (stale, late.is_pending()) {
        (true, _) => read.status(),
        (_, true) => late.status(),
        _ => exact.status(),
    };
    let refused = matches!(read.failure(), Some(Failure::Unreadable(_)));
    html! {
        <section class="summary" aria-label="Summary" data-testid="summary" aria-busy={(busy || late.is_pending()).to_string()}>
            { numbers.unwrap_or_default() }
            if refused {
                <p class="summary-flag" data-testid="stale">
                    { "The source cannot be read. Any results shown are from the last text that could." }
                </p>
            }
            { status }
        </section>
    }
}
