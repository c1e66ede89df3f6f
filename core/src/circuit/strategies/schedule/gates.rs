//! From a schedule to gates.
//!
//! Before each Toffoli gate, CNOTs bring every operand onto one line and make one line the only target.
//! They are never undone: the later masks and targets are rewritten instead. Each CNOT is the one that
//! leaves those shortest, which for an adder gives the few CNOTs of the textbook circuit.

use super::stages::Schedule;
use crate::circuit::Operation;
use crate::circuit::candidate::Candidate;
use crate::{Bits, Meter};

/// With more lines to gather, a CNOT is only tried between lines that are used alike.
const ALL_PAIRS: usize = 24;
/// How many of the lines that are most alike are tried then.
const NEIGHBOURS: usize = 2;

/// The open choices in picking the CNOTs. None is best for all schedules, so several are tried.
#[derive(Clone, Copy)]
pub(super) struct Choices {
    /// Whether a step's targets are brought onto one line before its operands are.
    targets_first: bool,
    /// Whether later passes count as much as the one in hand, when CNOTs are compared.
    weighs_all_passes: bool,
    /// Up to how much is added to each CNOT's gain at random.
    noise: u8,
    /// Settles ties.
    pub seed: u64,
}

impl Choices {
    /// Every combination in turn, again and again, each time with a new seed.
    pub fn all() -> impl Iterator<Item = Self> {
        let switches = [(true, false), (false, false), (true, true), (false, true)];
        let combinations = (0..4).flat_map(move |noise| switches.map(|pair| (pair, noise)));
        let choices = |(((targets_first, weighs_all_passes), noise), seed)| Self {
            targets_first,
            weighs_all_passes,
            noise,
            seed,
        };
        combinations.cycle().zip(0..).map(choices)
    }
}

/// What is left to do, line by line.
struct Table {
    /// The operands and outputs whose masks have each line.
    readers: Vec<Bits>,
    /// The steps whose targets have it.
    steps: Vec<Bits>,
    gates: Vec<Operation>,
    meter: Meter,
    /// Chooses among CNOTs that gain as much.
    rng: fastrand::Rng,
    noise: u8,
    /// The readers and the steps that count first: those of the pass in hand.
    near_readers: Bits,
    near_steps: Bits,
}

/// How many ones `own` loses when `other` is XORed onto it: among those that are `near`, and in all.
fn shortening(own: &Bits, other: &Bits, near: &Bits) -> (isize, isize) {
    let (mut of_near, mut of_all) = (0, 0);
    for ((own, other), near) in own.words().iter().zip(other.words()).zip(near.words()) {
        let lost = |among: u64| {
            (own & among).count_ones() as isize - ((own ^ other) & among).count_ones() as isize
        };
        (of_near, of_all) = (of_near + lost(*near), of_all + lost(u64::MAX));
    }
    (of_near, of_all)
}

fn having(columns: &[Bits], row: usize) -> Vec<usize> {
    Vec::from_iter((0..columns.len()).filter(|&line| columns[line].get(row)))
}

impl Table {
    fn add_cnot(&mut self, control: usize, target: usize) {
        let (readers, steps) = (self.readers[target].clone(), self.steps[control].clone());
        self.readers[control] ^= &readers;
        self.steps[target] ^= &steps;
        self.gates.push(Operation::cnot(control, target));
    }

    /// Leaves one of `lines`. A CNOT takes its control out of a mask, but its target out of a step's targets.
    fn gather(&mut self, mut lines: Vec<usize>, are_targets: bool) -> Option<usize> {
        let columns = if are_targets {
            &self.steps
        } else {
            &self.readers
        };
        lines.sort_by(|&a, &b| columns[a].cmp(&columns[b]));
        while lines.len() > 1 {
            let (count, reach) = (
                lines.len(),
                if lines.len() > ALL_PAIRS {
                    NEIGHBOURS
                } else {
                    lines.len()
                },
            );
            let words = self.readers[0].words().len() + self.steps[0].words().len();
            self.meter.try_add(count * reach * (1 + words))?;
            let near = |gone: usize| {
                (gone.saturating_sub(reach)..count.min(gone + reach + 1))
                    .map(move |kept| (gone, kept))
            };
            let ends = |(gone, kept): (usize, usize)| match are_targets {
                true => (lines[kept], lines[gone]),
                false => (lines[gone], lines[kept]),
            };
            let gain = |&pair: &(usize, usize)| {
                let (control, target) = ends(pair);
                let masks = shortening(
                    &self.readers[control],
                    &self.readers[target],
                    &self.near_readers,
                );
                let targets =
                    shortening(&self.steps[target], &self.steps[control], &self.near_steps);
                (masks.0 + targets.0, masks.1 + targets.1)
            };
            let best = (0..count)
                .flat_map(near)
                .filter(|(gone, kept)| gone != kept)
                .max_by_key(|pair| {
                    let (near, all) = gain(pair);
                    (
                        near + isize::from(self.rng.u8(..=self.noise)),
                        all,
                        self.rng.u8(..),
                    )
                })?;
            let (control, target) = ends(best);
            self.add_cnot(control, target);
            lines.remove(best.0);
        }
        lines.pop()
    }

    /// Brings a reader onto one line that is not `taken`, and changes none of those. If it reads no
    /// other line, the error has the lines that it reads.
    fn isolate(
        &mut self,
        reader: usize,
        taken: impl Fn(usize) -> bool,
    ) -> Option<Result<usize, Vec<usize>>> {
        let (fixed, free): (Vec<_>, Vec<_>) = having(&self.readers, reader)
            .into_iter()
            .partition(|&line| taken(line));
        let outcome = match free.is_empty() {
            true => Err(fixed),
            false => {
                let output_line = self.gather(free, false)?;
                fixed
                    .into_iter()
                    .for_each(|line| self.add_cnot(line, output_line));
                Ok(output_line)
            }
        };
        self.readers
            .iter_mut()
            .for_each(|readers| readers.set(reader, false));
        Some(outcome)
    }
}

/// The gates with each line at its place, and the places in the end. A CNOT and its opposite are one
/// CNOT and a swap, and in place of a swap the two lines trade places from there on.
fn without_swaps(gates: &[Operation], mut places: Vec<usize>) -> (Vec<Operation>, Vec<usize>) {
    let (mut kept, mut touching) = (
        Vec::<Option<Operation>>::new(),
        vec![Vec::new(); places.len()],
    );
    for gate in gates {
        let placed = gate.moved(|line| places[line]);
        if let Some((control, target)) = gate.as_cnot() {
            let (a, b) = (places[control], places[target]);
            let last = touching[a]
                .last()
                .copied()
                .filter(|last| touching[b].last() == Some(last));
            match last.map(|last: usize| &mut kept[last]) {
                Some(last) if *last == Some(Operation::cnot(a, b)) => {
                    *last = None;
                    [a, b].into_iter().for_each(|line| _ = touching[line].pop());
                    continue;
                }
                Some(last) if *last == Some(Operation::cnot(b, a)) => {
                    *last = Some(placed);
                    places.swap(control, target);
                    continue;
                }
                _ => {}
            }
        }
        placed
            .lines()
            .for_each(|line| touching[line].push(kept.len()));
        kept.push(Some(placed));
    }
    (kept.into_iter().flatten().collect(), places)
}

/// `None` if it takes more than `effort` steps.
pub(super) fn candidate(
    schedule: &Schedule,
    inputs: usize,
    effort: usize,
    choices: Choices,
) -> Option<Candidate> {
    let operands = schedule.steps.iter().flat_map(|step| &step.operands);
    let readers = Vec::from_iter(operands.chain(&schedule.outputs));
    let mut table = Table {
        readers: vec![Bits::zeros(readers.len()); schedule.lines],
        steps: vec![Bits::zeros(schedule.steps.len()); schedule.lines],
        gates: Vec::new(),
        meter: Meter::new(effort),
        rng: fastrand::Rng::with_seed(choices.seed),
        noise: choices.noise,
        near_readers: Bits::zeros(readers.len()),
        near_steps: Bits::zeros(schedule.steps.len()),
    };
    for (number, reader) in readers.iter().enumerate() {
        reader
            .terms
            .iter()
            .for_each(|&line| table.readers[line].set(number, true));
    }
    for (number, step) in schedule.steps.iter().enumerate() {
        step.targets
            .iter()
            .for_each(|&line| table.steps[line].set(number, true));
    }
    let mut next_reader = 0..;
    for (number, step) in schedule.steps.iter().enumerate() {
        if !table.near_steps.get(number) {
            let pass = schedule.steps[number..]
                .iter()
                .take_while(|it| it.pass == step.pass || choices.weighs_all_passes);
            let last_reader =
                next_reader.start + pass.clone().map(|it| it.operands.len()).sum::<usize>();
            let last_step = number + pass.count();
            table.near_readers = Bits::from_fn(readers.len(), |at| {
                at < last_reader || last_step == schedule.steps.len()
            });
            table.near_steps = Bits::from_fn(schedule.steps.len(), |at| at < last_step);
        }
        if choices.targets_first {
            table.gather(having(&table.steps, number), true)?;
        }
        let (mut controls, mut can_fire) = (Vec::<(usize, bool)>::new(), true);
        for (operand, reader) in step.operands.iter().zip(&mut next_reader) {
            let value = |line| controls.iter().find(|it| it.0 == line).map(|it| it.1);
            match table.isolate(reader, |line| value(line).is_some())? {
                Ok(line) => controls.push((line, !operand.negated)),
                Err(lines) => {
                    can_fire &= lines
                        .into_iter()
                        .filter_map(value)
                        .fold(operand.negated, |a, b| a ^ b)
                }
            }
        }
        let target = table.gather(having(&table.steps, number), true)?;
        table.steps[target].set(number, false);
        table
            .gates
            .extend(can_fire.then(|| Operation::flip(controls, target)));
    }

    let (first, m) = (next_reader.start, schedule.outputs.len());
    let (mut output_lines, mut holds_output, mut lines) =
        (vec![0; m], vec![false; schedule.lines], schedule.lines);
    let mut pending = Vec::from_iter(0..m);
    while !pending.is_empty() {
        let mut lengths = vec![0; m];
        for (line, readers) in table.readers.iter().enumerate() {
            readers.ones().for_each(|reader| {
                lengths[reader - first] += if holds_output[line] { 1 } else { 2 }
            });
        }
        table.meter.try_add(
            lengths.iter().sum::<usize>() + table.readers.len() * (1 + readers.len() / 256),
        )?;
        let output = pending.remove((0..pending.len()).min_by_key(|&at| lengths[pending[at]])?);
        match table.isolate(first + output, |line| holds_output[line])? {
            Ok(line) => (output_lines[output], holds_output[line]) = (line, true),
            // An XOR of other outputs takes a line of its own.
            Err(others) => {
                table.gates.extend(
                    others
                        .into_iter()
                        .map(|other| Operation::cnot(other, lines)),
                );
                (output_lines[output], lines) = (lines, lines + 1);
            }
        }
    }
    let negated = (0..m).filter(|&output| schedule.outputs[output].negated);
    table
        .gates
        .extend(negated.map(|output| Operation::flip([], output_lines[output])));
    let place = |line: usize| line.checked_sub(inputs).unwrap_or(line + lines - inputs);
    let (gates, ends) = without_swaps(&table.gates, (0..lines).map(place).collect());
    let output_lines = output_lines.into_iter().map(|line| ends[line]).collect();
    Some(Candidate::new(lines, gates, output_lines))
}
