//! A list of any length that fills its place, and of which only the rows in sight exist.
//!
//! The rows in sight stick to the top of a tall empty track. Browsers cap an element's height, so
//! the track is capped too, and the scroll position is read as a share of the whole list.

use super::use_size;
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// The height of the longest track, in rows.
const TRACK_ROWS: usize = 200_000;
/// Lists up to this length are drawn whole, so that find-in-page and screen readers reach every row.
const WHOLE_ROWS: usize = 64;

#[derive(PartialEq, Properties)]
pub struct WindowedProps {
    pub total: usize,
    pub label: AttrValue,
    /// Gives `None` for a row that has not been fetched yet.
    pub render: Callback<usize, Option<Html>>,
    /// Told which rows are drawn, so that they can be fetched.
    #[prop_or_default]
    pub on_range: Callback<Range<usize>>,
    /// A row to bring into sight.
    #[prop_or_default]
    pub follow: Option<usize>,
    #[prop_or_default]
    pub header: Html,
    /// The header's height in rows.
    #[prop_or(1)]
    pub header_rows: usize,
}

fn scroll_range(list: &Element) -> f64 {
    f64::from((list.scroll_height() - list.client_height()).max(1))
}

#[component]
pub fn Windowed(props: &WindowedProps) -> Html {
    let node = use_node_ref();
    let has_header = props.header != Html::default();
    let header_rows = if has_header { props.header_rows } else { 0 };
    let height = use_size(&node).map_or(0, |(_, height)| height);
    let sample_row = use_node_ref();
    let row_height = use_size(&sample_row).map_or(1, |(_, height)| height.max(1));
    let fitting = (height / row_height) as usize;
    let total = props.total;
    let rows = fitting
        .saturating_sub(header_rows)
        .clamp(1, WHOLE_ROWS)
        .min(total);
    let hidden = total - rows;
    let scrolled = use_state_eq(|| 0);
    let first = hidden.min(*scrolled);
    let whole = total <= WHOLE_ROWS;
    let range = if whole { 0..total } else { first..first + rows };

    let on_range = props.on_range.clone();
    use_effect_with(range.clone(), move |range| on_range.emit(range.clone()));

    let (list, setter) = (node.clone(), scrolled.setter());
    use_effect_with((props.follow, rows), move |&(follow, _)| {
        if let Some(row) = follow.filter(|row| !(first..first + rows).contains(row))
            && let Some(list) = list.cast::<Element>()
        {
            let first = row.saturating_sub(rows / 2).min(hidden);
            let share = first as f64 / hidden.max(1) as f64;
            list.set_scroll_top((share * scroll_range(&list)).round() as i32);
            setter.set(first);
        }
    });

    let onscroll = move |event: Event| {
        let list: Element = event.target_unchecked_into();
        let share = f64::from(list.scroll_top()) / scroll_range(&list);
        scrolled.set((share * hidden as f64).round() as usize);
    };
    let style = format!("--header:{header_rows};--track:{}", total.min(TRACK_ROWS));
    html! {
        <div class={classes!("windowed", whole.then_some("whole"))}
            ref={node} role="group" aria-label={&props.label} tabindex="0" {style} {onscroll}>
            <div class="windowed-gauge" ref={sample_row} />
            <div class="windowed-track">
                <div class="windowed-sight">
                    if has_header {
                        <div class="windowed-header">{ props.header.clone() }</div>
                    }
                    for index in range {
                        <div class="windowed-row" key={index}>{ props.render.emit(index).unwrap_or_default() }</div>
                    }
                </div>
            </div>
        </div>
    }
}
