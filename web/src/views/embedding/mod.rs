//! The Embedding view: one method at a time, with its verdict, its table and χ_g.

mod chi;
mod code;
mod picture;
mod steps;
mod table;
mod try_it;

use crate::jobs::embedding::{Describe, Overview, Way};
use crate::prelude::*;
use revembed::Role;
use revembed::embed::{Scheme, Shape, algorithm_e::Variant};

#[derive(PartialEq, Properties)]
pub struct OverviewProps {
    overview: Rc<Overview>,
}

fn role_class(role: Role) -> &'static str {
    match role {
        Role::Constant => "is-kappa",
        Role::Input => "is-x",
        Role::Output => "is-y",
        Role::Garbage => "is-gamma",
    }
}

fn way_of(option: &str) -> (Way, &'static str) {
    match option {
        "bennett" => (Way::By(Scheme::Bennett), "bennett"),
        "rank" => (Way::By(Scheme::Rank), "rank"),
        "coded" => (Way::By(Scheme::Coded), "coded"),
        "kept" => (Way::By(Scheme::Kept), "kept"),
        "printed" => (Way::AlgorithmE(Variant::AsPrinted), "cube"),
        _ => (Way::AlgorithmE(Variant::Corrected), "cube"),
    }
}

fn idea(way: Way) -> Html {
    let garbage = html! { <Term name="garbage">{ "garbage" }</Term> };
    match way {
        Way::AlgorithmE(Variant::Corrected) => html! {
            <>{ "Each disjoint " }<Term name="cube">{ "cube" }</Term>{ " takes the next free " }{ garbage }{ " values of its pattern. No embedding has fewer lines." }</>
        },
        Way::AlgorithmE(Variant::AsPrinted) => html! {
            <>{ "As printed, the paper offsets the " }{ garbage }{ " the wrong way and leaves out the " }<Term name="off-set">{ "OFF-set" }</Term>{ "." }</>
        },
        Way::By(Scheme::Bennett) => html! {
            <>{ "The inputs are kept as " }{ garbage }{ ", and each output is XORed onto a " }<Term name="constant">{ "constant" }</Term>{ ". It needs no counting, and always n + m lines." }</>
        },
        Way::By(Scheme::Rank) => html! {
            <>{ "The " }{ garbage }{ " is the input’s place in its " }<Term name="class">{ "class" }</Term>{ ", in binary. It has the fewest lines and needs no disjoint cubes." }</>
        },
        Way::By(Scheme::Kept) => html! {
            <>{ "Some inputs pass through unchanged as the " }{ garbage }{ ", as in (a, b) ↦ (a + b, a). It has the fewest lines, but not every function allows it." }</>
        },
        Way::By(_) => html! {
            <>{ "Frequent patterns get short code words, which leaves room for their " }{ garbage }{ " on at most n + 1 lines. " }<strong>{ "The outputs need decoding:" }</strong>{ " no line carries an output of f as it is." }</>
        },
    }
}

fn equation(shape: Shape) -> Html {
    let part = |role, count: usize, letter: &str| {
        html! {
            <span class={classes!("role", role_class(role))}>{ format!("{count} {letter}") }</span>
        }
    };
    html! {
        <p class="equation">
            <strong><span data-testid="embedding-lines">{ shape.lines }</span>{ if shape.lines == 1 { " line" } else { " lines" } }</strong>
            { part(Role::Constant, shape.constants, "κ") }{ "+" }{ part(Role::Input, shape.inputs, "x") }{ "→" }
            if shape.outputs == 0 {
                { part(Role::Garbage, shape.lines, "c, a code word and a rank") }
            } else {
                { part(Role::Output, shape.outputs, "y") }{ "+" }{ part(Role::Garbage, shape.garbage, "γ") }
            }
        </p>
    }
}

fn details(overview: &Rc<Overview>) -> Html {
    let (way, key) = (overview.way, format!("{:?}", overview.way));
    let variant = match way {
        Way::AlgorithmE(variant) => Some(variant),
        Way::By(_) => None,
    };
    let parts = html! {
        <div {key} class="parts">
            <section class="card">
                { equation(overview.shape) }
                <chi::Verdict {way} />
            </section>
            if let Some(variant) = variant {
                <steps::Steps {variant} />
            }
            if way == Way::By(Scheme::Coded) {
                <code::Code lines={overview.shape.lines} />
            }
            <try_it::TryIt {overview} />
            <div class="side-by-side">
                <table::Table {overview} />
                if !overview.pairs.is_empty() {
                    <picture::Picture {overview} />
                }
            </div>
            <chi::Diagram {way} />
        </div>
    };
    // A key takes effect only in a list; it makes each method start with fresh parts.
    std::iter::once(parts).collect()
}

#[component]
pub fn View() -> Html {
    let (option, set_option) = use_option("embedding.method", String::from("cube"));
    let (way, method) = way_of(&option);
    let job = use_job(Describe(way));
    let methods = vec![
        ("cube", "Algorithm E"),
        ("bennett", "Bennett"),
        ("rank", "Rank"),
        ("kept", "Kept inputs"),
        ("coded", "Coded"),
    ];
    let set_printed = set_option.reform(|on| String::from(if on { "printed" } else { "cube" }));
    html! {
        <div class="embedding">
            <div class="toolbar">
                <Choice label="Method" options={methods} value={method} on_change={set_option} />
                if method == "cube" {
                    <Toggle label="As printed in the paper" checked={way == Way::AlgorithmE(Variant::AsPrinted)} on_change={set_printed} />
                }
            </div>
            <p class="lede">{ idea(way) }</p>
            if job.failure().is_some() && way != Way::By(Scheme::Rank) {
                <p class="muted">{ "Rank and Bennett reach the largest functions." }</p>
            }
            { job.view(details) }
        </div>
    }
}
