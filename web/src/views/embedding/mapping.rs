//! Cases colliding on one output under f, and going one to one under g.

use super::{PictureProps, TOO_LARGE, role_groups};
use crate::prelude::*;
use revembed::embed::Shape;
use revembed_jobs::embedding::{Describe, Pair};

const ROW: usize = 15;
const DIGIT: usize = 8;
const ARROW: usize = 90;

/// The digits of `columns`, each in the colour of its role.
fn digits(bits: &str, columns: &[Variable]) -> Html {
    let mut bits = bits.chars();
    let word = |group: &[Variable]| {
        let word: String = bits.by_ref().take(group.len()).collect();
        html! { <tspan class={role_class(group[0].role)}>{ word }</tspan> }
    };
    role_groups(columns).map(word).collect()
}

fn roles(columns: &[Variable]) -> Html {
    let word = |group: &[Variable]| {
        let word = match group[0].role {
            Role::Constant => "constant ",
            Role::Input => "case ",
            Role::Output => "output ",
            Role::Garbage if group.len() == columns.len() => "word and number ",
            Role::Garbage => "garbage ",
        };
        html! { <span class={role_class(group[0].role)}>{ word }</span> }
    };
    role_groups(columns).map(word).collect()
}

/// Each case with an arrow to `target`. Equal targets stand together, and are drawn once.
fn arrows(
    title: &'static str,
    pairs: &[&Pair],
    [from, to]: [&[Variable]; 2],
    target: fn(&Pair) -> Option<&Bits>,
    (lit, set_lit): &(Highlight, Callback<Highlight>),
) -> Html {
    let (left, mut top) = (from.len() * DIGIT + 4, 0);
    let bundle = |bundle: &[&Pair]| {
        let (first, middle) = (top + ROW / 2, top + bundle.len() * ROW / 2);
        top += bundle.len() * ROW;
        let end = target(bundle[0]).map(Bits::to_string);
        let arrow = |(at, pair): (usize, &&Pair)| {
            let (y, bend) = (first + at * ROW, left + ARROW / 2);
            let input = pair.input.as_ref().map(Bits::to_string).unwrap_or_default();
            html! {
                <>
                    <text x="0" y={y.to_string()}>{ digits(&input[input.len().saturating_sub(from.len())..], from) }</text>
                    if end.is_some() {
                        <path d={format!("M{left} {y}C{bend} {y} {bend} {middle} {} {middle}m-4-3l4 3-4 3", left + ARROW)} />
                    }
                </>
            }
        };
        let own = Highlight::any_pattern(bundle[0].pattern.as_ref());
        let class = classes!(
            own.pattern.as_ref().map(pattern_class),
            (bundle.len() > 1).then_some("collision"),
            (lit.pattern == own.pattern).then_some("lit")
        );
        let onmouseenter = set_lit.reform(move |_| own.clone());
        html! {
            <g {class} {onmouseenter} onmouseleave={set_lit.reform(|_| Highlight::default())}>
                { for bundle.iter().enumerate().map(arrow) }
                <text class="target" x={(left + ARROW + 5).to_string()} y={middle.to_string()}>{ for end.iter().map(|end| digits(end, to)) }</text>
            </g>
        }
    };
    let bundles: Html = pairs
        .chunk_by(|a, b| target(a).is_some() && target(a) == target(b))
        .map(bundle)
        .collect();
    let width = left + ARROW + to.len() * DIGIT + 8;
    html! {
        <figure style={format!("--width:{width};--height:{top}")}>
            <figcaption><b>{ title }</b><span>{ roles(from) }{ "→ " }{ roles(to) }</span></figcaption>
            <svg role="img" aria-label={title} viewBox={format!("0 0 {width} {top}")}>{ bundles }</svg>
        </figure>
    }
}

#[component]
pub fn Mapping(PictureProps { outline, notes }: &PictureProps) -> Html {
    let highlight = use_highlight();
    // Asked again here, so that the stage knows when its picture is out of date.
    use_job(Describe(outline.way)).scene(TOO_LARGE, |outline| {
        let pairs: Vec<&Pair> = outline.pairs.iter().collect();
        let width = pairs.first().and_then(|pair| pair.pattern.as_ref()).map_or(0, Bits::len);
        let outputs = vec![Variable { name: String::new(), role: Role::Output }; width];
        let (x, g) = (&outline.inputs[outline.shape.constants..], [&outline.inputs[..], &outline.outputs[..]]);
        let after = match outline.shape {
            Shape { outputs: 0, .. } => "After: coded",
            Shape { garbage: 1.., .. } => "After: with garbage",
            Shape { constants: 1.., .. } => "After: with more lines in",
            _ => "After: the same",
        };
        Scene {
            class: "embedding",
            picture: html! {
                <div class="mappings" data-testid="mappings">
                    { arrows("Before: as it is", &pairs, [x, &outputs], |pair| pair.pattern.as_ref(), &highlight) }
                    { arrows(after, &pairs, g, |pair| pair.output.as_ref(), &highlight) }
                </div>
            },
            notes: notes.clone(),
            ..Scene::default()
        }
    })
}
