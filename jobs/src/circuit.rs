//! Circuits: their sizes, one window of a run, and their files.

use crate::{Desk, Job, Session};
use revembed::circuit::{self, Assurance, Circuit, Method, Toffoli, Wire};
use revembed::embed::{Permutation, Scheme};
use revembed::{Bits, Result, write};
use revembed_draw::circuit as picture;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How many gates are shown at once.
const WINDOW: usize = 16;

/// A refusal is remembered too, since reaching a limit can take long.
fn circuit(session: &Session, method: Method) -> Result<Rc<Circuit>> {
    let function = session.function()?;
    let build = || Ok(circuit::synthesize(function, method, session.budget()).map(Rc::new));
    session.cached(method, build)?.as_ref().clone()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Measure(pub Method);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Figures {
    pub method: Method,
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
        let circuit = circuit(session, self.0)?;
        Ok(Figures {
            method: self.0,
            lines: circuit.lines(),
            gates: circuit.gates().len(),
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
pub struct Compare(pub Method);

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
    pub method: Method,
    pub backwards: bool,
    /// The values at the end where the run starts. If they do not fit, the constants are 0 and the inputs 1.
    pub start: Bits,
    pub step: usize,
}

/// A run, seen through the window that holds its current step.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub wires: Vec<Wire>,
    pub backwards: bool,
    /// The values at the circuit's two ends.
    pub left: Bits,
    pub right: Bits,
    pub step: usize,
    pub total: usize,
    /// The next step at which a gate flips its target.
    pub next_flip: Option<usize>,
    /// How many gates lie left of the window.
    pub skipped: usize,
    pub gates: Vec<Toffoli>,
    /// The values left of each of `gates`, and right of the last.
    pub values: Vec<Bits>,
    /// The current one of `values`.
    pub cursor: usize,
    /// The one of `gates` that this step has passed.
    pub passed: Option<usize>,
}

fn through<'a>(gates: impl Iterator<Item = &'a Toffoli>, mut values: Bits) -> Bits {
    for gate in gates {
        gate.apply(&mut values);
    }
    values
}

impl Job for Simulate {
    type Output = Frame;

    fn run(self, session: &Session) -> Result<Frame> {
        let circuit = circuit(session, self.method)?;
        let (gates, backwards) = (circuit.gates(), self.backwards);
        let left = match (self.start.len() == circuit.lines(), backwards) {
            (false, _) => circuit.wires().iter().map(|wire| !wire.constant).collect(),
            (true, false) => self.start,
            (true, true) => through(gates.iter().rev(), self.start),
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
            backwards,
            left,
            right: through(gates[position..].iter(), now.clone()),
            step,
            total,
            next_flip: (step + 1..=total)
                .find(|&later| gates[gate_of(later)].controls.contains(now)),
            skipped,
            gates: shown.to_vec(),
            values,
            cursor: position - skipped,
            passed: passed.map(|gate| gate - skipped),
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
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Write(pub Method, pub Format);

impl Job for Write {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let circuit = circuit(session, self.0)?;
        match self.1 {
            Format::Real => Ok(write::real(&circuit)),
            Format::Qasm => Ok(write::qasm(&circuit)),
            Format::Qasm2 => Ok(write::qasm2(&circuit)),
            Format::Svg => picture::svg(&circuit),
            Format::Tikz => picture::tikz(&circuit),
        }
    }
}

/// The minimal embedding, completed to a permutation.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum WriteTotal {
    Pla,
    Spec,
}

impl Job for WriteTotal {
    type Output = String;

    fn run(self, session: &Session) -> Result<String> {
        let function = session.function()?;
        let embedding = Scheme::Rank.embed(function, session.budget())?;
        let total = Permutation::complete(&embedding, session.budget())?;
        Ok(match self {
            Self::Pla => write::permutation_pla(&total),
            Self::Spec => write::spec(&total),
        })
    }
}
