//! Patterns, cubes and counts, which look the same wherever they appear.

use crate::analysis::use_names;
use crate::highlight::{Highlight, Linked};
use revembed::pla::Row;
use revembed::{Cube, Pattern, Role};
use revembed_draw::number::rounded;
use yew::prelude::*;

/// How many outputs or literals name a wide pattern or cube, where it must fit a line.
pub const NAMED: usize = 4;
/// Up to this many inputs, a cube in a list or a table has a column for each.
pub const ALIGNED_INPUTS: usize = 24;

/// The CSS class that sets `--role` to the colour of this kind of line.
pub fn role_class(role: Role) -> &'static str {
    match role {
        Role::Constant => "of-constant",
        Role::Input => "of-input",
        Role::Output => "of-output",
        Role::Garbage => "of-garbage",
    }
}

/// A row's cube, pattern and source line.
pub fn highlight_of(row: &Row) -> Highlight {
    Highlight {
        pattern: Some(row.pattern.clone()),
        cube: Some(row.cube.clone()),
        line: (row.line > 0).then_some(row.line),
    }
}

/// The CSS class that sets `--pattern` to this pattern's colour. All zeros is grey; the others go
/// round nine colours by their value, so up to three outputs never share one.
pub fn pattern_class(pattern: &Pattern) -> &'static str {
    const COLOURS: [&str; 9] = ["p9", "p1", "p2", "p3", "p4", "p5", "p6", "p7", "p8"];
    if !pattern.any() {
        return "p0";
    }
    let shift_in = |value, bit| (2 * value + usize::from(bit)) % COLOURS.len();
    COLOURS[pattern.iter().fold(0, shift_in)]
}

#[derive(PartialEq, Properties)]
pub struct ChipProps {
    pub pattern: Pattern,
}

#[component]
pub fn PatternChip(ChipProps { pattern }: &ChipProps) -> Html {
    let names = use_names();
    html! {
        <Linked tag="span" to={Highlight::pattern(pattern.clone())}
            class={classes!("chip", pattern_class(pattern))}>
            <span title={names.pattern(pattern, usize::MAX)}>{ names.label(pattern, NAMED) }</span>
        </Linked>
    }
}

#[derive(PartialEq, Properties)]
pub struct CubeProps {
    pub cube: Cube,
}

/// A cube, which the styles cut off where it does not fit.
#[component]
pub fn CubeText(CubeProps { cube }: &CubeProps) -> Html {
    let names = use_names();
    let text = if cube.width() <= ALIGNED_INPUTS {
        cube.to_string()
    } else {
        names.cube(cube, usize::MAX)
    };
    html! { <span class="cube" title={text.clone()}>{ text }</span> }
}

#[derive(PartialEq, Properties)]
pub struct CountProps {
    /// For a narrow column, which has room for six digits.
    #[prop_or_default]
    pub is_brief: bool,
    /// Decimal digits.
    pub value: AttrValue,
}

/// A count with its digits grouped, or rounded, with the exact value as its title.
#[component]
pub fn Count(CountProps { value, is_brief }: &CountProps) -> Html {
    let digits = value.len();
    let (about, kept, most) = if *is_brief {
        ("", 2, 6)
    } else {
        ("≈ ", 3, 15)
    };
    if let Some((first, power)) = rounded(value, kept).filter(|_| digits > most) {
        return html! {
            <span class="count" title={value}>
                { format!("{about}{first}·10") }<sup>{ power }</sup>
            </span>
        };
    }
    let mut grouped = String::new();
    for (index, digit) in value.chars().enumerate() {
        if digits > 4 && index > 0 && (digits - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    html! { <span class="count">{ grouped }</span> }
}
