//! Checking somebody's circuit, which need not say on which lines its inputs and outputs are.

mod matching;
mod report;
mod search;

use super::Circuit;
use crate::{Bits, Budget, Cube, Function, Result};
use matching::Entry;
use report::places;
use search::Search;
use serde::Serialize;

/// Up to this many inputs and gates, a wrong circuit is tried with its inputs in every order.
const REORDERED_INPUTS: usize = 5;
const REORDERED_GATES: usize = 10_000;

/// Whether a circuit computes a function, and on which lines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Verdict {
    /// Whether the circuit computes the function.
    pub right: bool,
    /// False if it was found right on samples only.
    pub proven: bool,
    /// The line, from 0, on which each input enters. Other lines are constants, or else 0.
    pub inputs: Vec<usize>,
    /// The line on which each output leaves; where an output is on none, the line nearest to it.
    pub outputs: Vec<usize>,
    /// An input on which it is wrong. There is none if it has too few lines, or too many inputs.
    pub failure: Option<Failure>,
    /// Other lines for the inputs, with which a wrong circuit would be right. Up to five inputs are tried so.
    pub reordered: Option<Vec<usize>>,
    /// All of this in a few sentences, one a line, which count the circuit's lines from 1.
    pub report: String,
}

/// An input on which a circuit is wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Failure {
    /// A bit for each input of the function.
    pub input: Bits,
    /// The function's value there, with `-` for a don't-care.
    pub expected: Cube,
    /// What leaves on the lines of the outputs.
    pub found: Bits,
}

impl Verdict {
    fn misfit(why: String) -> Self {
        Self {
            right: false,
            proven: true,
            failure: None,
            reordered: None,
            inputs: Vec::new(),
            outputs: Vec::new(),
            report: format!("The circuit does not compute f: {why}."),
        }
    }
}

/// Whether `circuit` computes `function` wherever that is no don't-care.
///
/// Inputs are matched by name, else in order. If the circuit marks no constants and has more lines
/// than there are inputs, those are tried on the first lines and on the last, with the rest at 0. Each
/// output must leave on a line of its own that is not marked as garbage.
///
/// ```
/// use revembed::{Budget, circuit};
///
/// let half_adder = revembed::read("s = a ^ b; c = a & b", None)?.function;
/// let (circuit, _) = revembed::read_circuit("Toffoli(a, b; d) CNOT(a; b)")?;
/// let verdict = circuit::check(&half_adder, &circuit, &Budget::default())?;
/// assert!(verdict.right);
/// assert_eq!(verdict.outputs, [1, 2]);
/// # Ok::<(), revembed::Error>(())
/// ```
pub fn check(function: &Function, circuit: &Circuit, budget: &Budget) -> Result<Verdict> {
    let (n, m) = (function.inputs(), function.outputs());
    if circuit.output_lines.len() < m {
        return Ok(Verdict::misfit(format!(
            "the number of its lines that are not garbage is {}, and f needs {m}",
            circuit.output_lines.len()
        )));
    }
    let mut nearest: Option<(u64, Verdict)> = None;
    for entry in matching::entries(function, circuit) {
        let mut search = Search::new(function, circuit, entry);
        let verdict = search.verdict(budget)?;
        if verdict.right {
            return Ok(verdict);
        }
        let misses = |(output, &line)| search.misses(output, line);
        let misses = verdict.outputs.iter().enumerate().map(misses).sum();
        if nearest.as_ref().is_none_or(|(fewest, _)| misses < *fewest) {
            nearest = Some((misses, verdict));
        }
    }
    let misfit = || {
        let inputs = circuit.wires.iter().filter(|wire| !wire.constant).count();
        Verdict::misfit(format!(
            "the number of its lines that are not constants is {inputs}, and f needs {n}"
        ))
    };
    let mut verdict = nearest.map_or_else(misfit, |(_, verdict)| verdict);
    if verdict.failure.is_some()
        && n <= REORDERED_INPUTS
        && circuit.operations.len() <= REORDERED_GATES
    {
        verdict.reordered = right_order(function, circuit, &verdict.inputs, budget)?;
    }
    if let Some(lines) = &verdict.reordered {
        let entering = places(circuit, function.input_names(), lines);
        verdict.report += &format!(
            "\nNote that it is right with {entering}; name its lines so, or reorder the inputs."
        );
    }
    Ok(verdict)
}

/// An order of these lines for the inputs in which the circuit is right.
fn right_order(
    function: &Function,
    circuit: &Circuit,
    lines: &[usize],
    budget: &Budget,
) -> Result<Option<Vec<usize>>> {
    for mut number in 1..(1..=lines.len()).product() {
        let (mut left, mut lines) = (lines.to_vec(), Vec::new());
        for choices in (1..=left.len()).rev() {
            lines.push(left.remove(number % choices));
            number /= choices;
        }
        let verdict = Search::new(function, circuit, Entry { lines, how: "" }).verdict(budget)?;
        if verdict.right {
            return Ok(Some(verdict.inputs));
        }
    }
    Ok(None)
}
