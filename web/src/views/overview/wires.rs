//! The embedding as a box with its wires: constants and inputs in, outputs and garbage out.

use super::bounds::{garbage_bounds, line_bounds, spare_lines};
use crate::prelude::*;
use revembed_jobs::summary::Minimum;
use std::ops::RangeInclusive;

/// With more lines than this, each group of wires shows only its ends.
const DRAWN_LINES: usize = 9;

/// Such as `3` or `17 to 23`.
fn span(bounds: &RangeInclusive<usize>) -> String {
    match (bounds.start(), bounds.end()) {
        (least, most) if least == most => most.to_string(),
        (least, most) => format!("{least} to {most}"),
    }
}

/// The wires of one role. Those between the two bounds are dashed.
fn group(
    role: Role,
    bounds: RangeInclusive<usize>,
    is_whole: bool,
    name: &dyn Fn(usize) -> String,
) -> Html {
    let title = match role {
        Role::Constant => counted(span(&bounds), "constant"),
        Role::Input => counted(span(&bounds), "input"),
        Role::Output => counted(span(&bounds), "output"),
        Role::Garbage => format!("{} garbage", span(&bounds)),
    };
    let (certain, count) = bounds.into_inner();
    let wire = |at: usize| html! { <li class={(at >= certain).then_some("maybe")}><span title={name(at)}>{ name(at) }</span></li> };
    html! {
        if count > 0 {
            <div class={role_class(role)} data-testid="wires" style={format!("--wires:{}", if is_whole { count } else { count.min(4) })}>
                <b>{ title }</b>
                <ul>
                    if is_whole || count <= 4 {
                        { for (0..count).map(wire) }
                    } else {
                        { wire(0) }{ wire(1) }<li class="more">{ "⋮" }</li>{ wire(count - 1) }
                    }
                </ul>
            </div>
        }
    }
}

fn reason(analysis: &Analysis, constants: &RangeInclusive<usize>) -> Html {
    let garbage = garbage_bounds(analysis);
    let cases = |minimum: &Rc<Minimum>| {
        html! {
            <>if minimum.mu().is_none() { { "at least " } }<Count value={minimum.mu_at_least.clone()} />{ " " }</>
        }
    };
    html! {
        <p class="muted">
            if *garbage.end() == 0 {
                { "Nothing is forgotten, so it needs no " }
            } else {
                { "To number the " }{ for analysis.minimum.iter().map(cases) }
                { format!("cases of the largest class takes {} of ", counted(span(&garbage), "bit")) }
            }
            <Term name="garbage">{ "garbage" }</Term>{ "." }
            if *constants == (1..=1) {
                { " A " }<Term name="constant">{ "constant" }</Term>{ " evens out the two sides." }
            } else if *constants.end() > 0 {
                { " " }<Term name="constant">{ "Constants" }</Term>{ " even out the two sides." }
            }
        </p>
    }
}

pub fn wires(analysis: &Analysis) -> Html {
    let (names, lines) = (&analysis.source.names, line_bounds(analysis));
    let (n, m) = (names.inputs.len(), names.outputs.len());
    let (constants, is_whole) = (spare_lines(analysis, n), *lines.end() <= DRAWN_LINES);
    let how = analysis.minimum.as_ref().map_or(
        "Both ends are guaranteed. Whether the dashed wires are needed is still open.",
        |minimum| &minimum.how,
    );
    html! {
        <section class="wires">
            <h2>
                { format!("So its circuit needs {}, or ", counted(span(&lines), "wire")) }
                <Term name="line">{ if lines == (1..=1) { "line" } else { "lines" } }</Term>
            </h2>
            { reason(analysis, &constants) }
            <div class="box-and-wires">
                <div class="in">
                    { group(Role::Constant, constants, is_whole, &|_| "0".into()) }
                    { group(Role::Input, n..=n, is_whole, &|at| names.inputs[at].clone()) }
                </div>
                <div class="box"><span aria-hidden="true">{ "⇄" }</span>{ "runs both ways" }</div>
                <div class="out">
                    { group(Role::Output, m..=m, is_whole, &|at| names.outputs[at].clone()) }
                    { group(Role::Garbage, garbage_bounds(analysis), is_whole, &|at| format!("g{}", at + 1)) }
                </div>
            </div>
            <p class="muted how" data-testid="how">{ how }</p>
        </section>
    }
}
