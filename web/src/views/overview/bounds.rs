//! What is known of the largest class where the classes cannot be listed.

use crate::prelude::*;
use std::ops::RangeInclusive;

/// The bounds on the fewest lines, which are equal once those are proven.
pub fn line_bounds(analysis: &Analysis) -> RangeInclusive<usize> {
    match &analysis.minimum {
        Some(minimum) => minimum.lines..=minimum.lines,
        None => analysis.interval.at_least..=analysis.interval.at_most,
    }
}

/// The bounds on the lines that are left when `taken` of them are in use.
pub fn spare_lines(analysis: &Analysis, taken: usize) -> RangeInclusive<usize> {
    let (least, most) = line_bounds(analysis).into_inner();
    least.saturating_sub(taken)..=most.saturating_sub(taken)
}

pub fn garbage_bounds(analysis: &Analysis) -> RangeInclusive<usize> {
    spare_lines(analysis, analysis.source.names.outputs.len())
}

fn power_of_two(exponent: usize) -> Html {
    html! { <span class="count">{ 2 }<sup>{ exponent }</sup></span> }
}

fn size(analysis: &Analysis) -> Html {
    let Some(minimum) = &analysis.minimum else {
        let (least, most) = garbage_bounds(analysis).into_inner();
        return html! {
            <>
                { "μ is " }
                if least > 0 { { "above " }{ power_of_two(least - 1) }{ " and " } }
                { "at most " }{ power_of_two(most) }
            </>
        };
    };
    html! {
        if let Some(mu) = minimum.mu() {
            { "μ = " }<Count value={mu.to_owned()} />
        } else {
            { "μ is " }<Count value={minimum.mu_at_least.clone()} />{ " to " }<Count value={minimum.mu_at_most.clone()} />
        }
    }
}

/// The size of the largest class on a scale from one case to all, on which each bit is one step.
pub fn scale(analysis: &Analysis) -> Html {
    let inputs = analysis.source.names.inputs.len();
    let (least, most) = garbage_bounds(analysis).into_inner();
    let style = format!(
        "--from:{};--to:{most};--steps:{}",
        least.saturating_sub(1),
        inputs.max(1)
    );
    html! {
        <figure class="unlisted" data-testid="largest-class">
            <figcaption>
                <b>{ size(analysis) }</b>
                if let Some(pattern) = analysis.largest() { <PatternChip pattern={pattern.clone()} /> }
            </figcaption>
            <div class="scale" {style}><span /></div>
            <div class="ends muted"><span>{ "1 case" }</span><span>{ "all " }{ power_of_two(inputs) }{ " cases" }</span></div>
            <p class="muted">{ "Listing the classes would take too long. Only the size of the largest, μ, decides the lines." }</p>
        </figure>
    }
}
