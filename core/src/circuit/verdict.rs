//! Checking somebody's circuit, which need not say on which lines its inputs and outputs are.
//!
//! Running inputs through the gates rules out lines for each output. Those that are left are put to
//! the same check as our own circuits, and an input that fails it rules out more.

use super::lanes::{Lanes, all_blocks, input_among, packed, random_block};
use super::matching::{self, Entry};
use super::simulate::{self, Column, Wanted};
use super::verify::{self, Demand, Placement, STAGE};
use super::{Assurance, Circuit};
use crate::read::listed;
use crate::{Bits, Budget, Cube, Error, Function, Result};
use serde::Serialize;
use std::cmp::Reverse;

/// Up to this many inputs and gates, a wrong circuit is tried with its inputs in every order.
const REORDERED_INPUTS: usize = 5;
const REORDERED_GATES: usize = 10_000;

/// What [`check`] found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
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
#[non_exhaustive]
pub struct Failure {
    /// A bit for each input of the function.
    pub input: Bits,
    /// The function's value there, which is free at the don't-cares.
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
    if circuit.homes.len() < m {
        return Ok(Verdict::misfit(format!(
            "the number of its lines that are not garbage is {}, and f needs {m}",
            circuit.homes.len()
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

fn line_name(circuit: &Circuit, line: usize) -> String {
    format!("line {} ({})", line + 1, circuit.wires[line].input)
}

fn places(circuit: &Circuit, names: &[String], lines: &[usize]) -> String {
    let place = |(name, &line)| format!("{name} on {}", line_name(circuit, line));
    listed(&Vec::from_iter(names.iter().zip(lines).map(place)))
}

/// A block of inputs that was run.
struct Trial {
    inputs: Vec<Lanes>,
    wanted: Vec<Column>,
    lines: Vec<Lanes>,
}

/// The search for the outputs' lines, for one way in which the inputs enter.
struct Search<'a> {
    function: &'a Function,
    circuit: &'a Circuit,
    entry: Entry,
    wanted: Wanted<'a>,
    trials: Vec<Trial>,
    /// For each output, the lines that have been right on every trial.
    candidates: Vec<Bits>,
    /// For each output, the line that has its name.
    labelled: Vec<Option<usize>>,
}

impl<'a> Search<'a> {
    fn new(function: &'a Function, circuit: &'a Circuit, entry: Entry) -> Self {
        let label = |&line: &usize| (line, circuit.wires[line].output.as_str());
        let labels = Vec::from_iter(circuit.homes.iter().map(label));
        let open = circuit.wires.iter().map(|wire| !wire.garbage).collect();
        Self {
            wanted: Wanted {
                function,
                open: function.dont_cares(),
            },
            trials: Vec::new(),
            candidates: vec![open; function.outputs()],
            labelled: matching::by_name(function.output_names(), &labels),
            function,
            circuit,
            entry,
        }
    }

    fn try_block(&mut self, inputs: Vec<Lanes>, budget: &Budget) -> Result<()> {
        budget.report(STAGE, 0, None)?;
        let lines = simulate::run(self.circuit, &self.entry.lines, &inputs);
        let wanted = self.wanted.outputs(&inputs);
        for (candidates, column) in self.candidates.iter_mut().zip(&wanted) {
            let is_wrong = |&line: &usize| column.missed_by(lines[line]).any();
            for line in Vec::from_iter(candidates.ones().filter(is_wrong)) {
                candidates.set(line, false);
            }
        }
        self.trials.push(Trial {
            inputs,
            wanted,
            lines,
        });
        Ok(())
    }

    /// On how many of the inputs tried this line is wrong for this output.
    fn misses(&self, output: usize, line: usize) -> u64 {
        let missed = |trial: &Trial| trial.wanted[output].missed_by(trial.lines[line]);
        let counts = self.trials.iter().map(|trial| missed(trial).count_ones());
        counts.sum()
    }

    /// A line for each output. One that is on no line gets that with its name, else the nearest.
    fn homes(&self, budget: &Budget) -> Result<Vec<usize>> {
        let mut homes = matching::homes(&self.candidates, &self.labelled, self.circuit.lines());
        let mut taken = Bits::zeros(self.circuit.lines());
        homes
            .iter()
            .flatten()
            .for_each(|&line| taken.set(line, true));
        let mut pace = budget.pace(STAGE, None);
        let mut is_changed = vec![false; self.circuit.lines()];
        self.circuit
            .flips()
            .for_each(|flip| is_changed[flip.target] = true);
        // Those with a labelled line choose first, so that no other takes it.
        let mut homeless = Vec::from_iter((0..homes.len()).filter(|&at| homes[at].is_none()));
        homeless.sort_by_key(|&output| self.labelled[output].is_none());
        for output in homeless {
            pace.round(self.circuit.homes.len() * self.trials.len())?;
            let vacant = self.circuit.homes.iter().filter(|&&line| !taken.get(line));
            // A line that no gate changes is hardly meant, and an ancilla usually comes last.
            let distance = |&&line: &&usize| {
                let is_unlabelled = self.labelled[output] != Some(line);
                (
                    is_unlabelled,
                    !is_changed[line],
                    self.misses(output, line),
                    Reverse(line),
                )
            };
            homes[output] = vacant.min_by_key(distance).copied();
            homes[output].iter().for_each(|&line| taken.set(line, true));
        }
        Ok(homes.into_iter().flatten().collect())
    }

    fn wrong_trial(&self, homes: &[usize]) -> Option<Bits> {
        self.trials.iter().find_map(|trial| {
            let missed = |(column, &line): (&Column, &usize)| column.missed_by(trial.lines[line]);
            let lanes = trial.wanted.iter().zip(homes).map(missed);
            input_among(
                &trial.inputs,
                lanes.fold(Lanes::all(false), |all, own| all | own),
            )
        })
    }

    fn verdict(&mut self, budget: &Budget) -> Result<Verdict> {
        let n = self.function.inputs();
        let all = (n <= Lanes::BITS).then(|| all_blocks(n).next()).flatten();
        let first = all.unwrap_or_else(|| random_block(n, &mut fastrand::Rng::with_seed(1)));
        self.try_block(first, budget)?;
        // Each round rules out a line for some output, so this ends.
        loop {
            let placement = Placement {
                inputs: self.entry.lines.clone(),
                outputs: self.homes(budget)?,
            };
            if let Some(input) = self.wrong_trial(&placement.outputs) {
                let failure = self.failure(input, &placement);
                return Ok(self.reported(Err(failure), placement));
            }
            match verify::against(
                self.function,
                self.circuit,
                &placement,
                Demand::Cares,
                budget,
            )? {
                Ok(assurance) => return Ok(self.reported(Ok(assurance), placement)),
                Err(input) => self.try_block(packed(&[input]), budget)?,
            }
            if self.wrong_trial(&placement.outputs).is_none() {
                return Err(Error::fault("two checks of the circuit disagree"));
            }
        }
    }

    fn failure(&self, input: Bits, placement: &Placement) -> Failure {
        let block = packed(std::slice::from_ref(&input));
        let lines = simulate::run(self.circuit, &placement.inputs, &block);
        let mut expected = Cube::minterm(&self.function.evaluate(&input));
        let open = self.function.dont_cares_at(&input);
        open.ones().for_each(|output| expected.set(output, None));
        Failure {
            expected,
            found: Bits::from_iter(placement.outputs.iter().map(|&line| lines[line].get(0))),
            input,
        }
    }

    fn reported(
        &self,
        outcome: std::result::Result<Assurance, Failure>,
        placement: Placement,
    ) -> Verdict {
        let (inputs, outputs) = (self.function.input_names(), self.function.output_names());
        let mut report = vec![match &outcome {
            Ok(assurance) => format!("The circuit computes f; {assurance}."),
            Err(Failure { input, .. }) => {
                let value = |(name, bit)| format!("{name} = {}", u8::from(bit));
                let values = Vec::from_iter(inputs.iter().zip(input.iter()).map(value));
                format!(
                    "The circuit does not compute f: it fails on the input {input} ({}).",
                    listed(&values)
                )
            }
        }];
        let mut wrong = Vec::new();
        if let Err(failure) = &outcome {
            let is_wrong = |&at: &usize| failure.expected.get(at) == Some(!failure.found.get(at));
            wrong.extend((0..outputs.len()).filter(is_wrong));
            let difference = |&at: &usize| {
                let (name, found) = (&outputs[at], u8::from(failure.found.get(at)));
                format!("{name} is {found} and should be {}", 1 - found)
            };
            let differences = Vec::from_iter(wrong.iter().map(difference));
            report.push(format!("There, {}.", listed(&differences)));
        }
        let free = self.circuit.wires.iter().filter(|wire| !wire.constant);
        let rest = if free.count() > inputs.len() {
            ", with the other lines at 0"
        } else {
            ""
        };
        let (entering, leaving) = (
            places(self.circuit, inputs, &placement.inputs),
            places(self.circuit, outputs, &placement.outputs),
        );
        report.push(format!(
            "The inputs enter {}{rest}: {entering}.",
            self.entry.how
        ));
        report.push(match outcome {
            Ok(_) => format!("The outputs leave: {leaving}."),
            Err(_) if self.circuit.homes.len() > outputs.len() => format!("The lines nearest to the outputs are: {leaving}. Mark the garbage to rule out others."),
            Err(_) => format!("The outputs were taken to leave: {leaving}."),
        });
        // An output that is only mislabelled is worth a word, whether or not that fails the circuit.
        let is_relabelled = |&at: &usize| {
            let renamed =
                |line: usize| self.circuit.wires[line].output != self.circuit.wires[line].input;
            self.labelled[at].is_some_and(|own| own != placement.outputs[at] && renamed(own))
        };
        if let Some(at) = (0..outputs.len()).find(is_relabelled) {
            report.push(format!(
                "Note that the label {} is on another line.",
                outputs[at]
            ));
        }
        let garbage = || (0..self.circuit.lines()).filter(|&at| self.circuit.wires[at].garbage);
        if let Some(&output) = wrong.first()
            && let Some(at) = garbage().find(|&at| self.misses(output, at) == 0)
        {
            report.push(format!(
                "Note that {} seems to leave on {}, which is marked as garbage.",
                outputs[output],
                line_name(self.circuit, at)
            ));
        }
        Verdict {
            right: outcome.is_ok(),
            proven: !matches!(outcome, Ok(Assurance::Sampled { .. })),
            failure: outcome.err(),
            reordered: None,
            inputs: placement.inputs,
            outputs: placement.outputs,
            report: report.join("\n"),
        }
    }
}
