//! The size per level of a diagram that is too large to draw.

use crate::prelude::*;
use revembed_draw::diagram::Drawing;

pub(super) fn profile(drawing: &Rc<Drawing>) -> Html {
    let widest = drawing.sizes.iter().map(|it| it.1).fold(1, usize::max);
    let levels = drawing.clone();
    let render = Callback::from(move |at: usize| {
        let (level, size) = &levels.sizes[at];
        Some(html! {
            <div class={classes!("row", "level-size", role_class(level.role))} data-testid="level-size">
                <span class="mono">{ &level.name }</span>
                <span class="track"><span style={format!("width:{}%", 100 * size / widest)} /></span>
                <Count value={size.to_string()} />
            </div>
        })
    });
    html! {
        <>
            <p class="notice">{ "This diagram is too large to draw. These are its nodes on each level, from the top." }</p>
            <Windowed total={drawing.sizes.len()} label="Nodes per level" {render} />
        </>
    }
}
