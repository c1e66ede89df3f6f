//! Is a circuit right on every input? This is the one checker, for our own circuits and for anybody's.
//!
//! With few inputs, all are run. With more, the claims about its lines go to ever dearer methods until
//! they are settled: a few samples, BDDs, SAT, and all inputs where that is still feasible. Each method
//! has a fixed effort, so the answer is the same on every machine. What none can decide is only sampled.
//!
//! Circuits are often built from the BDDs or the network of f, and so are the proofs. So the gates are
//! always run against f as its source defines it too.

mod claims;
mod running;
mod sat;
mod symbolic;
#[cfg(test)]
mod tests;

use claims::Outcome;
pub(super) use claims::{Claim, Claims, Subject};
pub(super) use running::Trial;

use super::candidate::Candidate;
use super::simulation::Wanted;
use super::simulation::lanes::{Lanes, all_blocks, packed, random_block};
use super::{Assurance, Circuit, Operation, Toffoli, Wire};
use crate::budget::Cap;
use crate::{Bits, Budget, Error, Function, Result};

/// Up to this many inputs all are run, whatever the size of the circuit.
const ALWAYS_EXHAUSTIVE: usize = 16;
/// The steps, about two seconds' worth, for which all inputs are run where no proof is quick.
const EXHAUSTIVE_WORK: u64 = 1 << 31;
/// BDDs of this many nodes take only hundredths of a second, and so are always worth a try before SAT.
const FEW_NODES: usize = 1 << 15;
/// The BDD nodes for a quick proof, which take about half a second.
const QUICK_NODES: usize = 1 << 19;
/// The steps of SAT solving for a quick proof, which take up to four seconds.
const QUICK_SOLVING: usize = 1 << 24;
/// The steps of SAT solving for a thorough one.
const THOROUGH_SOLVING: usize = 1 << 26;
/// The inputs that are run where there is no proof.
const SAMPLES: u32 = 1 << 14;

/// How hard to try for a proof.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    /// For a few seconds.
    Quick,
    /// For up to a minute or so.
    Thorough,
    /// Until the user's budget is spent, which is then an error. This is for circuits that were built from BDDs.
    Unlimited,
}

/// What is asked of a circuit of ours.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Requirement {
    /// A proof of its outputs.
    Proof,
    /// The outputs; on samples if a proof is not quick.
    Outputs,
    /// The same, and that every other line leaves as it entered.
    Restoring,
}

/// Settles the claims as far as `effort` allows. Unless a counterexample is found, the result says how well
/// the required ones are established.
pub(super) fn settle(
    subject: &Subject<'_>,
    claims: &mut Claims,
    effort: Effort,
    budget: &Budget,
) -> Result<Assurance> {
    let (function, variables) = (subject.wanted.function, subject.variables.len());
    let run = |claims: &mut Claims, blocks: &mut dyn Iterator<Item = Vec<Lanes>>| {
        running::refute(subject, claims, blocks, budget)
    };
    let run_all = |claims: &mut Claims| {
        run(claims, &mut all_blocks(variables))?;
        claims.decide(|_| Ok(Outcome::Holds))?;
        Ok(Assurance::Exhaustive)
    };
    let by_bdds = |claims: &mut Claims, cap: Cap| match claims.are_settled() {
        true => Ok(None),
        false => budget.attempt(cap, |budget| symbolic::decide(subject, claims, budget)),
    };
    let by_sat = |claims: &mut Claims, steps: usize| match claims.are_settled() {
        true => Ok(()),
        false => sat::decide(subject, claims, steps, budget),
    };
    if variables <= ALWAYS_EXHAUSTIVE {
        return run_all(claims);
    }
    let widened = |input: Bits| Bits::from_fn(variables, |at| at < input.len() && input.get(at));
    let trials = Vec::from_iter(function.trials(0).into_iter().map(widened));
    run(claims, &mut trials.chunks(Lanes::COUNT).map(packed))?;

    let blocks = 1u64 << (variables - Lanes::BITS).min(32);
    let can_run_all = blocks.saturating_mul(running::work(subject) as u64) <= EXHAUSTIVE_WORK;
    if effort == Effort::Unlimited && !can_run_all && !claims.are_settled() {
        symbolic::decide(subject, claims, budget)?;
    }
    // SAT needs signals that the two sides share. A table has none, and nor has a circuit that was built from BDDs.
    let prefers_bdds = function.pla().is_some() || effort == Effort::Unlimited;
    by_bdds(
        claims,
        Cap::nodes(if prefers_bdds { QUICK_NODES } else { FEW_NODES }),
    )?;
    if !(prefers_bdds && can_run_all) {
        by_sat(claims, QUICK_SOLVING)?;
    }
    if !prefers_bdds {
        by_bdds(claims, Cap::nodes(QUICK_NODES))?;
    }
    if can_run_all && !claims.are_settled() {
        return run_all(claims);
    }
    let mut rng = fastrand::Rng::with_seed(0);
    let samples = 0..SAMPLES as usize / Lanes::COUNT;
    run(
        claims,
        &mut samples.map(|_| random_block(variables, &mut rng)),
    )?;
    if effort == Effort::Thorough && !claims.are_decided() {
        by_sat(claims, THOROUGH_SOLVING)?;
    }
    if effort == Effort::Thorough && !claims.are_decided() {
        by_bdds(claims, Cap::DEFAULT_BUDGET)?;
    }
    Ok(match claims.are_decided() {
        true => Assurance::Symbolic,
        false => Assurance::Sampled { inputs: SAMPLES },
    })
}

impl Candidate {
    /// The circuit with its lines named, if it computes `function`.
    pub fn checked(
        self,
        function: &Function,
        requirement: Requirement,
        budget: &Budget,
    ) -> Result<Circuit> {
        let (inputs, outputs) = (function.input_names(), function.output_names());
        let wires = Wire::all(inputs, outputs, &self.output_lines, self.lines);
        let mut circuit = Circuit::of_operations(wires, self.gates)?;
        let subject = Subject {
            wanted: Wanted {
                function,
                open: None,
            },
            circuit: &circuit,
            variables: &circuit.input_lines,
        };
        let outputs = self
            .output_lines
            .iter()
            .enumerate()
            .map(|(at, &line)| Claim::output(at, line));
        let is_restored =
            |&line: &usize| requirement == Requirement::Restoring && circuit.wires[line].garbage;
        let restored = (0..self.lines)
            .filter(is_restored)
            .map(|line| Claim::unchanged(line, true));
        let mut claims = Claims::from_iter(outputs.chain(restored));
        let effort = match requirement {
            Requirement::Proof => Effort::Unlimited,
            _ => Effort::Quick,
        };
        circuit.checked = settle(&subject, &mut claims, effort, budget)?;
        if let Some(input) = claims.counterexample {
            return Err(Error::Invalid(format!(
                "the circuit differs from f on the input {input}"
            )));
        }
        (circuit.output_lines, circuit.undoing) = (self.output_lines, self.undoing);
        Ok(circuit)
    }
}

impl Circuit {
    /// The circuit of these gates on `lines` lines, if it computes `function` on the first lines.
    pub fn new(
        function: &Function,
        lines: usize,
        gates: Vec<Toffoli>,
        budget: &Budget,
    ) -> Result<Self> {
        let is_sound = |gate: &Toffoli| {
            gate.controls.width() == lines
                && gate.target < lines
                && gate.controls.get(gate.target).is_none()
        };
        if lines < function.inputs().max(function.outputs()) || !gates.iter().all(is_sound) {
            return Err(Error::Invalid(format!(
                "the function or a gate does not fit {lines} lines"
            )));
        }
        let gates = gates.into_iter().map(Operation::from).collect();
        let candidate = Candidate::on_first_lines(lines, gates, function.outputs());
        candidate.checked(function, Requirement::Proof, budget)
    }
}
