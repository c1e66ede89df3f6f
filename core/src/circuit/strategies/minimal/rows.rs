//! Any function of few inputs on its fewest lines, however many those are.
//!
//! Only the 2ⁿ rows that occur are looked at. The first outputs go onto the constant lines. Then the
//! inputs' lines are rewritten one at a time: each garbage line so that it halves every class, and each
//! line of an output by one gate from either end of the circuit, after which both ends agree on it.
//!
//! A. De Vos and Y. Van Rentergem, "Young Subgroups for Reversible Computers", Advances in Mathematics
//! of Communications 2(2), 2008.

use super::tree;
use crate::budget::Cap;
use crate::circuit::simulation::truth_table;
use crate::circuit::strategies::esop::{self, kronecker};
use crate::circuit::{Operation, cost};
use crate::function::Outputs;
use crate::{Bits, Budget, Function, Result};
use rustc_hash::FxHashMap;
use std::hash::Hash;

pub(super) const INPUTS: usize = 16;
/// A larger cover is one of a function with no structure, for which a decision tree does as well.
const MINIMISED: Cap = Cap::cubes(1 << 16);
const STAGE: &str = "Rewriting the lines";

/// Numbers the keys in the order in which they first come.
fn numbered<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let mut numbers = FxHashMap::default();
    let number = |key| {
        let next = numbers.len();
        *numbers.entry(key).or_insert(next)
    };
    keys.map(number).collect()
}

/// For each row, the one that differs from it only on this line.
fn neighbours(states: &[Bits], line: usize) -> Vec<Option<usize>> {
    let places = FxHashMap::from_iter(states.iter().zip(0..));
    let neighbour = |state: &Bits| {
        let mut other = state.clone();
        other.set(line, !state.get(line));
        places.get(&other).copied()
    };
    states.iter().map(neighbour).collect()
}

/// Pairs so many rows of each class that neither value of a line can have more than `half` of it.
fn pairs_in(classes: &[usize], half: usize, value: impl Fn(usize) -> bool) -> Vec<Option<usize>> {
    let mut members = vec![Vec::new(); classes.len()];
    (0..classes.len()).for_each(|row| members[classes[row]].push(row));
    let mut partners = vec![None; classes.len()];
    for mut rows in members {
        // Rows that differ already make the best pairs.
        rows.sort_by_key(|&row| value(row));
        for (&a, &b) in rows
            .iter()
            .zip(rows.iter().rev())
            .take(rows.len().saturating_sub(half))
        {
            (partners[a], partners[b]) = (Some(b), Some(a));
        }
    }
    partners
}

/// A value for each row that differs from those of its two partners, at the least `price`. Partners
/// form paths and even circles, so there always is one.
fn colours(partners: [&[Option<usize>]; 2], price: impl Fn(usize, bool) -> usize) -> Vec<bool> {
    let mut colours = vec![None; partners[0].len()];
    for start in 0..colours.len() {
        let (mut pending, mut linked, mut prices) = (vec![(start, false)], Vec::new(), [0, 0]);
        while let Some((row, colour)) = pending.pop() {
            if colours[row].is_none() {
                colours[row] = Some(colour);
                linked.push(row);
                prices = [
                    prices[0] + price(row, colour),
                    prices[1] + price(row, !colour),
                ];
                pending.extend(partners.iter().filter_map(|own| Some((own[row]?, !colour))));
            }
        }
        for row in linked {
            colours[row] = colours[row].map(|colour| colour ^ (prices[1] < prices[0]));
        }
    }
    colours.into_iter().flatten().collect()
}

/// The rows at one end of the circuit, and the gates from that end inwards.
struct End {
    states: Vec<Bits>,
    gates: Vec<Operation>,
}

impl End {
    /// `lines` has the circuit's line for each place of a state.
    fn set(
        &mut self,
        place: usize,
        values: &[bool],
        lines: (&[usize], usize),
        budget: &Budget,
    ) -> Result<()> {
        let flips = Vec::from_iter(
            self.states
                .iter()
                .zip(values)
                .map(|(state, &value)| state.get(place) != value),
        );
        for cube in tree::cubes(&self.states, &flips, place, &mut budget.meter(STAGE, None))? {
            let controls = cube
                .into_iter()
                .map(|(place, value)| (lines.0[place], value));
            self.gates.push(Operation::flip(controls, lines.0[place]));
        }
        self.states
            .iter_mut()
            .zip(values)
            .for_each(|(state, &value)| state.set(place, value));
        budget.check_cubes(self.gates.len(), lines.1)
    }
}

/// The gates that put the first outputs onto all constant lines.
fn onto_constants(
    function: &Function,
    patterns: &[Bits],
    lines: usize,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    let (n, constants) = (function.inputs(), lines - function.inputs());
    let minimised = |budget: &Budget| {
        let Outputs {
            mut bdd,
            roots,
            order,
        } = function.bdds(budget)?;
        let cover = kronecker::rows(&mut bdd, &roots[..constants], &order, budget)?;
        esop::gates(
            &[cover],
            &Vec::from_iter(0..constants),
            lines,
            cost::effort(n),
            budget,
        )
    };
    if let Some(gates) = budget.attempt(MINIMISED, minimised)? {
        return Ok(gates);
    }
    let inputs = Vec::from_iter(Bits::all(n));
    let (mut gates, mut meter) = (Vec::new(), budget.meter(STAGE, None));
    for line in 0..constants {
        let values = Vec::from_iter(patterns.iter().map(|pattern| pattern.get(line)));
        for cube in tree::cubes(&inputs, &values, n, &mut meter)? {
            let controls = cube
                .into_iter()
                .map(|(input, value)| (constants + input, value));
            gates.push(Operation::flip(controls, line));
        }
        budget.check_cubes(gates.len(), lines)?;
    }
    Ok(gates)
}

/// The gates, with the outputs on the first of the fewest `lines`.
pub(super) fn synthesize(
    function: &Function,
    lines: usize,
    budget: &Budget,
) -> Result<Vec<Operation>> {
    let (n, m, patterns) = (
        function.inputs(),
        function.outputs(),
        truth_table(function, budget)?,
    );
    let (constants, rows) = (lines - n, 0..patterns.len());
    let gates = onto_constants(function, &patterns, lines, budget)?;

    // A state is the inputs' lines, and those constant lines that tell more rows apart than the ones before.
    let (mut line_at, mut groups) = (Vec::from_iter(constants..lines), vec![0; rows.len()]);
    for line in 0..constants {
        let finer = numbered(
            rows.clone()
                .map(|row| (groups[row], patterns[row].get(line))),
        );
        line_at.extend((finer != groups).then_some(line));
        groups = finer;
    }
    let state = |row: usize| {
        let value = |place: usize| match place < n {
            true => row >> (n - 1 - place) & 1 == 1,
            false => patterns[row].get(line_at[place]),
        };
        Bits::from_fn(line_at.len(), value)
    };
    let mut left = End {
        states: rows.clone().map(state).collect(),
        gates,
    };
    let (overwritten, mut classes) = (m - constants, numbered(patterns.iter()));
    for place in overwritten..n {
        let value = |row: usize| left.states[row].get(place);
        let pairs = pairs_in(&classes, 1 << (n - 1 - place), value);
        let values = colours([&neighbours(&left.states, place), &pairs], |row, colour| {
            usize::from(value(row) != colour)
        });
        left.set(place, &values, (&line_at, lines), budget)?;
        classes = numbered(classes.into_iter().zip(values));
    }
    let mut right = End {
        states: left.states.clone(),
        gates: Vec::new(),
    };
    for (state, pattern) in right.states.iter_mut().zip(&patterns) {
        (0..overwritten).for_each(|place| state.set(place, pattern.get(constants + place)));
    }
    for place in 0..overwritten {
        let [before, after] = [&left, &right].map(|end| neighbours(&end.states, place));
        // A change on the right weighs a little more, so that most of the work is in one gate.
        let changes =
            |end: &End, row: usize, colour| usize::from(end.states[row].get(place) != colour);
        let values = colours([&before, &after], |row, colour| {
            2 * changes(&left, row, colour) + 3 * changes(&right, row, colour)
        });
        left.set(place, &values, (&line_at, lines), budget)?;
        right.set(place, &values, (&line_at, lines), budget)?;
    }
    left.gates.extend(right.gates.into_iter().rev());
    Ok(left.gates)
}
