//! Inputs colliding on one output under f, and going one to one under g.

use super::OverviewProps;
use crate::jobs::embedding::Pair;
use crate::prelude::*;

const ROW: usize = 15;
const DIGIT: usize = 7;
const ARROW: usize = 46;

/// Each input with an arrow to `target`. Equal targets stand together, and are drawn once.
fn arrows(
    title: &'static str,
    pairs: &[&Pair],
    skipped: usize,
    target: fn(&Pair) -> Option<&Bits>,
    (lit, set_lit): &(Highlight, Callback<Highlight>),
) -> Html {
    let left = pairs[0]
        .input
        .as_ref()
        .map_or(0, |input| input.len() - skipped)
        * DIGIT
        + 4;
    let right = pairs
        .iter()
        .filter_map(|pair| target(pair))
        .map(Bits::len)
        .max()
        .unwrap_or(1)
        * DIGIT
        + 6;
    let mut top = 0;
    let bundle = |bundle: &[&Pair]| {
        let (first, middle) = (top + ROW / 2, top + bundle.len() * ROW / 2);
        top += bundle.len() * ROW;
        let end = target(bundle[0]);
        let arrow = |(at, pair): (usize, &&Pair)| {
            let (y, bend) = (first + at * ROW, left + ARROW / 2);
            let input = pair.input.as_ref().map(Bits::to_string).unwrap_or_default();
            html! {
                <>
                    <text x="0" y={y.to_string()}>{ &input[skipped..] }</text>
                    if end.is_some() {
                        <path d={format!("M{left} {y}C{bend} {y} {bend} {middle} {} {middle}", left + ARROW)} />
                    }
                </>
            }
        };
        let pattern = bundle[0].pattern.clone();
        let class = classes!(
            pattern.as_ref().map(pattern_class),
            (bundle.len() > 1).then_some("collision"),
            (lit.pattern == pattern).then_some("lit")
        );
        let onmouseenter = set_lit.reform(move |_| Highlight {
            pattern: pattern.clone(),
            ..Highlight::default()
        });
        html! {
            <g {class} {onmouseenter} onmouseleave={set_lit.reform(|_| Highlight::default())}>
                { for bundle.iter().enumerate().map(arrow) }
                <text class="target" x={(left + ARROW + 4).to_string()} y={middle.to_string()}>{ end.map(Bits::to_string) }</text>
            </g>
        }
    };
    let bundles: Html = pairs
        .chunk_by(|a, b| target(a).is_some() && target(a) == target(b))
        .map(bundle)
        .collect();
    let width = left + ARROW + right;
    html! {
        <figure>
            <figcaption>{ title }</figcaption>
            <svg role="img" aria-label={title} viewBox={format!("0 0 {width} {top}")} style={format!("--width:{width}")}>{ bundles }</svg>
        </figure>
    }
}

#[component]
pub fn Picture(OverviewProps { overview }: &OverviewProps) -> Html {
    let highlight = use_highlight();
    let mut pairs: Vec<&Pair> = overview.pairs.iter().collect();
    pairs.sort_by_key(|pair| (&pair.pattern, &pair.output));
    html! {
        <section class="card">
            <h2>{ "Before and after" }</h2>
            <div class="mappings" data-testid="mappings">
                { arrows("f: x → y", &pairs, overview.shape.constants, |pair| pair.pattern.as_ref(), &highlight) }
                { arrows("g: with garbage", &pairs, 0, |pair| pair.output.as_ref(), &highlight) }
            </div>
            <p class="muted">{ "Where arrows meet, there is no way back." }</p>
        </section>
    }
}
