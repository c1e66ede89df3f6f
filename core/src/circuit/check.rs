//! Does a circuit compute f? With every κ at 0, its first m lines must leave as f(x), for every x.
//!
//! Circuits are built from the BDDs of f, and so are the two checks that cover every input. So the
//! gates are also run, bit by bit, against f as it is defined.

use super::minimal::MINIMAL_LINES;
use super::{Toffoli, table};
use crate::bdd::{Bdd, Node};
use crate::function::{Outputs, levels_of};
use crate::{Bits, Budget, Error, Function, Result};
use serde::{Deserialize, Serialize};
use std::fmt;

const STAGE: &str = "Checking the circuit";

/// How a circuit was found to compute its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Assurance {
    /// By running every input through the gates.
    Exhaustive,
    /// By running BDDs through the gates, which covers every input at once.
    Symbolic,
}

impl fmt::Display for Assurance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Exhaustive => "checked against f on every input",
            Self::Symbolic => "checked against f symbolically",
        })
    }
}

pub(super) fn against(
    function: &Function,
    lines: usize,
    gates: &[Toffoli],
    budget: &Budget,
) -> Result<Assurance> {
    let sound = |gate: &Toffoli| {
        gate.controls.width() == lines
            && gate.target < lines
            && gate.controls.get(gate.target).is_none()
    };
    if lines < function.inputs().max(function.outputs()) || !gates.iter().all(sound) {
        return Err(Error::Invalid(format!(
            "the function or a gate does not fit {lines} lines"
        )));
    }
    let (check, wrong) = match lines {
        ..=MINIMAL_LINES => (
            Assurance::Exhaustive,
            exhaustively(function, lines, gates, budget)?,
        ),
        _ => (
            Assurance::Symbolic,
            symbolically(function, lines, gates, budget)?,
        ),
    };
    let wrong = match wrong {
        None => by_definition(function, lines, gates, budget)?,
        found => found,
    };
    match wrong {
        None => Ok(check),
        Some(input) => Err(Error::Invalid(format!(
            "the circuit differs from f on the input {input}"
        ))),
    }
}

/// One of the function's trials on which the circuit differs from [`Function::evaluate`].
fn by_definition(
    function: &Function,
    lines: usize,
    gates: &[Toffoli],
    budget: &Budget,
) -> Result<Option<Bits>> {
    let trials = function.trials(gates.len());
    let mut pace = budget.pace(STAGE, Some(trials.len()));
    for input in trials {
        pace.round(function.evaluation_work() + gates.len())?;
        let constants = std::iter::repeat_n(false, lines - input.len());
        let mut values: Bits = constants.chain(input.iter()).collect();
        for gate in gates {
            gate.apply(&mut values);
        }
        if !function
            .evaluate(&input)
            .iter()
            .eq(values.iter().take(function.outputs()))
        {
            return Ok(Some(input));
        }
    }
    Ok(None)
}

/// An input on which the circuit is wrong, found by moving all inputs through a table at once.
fn exhaustively(
    function: &Function,
    lines: usize,
    gates: &[Toffoli],
    budget: &Budget,
) -> Result<Option<Bits>> {
    let mut input_at: Vec<u32> = (0..1 << lines).collect();
    let mut pace = budget.pace(STAGE, Some(gates.len()));
    for gate in gates {
        pace.round(input_at.len() >> gate.control_count())?;
        let target = 1 << (lines - 1 - gate.target);
        let free = (input_at.len() - 1) & !(gate.controls.care().number() | target);
        for row in table::rows_in(gate.controls.value().number(), free) {
            input_at.swap(row, row | target);
        }
    }
    let values = table::of_function(function, budget)?;
    let garbage = lines - function.outputs();
    let is_wrong = |&(row, input): &(usize, u32)| {
        values
            .get(input as usize)
            .is_some_and(|&value| value != row >> garbage)
    };
    let wrong = input_at.into_iter().enumerate().find(is_wrong);
    Ok(wrong.map(|(_, input)| Bits::from_number(function.inputs(), input.into())))
}

/// The value of a line as an XOR of terms. Like the digits of a binary counter, only terms made of
/// equally many gates are combined, which keeps most operands small.
struct Sum(Vec<(Node, usize)>);

impl Sum {
    fn add(&mut self, bdd: &mut Bdd, mut term: Node) -> Result<()> {
        let mut gates = 1;
        while let Some((other, count)) = self.0.pop_if(|(_, count)| *count <= gates) {
            term = bdd.xor(term, other)?;
            gates += count;
        }
        self.0.push((term, gates));
        Ok(())
    }

    fn value(&mut self, bdd: &mut Bdd) -> Result<Node> {
        let (mut value, mut gates) = (bdd.zero(), 0);
        while let Some((term, count)) = self.0.pop() {
            value = bdd.xor(value, term)?;
            gates += count;
        }
        self.0.push((value, gates));
        Ok(value)
    }
}

/// A manager with only the nodes that `sums` still use.
fn collect_unused(bdd: &Bdd, sums: &mut [Sum], budget: &Budget) -> Result<Bdd> {
    let mut fresh = Bdd::new(bdd.levels(), budget);
    let roots: Vec<Node> = sums
        .iter()
        .flat_map(|sum| &sum.0)
        .map(|term| term.0)
        .collect();
    let copies = fresh.import(bdd, &roots, |level| level)?;
    for (term, copy) in sums.iter_mut().flat_map(|sum| &mut sum.0).zip(copies) {
        term.0 = copy;
    }
    Ok(fresh)
}

/// An input on which the circuit is wrong, found by keeping each line as a BDD over x.
fn symbolically(
    function: &Function,
    lines: usize,
    gates: &[Toffoli],
    budget: &Budget,
) -> Result<Option<Bits>> {
    let Outputs {
        bdd: of_f,
        roots,
        order,
    } = function.bdds(budget)?;
    let level_of = levels_of(&order);
    let mut bdd = Bdd::new(function.inputs(), budget);
    let mut sums: Vec<Sum> = (function.inputs()..lines)
        .map(|_| Sum(Vec::new()))
        .collect();
    for &level in &level_of {
        sums.push(Sum(vec![(bdd.literal(level, true)?, 1)]));
    }
    let mut in_use = 0;
    let mut pace = budget.pace(STAGE, Some(gates.len()));
    for gate in gates {
        pace.round(64 * lines)?;
        if bdd.allocated() > in_use + budget.nodes / 8 {
            bdd = collect_unused(&bdd, &mut sums, budget)?;
            in_use = bdd.allocated();
        }
        let mut factors = Vec::new();
        for (line, positive) in gate.controls.literals() {
            factors.push(sums[line].value(&mut bdd)?.negate_if(!positive));
        }
        factors.sort_by_cached_key(|&factor| bdd.level(factor));
        let product = factors
            .into_iter()
            .try_rfold(bdd.one(), |product, factor| bdd.and(factor, product))?;
        sums[gate.target].add(&mut bdd, product)?;
    }
    for (sum, wanted) in sums
        .iter_mut()
        .zip(bdd.import(&of_f, &roots, |level| level)?)
    {
        let value = sum.value(&mut bdd)?;
        let difference = bdd.xor(value, wanted)?;
        if let Some(by_level) = bdd.pick(difference) {
            return Ok(Some(
                level_of.iter().map(|&level| by_level.get(level)).collect(),
            ));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_alone_finds_a_narrow_row_that_a_circuit_lacks() {
        for width in [3, 60] {
            let cube = "10".repeat(width);
            let function = crate::read(format!("{cube} 1"), None).unwrap().function;
            let right = Toffoli {
                controls: format!("-{cube}").parse().unwrap(),
                target: 0,
            };
            let wrong_input = |gates: &[Toffoli]| {
                by_definition(&function, 2 * width + 1, gates, &Budget::default()).unwrap()
            };
            assert_eq!(wrong_input(&[right]), None);
            assert_eq!(wrong_input(&[]), cube.parse().ok());
        }
    }
}
