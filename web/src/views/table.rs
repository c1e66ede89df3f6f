//! The function as a table, whose cells edit the source.

use super::listing::{table_exports, use_page};
use super::offers::TOO_MANY_ROWS;
use crate::prelude::*;
use revembed::pla::Combine;
use revembed_draw::names::SPELT_OUTPUTS;
use revembed_jobs::table::{Entry, List, Listing, Origin, ToggleCell, Write};

/// The names stand upright if, written level, the columns would take more characters than this.
const LEVEL_WIDTH: usize = 80;
/// How many characters of an upright name fit in the height of a row, and the most such rows.
const UPRIGHT_A_ROW: usize = 4;
const HEADER_ROWS: usize = 5;

fn overlaps((named, total): &(Vec<usize>, usize)) -> Html {
    let numbers: Vec<String> = named.iter().map(|index| (index + 1).to_string()).collect();
    html! {
        if named.is_empty() {
            { "none" }
        } else {
            <span class="noun">{ if *total == 1 { "row " } else { "rows " } }</span>{ numbers.join(", ") }
            if *total > named.len() { { format!(" and {} more", total - named.len()) } }
        }
    }
}

/// The names of the inputs and of the outputs, for each side that is narrow enough for cells.
fn columns(Listing { names, .. }: &Listing) -> [Option<&[String]>; 2] {
    [
        (&names.inputs, ALIGNED_INPUTS),
        (&names.outputs, SPELT_OUTPUTS),
    ]
    .map(|(names, most)| (names.len() <= most).then_some(&**names))
}

fn header(listing: &Listing) -> Html {
    let side = |(names, title): (Option<&[String]>, &'static str)| match names {
        Some(names) => html! {
            <span class="cells">for name in names { <span title={name.clone()}>{ name }</span> }</span>
        },
        None => html! { <span class="words">{ title }</span> },
    };
    html! {
        <div class="row">
            <span class="number">{ "Row" }</span>
            { for columns(listing).into_iter().zip(["Inputs that are fixed", "Outputs that are 1"]).map(side) }
            if listing.origin != Origin::TruthTable {
                <span class="size">{ "Cases" }</span>
                <span class="overlaps">{ "Overlaps" }</span>
            }
        </div>
    }
}

fn row(
    listing: &Listing,
    index: usize,
    entry: &Entry,
    toggle: Option<&Callback<ToggleCell>>,
) -> Html {
    let (row, [inputs, outputs]) = (&entry.row, columns(listing));
    let cells = |text: String, names: &[String], first: usize| -> Html {
        let cell = |(at, symbol): (usize, char)| {
            let is_chosen = first > 0 && entry.chosen.as_ref().is_some_and(|chosen| chosen.get(at));
            let class = is_chosen.then_some("chosen");
            match toggle.filter(|_| listing.origin == Origin::Typed) {
                Some(toggle) => html! {
                    <button {class} aria-label={format!("Row {}, {}: {symbol}", index + 1, names[at])}
                        onclick={toggle.reform(move |_| ToggleCell { row: index, column: first + at })}>{ symbol }</button>
                },
                None => html! { <span {class}>{ symbol }</span> },
            }
        };
        text.chars().enumerate().map(cell).collect()
    };
    let colour = classes!("outputs", pattern_class(&row.pattern));
    html! {
        <Linked class="row" testid="table-row" to={highlight_of(row)}>
            <span class="number muted">{ index + usize::from(listing.origin != Origin::TruthTable) }</span>
            if let Some(names) = inputs {
                <span class="cells">{ cells(row.cube.to_string(), names, 0) }</span>
            } else {
                <span class="words"><CubeText cube={row.cube.clone()} /></span>
            }
            if let Some(names) = outputs {
                <span class={classes!("cells", colour)}>{ cells(row.pattern.to_string(), names, row.cube.width()) }</span>
            } else {
                <span class="words"><PatternChip pattern={row.pattern.clone()} /></span>
            }
            if listing.origin != Origin::TruthTable {
                <span class="size"><Count value={entry.size.clone()} /></span>
                <span class={classes!("overlaps", (entry.overlaps.1 == 0).then_some("muted"))}>{ overlaps(&entry.overlaps) }</span>
            }
        </Linked>
    }
}

fn lede(listing: &Listing) -> Html {
    if listing.entries.total == 0 {
        let value = u8::from(listing.combine == Combine::Nor);
        return html! { <p class="lede">{ format!("This table has no rows, so every output is {value} in every case.") }</p> };
    }
    let meaning = match listing.combine {
        Combine::Xor => "An output is 1 wherever an odd number of rows say so.",
        Combine::Nor => "Here a 1 marks an output that the row switches off; elsewhere it is on.",
        _ => "An output is 1 wherever some row says so.",
    };
    html! {
        <p class="lede">
            <Count value={listing.entries.total.to_string()} />
            if listing.origin == Origin::TruthTable {
                { if listing.entries.total == 1 { " row" } else { " rows" } }
                { ": the truth table, with one row for each " }<Term name="case">{ "case" }</Term>{ "." }
            } else {
                { if listing.entries.total == 1 { " row, a " } else { " rows, each a " } }
                <Term name="cube">{ "cube" }</Term>{ " of cases with an output " }
                <Term name="pattern">{ "pattern" }</Term>{ ". " }{ meaning }
            }
            { match listing.origin {
                Origin::Typed => " Press a cell to change it.",
                Origin::Cover => " These rows were computed from the source.",
                Origin::TruthTable => "",
            } }
            if listing.entries.items.iter().any(|entry| entry.chosen.is_some()) {
                { " A ringed value was chosen for a don't-care." }
            }
        </p>
    }
}

#[component]
pub fn View() -> Html {
    let (page, on_range) = use_page();
    let (job, toggle) = (use_job(List(page)), use_edit::<ToggleCell>());
    // A lesson's table stays the one that its text speaks of.
    let toggle = crate::learn::guide(&use_store().place)
        .show
        .is_none()
        .then_some(toggle);
    let scene = job.scene(TOO_MANY_ROWS, |listing| {
        let names = columns(listing).into_iter().flatten().flatten();
        let longest = names.clone().map(|name| name.chars().count()).max().unwrap_or(1);
        let is_level = longest <= 2 || names.count() * (longest + 1) <= LEVEL_WIDTH;
        let header_rows = if is_level { 1 } else { (longest + 1).div_ceil(UPRIGHT_A_ROW).min(HEADER_ROWS) };
        let shown = listing.clone();
        let render = move |index| shown.entries.get(index).map(|entry| row(&shown, index, entry, toggle.as_ref()));
        let mut items = table_exports("Table", "table", |markup| Write(Some(markup)));
        items.push(Export::new("Function as PLA", "function.pla", Write(None)));
        Scene {
            actions: html! { <ExportMenu {items} /> },
            picture: html! {
                <div class={classes!("pla", (!is_level).then_some("upright"))} style={format!("--name:{longest}")}>
                    <Windowed total={listing.entries.total} label="Rows" header={header(listing)} {header_rows} {render} {on_range} />
                </div>
            },
            ..Scene::default()
        }
    });
    html! { <><div class="tools">{ for job.shown().map(|listing| lede(listing)) }</div>{ scene }</> }
}
