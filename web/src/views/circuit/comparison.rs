//! What the extra lines buy: both circuits side by side, and the coded embedding's lines.

use crate::jobs::circuit::{CodedLines, Figures, Measure};
use crate::prelude::*;
use crate::worker::JobState;
use revembed::circuit::{COST_TABLE, Method};

fn row<T>(
    id: &'static str,
    title: &str,
    job: &JobState<T>,
    cells: impl FnOnce(&T) -> Html,
) -> Html {
    let missing = || match job.failure() {
        Some(why) => why.to_string(),
        None => "…".into(),
    };
    html! {
        <tr data-testid={id} aria-busy={job.is_pending().to_string()}>
            <th scope="row">{ title }</th>
            if let Some(answer) = job.current() {
                { cells(answer) }
            } else {
                <td colspan="3" class="remark">{ missing() }</td>
            }
        </tr>
    }
}

#[component]
pub fn Comparison() -> Html {
    let minimal = use_job(Measure(Method::Minimal));
    let bennett = use_job(Measure(Method::Bennett));
    let coded = use_job(CodedLines);
    let figures = |figures: &Figures| {
        html! {
            <>
                <td>{ figures.lines }</td>
                <td><Count value={figures.gates.to_string()} /></td>
                <td><Count value={figures.cost.clone()} /></td>
            </>
        }
    };
    html! {
        <section class="card circuit-comparison">
            <h3>{ "What the extra lines buy" }</h3>
            <table class="data">
                <thead>
                    <tr>
                        for title in ["Method", "Lines", "Gates", "Quantum cost"] {
                            <th scope="col">{ title }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    { row("compare-minimal", "Fewest lines", &minimal, figures) }
                    { row("compare-bennett", "Bennett", &bennett, figures) }
                    { row("compare-coded", "Coded", &coded, |lines| html! {
                        <><td>{ *lines }</td><td colspan="2" class="remark">{ "its outputs need decoding" }</td></>
                    }) }
                </tbody>
            </table>
            <p class="muted">
                { format!("Quantum cost counts the one- and two-qubit gates that the Toffoli gates take, by {COST_TABLE}.") }
            </p>
        </section>
    }
}
