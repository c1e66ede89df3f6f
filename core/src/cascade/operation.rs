//! The gates of a circuit.

use crate::{Bits, Cube};
use serde::{Deserialize, Serialize};

/// What an [`Operation`] does to its targets, which are lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// Negates a line: a NOT, a CNOT or a Toffoli gate.
    Flip(usize),
    /// Exchanges two lines: a SWAP or a Fredkin gate.
    Swap(usize, usize),
    /// XORs the first line onto the second, and then negates the first.
    Peres(usize, usize),
    /// The two halves of [`Self::Peres`] in the other order, which undoes it.
    InversePeres(usize, usize),
    /// Changes no line, but the sign of the quantum state. Only a phase oracle has it.
    Sign,
}

impl Action {
    /// The lines that it may change.
    pub fn targets(self) -> impl Iterator<Item = usize> + Clone {
        let targets = match self {
            Self::Sign => [None, None],
            Self::Flip(line) => [Some(line), None],
            Self::Swap(a, b) | Self::Peres(a, b) | Self::InversePeres(a, b) => [Some(a), Some(b)],
        };
        targets.into_iter().flatten()
    }
}

/// A gate as it is drawn: an action that happens when all controls are met. Unlike a [`Toffoli`], it
/// may be a Fredkin or a Peres gate, and lists only the lines that it touches.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operation {
    /// Each is a line, and the value that it must have.
    pub controls: Vec<(usize, bool)>,
    /// What happens then.
    pub action: Action,
}

impl Operation {
    /// The lines that it reads or changes, the controls first.
    pub fn lines(&self) -> impl Iterator<Item = usize> + Clone {
        let controls = self.controls.iter().map(|&(line, _)| line);
        controls.chain(self.action.targets())
    }

    /// The first and the last of its [`Self::lines`].
    pub fn span(&self) -> (usize, usize) {
        let widen = |(top, bottom): (usize, usize), line| (top.min(line), bottom.max(line));
        self.lines().fold((usize::MAX, 0), widen)
    }

    /// The same gate with each line replaced by `to(line)`.
    pub fn moved(&self, to: impl Fn(usize) -> usize) -> Self {
        let controls = self.controls.iter().map(|&(line, value)| (to(line), value));
        Self {
            controls: controls.collect(),
            action: match self.action {
                Action::Flip(line) => Action::Flip(to(line)),
                Action::Swap(a, b) => Action::Swap(to(a), to(b)),
                Action::Peres(a, b) => Action::Peres(to(a), to(b)),
                Action::InversePeres(a, b) => Action::InversePeres(to(a), to(b)),
                Action::Sign => Action::Sign,
            },
        }
    }

    /// The gate that undoes this one.
    pub fn inverse(&self) -> Self {
        Self {
            controls: self.controls.clone(),
            action: match self.action {
                Action::Peres(a, b) => Action::InversePeres(a, b),
                Action::InversePeres(a, b) => Action::Peres(a, b),
                own_inverse => own_inverse,
            },
        }
    }

    /// Whether every control is met.
    pub fn fires(&self, values: &Bits) -> bool {
        let is_met = |&(line, value): &(usize, bool)| values.get(line) == value;
        self.controls.iter().all(is_met)
    }

    /// Runs the lines' values through the gate.
    pub fn apply(&self, values: &mut Bits) {
        for flip in self.flips() {
            if flip
                .controls()
                .all(|(line, value)| values.get(line) == value)
            {
                values.set(flip.target, !values.get(flip.target));
            }
        }
    }

    /// The gate itself, or for a Peres gate the two that make it up. Most formats know only those.
    pub fn parts(&self) -> Vec<Self> {
        let part = |flip: Flip<'_>| Self {
            controls: flip.controls().collect(),
            action: Action::Flip(flip.target),
        };
        match self.action {
            Action::Flip(_) | Action::Swap(..) | Action::Sign => vec![self.clone()],
            _ => self.flips().map(part).collect(),
        }
    }

    /// The Toffoli gates that make it up. This is the one place that says what an [`Action`] means.
    pub(crate) fn flips(&self) -> impl Iterator<Item = Flip<'_>> {
        let flip = |shared, further, target| {
            Some(Flip {
                shared,
                further,
                target,
            })
        };
        let own = &self.controls[..];
        let flips = match self.action {
            Action::Sign => [None; 3],
            Action::Flip(line) => [flip(own, None, line), None, None],
            Action::Swap(a, b) => {
                let cnot = flip(&[], Some(b), a);
                [cnot, flip(own, Some(a), b), cnot]
            }
            Action::Peres(a, b) => [flip(own, Some(a), b), flip(own, None, a), None],
            Action::InversePeres(a, b) => [flip(own, None, a), flip(own, Some(a), b), None],
        };
        flips.into_iter().flatten()
    }
}

/// One of the Toffoli gates that make up an [`Operation`], whose controls it borrows.
#[derive(Clone, Copy)]
pub(crate) struct Flip<'a> {
    shared: &'a [(usize, bool)],
    /// One more positive control.
    further: Option<usize>,
    pub target: usize,
}

impl<'a> Flip<'a> {
    pub fn controls(self) -> impl Iterator<Item = (usize, bool)> + 'a {
        let further = self.further.map(|line| (line, true));
        self.shared.iter().copied().chain(further)
    }

    pub fn control_count(self) -> usize {
        self.shared.len() + usize::from(self.further.is_some())
    }
}

impl From<Toffoli> for Operation {
    fn from(gate: Toffoli) -> Self {
        Self {
            controls: gate.controls.literals().collect(),
            action: Action::Flip(gate.target),
        }
    }
}

/// A Toffoli gate: flips `target` when the lines lie in the cube `controls`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Toffoli {
    /// A cube over all lines, free at the target: 1 is a positive control, 0 a negative one.
    pub controls: Cube,
    /// The line that is flipped.
    pub target: usize,
}

impl Toffoli {
    /// The gate with these controls, each a line and the value that it must have.
    pub(crate) fn on(
        lines: usize,
        controls: impl IntoIterator<Item = (usize, bool)>,
        target: usize,
    ) -> Self {
        let mut cube = Cube::full(lines);
        for (line, value) in controls {
            cube.set(line, Some(value));
        }
        Self {
            controls: cube,
            target,
        }
    }

    pub(crate) fn cnot(lines: usize, control: usize, target: usize) -> Self {
        Self::on(lines, [(control, true)], target)
    }

    /// Applies the gate, which is its own inverse, and tells whether it flipped the target.
    pub fn apply(&self, values: &mut Bits) -> bool {
        let fires = self.controls.contains(values);
        if fires {
            values.set(self.target, !values.get(self.target));
        }
        fires
    }

    /// The first and the last line that the gate touches.
    pub fn span(&self) -> (usize, usize) {
        let widen = |(top, bottom): (usize, usize), line| (top.min(line), bottom.max(line));
        let controls = self.controls.care().ones();
        controls.fold((self.target, self.target), widen)
    }

    pub(crate) fn control_count(&self) -> usize {
        self.controls.care().count_ones()
    }
}
