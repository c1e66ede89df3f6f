//! Groups from the whole truth table, and the rows of the completion.

use super::{Group, best_shares, own_rows, with_rows};
use crate::bits::{digits_of_block, word_of};
use crate::function::DontCares;
use crate::function::pla::{Combine, Row};
use crate::{Bits, Budget, Cube, Function, Pattern, Result};
use num_traits::Zero;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A group for each value of so many inputs still fits a browser's memory.
pub(super) const INPUTS: usize = 20;
/// Up to here the table itself fits, and serves if the groups and rows are no more than that.
pub(super) const MOST_INPUTS: usize = 22;
/// The columns of so many outputs are held at once.
const OUTPUTS_AT_ONCE: usize = 64;
const STAGE: &str = "Finding the don't-cares";

/// The best completion, if it needs fewer lines than the function as read.
pub(super) fn improve(
    function: &Function,
    open: &DontCares,
    budget: &Budget,
) -> Result<Option<Function>> {
    let (groups, group_of) = groups(function, open, budget)?;
    let (Some(mut shares), _) = best_shares(function, &groups, usize::MAX, budget)? else {
        return Ok(None);
    };
    let (mut whole, mut flipped) = (PatternTable::default(), PatternTable::default());
    let mut meter = budget.meter("Writing the completion", Some(group_of.len()));
    let mut only_adds = true;
    for &group in group_of.iter().rev() {
        meter.round(function.outputs())?;
        let own = &mut shares[group as usize];
        let (flips, amount) = own.last_mut().expect("the shares add up to the group");
        let mut pattern = groups[group as usize].pattern.clone();
        only_adds &= !pattern.intersects(flips);
        pattern ^= flips;
        whole.push(pattern);
        flipped.push(flips.clone());
        *amount -= 1u8;
        if amount.is_zero() {
            own.pop();
        }
    }
    drop((groups, shares));
    let mut rows = whole.rows(budget)?;
    if let Some(own) = own_rows(function).filter(|own| only_adds && own.len() < rows.len()) {
        let added = flipped.rows(budget)?;
        if own.len() + added.len() < rows.len() {
            rows = [own, &added].concat();
        }
    }
    Ok(Some(with_rows(function, rows)))
}

/// The groups, and the group of each input by its number. Each output in turn divides them.
fn groups(
    function: &Function,
    open: &DontCares,
    budget: &Budget,
) -> Result<(Vec<Group>, Vec<u32>)> {
    let m = function.outputs();
    let mut group_of = vec![0u32; 1 << function.inputs()];
    let mut kinds = vec![(Bits::zeros(m), Bits::zeros(m))];
    let mut meter = budget.meter(STAGE, Some(m));
    for first in (0..m).step_by(OUTPUTS_AT_ONCE) {
        let outputs = first..m.min(first + OUTPUTS_AT_ONCE);
        let of = |function| columns(function, outputs.clone(), budget);
        let (values, marks, zeros) = (of(function)?, of(&open.marked)?, of(&open.zeros)?);
        for (at, output) in outputs.enumerate() {
            meter.round(group_of.len())?;
            let mut parts = vec![[u32::MAX; 4]; kinds.len()];
            for (input, group) in group_of.iter_mut().enumerate() {
                let bit = |columns: &[Vec<u64>]| columns[at][input / 64] >> (input % 64) & 1 == 1;
                let value = bit(&values);
                let is_open = open.is_open(value, bit(&marks), bit(&zeros));
                let own = &mut parts[*group as usize];
                let part = usize::from(value) + 2 * usize::from(is_open);
                if own[part] == u32::MAX {
                    // The first part keeps the group's number.
                    own[part] = *group;
                    if own.iter().filter(|&&part| part != u32::MAX).count() > 1 {
                        budget.check_cubes(kinds.len() + 1, m)?;
                        own[part] = kinds.len() as u32;
                        kinds.push(kinds[*group as usize].clone());
                    }
                    let (pattern, open) = &mut kinds[own[part] as usize];
                    pattern.set(output, value);
                    open.set(output, is_open);
                }
                *group = own[part];
            }
        }
    }
    let mut sizes = vec![0u32; kinds.len()];
    for &group in &group_of {
        sizes[group as usize] += 1;
    }
    let group = |((pattern, open), size): (_, u32)| Group {
        pattern,
        open,
        size: size.into(),
    };
    Ok((kinds.into_iter().zip(sizes).map(group).collect(), group_of))
}

/// The values of some outputs, with input number i at bit i % 64 of word i / 64.
fn columns(function: &Function, outputs: Range<usize>, budget: &Budget) -> Result<Vec<Vec<u64>>> {
    let n = function.inputs();
    let words = 1usize << n.saturating_sub(6);
    let mut columns = vec![vec![0u64; words]; outputs.len()];
    let mut meter = budget.meter(STAGE, None);
    if let Some(network) = function.network() {
        for word in 0..words {
            meter.round(network.gates.len())?;
            let values = network.simulate(|input| [digits_of_block(word as u64, n - 1 - input)]);
            for (column, [value]) in columns.iter_mut().zip(&values[outputs.clone()]) {
                column[word] = *value;
            }
        }
    } else if let Some(pla) = function.pla() {
        // `.type esop` has no don't-cares, so the rows are ORed.
        for row in &pla.rows {
            let (care, value) = (row.cube.care().number(), row.cube.value().number());
            let low = (0..6).filter(|bit| care >> bit & 1 == 1);
            let inside = low.fold(u64::MAX, |inside, bit| {
                inside & (digits_of_block(0, bit) ^ word_of(value >> bit & 1 == 0))
            });
            let free = !(care >> 6) & (words - 1);
            for output in row.pattern.ones().filter(|at| outputs.contains(at)) {
                meter.round(1 << free.count_ones())?;
                let (column, mut subset) = (&mut columns[output - outputs.start], free);
                for _ in 0..1 << free.count_ones() {
                    column[value >> 6 | subset] |= inside;
                    subset = subset.wrapping_sub(1) & free;
                }
            }
        }
        if pla.combine == Combine::Nor {
            columns.iter_mut().flatten().for_each(|word| *word = !*word);
        }
    }
    Ok(columns)
}

/// A pattern for each input, from the last input to the first.
#[derive(Default)]
struct PatternTable {
    entries: Vec<u32>,
    numbers: FxHashMap<Pattern, u32>,
}

impl PatternTable {
    fn push(&mut self, pattern: Pattern) {
        let next = self.numbers.len() as u32;
        self.entries
            .push(*self.numbers.entry(pattern).or_insert(next));
    }

    /// Disjoint rows in ascending order, split only on the inputs that matter.
    fn rows(self, budget: &Budget) -> Result<Vec<Row>> {
        let mut patterns = vec![Bits::default(); self.numbers.len()];
        for (pattern, number) in self.numbers {
            patterns[number as usize] = pattern;
        }
        let n = self.entries.len().ilog2() as usize;
        let mut meter = budget.meter("Listing cubes", None);
        let (mut rows, mut pending) = (Vec::new(), vec![(&self.entries[..], Cube::full(n))]);
        while let Some((entries, mut cube)) = pending.pop() {
            meter.round(0)?;
            let (high, low) = entries.split_at(entries.len() / 2);
            if high.is_empty() {
                let pattern = &patterns[low[0] as usize];
                if pattern.any() {
                    budget.check_cubes(rows.len() + 1, n + pattern.len())?;
                    rows.push(Row::new(cube, pattern.clone()));
                }
                continue;
            }
            if high != low {
                let input = n - entries.len().ilog2() as usize;
                cube.set(input, Some(true));
                pending.push((high, cube.clone()));
                cube.set(input, Some(false));
            }
            pending.push((low, cube));
        }
        Ok(rows)
    }
}
