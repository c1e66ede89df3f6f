//! The cubes of one step of Algorithm D.

use revembed::Cube;
use revembed::dsop::Step;
use revembed::pla::Row;
use std::slice::from_ref;

/// The rows of c, c′, both, only c and only c′. A step that splits nothing has only c.
pub fn parts(step: &Step) -> [&[Row]; 5] {
    match step {
        Step::Move { picked } => [from_ref(picked), &[], &[], &[], &[]],
        Step::Split {
            picked,
            overlapping,
            intersection,
            rest_of_picked,
            rest_of_overlapping,
            ..
        } => [
            from_ref(picked),
            from_ref(overlapping),
            from_ref(intersection),
            rest_of_picked,
            rest_of_overlapping,
        ],
    }
}

/// The first literal of `cube` whose input has the opposite value in `other`.
pub fn opposed_literal(cube: &Cube, other: &Cube) -> Option<(usize, bool)> {
    cube.literals()
        .find(|&(input, value)| other.get(input) == Some(!value))
}

/// A row as a PLA writes it.
pub fn row_text(row: &Row) -> String {
    format!("{} {}", row.cube, row.pattern)
}
