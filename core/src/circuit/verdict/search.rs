//! Checks a circuit for one layout, and finds the lines on which its outputs leave.
//!
//! Running inputs through the gates rules out lines for each output. Those that are left go to the same
//! checker as our own circuits, and a counterexample from there rules out more.

use super::layout::{self, Layout, set_of};
use super::{matching, phases};
use crate::circuit::simulation::lanes::{Lanes, all_blocks, packed, random_block};
use crate::circuit::simulation::{STAGE, Wanted};
use crate::circuit::verification::{self, Claim, Claims, Effort, Subject, Trial};
use crate::circuit::{Assurance, Circuit, Oracle};
use crate::{Bits, Budget, Error, Function, Result};
use std::borrow::Cow;
use std::cmp::Reverse;
use std::ops::Range;

/// Which outputs may leave on another line than their layout's.
#[derive(Clone, Copy, PartialEq)]
pub enum Freedom {
    None,
    Unnamed,
    All,
}

/// What is asked of a circuit.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub function: &'a Function,
    pub circuit: &'a Circuit,
    pub oracle: Option<Oracle>,
    pub freedom: Freedom,
    pub effort: Effort,
}

/// What a search has found.
pub struct Finding {
    pub layout: Layout,
    /// The line of each output; where it is on none, the nearest.
    pub outputs: Vec<usize>,
    /// How the circuit was found right, or a bit for each variable on which it is wrong.
    pub outcome: std::result::Result<Assurance, Bits>,
    /// Whether each line that holds no output leaves as it entered.
    pub others: Claims,
}

pub struct Search<'a> {
    pub question: Question<'a>,
    layout: Layout,
    /// The lines that are meant for the outputs, if that is known otherwise than by their names.
    pub meant_outputs: Option<Vec<usize>>,
    /// The circuit that is run. An oracle's has more lines, which hold its phase.
    gates: Cow<'a, Circuit>,
    pub phase_lines: Range<usize>,
    /// The lines of the inputs, and then an XOR oracle's lines y, which may enter as anything.
    variables: Vec<usize>,
    /// The lines that outputs may take.
    open: Vec<usize>,
    /// The lines that some gate may change.
    targets: Bits,
    trials: Vec<Trial>,
    /// For each output, the lines that it may take and that have been right on every trial.
    candidates: Vec<Bits>,
}

impl<'a> Search<'a> {
    /// `negates_all` gives every input of a phase oracle the opposite sign, which is a global phase.
    pub fn new(question: Question<'a>, layout: Layout, negates_all: bool) -> Result<Self> {
        let Question {
            circuit,
            oracle,
            freedom,
            ..
        } = question;
        let (mut gates, mut phase_lines) = (Cow::Borrowed(circuit), 0..0);
        let (mut variables, mut open) = (layout.inputs.clone(), &circuit.output_lines);
        if let Some(oracle) = oracle {
            let mut counted = phases::counted(circuit)?;
            let negates = oracle == Oracle::Phase && counted.negates_zeros != negates_all;
            counted.circuit.wires[counted.phase_lines.start].starts_as_one ^= negates;
            (gates, phase_lines) = (Cow::Owned(counted.circuit), counted.phase_lines);
            variables.extend(&layout.outputs);
            open = &layout.outputs;
        }
        let is_fixed = |at: usize| {
            freedom == Freedom::None || freedom == Freedom::Unnamed && layout.are_named[at]
        };
        let mut vacant = set_of(circuit, open.iter().copied());
        let outputs = layout.outputs.iter().enumerate();
        for (_, &line) in outputs.clone().filter(|&(at, _)| is_fixed(at)) {
            vacant.set(line, false);
        }
        let own = |(at, &line)| {
            if is_fixed(at) {
                set_of(circuit, [line])
            } else {
                vacant.clone()
            }
        };
        Ok(Self {
            candidates: outputs.map(own).collect(),
            open: open.clone(),
            targets: layout::targets(circuit),
            trials: Vec::new(),
            meant_outputs: None,
            question,
            layout,
            gates,
            phase_lines,
            variables,
        })
    }

    fn subject(&self) -> Subject<'_> {
        let function = self.question.function;
        Subject {
            wanted: Wanted {
                function,
                open: function.dont_cares(),
            },
            circuit: &self.gates,
            variables: &self.variables,
        }
    }

    fn output_claim(&self, output: usize, line: usize) -> Claim {
        Claim {
            includes_start: self.question.oracle == Some(Oracle::Xor),
            ..Claim::output(output, line)
        }
    }

    /// That the lines without an output leave as they entered, unless no gate could change them.
    fn other_claims(&self, outputs: &[usize], are_required: bool) -> Vec<Claim> {
        let mut lines = self.targets.clone();
        outputs.iter().for_each(|&line| lines.set(line, false));
        lines
            .ones()
            .map(|line| Claim::unchanged(line, are_required))
            .collect()
    }

    /// All that is claimed of the circuit if its outputs are on these lines.
    fn claims(&self, outputs: &[usize]) -> Claims {
        let oracle = self.question.oracle;
        let of_phase = self.phase_lines.clone().map(|line| Claim {
            output: (oracle == Some(Oracle::Phase) && line == self.phase_lines.start).then_some(0),
            ..Claim::output(0, line)
        });
        let of_outputs = outputs
            .iter()
            .enumerate()
            .map(|(at, &line)| self.output_claim(at, line));
        of_outputs
            .chain(of_phase)
            .chain(self.other_claims(outputs, oracle.is_some()))
            .collect()
    }

    /// Runs one input, which has a bit for each variable, in the first lane.
    pub fn trial_of(&self, input: &Bits) -> Trial {
        Trial::new(&self.subject(), packed(std::slice::from_ref(input)))
    }

    fn try_block(&mut self, variables: Vec<Lanes>, budget: &Budget) -> Result<()> {
        budget.report(STAGE, 0, None)?;
        let trial = Trial::new(&self.subject(), variables);
        for output in 0..self.candidates.len() {
            let is_wrong = |&line: &usize| trial.misses(self.output_claim(output, line)).any();
            for line in Vec::from_iter(self.candidates[output].ones().filter(is_wrong)) {
                self.candidates[output].set(line, false);
            }
        }
        self.trials.push(trial);
        Ok(())
    }

    /// Also tries the input on which the lines enter with these values.
    pub fn try_start(&mut self, lines: &Bits, budget: &Budget) -> Result<()> {
        let input = self.variables.iter().map(|&line| lines.get(line)).collect();
        self.try_block(packed(&[input]), budget)
    }

    /// Whether the trials hold every input, so that a line which is right on them is proven right.
    pub fn has_tried_all(&self) -> bool {
        self.variables.len() <= Lanes::BITS
    }

    /// On how many of the inputs tried this line is wrong for this output.
    pub fn misses(&self, output: usize, line: usize) -> u64 {
        let claim = self.output_claim(output, line);
        self.trials
            .iter()
            .map(|trial| trial.misses(claim).count_ones())
            .sum()
    }

    /// Gives each output that is on no line the line of its layout, or else the nearest.
    fn with_nearest(&self, mut outputs: Vec<Option<usize>>, budget: &Budget) -> Result<Vec<usize>> {
        let Self { open, targets, .. } = self;
        let mut taken = set_of(self.question.circuit, outputs.iter().flatten().copied());
        let own_line = |output: usize| {
            let is_meant = self.question.freedom == Freedom::None || self.layout.are_named[output];
            let otherwise = self.meant_outputs.as_ref().map(|lines| lines[output]);
            is_meant.then(|| self.layout.outputs[output]).or(otherwise)
        };
        // Those with a line of their own choose first, so that no other takes it.
        let mut unplaced = Vec::from_iter((0..outputs.len()).filter(|&at| outputs[at].is_none()));
        unplaced.sort_by_key(|&output| own_line(output).is_none());
        let mut meter = budget.meter(STAGE, None);
        for output in unplaced {
            meter.round(open.len() * self.trials.len())?;
            // A line that no gate changes is hardly meant, and an ancilla usually comes last.
            let distance =
                |&line: &usize| (!targets.get(line), self.misses(output, line), Reverse(line));
            let is_vacant = |&line: &usize| !taken.get(line);
            let nearest = || open.iter().copied().filter(is_vacant).min_by_key(distance);
            outputs[output] = own_line(output).filter(is_vacant).or_else(nearest);
            outputs[output]
                .iter()
                .for_each(|&line| taken.set(line, true));
        }
        Ok(outputs.into_iter().flatten().collect())
    }

    fn refute_by_trials(&self, mut claims: Claims) -> Result<Claims> {
        for trial in &self.trials {
            trial.refute(&mut claims)?;
        }
        Ok(claims)
    }

    /// Checks the circuit. Unless it `explains` a wrong one, that gives `None`, and sooner.
    pub fn finding(&mut self, explains: bool, budget: &Budget) -> Result<Option<Finding>> {
        let n = self.variables.len();
        let all = self.has_tried_all().then(|| all_blocks(n).next()).flatten();
        self.try_block(
            all.unwrap_or_else(|| random_block(n, &mut fastrand::Rng::with_seed(1))),
            budget,
        )?;
        let preferred = Vec::from_iter(self.layout.outputs.iter().copied().map(Some));
        // Each round rules out a line for some output, so this ends.
        loop {
            let outputs = matching::output_lines(&self.candidates, &preferred, self.gates.lines());
            if !explains && outputs.contains(&None) {
                return Ok(None);
            }
            let outputs = self.with_nearest(outputs, budget)?;
            let mut claims = self.refute_by_trials(self.claims(&outputs))?;
            let outcome = match claims.counterexample.take() {
                Some(_) if !explains => return Ok(None),
                Some(input) => Err(input),
                None => Ok(verification::settle(
                    &self.subject(),
                    &mut claims,
                    self.question.effort,
                    budget,
                )?),
            };
            let Some(input) = claims.counterexample.take() else {
                let layout = self.layout.clone();
                return Ok(Some(Finding {
                    layout,
                    outputs,
                    outcome,
                    others: claims,
                }));
            };
            self.try_block(packed(&[input]), budget)?;
            if self
                .refute_by_trials(self.claims(&outputs))?
                .counterexample
                .is_none()
            {
                return Err(Error::fault("two checks of the circuit disagree"));
            }
        }
    }

    /// Which lines a wrong circuit leaves changed. The counterexample cut that question short.
    pub fn settle_others(&self, outputs: &[usize], budget: &Budget) -> Result<Claims> {
        let mut claims =
            self.refute_by_trials(Claims::from_iter(self.other_claims(outputs, false)))?;
        verification::settle(&self.subject(), &mut claims, Effort::Quick, budget)?;
        Ok(claims)
    }
}
