//! What a table without Espresso's keywords is likely meant to be: a truth table, which gives every
//! input one row. It is read as a PLA all the same, so it gets a warning where that differs.

use super::off_set::{self, ClashSearch};
use crate::function::pla::{Pla, Row};
use crate::read::{Ambiguity, Edit, Remarks, line_at, lines};
use crate::{BigUint, Bits, Budget, Function, Pattern};

/// Nodes to spend on finding an input that no row has.
const NODES: usize = 200_000;

pub fn check(text: &str, pla: &Pla, off: &[Pattern], is_named: bool, remarks: &mut Remarks) {
    remarks
        .ambiguities
        .extend(bullets(text, pla).filter(|_| !is_named));
    let has_cubes = pla.rows.iter().any(|row| row.cube.dimension() > 0);
    let lists_zeros = pla
        .rows
        .iter()
        .zip(off)
        .any(|(row, off)| off.count_ones() == row.pattern.len());
    if has_cubes && !lists_zeros {
        return;
    }
    if let ClashSearch::Clash(one, zero) = off_set::find_clash(pla, off) {
        let (line, clash) = off_set::describe(text, pla, off, one, zero);
        let side = if pla.inputs() < pla.outputs() {
            ", and the inputs must stand on the left"
        } else {
            ""
        };
        return remarks.warn(line, format!("{clash}; 1 is taken{side}"));
    }
    // A few rows without zeros are how one lists where the outputs are 1.
    let is_most = BigUint::from(2 * pla.rows.len()).bits() as usize > pla.inputs()
        && 2 * pla.rows.len() != 1 << pla.inputs();
    if (lists_zeros || pla.outputs() > 1 && (is_named || is_most))
        && let Some(input) = first_missing(pla, has_cubes)
    {
        let next = pla
            .rows
            .iter()
            .find(|row| *row.cube.value() > input)
            .or(pla.rows.last());
        let line = next.map(|row| line_at(text, row.line)).unwrap_or_default();
        let cause = format!(
            "the table has no row for the input {input}; where a row is missing, all outputs are read as 0"
        );
        let edit = lines(text).next().map(|top| Edit::above(top, ".type fr"));
        let ambiguity = Ambiguity::new(line, cause);
        (remarks.ambiguities).push(ambiguity.or("Treat missing rows as don't-cares", edit));
    }
}

/// A dash and a blank before every row are an input that nothing depends on, or the bullets of a list.
fn bullets(text: &str, pla: &Pla) -> Option<Ambiguity> {
    let (mut all, mut dashes) = (lines(text), Vec::new());
    for row in &pla.rows {
        let line = all.find(|line| line.number == row.line)?;
        let is_bullet = line.content().starts_with("- ") && row.cube.dimension() == 1;
        dashes.push(is_bullet.then(|| line.span(&line.content()[..1]))?);
    }
    let cause = "the dash before each row is read as an input that may have either value; if it is a bullet, leave it out";
    let ambiguity = Ambiguity::new(dashes.first().filter(|_| dashes.len() > 1)?, cause);
    Some(ambiguity.or(
        "The dashes are bullets",
        dashes.iter().map(|dash| Edit::replace(dash, " ")),
    ))
}

fn first_missing(pla: &Pla, has_cubes: bool) -> Option<Bits> {
    let n = pla.inputs();
    if !has_cubes {
        // The first input that is missing is at most the number of rows.
        let mut is_present = vec![false; pla.rows.len() + 1];
        for row in &pla.rows {
            let append = |number: usize, bit| {
                Some(2 * number + usize::from(bit)).filter(|&it| it <= pla.rows.len())
            };
            if let Some(number) = row.cube.value().iter().try_fold(0, append) {
                is_present[number] = true;
            }
        }
        let missing = is_present.iter().position(|is_present| !is_present)? as u64;
        return (n >= 64 || missing < 1 << n).then(|| Bits::from_number(n, missing));
    }
    let rows = pla
        .rows
        .iter()
        .map(|row| Row::new(row.cube.clone(), Bits::from_number(1, 1)));
    let listed = Function::from(Pla::new(n, 1, rows.collect()));
    let outputs = listed.bdds_within(NODES, &Budget::default()).ok()??;
    outputs.bdd.pick(!outputs.roots[0])
}
