//! What the extra lines buy: the circuits in a plot and in figures.

use super::choice::{NAMED, ORACLE, Pick, TRADED};
use super::plot::{PlotPoint, plot};
use crate::prelude::*;
use revembed::circuit::{COST_TABLE, COUNT_MODEL, MEASURED_MODEL};
use revembed_jobs::circuit::{CodedLines, Compare, Curve, Measured, Origin};
use std::cell::RefCell;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub chosen: Pick,
    /// Whether the source is a circuit, to be compared with ours.
    pub has_given: bool,
    /// The circuit on view.
    pub measured: Option<Rc<Measured>>,
    pub on_choose: Callback<Pick>,
    /// Whether the chosen circuit is drawn. The others wait for that, to leave it the processor.
    pub is_due: bool,
}

fn row(id: &str, title: &str, cells: Option<Html>, failure: Option<&Failure>) -> Html {
    let why_not = match failure {
        Some(Failure::Refused(Error::Limit(_))) => "out of reach",
        Some(Failure::Refused(Error::Cancelled)) => "cancelled",
        Some(Failure::Unreadable(_)) | None => "…",
        Some(_) => "no result",
    };
    html! {
        <tr data-testid={format!("compare-{id}")}>
            <th scope="row">{ title }</th>
            if let Some(cells) = cells {
                { cells }
            } else {
                <td colspan="5" class="muted" title={failure.map(ToString::to_string)}>{ why_not }</td>
            }
        </tr>
    }
}

/// How the source's own circuit compares with the fewest lines, and with `ours` on them.
fn compare_given(yours: &Measured, analysis: &Analysis, ours: Option<&Measured>) -> String {
    let (least, most) = match &analysis.minimum {
        Some(minimum) => (minimum.lines, minimum.lines),
        None => (
            analysis.interval.at_least,
            analysis.interval.at_most.min(yours.figures.lines),
        ),
    };
    let lines = counted(yours.figures.lines, "line");
    let comparison = if least == yours.figures.lines {
        "the fewest possible".into()
    } else if least == most {
        format!("where {least} would do")
    } else {
        format!("where the fewest are {least} to {most}")
    };
    let cost = &yours.figures.quantum_cost.0;
    let mut text = format!("Yours has {lines}, {comparison}, and costs {cost}.");
    if let Some(Measured { figures, .. }) = ours {
        let lines = counted(figures.lines, "line");
        text += &format!(" Ours on {lines} costs {}.", figures.quantum_cost.0);
    }
    text
}

#[component]
pub fn Comparison(props: &Props) -> Html {
    // A circuit of this source that has been on view is not built again.
    let runner = use_runner();
    let seen = use_memo(runner, |_| RefCell::new(Vec::<Rc<Measured>>::new()));
    let known = |origin: &Origin| {
        let seen = seen.borrow();
        let mut all = props.measured.iter().chain(&*seen);
        all.find(|measured| measured.origin == *origin).cloned()
    };
    if let Some(measured) = props.measured.as_ref().filter(|_| props.is_due) {
        let mut seen = seen.borrow_mut();
        seen.retain(|other| other.origin != measured.origin);
        seen.push(measured.clone());
    }
    let is_offered = |origin: &Origin| props.has_given || *origin != Origin::Given;
    let is_oracle = props.chosen.id == ORACLE;
    let compare = |at: usize| {
        let (origin, id, _) = NAMED[at].clone();
        let is_wanted = props.is_due && !is_oracle && is_offered(&origin) && id != props.chosen.id;
        (is_wanted && known(&origin).is_none()).then_some(Compare(origin))
    };
    // They are answered in this order, so the slowest come last.
    let (given, network) = (use_job_if(compare(0)), use_job_if(compare(3)));
    let curve = use_job_if(props.is_due.then_some(Curve {
        of_oracles: is_oracle,
    }));
    let (bennett, minimal) = (use_job_if(compare(2)), use_job_if(compare(1)));
    let coded = use_job_if((props.is_due && !is_oracle).then_some(CodedLines));
    let (jobs, analysis) = ([given, minimal, bennett, network], use_analysis());
    let is_busy = coded.is_pending() || curve.is_pending() || jobs.iter().any(JobState::is_pending);
    let offered = NAMED
        .into_iter()
        .zip(&jobs)
        .filter(|((origin, ..), _)| !is_oracle && is_offered(origin));
    let rows = Vec::from_iter(offered.map(|((origin, id, title), job)| {
        let measured = known(&origin).or(job.recent().cloned());
        (id, title, measured, job.failure())
    }));
    let measured_of = |wanted: &str| rows.iter().find(|row| row.0 == wanted)?.2.as_deref();

    let named = rows.iter().filter_map(|(id, title, found, _)| {
        found.as_ref().map(|it| PlotPoint {
            pick: Pick::named(id),
            title: Some(title),
            lines: it.figures.lines,
            cost: it.figures.quantum_cost.0.clone(),
        })
    });
    let id = if is_oracle { ORACLE } else { TRADED };
    let on_curve = curve.recent().into_iter().flat_map(|it| it.iter());
    let on_curve = on_curve.map(|&(lines, ref cost)| PlotPoint {
        pick: Pick { id, lines },
        title: None,
        lines,
        cost: cost.clone(),
    });
    let points = Vec::from_iter(named.chain(on_curve));
    let unnamed = props.measured.as_ref().filter(|_| props.chosen.id == id);
    let cells = |it: &Rc<Measured>| -> Html {
        let values = [
            it.figures.lines.to_string(),
            it.figures.gates.to_string(),
            it.figures.quantum_cost.0.clone(),
            it.figures.toffoli_count.0.clone(),
            it.figures.t_count.0.clone(),
        ];
        values
            .into_iter()
            .map(|value| html! { <td><Count {value} is_brief=true /></td> })
            .collect()
    };
    html! {
        <section class="comparison" aria-label="What the extra lines buy" aria-busy={is_busy.to_string()}>
            if let Some((yours, analysis)) = measured_of("given").zip(analysis) {
                if !yours.formulas.is_empty() {
                    <ul class="formulas" data-testid="formulas" aria-label="What it computes">for formula in &yours.formulas { <li>{ formula }</li> }</ul>
                }
                <p data-testid="standing">{ compare_given(yours, &analysis, measured_of("minimal")) }</p>
            }
            { plot(&points, (props.chosen, props.measured.as_ref().map(|it| it.figures.lines)), &props.on_choose) }
            <div class="scroll" role="group" aria-label="Figures" tabindex="0">
                <table class="data">
                    <thead>
                        <tr><td />for title in ["Lines", "Gates", "Cost", "Toffolis", "T gates"] { <th scope="col">{ title }</th> }</tr>
                    </thead>
                    <tbody>
                        { for rows.iter().map(|(id, title, found, failure)| row(id, title, found.as_ref().map(cells), *failure)) }
                        { for unnamed.map(|it| row(id, if is_oracle { "Oracle" } else { "On view" }, Some(cells(it)), None)) }
                        if !is_oracle {
                            { row("coded", "Coded", coded.recent().map(|it| **it).map(|(least, most)| html! {
                                <><td>{ least }if most > least { { format!("–{most}") } }</td><td colspan="4" class="muted">{ "outputs need decoding" }</td></>
                            }), coded.failure()) }
                        }
                    </tbody>
                </table>
            </div>
            if let Some(measured) = &props.measured {
                <p class="muted measured" data-testid="measured">{ "On view, with measurement: " }<Count value={measured.figures.t_count_with_measurement.0.clone()} />{ " T gates." }</p>
            }
            if is_busy {
                <ProgressBar />
            }
            <details class="muted" data-testid="cost-model">
                <summary>{ "How these are counted" }</summary>
                { format!("Gates have any number of controls, and Toffolis exactly two; a Fredkin gate counts as a Toffoli gate between two CNOTs; a T gate is the dearest basic operation of a quantum computer. Cost counts the one- and two-qubit gates that the gates take, by {COST_TABLE}. {COUNT_MODEL} With measurement: {MEASURED_MODEL}") }
            </details>
        </section>
    }
}
