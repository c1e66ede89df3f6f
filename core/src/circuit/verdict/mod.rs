//! Checking somebody's circuit, which need not say on which lines its inputs and outputs are.
//!
//! [`layout`] lists the likely ways to read its lines, and [`search`] checks each. For a wrong circuit,
//! [`causes`] looks for an ordinary reason. [`report`] says exactly what was checked.

mod causes;
mod layout;
mod matching;
mod phases;
mod report;
mod search;

use super::verification::Effort;
use super::{Circuit, Oracle, null_as_default};
use crate::{Bits, Budget, Cube, Error, Function, Result};
use causes::Causes;
pub use layout::{by_name, outputs_by_name};
use search::{Finding, Freedom, Question, Search};
use serde::{Deserialize, Serialize};

/// What to ask of a circuit. By default each output may leave on any line that is not garbage.
///
/// ```
/// use revembed::Budget;
/// use revembed::circuit::{Check, Oracle};
///
/// let and = revembed::read("y = a & b & c", None)?.function;
/// let (circuit, _) = revembed::read_circuit("h = 0; Toffoli(a, b; h) Toffoli(h, c; y)")?;
/// let mut check = Check::default();
/// check.oracle = Some(Oracle::Xor);
/// let verdict = check.run(&and, &circuit, &Budget::default())?;
/// // The ancilla h, on the line 3, is not uncomputed.
/// assert_eq!((verdict.right, verdict.changed), (false, vec![3]));
/// # Ok::<(), revembed::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Check {
    /// Each output must leave on the line that has its name or label; without names, on the circuit's outputs in their order.
    #[cfg_attr(feature = "clap", arg(long))]
    #[serde(default, deserialize_with = "null_as_default")]
    pub strict: bool,
    /// Strict, and the circuit must be this oracle for every y, with its inputs and ancillae restored. The lines go by name, else x, y, ancillae.
    #[cfg_attr(feature = "clap", arg(long))]
    pub oracle: Option<Oracle>,
}

/// Whether a circuit computes a function, and on which lines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Verdict {
    /// False if the circuit is wrong. True if it is proven right, or else if no fault was found.
    pub right: bool,
    /// False if no fault was found, but no proof either.
    pub proven: bool,
    /// The line, from 0, on which each input enters. Other lines are constants, or else 0.
    pub inputs: Vec<usize>,
    /// The line on which each output leaves; where an output is on none, the line nearest to it.
    pub outputs: Vec<usize>,
    /// An input on which it is wrong. There is none if it has too few lines, or too many inputs.
    pub failure: Option<Failure>,
    /// Other lines for the inputs, with which a wrong circuit would be right: the reverse order, or any order of up to five inputs.
    pub reordered: Option<Vec<usize>>,
    /// The outputs, from 0, that were found on another line than a strict check wants.
    pub moved: Vec<usize>,
    /// The lines that hold no output and do not leave as they entered.
    pub changed: Vec<usize>,
    /// The lines whose opening NOT gates are all that makes the circuit wrong, as when they set a test input.
    pub prepared: Option<Vec<usize>>,
    /// All of this in a few sentences, one a line, which count the circuit's lines from 1.
    pub report: String,
    /// The sentences of the report that give an ordinary reason for a wrong circuit.
    #[doc(hidden)]
    #[serde(skip)]
    pub reasons: Vec<String>,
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
    /// What leaves on the lines of the outputs. For an XOR oracle it is what is XORed onto them, with the y that the report gives; for a phase oracle, 1 is a minus sign.
    pub found: Bits,
}

/// Whether `circuit` computes `function` wherever that is no don't-care.
///
/// Inputs are matched by name, else in order. If the circuit has more lines that are no constants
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
    Check::default().run(function, circuit, budget)
}

impl Check {
    /// Whether the lines of the outputs are prescribed, which they always are for an oracle.
    pub fn is_strict(self) -> bool {
        self.strict || self.oracle.is_some()
    }

    /// Like [`check`], with these requirements. An oracle's phases count too, up to a global phase.
    pub fn run(self, function: &Function, circuit: &Circuit, budget: &Budget) -> Result<Verdict> {
        let m = function.outputs();
        if self.oracle == Some(Oracle::Phase) && m != 1 {
            return Err(Error::Invalid(format!(
                "a phase oracle is for one output, and f has {m}"
            )));
        }
        let freedom = if self.is_strict() {
            Freedom::None
        } else {
            Freedom::All
        };
        verdict(
            Question {
                function,
                circuit,
                oracle: self.oracle,
                freedom,
                effort: Effort::Thorough,
            },
            budget,
        )
    }

    /// Strict for each output that has a line of its name, while the others may leave anywhere.
    #[doc(hidden)]
    pub fn by_names(function: &Function, circuit: &Circuit, budget: &Budget) -> Result<Verdict> {
        verdict(
            Question {
                function,
                circuit,
                oracle: None,
                freedom: Freedom::Unnamed,
                effort: Effort::Thorough,
            },
            budget,
        )
    }
}

fn verdict(question: Question<'_>, budget: &Budget) -> Result<Verdict> {
    let Question {
        function,
        circuit,
        oracle,
        ..
    } = question;
    let layouts = layout::all(function, circuit, oracle);
    let mut nearest: Option<(u64, Search<'_>, Finding)> = None;
    for layout in &layouts {
        let mut search = Search::new(question, layout.clone(), false)?;
        let Some(mut finding) = search.finding(true, budget)? else {
            continue;
        };
        if finding.outcome.is_err() && oracle == Some(Oracle::Phase) {
            let negated = Search::new(question, layout.clone(), true)?.finding(false, budget)?;
            finding = negated.unwrap_or(finding);
        }
        if finding.outcome.is_ok() {
            return Ok(report::verdict(&search, finding, &[]));
        }
        let misses = |(output, &line)| search.misses(output, line);
        let misses = finding.outputs.iter().enumerate().map(misses).sum();
        if nearest.as_ref().is_none_or(|(fewest, ..)| misses < *fewest) {
            nearest = Some((misses, search, finding));
        }
    }
    let Some((_, mut search, mut finding)) = nearest else {
        return Ok(report::misfit(question));
    };
    let starts = finding
        .outcome
        .as_ref()
        .err()
        .map(|input| search.trial_of(input).starts);
    let start = &starts.iter().flatten().map(|lanes| lanes.get(0)).collect();
    let causes = Causes {
        question,
        layouts: &layouts,
        start,
        budget,
    }
    .all()?;
    // A cause shows which lines were meant, and the counterexample should speak of those.
    if let Some(cause) = causes.first() {
        search = Search::new(question, layouts[cause.layout].clone(), false)?;
        search.meant_outputs = cause.order.is_none().then(|| cause.finding.outputs.clone());
        search.try_start(start, budget)?;
        finding = search.finding(true, budget)?.unwrap_or(finding);
    }
    finding.others = search.settle_others(&finding.outputs, budget)?;
    Ok(report::verdict(&search, finding, &causes))
}

#[test]
fn without_a_proof_the_report_does_not_say_that_the_circuit_computes_f() {
    let product = |terms| {
        let text =
            format!("module m(input [15:0] a, b, output [31:0] y); assign y = {terms}; endmodule");
        crate::read(text, None).unwrap().function
    };
    // The two multipliers share no signals, which neither SAT nor BDDs cope with.
    let (function, budget) = (&product("a * b"), Budget::default());
    let circuit = &super::synthesize(&product("b * a"), super::Method::Network, &budget).unwrap();
    let question = Question {
        function,
        circuit,
        oracle: None,
        freedom: Freedom::None,
        effort: Effort::Quick,
    };
    let verdict = verdict(question, &budget).unwrap();
    assert!(verdict.right && !verdict.proven);
    assert!(
        verdict.report.starts_with("Not proven: no fault found")
            && !verdict.report.contains("computes f")
    );
}
