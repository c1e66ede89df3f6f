//! The truth table with garbage bits to click, and its collisions lit.

use super::{TOO_LARGE, show_comment};
use crate::prelude::*;
use revembed_course::grading::garbage::{Entry, Filling, Sheet};
use revembed_jobs::exercise::Fill;

pub const MOVES: &str = "step.garbage";

/// A longer table is set in two halves, side by side.
const TABLE_ROWS: usize = 16;

fn row(at: usize, entry: &Entry, filling: &Filling, set_filling: &Callback<Filling>) -> Html {
    let bit = |(column, value): (usize, bool)| {
        let mut columns = filling.columns.clone();
        columns[column] ^= 1 << at;
        let changed = Filling { columns, last: at };
        let onclick = set_filling.reform(move |_| changed.clone());
        let label = format!(
            "Case {}, garbage bit {}: {}",
            entry.case,
            column + 1,
            u8::from(value)
        );
        html! { <td><button aria-label={label} aria-pressed={value.to_string()} {onclick}>{ u8::from(value) }</button></td> }
    };
    html! {
        <tr class={entry.collides.then_some("collides")} data-testid="garbage-row">
            <th scope="row">{ entry.case.to_string() }</th>
            <td><PatternChip pattern={entry.pattern.clone()} /></td>
            { for filling.garbage(at).iter().enumerate().map(bit) }
            <td class="sign">{ if entry.collides { "collides" } else { "✓" } }</td>
        </tr>
    }
}

#[component]
pub fn View() -> Html {
    let (filling, set_filling) = use_option(MOVES, Filling::default());
    let bits = filling.columns.len();
    let resize = |bits: usize| {
        let mut changed = filling.clone();
        changed.columns.resize(bits, 0);
        set_filling.reform(move |_| changed.clone())
    };
    let table = |(half, entries): (usize, &[Entry])| {
        html! {
            <table class="filling">
                <thead>
                    <tr>
                        <th scope="col">{ "case" }</th><th scope="col">{ "output" }</th>
                        for bit in 1..=bits { <th scope="col" class="of-garbage">{ format!("g{bit}") }</th> }
                        <td />
                    </tr>
                </thead>
                <tbody>{ for (half * TABLE_ROWS..).zip(entries).map(|(at, entry)| row(at, entry, &filling, &set_filling)) }</tbody>
            </table>
        }
    };
    use_job(Fill(filling.clone())).scene(TOO_LARGE, |sheet: &Rc<Sheet>| Scene {
        class: "exercise",
        picture: html! {
            <div class={classes!("fillings", (sheet.entries.len() < TABLE_ROWS).then_some("short"))} data-columns={bits.to_string()} onkeydown={move_in_grid}>
                { for sheet.entries.chunks(TABLE_ROWS).enumerate().map(table) }
            </div>
        },
        notes: html! {
            <>
                <p>
                    { "Give every case a result of its own, with as few garbage bits as you can." }
                    if bits > 0 { { " Press a bit to change it." } }
                </p>
                <div class="toolbar">
                    <button class="primary" data-testid="add-bit" disabled={1 << bits > sheet.entries.len()} onclick={resize(bits + 1)}>{ "Add a bit" }</button>
                    <button data-testid="remove-bit" disabled={bits == 0} onclick={resize(bits.saturating_sub(1))}>{ "Remove one" }</button>
                </div>
                { show_comment(&sheet.comment) }
            </>
        },
        ..Scene::default()
    })
}
