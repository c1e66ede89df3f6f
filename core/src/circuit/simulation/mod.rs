//! Runs gates, and f as its source defines it, on a block of inputs at once.

pub mod lanes;

use super::Circuit;
use crate::function::pla::Combine;
use crate::function::{AsDefined, DontCares};
use crate::{Bits, Budget, Function, Result};
use lanes::{Lanes, all_blocks};

pub const STAGE: &str = "Checking the circuit";

/// Where all these literals hold.
fn product(literals: impl Iterator<Item = (usize, bool)>, values: &[Lanes]) -> Option<Lanes> {
    let mut product = Lanes::all(true);
    for (at, value) in literals {
        product = Some(product & values[at].being(value)).filter(|it| it.any())?;
    }
    Some(product)
}

/// About how many steps [`outputs`] takes.
fn work_of(function: &Function) -> usize {
    4 * Lanes::WORK * function.evaluation_work()
}

fn outputs(function: &Function, inputs: &[Lanes]) -> Vec<Lanes> {
    let pla = match function.as_defined() {
        AsDefined::Rows(pla) => pla,
        AsDefined::Gates(network) => {
            return network
                .simulate(|at| inputs[at].0)
                .into_iter()
                .map(Lanes)
                .collect();
        }
    };
    let mut outputs = vec![Lanes::all(false); function.outputs()];
    for row in &pla.rows {
        let Some(holds) = product(row.cube.literals(), inputs) else {
            continue;
        };
        for at in row.pattern.ones() {
            outputs[at] = match pla.combine {
                Combine::Xor => outputs[at] ^ holds,
                _ => outputs[at] | holds,
            };
        }
    }
    outputs
        .into_iter()
        .map(|it| it.being(pla.combine != Combine::Nor))
        .collect()
}

/// The outputs for every input in turn.
pub fn truth_table(function: &Function, budget: &Budget) -> Result<Vec<Bits>> {
    let (rows, mut table) = (1usize << function.inputs(), Vec::new());
    let mut meter = budget.meter("Filling the truth table", Some(rows.div_ceil(Lanes::COUNT)));
    for block in all_blocks(function.inputs()) {
        meter.round(work_of(function))?;
        let columns = outputs(function, &block);
        table.extend(
            (0..rows.min(Lanes::COUNT))
                .map(|lane| Bits::from_fn(columns.len(), |at| columns[at].get(lane))),
        );
    }
    Ok(table)
}

/// What a circuit's outputs must be, and where they are free.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub function: &'a Function,
    pub open: Option<&'a DontCares>,
}

impl Wanted<'_> {
    /// About how many steps [`Self::outputs`] takes.
    pub fn work(&self) -> usize {
        let others = self
            .open
            .iter()
            .flat_map(|open| [&open.marked, &open.zeros]);
        others.chain([self.function]).map(work_of).sum()
    }

    pub fn outputs(&self, inputs: &[Lanes]) -> Vec<Column> {
        let care = Lanes::all(true);
        let mut columns = Vec::from_iter(
            outputs(self.function, inputs)
                .into_iter()
                .map(|values| Column { values, care }),
        );
        if let Some(open) = self.open {
            let marks = outputs(&open.marked, inputs)
                .into_iter()
                .zip(outputs(&open.zeros, inputs));
            for (column, (marked, zero)) in columns.iter_mut().zip(marks) {
                column.care = !open.is_open(column.values, marked, zero);
            }
        }
        columns
    }
}

/// One output on a block of inputs.
#[derive(Clone, Copy)]
pub struct Column {
    values: Lanes,
    care: Lanes,
}

impl Column {
    /// The inputs on which a line with these values is wrong.
    pub fn missed_by(self, line: Lanes) -> Lanes {
        (self.values ^ line) & self.care
    }
}

/// What each line enters as, with input i on the line `entries[i]`. The constants have their values,
/// and any other line is 0.
pub fn entering(circuit: &Circuit, entries: &[usize], inputs: &[Lanes]) -> Vec<Lanes> {
    let mut lines = Vec::from_iter(
        circuit
            .wires
            .iter()
            .map(|wire| Lanes::all(wire.starts_as_one)),
    );
    for (&line, &input) in entries.iter().zip(inputs) {
        lines[line] = input;
    }
    lines
}

/// What each line leaves as, given what it enters as.
pub fn run(circuit: &Circuit, mut lines: Vec<Lanes>) -> Vec<Lanes> {
    circuit.flips().for_each(|(controls, target)| {
        if let Some(fires) = product(controls, &lines) {
            lines[target] = lines[target] ^ fires;
        }
    });
    lines
}

/// About how many steps [`run`] takes.
pub fn work(circuit: &Circuit) -> usize {
    Lanes::WORK * (4 * circuit.operations.len() + circuit.lines())
}
