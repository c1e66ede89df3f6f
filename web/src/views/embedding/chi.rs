//! The verifier's verdict on χ_g, and χ_g drawn.

use crate::diagram::{DiagramView, FormSwitches, use_form};
use crate::jobs::embedding::Way;
use crate::jobs::embedding::chi::{Dddmp, Draw, Verify, Which};
use crate::prelude::*;
use revembed::embed::{Check, Order};
use revembed_draw::diagram::Form;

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
    let property = check.property.to_string();
    match &check.counterexample {
        None => html! { <li>{ format!("✓ {property}") }</li> },
        Some(why) => html! { <li class="failed">{ format!("✗ {property}: no, {why}") }</li> },
    }
}

#[component]
pub fn Verdict(props: &Props) -> Html {
    use_job(Verify(props.way)).view(|verdict| match &**verdict {
        Ok(verdict) => html! {
            <div class={classes!("notice", "verdict", if verdict.holds() { "good" } else { "bad" })} data-testid="verdict">
                <strong>{ if verdict.holds() { "Verified for every input" } else { "Rejected by the verifier" } }</strong>
                <ul>{ for verdict.checks.iter().map(check) }</ul>
            </div>
        },
        Err(why) => html! { <p class="notice warn verdict" data-testid="verdict">{ format!("Not verified. {why}.") }</p> },
    })
}

#[component]
pub fn Diagram(props: &Props) -> Html {
    let (option, set_order) = use_option("embedding.order", String::new());
    let (qmdd, set_qmdd) = use_option("embedding.qmdd", false);
    let order = ORDERS
        .iter()
        .find(|entry| entry.1 == option)
        .map(|entry| entry.0);
    let which = Which {
        way: props.way,
        order,
    };
    let form = use_form("embedding");
    let job = use_job(Draw(which, Form { qmdd, ..form }));
    let shown = order.or(job
        .latest()
        .and_then(|drawn| Some(drawn.as_ref().as_ref().ok()?.order)));
    let value = ORDERS
        .iter()
        .find(|entry| Some(entry.0) == shown)
        .map_or("", |entry| entry.1);
    let options: Vec<_> = ORDERS.iter().map(|entry| (entry.1, entry.2)).collect();
    html! {
        <section class="card">
            <div class="toolbar">
                <h2>{ "χ" }<sub>{ "g" }</sub>{ ", true where g maps the input to the output" }</h2>
                <Choice label="Variable order" {options} {value} on_change={set_order} />
            </div>
            { job.view(|drawn| match &**drawn {
                Ok(drawn) => html! {
                    <>
                        if let Some(note) = &drawn.note {
                            <p class="muted" data-testid="chi-note">{ note }</p>
                        }
                        <DiagramView drawing={drawn.drawing.clone()} name="chi_g" exports={vec![Export::new("DDDMP", "chi_g.dddmp", Dddmp(which))]}>
                            if drawn.order == Order::Interleaved {
                                <Toggle label="As a QMDD" checked={qmdd} on_change={set_qmdd} />
                            }
                            <FormSwitches view="embedding" />
                        </DiagramView>
                    </>
                },
                Err(why) => html! { <p class="notice">{ format!("{why}.") }</p> },
            }) }
        </section>
    }
}
