//! Does a circuit compute f? With every κ at 0, its first m lines must leave as f(x), for every x.
//!
//! Circuits are often built from the BDDs of f, and so is the symbolic check. So the gates are
//! always run against f as its source defines it too.

use super::simulate::{Simulator, block_of_inputs};
use super::{Toffoli, symbolic};
use crate::budget::Cap;
use crate::{Bits, Budget, Error, Function, Result};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

pub(super) const STAGE: &str = "Checking the circuit";
/// Up to this many inputs all are run, whatever the size of the circuit.
const ALWAYS_EXHAUSTIVE: usize = 16;
/// The steps, about two seconds' worth, for which all inputs are run where BDDs are too large.
const EXHAUSTIVE_WORK: u64 = 1 << 31;
/// The nodes for a proof that can be done without, which take about half a second.
const PROOF_NODES: usize = 1 << 19;
/// The inputs that are run where there is no proof.
const SAMPLES: u32 = 1 << 14;

/// How a circuit was found to compute its function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Assurance {
    /// By running every input through the gates.
    Exhaustive,
    /// By running BDDs through the gates, which covers every input at once.
    Symbolic,
    /// By running seeded random inputs through the gates. This is no proof.
    Sampled {
        /// How many inputs were drawn.
        inputs: u32,
    },
}

impl fmt::Display for Assurance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exhaustive => f.write_str("checked against f on every input"),
            Self::Symbolic => f.write_str("checked against f symbolically"),
            Self::Sampled { inputs } => write!(
                f,
                "checked against f on {inputs} random inputs only, as it is too large for a proof"
            ),
        }
    }
}

/// What is asked of a circuit beside its outputs.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Demand {
    /// A proof, for which the whole budget may be spent.
    Proof,
    /// That the constant lines after the outputs leave as 0; on samples if a proof is too large.
    CleanHelpers,
}

pub(super) fn against(
    function: &Function,
    lines: usize,
    gates: &[Toffoli],
    demand: Demand,
    budget: &Budget,
) -> Result<Assurance> {
    let (n, m) = (function.inputs(), function.outputs());
    let sound = |gate: &Toffoli| {
        gate.controls.width() == lines
            && gate.target < lines
            && gate.controls.get(gate.target).is_none()
    };
    if lines < n.max(m) || !gates.iter().all(sound) {
        return Err(Error::Invalid(format!(
            "the function or a gate does not fit {lines} lines"
        )));
    }
    let helpers: Range<usize> = match demand {
        Demand::Proof => 0..0,
        Demand::CleanHelpers => m..lines - n,
    };
    let simulator = Simulator::new(function, lines, gates, helpers.clone());
    let run = |blocks: &mut dyn Iterator<Item = Vec<u64>>| {
        let mut pace = budget.pace(STAGE, blocks.size_hint().1);
        for block in blocks {
            pace.round(simulator.work())?;
            reject(simulator.wrong_input(&block))?;
        }
        Ok(())
    };
    let blocks = 1u64 << n.saturating_sub(6).min(32);
    let exhaustively = || {
        run(&mut (0..blocks).map(|block| block_of_inputs(n, block))).map(|()| Assurance::Exhaustive)
    };
    if n <= ALWAYS_EXHAUSTIVE {
        return exhaustively();
    }
    run(&mut function.trials(0).chunks(64).map(packed))?;
    let prove = |budget: &Budget| {
        reject(symbolic::wrong_input(
            function,
            lines,
            gates,
            helpers.clone(),
            budget,
        )?)
    };
    let can_run_all = blocks.saturating_mul(simulator.work() as u64) <= EXHAUSTIVE_WORK;
    if demand == Demand::Proof && !can_run_all {
        return prove(budget).map(|()| Assurance::Symbolic);
    }
    if budget.attempt(Cap::nodes(PROOF_NODES), prove)?.is_some() {
        return Ok(Assurance::Symbolic);
    }
    if can_run_all {
        return exhaustively();
    }
    let mut rng = fastrand::Rng::with_seed(0);
    run(&mut (0..SAMPLES / 64).map(|_| random_block(n, &mut rng)))?;
    Ok(Assurance::Sampled { inputs: SAMPLES })
}

fn reject(wrong: Option<Bits>) -> Result<()> {
    wrong.map_or(Ok(()), |input| {
        Err(Error::Invalid(format!(
            "the circuit differs from f on the input {input}"
        )))
    })
}

fn packed(inputs: &[Bits]) -> Vec<u64> {
    let mut words = vec![0; inputs[0].len()];
    for (lane, input) in inputs.iter().enumerate() {
        input.ones().for_each(|at| words[at] |= 1 << lane);
    }
    words
}

/// Few or many ones reach what even chances would miss.
fn random_block(inputs: usize, rng: &mut fastrand::Rng) -> Vec<u64> {
    let (draws, mostly_ones) = (rng.u8(1..=4), rng.bool());
    let word = |_| {
        let sparse = (0..draws).fold(u64::MAX, |word, _| word & rng.u64(..));
        if mostly_ones { !sparse } else { sparse }
    };
    (0..inputs).map(word).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_helper_that_stays_set_is_rejected() {
        // Few inputs are all run, and many are checked symbolically.
        for n in [3, 60] {
            let function = crate::read(format!("{} 1", "1".repeat(n)), None)
                .unwrap()
                .function;
            let onto = |target| Toffoli::on(n + 2, (2..n + 2).map(|line| (line, true)), target);
            let passes = |gates: &[Toffoli], demand| {
                against(&function, n + 2, gates, demand, &Budget::default()).is_ok()
            };
            assert!(passes(&[onto(1), onto(0), onto(1)], Demand::CleanHelpers));
            assert!(passes(&[onto(1), onto(0)], Demand::Proof));
            assert!(!passes(&[onto(1), onto(0)], Demand::CleanHelpers));
            assert!(!passes(&[], Demand::Proof));
        }
    }
}
