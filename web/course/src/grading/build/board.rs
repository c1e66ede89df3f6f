//! The circuit that a student builds, and the moves on it. Each move makes a new value.

use revembed::Bits;
use revembed::circuit::{Action, Operation};
use serde::{Deserialize, Serialize};

/// Enough for any function of the exercise, with a line for each input and each output.
pub const MOST_LINES: usize = 16;
pub const MOST_GATES: usize = 100;

/// A gate of the toolbox.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Not,
    Cnot,
    Toffoli,
    Fredkin,
    Peres,
}

impl Piece {
    pub const ALL: [Self; 5] = [
        Self::Not,
        Self::Cnot,
        Self::Toffoli,
        Self::Fredkin,
        Self::Peres,
    ];

    pub fn name(self) -> &'static str {
        ["NOT", "CNOT", "Toffoli", "Fredkin", "Peres"][self as usize]
    }

    pub fn lines(self) -> usize {
        (self as usize + 1).min(3)
    }

    /// The gate that acts on `line`, with the rest of it on the lines above, or else below.
    pub fn at(self, line: usize) -> Operation {
        let top = (line + 1).saturating_sub(self.lines());
        let mut others = Vec::from_iter((top..top + self.lines()).filter(|&other| other != line));
        let action = match (self, others.last()) {
            (Self::Fredkin, Some(&other)) => Action::Swap(other.min(line), other.max(line)),
            (Self::Peres, Some(&other)) => Action::Peres(other, line),
            _ => Action::Flip(line),
        };
        others.retain(|&other| action.targets().all(|target| target != other));
        let controls = others.into_iter().map(|line| (line, true)).collect();
        Operation { controls, action }
    }
}

/// A place on the board. The columns after the last gate are empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub column: usize,
    pub line: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// A new gate, in front of the one in that column.
    Place(Piece, Cell),
    /// Where a gate has no target: no control, then ●, then ○, and round again.
    Cycle(Cell),
    /// Within a column, what is on one line goes to the other. Between columns, the whole gate goes.
    Drag(Cell, Cell),
    /// A control goes, or else the whole gate.
    Erase(Cell),
    Delete(usize),
    AddLine,
    /// With the gates that touch it.
    RemoveLine(usize),
    /// Between 0 and 1.
    SwitchConstant(usize),
}

/// What the student's text called a line. Each is a single word, and empty if the text gave none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineNames {
    pub own: String,
    /// The output that is meant to leave on it.
    pub label: String,
}

/// The function's inputs take the first lines, whatever their number. So a board suits any function,
/// and a slip in the editor cannot lose it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Board {
    /// What each line starts as, unless it is an input.
    pub starts: Vec<bool>,
    /// Those of the first lines. Lines that were added by hand have none.
    pub names: Vec<LineNames>,
    pub gates: Vec<Operation>,
}

impl Board {
    pub fn lines(&self) -> usize {
        self.starts.len()
    }

    /// The same with a line for each input. `inputs` has the own name of each one's line; if the board
    /// has all those names, their lines come first.
    pub fn fitted(&self, inputs: &[String]) -> Self {
        let line = |name: &String| {
            self.names
                .iter()
                .position(|it| it.own == *name && !name.is_empty())
        };
        let named: Option<Vec<_>> = inputs.iter().map(line).collect();
        let mut board = self.with_first(&named.unwrap_or_default());
        board.starts.resize(inputs.len().max(self.lines()), false);
        board
    }

    /// The same with these lines at the top, in this order.
    pub(super) fn with_first(&self, first: &[usize]) -> Self {
        let others = (0..self.lines()).filter(|line| !first.contains(line));
        let order = Vec::from_iter(first.iter().copied().chain(others));
        let place = |line| order.iter().position(|&own| own == line).unwrap_or(line);
        let mut board = Self {
            starts: order.iter().map(|&line| self.starts[line]).collect(),
            names: order
                .iter()
                .map(|&line| self.names.get(line).cloned().unwrap_or_default())
                .collect(),
            gates: self.gates.iter().map(|gate| gate.moved(place)).collect(),
        };
        board.tidy();
        board
    }

    /// The values in front of each gate and after the last, in one case.
    pub fn trace(&self, case: &Bits) -> Vec<Bits> {
        let constants = self.starts.iter().copied().skip(case.len());
        let mut values: Bits = case.iter().chain(constants).collect();
        let mut trace = vec![values.clone()];
        for gate in &self.gates {
            gate.apply(&mut values);
            trace.push(values.clone());
        }
        trace
    }

    /// The board after a move. One that makes no sense there changes nothing.
    pub fn after(&self, next: Move) -> Self {
        let mut board = self.clone();
        board.play(next).map_or_else(|| self.clone(), |()| board)
    }

    fn play(&mut self, next: Move) -> Option<()> {
        let (lines, gates) = (self.lines(), &mut self.gates);
        match next {
            Move::Place(piece, Cell { column, line }) => {
                gates.insert(column.min(gates.len()), piece.at(line));
            }
            Move::Cycle(Cell { column, line }) => {
                let gate = gates.get_mut(column)?;
                match gate.controls.iter().position(|control| control.0 == line) {
                    _ if gate.action.targets().any(|target| target == line) => return None,
                    None => gate.controls.push((line, true)),
                    Some(at) if gate.controls[at].1 => gate.controls[at].1 = false,
                    Some(at) => _ = gate.controls.remove(at),
                }
            }
            Move::Drag(from, to) => {
                let gate = gates.get(from.column)?.clone();
                let column = to.column.min(gates.len() - 1);
                let (top, bottom) = gate.span();
                let shift = to.line as isize - from.line as isize;
                let shift = shift.clamp(-(top as isize), (lines - 1 - bottom) as isize);
                let moved = gate.moved(|line| match line {
                    _ if column != from.column => line.saturating_add_signed(shift),
                    _ if line == from.line => to.line,
                    _ if line == to.line => from.line,
                    _ => line,
                });
                gates.remove(from.column);
                gates.insert(column, moved);
            }
            Move::Erase(Cell { column, line }) => {
                let controls = &mut gates.get_mut(column)?.controls;
                match controls.iter().position(|control| control.0 == line) {
                    Some(at) => _ = controls.remove(at),
                    None => _ = gates.remove(column),
                }
            }
            Move::Delete(column) => _ = (column < gates.len()).then(|| gates.remove(column))?,
            Move::AddLine => self.starts.push(false),
            Move::RemoveLine(line) => {
                (line < lines).then(|| self.starts.remove(line))?;
                (line < self.names.len()).then(|| self.names.remove(line));
                gates.retain(|gate| gate.lines().all(|own| own != line));
                for gate in gates {
                    *gate = gate.moved(|own| own - usize::from(own > line));
                }
            }
            Move::SwitchConstant(line) => *self.starts.get_mut(line)? ^= true,
        }
        self.tidy()
    }

    /// Puts controls and swapped lines in order, so that equal boards compare equal. `None` if it is too
    /// large, or a gate is off its lines.
    pub(super) fn tidy(&mut self) -> Option<()> {
        for gate in &mut self.gates {
            gate.controls.sort_unstable();
            if let Action::Swap(a, b) = gate.action {
                gate.action = Action::Swap(a.min(b), a.max(b));
            }
        }
        self.names.truncate(self.starts.len());
        while self
            .names
            .pop_if(|names| *names == LineNames::default())
            .is_some()
        {}
        let are_on_lines = self.gates.iter().all(|gate| gate.span().1 < self.lines());
        (are_on_lines && self.lines() <= MOST_LINES && self.gates.len() <= MOST_GATES).then_some(())
    }
}
