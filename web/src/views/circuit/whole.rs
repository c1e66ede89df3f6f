//! A large circuit at a glance, to zoom and pan, with the current gate marked.

use super::run::role_at;
use crate::diagram::Viewport;
use crate::prelude::*;
use revembed_draw::circuit::Outline;
use revembed_draw::diagram::Point;
use revembed_jobs::circuit::{DrawWhole, Origin};

/// The room for the names at each end.
const MARGIN: usize = 70;
/// Longer names are cut.
const NAME_LENGTH: usize = 9;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub origin: Origin,
    /// The gate that the run has just passed.
    pub current: Option<usize>,
}

#[derive(PartialEq, Properties)]
struct GatesProps {
    outline: Rc<Outline>,
}

/// A component of its own, so that a step does not draw it again.
#[component]
fn Gates(GatesProps { outline }: &GatesProps) -> Html {
    let (length, y) = ((outline.gates + 1) * Outline::COLUMN, Outline::y);
    let wires =
        String::from_iter((0..outline.wires.len()).map(|line| format!("M0 {}h{length}", y(line))));
    let name = |line: usize, right: bool| {
        let (name, role) = role_at(&outline.wires[line], right);
        html! {
            <text class={classes!(format!("of-{role}"), right.then_some("right"))} x={if right { (length + 5).to_string() } else { "-5".into() }} y={(y(line) + 4).to_string()}>
                { String::from_iter(name.chars().take(NAME_LENGTH)) }
            </text>
        }
    };
    html! {
        <>
            <path class="wires" d={wires} />
            <path class="rings" d={outline.rings.clone()} />
            <path d={outline.strokes[0].clone()} /><path class="products" d={outline.strokes[1].clone()} />
            <path class="dots" d={outline.dots.clone()} />
            for line in 0..outline.wires.len() {
                { name(line, false) }{ name(line, true) }
            }
        </>
    }
}

#[component]
pub fn Whole(props: &Props) -> Html {
    use_job(DrawWhole(props.origin.clone())).view(|outline| {
        let (width, height) = ((outline.gates + 1) * Outline::COLUMN + 2 * MARGIN, outline.wires.len() * Outline::ROW);
        let x = props.current.map(|gate| (gate + 1) * Outline::COLUMN);
        let point = |x: usize| Point { x: (x + MARGIN) as f64, y: height as f64 / 2.0 };
        html! {
            <Viewport width={width as f64} height={height as f64} home={point(0)} follow={x.map(point)} opens_whole=true
                label="The whole circuit. Plus, minus and zero zoom.">
                <svg class="whole-circuit" viewBox={format!("-{MARGIN} 0 {width} {height}")} aria-hidden="true" data-testid="whole-circuit">
                    <Gates outline={outline.clone()} />
                    if let Some(x) = x { <path class="current" d={format!("M{x} 0v{height}")} /> }
                </svg>
            </Viewport>
        }
    })
}
