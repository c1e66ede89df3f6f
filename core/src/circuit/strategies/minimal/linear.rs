//! Finds the directions in which a function is linear, and turns each into an input of its own.
//!
//! If XORing some pattern onto the input always XORs one fixed pattern onto the output, CNOTs can
//! make that pattern a single line. All that is not linear then reads only the other lines: for a
//! decoder, its syndrome.
//!
//! X. Lai, "Additive and Linear Structures of Cryptographic Functions", Fast Software Encryption, 1994.

use super::table::{LineTable, rows_in, single_bits};
use crate::{Meter, Result};

/// The rows that a direction is tried on first, which rule out nearly all.
const PROBES: usize = 64;
/// A function that is constant nearly everywhere passes the probes in most directions. So the
/// search ends after this many steps.
const WORK: usize = 1 << 27;

/// `table` after the CNOTs that give each such direction a line.
pub(super) fn separated(
    mut table: LineTable,
    rng: &mut fastrand::Rng,
    mut meter: Meter,
) -> Result<LineTable> {
    let rows = table.values.len();
    let probes: Vec<usize> = (0..PROBES)
        .map(|_| rng.u32(..rows as u32) as usize)
        .collect();
    let mut mixed = table.input_lines();
    meter.allow_only(WORK);
    while meter.left() > 0 {
        let mut directions: Vec<usize> = rows_in(0, mixed)
            .filter(|&direction| direction != 0)
            .collect();
        directions.sort_by_key(|direction| direction.count_ones());
        let values = &table.values;
        let is_linear = |&direction: &usize| {
            let change = values[0] ^ values[direction];
            let holds = |row: usize| {
                meter.add(1);
                meter.left() > 0 && values[row] ^ values[row ^ direction] == change
            };
            probes.iter().copied().chain(0..rows).all(holds)
        };
        let Some(direction) = directions.into_iter().find(is_linear) else {
            break;
        };
        meter.round(0)?;
        // Prefer a line that this direction flips in both the input and the output.
        let on_own_line = direction & (values[0] ^ values[direction]);
        let pivot = 1
            << if on_own_line != 0 {
                on_own_line
            } else {
                direction
            }
            .ilog2();
        for target in single_bits(direction ^ pivot) {
            table.add_before(table.gate(pivot, pivot, target));
        }
        mixed ^= pivot;
    }
    Ok(table)
}
