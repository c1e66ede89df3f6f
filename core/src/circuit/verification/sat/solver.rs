//! Asks the SAT solver whether two signals of a network can differ.
//!
//! The solver is BatSat, a port of MiniSat to pure Rust. It reads no clock and draws no entropy, so a
//! question gets the same answer with the same effort on every machine.

use crate::circuit::verification::claims::Outcome;
use crate::function::{Gate, Network, Signal};
use crate::{Bits, Meter, Result};
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// The solver pauses after this many conflicts, so that the job can report and be cancelled.
const CONFLICTS_BETWEEN_REPORTS: usize = 500;
/// The solver keeps at least this many learnt clauses, since each pause resets its own growing limit.
const LEARNT_CLAUSES: i32 = 10_000;
/// Adding a gate's clauses takes about as long as this many propagations.
const STEPS_A_GATE: usize = 4;

/// How many conflicts are left before the solver is stopped.
struct Countdown(usize);

impl Callbacks for Countdown {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        self.0 = self
            .0
            .saturating_sub(usize::from(matches!(kind, ClauseKind::Learnt)));
    }

    fn stop(&self) -> bool {
        self.0 == 0
    }
}

/// A solver with the clauses of some gates of one network, which may grow between questions.
pub struct Solver {
    solver: batsat::Solver<Countdown>,
    variables: FxHashMap<usize, Lit>,
    /// The gates that have a variable but no clauses, nearest to the questions first. They can take any value.
    frontier: VecDeque<usize>,
}

impl Solver {
    pub fn new() -> Self {
        let options = SolverOpts {
            min_learnts_lim: LEARNT_CLAUSES,
            ..SolverOpts::default()
        };
        Self {
            solver: batsat::Solver::new(options, Countdown(0)),
            variables: FxHashMap::default(),
            frontier: VecDeque::new(),
        }
    }

    fn literal(&mut self, signal: Signal) -> Lit {
        let gate = signal.gate();
        let literal = *self.variables.entry(gate).or_insert_with(|| {
            self.frontier.push_back(gate);
            Lit::new(self.solver.new_var_default(), true)
        });
        if signal.is_negated() {
            !literal
        } else {
            literal
        }
    }

    /// Adds the clauses of up to `most` gates of the frontier.
    fn encode(&mut self, network: &Network, most: usize, meter: &mut Meter) -> Result<()> {
        let mut buffer = Vec::new();
        for _ in 0..most {
            let Some(gate) = self.frontier.pop_front() else {
                break;
            };
            meter.round(STEPS_A_GATE)?;
            let y = self.literal(Signal::of(gate));
            let clauses: &[&[Lit]] = match network.gates[gate] {
                Gate::Zero => &[&[!y]],
                Gate::Input(_) => &[],
                Gate::And(a, b) => {
                    let (a, b) = (self.literal(a), self.literal(b));
                    &[&[!y, a], &[!y, b], &[y, !a, !b]]
                }
                Gate::Xor(a, b) => {
                    let (a, b) = (self.literal(a), self.literal(b));
                    &[&[!y, a, b], &[!y, !a, !b], &[y, !a, b], &[y, a, !b]]
                }
            };
            for clause in clauses {
                buffer.clear();
                buffer.extend_from_slice(clause);
                self.solver.add_clause_reuse(&mut buffer);
            }
        }
        Ok(())
    }

    /// Whether the literals can all be true, unless that takes more conflicts or steps than are left.
    fn satisfy(
        &mut self,
        literals: &[Lit],
        mut conflicts: usize,
        meter: &mut Meter,
    ) -> Result<Option<bool>> {
        while conflicts > 0 && !meter.is_exceeded() {
            let before = self.solver.num_propagations();
            self.solver.cb_mut().0 = conflicts.min(CONFLICTS_BETWEEN_REPORTS);
            conflicts = conflicts.saturating_sub(CONFLICTS_BETWEEN_REPORTS);
            let answer = self.solver.solve_limited(literals);
            meter.round((self.solver.num_propagations() - before) as usize)?;
            if answer != lbool::UNDEF {
                return Ok(Some(answer == lbool::TRUE));
            }
        }
        Ok(None)
    }

    /// Whether the two signals are equal, judging by at most `gates` more gates below them. Where that
    /// is not all of them, they can be proven equal but not different.
    pub fn compare(
        &mut self,
        network: &Network,
        pair: [Signal; 2],
        gates: usize,
        conflicts: usize,
        meter: &mut Meter,
    ) -> Result<Outcome> {
        let [a, b] = pair.map(|signal| self.literal(signal));
        self.encode(network, gates, meter)?;
        for [one, zero] in [[a, b], [b, a]] {
            match self.satisfy(&[one, !zero], conflicts, meter)? {
                Some(false) => _ = self.solver.add_clause_reuse(&mut vec![!one, zero]),
                Some(true) if self.frontier.is_empty() => {
                    return Ok(Outcome::Fails(self.inputs(network)));
                }
                _ => return Ok(Outcome::Unknown),
            }
        }
        Ok(Outcome::Holds)
    }

    /// The inputs in the solver's solution. Those that it knows nothing of are 0.
    fn inputs(&self, network: &Network) -> Bits {
        Bits::from_fn(network.inputs, |input| {
            let literal = self.variables.get(&Signal::input(input).gate());
            literal.is_some_and(|&literal| self.solver.value_lit(literal) == lbool::TRUE)
        })
    }
}
