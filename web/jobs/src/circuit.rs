//! Circuits: their sizes, one window of a run, their tables and their files.

pub use crate::origin::Origin;
use crate::origin::{circuit, resolved, trade_offs};
use crate::paging::Excerpt;
use crate::{Job, Session, WorkerId};
use revembed::circuit::{Assurance, Circuit, Operation, Oracle, Wire};
use revembed::embed::{Permutation, Scheme};
use revembed::{Bits, Budget, Error, Result, write};
use revembed_course::grading::build;
use revembed_draw::circuit as picture;
use revembed_records::Figures;
use serde::{Deserialize, Serialize};
use std::slice::from_ref;

/// How many gates are shown at once.
const WINDOW: usize = 16;

/// The table of a circuit has a row for each case, up to this many inputs.
const TABLE_INPUTS: usize = 24;

/// Listing classes can take minutes past this many nodes, which a figure at the side is not worth.
const CODED_NODES: usize = 1 << 17;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Measure(pub Origin);

/// What the page says of a circuit beside its picture.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub origin: Origin,
    pub figures: Figures,
    /// Each output of a small circuit that is the source, such as `y = a·b`.
    pub formulas: Vec<String>,
    pub checked: Assurance,
    /// The link, or why there is none.
    pub quirk: std::result::Result<String, String>,
}

fn formulas(session: &Session, circuit: &Circuit) -> Result<Vec<String>> {
    let function = &session.reading()?.function;
    if circuit.checked() != Assurance::Given || build::check(function).is_err() {
        return Ok(Vec::new());
    }
    Ok(build::equations(function))
}

impl Job for Measure {
    type Output = Measured;

    fn run(self, session: &Session) -> Result<Measured> {
        let circuit = circuit(session, &self.0)?;
        Ok(Measured {
            origin: resolved(session, &self.0)?,
            figures: Figures::from(&*circuit),
            formulas: formulas(session, &circuit)?,
            checked: circuit.checked(),
            quirk: picture::quirk(&circuit).map_err(|why| why.to_string()),
        })
    }
}

/// The figures of a circuit that is not the one on view.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare(pub Origin);

impl Job for Compare {
    type Output = Measured;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<Measured> {
        Measure(self.0).run(session)
    }
}

/// The lines and the cost of each [`Origin::Traded`] or, for oracles, of each [`Origin::Oracle`].
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub of_oracles: bool,
}

impl Job for Curve {
    type Output = Vec<(usize, String)>;
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let all = trade_offs(session, self.of_oracles.then_some(Oracle::Xor))?;
        Ok(all
            .iter()
            .map(|it| (it.lines, it.cost.to_string()))
            .collect())
    }
}

/// All gates at once.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DrawWhole(pub Origin);

impl Job for DrawWhole {
    type Output = picture::Outline;

    fn run(self, session: &Session) -> Result<Self::Output> {
        picture::outline(&*circuit(session, &self.0)?)
    }
}

/// The least and the most lines of the coded embedding. They differ by one if its classes are not quick to list.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CodedLines;

impl Job for CodedLines {
    type Output = (usize, usize);
    const WORKER: WorkerId = WorkerId::Aside;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let function = session.function()?;
        let lines = |budget: &Budget| Ok(Scheme::Coded.embed(function, budget)?.shape().lines);
        Ok(match session.budget().if_within(CODED_NODES, lines)? {
            Some(lines) => (lines, lines),
            None => (function.inputs(), function.inputs() + 1),
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Simulate {
    pub origin: Origin,
    pub backwards: bool,
    /// The values at the end where the run starts. If they do not fit, the inputs are 1.
    pub start: Bits,
    pub step: usize,
}

/// A run, seen through the window that holds its current step.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub wires: Vec<Wire>,
    pub input_lines: Vec<usize>,
    pub output_lines: Vec<usize>,
    pub backwards: bool,
    /// The values at the circuit's two ends.
    pub left: Bits,
    pub right: Bits,
    pub step: usize,
    pub total: usize,
    /// The next step at which a gate changes a line.
    pub next_flip: Option<usize>,
    /// How many gates lie left of the window.
    pub skipped: usize,
    pub gates: Vec<Operation>,
    /// The values left of each of `gates`, and right of the last.
    pub values: Vec<Bits>,
    /// The current one of `values`.
    pub cursor: usize,
    /// The one of `gates` that this step has passed.
    pub passed: Option<usize>,
}

fn through(gates: &[Operation], mut values: Bits) -> Bits {
    for gate in gates {
        gate.apply(&mut values);
    }
    values
}

impl Job for Simulate {
    type Output = Frame;

    fn run(self, session: &Session) -> Result<Frame> {
        let circuit = circuit(session, &self.origin)?;
        let (gates, backwards) = (circuit.operations(), self.backwards);
        let left = match (self.start.len() == circuit.lines(), backwards) {
            (false, _) => circuit.entering(&Bits::from_fn(circuit.lines(), |_| true)),
            (true, false) => self.start,
            (true, true) => gates.iter().rev().fold(self.start, |values, gate| {
                through(&[gate.inverse()], values)
            }),
        };
        let (total, step) = (gates.len(), self.step.min(gates.len()));
        let gate_of = |step: usize| if backwards { total - step } else { step - 1 };
        let position = if backwards { total - step } else { step };
        let passed = (step > 0).then(|| gate_of(step));
        let skipped = passed.unwrap_or(position.saturating_sub(1)) / WINDOW * WINDOW;
        let shown = &gates[skipped..total.min(skipped + WINDOW)];

        let mut running = through(&gates[..skipped], left.clone());
        let mut values = vec![running.clone()];
        for gate in shown {
            gate.apply(&mut running);
            values.push(running.clone());
        }
        let now = &values[position - skipped];
        Ok(Frame {
            wires: circuit.wires().to_vec(),
            input_lines: circuit.input_lines().to_vec(),
            output_lines: circuit.output_lines().to_vec(),
            backwards,
            left,
            right: through(&gates[position..], now.clone()),
            step,
            total,
            next_flip: (step + 1..=total)
                .find(|&later| through(from_ref(&gates[gate_of(later)]), now.clone()) != *now),
            skipped,
            gates: shown.to_vec(),
            values,
            cursor: position - skipped,
            passed: passed.map(|gate| gate - skipped),
        })
    }
}

/// One page of the circuit's table: what enters and what leaves, for each case.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Rows {
    pub origin: Origin,
    pub page: usize,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub wires: Vec<Wire>,
    pub rows: Excerpt<(Bits, Bits)>,
}

impl Job for Rows {
    type Output = Table;

    fn run(self, session: &Session) -> Result<Table> {
        let n = session.reading()?.function.inputs();
        if n > TABLE_INPUTS {
            return Err(Error::Limit(format!(
                "a circuit's table is listed for at most {TABLE_INPUTS} inputs, and this one has {n}"
            )));
        }
        let circuit = circuit(session, &self.origin)?;
        let row = |case: usize| {
            let left = circuit.entering(&Bits::from_number(n, case as u64));
            (left.clone(), circuit.run(left))
        };
        Ok(Table {
            wires: circuit.wires().to_vec(),
            rows: Excerpt::new(self.page, 1 << n, |cases| cases.map(row).collect()),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Real,
    Qasm,
    Qasm2,
    Svg,
    Tikz,
    /// What it makes of every value of its lines.
    TotalPla,
    TotalSpec,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Origin, pub Format);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let circuit = circuit(session, &self.0)?;
        let total = || Permutation::of_circuit(&circuit, session.budget());
        match self.1 {
            Format::TotalPla => Ok(write::permutation_pla(&total()?)),
            Format::TotalSpec => Ok(write::spec(&total()?)),
            Format::Real => Ok(write::real(&circuit)),
            Format::Qasm => Ok(write::qasm(&circuit)),
            Format::Qasm2 => Ok(write::qasm2(&circuit)),
            Format::Svg => picture::svg(&circuit),
            Format::Tikz => picture::tikz(&circuit),
        }
    }
}
