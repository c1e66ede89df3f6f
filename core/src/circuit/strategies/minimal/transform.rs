//! Transformation-based and Reed–Muller synthesis, both bidirectional and with open choices.
//!
//! The inputs and the outputs of the circuit are two tables of 2^r rows. Going down the rows, gates
//! at either end bring an input and an output that fit each other to the same row, without moving
//! the rows above. When all rows fit, the gates of both ends are the circuit.
//!
//! No embedding is fixed beforehand. An input with κ = 0 fits any output that starts with f(x),
//! whatever its garbage; any other input fits any output that no input with κ = 0 needs.
//!
//! D. Maslov, G. W. Dueck and D. M. Miller, "Techniques for the Synthesis of Reversible Toffoli
//! Networks", ACM Transactions on Design Automation of Electronic Systems 12(4), 2007.

use super::table::{LineTable, rows_in, single_bits};
use crate::circuit::Operation;
use crate::circuit::cost::Prices;
use crate::{Budget, Meter, Result};

/// The class of an input with κ ≠ 0.
const UNSPECIFIED: u32 = u32::MAX;
/// About how many steps go into the tables as a whole, and into each row or gate.
const SETUP_WORK: usize = 1024;
const ROW_WORK: usize = 24;
/// A CNOT that is not undone moves half of all rows. Past this many rows that is too slow, and is only
/// done for the few rows that have one or two bits set.
const ROWS_TO_STIR: usize = 1 << 12;

/// How an entry is brought to its row.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lift {
    /// With a gate for each bit that differs.
    BitByBit,
    /// The same, with every control dropped that is not needed. Each gate is cheaper, but moves more rows.
    FewestControls,
    /// With one gate between CNOTs. The bits that differ are this row of the Reed–Muller spectrum,
    /// and no row of the spectrum changes that has fewer variables.
    Spectral,
}

/// The choices that the method leaves open.
#[derive(Clone)]
pub(super) struct Strategy {
    /// The end where gates go if they can, or `None` for whichever is nearer.
    pub only: Option<Towards>,
    pub lift: Lift,
    /// The mask of the line at each bit of a row number, lowest first. The constants must be the highest.
    pub bit_at: Vec<usize>,
}

/// One end of the circuit. An entry is a pattern of all lines, as a number.
struct End {
    entry_at: Vec<u32>,
    row_of: Vec<u32>,
    /// The output pattern of each entry.
    class_of: Vec<u32>,
    /// The entries of all classes, and where each class starts among them.
    members: Vec<u32>,
    starts: Vec<usize>,
    /// Controls and target as masks, from the outside inwards.
    gates: Vec<(usize, usize)>,
    /// The rows that were moved.
    work: usize,
}

impl End {
    fn new(class_of: Vec<u32>, classes: usize) -> Self {
        let identity: Vec<u32> = (0..class_of.len() as u32).collect();
        let specified = || (0..).zip(&class_of).filter(|entry| *entry.1 != UNSPECIFIED);
        let mut starts = vec![0; classes + 1];
        specified().for_each(|(_, &class)| starts[class as usize] += 1);
        (0..classes).for_each(|class| starts[class + 1] += starts[class]);
        let mut members = vec![0; starts[classes]];
        for (entry, &class) in specified() {
            starts[class as usize] -= 1;
            members[starts[class as usize]] = entry;
        }
        Self {
            entry_at: identity.clone(),
            row_of: identity,
            class_of,
            members,
            starts,
            gates: Vec::new(),
            work: 0,
        }
    }

    fn members(&self, class: u32) -> &[u32] {
        match class {
            UNSPECIFIED => &[],
            _ => &self.members[self.starts[class as usize]..self.starts[class as usize + 1]],
        }
    }

    fn class_at(&self, row: usize) -> u32 {
        self.class_of[self.entry_at[row] as usize]
    }

    /// The row below `row` that holds a member of `class` and differs from it in the fewest bits.
    fn nearest(&self, class: u32, row: usize) -> Option<usize> {
        let members = self.members(class).iter();
        let rows = members.map(|&entry| self.row_of[entry as usize] as usize);
        rows.filter(|&other| other > row)
            .min_by_key(|&other| ((other ^ row).count_ones(), other))
    }

    /// Moves the entry at `from` up to `to`: first sets the bits it lacks, then clears the others.
    fn lift(&mut self, mut from: usize, to: usize, lift: Lift) {
        if lift == Lift::Spectral && to != 0 {
            return self.lift_at_once(from, to);
        }
        for target in single_bits(to & !from).chain(single_bits(from & !to)) {
            // A gate moves no row above the number that its controls spell.
            let mut controls = if from & to == to { to } else { from };
            if lift == Lift::FewestControls {
                let keep =
                    |kept: usize, bit: usize| if kept - bit >= to { kept - bit } else { kept };
                controls = single_bits(controls).fold(controls, keep);
            }
            self.apply(controls, target);
            from ^= target;
        }
    }

    /// CNOTs from the highest bit that differs leave only that bit to be flipped.
    fn lift_at_once(&mut self, from: usize, to: usize) {
        let pivot = 1 << (from ^ to).ilog2();
        let others = single_bits(from ^ to ^ pivot);
        // If no row above has the pivot, the CNOTs need not be undone. But then they move half the table.
        if pivot > to && (self.entry_at.len() <= ROWS_TO_STIR || to.count_ones() <= 2) {
            others.for_each(|target| self.apply(pivot, target));
            return self.apply(to, pivot);
        }
        if to.is_power_of_two() {
            return single_bits(from ^ to).for_each(|target| self.apply(to, target));
        }
        let cnots = others.map(|target| (pivot, target));
        self.gates
            .extend(cnots.clone().chain([(to, pivot)]).chain(cnots));
        self.swap_rows(to, pivot, from ^ to);
    }

    fn apply(&mut self, controls: usize, target: usize) {
        self.swap_rows(controls, target, target);
        self.gates.push((controls, target));
    }

    /// Swaps each row that has `controls` but not `pivot` with the one that differs in `bits`.
    fn swap_rows(&mut self, controls: usize, pivot: usize, bits: usize) {
        let free = (self.entry_at.len() - 1) & !(controls | pivot);
        self.work = self.work.saturating_add(4 << free.count_ones());
        for low in rows_in(controls, free) {
            self.entry_at.swap(low, low ^ bits);
            for row in [low, low ^ bits] {
                self.row_of[self.entry_at[row] as usize] = row as u32;
            }
        }
    }
}

/// An end of the circuit.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Towards {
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
    /// `patterns` has the lines' values in each row.
    fn new(table: &LineTable, patterns: &[usize]) -> Self {
        let (classes, garbage) = (1 << table.outputs, table.lines - table.outputs);
        let offered = |&pattern: &usize| (pattern >> garbage) as u32;
        let wanted = |&pattern: &usize| table.values.get(pattern).map_or(UNSPECIFIED, offered);
        let inputs = End::new(patterns.iter().map(wanted).collect(), classes);
        let spare = |class| (1 << garbage) - inputs.members(class as u32).len();
        // In a permutation each class has one member, which needs no search.
        let bits = single_bits(if table.is_permutation() {
            0
        } else {
            patterns.len() - 1
        });
        let pairs = bits
            .clone()
            .flat_map(|high| single_bits(high - 1).map(move |low| high | low));
        Self {
            spare: (0..classes).map(spare).collect(),
            inputs,
            outputs: End::new(patterns.iter().map(offered).collect(), classes),
            short_moves: bits.chain(pairs).collect(),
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
    fn repair(&self, row: usize, only: Option<Towards>) -> Option<(Towards, usize)> {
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
            if only != Some(Towards::Input) && self.fit(row, other) {
                return Some((Towards::Output, other));
            }
            if only != Some(Towards::Output) && self.fit(other, row) {
                return Some((Towards::Input, other));
            }
        }
        let output = self.outputs.nearest(self.inputs.class_at(row), row);
        let input = self.inputs.nearest(self.outputs.class_at(row), row);
        [(Towards::Output, output), (Towards::Input, input)]
            .into_iter()
            .filter_map(|(side, other)| Some((side, other?)))
            .min_by_key(|&(side, other)| (only != Some(side), (other ^ row).count_ones()))
    }
}

/// The gates are positively controlled, and kept as the masks of their controls and target. A search holds
/// several solutions of up to a million gates, and only the best becomes a circuit.
#[derive(Clone)]
pub(super) struct Solution {
    masks: Vec<(usize, usize)>,
    pub price: i64,
}

impl Solution {
    pub fn gates(&self, table: &LineTable) -> impl Iterator<Item = Operation> {
        let gate = |&(controls, target)| table.gate(controls, controls, target);
        self.masks.iter().map(gate)
    }
}

/// Gates that do what is left of `table`, unless they cost more than `most`. Their work is added to `meter`.
pub(super) fn synthesize(
    table: &LineTable,
    strategy: &Strategy,
    prices: &Prices,
    most: i64,
    meter: &mut Meter,
    budget: &Budget,
) -> Result<Option<Solution>> {
    let mut patterns = vec![0];
    for bit in &strategy.bit_at {
        let half = patterns.len();
        patterns.extend_from_within(..);
        patterns[half..]
            .iter_mut()
            .for_each(|pattern| *pattern |= bit);
    }
    let mut tables = Tables::new(table, &patterns);
    let mut progress = budget.meter("Synthesising the circuit", Some(patterns.len()));
    let (mut price, mut priced) = (0, [0; 2]);
    for row in 0..patterns.len() {
        progress.round(patterns.len() >> row.count_ones())?;
        match tables.repair(row, strategy.only) {
            Some((Towards::Input, from)) => tables.inputs.lift(from, row, strategy.lift),
            Some((Towards::Output, from)) => tables.outputs.lift(from, row, strategy.lift),
            None => {}
        }
        if tables.inputs.class_at(row) == UNSPECIFIED {
            tables.spare[tables.outputs.class_at(row) as usize] -= 1;
        }
        for (end, priced) in [&tables.inputs, &tables.outputs]
            .into_iter()
            .zip(&mut priced)
        {
            let new = &end.gates[std::mem::replace(priced, end.gates.len())..];
            price += new
                .iter()
                .map(|(controls, _)| prices.amid_others(controls.count_ones() as usize))
                .sum::<i64>();
        }
        if price > most {
            break;
        }
    }
    let Tables {
        inputs,
        outputs,
        short_moves,
        ..
    } = tables;
    let masks = inputs.gates.iter().chain(outputs.gates.iter().rev());
    let masks =
        Vec::from_iter(masks.map(|&(controls, target)| (patterns[controls], patterns[target])));
    let work =
        SETUP_WORK + ROW_WORK * patterns.len() + (ROW_WORK + short_moves.len()) * masks.len();
    [work, inputs.work, outputs.work]
        .into_iter()
        .for_each(|work| meter.add(work));
    Ok((price <= most).then_some(Solution { masks, price }))
}
