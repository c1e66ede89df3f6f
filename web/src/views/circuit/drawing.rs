//! The gates of one window, with the bits as far as they have come.

use crate::prelude::*;
use revembed_jobs::circuit::Frame;

/// Pixels from line to line; the rows of `.circuit-end` are as high.
pub const ROW: i32 = 30;
/// Pixels from gate to gate.
const COLUMN: i32 = 38;
/// A Peres gate is wider than the others.
const WIDE_COLUMN: i32 = 56;

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub frame: Rc<Frame>,
    pub lines: Range<usize>,
    pub on_step: Callback<usize>,
}

impl DrawingProps {
    fn column(&self) -> i32 {
        let is_wide = self.frame.gates.iter().any(|gate| gate.parts().len() > 1);
        if is_wide { WIDE_COLUMN } else { COLUMN }
    }

    fn y(&self, line: usize) -> i32 {
        (line as i32 - self.lines.start as i32) * ROW + ROW / 2
    }

    /// The wires left of gate `at`.
    fn wires(&self, at: usize) -> Html {
        let frame = &self.frame;
        let reached = if frame.backwards {
            at >= frame.cursor
        } else {
            at <= frame.cursor
        };
        let (from, to) = (at as i32 * self.column(), (at as i32 + 1) * self.column());
        let path = |thick: bool| -> String {
            let lines = self
                .lines
                .clone()
                .filter(|&line| (reached && frame.values[at].get(line)) == thick);
            lines
                .map(|line| format!("M{from} {}H{to}", self.y(line)))
                .collect()
        };
        html! { <><path class="wire" d={path(false)} /><path class="wire one" d={path(true)} /></> }
    }

    fn gate(&self, at: usize, height: i32) -> Html {
        let (frame, gate) = (&self.frame, &self.frame.gates[at]);
        let index = frame.skipped + at;
        let step = if frame.backwards {
            frame.total - index
        } else {
            index + 1
        };
        html! {
            <g class={classes!("gate", (frame.passed == Some(at)).then_some("current"))}
                transform={format!("translate({})", (at as i32 + 1) * self.column())} onclick={self.on_step.reform(move |_| step)}>
                <rect x="-12" width="24" height={height.to_string()} rx="6" />
                { gate_shapes(gate, &self.lines, &|line| self.y(line)) }
            </g>
        }
    }
}

#[component]
pub fn Drawing(props: &DrawingProps) -> Html {
    let (frame, column) = (&props.frame, props.column());
    let (width, height) = (
        frame.values.len() as i32 * column,
        props.lines.len() as i32 * ROW,
    );
    let cursor = frame.cursor as i32 * column + column / 2;
    let scroller = use_node_ref();
    use_effect_with((scroller.clone(), cursor), |(scroller, cursor)| {
        if let Some(scroller) = scroller.cast::<Element>() {
            scroller.set_scroll_left(cursor - scroller.client_width() / 2);
        }
    });
    html! {
        <div class="circuit-gates" ref={scroller} tabindex="0" role="img" data-testid="circuit"
            aria-label={format!("The gates. The lines now carry {}.", frame.values[frame.cursor])}>
            <svg width={width.to_string()} height={height.to_string()}>
                for at in 0..frame.values.len() {
                    { props.wires(at) }
                }
                for at in 0..frame.gates.len() {
                    { props.gate(at, height) }
                }
                for line in props.lines.clone() {
                    <g class="carried" transform={format!("translate({cursor} {})", props.y(line))}>
                        <circle r="8.5" /><text y="4">{ u8::from(frame.values[frame.cursor].get(line)) }</text>
                    </g>
                }
            </svg>
        </div>
    }
}
