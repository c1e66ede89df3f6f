//! The table of the circuit on view: what enters and what leaves in each case.

use super::run::role_at;
use crate::prelude::*;
use crate::views::listing::use_page;
use revembed::circuit::Wire;
use revembed_jobs::circuit::{Origin, Rows};

/// With more lines, each side is written as one word.
const NAMED_LINES: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub origin: Origin,
    /// The values on the left in the run on view.
    pub current: Bits,
    pub on_run: Callback<Bits>,
}

/// One side of a row or, without `bits`, of the heading.
fn side(wires: &[Wire], right: bool, bits: Option<&Bits>) -> Html {
    if wires.len() > NAMED_LINES {
        let heading = if right { "leaves" } else { "enters" };
        let word = bits.map_or(heading.into(), Bits::to_string);
        return html! { <span class="word" style={format!("--bits:{}", wires.len())}>{ word }</span> };
    }
    let cell = |(line, wire): (usize, &Wire)| {
        let (name, role) = role_at(wire, right);
        let text = bits.map_or(name.clone(), |bits| u8::from(bits.get(line)).to_string());
        html! { <span class={format!("bit of-{role}")} title={format!("{name}: {role}")} style={format!("--name:{}", name.chars().count())}>{ text }</span> }
    };
    wires.iter().enumerate().map(cell).collect()
}

#[component]
pub fn Table(props: &Props) -> Html {
    let (page, on_range) = use_page();
    let origin = props.origin.clone();
    use_job(Rows { origin, page }).view(|table| {
        let ends = |wires: &[Wire], pair: Option<&(Bits, Bits)>| html! {
            <>{ side(wires, false, pair.map(|it| &it.0)) }<span class="arrow">{ "→" }</span>{ side(wires, true, pair.map(|it| &it.1)) }</>
        };
        let header = html! { <div class="row">{ ends(&table.wires, None) }</div> };
        let (shown, current, on_run) = (table.clone(), props.current.clone(), props.on_run.clone());
        let render = move |index| {
            let pair = shown.rows.get(index)?;
            let left = pair.0.clone();
            Some(html! {
                <button class={classes!("row", (left == current).then_some("lit"))} data-testid="circuit-row" title="Run this case through the gates"
                    onclick={on_run.reform(move |_| left.clone())}>{ ends(&shown.wires, Some(pair)) }</button>
            })
        };
        html! { <Windowed total={table.rows.total} label="The circuit's table" {render} {on_range} {header} /> }
    })
}
