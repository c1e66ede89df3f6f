//! Building a circuit by hand. The core's checker judges it: an output must leave on the line that bears
//! its name, and may leave on any other line if none does.

mod board;
mod formula;
mod hint;
mod import;
mod link;

pub use board::{Board, Cell, MOST_GATES, MOST_LINES, Move, Piece};
pub use formula::formula;
pub use import::{Imported, import};

use crate::grading::check_size;
use revembed::circuit::{self, Check, Circuit, Verdict, Wire};
use revembed::lines::{self, Lines, Method};
use revembed::{Bits, Budget, Cube, Function, Result};
use serde::{Deserialize, Serialize};

const MOST_INPUTS: usize = 8;

pub fn check(function: &Function) -> Result<()> {
    check_size(function, MOST_INPUTS)
}

/// What a circuit for one function must do.
pub struct Goal {
    function: Function,
    /// Each case with its outputs, which are free at the don't-cares.
    cases: Vec<(Bits, Cube)>,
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
            function: function.clone(),
            completed: output_columns(completed),
            fewest: lines::count(completed, Method::Auto, budget)?,
            cases: Bits::all(function.inputs()).map(with_outputs).collect(),
        })
    }

    fn allows(&self, case: usize, output: usize, value: bool) -> bool {
        self.cases[case].1.get(output) != Some(!value)
    }

    /// The own name of the line of each input. They are empty unless lines are named after all inputs.
    fn entries(&self, board: &Board) -> Vec<String> {
        let lines = Vec::from_iter(board.names.iter().map(|names| &*names.own).enumerate());
        let named = circuit::by_name(self.function.input_names(), &lines).into_iter();
        let names = named.map(|line| Some(lines[line?].1.to_owned()));
        names
            .collect::<Option<_>>()
            .unwrap_or_else(|| vec![String::new(); self.function.inputs()])
    }

    /// The lines of a board that is fitted to the function.
    fn wires(&self, board: &Board) -> Vec<Wire> {
        let inputs = self.function.input_names();
        let is_taken =
            |name: &String| inputs.contains(name) || board.names.iter().any(|it| it.own == *name);
        let mut spare_names = (1..)
            .map(|number| format!("k{number}"))
            .filter(|name| !is_taken(name));
        let wire = |(line, &start): (usize, &bool)| {
            let names = board.names.get(line).cloned().unwrap_or_default();
            let own = Some(names.own).filter(|own| !own.is_empty());
            let mut wire = match inputs.get(line) {
                Some(input) => Wire::new(input, None),
                None => Wire::new(
                    own.clone()
                        .or_else(|| spare_names.next())
                        .unwrap_or_default(),
                    Some(start),
                ),
            };
            let is_an_output = |own: &String| {
                circuit::outputs_by_name(&self.function, &[(0, own)]).contains(&Some(0))
            };
            let label = Some(names.label).filter(|label| !label.is_empty());
            wire.output = label.or(own.filter(is_an_output)).unwrap_or(wire.output);
            wire
        };
        board.starts.iter().enumerate().map(wire).collect()
    }

    /// The verdict on a fitted board. Outputs for which it has too few lines get lines beyond its own.
    fn verdict(&self, board: &Board) -> Result<Verdict> {
        let mut wires = self.wires(board);
        wires.resize(
            wires.len().max(self.function.outputs()),
            Wire::new("", Some(false)),
        );
        let circuit = Circuit::of_operations(wires, board.gates.clone())?;
        Check::by_names(&self.function, &circuit, &Budget::default())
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
    pub inputs: Vec<String>,
    /// What [`Board::fitted`] takes to put the lines in the order of this report.
    pub entries: Vec<String>,
    /// The name of each line. An input's is followed by the student's own, if that is another.
    pub line_names: Vec<String>,
    pub outputs: Vec<Output>,
    pub cases: Vec<Case>,
    /// What each line carries in front of each gate, and after the last.
    pub formulas: Vec<Vec<String>>,
    pub fewest: usize,
    pub cost: u64,
    /// Why the circuit is wrong, if it is for an ordinary reason that no hint needs to hide.
    pub reason: Option<String>,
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
    let (inputs, outputs) = (goal.function.input_names(), goal.function.output_names());
    let entries = goal.entries(board);
    let board = board.fitted(&entries);
    let traces = Vec::from_iter(goal.cases.iter().map(|(case, _)| board.trace(case)));
    let carried = |gap: usize| columns(traces.iter().map(|trace| &trace[gap]), board.lines());
    let ends = carried(board.gates.len());
    let verdict = goal.verdict(&board)?;
    let lines = Vec::from_iter(
        verdict
            .outputs
            .iter()
            .map(|&line| (line < board.lines()).then_some(line)),
    );
    let holds = |output, line: usize| {
        (ends[line].iter().enumerate()).all(|(case, value)| goal.allows(case, output, value))
    };
    let is_right = |output: usize| lines[output].filter(|&line| holds(output, line));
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
    let formulas = |gap| Vec::from_iter(carried(gap).iter().map(|it| formula(it, inputs)));
    let wires = goal.wires(&board);
    let cost = Circuit::of_operations(wires.clone(), board.gates.clone())?.quantum_cost();
    let line_name =
        |(line, wire): (usize, &Wire)| match board.names.get(line).map(|names| &names.own) {
            Some(own) if !own.is_empty() && *own != wire.input => format!("{} ({own})", wire.input),
            _ => wire.input.clone(),
        };
    let is_told =
        board.lines() >= outputs.len() && (!board.names.is_empty() || !verdict.moved.is_empty());
    Ok(Report {
        reason: verdict.reasons.into_iter().next().filter(|_| is_told),
        inputs: inputs.into(),
        entries,
        outputs: outputs.iter().enumerate().map(output).collect(),
        cases: goal.cases.iter().enumerate().map(case).collect(),
        formulas: (0..=board.gates.len()).map(formulas).collect(),
        fewest: goal.fewest.lines,
        cost: cost.try_into().unwrap_or(u64::MAX),
        hint: hint::hint(goal, &board, &wires, &ends, &output_lines),
        line_names: wires.iter().enumerate().map(line_name).collect(),
    })
}

/// The board as a circuit to export, with each output's name on the line that comes nearest to it.
pub fn circuit(goal: &Goal, board: &Board) -> Result<Circuit> {
    let board = board.fitted(&goal.entries(board));
    let mut wires = goal.wires(&board);
    wires.iter_mut().for_each(|wire| wire.garbage = true);
    for Output { name, line, .. } in judge(goal, &board)?.outputs {
        if let Some(wire) = line.map(|line| &mut wires[line]) {
            (wire.output, wire.garbage) = (name, false);
        }
    }
    Circuit::of_operations(wires, board.gates)
}
