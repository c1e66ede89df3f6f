//! The verifier's verdict on χ_g, and χ_g drawn.

use super::{BENNETT, PICTURE, PictureProps};
use crate::diagram::{self, Marks, use_form};
use crate::prelude::*;
use revembed::embed::{Check, Order, Property};
use revembed_draw::diagram::Form;
use revembed_jobs::embedding::Way;
use revembed_jobs::embedding::chi::{ChiId, Dddmp, Draw, Verify};

const NO_DIAGRAM: Fallback = Fallback {
    why: "The BDD of this embedding is too large to build. The embedding itself is there.",
    offers: &[
        ("Run it both ways", Tab::Embedding.with(&[(PICTURE, "try")])),
        (
            "Let the page choose the order",
            Tab::Embedding.with(&[("embedding.order", "")]),
        ),
        BENNETT,
    ],
};

const ORDERS: [(Order, &str, &str); 3] = [
    (Order::Interleaved, "interleaved", "Interleaved"),
    (Order::InputsFirst, "inputs-first", "Inputs first"),
    (Order::Compact, "compact", "Compact"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub way: Way,
}

fn check(check: &Check) -> Html {
    let property = match check.property {
        Property::Function => "Each case has only one result (g is a function)",
        Property::Injective => "No two cases share a result (g is injective)",
        Property::Defined => "With the constants at 0, every case has a result",
        Property::Agrees => "Its outputs are those of your function",
    };
    match &check.counterexample {
        None => html! { <li>{ format!("✓ {property}") }</li> },
        Some(why) => html! { <li>{ format!("✗ {property}? No: {why}") }</li> },
    }
}

#[component]
pub fn Verdict(props: &Props) -> Html {
    let job = use_job(Verify(props.way));
    job.view(|verdict| match &**verdict {
        _ if job.recent().is_none() => Html::default(),
        Ok(verdict) => html! {
            <div class={classes!("notice", "verdict", if verdict.holds() { "good" } else { "bad" })} data-testid="verdict">
                if verdict.holds() {
                    <details>
                        <summary><strong>{ "Verified" }</strong>{ " for all cases" }</summary>
                        <ul>{ for verdict.checks.iter().map(check) }</ul>
                    </details>
                } else {
                    <strong>{ "Rejected by the verifier" }</strong>
                    <ul>{ for verdict.checks.iter().filter(|it| it.counterexample.is_some()).map(check) }</ul>
                }
            </div>
        },
        Err(why) => html! { <p class="notice warn verdict" title={why.clone()} data-testid="verdict">{ "Not verified: the BDD that the proof needs is too large. Try it still runs g both ways." }</p> },
    })
}

#[component]
pub fn Diagram(PictureProps { outline, notes }: &PictureProps) -> Html {
    let (option, set_order) = use_option("embedding.order", String::new());
    let (qmdd, set_qmdd) = use_option("embedding.qmdd", false);
    let order = ORDERS
        .iter()
        .find(|entry| entry.1 == option)
        .map(|entry| entry.0);
    let which = ChiId {
        way: outline.way,
        order,
    };
    let (form, switches) = use_form("embedding");
    let job = use_job(Draw(which, Form { qmdd, ..form }));
    let shown = order.or(job.latest().map(|drawn| drawn.order));
    let value = ORDERS
        .iter()
        .find(|entry| Some(entry.0) == shown)
        .map_or("", |entry| entry.1);
    let options: Vec<_> = ORDERS.iter().map(|entry| (entry.1, entry.2)).collect();
    job.scene(NO_DIAGRAM, |drawn| {
        let exports = vec![Export::new("DDDMP", "chi_g.dddmp", Dddmp(which))];
        let scene = diagram::scene(&drawn.drawing, "chi_g", exports, Marks::default());
        Scene {
            class: "embedding",
            notes: html! {
                <>
                    <p><Term name="chi">{ "χ" }<sub>{ "g" }</sub></Term>{ " is true where the embedding g maps the input to the output." }</p>
                    <Choice label="Variable order" {options} {value} on_change={set_order} />
                    <div class="switches">
                        if drawn.order == Order::Interleaved {
                            <Toggle label="As a QMDD" term="qmdd" checked={qmdd} on_change={set_qmdd} />
                        }
                        { switches }
                    </div>
                    if let Some(note) = &drawn.note {
                        <p class="muted" data-testid="chi-note">{ note }</p>
                    }
                    { scene.notes }
                    { notes.clone() }
                </>
            },
            ..scene
        }
    })
}
