//! Does a circuit compute f on the lines given? They must leave as f(x), for every x.
//!
//! Circuits are often built from the BDDs of f, and so is the symbolic check. So the gates are
//! always run against f as its source defines it too.

use super::lanes::{Lanes, all_blocks, input_among, packed, random_block};
use super::simulate::{self, Wanted};
use super::{Assurance, Circuit, symbolic};
use crate::budget::Cap;
use crate::{Bits, Budget, Function, Result};

pub(super) const STAGE: &str = "Checking the circuit";
/// Up to this many inputs all are run, whatever the size of the circuit.
const ALWAYS_EXHAUSTIVE: usize = 16;
/// The steps, about two seconds' worth, for which all inputs are run where BDDs are too large.
const EXHAUSTIVE_WORK: u64 = 1 << 31;
/// The nodes for a proof that can be done without, which take about half a second.
const PROOF_NODES: usize = 1 << 19;
/// The inputs that are run where there is no proof.
const SAMPLES: u32 = 1 << 14;

/// The line on which each input enters, and the line on which each output leaves.
pub(super) struct Placement {
    pub inputs: Vec<usize>,
    pub outputs: Vec<usize>,
}

/// What is asked of a circuit.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Demand {
    /// A proof, for which the whole budget may be spent.
    Proof,
    /// The outputs; on samples if a proof is not quick.
    Outputs,
    /// The same, and that every other line leaves as it entered.
    Restoring,
    /// Only the outputs that are no don't-cares; on samples if the default budget gives no proof.
    Cares,
}

/// How the circuit was found right, or an input on which it is wrong.
pub(super) fn against(
    function: &Function,
    circuit: &Circuit,
    placement: &Placement,
    demand: Demand,
    budget: &Budget,
) -> Result<std::result::Result<Assurance, Bits>> {
    let n = function.inputs();
    let mut is_restored = vec![demand == Demand::Restoring; circuit.lines()];
    placement
        .outputs
        .iter()
        .for_each(|&line| is_restored[line] = false);
    let restored = Vec::from_iter((0..circuit.lines()).filter(|&line| is_restored[line]));
    let open = function.dont_cares().filter(|_| demand == Demand::Cares);
    let wanted = Wanted { function, open };
    let work = wanted.work() + simulate::work(circuit);
    let run = |blocks: &mut dyn Iterator<Item = Vec<Lanes>>| -> Result<Option<Bits>> {
        let mut pace = budget.pace(STAGE, blocks.size_hint().1);
        for block in blocks {
            pace.round(work)?;
            let lines = simulate::run(circuit, &placement.inputs, &block);
            let outputs = wanted.outputs(&block).into_iter().zip(&placement.outputs);
            let missed = outputs.map(|(column, &line)| column.missed_by(lines[line]));
            let starts = simulate::entering(circuit, &placement.inputs, &block);
            let left_over = restored.iter().map(|&line| lines[line] ^ starts[line]);
            let wrong = missed
                .chain(left_over)
                .fold(Lanes::all(false), |all, lanes| all | lanes);
            if wrong.any() {
                return Ok(input_among(&block, wrong));
            }
        }
        Ok(None)
    };
    let unless = |wrong: Option<Bits>, assurance| Ok(wrong.map_or(Ok(assurance), Err));
    let blocks = 1u64 << n.saturating_sub(Lanes::BITS).min(32);
    let exhaustively = || {
        let wrong = run(&mut all_blocks(n))?;
        unless(wrong, Assurance::Exhaustive)
    };
    if n <= ALWAYS_EXHAUSTIVE {
        return exhaustively();
    }
    if let Some(input) = run(&mut function.trials(0).chunks(Lanes::COUNT).map(packed))? {
        return Ok(Err(input));
    }
    let prove = |budget: &Budget| {
        symbolic::wrong_input(function, open, circuit, placement, &restored, budget)
    };
    let can_run_all = blocks.saturating_mul(work as u64) <= EXHAUSTIVE_WORK;
    let proof = match demand {
        Demand::Proof if !can_run_all => Some(prove(budget)?),
        Demand::Cares if !can_run_all => budget.attempt(Cap::DEFAULT_BUDGET, prove)?,
        _ => budget.attempt(Cap::nodes(PROOF_NODES), prove)?,
    };
    match proof {
        Some(wrong) => unless(wrong, Assurance::Symbolic),
        None if can_run_all => exhaustively(),
        None => {
            let mut rng = fastrand::Rng::with_seed(0);
            let wrong =
                run(&mut (0..SAMPLES as usize / Lanes::COUNT).map(|_| random_block(n, &mut rng)))?;
            unless(wrong, Assurance::Sampled { inputs: SAMPLES })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Toffoli, draft::Draft};
    use super::*;

    #[test]
    fn a_helper_or_an_input_that_is_not_restored_is_rejected() {
        // Few inputs are all run, and many are checked symbolically.
        for n in [3, 60] {
            let function = crate::read(format!("{} 1", "1".repeat(n)), None)
                .unwrap()
                .function;
            let onto = |target| Toffoli::on(n + 2, (2..n + 2).map(|line| (line, true)), target);
            let passes = |gates: &[Toffoli], demand| {
                let draft = Draft::on_first_lines(n + 2, gates.to_vec(), 1);
                draft.checked(&function, demand, &Budget::default()).is_ok()
            };
            assert!(passes(&[onto(1), onto(0), onto(1)], Demand::Restoring));
            assert!(passes(&[onto(1), onto(0)], Demand::Proof));
            assert!(!passes(&[onto(1), onto(0)], Demand::Restoring));
            assert!(!passes(
                &[onto(0), Toffoli::cnot(n + 2, 2, 3)],
                Demand::Restoring
            ));
            assert!(!passes(&[], Demand::Proof));
        }
    }
}
