//! The function as a table, whose cells edit the source.

use super::listing::{highlight_of, table_exports, use_page};
use crate::jobs::table::{Entry, List, Listing, Origin, ToggleCell, Write};
use crate::prelude::*;
use revembed::pla::Combine;

/// Wider tables show each cube as one word.
const MOST_CELLS: usize = 48;
/// Longer names are cut in the header.
const NAME_WIDTH: usize = 6;

fn overlaps((named, total): &(Vec<usize>, usize)) -> String {
    let numbers: Vec<String> = named.iter().map(|index| (index + 1).to_string()).collect();
    match total - named.len() {
        0 if named.is_empty() => "none".into(),
        0 => numbers.join(", "),
        more => format!("{} and {more} more", numbers.join(", ")),
    }
}

fn header(listing: &Listing, cells: bool) -> Html {
    let names = |names: &[String], class: &'static str, title: &str| match cells {
        true => html! {
            <span class={classes!("cells", class)}>
                for name in names { <span title={name.clone()}>{ name }</span> }
            </span>
        },
        false => html! {
            <span class="word" style={format!("width:{}ch", names.len().max(8))} title={names.join(" ")}>{ title }</span>
        },
    };
    html! {
        <div class="row">
            <span class="number">{ "Row" }</span>
            { names(&listing.input_names, "inputs", "Inputs") }
            { names(&listing.output_names, "outputs", "Outputs") }
            if listing.origin != Origin::TruthTable {
                <span class="size">{ "Size" }</span>
                <span>{ "Overlaps" }</span>
            }
        </div>
    }
}

fn row(
    listing: &Listing,
    index: usize,
    entry: &Entry,
    cells: bool,
    toggle: &Callback<ToggleCell>,
) -> Html {
    let symbols = |text: String, names: &[String], first: usize| {
        let cell = |(at, symbol): (usize, char)| match listing.origin == Origin::Typed {
            true => html! {
                <button aria-label={format!("Row {}, {}: {symbol}", index + 1, names[at])}
                    onclick={toggle.reform(move |_| ToggleCell { row: index, column: first + at })}>{ symbol }</button>
            },
            false => html! { <span>{ symbol }</span> },
        };
        let colour = (first > 0).then(|| classes!("outputs", pattern_class(&entry.row.pattern)));
        match cells {
            true => {
                html! { <span class={classes!("cells", colour)}>{ for text.chars().enumerate().map(cell) }</span> }
            }
            false => {
                html! { <span class={classes!("word", colour)} style={format!("width:{}ch", names.len().max(8))}>{ text }</span> }
            }
        }
    };
    html! {
        <Linked class="row" testid="table-row" to={highlight_of(&entry.row)}>
            <span class="number muted">{ index + usize::from(listing.origin != Origin::TruthTable) }</span>
            { symbols(entry.row.cube.to_string(), &listing.input_names, 0) }
            { symbols(entry.row.pattern.to_string(), &listing.output_names, listing.input_names.len()) }
            if listing.origin != Origin::TruthTable {
                <span class="size"><Count value={entry.size.clone()} /></span>
                <span class={classes!((entry.overlaps.1 == 0).then_some("muted"))}>{ overlaps(&entry.overlaps) }</span>
            }
        </Linked>
    }
}

fn lede(listing: &Listing) -> Html {
    if listing.origin == Origin::TruthTable {
        return html! {
            <p class="lede">{ "The truth table of what you typed: one row for each input, with its output " }<Term name="pattern">{ "pattern" }</Term>{ "." }</p>
        };
    }
    let meaning = match listing.combine {
        Combine::Xor => "An output is 1 wherever an odd number of rows say so.",
        Combine::Nor => "Here a 1 marks an output that the row switches off; elsewhere it is on.",
        _ => "An output is 1 wherever some row says so.",
    };
    html! {
        <p class="lede">
            { "Each row is a " }<Term name="cube">{ "cube" }</Term>{ " of inputs with an output " }
            <Term name="pattern">{ "pattern" }</Term>{ "; its size counts those inputs. " }{ meaning }
            if listing.origin == Origin::Cover { { " These rows were computed from the source." } }
        </p>
    }
}

#[component]
pub fn View() -> Html {
    let (page, on_range) = use_page();
    let job = use_job(List(page));
    let toggle = use_edit::<ToggleCell>();
    job.view(|listing: &Rc<Listing>| {
        let names = || listing.input_names.iter().chain(&listing.output_names);
        let cells = names().count() <= MOST_CELLS;
        let longest = names().map(|name| name.chars().count()).max().unwrap_or(1).min(NAME_WIDTH);
        let (shown, toggle) = (listing.clone(), toggle.clone());
        let render = move |index| shown.entries.get(index).map(|entry| row(&shown, index, entry, cells, &toggle)).unwrap_or_default();
        html! {
            <div class="pla" style={format!("--name:{longest}")}>
                { lede(listing) }
                <div class="toolbar">
                    <span class="muted">
                        { format!("Rows: {}.", listing.entries.total) }
                        if listing.origin == Origin::Typed && cells { { " Click a cell to change it." } }
                    </span>
                    <ExportMenu items={table_exports("Table", "table", Write)} />
                </div>
                <Windowed total={listing.entries.total} label="Rows" rows={14} header={header(listing, cells)} {render} on_range={on_range.clone()} />
            </div>
        }
    })
}
