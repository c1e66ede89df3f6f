//! The names of gates, which all formats share, and the gates that a file defines.

use super::quantum::QuantumGate;
use super::steps::{Definition, Operand, Step, Steps};
use super::without_controls;
use crate::gates::{Action, Operation};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Flip,
    Swap,
    Peres,
    InversePeres,
}

/// A reversible gate that needs no definition.
#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub kind: Kind,
    /// How many lines it takes, if its name tells.
    pub size: Option<usize>,
}

pub fn built_in(name: &str) -> Option<BuiltIn> {
    let name = name.to_ascii_lowercase().replace(['-', '_'], "");
    let (stem, controls) = without_controls(&name);
    let (kind, size) = match (stem, &*name) {
        ("not" | "x", _) => (Kind::Flip, controls.map(|controls| controls + 1)),
        ("swap", _) => (Kind::Swap, controls.map(|controls| controls + 2)),
        (_, "feynman") => (Kind::Flip, Some(2)),
        (_, "toffoli" | "tof" | "mct" | "mcxgray") => (Kind::Flip, None),
        (_, "fredkin" | "fred") => (Kind::Swap, None),
        (_, "peres") => (Kind::Peres, None),
        (_, "inverseperes") => (Kind::InversePeres, None),
        _ => return revlib(&name).filter(|gate| gate.size.is_some()),
    };
    Some(BuiltIn { kind, size })
}

/// RevLib's names: a letter or two, and perhaps the size. Elsewhere a lone `t` or `p` is a phase.
pub fn revlib(name: &str) -> Option<BuiltIn> {
    let letters = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let kind = match &*letters.to_ascii_lowercase() {
        "t" => Kind::Flip,
        "f" => Kind::Swap,
        "p" => Kind::Peres,
        "pi" => Kind::InversePeres,
        _ => return None,
    };
    let size = match &name[letters.len()..] {
        "" => None,
        digits => Some(digits.parse().ok()?),
    };
    Some(BuiltIn { kind, size })
}

/// Why a gate that is neither known nor defined is refused.
pub fn refusal(name: &str) -> String {
    match QuantumGate::named(name, 0) {
        Some(gate) if gate.angles() > 0 => {
            format!("the gate {name} needs an angle, which is read only in OpenQASM")
        }
        _ => format!(
            "{name} is no known gate; those are NOT, CNOT, Toffoli, SWAP, Fredkin, Peres, and quantum gates such as H, S, T and V"
        ),
    }
}

fn takes(name: &str, least: &str, size: usize, given: usize) -> String {
    let lines = if size == 1 { "line" } else { "lines" };
    format!("{name} takes {least}{size} {lines}, not {given}")
}

fn check_distinct(operands: &[Operand]) -> Result<(), String> {
    let mut lines = Vec::from_iter(operands.iter().map(|&(line, _)| line));
    lines.sort_unstable();
    match lines.windows(2).any(|pair| pair[0] == pair[1]) {
        true => Err("this gate names a line twice".into()),
        false => Ok(()),
    }
}

impl Kind {
    pub fn targets(self) -> usize {
        if self == Self::Flip { 1 } else { 2 }
    }
}

/// What a name stands for.
#[derive(Clone, Copy)]
pub enum GateType<'a> {
    BuiltIn(BuiltIn),
    Defined(&'a Definition),
}

impl GateType<'_> {
    /// The gates for a use of `name` on these lines, the controls first; or what is wrong with it.
    /// The first `added` are controls that come on top of those that the gate takes.
    pub fn applied(self, name: &str, operands: &[Operand], added: usize) -> Result<Steps, String> {
        check_distinct(operands)?;
        let (size, targets) = match self {
            Self::BuiltIn(gate) => (gate.size, gate.kind.targets()),
            Self::Defined(definition) => (Some(definition.size), definition.size),
        };
        match (size.map(|size| size.saturating_add(added)), operands.len()) {
            (Some(size), given) if size != given => return Err(takes(name, "", size, given)),
            (_, given) if given < targets.saturating_add(added) => {
                return Err(takes(
                    name,
                    "at least ",
                    targets.saturating_add(added),
                    given,
                ));
            }
            _ => {}
        }
        let (controls, own) = operands.split_at(operands.len() - targets);
        if own.iter().any(|&(_, is_plain)| !is_plain) {
            return Err(format!("only the controls of {name} can be negated"));
        }
        let line = |at: usize| own[at].0;
        let kind = match self {
            Self::BuiltIn(gate) => gate.kind,
            Self::Defined(definition) => return Ok(definition.body.placed(&line, controls)),
        };
        let action = match kind {
            Kind::Flip => Action::Flip(line(0)),
            Kind::Swap => Action::Swap(line(0), line(1)),
            Kind::Peres => Action::Peres(line(0), line(1)),
            Kind::InversePeres => Action::InversePeres(line(0), line(1)),
        };
        let controls = controls.to_vec();
        Ok(vec![Step::Permute(Operation { controls, action })].into())
    }

    /// At most how many controls and targets [`Self::applied`] gives on so many lines.
    pub fn operands(self, lines: usize) -> usize {
        match self {
            Self::BuiltIn(_) => lines,
            Self::Defined(definition) => {
                let added = lines.saturating_sub(definition.size);
                let own = |step: &Step| match step {
                    // With controls, a Hadamard gate may become six steps.
                    Step::Hadamard(..) if added > 0 => 6 * (step.size() + added),
                    _ => step.size() + added,
                };
                let counts = definition.body.list.iter().map(own);
                counts.fold(lines, usize::saturating_add)
            }
        }
    }
}
