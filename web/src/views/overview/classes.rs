//! The classes as towers of cases or, where those are too many, as bars.

use super::bounds::{garbage_bounds, scale};
use crate::prelude::*;
use revembed_draw::names::SPELT_OUTPUTS;
use revembed_jobs::overview::{Class, ClassList};

/// A taller tower is folded into several columns.
const TOWER_HEIGHT: usize = 10;
/// The most towers that fit side by side.
const TOWERS: usize = 8;
/// A bar shorter than this, in thousandths of the longest, is too thin to compare.
const SHORTEST_BAR: u32 = 30;

/// The columns and the rows of a tower's tiles.
fn shape(group: &Class) -> (usize, usize) {
    let columns = group.cases.len().div_ceil(TOWER_HEIGHT).max(1);
    (columns, group.cases.len().div_ceil(columns))
}

fn tower(group: &Class, is_largest: bool) -> Html {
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

/// One more than the logarithm of a decimal count, so that a class of one case has a length too.
fn log_length(count: &str) -> f64 {
    let (leading, rest) = count.split_at(count.len().min(f64::DIGITS as usize));
    let leading: f64 = leading.parse().unwrap_or(1.0);
    1.0 + leading.log2() + rest.len() as f64 * std::f64::consts::LOG2_10
}

/// Whether some bar would be a sliver beside the longest.
fn needs_log_scale(groups: &[&Class]) -> bool {
    groups.iter().any(|group| group.size.1 < SHORTEST_BAR)
}

fn bars(groups: &[&Class]) -> Html {
    let is_log = needs_log_scale(groups);
    let bar = |(at, group): (usize, &&Class)| {
        let length = match is_log {
            true => (1000.0 * log_length(&group.size.0) / log_length(&groups[0].size.0)) as u32,
            false => group.size.1,
        };
        html! {
            <Linked to={Highlight::pattern(group.pattern.clone())} testid="class"
                class={classes!("bar", pattern_class(&group.pattern), (at == 0).then_some("largest"))}>
                <span><PatternChip pattern={group.pattern.clone()} /></span>
                <span class="track"><span style={format!("--length:{length}")} /></span>
                <span class="size">{ if at == 0 { "★ μ = " } else { "" } }<Count value={group.size.0.clone()} /></span>
            </Linked>
        }
    };
    let is_wide = groups[0].pattern.len() > SPELT_OUTPUTS;
    html! {
        <div class={classes!("bars", is_wide.then_some("wide"))} role="group" aria-label="Classes">
            { for groups.iter().enumerate().map(bar) }
        </div>
    }
}

/// How far the function is from being reversible.
#[derive(Clone, Copy, PartialEq)]
enum Sharing {
    /// No two cases share an output, and the outputs are as many as the inputs.
    Reversible,
    /// No two cases share an output, but there are more outputs than inputs.
    Injective,
    /// At least two cases share an output.
    Some,
    Many,
    All,
    Unknown,
}

impl Sharing {
    fn of(groups: &[Class], analysis: &Analysis) -> Self {
        let (names, garbage) = (&analysis.source.names, garbage_bounds(analysis));
        let one_to_one = match names.inputs.len() == names.outputs.len() {
            true => Self::Reversible,
            false => Self::Injective,
        };
        match groups {
            [largest, ..] if largest.size.0 == "1" => one_to_one,
            [_] => Self::All,
            [largest, ..] if largest.size.0 == "2" => Self::Some,
            [_, ..] => Self::Many,
            [] => match garbage.into_inner() {
                (_, 0) => one_to_one,
                (0, _) => Self::Unknown,
                (1, _) => Self::Some,
                _ => Self::Many,
            },
        }
    }

    fn heading(self) -> &'static str {
        match self {
            Self::Reversible => "This function is reversible",
            Self::Injective => "No two cases give the same output",
            Self::Some => "Some cases give the same output",
            Self::Many => "Many cases give the same output",
            Self::All => "Every case gives the same output",
            Self::Unknown => "Do some cases give the same output?",
        }
    }

    /// What the classes mean for the way back. It ends a sentence that has named them.
    fn consequence(self) -> &'static str {
        match self {
            Self::Reversible | Self::Injective => {
                ". Each has just one case, so the output tells what went in."
            }
            Self::Unknown => {
                ". There is a way back from the output only if each has just one case."
            }
            _ => ": from the output alone, there is no way back.",
        }
    }
}

pub fn classes(ClassList { groups, others }: &ClassList, analysis: &Analysis) -> Html {
    let sharing = Sharing::of(groups, analysis);
    let named = analysis.largest();
    let mut groups: Vec<&Class> = groups.iter().collect();
    if let Some(at) = groups
        .iter()
        .position(|group| Some(&group.pattern) == named)
    {
        groups[..=at].rotate_right(1);
    }
    let is_tiled =
        groups.len() <= TOWERS && groups.first().is_some_and(|group| !group.cases.is_empty());
    let tallest = groups.iter().map(|group| shape(group).1).max().unwrap_or(0);
    html! {
        <section class="classes" style={format!("--tallest:{tallest}")}>
            <h2>{ sharing.heading() }</h2>
            <p class="muted">
                if groups.is_empty() {
                    { "The " }<Term name="case">{ "cases" }</Term>{ " that give one output are a " }
                } else if is_tiled {
                    { "Each tile is one " }<Term name="case">{ "case" }</Term>{ " of the inputs, stacked on the output that it gives. A stack is a " }
                } else {
                    { "Each bar counts the " }<Term name="case">{ "cases" }</Term>{ " that give one output" }
                    { if needs_log_scale(&groups) { ", on a log scale" } else { "" } }{ ". It is a " }
                }
                <Term name="class">{ "class" }</Term>{ sharing.consequence() }
            </p>
            if groups.is_empty() {
                { scale(analysis) }
            } else if is_tiled {
                <div class="towers" role="group" aria-label="Classes">{ for groups.iter().enumerate().map(|(at, group)| tower(group, at == 0)) }</div>
            } else {
                { bars(&groups) }
            }
            if *others > 0 {
                <div class="muted">{ "and " }<Count value={others.to_string()} />{ " more, none of them larger" }</div>
            }
        </section>
    }
}
