//! The names of gates, which all formats share, and the gates that a file defines.

use crate::gates::{Action, Operation};

/// A line, and whether it is written without a negation.
pub type Operand = (usize, bool);

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Flip,
    Swap,
    Peres,
    InversePeres,
}

/// A gate that needs no definition.
#[derive(Clone, Copy)]
pub struct BuiltIn {
    pub kind: Kind,
    /// How many lines it takes, if its name tells.
    pub size: Option<usize>,
}

pub fn built_in(name: &str) -> Option<BuiltIn> {
    let name = name.to_ascii_lowercase().replace(['-', '_'], "");
    let (kind, size) = match &*name {
        "not" | "x" => (Kind::Flip, Some(1)),
        "cnot" | "cx" | "feynman" => (Kind::Flip, Some(2)),
        "ccnot" | "ccx" => (Kind::Flip, Some(3)),
        "cccnot" | "c3x" => (Kind::Flip, Some(4)),
        "c4x" => (Kind::Flip, Some(5)),
        "toffoli" | "tof" | "mct" | "mcx" => (Kind::Flip, None),
        "swap" => (Kind::Swap, Some(2)),
        "cswap" => (Kind::Swap, Some(3)),
        "fredkin" | "fred" => (Kind::Swap, None),
        "peres" => (Kind::Peres, None),
        "inverseperes" => (Kind::InversePeres, None),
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

/// The gates of quantum computers that take a basis state to a mixture, or give it a phase.
const QUANTUM: &str = "h hadamard v v+ v† vdg s s* sdg t t* tdg y z zd sx sxdg p phase gphase q \
    u u0 u1 u2 u3 r rx ry rz rxx ryy rzz rzx rccx rc3x iswap ecr sqrtx 3sqrtx mcphase mcu1";

/// Why a gate that is neither known nor defined is refused.
pub fn refusal(name: &str) -> String {
    let lower = name.to_lowercase();
    let is_quantum = |name: &str| QUANTUM.split(' ').any(|known| known == name);
    let sizeless = lower.trim_end_matches(|letter: char| letter.is_ascii_digit());
    match is_quantum(lower.trim_start_matches('c')) || is_quantum(sizeless) {
        true => format!(
            "the gate {name} is no permutation of 0s and 1s; only NOT, CNOT, Toffoli, SWAP, Fredkin and Peres gates are read"
        ),
        false => format!(
            "{name} is no known gate; those are NOT, CNOT, Toffoli, SWAP, Fredkin and Peres"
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

/// The gates of a definition, on the lines 0, 1, … for its parameters.
#[derive(Clone)]
pub struct Definition {
    pub size: usize,
    pub body: Vec<Operation>,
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
    pub fn applied(
        self,
        name: &str,
        operands: &[Operand],
        added: usize,
    ) -> Result<Vec<Operation>, String> {
        check_distinct(operands)?;
        let (size, targets) = match self {
            Self::BuiltIn(gate) => (gate.size, gate.kind.targets()),
            Self::Defined(definition) => (Some(definition.size), definition.size),
        };
        match (size.map(|size| size.saturating_add(added)), operands.len()) {
            (Some(size), given) if size != given => return Err(takes(name, "", size, given)),
            (_, given) if given < targets + added => {
                return Err(takes(name, "at least ", targets + added, given));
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
            Self::Defined(definition) => {
                let inner = |operation: &Operation| {
                    let mut operation = operation.moved(line);
                    operation.controls.splice(..0, controls.iter().copied());
                    operation
                };
                return Ok(definition.body.iter().map(inner).collect());
            }
        };
        let action = match kind {
            Kind::Flip => Action::Flip(line(0)),
            Kind::Swap => Action::Swap(line(0), line(1)),
            Kind::Peres => Action::Peres(line(0), line(1)),
            Kind::InversePeres => Action::InversePeres(line(0), line(1)),
        };
        let controls = controls.to_vec();
        Ok(vec![Operation { controls, action }])
    }

    /// At most how many controls and targets [`Self::applied`] gives on so many lines.
    pub fn operands(self, lines: usize) -> usize {
        match self {
            Self::BuiltIn(_) => lines,
            Self::Defined(definition) => {
                let added = lines.saturating_sub(definition.size);
                let own = |operation: &Operation| operation.controls.len() + 2 + added;
                let counts = definition.body.iter().map(own);
                counts.fold(lines, usize::saturating_add)
            }
        }
    }
}
