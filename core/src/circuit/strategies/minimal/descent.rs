//! Peels cheap gates off both ends of a function for as long as that makes it simpler.
//!
//! A function is the simpler the fewer products its Reed–Muller form has beyond those of the
//! identity. The gates tried have at most two controls. This takes apart what was made of few
//! gates, such as an adder or a code, which the methods that go row by row only scramble.
//!
//! P. Gupta, A. Agrawal and N. K. Jha, "An Algorithm for Synthesis of Reversible Logic Circuits",
//! IEEE Transactions on Computer-Aided Design 25(11), 2006.

use super::table::{LineTable, rows_in, single_bits};
use crate::circuit::Operation;
use crate::{Meter, Result};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Surveys of larger tables are not remembered: they take room, and few descents are made there.
const REMEMBERED_ROWS: usize = 256;

/// The choices that the method leaves open.
#[derive(Clone, Copy)]
pub(super) struct Preferences {
    /// A product counts as 1, and this much more for each of its variables after the first.
    pub per_variable: i64,
    /// Whether to look at gates of two controls only when no other gate helps.
    pub cnots_first: bool,
    /// Up to how many per cent are added to the gain of a gate at random.
    pub noise: u32,
}

/// Turns the values of up to 32 functions into their Reed–Muller coefficients.
fn spectrum(mut rows: Vec<u32>) -> Vec<u32> {
    for half in single_bits(rows.len() - 1) {
        for block in rows.chunks_mut(2 * half) {
            let (low, high) = block.split_at_mut(half);
            high.iter_mut()
                .zip(low)
                .for_each(|(high, low)| *high ^= *low);
        }
    }
    rows
}

/// Whether nearly every product is in some output. A few gates cannot then make the function simple.
pub(super) fn is_dense(table: &LineTable) -> bool {
    let spectrum = spectrum(table.values.iter().map(|&value| value as u32).collect());
    spectrum.iter().filter(|&&outputs| outputs == 0).count() < spectrum.len() / 64
}

/// Every set of at most two of these lines as controls, with every choice of those that are 1.
fn control_sets(lines: usize, pairs: bool) -> Vec<(usize, usize)> {
    let sets = single_bits(lines).flat_map(|high| {
        let lower = if pairs { lines & (high - 1) } else { 0 };
        single_bits(lower).chain([0]).map(move |low| high | low)
    });
    let polarities = |controls| rows_in(0, controls).map(move |ones| (controls, ones));
    sets.chain([0]).flat_map(polarities).collect()
}

/// The gates that would gain something at one moment of the descent.
struct Survey<'a> {
    table: &'a LineTable,
    /// For each product, the outputs that have it.
    spectrum: Vec<u32>,
    /// The same after taking away the identity.
    excess: Vec<u32>,
    weights: Vec<i64>,
    /// The gain, the gate, and whether it goes before the rest.
    moves: Vec<(i64, Operation, bool)>,
    work: usize,
}

impl<'a> Survey<'a> {
    fn new(table: &'a LineTable, preferences: Preferences) -> Self {
        let spectrum = spectrum(table.values.iter().map(|&value| value as u32).collect());
        let mut excess = spectrum.clone();
        for line in single_bits(table.input_lines() & table.output_lines()) {
            excess[line] ^= line as u32;
        }
        let weight = |product: usize| {
            1 + preferences.per_variable * i64::from(product.count_ones().saturating_sub(1))
        };
        Self {
            table,
            weights: (0..spectrum.len()).map(weight).collect(),
            work: spectrum.len() * table.lines,
            spectrum,
            excess,
            moves: Vec::new(),
        }
    }

    /// About how many steps [`Self::try_before`] takes.
    fn work_before(&self, pairs: bool) -> u64 {
        let products = self
            .spectrum
            .iter()
            .filter(|&&outputs| outputs != 0)
            .count() as u64;
        6 * products * (self.table.inputs() as u64).pow(2 + u32::from(pairs))
    }

    /// A gate at the input end puts its target XOR its controls in the place of its target.
    fn try_before(&mut self, pairs: bool) {
        let lines = self.table.input_lines();
        let products: Vec<usize> = (0..=lines).filter(|&at| self.spectrum[at] != 0).collect();
        let (mut change, mut changed) = (vec![0u32; lines + 1], Vec::new());
        for target in single_bits(lines) {
            let affected: Vec<usize> = products
                .iter()
                .copied()
                .filter(|at| at & target != 0)
                .collect();
            for (controls, ones) in control_sets(lines ^ target, pairs) {
                for factor in rows_in(ones, controls ^ ones) {
                    for &product in &affected {
                        change[product ^ target | factor] ^= self.spectrum[product];
                        changed.push(product ^ target | factor);
                    }
                }
                self.work += 4 * changed.len() + 16;
                let gain = |product: usize| {
                    let (old, change) =
                        (self.excess[product], std::mem::take(&mut change[product]));
                    self.weights[product]
                        * (i64::from(old.count_ones()) - i64::from((old ^ change).count_ones()))
                };
                let gain = changed.drain(..).map(gain).sum();
                if gain > 0 {
                    let gate = self.table.gate(controls, ones, target);
                    self.moves.push((gain, gate, true));
                }
            }
        }
    }

    /// A gate at the output end adds the product of its controls to its target.
    fn try_after(&mut self, pairs: bool) {
        let lines = self.table.output_lines();
        let sets = control_sets(lines, pairs);
        // One transform serves for 32 sets of controls, of which the last is in the lowest bit.
        for sets in sets.chunks(32) {
            let holds = |&value: &usize| {
                let push = |word: u32, &(controls, ones): &(usize, usize)| {
                    word << 1 | u32::from(value & controls == ones)
                };
                sets.iter().fold(0, push)
            };
            let products = spectrum(self.table.values.iter().map(holds).collect());
            // The weight of each set's products, and of those that each output has already.
            let (mut all, mut shared) = ([0; 32], [[0; 32]; 32]);
            self.work += 32 * products.len();
            for (product, &having) in products.iter().enumerate().filter(|entry| *entry.1 != 0) {
                let (weight, excess) = (self.weights[product], self.excess[product]);
                self.work += (having.count_ones() * (1 + excess.count_ones())) as usize;
                for set in single_bits(having as usize).map(|bit| bit.trailing_zeros() as usize) {
                    all[set] += weight;
                    for output in single_bits(excess as usize) {
                        shared[set][output.trailing_zeros() as usize] += weight;
                    }
                }
            }
            for (set, &(controls, ones)) in sets.iter().rev().enumerate() {
                for target in single_bits(lines & !controls) {
                    let gain = 2 * shared[set][target.trailing_zeros() as usize] - all[set];
                    if gain > 0 {
                        let gate = self.table.gate(controls, ones, target);
                        self.moves.push((gain, gate, false));
                    }
                }
            }
        }
    }
}

/// The moves that gain something, and the work that it took to find them.
struct Findings {
    moves: Vec<(i64, Operation, bool)>,
    work_before: u64,
    work: usize,
}

/// Remembered surveys, since the descents of one function share many of their steps. They are kept
/// by [`Preferences::per_variable`] and whether pairs of controls were tried, and then by the table's values.
#[derive(Default)]
pub(super) struct Surveys(FxHashMap<(i64, bool), FxHashMap<Vec<usize>, Rc<Findings>>>);

impl Surveys {
    /// `None` if the survey would take more than `effort`, whether or not it is remembered.
    fn of(
        &mut self,
        table: &LineTable,
        preferences: Preferences,
        pairs: bool,
        effort: usize,
    ) -> Option<Rc<Findings>> {
        let remembered = self.0.entry((preferences.per_variable, pairs)).or_default();
        if let Some(known) = remembered.get(&table.values) {
            return (known.work_before <= effort as u64).then(|| known.clone());
        }
        let mut survey = Survey::new(table, preferences);
        let work_before = survey.work_before(pairs);
        if work_before > effort as u64 {
            return None;
        }
        survey.try_before(pairs);
        survey.try_after(pairs);
        let findings = Rc::new(Findings {
            moves: survey.moves,
            work_before,
            work: survey.work,
        });
        if table.values.len() <= REMEMBERED_ROWS {
            remembered.insert(table.values.clone(), findings.clone());
        }
        Some(findings)
    }
}

/// `table` with the gates that could be peeled off. It stops early if the meter runs out.
pub(super) fn descend(
    mut table: LineTable,
    preferences: Preferences,
    surveys: &mut Surveys,
    rng: &mut fastrand::Rng,
    meter: &mut Meter,
) -> Result<LineTable> {
    let mut pairs = !preferences.cnots_first;
    while meter.left() > 0
        && let Some(survey) = surveys.of(&table, preferences, pairs, meter.left())
    {
        meter.round(survey.work)?;
        let score = |(gain, gate, _): &&(i64, Operation, bool)| {
            let noisy = gain * i64::from(100 + rng.u32(..=preferences.noise));
            let is_positive = gate.controls.iter().all(|control| control.1);
            (noisy / gate.controls.len().max(1) as i64, is_positive)
        };
        match survey.moves.iter().max_by_key(score).cloned() {
            Some((_, gate, true)) => table.add_before(gate),
            Some((_, gate, false)) => table.add_after(gate),
            None if pairs => break,
            None => {
                pairs = true;
                continue;
            }
        }
        pairs = !preferences.cnots_first;
    }
    Ok(table)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn remembering_surveys_changes_no_descent() {
        let (budget, mut peeled) = (crate::Budget::default(), 0);
        let source = crate::read("s = a ^ b ^ c; t = a & b | c & d; u = !d ^ a & c", None);
        let table = LineTable::of(&source.unwrap().function, 5, &budget).unwrap();
        let mut shared = Surveys::default();
        for seed in 0..300 {
            let preferences = Preferences {
                per_variable: seed % 3,
                cnots_first: seed % 2 == 0,
                noise: 100,
            };
            let [remembered, fresh] = [&mut shared, &mut Surveys::default()].map(|surveys| {
                let mut rng = fastrand::Rng::with_seed(seed as u64);
                let meter = &mut Meter::new(200 << (seed % 11));
                let rest = descend(table.clone(), preferences, surveys, &mut rng, meter);
                (rest.unwrap(), meter.left(), rng)
            });
            assert!(remembered == fresh, "seed {seed}");
            peeled += usize::from(fresh.0 != table);
        }
        assert!(peeled > 100);
    }
}
