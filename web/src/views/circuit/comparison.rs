//! What the extra lines buy: the circuits as points of lines against cost, and as figures.

use super::CIRCUITS;
use crate::headline::Headline;
use crate::prelude::*;
use crate::worker::Failure;
use js_sys::Math;
use revembed::Error;
use revembed::circuit::{COST_TABLE, COUNT_MODEL};
use revembed_jobs::circuit::{CodedLines, Compare, Figures, Origin};
use std::cell::RefCell;

/// Labels closer in height than this, in hundredths of the plot, are stacked.
const NEAR: i32 = 16;
/// The room that a number on the axis takes.
const TICK: i32 = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub chosen: &'static str,
    /// Whether the source is a circuit, to be compared with ours.
    pub has_given: bool,
    /// Those of the circuit on view.
    pub figures: Option<Rc<Figures>>,
    pub on_choose: Callback<String>,
    /// Whether the chosen circuit is drawn. The others wait for that, to leave it the processor.
    pub is_due: bool,
}

/// Where `value` lies among `all`, in hundredths, with a margin at both ends.
fn share(value: f64, all: impl Iterator<Item = f64> + Clone) -> i32 {
    let (least, most) = (all.clone().fold(value, f64::min), all.fold(value, f64::max));
    if most > least {
        (10.0 + 78.0 * (value - least) / (most - least)) as i32
    } else {
        45
    }
}

fn plot(props: &Props, points: &[(&'static str, &'static str, &Figures)]) -> Html {
    let lines = |figures: &Figures| figures.lines as f64;
    let cost = |figures: &Figures| Math::log1p(js_sys::parse_float(&figures.cost).min(f64::MAX));
    let place = |of: &dyn Fn(&Figures) -> f64, figures| {
        share(of(figures), points.iter().map(|point| of(point.2)))
    };
    let places: Vec<_> = points
        .iter()
        .map(|point| (place(&lines, point.2), place(&cost, point.2)))
        .collect();
    let point = |(at, &(id, title, figures)): (usize, &(&'static str, &'static str, &Figures))| {
        let (x, y) = places[at];
        let is_near = |other: &(i32, i32)| (other.1 - y).abs() < NEAR;
        let stacked = places[..at].iter().filter(|other| is_near(other)).count();
        html! {
            <div class={classes!("point", (x > 50).then_some("leftwards"), (y > 50).then_some("downwards"))} style={format!("--x:{x};--y:{y};--stacked:{stacked}")}>
                if places[..at].iter().all(|other| (other.0 - x).abs() > TICK) {
                    <span class="tick">{ figures.lines }</span>
                }
                <button data-testid={format!("point-{id}")} aria-pressed={(id == props.chosen).to_string()}
                    onclick={props.on_choose.reform(move |_| id.into())}>
                    <span>{ title }{ ": cost " }<Count value={figures.cost.clone()} /></span>
                </button>
            </div>
        }
    };
    html! {
        <figure class="plot" data-testid="trade-off">
            <figcaption>{ "↑ quantum cost, on a log scale" }</figcaption>
            <div class="plane">{ for points.iter().enumerate().map(point) }</div>
            <span class="axis">{ "lines →" }</span>
        </figure>
    }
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
fn standing(yours: &Figures, headline: &Headline, ours: Option<&Figures>) -> String {
    let (least, most) = match &headline.minimum {
        Some(minimum) => (minimum.lines, minimum.lines),
        None => (
            headline.interval.at_least,
            headline.interval.at_most.min(yours.lines),
        ),
    };
    let lines = match counted(yours.lines, "line") {
        lines if least == yours.lines => format!("Yours has {lines}, the fewest possible,"),
        lines if least == most => format!("Yours has {lines}, where {least} would do,"),
        lines => format!("Yours has {lines}, where the fewest are {least} to {most},"),
    };
    let ours = ours.map(|ours| {
        format!(
            " Ours on {} costs {}.",
            counted(ours.lines, "line"),
            ours.cost
        )
    });
    format!(
        "{lines} and costs {}.{}",
        yours.cost,
        ours.unwrap_or_default()
    )
}

#[component]
pub fn Comparison(props: &Props) -> Html {
    // A circuit of this source that has been on view is not built again.
    let runner = use_runner();
    let seen = use_memo(runner, |_| RefCell::new(Vec::<Rc<Figures>>::new()));
    let known = |origin: &Origin| {
        let seen = seen.borrow();
        let mut all = props.figures.iter().chain(&*seen);
        all.find(|figures| figures.origin == *origin).cloned()
    };
    if let Some(figures) = props.figures.as_ref().filter(|_| props.is_due) {
        let mut seen = seen.borrow_mut();
        seen.retain(|other| other.origin != figures.origin);
        seen.push(figures.clone());
    }
    let is_offered = |origin: &Origin| props.has_given || *origin != Origin::Given;
    let compare = |at: usize| {
        let (origin, id, _) = CIRCUITS[at].clone();
        let is_wanted = props.is_due && is_offered(&origin) && id != props.chosen;
        (is_wanted && known(&origin).is_none()).then_some(Compare(origin))
    };
    let jobs = [
        use_job_if(compare(0)),
        use_job_if(compare(1)),
        use_job_if(compare(2)),
        use_job_if(compare(3)),
    ];
    let headline = use_headline();
    let coded = use_job_if(props.is_due.then_some(CodedLines));
    let is_busy = coded.is_pending() || jobs.iter().any(JobState::is_pending);
    let rows = Vec::from_iter(
        CIRCUITS
            .into_iter()
            .zip(&jobs)
            .filter(|((origin, ..), _)| is_offered(origin))
            .map(|((origin, id, title), job)| {
                (
                    id,
                    title,
                    known(&origin).or(job.recent().cloned()),
                    job.failure(),
                )
            }),
    );
    let points: Vec<_> = rows
        .iter()
        .filter_map(|(id, title, found, _)| Some((*id, *title, found.as_deref()?)))
        .collect();
    let cells = |it: &Rc<Figures>| -> Html {
        let values = [
            it.lines.to_string(),
            it.gates.to_string(),
            it.cost.clone(),
            it.toffolis.clone(),
            it.t_gates.clone(),
        ];
        values
            .into_iter()
            .map(|value| html! { <td><Count {value} /></td> })
            .collect()
    };
    html! {
        <section class="comparison" aria-label="What the extra lines buy" aria-busy={is_busy.to_string()}>
            if let Some((yours, headline)) = points.iter().find(|point| point.0 == "given").zip(headline) {
                <p data-testid="standing">{ standing(yours.2, &headline, points.iter().find(|point| point.0 == "minimal").map(|point| point.2)) }</p>
            }
            { plot(props, &points) }
            <div class="scroll" role="group" aria-label="Figures" tabindex="0">
                <table class="data">
                    <thead>
                        <tr><td />for title in ["Lines", "Gates", "Cost", "Toffolis", "T gates"] { <th scope="col">{ title }</th> }</tr>
                    </thead>
                    <tbody>
                        { for rows.iter().map(|(id, title, found, failure)| row(id, title, found.as_ref().map(cells), *failure)) }
                        { row("coded", "Coded", coded.recent().map(|lines| html! {
                            <><td>{ **lines }</td><td colspan="4" class="muted">{ "outputs need decoding" }</td></>
                        }), coded.failure()) }
                    </tbody>
                </table>
            </div>
            if is_busy {
                <Working />
            }
            <details class="muted" data-testid="cost-model">
                <summary>{ "How these are counted" }</summary>
                { format!("Gates have any number of controls, and Toffolis exactly two; a Fredkin gate counts as a Toffoli gate between two CNOTs; a T gate is the dearest basic operation of a quantum computer. Cost counts the one- and two-qubit gates that the gates take, by {COST_TABLE}. {COUNT_MODEL}") }
            </details>
        </section>
    }
}
