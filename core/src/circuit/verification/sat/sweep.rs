//! Copies a miter gate by gate, merging each gate with an earlier one that is proven equal to it.
//!
//! Simulation proposes the earlier gate. If the solver finds an input that tells the two apart, that
//! input is simulated too, which spares the solver many similar questions.

use super::classes::Classes;
use super::miter::Miter;
use super::solver::Solver;
use crate::bits::word_of;
use crate::circuit::simulation::STAGE;
use crate::circuit::simulation::lanes::random_block;
use crate::circuit::verification::claims::Outcome;
use crate::function::{Gate, Network, Signal};
use crate::{Bits, Budget, Error, Meter, Result};
use rustc_hash::FxHashMap;

/// The blocks of random inputs that make the first classes. More hardly split them further.
const FIRST_BLOCKS: usize = 4;
/// Most equal gates are so for a reason close below them. So a fresh solver first gets only this many
/// gates, and then this many more, which is far quicker than asking the solver that knows them all.
const WINDOWS: [usize; 2] = [24, 400];
/// The conflicts that a window may take.
const WINDOW_CONFLICTS: usize = 300;
/// The conflicts for a pair of the function's own gates, which the proof seldom needs merged.
const FEWEST_CONFLICTS: usize = 20;
/// A gate of the circuit that stays unmerged makes all above it hard, so it may take one conflict for
/// this many steps of the whole effort.
const STEPS_A_CONFLICT: usize = 1 << 14;
/// A step of the solver takes as long as this many of a [`Meter`]'s.
const METER_STEPS: u64 = 32;
/// Simulating this many gates takes about as long as a step of the solver.
const GATES_A_STEP: usize = 16;

pub struct Sweep<'a> {
    miter: &'a Miter,
    /// For each output of the miter, what is known of the claim that it is always 0.
    outcomes: Vec<Outcome>,
    /// Whether a required claim has failed, or every claim has, so that there is nothing more to do.
    is_refuted: bool,
    classes: Classes,
    merged: Network,
    /// The gates of `merged` that were proven equal to an earlier signal.
    replacements: FxHashMap<usize, Signal>,
    solver: Solver,
    /// The conflicts for a gate of the circuit. They are halved whenever they do not suffice, so that
    /// hopeless pairs together take only twice as long as the first.
    conflicts: usize,
    rng: fastrand::Rng,
    meter: Meter,
}

impl<'a> Sweep<'a> {
    pub fn new(miter: &'a Miter, effort: usize, budget: &Budget) -> Self {
        let (on_zeros, readers) = (
            miter.network.simulate_gates(|_| [0]),
            miter.network.readers(),
        );
        let needed = (1..readers.len()).filter(|&gate| readers[gate] > 0);
        Self {
            outcomes: vec![Outcome::Unknown; miter.are_required.len()],
            is_refuted: false,
            classes: Classes::new(on_zeros.iter().map(|&[word]| word != 0).collect(), needed),
            merged: Network::new(miter.network.inputs),
            replacements: FxHashMap::default(),
            solver: Solver::new(),
            conflicts: effort / STEPS_A_CONFLICT,
            rng: fastrand::Rng::with_seed(0),
            meter: budget
                .meter(STAGE, None)
                .limited_to(effort)
                .in_units_of(METER_STEPS),
            miter,
        }
    }

    /// Runs 64 inputs through the miter, which may refute claims and split classes.
    fn simulate(&mut self, words: &[u64]) -> Result<()> {
        let network = &self.miter.network;
        self.meter.round(network.gates.len() / GATES_A_STEP)?;
        let values = network.simulate_gates(|input| [words[input]]);
        self.classes.refine(&values);
        for (at, output) in network.outputs.iter().enumerate() {
            let failing = values[output.gate()][0] ^ output.mask();
            if failing != 0 && self.outcomes[at] == Outcome::Unknown {
                let bits = words
                    .iter()
                    .map(|word| word >> failing.trailing_zeros() & 1 == 1);
                self.outcomes[at] = Outcome::Fails(bits.collect());
                self.is_refuted |= self.miter.are_required[at];
            }
        }
        self.is_refuted |= !self.outcomes.contains(&Outcome::Unknown);
        Ok(())
    }

    /// Runs `input` and 63 that differ from it in one bit, which tend to tell more rare signals apart.
    fn simulate_around(&mut self, input: &Bits) -> Result<()> {
        let mut words = Vec::from_iter(input.iter().map(word_of));
        for lane in 1..64 {
            words[self.rng.u32(..input.len() as u32) as usize] ^= 1 << lane;
        }
        self.simulate(&words)
    }

    fn compare(&mut self, pair: [Signal; 2], is_of_circuit: bool) -> Result<Outcome> {
        let mut nearby = Solver::new();
        for gates in WINDOWS {
            match nearby.compare(&self.merged, pair, gates, WINDOW_CONFLICTS, &mut self.meter)? {
                Outcome::Unknown => {}
                known => return Ok(known),
            }
        }
        let conflicts = FEWEST_CONFLICTS.max(if is_of_circuit { self.conflicts } else { 0 });
        let outcome =
            self.solver
                .compare(&self.merged, pair, usize::MAX, conflicts, &mut self.meter)?;
        if is_of_circuit && outcome == Outcome::Unknown {
            self.conflicts /= 2;
        }
        Ok(outcome)
    }

    /// The signal that stands for the miter's gate `index`, given those of the gates before it.
    fn copy(&mut self, index: usize, signals: &[Signal]) -> Result<Signal> {
        let mut own = self.merged.add(match self.miter.network.gates[index] {
            Gate::And(a, b) => Gate::And(a.moved(signals), b.moved(signals)),
            Gate::Xor(a, b) => Gate::Xor(a.moved(signals), b.moved(signals)),
            leaf => leaf,
        });
        while let Some(other) = self.replacements.get(&own.gate()) {
            own = other.negate_if(own.is_negated());
        }
        while let Some(candidate) = self.classes.candidate(index)
            && let other = candidate.moved(signals)
            && own != other
            && !self.is_refuted
            && !self.meter.is_exceeded()
        {
            match self.compare([own, other], index >= self.miter.own_gates)? {
                Outcome::Holds => {
                    let (earlier, later) = (own.min(other), own.max(other));
                    self.replacements
                        .insert(later.gate(), earlier.negate_if(later.is_negated()));
                    return Ok(earlier);
                }
                Outcome::Fails(input) => self.simulate_around(&input)?,
                Outcome::Unknown => break,
            }
            if self.classes.candidate(index) == Some(candidate) {
                return Err(Error::fault("the SAT solver and the simulation disagree"));
            }
        }
        Ok(own)
    }

    /// What is known of each output of the miter when all are decided, a required claim fails, or the effort is spent.
    pub fn run(mut self) -> Result<Vec<Outcome>> {
        let Miter {
            network,
            are_required,
            ..
        } = self.miter;
        for _ in 0..FIRST_BLOCKS {
            let block = random_block(network.inputs, &mut self.rng);
            for word in 0..block[0].0.len() {
                self.simulate(&Vec::from_iter(block.iter().map(|lanes| lanes.0[word])))?;
            }
        }
        let mut signals = vec![Signal::ZERO];
        for (index, readers) in network.readers().into_iter().enumerate().skip(1) {
            if self.is_refuted {
                return Ok(self.outcomes);
            }
            self.meter.round(1)?;
            signals.push(match readers {
                0 => Signal::ZERO,
                _ => self.copy(index, &signals)?,
            });
        }
        // What merging has not decided gets the rest of the effort, the required claims first.
        let mut order = Vec::from_iter(0..network.outputs.len());
        order.sort_by_key(|&at| !are_required[at]);
        for at in order {
            let pair = [network.outputs[at].moved(&signals), Signal::ZERO];
            if pair[0] == Signal::ZERO {
                self.outcomes[at] = Outcome::Holds;
            } else if self.outcomes[at] == Outcome::Unknown
                && !self.is_refuted
                && !self.meter.is_exceeded()
            {
                match self.solver.compare(
                    &self.merged,
                    pair,
                    usize::MAX,
                    usize::MAX,
                    &mut self.meter,
                )? {
                    Outcome::Fails(input) => self.simulate_around(&input)?,
                    other => self.outcomes[at] = other,
                }
            }
        }
        Ok(self.outcomes)
    }
}
