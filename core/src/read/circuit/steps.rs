//! The gates of a text as a list of three kinds of step, in which every gate that we read can be
//! written: a reversible gate, a change of phase, and a Hadamard gate. A text with reversible gates
//! alone needs nothing more. For any other, [`super::quantum`] works out what the steps do.

use crate::gates::{Action, Operation};
use crate::read::{Span, line_at};
use rustc_hash::FxHashMap;
use std::f64::consts::TAU;

/// A line, and whether it is written without a negation.
pub type Operand = (usize, bool);

/// In units of 2⁻⁶⁴ of a full turn, so that angles add up by wrapping addition.
pub type Angle = u64;

pub const HALF_TURN: Angle = 1 << 63;
pub const QUARTER_TURN: Angle = 1 << 62;
const UNITS_A_TURN: f64 = 2.0 * HALF_TURN as f64;

pub fn angle_of_turns(turns: f64) -> Angle {
    match turns - turns.round() {
        0.5 => HALF_TURN,
        fraction => (fraction * UNITS_A_TURN) as i64 as Angle,
    }
}

/// More than −½, and at most ½.
pub fn turns(angle: Angle) -> f64 {
    -(angle.wrapping_neg() as i64 as f64) / UNITS_A_TURN
}

/// How far apart two angles are, in radians.
pub fn distance(first: Angle, second: Angle) -> f64 {
    turns(first.wrapping_sub(second)).abs() * TAU
}

/// Where a gate is named. Unlike a [`Span`], it does not borrow the text.
#[derive(Clone, Copy, Default)]
pub struct Place {
    line: u32,
    start: u32,
    length: u32,
}

impl Place {
    pub fn of(name: Span<'_>) -> Self {
        Self {
            line: name.line.number as u32,
            start: name.line.offset(name.text) as u32,
            length: name.text.len() as u32,
        }
    }

    pub fn span(self, text: &str) -> Span<'_> {
        let line = line_at(text, self.line.max(1) as usize);
        let range = self.start as usize..(self.start + self.length) as usize;
        line.span(line.text.get(range).unwrap_or(line.text))
    }
}

#[derive(Clone)]
pub enum Step {
    Permute(Operation),
    /// Rotates the amplitude of each basis state that meets the controls. Without controls it is a
    /// global phase, which matters only once the gate is given controls.
    Phase(Vec<Operand>, Angle),
    /// On this line, as a part of the gate at this place.
    Hadamard(usize, Place),
}

impl Step {
    pub fn flip(controls: impl IntoIterator<Item = Operand>, target: usize) -> Self {
        Self::Permute(Operation::flip(controls, target))
    }

    pub fn hadamard(line: usize) -> Self {
        Self::Hadamard(line, Place::default())
    }

    /// A phase for the basis states in which the line is 1.
    pub fn phase_on(line: usize, angle: Angle) -> Self {
        Self::Phase(vec![(line, true)], angle)
    }

    pub fn lines(&self) -> impl Iterator<Item = usize> {
        let controls = self.controls().iter().map(|&(line, _)| line);
        controls.chain(self.targets())
    }

    pub fn controls(&self) -> &[Operand] {
        match self {
            Self::Permute(Operation { controls, .. }) | Self::Phase(controls, _) => controls,
            Self::Hadamard(..) => &[],
        }
    }

    /// The lines that it may change.
    pub fn targets(&self) -> impl Iterator<Item = usize> + use<> {
        let action = match *self {
            Self::Permute(ref operation) => operation.action,
            Self::Phase(..) => Action::Sign,
            Self::Hadamard(line, _) => Action::Flip(line),
        };
        action.targets()
    }

    pub fn is_global_phase(&self) -> bool {
        matches!(self, Self::Phase(controls, _) if controls.is_empty())
    }

    /// The same step with each line replaced by `to(line)`.
    pub fn moved(&self, to: &dyn Fn(usize) -> usize) -> Self {
        match self {
            Self::Permute(operation) => Self::Permute(operation.moved(to)),
            Self::Phase(controls, angle) => {
                let moved = controls.iter().map(|&(line, value)| (to(line), value));
                Self::Phase(moved.collect(), *angle)
            }
            Self::Hadamard(line, place) => Self::Hadamard(to(*line), *place),
        }
    }

    /// What it counts against the limit on controls and targets.
    pub fn size(&self) -> usize {
        self.controls().len() + 2
    }
}

#[derive(Clone, Default)]
pub struct Steps {
    pub list: Vec<Step>,
    /// The first gate of the text that is not one of our reversible gates.
    pub first_quantum: Option<Place>,
    /// The sum of the errors, in radians, that were taken for rounding where gates were simulated.
    pub rounding: f64,
}

impl From<Vec<Step>> for Steps {
    fn from(list: Vec<Step>) -> Self {
        Self {
            list,
            ..Self::default()
        }
    }
}

impl From<Vec<Operation>> for Steps {
    fn from(operations: Vec<Operation>) -> Self {
        Vec::from_iter(operations.into_iter().map(Step::Permute)).into()
    }
}

impl Steps {
    pub fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.list.iter().filter_map(|step| match step {
            Step::Permute(operation) => Some(operation),
            _ => None,
        })
    }

    /// Adds the steps of the gate that is named at `name`.
    pub fn append(&mut self, name: Span<'_>, mut gate: Self) {
        let mut is_quantum = gate.first_quantum.is_some();
        for step in &mut gate.list {
            is_quantum |= !matches!(step, Step::Permute(_)) && !step.is_global_phase();
            if let Step::Hadamard(_, place) = step {
                *place = Place::of(name);
            }
        }
        if is_quantum {
            self.first_quantum.get_or_insert(Place::of(name));
        }
        self.rounding += gate.rounding;
        self.list.append(&mut gate.list);
    }

    pub fn invert(&mut self) {
        self.list.reverse();
        for step in &mut self.list {
            match step {
                Step::Permute(operation) => *operation = operation.inverse(),
                Step::Phase(_, angle) => *angle = angle.wrapping_neg(),
                Step::Hadamard(..) => {}
            }
        }
    }

    /// The steps on the lines `to(line)`, acting only where the controls are met.
    ///
    /// Hadamard gates stay without controls. That is right if each line has an even number of them,
    /// since they then cancel where the other steps do not act. On any other line the last one is
    /// first written with two, as H = SHSHS up to an eighth of a turn.
    pub fn placed(&self, to: &dyn Fn(usize) -> usize, controls: &[Operand]) -> Self {
        let mut unpaired = FxHashMap::default();
        for (at, step) in self.list.iter().enumerate() {
            if let Step::Hadamard(line, _) = step
                && !controls.is_empty()
                && unpaired.remove(line).is_none()
            {
                unpaired.insert(line, at);
            }
        }
        let mut list = Vec::with_capacity(self.list.len());
        for (at, step) in self.list.iter().enumerate() {
            match step {
                Step::Hadamard(line, _) if unpaired.get(line) == Some(&at) => {
                    let s = || Step::phase_on(to(*line), QUARTER_TURN);
                    let eighth_back = Step::Phase(Vec::new(), angle_of_turns(-0.125));
                    list.extend([s(), step.moved(to), s(), step.moved(to), s(), eighth_back]);
                }
                _ => list.push(step.moved(to)),
            }
        }
        for step in &mut list {
            if let Step::Permute(Operation { controls: own, .. }) | Step::Phase(own, _) = step {
                own.splice(..0, controls.iter().copied());
            }
        }
        Self { list, ..*self }
    }
}

/// The gates of a definition, on the lines 0, 1, … for its parameters.
#[derive(Clone)]
pub struct Definition {
    pub size: usize,
    pub body: Steps,
}
