//! The three steps of the verdict, the hint, and the table of cases.

use crate::prelude::*;
use revembed_course::grading::build::{Case, Report};
use revembed_jobs::circuit::Measured;
use std::cmp::Ordering;

const CHEAPER_HINT: &str = "A NOT or a CNOT costs 1, a Toffoli gate 5 and a Fredkin gate 7. A Peres gate does the work of a Toffoli gate and a CNOT for 4, and a ○ costs no more than a ●.";

/// `reference` is our circuit. A puzzle with only some gates has none, and no hints about the others.
pub fn steps(report: &Report, reference: Option<&JobState<Measured>>) -> Html {
    let (lines, cost, cases) = (report.line_names.len(), report.cost, report.cases.len());
    let ours = reference
        .and_then(JobState::current)
        .and_then(|measured| measured.figures.quantum_cost.0.parse::<u64>().ok());
    let is_pending = reference.is_some_and(JobState::is_pending);
    let order = ours
        .map(|ours| cost.cmp(&ours))
        .filter(|_| report.is_minimal());
    let right = match report.cases.iter().filter(|case| !case.is_right).count() {
        0 => format!("Right in all {cases} cases"),
        wrong => format!("Wrong in {wrong} of {cases} cases"),
    };
    let fewest = match report.is_minimal() {
        true => format!("On the fewest lines: {lines}"),
        false if lines == report.fewest => format!("{}, which is enough", counted(lines, "line")),
        false => format!(
            "{}; the fewest are {}",
            counted(lines, "line"),
            report.fewest
        ),
    };
    let cheap = match (order, ours) {
        (Some(Ordering::Less), Some(ours)) => format!("Cheaper than ours: {cost} against {ours}"),
        (Some(Ordering::Equal), _) => format!("As cheap as ours: cost {cost}"),
        (_, Some(ours)) => format!("Cost {cost}; ours costs {ours}"),
        _ if is_pending => format!("Cost {cost}; ours is on its way"),
        _ => format!("Cost {cost}; we have none to compare"),
    };
    let is_cheap = order.is_some_and(Ordering::is_le);
    let steps = [
        ("right", report.is_right(), right),
        ("fewest", report.is_minimal(), fewest),
        ("cheap", is_cheap, cheap),
    ];
    let reached = steps
        .iter()
        .rfind(|step| step.1)
        .map_or("wrong", |step| step.0);
    let hint = report
        .hint
        .as_deref()
        .or(order.filter(|it| it.is_gt()).map(|_| CHEAPER_HINT));
    let hint = hint.filter(|_| reference.is_some() || lines != report.fewest);
    html! {
        <div class="verdict" aria-busy={is_pending.to_string()}>
            <ol aria-live="polite" data-testid="build-verdict" data-value={reached}>
                for (_, is_met, text) in steps.into_iter().take(if reference.is_some() { 3 } else { 2 }) {
                    <li class={is_met.then_some("met")}><span aria-hidden="true">{ if is_met { "✓" } else { "" } }</span>{ text }</li>
                }
            </ol>
            if let Some(reason) = &report.reason { <p class="notice warn" data-testid="build-reason">{ reason }</p> }
            <details hidden={hint.is_none()}>
                <summary data-testid="build-hint">{ "Hint" }</summary>
                <p>{ hint.unwrap_or_default().to_owned() }</p>
            </details>
        </div>
    }
}

pub fn cases(report: &Report, chosen: Option<&Bits>, choose: &Callback<Bits>) -> Html {
    let row = |(at, case): (usize, &Case)| {
        let (input, is_chosen) = (case.input.clone(), chosen == Some(&case.input));
        let digit = |output: usize| {
            let (found, wanted) = (case.found.get(output), case.wanted.get(output));
            let is_wrong = found.is_none_or(|found| wanted == Some(!found));
            html! { <span class={is_wrong.then_some("miss")}>{ found.map_or("?", |it| if it { "1" } else { "0" }) }</span> }
        };
        html! {
            <button class={classes!("case", (!case.is_right).then_some("wrong"))} data-case={input.to_string()} aria-pressed={is_chosen.to_string()}
                tabindex={if is_chosen || chosen.is_none() && at == 0 { "0" } else { "-1" }} onclick={choose.reform(move |_| input.clone())}>
                <span>{ case.input.to_string() }</span><span>{ case.wanted.to_string() }</span>
                <span>{ for (0..report.outputs.len()).map(digit) }</span>
                <span class="sign" role="img" aria-label={if case.is_right { "right" } else { "wrong" }}>{ if case.is_right { "✓" } else { "✗" } }</span>
            </button>
        }
    };
    let outputs = Vec::from_iter(report.outputs.iter().map(|output| &*output.name)).join(" ");
    let inputs = report.inputs.join(" ");
    html! {
        <div class="cases" role="group" aria-label="Cases; press one to run it" data-columns="1" onkeydown={move_in_grid}>
            <div class="case heading">
                <span title={inputs.clone()}>{ "case" }<small>{ inputs }</small></span>
                <span title={outputs.clone()}>{ "wanted" }<small>{ outputs }</small></span>
                <span>{ "yours" }</span><span />
            </div>
            { for report.cases.iter().enumerate().map(row) }
        </div>
    }
}
