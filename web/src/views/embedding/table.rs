//! The truth table of g, with κ, x, y and γ told apart.

use super::{PictureProps, TOO_LARGE, role_groups};
use crate::prelude::*;
use crate::views::listing::{table_exports, use_page};
use revembed::embed::Scheme;
use revembed_jobs::embedding::{Format, Outline, Pair, Rows, Way, Write};

/// With more lines, the bits of a group are written as one word under one heading.
const NAMED_LINES: usize = 13;
/// The characters for a wide group, which is named by its lines that are 1.
const NAMED_WIDTH: usize = 16;
/// The characters for a wide group of constants, which reads "all 0" in every table but Bennett's.
const CONSTANTS_WIDTH: usize = 5;

/// One side of a row or, without `bits`, of the heading.
fn side(way: Way, columns: &[Variable], bits: Option<&Bits>) -> Html {
    let bit = |bits: &Bits, line| line < bits.len() && bits.get(line);
    let digit = |line| bits.map(|bits| if bit(bits, line) { "1" } else { "0" });
    let mut start = 0;
    let group = |group: &[Variable]| {
        let lines = start..start + group.len();
        start = lines.end;
        let cells = if columns.len() <= NAMED_LINES {
            let cell = |(line, Variable { name, .. }): (usize, &Variable)| {
                html! {
                    <span title={name.clone()} style={format!("--name:{}", name.chars().count())}>{ digit(line).unwrap_or(name) }</span>
                }
            };
            lines.zip(group).map(cell).collect()
        } else {
            let heading = match group[0].role {
                Role::Input => "x".into(),
                Role::Output => "y".into(),
                Role::Constant | Role::Garbage => group[0].name.chars().take(1).collect(),
            };
            let names = Names::of_outputs(group);
            let word: Option<Bits> = bits.map(|bits| lines.map(|line| bit(bits, line)).collect());
            let named_width = match group[0].role {
                Role::Constant if way != Way::By(Scheme::Bennett) => CONSTANTS_WIDTH,
                _ => NAMED_WIDTH,
            };
            let (word, width) = match group.len() <= ALIGNED_INPUTS {
                true => (word.map(|word| word.to_string()), group.len()),
                false => (word.map(|word| names.label(&word, NAMED)), named_width),
            };
            html! { <span class="word" style={format!("--bits:{width}")} title={word.clone()}>{ word.unwrap_or(heading) }</span> }
        };
        html! { <span class={classes!("group", role_class(group[0].role))}>{ cells }</span> }
    };
    role_groups(columns).map(group).collect()
}

fn row(outline: &Outline, pair: &Pair) -> Html {
    let to = Highlight::any_pattern(pair.pattern.as_ref());
    html! {
        <Linked {to} class={classes!("row", pair.pattern.as_ref().map(pattern_class))} testid="embedding-row">
            { side(outline.way, &outline.inputs, pair.input.as_ref()) }<span class="arrow">{ "→" }</span>
            if let Some(output) = &pair.output {
                { side(outline.way, &outline.outputs, Some(output)) }
            } else {
                <span class="muted">{ "undefined" }</span>
            }
        </Linked>
    }
}

#[component]
pub fn RowsOfG(PictureProps { outline, notes }: &PictureProps) -> Html {
    let (way, (page, on_range)) = (outline.way, use_page());
    let job = use_job(Rows { way, page });
    let export = |title, file, format| Export::new(title, file, Write(way, format));
    let completed = "g completed to a permutation";
    let mut items = vec![
        export("g as a PLA", "embedding.pla", Format::Pla),
        export(completed, "embedding-total.pla", Format::TotalPla),
        export(completed, "embedding-total.spec", Format::TotalSpec),
    ];
    let write_table = |markup| Write(way, Format::Table(markup));
    items.extend(table_exports("g", "embedding", write_table));
    let header = html! {
        <div class="row">{ side(way, &outline.inputs, None) }<span class="arrow" />{ side(way, &outline.outputs, None) }</div>
    };
    job.scene(TOO_LARGE, |pairs| {
        let (total, pairs, shown) = (pairs.total, pairs.clone(), outline.clone());
        let render = move |index| pairs.get(index).map(|pair| row(&shown, pair));
        Scene {
            class: "embedding g-table",
            actions: html! { <ExportMenu {items} /> },
            picture: html! { <Windowed {total} label="Rows of g" {render} {on_range} {header} /> },
            notes: html! {
                <>
                    { notes.clone() }
                    if matches!(way, Way::AlgorithmE(_)) && outline.shape.garbage > 1 {
                        <p class="muted">{ "As in the paper, γ1 is the lowest bit of the garbage value." }</p>
                    }
                    if let Some(count) = &outline.unlisted {
                        <p class="muted">{ "The first " }<Count value={total.to_string()} />{ " of " }<Count value={count.clone()} />{ " rows." }</p>
                    }
                </>
            },
            ..Scene::default()
        }
    })
}
