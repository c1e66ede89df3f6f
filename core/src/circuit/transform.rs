//! Bidirectional transformation-based synthesis (Miller, Maslov and Dueck), with open choices.
//!
//! The inputs and the outputs of the circuit are two tables of 2^r rows. Going down the rows, gates
//! at either end bring an input and an output that fit each other to the same row, without moving
//! the rows above. When all rows fit, the gates of both ends are the circuit.
//!
//! No embedding is fixed beforehand. An input with κ = 0 fits any output that starts with f(x),
//! whatever its garbage; any other input fits any output that no input with κ = 0 needs.

use super::Toffoli;
use super::table::rows_in;
use crate::{Budget, Cube, Result};

/// The class of an input with κ ≠ 0.
const UNSPECIFIED: u32 = u32::MAX;

/// The choices that the method leaves open.
#[derive(Clone, Debug)]
pub(super) struct Strategy {
    /// Whether gates may also go at the input end.
    pub bidirectional: bool,
    /// Whether to drop every control that can go. This is cheaper by the gate, but stirs more rows.
    pub fewest_controls: bool,
    /// The line at each bit of a row number, lowest first. The constants must be the highest.
    pub line_at: Vec<usize>,
}

/// One end of the circuit. An entry is a pattern of all lines, as a number.
struct End {
    entry_at: Vec<u32>,
    row_of: Vec<u32>,
    /// The output pattern of each entry.
    class_of: Vec<u32>,
    /// The entries of each class.
    members: Vec<Vec<u32>>,
    /// Controls and target as masks, from the outside inwards.
    gates: Vec<(usize, usize)>,
}

impl End {
    fn new(class_of: Vec<u32>, classes: usize) -> Self {
        let identity: Vec<u32> = (0..class_of.len() as u32).collect();
        let mut members = vec![Vec::new(); classes];
        for (entry, &class) in (0..).zip(&class_of) {
            if class != UNSPECIFIED {
                members[class as usize].push(entry);
            }
        }
        Self {
            entry_at: identity.clone(),
            row_of: identity,
            class_of,
            members,
            gates: Vec::new(),
        }
    }

    fn class_at(&self, row: usize) -> u32 {
        self.class_of[self.entry_at[row] as usize]
    }

    /// The row below `row` that holds a member of `class` and differs from it in the fewest bits.
    fn nearest(&self, class: u32, row: usize) -> Option<usize> {
        let members = self.members.get(class as usize)?.iter();
        let rows = members.map(|&entry| self.row_of[entry as usize] as usize);
        rows.filter(|&other| other > row)
            .min_by_key(|&other| ((other ^ row).count_ones(), other))
    }

    /// Moves the entry at `from` up to `to`: first sets the bits it lacks, then clears the others.
    fn lift(&mut self, mut from: usize, to: usize, fewest_controls: bool) {
        for target in single_bits(to & !from).chain(single_bits(from & !to)) {
            // A gate moves no row above the number that its controls spell.
            let mut controls = if from & to == to { to } else { from };
            if fewest_controls {
                let keep =
                    |kept: usize, bit: usize| if kept - bit >= to { kept - bit } else { kept };
                controls = single_bits(controls).fold(controls, keep);
            }
            self.apply(controls, target);
            from ^= target;
        }
    }

    fn apply(&mut self, controls: usize, target: usize) {
        for low in rows_in(controls, (self.entry_at.len() - 1) & !(controls | target)) {
            self.entry_at.swap(low, low | target);
            for row in [low, low | target] {
                self.row_of[self.entry_at[row] as usize] = row as u32;
            }
        }
        self.gates.push((controls, target));
    }
}

fn single_bits(mut mask: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = mask & mask.wrapping_neg();
        mask ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}

#[derive(Clone, Copy)]
enum Towards {
    Input,
    Output,
}

struct Tables {
    inputs: End,
    outputs: End,
    /// For each class, how many of its outputs are left over for inputs with κ ≠ 0.
    spare: Vec<usize>,
    /// The masks of one bit, then of two bits.
    short_moves: Vec<usize>,
}

impl Tables {
    fn new(values: &[usize], outputs: usize, line_at: &[usize]) -> Self {
        let lines = line_at.len();
        let in_line_order = |row: usize| -> usize {
            let moved = |(bit, &line): (usize, &usize)| (row >> bit & 1) << (lines - 1 - line);
            line_at.iter().enumerate().map(moved).sum()
        };
        let entries = || (0..1 << lines).map(in_line_order);
        let wanted = |entry: usize| values.get(entry).map_or(UNSPECIFIED, |&value| value as u32);
        let offered = |entry: usize| (entry >> (lines - outputs)) as u32;
        let inputs = End::new(entries().map(wanted).collect(), 1 << outputs);
        let room = 1 << (lines - outputs);
        let pairs = (0..lines).flat_map(|high| (0..high).map(move |low| 1 << high | 1 << low));
        Self {
            spare: inputs
                .members
                .iter()
                .map(|class| room - class.len())
                .collect(),
            inputs,
            outputs: End::new(entries().map(offered).collect(), 1 << outputs),
            short_moves: (0..lines).map(|bit| 1 << bit).chain(pairs).collect(),
        }
    }

    fn fit(&self, input_row: usize, output_row: usize) -> bool {
        let offered = self.outputs.class_at(output_row);
        match self.inputs.class_at(input_row) {
            UNSPECIFIED => self.spare[offered as usize] > 0,
            wanted => wanted == offered,
        }
    }

    /// The end and the row from which the fewest gates make `row` fit; `None` if it fits already.
    fn repair(&self, row: usize, bidirectional: bool) -> Option<(Towards, usize)> {
        if self.fit(row, row) {
            return None;
        }
        // Large classes have a member close by, and small ones are quick to go through.
        for other in self
            .short_moves
            .iter()
            .map(|mask| row ^ mask)
            .filter(|&other| other > row)
        {
            if self.fit(row, other) {
                return Some((Towards::Output, other));
            }
            if bidirectional && self.fit(other, row) {
                return Some((Towards::Input, other));
            }
        }
        let output = self.outputs.nearest(self.inputs.class_at(row), row);
        let input = bidirectional.then(|| self.inputs.nearest(self.outputs.class_at(row), row));
        [(Towards::Output, output), (Towards::Input, input.flatten())]
            .into_iter()
            .filter_map(|(side, other)| Some((side, other?)))
            .min_by_key(|&(_, other)| (other ^ row).count_ones())
    }
}

/// Gates that put `values[x]` on the first `outputs` lines. No class may outnumber its garbage.
pub(super) fn synthesize(
    values: &[usize],
    outputs: usize,
    strategy: &Strategy,
    budget: &Budget,
) -> Result<Vec<Toffoli>> {
    let lines = strategy.line_at.len();
    let mut tables = Tables::new(values, outputs, &strategy.line_at);
    let mut pace = budget.pace("Synthesising the circuit", Some(1 << lines));
    for row in 0..1 << lines {
        pace.round(1 << lines >> 3)?;
        match tables.repair(row, strategy.bidirectional) {
            Some((Towards::Input, from)) => tables.inputs.lift(from, row, strategy.fewest_controls),
            Some((Towards::Output, from)) => {
                tables.outputs.lift(from, row, strategy.fewest_controls)
            }
            None => {}
        }
        if tables.inputs.class_at(row) == UNSPECIFIED {
            tables.spare[tables.outputs.class_at(row) as usize] -= 1;
        }
    }
    let line = |bit: usize| strategy.line_at[bit.trailing_zeros() as usize];
    let gate = |&(mask, target): &(usize, usize)| {
        let mut controls = Cube::full(lines);
        single_bits(mask).for_each(|bit| controls.set(line(bit), Some(true)));
        Toffoli {
            controls,
            target: line(target),
        }
    };
    let masks = tables
        .inputs
        .gates
        .iter()
        .chain(tables.outputs.gates.iter().rev());
    Ok(masks.map(gate).collect())
}
