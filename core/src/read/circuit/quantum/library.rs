//! The quantum gates that need no definition, each written as [`Step`]s. Their matrices are Qiskit's,
//! with the global phase, which a control makes visible.

use crate::gates::{Action, Operation};
use crate::read::circuit::steps::{Definition, Step, angle_of_turns};
use crate::read::circuit::without_controls;
use std::f64::consts::TAU;

/// A gate without its controls. The steps are made from the angles, in turns.
#[derive(Clone, Copy)]
struct Base {
    /// With `|` between them.
    names: &'static str,
    angles: usize,
    /// A gate on no lines is a phase, and Z, S, T and P are such gates with one control.
    lines: usize,
    own_controls: usize,
    steps: fn(&[f64]) -> Vec<Step>,
}

const fn base(
    names: &'static str,
    angles: usize,
    lines: usize,
    steps: fn(&[f64]) -> Vec<Step>,
) -> Base {
    Base {
        names,
        angles,
        lines,
        own_controls: (lines == 0) as usize,
        steps,
    }
}

/// Each may have a `c` in front for each control, or `c3` for three, or `mc` for any number.
#[rustfmt::skip]
static BASES: [Base; 29] = [
    Base { own_controls: 0, ..base("gphase", 1, 0, |it| global(it[0])) },
    base("z|zd", 0, 0, |_| global(0.5)),
    base("s", 0, 0, |_| global(0.25)),
    base("sdg|s*|s+|s†", 0, 0, |_| global(-0.25)),
    base("t", 0, 0, |_| global(0.125)),
    base("tdg|t*|t+|t†", 0, 0, |_| global(-0.125)),
    base("p|phase|u1", 1, 0, |it| global(it[0])),
    base("i|id", 0, 1, |_| Vec::new()),
    base("u0", 1, 1, |_| Vec::new()),
    base("h|hadamard", 0, 1, |_| vec![Step::hadamard(0)]),
    base("y", 0, 1, |_| u(0.5, 0.25, 0.25)),
    base("v|sx|sqrtx", 0, 1, |_| between_hadamards(&[0], vec![phase(0, 0.25)])),
    base("v+|v*|v†|vdg|sxdg", 0, 1, |_| between_hadamards(&[0], vec![phase(0, -0.25)])),
    base("rx", 1, 1, |it| u(it[0], -0.25, 0.25)),
    base("ry", 1, 1, |it| u(it[0], 0.0, 0.0)),
    base("rz", 1, 1, |it| rz(0, it[0])),
    base("r", 2, 1, |it| u(it[0], it[1] - 0.25, 0.25 - it[1])),
    base("u2", 2, 1, |it| u(0.25, it[0], it[1])),
    base("u|u3", 3, 1, |it| u(it[0], it[1], it[2])),
    Base { own_controls: 1, ..base("cu", 4, 1, |it| [u(it[0], it[1], it[2]), global(it[3])].concat()) },
    base("rzz", 1, 2, |it| rzz(it[0])),
    base("rzx", 1, 2, |it| between_hadamards(&[1], rzz(it[0]))),
    base("rxx", 1, 2, |it| between_hadamards(&[0, 1], rzz(it[0]))),
    base("ryy", 1, 2, |it| ryy(it[0])),
    base("iswap", 0, 2, |_| iswap()),
    base("dcx", 0, 2, |_| vec![cnot(0, 1), cnot(1, 0)]),
    base("ecr", 0, 2, |_| [between_hadamards(&[1], rzz(0.25)), vec![Step::flip([], 0)]].concat()),
    base("rccx", 0, 3, |_| vec![toffoli(2), when("11", -0.25), when("1-1", 0.5)]),
    base("rc3x|rcccx", 0, 4, |_| vec![toffoli(3), when("110", 0.25), when("11-1", 0.5)]),
];

fn global(turns: f64) -> Vec<Step> {
    vec![Step::Phase(Vec::new(), angle_of_turns(turns))]
}

fn phase(line: usize, turns: f64) -> Step {
    Step::phase_on(line, angle_of_turns(turns))
}

/// A phase where the lines 0, 1, … have the values in the pattern, in which `-` is either.
fn when(pattern: &str, turns: f64) -> Step {
    let cared_for = pattern.bytes().enumerate().filter(|it| it.1 != b'-');
    let controls = cared_for.map(|(line, value)| (line, value == b'1'));
    Step::Phase(controls.collect(), angle_of_turns(turns))
}

fn cnot(control: usize, target: usize) -> Step {
    Step::Permute(Operation::cnot(control, target))
}

/// All lines before the target are controls.
fn toffoli(target: usize) -> Step {
    Step::flip((0..target).map(|line| (line, true)), target)
}

fn between_hadamards(lines: &[usize], steps: Vec<Step>) -> Vec<Step> {
    let hadamards = || lines.iter().map(|&line| Step::hadamard(line));
    hadamards().chain(steps).chain(hadamards()).collect()
}

fn rz(line: usize, theta: f64) -> Vec<Step> {
    [global(-theta / 2.0), vec![phase(line, theta)]].concat()
}

/// P(φ) Ry(θ) P(λ), with as few Hadamard gates as θ allows.
fn u(theta: f64, phi: f64, lambda: f64) -> Vec<Step> {
    let around = |before: f64, steps: Vec<Step>, after: f64| {
        [
            vec![phase(0, lambda + before)],
            steps,
            vec![phase(0, phi + after)],
        ]
        .concat()
    };
    match theta {
        0.0 => vec![phase(0, phi + lambda)],
        0.25 => around(0.5, vec![Step::hadamard(0)], 0.0),
        0.5 => around(0.5, vec![toffoli(0)], 0.0),
        _ => around(-0.25, between_hadamards(&[0], rz(0, theta)), 0.25),
    }
}

fn rzz(theta: f64) -> Vec<Step> {
    [
        global(-theta / 2.0),
        vec![when("01", theta), when("10", theta)],
    ]
    .concat()
}

fn ryy(theta: f64) -> Vec<Step> {
    let both = |turns| vec![phase(0, turns), phase(1, turns)];
    [
        both(-0.25),
        between_hadamards(&[0, 1], rzz(theta)),
        both(0.25),
    ]
    .concat()
}

fn iswap() -> Vec<Step> {
    let (controls, action) = (Vec::new(), Action::Swap(0, 1));
    let swap = Step::Permute(Operation { controls, action });
    vec![swap, when("01", 0.25), when("10", 0.25)]
}

/// The angle in turns. A text can only come close to a fraction of π, so one that is close is made exact.
fn meant_turns(radians: f64) -> f64 {
    let turns = radians / TAU;
    // People type 3.14159 and 0.7854.
    let is_short = (radians * 1e8 - (radians * 1e8).round()).abs() < 1e-6;
    let simple = (turns * 32.0).round() / 32.0;
    if is_short && simple != 0.0 && radians.abs() < 10.0 && (turns - simple).abs() * TAU < 5e-6 {
        return simple;
    }
    // Programs print ten digits or more, of fractions as small as π/2³⁰. This keeps the 12 highest bits.
    let rounded = f64::from_bits((turns.to_bits() + (1 << 39)) & (u64::MAX << 40));
    match (turns - rounded).abs() < 1e-9 * turns.abs().min(1.0) {
        true => rounded,
        false => turns,
    }
}

/// A quantum gate that is known by its name.
#[derive(Clone, Copy)]
pub struct QuantumGate {
    base: &'static Base,
    /// How many controls its name adds to the base, if it tells.
    controls: Option<usize>,
}

impl QuantumGate {
    /// The gate of this name, which is given so many angles.
    pub fn named(name: &str, angles: usize) -> Option<Self> {
        let name = name.to_lowercase();
        let (stem, controls) = match &*name {
            "cu" if angles != 3 => ("cu", Some(0)),
            _ => without_controls(&name),
        };
        let has_name = |base: &&Base| base.names.split('|').any(|known| known == stem);
        BASES
            .iter()
            .find(has_name)
            .map(|base| Self { base, controls })
    }

    /// The same for the formats that have no angles. They write the controls of V and Z as further
    /// lines, as in `v a b`, and may add the number of lines to the name, as in `z3 a b c`.
    pub fn without_angles(name: &str) -> Option<Self> {
        let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
        if !stem.starts_with(['v', 'V', 'z', 'Z']) {
            return Self::named(name, 0).filter(|gate| gate.angles() == 0);
        }
        let controls = match &name[stem.len()..] {
            "" => None,
            size => Some((size.parse::<u32>().ok()? as usize).checked_sub(1)?),
        };
        Self::named(stem, 0).map(|gate| Self { controls, ..gate })
    }

    pub fn angles(self) -> usize {
        self.base.angles
    }

    /// The gate without its controls, and how many controls it has on so many lines. There must be
    /// as many angles as it takes.
    pub fn definition(self, radians: &[f64], lines: usize) -> (Definition, usize) {
        let turns = Vec::from_iter(radians.iter().copied().map(meant_turns));
        let mut steps = (self.base.steps)(&turns);
        steps.retain(|step| !matches!(step, Step::Phase(_, 0)));
        let (size, body, own) = (self.base.lines, steps.into(), self.base.own_controls);
        let added = self.controls.unwrap_or(lines.saturating_sub(size + own));
        (Definition { size, body }, own.saturating_add(added))
    }
}
