//! The embedding as a box with its wires: constants and inputs in, outputs and garbage out.

use crate::headline::Headline;
use crate::prelude::*;
use revembed::Role;
use revembed_jobs::summary::Minimum;

/// With more lines than this, each group of wires shows only its ends.
const DRAWN_LINES: usize = 9;

fn group(role: Role, count: usize, is_whole: bool, name: &dyn Fn(usize) -> String) -> Html {
    let title = match role {
        Role::Constant => counted(count, "constant"),
        Role::Input => counted(count, "input"),
        Role::Output => counted(count, "output"),
        Role::Garbage => format!("{count} garbage"),
    };
    let wire = |at: usize| html! { <li><span title={name(at)}>{ name(at) }</span></li> };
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

fn reason(minimum: &Minimum) -> Html {
    let Minimum {
        garbage, constants, ..
    } = *minimum;
    html! {
        <p class="muted">
            if garbage == 0 {
                { "No two cases share an output, so nothing is forgotten." }
            } else {
                { "To number the " }
                if minimum.mu().is_none() { { "at least " } }
                <Count value={minimum.mu_at_least.clone()} />
                { format!(" cases of the largest class takes {} of ", counted(garbage, "bit")) }
                <Term name="garbage">{ "garbage" }</Term>{ "." }
            }
            if constants > 0 {
                { " " }<Term name="constant">{ "Constants" }</Term>{ " even out the two sides." }
            }
        </p>
    }
}

pub fn wires(
    Headline {
        source, minimum, ..
    }: &Headline,
) -> Html {
    let Some(minimum) = minimum else {
        return html! { <section class="wires"><h2>{ "The wires follow once the largest class is bounded" }</h2></section> };
    };
    let (names, is_whole) = (&source.names, minimum.lines <= DRAWN_LINES);
    html! {
        <section class="wires">
            <h2>{ format!("So its circuit needs {}, or ", counted(minimum.lines, "wire")) }<Term name="line">{ "lines" }</Term></h2>
            { reason(minimum) }
            <div class="box-and-wires">
                <div class="in">
                    { group(Role::Constant, minimum.constants, is_whole, &|_| "0".into()) }
                    { group(Role::Input, names.inputs.len(), is_whole, &|at| names.inputs[at].clone()) }
                </div>
                <div class="box"><span aria-hidden="true">{ "⇄" }</span>{ "runs both ways" }</div>
                <div class="out">
                    { group(Role::Output, names.outputs.len(), is_whole, &|at| names.outputs[at].clone()) }
                    { group(Role::Garbage, minimum.garbage, is_whole, &|at| format!("g{}", at + 1)) }
                </div>
            </div>
            <p class="muted how" data-testid="how">{ &minimum.how }</p>
        </section>
    }
}
