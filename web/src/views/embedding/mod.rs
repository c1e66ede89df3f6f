//! The Embedding view: one method and one of its pictures at a time, beside its verdict.

mod chi;
mod code;
mod mapping;
mod steps;
mod table;
mod try_it;

use super::offers::{BENNETT, NETWORK, RANK};
use crate::prelude::*;
use revembed::embed::{Scheme, Shape, algorithm_e::Variant};
use revembed_jobs::embedding::{Describe, Outline, Way};
use revembed_link::place::Place;

const PICTURE: &str = "embedding.picture";

const TOO_LARGE: Fallback = Fallback {
    why: "This embedding is too large to show.",
    offers: &[RANK, BENNETT, NETWORK],
};

/// What stands in the way of a method that gives no embedding.
fn out_of_reach(way: Way) -> Fallback {
    let why = match way {
        Way::AlgorithmE(_) => {
            "Algorithm E has to list the function's disjoint cubes, and that is out of reach. Other methods do without the list."
        }
        Way::By(Scheme::Coded) => {
            "The code has to list the function's classes, and that is out of reach. Other methods do without the list."
        }
        Way::By(Scheme::Rank) => {
            "Ranking the cases takes the exact number of lines and the function's BDDs, and one of these is out of reach."
        }
        Way::By(Scheme::Kept) => {
            "No set of inputs was found that tells the cases of every class apart on the fewest lines."
        }
        Way::By(_) => TOO_LARGE.why,
    };
    Fallback { why, ..TOO_LARGE }
}

/// The runs of neighbouring lines that have the same role.
fn role_groups(lines: &[Variable]) -> impl Iterator<Item = &[Variable]> {
    lines.chunk_by(|a, b| a.role == b.role)
}

/// What each picture gets.
#[derive(PartialEq, Properties)]
pub struct PictureProps {
    outline: Rc<Outline>,
    /// About the method, for the side of the picture.
    notes: Html,
}

/// Each method with its name in links and on the page.
const METHODS: [(Way, &str, &str); 5] = [
    (Way::AlgorithmE(Variant::Corrected), "cube", "Algorithm E"),
    (Way::By(Scheme::Bennett), "bennett", "Bennett"),
    (Way::By(Scheme::Rank), "rank", "Rank"),
    (Way::By(Scheme::Kept), "kept", "Kept inputs"),
    (Way::By(Scheme::Coded), "coded", "Coded"),
];

fn idea(way: Way, shape: Shape) -> Html {
    let garbage = html! { <Term name="garbage">{ "garbage" }</Term> };
    match way {
        Way::AlgorithmE(Variant::Corrected) | Way::By(Scheme::Rank | Scheme::Kept)
            if shape.garbage == 0 =>
        {
            let reason = match shape.constants {
                0 => "This function is reversible as it is",
                _ => "No two cases give the same output",
            };
            html! { <>{ reason }{ ", so this method adds no " }{ garbage }{ "." }</> }
        }
        Way::AlgorithmE(Variant::Corrected) => html! {
            <>{ "Each disjoint " }<Term name="cube">{ "cube" }</Term>{ " takes the next free " }{ garbage }{ " values of its pattern. No embedding has fewer lines." }</>
        },
        Way::AlgorithmE(Variant::AsPrinted) => html! {
            <>{ "As printed, the paper offsets the " }{ garbage }{ " the wrong way and leaves out the " }<Term name="off-set">{ "OFF-set" }</Term>{ "." }</>
        },
        Way::By(Scheme::Bennett) => html! {
            <>{ "The inputs are kept as " }{ garbage }{ ", and each output is XORed onto a " }<Term name="constant">{ "constant" }</Term>{ ". It needs no counting, and takes a line for each input and each output." }</>
        },
        Way::By(Scheme::Rank) => html! {
            <>{ "The " }{ garbage }{ " is the case’s place in its " }<Term name="class">{ "class" }</Term>{ ", in binary. It has the fewest lines and needs no disjoint cubes." }</>
        },
        Way::By(Scheme::Kept) => html! {
            <>{ "Some inputs pass through unchanged as the " }{ garbage }{ ", as in (a, b) ↦ (a + b, a). It has the fewest lines, but not every function allows it." }</>
        },
        Way::By(_) => html! {
            <>{ "Frequent patterns get short code words, which leaves room for their " }{ garbage }{ " on at most one line more than the inputs. " }<strong>{ "The outputs need decoding:" }</strong>{ " they have no lines of their own." }</>
        },
    }
}

fn equation(shape: Shape) -> Html {
    let part = |role, text: String| html! { <span class={classes!("role", role_class(role))}>{ text }</span> };
    html! {
        <div class="equation">
            <strong><span data-testid="embedding-lines">{ shape.lines }</span>{ if shape.lines == 1 { " line" } else { " lines" } }</strong>
            <p>
                <span class="muted">{ "in" }</span>
                { part(Role::Constant, counted(shape.constants, "constant") + " κ") }
                { part(Role::Input, counted(shape.inputs, "input")) }
            </p>
            <p>
                <span class="muted">{ "out" }</span>
                if shape.outputs == 0 {
                    { part(Role::Garbage, "a word and a number".into()) }
                } else {
                    { part(Role::Output, counted(shape.outputs, "output")) }
                    { part(Role::Garbage, format!("{} garbage γ", shape.garbage)) }
                }
            </p>
        </div>
    }
}

/// The pictures that this embedding has, the one to start with first.
fn pictures(outline: &Outline) -> Vec<(&'static str, &'static str)> {
    let mut pictures = Vec::new();
    if !outline.pairs.is_empty() {
        pictures.push(("mapping", "Before and after"));
    }
    match outline.way {
        Way::AlgorithmE(_) => pictures.push(("steps", "Steps")),
        Way::By(Scheme::Coded) => pictures.push(("code", "Code")),
        Way::By(_) => {}
    }
    pictures.extend([("try", "Try it"), ("table", "Table"), ("chi", "BDD")]);
    pictures
}

/// The picture that the link names, or else the one whose options it sets.
fn wanted(place: &Place) -> Option<&str> {
    let is_set = |key| place.option(key).is_some();
    match place.option(PICTURE) {
        None if is_set("step.embedding") => Some("steps"),
        None if is_set("embedding.order") || is_set("embedding.qmdd") => Some("chi"),
        named => named,
    }
}

fn show(picture: &str, outline: Rc<Outline>, notes: Html) -> Html {
    let key = format!("{:?}", outline.way);
    let props = PictureProps { outline, notes };
    // The key makes each method start afresh. Yew heeds keys only in a list, hence the list of one.
    std::iter::once(match picture {
        "mapping" => html! { <mapping::Mapping {key} ..props /> },
        "steps" => html! { <steps::Steps {key} ..props /> },
        "code" => html! { <code::Code {key} ..props /> },
        "try" => html! { <try_it::TryIt {key} ..props /> },
        "table" => html! { <table::RowsOfG {key} ..props /> },
        _ => html! { <chi::Diagram {key} ..props /> },
    })
    .collect()
}

#[component]
pub fn View() -> Html {
    let store = use_store();
    let (option, set_option) = use_option("embedding.method", String::from("cube"));
    let (_, set_picture) = use_option(PICTURE, String::new());
    let chosen = METHODS.into_iter().find(|it| it.1 == option);
    let (way, method, _) = chosen.unwrap_or(METHODS[0]);
    let is_printed = option == "printed";
    let way = match is_printed {
        true => Way::AlgorithmE(Variant::AsPrinted),
        false => way,
    };
    let job = use_job(Describe(way));
    let methods = METHODS.map(|(_, id, title)| (id, title)).to_vec();
    let set_printed = set_option.reform(|on| String::from(if on { "printed" } else { "cube" }));
    let notes = |outline: &Outline| {
        html! {
            <>
                { equation(outline.shape) }
                <p class="muted">{ idea(outline.way, outline.shape) }</p>
                <chi::Verdict way={outline.way} />
                if method == "cube" {
                    <Toggle label="As printed in the paper" checked={is_printed} on_change={set_printed} />
                }
            </>
        }
    };
    // The pictures and the verdict ask about the outline's method, so that of another must not stay.
    let outline = job.recent().or(job.shown().filter(|it| it.way == way));
    let options = outline.map(|outline| pictures(outline)).unwrap_or_default();
    let picture = options
        .iter()
        .find(|(id, _)| Some(*id) == wanted(&store.place))
        .or(options.first())
        .map(|(id, _)| *id);
    html! {
        <>
            <div class="tools embedding" aria-busy={job.is_pending().to_string()}>
                <Choice label="Method" options={methods} value={method} on_change={set_option} />
                if let Some(value) = picture {
                    <Choice label="Picture" {options} {value} on_change={set_picture} />
                }
            </div>
            if let Some((picture, outline)) = picture.zip(outline) {
                { show(picture, outline.clone(), notes(outline)) }
            } else {
                { job.scene(out_of_reach(way), |_| Scene::default()) }
            }
        </>
    }
}
