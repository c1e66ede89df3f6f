//! Tables of type `fr` and `fdr` list both where an output is 1 and where it is 0.
//! The two must not meet, and what neither covers is a don't-care.

use crate::function::pla::Pla;
use crate::read::{Line, Remarks, line_at};
use crate::{Budget, Function, Meter, Pattern};

/// Comparisons of two rows, or looks at one, after which the search for a clash gives up.
const WORK: usize = 200_000_000;
/// Nodes to spend on showing that there are no don't-cares.
const NODES: usize = 200_000;

pub fn check_clashes(text: &str, pla: &Pla, off: &[Pattern], remarks: &mut Remarks) {
    match find_clash(pla, off) {
        ClashSearch::Nothing => {}
        ClashSearch::GaveUp => {
            let line = line_at(text, pla.rows[0].line);
            let message = "too many rows overlap to check that their 1s and 0s agree; where they do not, 1 is taken";
            remarks.warn(line, message);
        }
        ClashSearch::Clash(one, zero) => {
            let (line, message) = describe(text, pla, off, one, zero);
            remarks.error(line, message);
        }
    }
}

/// The later line of a clash, and what is wrong there.
pub fn describe<'a>(
    text: &'a str,
    pla: &Pla,
    off: &[Pattern],
    one: usize,
    zero: usize,
) -> (Line<'a>, String) {
    let (on_row, off_row) = (&pla.rows[one], &pla.rows[zero]);
    let mut input = on_row.cube.value().clone();
    input |= off_row.cube.value();
    let output = on_row
        .pattern
        .ones()
        .find(|&output| off[zero].get(output))
        .unwrap_or(0);
    let [first, second] = [one.min(zero), one.max(zero)].map(|row| pla.rows[row].line);
    let name = &pla.output_names[output];
    let message =
        format!("lines {first} and {second} disagree on input {input}: {name} is both 1 and 0");
    (line_at(text, second), message)
}

pub enum ClashSearch {
    Nothing,
    /// A row that says 1 and a row that says 0.
    Clash(usize, usize),
    GaveUp,
}

/// Rows that differ in a fixed input cannot meet, so the rows are parted by one input after
/// another, and only what stays together is compared in pairs.
pub fn find_clash(pla: &Pla, off: &[Pattern]) -> ClashSearch {
    let rows = &pla.rows;
    let pair_cost = (pla.inputs() + pla.outputs()).div_ceil(64);
    let mut groups = vec![(0, (0..rows.len()).collect::<Vec<_>>())];
    let mut meter = Meter::new(WORK);
    while let Some((input, group)) = groups.pop() {
        if group.len() > 16 && input < pla.inputs() {
            let side = |value: bool| -> Vec<usize> {
                group
                    .iter()
                    .copied()
                    .filter(|&row| rows[row].cube.get(input) != Some(!value))
                    .collect()
            };
            let (low, high) = (side(false), side(true));
            meter.add(2 * group.len());
            let square = |rows: &[usize]| (rows.len() as u64).pow(2);
            if square(&low) + square(&high) < square(&group) {
                groups.extend([(input + 1, high), (input + 1, low)]);
            } else {
                groups.push((input + 1, group));
            }
        } else {
            for &one in group.iter().filter(|&&row| rows[row].pattern.any()) {
                let clashes = |&&zero: &&usize| {
                    rows[one].pattern.intersects(&off[zero])
                        && rows[one].cube.overlaps(&rows[zero].cube)
                };
                if let Some(&zero) = group.iter().find(clashes) {
                    return ClashSearch::Clash(one, zero);
                }
                meter.add(group.len() * pair_cost);
                if meter.is_exceeded() {
                    break;
                }
            }
        }
        if meter.is_exceeded() {
            return ClashSearch::GaveUp;
        }
    }
    ClashSearch::Nothing
}

/// Whether some output may be neither 1 nor 0 for some input.
pub fn leaves_dont_cares(pla: &Pla, off: &[Pattern]) -> bool {
    let mut listed = pla.clone();
    listed
        .rows
        .iter_mut()
        .zip(off)
        .for_each(|(row, off)| row.pattern |= off);
    let listed = Function::from(listed);
    let outputs = listed.bdds_within(NODES, &Budget::default());
    !outputs.ok().flatten().is_some_and(|outputs| {
        outputs
            .roots
            .iter()
            .all(|&root| root == outputs.bdd.constant(true))
    })
}
