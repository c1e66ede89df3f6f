//! Circuits: their sizes, one window of a run, their tables and their files.

use crate::exercise::goal;
use crate::page::Excerpt;
use crate::rules::build::{self, Board};
use crate::{Desk, Job, Session};
use revembed::circuit::{Assurance, Circuit, Method, Operation, OutputLines, Synthesis, Wire};
use revembed::embed::{Permutation, Scheme};
use revembed::{Bits, Error, Result, write};
use revembed_draw::circuit as picture;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How many gates are shown at once.
const WINDOW: usize = 16;

/// The table of a circuit has a row for each case, up to this many inputs.
const TABLE_INPUTS: usize = 24;

/// Which circuit is meant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    /// The one that the source is.
    Given,
    Made(Method),
    /// Ours on the fewest lines with the best choice for the don't-cares, which a student tries to match.
    Par,
    ByHand(Board),
}

/// A refusal is remembered too, since reaching a limit can take long.
fn circuit(session: &Session, origin: &Origin) -> Result<Rc<Circuit>> {
    let reading = session.reading()?;
    let made = |method, function| {
        let synthesis = Synthesis::new(method).with_outputs(OutputLines::Anywhere);
        synthesis.run(function, session.budget())
    };
    let build = || match origin {
        Origin::Given => {
            let none = || Error::Invalid("the text is no circuit".into());
            reading.circuit.clone().ok_or_else(none)
        }
        Origin::Made(method) => made(*method, session.function()?),
        Origin::Par => {
            build::check(&reading.function)?;
            made(Method::Minimal, &session.completion()?.function)
        }
        Origin::ByHand(board) => build::circuit(&*goal(session)?, board),
    };
    let remembered = session.cached(origin, || Ok(build().map(Rc::new)))?;
    remembered.as_ref().clone()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Measure(pub Origin);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Figures {
    pub origin: Origin,
    pub lines: usize,
    pub gates: usize,
    pub cost: String,
    pub toffolis: String,
    pub t_gates: String,
    /// Whether OpenQASM 2 takes one more qubit.
    pub needs_extra_qubit: bool,
    pub checked: Assurance,
    /// The link, or why there is none.
    pub quirk: std::result::Result<String, String>,
}

impl Job for Measure {
    type Output = Figures;

    fn run(self, session: &Session) -> Result<Figures> {
        let circuit = circuit(session, &self.0)?;
        Ok(Figures {
            origin: self.0,
            lines: circuit.lines(),
            gates: circuit.operations().len(),
            cost: circuit.quantum_cost().to_string(),
            toffolis: circuit.toffoli_count().to_string(),
            t_gates: circuit.t_count().to_string(),
            needs_extra_qubit: write::qasm2_needs_extra_qubit(&circuit),
            checked: circuit.checked(),
            quirk: picture::quirk(&circuit).map_err(|why| why.to_string()),
        })
    }
}

/// The figures of a circuit that is not the one on view.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare(pub Origin);

impl Job for Compare {
    type Output = Figures;
    const DESK: Desk = Desk::Aside;

    fn run(self, session: &Session) -> Result<Figures> {
        Measure(self.0).run(session)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CodedLines;

impl Job for CodedLines {
    type Output = usize;
    const DESK: Desk = Desk::Aside;

    fn run(self, session: &Session) -> Result<usize> {
        let function = session.function()?;
        Ok(Scheme::Coded
            .embed(function, session.budget())?
            .shape()
            .lines)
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

fn through<'a>(gates: impl Iterator<Item = &'a Operation>, mut values: Bits) -> Bits {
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
                through([&gate.inverse()].into_iter(), values)
            }),
        };
        let (total, step) = (gates.len(), self.step.min(gates.len()));
        let gate_of = |step: usize| if backwards { total - step } else { step - 1 };
        let position = if backwards { total - step } else { step };
        let passed = (step > 0).then(|| gate_of(step));
        let skipped = passed.unwrap_or(position.saturating_sub(1)) / WINDOW * WINDOW;
        let shown = &gates[skipped..total.min(skipped + WINDOW)];

        let mut running = through(gates[..skipped].iter(), left.clone());
        let mut values = vec![running.clone()];
        for gate in shown {
            gate.apply(&mut running);
            values.push(running.clone());
        }
        let now = &values[position - skipped];
        Ok(Frame {
            wires: circuit.wires().to_vec(),
            output_lines: circuit.output_lines().to_vec(),
            backwards,
            left,
            right: through(gates[position..].iter(), now.clone()),
            step,
            total,
            next_flip: (step + 1..=total)
                .find(|&later| through([&gates[gate_of(later)]].into_iter(), now.clone()) != *now),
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
