//! Building a circuit by hand. It is right if each output leaves on a line of its own, wherever that is.

mod board;
mod formula;
mod hint;

pub use board::{Board, Cell, MOST_GATES, MOST_LINES, Move, Piece};
pub use formula::formula;

use crate::grading::{check_size, too_large};
use revembed::circuit::{self, Circuit, Wire};
use revembed::lines::{self, Lines, Method};
use revembed::{Bits, Budget, Cube, Error, Function, Result};
use serde::{Deserialize, Serialize};

const MOST_INPUTS: usize = 8;

pub fn check(function: &Function) -> Result<()> {
    check_size(function, MOST_INPUTS)
}

/// What a circuit for one function must do.
pub struct Goal {
    inputs: Vec<String>,
    outputs: Vec<String>,
    /// Each case with its outputs, which are free at the don't-cares.
    cases: Vec<(Bits, Cube)>,
    has_dont_cares: bool,
    /// Each output in every case, with the best choice for the don't-cares.
    completed: Vec<Bits>,
    fewest: Lines,
}

impl Goal {
    pub fn of(function: &Function, completed: &Function, budget: &Budget) -> Result<Self> {
        let with_outputs = |case| {
            let mut wanted = Cube::minterm(&function.evaluate(&case));
            function
                .dont_cares_at(&case)
                .ones()
                .for_each(|output| wanted.set(output, None));
            (case, wanted)
        };
        Ok(Self {
            inputs: function.input_names().into(),
            outputs: function.output_names().into(),
            has_dont_cares: function.has_dont_cares(),
            completed: output_columns(completed),
            fewest: lines::count(completed, Method::Auto, budget)?,
            cases: Bits::all(function.inputs()).map(with_outputs).collect(),
        })
    }

    fn allows(&self, case: usize, output: usize, value: bool) -> bool {
        self.cases[case].1.get(output) != Some(!value)
    }

    fn misses(&self, output: usize, values: &Bits) -> usize {
        let is_wrong = |&case: &usize| !self.allows(case, output, values.get(case));
        (0..self.cases.len()).filter(is_wrong).count()
    }

    /// A line of its own for each output, as far as there are lines: so that the most outputs are
    /// right, and then the most values. For each set of outputs, the best choice so far is kept.
    fn nearest_lines(&self, ends: &[Bits]) -> Vec<Option<usize>> {
        let (m, cases) = (self.outputs.len(), self.cases.len());
        let mut best = vec![None; 1 << m];
        best[0] = Some((0, vec![None; m]));
        for (line, values) in ends.iter().enumerate() {
            let worth = |output| match self.misses(output, values) {
                0 => (m + 1) * (cases + 1),
                misses => 1 + cases - misses,
            };
            let worths = Vec::from_iter((0..m).map(worth));
            for placed in (0..best.len()).rev() {
                let Some((sum, output_lines)) = best[placed].clone() else {
                    continue;
                };
                for output in (0..m).filter(|output| placed >> output & 1 == 0) {
                    let (sum, slot) = (sum + worths[output], &mut best[placed | 1 << output]);
                    // Of equal lines the last is taken, which is where a student adds one for an output.
                    if slot.as_ref().is_none_or(|(other, _)| sum >= *other) {
                        slot.insert((sum, output_lines.clone())).1[output] = Some(line);
                    }
                }
            }
        }
        let choice = best.into_iter().flatten().max_by_key(|&(sum, _)| sum);
        choice
            .map(|(_, output_lines)| output_lines)
            .unwrap_or_default()
    }

    fn wires(&self, board: &Board) -> Vec<Wire> {
        let inputs = self.inputs.iter().map(|name| Wire::new(name, None));
        let names = (1..).map(|number| format!("k{number}"));
        let constants = names
            .filter(|name| !self.inputs.contains(name))
            .zip(&board.starts[self.inputs.len()..]);
        inputs
            .chain(constants.map(|(name, &value)| Wire::new(name, Some(value))))
            .collect()
    }
}

/// The columns of a table, given its rows.
fn columns<'a>(rows: impl Iterator<Item = &'a Bits> + Clone, width: usize) -> Vec<Bits> {
    let column = |at| rows.clone().map(|row| row.get(at)).collect();
    (0..width).map(column).collect()
}

/// The values of each output in every case.
fn output_columns(function: &Function) -> Vec<Bits> {
    let patterns =
        Vec::from_iter(Bits::all(function.inputs()).map(|case| function.evaluate(&case)));
    columns(patterns.iter(), function.outputs())
}

/// Each output of a function that passes [`check`], such as `y = a·b`.
pub fn equations(function: &Function) -> Vec<String> {
    let inputs = function.input_names();
    let equation = |(name, values)| format!("{name} = {}", formula(&values, inputs));
    let names = function.output_names().iter();
    names.zip(output_columns(function)).map(equation).collect()
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Case {
    pub input: Bits,
    pub wanted: Cube,
    /// Free where an output has no line.
    pub found: Cube,
    pub is_right: bool,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Output {
    pub name: String,
    /// The line that it is on, or else that comes nearest.
    pub line: Option<usize>,
    pub is_right: bool,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub inputs: usize,
    pub line_names: Vec<String>,
    pub outputs: Vec<Output>,
    pub cases: Vec<Case>,
    /// What each line carries in front of each gate, and after the last.
    pub formulas: Vec<Vec<String>>,
    pub fewest: usize,
    pub cost: u64,
    pub hint: Option<String>,
}

impl Report {
    pub fn is_right(&self) -> bool {
        self.outputs.iter().all(|output| output.is_right)
    }

    pub fn is_minimal(&self) -> bool {
        self.is_right() && self.line_names.len() == self.fewest
    }
}

pub fn judge(goal: &Goal, board: &Board) -> Result<Report> {
    let board = board.fitted(goal.inputs.len());
    let traces = Vec::from_iter(goal.cases.iter().map(|(case, _)| board.trace(case)));
    let carried = |gap: usize| columns(traces.iter().map(|trace| &trace[gap]), board.lines());
    let ends = carried(board.gates.len());
    let lines = goal.nearest_lines(&ends);
    let is_right =
        |output: usize| lines[output].filter(|&line| goal.misses(output, &ends[line]) == 0);
    let output_lines = Vec::from_iter((0..lines.len()).map(is_right));

    let case = |(at, (input, wanted)): (usize, &(Bits, Cube))| {
        let mut found = Cube::full(lines.len());
        for (output, line) in lines.iter().enumerate() {
            found.set(output, line.map(|line| ends[line].get(at)));
        }
        Case {
            is_right: found.dimension() == 0 && found.overlaps(wanted),
            input: input.clone(),
            wanted: wanted.clone(),
            found,
        }
    };
    let output = |(at, name): (usize, &String)| Output {
        name: name.clone(),
        line: lines[at],
        is_right: output_lines[at].is_some(),
    };
    let formulas = |gap| Vec::from_iter(carried(gap).iter().map(|it| formula(it, &goal.inputs)));
    let wires = goal.wires(&board);
    let cost = Circuit::of_operations(wires.clone(), board.gates.clone())?.quantum_cost();
    Ok(Report {
        inputs: goal.inputs.len(),
        outputs: goal.outputs.iter().enumerate().map(output).collect(),
        cases: goal.cases.iter().enumerate().map(case).collect(),
        formulas: (0..=board.gates.len()).map(formulas).collect(),
        fewest: goal.fewest.lines,
        cost: cost.try_into().unwrap_or(u64::MAX),
        hint: hint::hint(goal, &board, &wires, &ends, &output_lines),
        line_names: wires.into_iter().map(|wire| wire.input).collect(),
    })
}

/// The board as a circuit to export, with each output's name on the line that comes nearest to it.
pub fn circuit(goal: &Goal, board: &Board) -> Result<Circuit> {
    let board = board.fitted(goal.inputs.len());
    let mut wires = goal.wires(&board);
    wires.iter_mut().for_each(|wire| wire.garbage = true);
    for Output { name, line, .. } in judge(goal, &board)?.outputs {
        if let Some(wire) = line.map(|line| &mut wires[line]) {
            (wire.output, wire.garbage) = (name, false);
        }
    }
    Circuit::of_operations(wires, board.gates)
}

/// The circuit in `text` as a board, with the lines that take the inputs of `function` first.
pub fn import(function: &Function, text: &str, budget: &Budget) -> Result<Board> {
    check(function)?;
    let (given, _) = revembed::read_circuit(text)?;
    let refusal = || {
        too_large(format!(
            "{MOST_LINES} lines and {MOST_GATES} gates; the command revembed check takes more"
        ))
    };
    if given.lines() > MOST_LINES || given.operations().len() > MOST_GATES {
        return Err(refusal());
    }
    // The board finds the outputs on any line, so the garbage marks are left out.
    let unmarked = given
        .wires()
        .iter()
        .map(|wire| Wire::new(&wire.input, wire.start()));
    let unmarked = Circuit::of_operations(unmarked.collect(), given.operations().into())?;
    let verdict = circuit::check(function, &unmarked, budget)?;
    if verdict.inputs.is_empty() {
        return Err(Error::Invalid(verdict.report));
    }
    // Lines that are named after inputs keep those, even if the circuit is then wrong.
    let is_named = |wire: &Wire| function.input_names().contains(&wire.input);
    let reordered = verdict
        .reordered
        .filter(|_| !given.wires().iter().any(is_named));
    let inputs = reordered.unwrap_or(verdict.inputs);
    let others = (0..given.lines()).filter(|line| !inputs.contains(line));
    let order = Vec::from_iter(inputs.iter().copied().chain(others));
    let place = |line| order.iter().position(|&own| own == line).unwrap_or(line);
    let mut board = Board {
        starts: Vec::from_iter(order.iter().map(|&line| given.wires()[line].starts_as_one)),
        gates: Vec::from_iter(given.operations().iter().map(|gate| gate.moved(place))),
    };
    board.tidy().map(|()| board).ok_or_else(refusal)
}
