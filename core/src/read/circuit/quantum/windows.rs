//! Removes Hadamard gates by simulation, whatever the angles are, on a few qubits at a time.
//!
//! A *window* opens at a Hadamard gate and takes in every later step that shares a line with it. It
//! closes as soon as it takes every basis state to a basis state. To find that out, one state is
//! simulated in place of all: each of its amplitudes has a magnitude of its own, so a permutation
//! shows in the magnitudes, and its phases in what remains. A second state, with other random phases,
//! then confirms the matrix, as in Freivalds' check of a matrix product.

use super::Failure;
use crate::read::circuit::permutation::gates_of;
use crate::read::circuit::steps::{
    Angle, Operand, Place, Step, Steps, angle_of_turns, distance, turns,
};
use crate::{Meter, limits};
use rustc_hash::FxHashMap;
use std::f64::consts::{FRAC_1_SQRT_2, TAU};

/// Amplitudes that differ by less are taken for equal.
const TOLERANCE: f64 = 1e-6;
/// Work is counted in amplitudes that are changed. These take as long as so many of those.
const WORK_A_STEP: usize = 64;
const WORK_A_NEW_AMPLITUDE: usize = 32;
const WORK_TO_WRITE_A_BASIS_STATE: usize = 512;
const WORK_A_WRITTEN_OPERAND: usize = 128;

/// The real and the imaginary part.
type Amplitude = [f64; 2];

fn times([a, b]: Amplitude, [c, d]: Amplitude) -> Amplitude {
    [a * c - b * d, a * d + b * c]
}

fn magnitude([real, imaginary]: Amplitude) -> f64 {
    (real * real + imaginary * imaginary).sqrt()
}

fn unit(angle: Angle) -> Amplitude {
    let (sine, cosine) = (turns(angle) * TAU).sin_cos();
    [cosine, sine]
}

/// Amplitude x has the magnitude 1 + x / `size`, and a random phase.
fn probe(size: usize, seed: u64) -> Vec<Amplitude> {
    let mut random = fastrand::Rng::with_seed(seed);
    let amplitude = |index: usize| {
        let slope = f64::from(random.i32(..)) / f64::from(1 << 29);
        let scale = (1.0 + index as f64 / size as f64) / (1.0 + slope * slope);
        [(1.0 - slope * slope) * scale, 2.0 * slope * scale]
    };
    (0..size).map(amplitude).collect()
}

/// The indices below `size` that meet the controls, where bit i of an index is line i.
fn meeting(controls: impl Iterator<Item = Operand>, size: usize) -> impl Iterator<Item = usize> {
    let (fixed, ones) = controls.fold((0, 0), |(fixed, ones), (line, value)| {
        (fixed | 1 << line, ones | usize::from(value) << line)
    });
    let next = move |&free: &usize| Some(((free | fixed) + 1) & !fixed).filter(|&it| it < size);
    std::iter::successors(Some(0), next).map(move |free| free | ones)
}

fn simulate(step: &Step, state: &mut [Amplitude]) {
    let size = state.len();
    match *step {
        Step::Permute(ref operation) => {
            for (controls, target) in operation.flips() {
                for low in meeting(controls.chain([(target, false)]), size) {
                    state.swap(low, low | 1 << target);
                }
            }
        }
        Step::Phase(ref controls, angle) => {
            let factor = unit(angle);
            for index in meeting(controls.iter().copied(), size) {
                state[index] = times(state[index], factor);
            }
        }
        Step::Hadamard(line, _) => {
            for block in state.chunks_mut(2 << line) {
                let (low, high) = block.split_at_mut(1 << line);
                for (a, b) in low
                    .as_flattened_mut()
                    .iter_mut()
                    .zip(high.as_flattened_mut())
                {
                    (*a, *b) = ((*a + *b) * FRAC_1_SQRT_2, (*a - *b) * FRAC_1_SQRT_2);
                }
            }
        }
    }
}

/// A simple fraction of a turn if the angle is close to one, or else the angle without its noise.
fn cleaned(angle: Angle) -> Angle {
    let rounded = |bits: u32| angle.wrapping_add(1 << (63 - bits)) & u64::MAX << (64 - bits);
    match distance(angle, rounded(10)) < TOLERANCE {
        true => rounded(10),
        false => rounded(36),
    }
}

#[derive(Default)]
struct Window<'a> {
    /// The number of the step that opened it, and the place of that gate.
    start: (usize, Place),
    lines: Vec<usize>,
    steps: Vec<&'a Step>,
    /// What the steps make of the first probe.
    state: Vec<Amplitude>,
}

impl Window<'_> {
    fn run(
        &self,
        steps: &[&Step],
        state: &mut [Amplitude],
        meter: &mut Meter,
    ) -> Result<(), Failure> {
        let own = |line| self.lines.iter().take_while(|&&it| it != line).count();
        for step in steps {
            self.spend(
                (state.len() >> step.controls().len().min(2)) + WORK_A_STEP,
                meter,
            )?;
            simulate(&step.moved(&own), state);
        }
        Ok(())
    }

    fn spend(&self, work: usize, meter: &mut Meter) -> Result<(), Failure> {
        meter.add(work);
        match meter.is_exceeded() {
            true => Err(Failure::TooLong(self.start.1)),
            false => Ok(()),
        }
    }

    fn outcome(&self, seed: u64, meter: &mut Meter) -> Result<Vec<Amplitude>, Failure> {
        self.spend(WORK_A_NEW_AMPLITUDE << self.lines.len(), meter)?;
        let mut state = probe(1 << self.lines.len(), seed);
        self.run(&self.steps, &mut state, meter).map(|()| state)
    }

    /// Where each basis state goes, if the magnitudes are those of the probe in another order.
    fn permutation(&self, meter: &mut Meter) -> Option<Vec<u32>> {
        let size = self.state.len() as f64;
        let source = |&amplitude: &Amplitude| {
            meter.add(WORK_A_NEW_AMPLITUDE);
            let index = (magnitude(amplitude) - 1.0) * size;
            let is_close = (index - index.round()).abs() < TOLERANCE * size;
            (is_close && index > -0.5).then_some(index.round() as usize)
        };
        let sources: Vec<usize> = self.state.iter().map(source).collect::<Option<_>>()?;
        let mut images = vec![None; sources.len()];
        for (image, source) in (0..).zip(sources) {
            *images.get_mut(source)? = Some(image);
        }
        images.into_iter().collect()
    }

    /// Writes the window as phases and Toffoli gates, if it is a permutation, and tells whether it is.
    fn close(&self, written: &mut Steps, meter: &mut Meter) -> Result<bool, Failure> {
        let Some(images) = self.permutation(meter) else {
            return Ok(false);
        };
        let size = images.len();
        self.spend(WORK_TO_WRITE_A_BASIS_STATE * size, meter)?;
        let (first, second, outcome) = (probe(size, 0), probe(size, 1), self.outcome(1, meter)?);
        let (mut angles, mut error) = (Vec::new(), 0f64);
        for (index, &image) in images.iter().enumerate() {
            let [real, imaginary] = first[index];
            let [cosine, sine] = times(self.state[image as usize], [real, -imaginary]);
            let angle = angle_of_turns(sine.atan2(cosine) / TAU);
            let ([a, b], [c, d]) = (times(second[index], unit(angle)), outcome[image as usize]);
            error = error.max(magnitude([a - c, b - d]));
            angles.push(angle);
        }
        if error > TOLERANCE {
            return Ok(false);
        }
        let global = angles[0];
        angles
            .iter_mut()
            .for_each(|angle| *angle = cleaned(angle.wrapping_sub(global)));
        // The Möbius transform turns the table of the phases into the coefficients of their polynomial.
        for line in 0..self.lines.len() {
            for index in meeting([(line, true)].into_iter(), size) {
                angles[index] = angles[index].wrapping_sub(angles[index ^ 1 << line]);
            }
        }
        angles[0] = cleaned(global);
        let terms = angles
            .into_iter()
            .enumerate()
            .filter(|&(_, angle)| angle != 0);
        let phases = terms.map(|(index, angle)| {
            let lines = (0..self.lines.len()).filter(|line| index >> line & 1 == 1);
            Step::Phase(lines.map(|line| (line, true)).collect(), angle)
        });
        for step in phases.chain(gates_of(&images).into_iter().map(Step::Permute)) {
            self.spend(WORK_A_WRITTEN_OPERAND * step.size(), meter)?;
            written.list.push(step.moved(&|line| self.lines[line]));
        }
        written.rounding += error;
        Ok(true)
    }
}

/// Adds to `written` steps without Hadamard gates that do the same as `steps`.
pub fn resolve(steps: &[Step], written: &mut Steps, meter: &mut Meter) -> Result<(), Failure> {
    // The open windows share no line. Each is kept under the number of the step that opened it.
    let mut windows: FxHashMap<usize, Window<'_>> = FxHashMap::default();
    let mut window_of: FxHashMap<usize, usize> = FxHashMap::default();
    for (number, step) in steps.iter().enumerate() {
        let mut met = step
            .lines()
            .filter_map(|line| windows.remove(window_of.get(&line)?));
        let mut window = match (met.next(), step) {
            (Some(window), _) => window,
            (None, &Step::Hadamard(_, place)) => Window {
                start: (number, place),
                ..Window::default()
            },
            (None, _) => {
                written.list.push(step.clone());
                continue;
            }
        };
        let width = window.lines.len();
        for other in met {
            window.start = std::cmp::min_by_key(window.start, other.start, |start| start.0);
            window.lines.extend(other.lines);
            window.steps.extend(other.steps);
        }
        window
            .lines
            .extend(step.lines().filter(|line| !window_of.contains_key(line)));
        if window.lines.len() > limits::SIMULATED_QUBITS {
            return Err(Failure::TooWide(window.start.1));
        }
        if window.lines.len() > width {
            window.state = window.outcome(0, meter)?;
            window_of.extend(window.lines.iter().map(|&line| (line, window.start.0)));
        }
        let mut state = std::mem::take(&mut window.state);
        window.run(&[step], &mut state, meter)?;
        window.state = state;
        window.steps.push(step);
        if matches!(step, Step::Hadamard(..)) && window.close(written, meter)? {
            window
                .lines
                .iter()
                .for_each(|line| _ = window_of.remove(line));
        } else {
            windows.insert(window.start.0, window);
        }
    }
    match windows.into_values().min_by_key(|window| window.start.0) {
        Some(window) => Err(Failure::Superposition(window.start.1)),
        None => Ok(()),
    }
}
