//! Does a circuit compute f on the lines given? They must leave as f(x), for every x.
//!
//! Circuits are often built from the BDDs of f, and so is the symbolic check. So the gates are
//! always run against f as its source defines it too.

mod symbolic;

use super::candidate::Candidate;
use super::simulation::lanes::{Lanes, all_blocks, input_among, packed, random_block};
use super::simulation::{self, Placement, STAGE, Wanted};
use super::{Assurance, Circuit, Operation, Toffoli, Wire};
use crate::budget::Cap;
use crate::{Bits, Budget, Error, Function, Result};

/// Up to this many inputs all are run, whatever the size of the circuit.
const ALWAYS_EXHAUSTIVE: usize = 16;
/// The steps, about two seconds' worth, for which all inputs are run where BDDs are too large.
const EXHAUSTIVE_WORK: u64 = 1 << 31;
/// The nodes for a proof that can be done without, which take about half a second.
const PROOF_NODES: usize = 1 << 19;
/// The inputs that are run where there is no proof.
const SAMPLES: u32 = 1 << 14;

/// What is asked of a circuit.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Requirement {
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
    requirement: Requirement,
    budget: &Budget,
) -> Result<std::result::Result<Assurance, Bits>> {
    let n = function.inputs();
    let mut is_restored = vec![requirement == Requirement::Restoring; circuit.lines()];
    placement
        .outputs
        .iter()
        .for_each(|&line| is_restored[line] = false);
    let restored = Vec::from_iter((0..circuit.lines()).filter(|&line| is_restored[line]));
    let open = function
        .dont_cares()
        .filter(|_| requirement == Requirement::Cares);
    let wanted = Wanted { function, open };
    let work = wanted.work() + simulation::work(circuit);
    let run = |blocks: &mut dyn Iterator<Item = Vec<Lanes>>| -> Result<Option<Bits>> {
        let mut meter = budget.meter(STAGE, blocks.size_hint().1);
        for block in blocks {
            meter.round(work)?;
            let lines = simulation::run(circuit, &placement.inputs, &block);
            let outputs = wanted.outputs(&block).into_iter().zip(&placement.outputs);
            let missed = outputs.map(|(column, &line)| column.missed_by(lines[line]));
            let starts = simulation::entering(circuit, &placement.inputs, &block);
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
    let proof = match requirement {
        Requirement::Proof if !can_run_all => Some(prove(budget)?),
        Requirement::Cares if !can_run_all => budget.attempt(Cap::DEFAULT_BUDGET, prove)?,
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
        let placement = Placement {
            inputs: (self.lines - inputs.len()..self.lines).collect(),
            outputs: self.output_lines,
        };
        let wrong =
            |input| Error::Invalid(format!("the circuit differs from f on the input {input}"));
        circuit.checked =
            against(function, &circuit, &placement, requirement, budget)?.map_err(wrong)?;
        (circuit.output_lines, circuit.undoing) = (placement.outputs, self.undoing);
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_helper_or_an_input_that_is_not_restored_is_rejected() {
        // Few inputs are all run, and many are checked symbolically.
        for n in [3, 60] {
            let function = crate::read(format!("{} 1", "1".repeat(n)), None)
                .unwrap()
                .function;
            let onto = |target| Operation::flip((2..n + 2).map(|line| (line, true)), target);
            let passes = |gates: &[Operation], requirement| {
                let candidate = Candidate::on_first_lines(n + 2, gates.to_vec(), 1);
                candidate
                    .checked(&function, requirement, &Budget::default())
                    .is_ok()
            };
            assert!(passes(&[onto(1), onto(0), onto(1)], Requirement::Restoring));
            assert!(passes(&[onto(1), onto(0)], Requirement::Proof));
            assert!(!passes(&[onto(1), onto(0)], Requirement::Restoring));
            assert!(!passes(
                &[onto(0), Operation::cnot(2, 3)],
                Requirement::Restoring
            ));
            assert!(!passes(&[], Requirement::Proof));
        }
    }
}
