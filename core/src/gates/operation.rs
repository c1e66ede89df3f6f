//! The gates of a circuit.

use crate::Bits;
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

/// A gate as it is drawn: an action that happens when all controls are met. Unlike a [`Toffoli`](super::Toffoli), it
/// may be a Fredkin or a Peres gate, and lists only the lines that it touches.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operation {
    /// Each is a line, and the value that it must have.
    pub controls: Vec<(usize, bool)>,
    /// What happens then.
    pub action: Action,
}

impl Operation {
    /// A NOT, a CNOT or a Toffoli gate. Synthesis makes no other kind.
    pub(crate) fn flip(controls: impl IntoIterator<Item = (usize, bool)>, target: usize) -> Self {
        Self {
            controls: controls.into_iter().collect(),
            action: Action::Flip(target),
        }
    }

    pub(crate) fn cnot(control: usize, target: usize) -> Self {
        Self::flip([(control, true)], target)
    }

    /// The line that a gate made by [`Self::flip`] flips.
    pub(crate) fn target(&self) -> usize {
        match self.action {
            Action::Flip(line) => line,
            _ => unreachable!("synthesis makes only gates that flip one line"),
        }
    }

    /// The control and the target, if this is a gate that [`Self::cnot`] makes.
    pub(crate) fn as_cnot(&self) -> Option<(usize, usize)> {
        match (&self.controls[..], self.action) {
            (&[(control, true)], Action::Flip(target)) => Some((control, target)),
            _ => None,
        }
    }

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
        for (mut controls, target) in self.flips() {
            if controls.all(|(line, value)| values.get(line) == value) {
                values.set(target, !values.get(target));
            }
        }
    }

    /// The gate itself, or for a Peres gate the two that make it up. Most formats know only those.
    pub fn parts(&self) -> Vec<Self> {
        let part = |(controls, target)| Self::flip(controls, target);
        match self.action {
            Action::Flip(_) | Action::Swap(..) | Action::Sign => vec![self.clone()],
            _ => self.flips().map(part).collect(),
        }
    }

    /// The controls and the target of each Toffoli gate that makes it up. This is the one place that
    /// says what an [`Action`] means.
    pub(crate) fn flips(
        &self,
    ) -> impl Iterator<Item = (impl Iterator<Item = (usize, bool)>, usize)> {
        let flip = |shared, further: Option<usize>, target| {
            let further = further.map(|line| (line, true));
            Some((<[_]>::iter(shared).copied().chain(further), target))
        };
        let own = &self.controls[..];
        let flips = match self.action {
            Action::Sign => [None, None, None],
            Action::Flip(line) => [flip(own, None, line), None, None],
            Action::Swap(a, b) => {
                let cnot = || flip(&[], Some(b), a);
                [cnot(), flip(own, Some(a), b), cnot()]
            }
            Action::Peres(a, b) => [flip(own, Some(a), b), flip(own, None, a), None],
            Action::InversePeres(a, b) => [flip(own, None, a), flip(own, Some(a), b), None],
        };
        flips.into_iter().flatten()
    }
}

/// Which of a few lines are controls, and which of those must be 1, as numbers with the first line highest.
pub(crate) fn masks(controls: impl Iterator<Item = (usize, bool)>, lines: usize) -> (usize, usize) {
    controls.fold((0, 0), |(all, ones), (line, value)| {
        let bit = 1 << (lines - 1 - line);
        (all | bit, ones | (bit * usize::from(value)))
    })
}
