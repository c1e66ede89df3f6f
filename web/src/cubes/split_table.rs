//! A step of Algorithm D set out like a sum: c over c′, and under the rule the parts that they make.

use super::{MAPPED_INPUTS, Part, part_class, part_tag, parts};
use crate::prelude::*;
use revembed::dsop::Step;
use revembed_draw::split::opposed_literal;

/// Longer names stand upright, so that their columns stay narrow.
const LEVEL_NAME: usize = 3;
/// In rems: the width of a column, and of what a row has beside its columns.
const COLUMN_WIDTH: f64 = 1.3;
const MARGINS_WIDTH: f64 = 11.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub step: Step,
}

#[component]
pub fn SplitTable(Props { step }: &Props) -> Html {
    let names = use_names().inputs;
    let parts = parts(step);
    let (c, other) = (
        &parts[0].1[0].cube,
        &parts[parts.len().min(2) - 1].1[0].cube,
    );
    // Of wide cubes, the inputs that both leave free are left out.
    let is_shown =
        |&input: &usize| c.width() <= ALIGNED_INPUTS || c.get(input).or(other.get(input)).is_some();
    let mut columns: Vec<usize> = (0..c.width()).filter(is_shown).collect();
    // Where even those do not fit, only the inputs that cut are left: those on which the two differ.
    let node = use_node_ref();
    let needed = (columns.len() as f64 * COLUMN_WIDTH + MARGINS_WIDTH) * rem();
    let is_cramped = use_size(&node).is_some_and(|(width, _)| f64::from(width) < needed);
    let is_abridged = is_cramped && columns.len() > MAPPED_INPUTS && c != other;
    if is_abridged {
        columns.retain(|&input| c.get(input) != other.get(input));
    }
    let name = |input: usize| names.get(input).map_or("", String::as_str);
    let upright = columns
        .iter()
        .any(|&input| name(input).chars().count() > LEVEL_NAME);

    let line = |part: Part, row: &Row| {
        // A remainder was cut off the other cube at the input on which the two disagree.
        let (cut, destination) = match part {
            Part::OnlyPicked => (opposed_literal(&row.cube, other), "→ P"),
            Part::OnlyOverlapping => (opposed_literal(&row.cube, c), "→ P′"),
            Part::Both => (None, "→ P′"),
            _ => (None, if parts.len() == 1 { "→ P′" } else { "" }),
        };
        html! {
            <Linked tag="tr" to={highlight_of(row)} class={part_class(part)}>
                <th scope="row">{ part_tag(part) }</th>
                for &input in &columns {
                    <td class={cut.is_some_and(|(at, _)| at == input).then_some("cut")}>
                        { row.cube.get(input).map_or("-", |value| if value { "1" } else { "0" }) }
                    </td>
                }
                <td class="outcome"><PatternChip pattern={row.pattern.clone()} /></td>
                <td class="outcome muted">{ destination }</td>
            </Linked>
        }
    };
    let lines = |&(part, rows): &(Part, &[Row])| match rows {
        [] => html! {
            <tr><th scope="row">{ part_tag(part) }</th><td class="outcome muted" colspan={(columns.len() + 2).to_string()}>{ "nothing" }</td></tr>
        },
        _ => rows.iter().map(|row| line(part, row)).collect(),
    };
    html! {
        <div class="arithmetic" role="group" aria-label="This step" tabindex="0" ref={node}>
            <table data-testid="dsop-split">
                <thead class={upright.then_some("upright")}>
                    <tr><td />for &input in &columns { <th scope="col"><span>{ name(input) }</span></th> }<td colspan="2" /></tr>
                </thead>
                <tbody>{ for parts.iter().take(2).map(lines) }</tbody>
                <tbody class="made">{ for parts.iter().skip(2).map(lines) }</tbody>
            </table>
            if is_abridged {
                <p class="muted">{ "Inputs on which c and c′ agree are left out." }</p>
            }
        </div>
    }
}
