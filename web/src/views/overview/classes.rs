//! The classes as towers of cases or, where those are too many, as bars.

use crate::headline::Headline;
use crate::prelude::*;
use revembed_jobs::overview::{Gathering, Group};

/// A taller tower is folded into several columns.
const TOWER_HEIGHT: usize = 10;
/// The most towers that fit side by side.
const TOWERS: usize = 8;

/// The columns and the rows of a tower's tiles.
fn shape(group: &Group) -> (usize, usize) {
    let columns = group.cases.len().div_ceil(TOWER_HEIGHT).max(1);
    (columns, group.cases.len().div_ceil(columns))
}

fn tower(group: &Group, is_largest: bool) -> Html {
    let (columns, rows) = shape(group);
    html! {
        <Linked to={Highlight::pattern(group.pattern.clone())} testid="class"
            class={classes!("tower", pattern_class(&group.pattern), is_largest.then_some("largest"))}>
            <span class="air" style={format!("--rows:{rows}")} />
            <span class="size">{ if is_largest { "★ μ = " } else { "" } }{ &group.size.0 }</span>
            <ul style={format!("--columns:{columns}")}>
                for case in &group.cases { <li>{ case.to_string() }</li> }
            </ul>
            <span class="funnel" />
            <PatternChip pattern={group.pattern.clone()} />
        </Linked>
    }
}

fn bar(group: &Group, is_largest: bool) -> Html {
    html! {
        <Linked to={Highlight::pattern(group.pattern.clone())} testid="class"
            class={classes!("bar", pattern_class(&group.pattern), is_largest.then_some("largest"))}>
            <span><PatternChip pattern={group.pattern.clone()} /></span>
            <span class="track"><span style={format!("--length:{}", group.size.1)} /></span>
            <span class="size">{ if is_largest { "★ μ = " } else { "" } }<Count value={group.size.0.clone()} /></span>
        </Linked>
    }
}

pub fn classes(Gathering { groups, others }: &Gathering, headline: &Headline) -> Html {
    let named = headline
        .minimum
        .as_ref()
        .and_then(|minimum| minimum.largest());
    let mut groups: Vec<&Group> = groups.iter().collect();
    if let Some(at) = groups
        .iter()
        .position(|group| Some(&group.pattern) == named)
    {
        groups[..=at].rotate_right(1);
    }
    let is_tiled =
        groups.len() <= TOWERS && groups.first().is_some_and(|group| !group.cases.is_empty());
    let (class, draw): (_, fn(&Group, bool) -> Html) = if is_tiled {
        ("towers", tower)
    } else {
        ("bars", bar)
    };
    let tallest = groups.iter().map(|group| shape(group).1).max().unwrap_or(0);
    html! {
        <section class="classes" style={format!("--tallest:{tallest}")}>
            <h2>{ "Many cases give the same output" }</h2>
            if groups.is_empty() {
                <p class="unlisted">
                    { "This function has too many classes to list quickly. Only the largest matters" }
                    if let Some(pattern) = named { { ": " }<PatternChip pattern={pattern.clone()} /> } else { { "." } }
                </p>
            } else {
                <p class="muted">
                    if is_tiled { { "Each tile is one " }<Term name="case">{ "case" }</Term>{ " of the inputs, stacked on the output that it gives. A stack" } }
                    else { { "Each bar counts the " }<Term name="case">{ "cases" }</Term>{ " of the inputs that give one output. It" } }
                    { " is a " }<Term name="class">{ "class" }</Term>{ ": from the output alone, there is no way back." }
                </p>
                <div {class} role="group" aria-label="Classes">{ for groups.iter().enumerate().map(|(at, group)| draw(group, at == 0)) }</div>
            }
            if *others > 0 {
                <div class="muted">{ "and " }<Count value={others.to_string()} />{ " more, none of them larger" }</div>
            }
        </section>
    }
}
