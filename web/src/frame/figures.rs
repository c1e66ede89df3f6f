//! The numbers in the summary.

use crate::prelude::*;
use revembed::Severity;
use revembed_jobs::summary::Minimum;

fn figure(title: Html, testid: &'static str, value: Option<Html>, aside: Html) -> Html {
    html! {
        <div>
            <dt>{ title }</dt>
            if let Some(value) = value {
                <dd><span data-testid={testid}>{ value }</span>{ aside }</dd>
            } else {
                <dd class="muted">{ "–" }</dd>
            }
        </div>
    }
}

fn number(title: Html, testid: &'static str, value: Option<usize>) -> Html {
    figure(title, testid, value.map(Html::from), Html::default())
}

fn term(name: &'static str, title: &'static str) -> Html {
    html! { <Term {name}>{ title }</Term> }
}

pub fn answer(analysis: &Analysis) -> Html {
    let (source, interval) = (&analysis.source, analysis.interval);
    match &analysis.minimum {
        Some(minimum) => html! {
            <p class="answer">
                <strong data-testid="lines-exact">{ minimum.lines }</strong>
                <span>
                    { term("line", if minimum.lines == 1 { "circuit line" } else { "circuit lines" }) }
                    if source.diagnostics.iter().any(|remark| remark.severity == Severity::Warning) {
                        <small class="warn" data-testid="doubtful">{ "as read: see the warning" }</small>
                    } else {
                        <small>{ if source.has_dont_cares { "for this choice" } else { "the fewest possible" } }</small>
                    }
                </span>
            </p>
        },
        None => html! {
            <p class="answer open" data-testid="lines-interval">
                { "between " }<strong>{ interval.at_least }</strong>{ " and " }<strong>{ interval.at_most }</strong>{ " lines" }
            </p>
        },
    }
}

pub fn sizes(Analysis { source, .. }: &Analysis) -> Html {
    html! {
        <>
            { number("inputs".into(), "inputs", Some(source.names.inputs.len())) }
            { number("outputs".into(), "outputs", Some(source.names.outputs.len())) }
        </>
    }
}

fn mu(minimum: Option<&Minimum>) -> Html {
    let title = term("mu", "largest class μ");
    if let Some(minimum) = minimum
        && let Some(mu) = minimum.mu()
    {
        let count = html! { <Count value={mu.to_owned()} /> };
        let chip =
            html! { if let Some(pattern) = minimum.pattern.clone() { <PatternChip {pattern} /> } };
        return figure(title, "mu", Some(count), chip);
    }
    let range = minimum.map(|it| html! {
        <><Count value={it.mu_at_least.clone()} />{ " to " }<Count value={it.mu_at_most.clone()} /></>
    });
    figure(title, "mu-interval", range, Html::default())
}

pub fn counts(analysis: &Analysis) -> Html {
    let (minimum, estimate) = (analysis.minimum.as_deref(), analysis.estimate);
    let too_low = minimum
        .zip(estimate)
        .is_some_and(|(exact, lines)| lines < exact.lines);
    let flag = html! {
        if too_low {
            <span class="badge warn" data-testid="too-low" title="No embedding has so few lines.">{ "too low" }</span>
        }
    };
    html! {
        <>
            { mu(minimum) }
            { number(term("garbage", "garbage"), "garbage", minimum.map(|it| it.garbage)) }
            { number(term("constant", "constants"), "constants", minimum.map(|it| it.constants)) }
            { figure(term("heuristic", "lines by H"), "lines-heuristic", estimate.map(Html::from), flag) }
            { number(term("bennett", "by Bennett"), "lines-bennett", Some(analysis.source.interval.at_most)) }
        </>
    }
}
