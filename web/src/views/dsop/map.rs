//! P′ on a Karnaugh map, with the cubes of the current step as bold loops.

use crate::cubes::{Cell, Loop, SPELT_IN_CELL, karnaugh, part_class, parts};
use crate::prelude::*;
use revembed_jobs::dsop::Moment;

/// More loops than this that overlap show nothing.
const OVERLAPPING_LOOPS: usize = 12;
const LABELLED_LOOPS: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub moment: Rc<Moment>,
}

#[component]
pub fn Map(Props { moment }: &Props) -> Html {
    let (lit, set_lit) = use_highlight();
    let finished = moment.step == moment.last;
    let parts = moment
        .event
        .as_ref()
        .filter(|_| !finished)
        .map(parts)
        .unwrap_or_default();
    // Before the first step, the rows of P show where they overlap.
    let is_before = moment.step == 0 && moment.todo.total <= OVERLAPPING_LOOPS;
    let rows = if is_before {
        &moment.todo.items
    } else {
        &moment.done.items
    };
    let thin = rows.iter().map(|row| Loop {
        cube: &row.cube,
        class: classes!(
            pattern_class(&row.pattern),
            (lit.cube.as_ref() == Some(&row.cube)).then_some("bold")
        ),
        label: if is_before && rows.len() <= LABELLED_LOOPS {
            format!("{} → {}", row.cube, row.pattern)
        } else {
            String::new()
        },
    });
    let bold = parts.iter().take(2).map(|(part, rows)| Loop {
        cube: &rows[0].cube,
        class: classes!("bold", part_class(*part)),
        label: part.name().into(),
    });
    let cell = |case: Bits| {
        let row = moment
            .done
            .items
            .iter()
            .find(|row| row.cube.contains(&case));
        let off = finished.then(|| Bits::zeros(moment.names.outputs.len()));
        let pattern = row.map(|row| row.pattern.clone()).or(off);
        let part = parts
            .iter()
            .rfind(|(_, rows)| rows.iter().any(|row| row.cube.contains(&case)));
        let is_lit = match &lit.cube {
            Some(cube) => cube.width() == case.len() && cube.contains(&case),
            None => pattern.is_some() && lit.pattern == pattern,
        };
        let own = row.map_or(Highlight::any_pattern(pattern.as_ref()), highlight_of);
        let point = set_lit.reform(move |_: MouseEvent| own.clone());
        let text = pattern.as_ref().map(Bits::to_string).unwrap_or_default();
        Cell {
            class: classes!(
                part.map(|(part, _)| part_class(*part)),
                is_lit.then_some("lit")
            ),
            content: html! {
                <div title={format!("{case} {text}")} onclick={&point} onmouseenter={point} onmouseleave={set_lit.reform(|_| Highlight::default())}>
                    if case.len() <= SPELT_IN_CELL { <small>{ case.to_string() }</small> }
                    if let Some(pattern) = pattern.as_ref().filter(|pattern| pattern.len() <= SPELT_IN_CELL) {
                        <b class={pattern_class(pattern)}>{ text.clone() }</b>
                    }
                </div>
            },
        }
    };
    html! {
        <section class={classes!("map", is_before.then_some("overlapping"))}>
            <h2>{ if is_before { "P on a Karnaugh map" } else { "P′ on a Karnaugh map" } }</h2>
            { karnaugh(&moment.names.inputs, &thin.chain(bold).collect::<Vec<_>>(), &cell) }
        </section>
    }
}
