//! A search over which signals share a line, and over the choices of [`transform`].
//!
//! The cost of a circuit that is made row by row changes by large factors when two inputs or two
//! outputs trade lines, which takes only three CNOTs. So such changes are tried at random, and each
//! one that helps is kept.
//!
//! R. Wille, D. Große, G. W. Dueck and R. Drechsler, "Reversible Logic Synthesis with Output
//! Permutation", VLSI Design, 2009.

use super::table::{LineTable, random_bit};
use super::transform::{self, Lift, Solution, Strategy, Towards};
use crate::circuit::Operation;
use crate::circuit::cost::Prices;
use crate::{Budget, Meter, Result};

/// Up to here there is time to drop controls, which makes each gate move many more rows.
const LINES_FOR_FEWEST_CONTROLS: usize = 10;
/// Each is run with the inputs in their own order and in reverse.
const FIRST_STRATEGIES: [(Lift, Option<Towards>); 4] = [
    (Lift::Spectral, None),
    (Lift::Spectral, Some(Towards::Output)),
    (Lift::Spectral, Some(Towards::Input)),
    (Lift::BitByBit, None),
];

/// A table and a strategy, with the gates that they lead to.
#[derive(Clone)]
pub(super) struct Attempt {
    pub table: LineTable,
    strategy: Strategy,
    middle: Solution,
    pub price: i64,
}

impl Attempt {
    /// `None` if it costs more than `most`.
    fn within(
        most: i64,
        table: LineTable,
        strategy: Strategy,
        prices: &Prices,
        meter: &mut Meter,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let ends = table.before.iter().chain(&table.after);
        let ends: i64 = ends
            .map(|gate| prices.amid_others(gate.controls.len()))
            .sum();
        let middle = transform::synthesize(&table, &strategy, prices, most - ends, meter, budget)?;
        Ok(middle.map(|middle| Self {
            price: ends + middle.price,
            table,
            strategy,
            middle,
        }))
    }

    /// The best of a few strategies with the lines as they are, unless it costs more than `most`.
    pub fn first(
        table: &LineTable,
        most: i64,
        prices: &Prices,
        meter: &mut Meter,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let mut best: Option<Self> = None;
        let mut bit_at: Vec<usize> = (0..table.lines).map(|bit| 1 << bit).collect();
        for (lift, only) in FIRST_STRATEGIES {
            for _ in 0..2 {
                let strategy = Strategy {
                    only,
                    lift,
                    bit_at: bit_at.clone(),
                };
                let most = best.as_ref().map_or(most, |best| best.price - 1);
                best = Self::within(most, table.clone(), strategy, prices, meter, budget)?.or(best);
                bit_at[..table.inputs()].reverse();
            }
            if meter.left() == 0 {
                break;
            }
        }
        Ok(best)
    }

    pub fn gates(&self) -> Vec<Operation> {
        self.table.around(self.middle.gates(&self.table))
    }

    /// The best that random changes lead to in `effort` steps.
    pub fn improved(
        mut self,
        prices: &Prices,
        effort: usize,
        rng: &mut fastrand::Rng,
        budget: &Budget,
    ) -> Result<Self> {
        // Few lines leave few changes to try.
        let patience = 8 * self.table.lines.pow(2);
        let (mut failures, mut meter) = (0, Meter::new(effort));
        while meter.left() > 0 && failures < patience {
            let (mut table, mut strategy) = (self.table.clone(), self.strategy.clone());
            let adds_gates = rng.u8(..3) > 0;
            if adds_gates {
                change_lines(&mut table, rng);
            } else {
                change_strategy(&mut strategy, &table, rng);
            }
            failures += 1;
            let most = self.price - i64::from(adds_gates);
            if let Some(changed) = Self::within(most, table, strategy, prices, &mut meter, budget)?
            {
                failures *= usize::from(changed.price == self.price);
                self = changed;
            }
        }
        Ok(self)
    }
}

/// Swaps two lines, adds one to another, or negates one, at either end.
fn change_lines(table: &mut LineTable, rng: &mut fastrand::Rng) {
    let (lines, add): (_, fn(&mut LineTable, Operation)) = match rng.bool() {
        true => (table.input_lines(), LineTable::add_before),
        false => (table.output_lines(), LineTable::add_after),
    };
    let Some(a) = random_bit(lines, rng) else {
        return;
    };
    let gates = match (random_bit(lines ^ a, rng), rng.u8(..4)) {
        (Some(b), 0 | 1) => vec![(a, b), (b, a), (a, b)],
        (Some(b), 2) => vec![(a, b)],
        _ => vec![(0, a)],
    };
    for (control, target) in gates {
        let gate = table.gate(control, control, target);
        add(table, gate);
    }
}

fn change_strategy(strategy: &mut Strategy, table: &LineTable, rng: &mut fastrand::Rng) {
    let lifts = [Lift::Spectral, Lift::BitByBit, Lift::FewestControls];
    let choices = if table.lines <= LINES_FOR_FEWEST_CONTROLS {
        3
    } else {
        2
    };
    match rng.u8(..8) {
        0 => {
            strategy.only =
                [None, Some(Towards::Input), Some(Towards::Output)][usize::from(rng.u8(..3))]
        }
        1 => strategy.lift = lifts[usize::from(rng.u8(..choices))],
        _ => {
            let [a, b] = [(); 2].map(|()| rng.u32(..table.inputs().max(1) as u32) as usize);
            strategy.bit_at.swap(a, b);
        }
    }
}
