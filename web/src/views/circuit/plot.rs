//! Lines against cost: the named circuits as points, and the cheapest on each number of lines as a curve with a slider.

use super::choice::Pick;
use crate::prelude::*;
use js_sys::Math;

/// Labels closer in height than this, in hundredths of the plot, are stacked.
const NEAR: i32 = 14;
/// The room that a number on the axis takes.
const TICK: i32 = 10;

#[derive(Clone)]
pub struct PlotPoint {
    pub pick: Pick,
    /// Without one it is only on the curve.
    pub title: Option<&'static str>,
    pub lines: usize,
    pub cost: String,
}

impl PlotPoint {
    fn height(&self) -> f64 {
        Math::log1p(js_sys::parse_float(&self.cost).min(f64::MAX))
    }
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

/// Of our circuits, those that no other beats in both lines and cost, from the fewest lines up.
fn pareto_front(points: &[PlotPoint]) -> Vec<&PlotPoint> {
    let mut front = Vec::from_iter(points.iter().filter(|point| point.pick.id != "given"));
    front.sort_by(|a, b| {
        a.lines
            .cmp(&b.lines)
            .then(a.height().total_cmp(&b.height()))
    });
    front.dedup_by(|wider, kept| wider.height() >= kept.height());
    front
}

/// `chosen` is the circuit on view, with its lines once they are known.
pub fn plot(
    points: &[PlotPoint],
    (chosen, lines): (Pick, Option<usize>),
    on_choose: &Callback<Pick>,
) -> Html {
    let place = |point: &PlotPoint| {
        let x = share(
            (point.lines as f64).ln(),
            points.iter().map(|it| (it.lines as f64).ln()),
        );
        (
            x,
            share(point.height(), points.iter().map(PlotPoint::height)),
        )
    };
    let front = pareto_front(points);
    let is_chosen = |point: &PlotPoint| {
        point.pick.id == chosen.id && (point.title.is_some() || Some(point.lines) == lines)
    };
    let marked = Vec::from_iter(
        points
            .iter()
            .filter(|point| point.title.is_some() || is_chosen(point)),
    );
    let marker = |(at, point): (usize, &&PlotPoint)| {
        let (x, y) = place(point);
        let earlier = Vec::from_iter(marked[..at].iter().map(|it| place(it)));
        let is_near = |other: &&(i32, i32)| (other.1 - y).abs() < NEAR;
        let pick = point.pick;
        let title = point
            .title
            .map_or(counted(point.lines, "line"), String::from);
        html! {
            <div class={classes!("point", (x > 50).then_some("leftwards"), (y > 50).then_some("downwards"))}
                style={format!("--x:{x};--y:{y};--stacked:{}", earlier.iter().filter(is_near).count())}>
                if earlier.iter().all(|other| (other.0 - x).abs() > TICK) {
                    <span class="tick">{ point.lines }</span>
                }
                <button data-testid={format!("point-{}", pick.id)} aria-pressed={is_chosen(point).to_string()} onclick={on_choose.reform(move |_| pick)}>
                    <span>{ title }{ ": cost " }<Count value={point.cost.clone()} /></span>
                </button>
            </div>
        }
    };
    let corner = |(at, point): (usize, &&PlotPoint)| match place(point) {
        (x, y) if at == 0 => format!("M{x} {}", 100 - y),
        (x, y) => format!("H{x}V{}", 100 - y),
    };
    let is_apart = |x: i32| marked.iter().all(|it| (place(it).0 - x).abs() > TICK);
    let start = front.first().map(|point| (place(point), point.lines));
    let stop = front
        .iter()
        .rposition(|point| Some(point.lines) <= lines)
        .unwrap_or(0);
    let picks = Vec::from_iter(front.iter().map(|point| point.pick));
    let choose = on_choose.clone();
    let slide = move |event: InputEvent| {
        if let Some(&pick) = picks.get(input_of(&event).value_as_number() as usize) {
            choose.emit(pick);
        }
    };
    html! {
        <figure class="plot" data-testid="trade-off">
            <figcaption>{ "↑ quantum cost and → lines, on log scales" }</figcaption>
            <div class="plane">
                if !front.is_empty() {
                    <svg class="curve" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
                        <path d={String::from_iter(front.iter().enumerate().map(corner)) + "H100"} />
                    </svg>
                }
                if let Some(((x, y), lines)) = start.filter(|&((x, _), _)| is_apart(x)) {
                    <div class="point" style={format!("--x:{x};--y:{y}")}><span class="tick">{ lines }</span></div>
                }
                { for marked.iter().enumerate().map(marker) }
            </div>
            <label class="axis" title={(front.len() < 2).then_some("No circuit was found that more lines make cheaper.")}>
                { "Lines" }
                <input type="range" data-testid="lines-slider" min="0" max={front.len().saturating_sub(1).to_string()} value={stop.to_string()} disabled={front.len() < 2}
                    aria-valuetext={front.get(stop).map(|point| counted(point.lines, "line"))} oninput={slide} />
                <output>{ for lines }</output>
            </label>
        </figure>
    }
}
