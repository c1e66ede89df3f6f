//! What happens to a qubit before its first gate and after its last. A qubit that is reset is a
//! constant 0. The qubits that are measured are the outputs, in the order of their classical bits.

use super::numbers::Sequence;
use super::tree::Operand;
use super::{Outcome, Reader, wrong};
use crate::limits;
use crate::read::{Span, check_limit};
use rustc_hash::FxHashMap;

/// The size of a register of bits that was not declared.
const ANY_SIZE: i64 = 1 << 53;

/// A statement's first word, with how many steps came before it.
type Moment<'a> = (&'a str, usize);

#[derive(Default)]
pub struct Ends<'a> {
    /// The size of each declared register of bits, and whether it is declared as an output.
    pub registers: FxHashMap<usize, (i64, bool)>,
    /// The line that was last measured into each bit, which is a register and a place in it.
    results: FxHashMap<(usize, i64), usize>,
    first_measurement: FxHashMap<usize, Moment<'a>>,
    last_reset: FxHashMap<usize, Moment<'a>>,
}

impl<'a> Reader<'a> {
    fn lines(&mut self, word: Span<'a>, qubits: &Operand<'a>) -> Outcome<'a, Vec<usize>> {
        let (start, places) = self.qubits(qubits)?;
        self.builder
            .count_operands(word.line, places.len() as usize)?;
        Ok(Vec::from_iter(
            (0..places.len()).map(|at| start + places.at(at) as usize),
        ))
    }

    pub fn reset(&mut self, word: Span<'a>, qubits: &Operand<'a>) -> Outcome<'a, ()> {
        for line in self.lines(word, qubits)? {
            if self.ends.first_measurement.contains_key(&line)
                && !self.ends.last_reset.contains_key(&line)
            {
                return Err(wrong(
                    word.text,
                    "a reset after a measurement cannot be undone, so it is not read",
                ));
            }
            self.ends
                .last_reset
                .insert(line, (word.text, self.builder.steps.list.len()));
        }
        Ok(())
    }

    pub fn measure(
        &mut self,
        word: Span<'a>,
        qubits: &Operand<'a>,
        bits: Option<&Operand<'a>>,
    ) -> Outcome<'a, ()> {
        let lines = self.lines(word, qubits)?;
        let (register, places) = match bits {
            // Results that go to no bit come last, in the order of the text.
            None => {
                let (first, length) = (self.ends.results.len() as i64, lines.len() as u64);
                (
                    usize::MAX,
                    Sequence::Range {
                        first,
                        step: 1,
                        length,
                    },
                )
            }
            Some(bits) => {
                let declared = self.ends.registers.get(&bits.register);
                (
                    bits.register,
                    self.picked(bits, declared.map_or(ANY_SIZE, |it| it.0))?,
                )
            }
        };
        if places.len() < lines.len() as u64 {
            let why = format!(
                "{} qubits are measured into {} of the bits",
                lines.len(),
                places.len()
            );
            return Err(wrong(word.text, why));
        }
        let moment = (word.text, self.builder.steps.list.len());
        for (at, line) in (0..).zip(lines) {
            self.ends.results.insert((register, places.at(at)), line);
            self.ends.first_measurement.entry(line).or_insert(moment);
        }
        Ok(check_limit(
            word.line,
            self.ends.results.len(),
            limits::MEASUREMENTS,
            "measured bits",
        )?)
    }

    /// Turns resets into constants, and measurements into outputs.
    pub fn mark_ends(&mut self) -> Outcome<'a, ()> {
        let (ends, builder) = (&self.ends, &mut self.builder);
        for (number, step) in builder.steps.list.iter().enumerate() {
            let mut resets = step.lines().filter_map(|line| ends.last_reset.get(&line));
            if let Some((word, _)) = resets.find(|&&(_, steps)| number < steps) {
                return Err(wrong(
                    word,
                    "a reset after a gate cannot be undone, so it is not read",
                ));
            }
            let mut measurements = step
                .targets()
                .filter_map(|line| ends.first_measurement.get(&line));
            if let Some((word, _)) = measurements.find(|&&(_, steps)| number >= steps) {
                return Err(wrong(
                    word,
                    "a gate changes this qubit after it is measured; measure last",
                ));
            }
        }
        builder.set_reset(ends.last_reset.keys().copied());
        let is_output = |register| ends.registers.get(register).is_some_and(|it| it.1);
        let mut results = Vec::from_iter(&ends.results);
        if results.iter().any(|((register, _), _)| is_output(register)) {
            results.retain(|((register, _), _)| is_output(register));
        }
        if !results.is_empty() {
            results.sort_unstable();
            builder.set_outputs(results.into_iter().map(|(_, &line)| line).collect());
        }
        Ok(())
    }
}
