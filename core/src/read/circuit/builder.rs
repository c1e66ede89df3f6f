//! A circuit while it is being read: its lines by name, and its gates so far.

use super::gates::GateType;
use super::quantum::{self, Effort, QuantumGate};
use super::steps::{Operand, Step, Steps};
use crate::gates::{Circuit, Phase, Wire};
use crate::read::{Line, Remarks, Span, check_limit, first_line, over_limit};
use crate::{Meter, Result, limits};
use rustc_hash::FxHashMap;

pub struct Builder {
    pub wires: Vec<Wire>,
    pub steps: Steps,
    /// Lines that the text lists as inputs, in its order. They come before any other inputs.
    pub inputs: Vec<usize>,
    /// The outputs' lines, if the text gives them in an order of its own.
    pub outputs: Option<Vec<usize>>,
    numbers: FxHashMap<String, usize>,
    /// Counts controls and targets, so that no nesting of definitions or loops makes a short text long.
    pub meter: Meter,
    /// What may still be spent on the quantum gates in definitions.
    effort: Effort,
}

/// A name without the sign that makes it a negative control, and whether it had none.
pub fn without_negation(word: &str) -> (&str, bool) {
    let bare = word.trim_start_matches(['-', '!', '~', '¬']);
    let bare = bare.trim_end_matches(['\'', '′', '’']);
    let signs = word.chars().count() - bare.chars().count();
    (bare, signs.is_multiple_of(2))
}

/// The words between blanks and commas.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_gap = |letter: char| letter == ',' || crate::read::is_blank(letter);
    text.split(is_gap).filter(|word| !word.is_empty())
}

impl Builder {
    pub fn new() -> Self {
        Self {
            wires: Vec::new(),
            steps: Steps::default(),
            inputs: Vec::new(),
            outputs: None,
            numbers: FxHashMap::default(),
            meter: Meter::new(limits::CIRCUIT_OPERANDS),
            effort: Effort::new(),
        }
    }

    pub fn count_operands(&mut self, line: Line<'_>, operands: usize) -> Result<()> {
        self.meter.add(operands);
        if self.meter.is_exceeded() {
            let what = "controls and targets in a circuit";
            return Err(over_limit(line, limits::CIRCUIT_OPERANDS, what));
        }
        Ok(())
    }

    /// Adds one use of a gate; see [`GateType::applied`]. A wrong use is an error.
    pub fn apply(
        &mut self,
        name: Span<'_>,
        gate_type: GateType<'_>,
        (operands, added): (&[Operand], usize),
        remarks: &mut Remarks,
    ) -> Result<()> {
        self.count_operands(name.line, gate_type.operands(operands.len()))?;
        match gate_type.applied(name.text, operands, added) {
            Ok(steps) => self.steps.append(name, steps),
            Err(why) => remarks.error(name, why),
        }
        Ok(())
    }

    /// Works out what the body of a definition does; see [`Effort::simplify`].
    pub fn simplify(&mut self, line: Line<'_>, body: &mut Steps) -> Result<()> {
        let size = |body: &Steps| body.list.iter().map(Step::size).sum::<usize>();
        let before = size(body);
        self.effort.simplify(body);
        self.count_operands(line, size(body).saturating_sub(before))
    }

    pub fn line_named(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    /// The line of this name, which is added if it is new.
    pub fn line_or_new(&mut self, place: Line<'_>, name: &str) -> Result<usize> {
        if let Some(line) = self.line_named(name) {
            return Ok(line);
        }
        let count = self.wires.len() + 1;
        check_limit(place, count, limits::CIRCUIT_LINES, "lines in a circuit")?;
        self.numbers.insert(name.into(), self.wires.len());
        self.wires.push(Wire::new(name, None));
        Ok(self.wires.len() - 1)
    }

    /// Adds a line for each name; one that is there already is an error.
    pub fn declare<'a>(
        &mut self,
        place: Line<'a>,
        names: impl Iterator<Item = &'a str>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        for name in names {
            if self.line_named(name).is_some() {
                remarks.error(
                    place.span(name),
                    format!("there are two lines called {name}"),
                );
            }
            self.line_or_new(place, name)?;
        }
        Ok(())
    }

    /// The line that a word names. If there is none, that is an error.
    pub fn declared(&self, name: Span<'_>, remarks: &mut Remarks) -> Option<usize> {
        let line = self.line_named(name.text);
        if line.is_none() {
            remarks.error(name, format!("no line is called {}", name.text));
        }
        line
    }

    /// Adds a gate on the lines that these words name, if they all do.
    pub fn add_gate<'a>(
        &mut self,
        name: Span<'a>,
        gate_type: GateType<'_>,
        words: impl Iterator<Item = &'a str>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        match self.operands(name.line, words, remarks) {
            Some(operands) => self.apply(name, gate_type, (&operands, 0), remarks),
            None => Ok(()),
        }
    }

    /// The same for a quantum gate without angles, such as H or V.
    pub fn add_quantum_gate<'a>(
        &mut self,
        name: Span<'a>,
        gate: QuantumGate,
        words: impl Iterator<Item = &'a str>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        if let Some(operands) = self.operands(name.line, words, remarks) {
            let (definition, controls) = gate.definition(&[], operands.len());
            self.apply(
                name,
                GateType::Defined(&definition),
                (&operands, controls),
                remarks,
            )?;
        }
        Ok(())
    }

    fn operands<'a>(
        &self,
        place: Line<'a>,
        words: impl Iterator<Item = &'a str>,
        remarks: &mut Remarks,
    ) -> Option<Vec<Operand>> {
        let operand = |word: &'a str| match self.line_named(word) {
            Some(line) => Some((line, true)),
            None => {
                let (bare, is_plain) = without_negation(word);
                Some((self.declared(place.span(bare), remarks)?, is_plain))
            }
        };
        words.map(operand).collect()
    }

    pub fn set_constant(&mut self, line: usize, value: bool) {
        (self.wires[line].constant, self.wires[line].starts_as_one) = (true, value);
    }

    /// Makes the lines that a program resets constants. One that resets them all only says how a machine starts.
    pub fn set_reset(&mut self, lines: impl ExactSizeIterator<Item = usize>) {
        if lines.len() < self.wires.len() {
            lines.for_each(|line| self.set_constant(line, false));
        }
    }

    /// Makes these lines the outputs, in this order, and the others garbage.
    pub fn set_outputs(&mut self, lines: Vec<usize>) {
        self.wires.iter_mut().for_each(|wire| wire.garbage = true);
        let is_new = |&line: &usize| std::mem::take(&mut self.wires[line].garbage);
        self.outputs = Some(lines.into_iter().filter(is_new).collect());
    }

    pub fn finish(self, text: &str, remarks: &mut Remarks) -> Result<Circuit> {
        if self.wires.is_empty() {
            return Err(remarks.fatal(first_line(text), "this circuit has no lines"));
        }
        let steps = quantum::resolve(self.steps, &self.wires, text, remarks)?;
        let (mut phases, mut position) = (Vec::new(), 0);
        let operations = steps.list.into_iter().filter_map(|step| match step {
            Step::Permute(operation) => {
                position += 1;
                Some(operation)
            }
            Step::Phase(controls, angle) => {
                let angle = (angle.wrapping_add(1 << 31) >> 32) as u32;
                if angle != 0 && !controls.is_empty() {
                    phases.push(Phase {
                        position,
                        controls,
                        angle,
                    });
                }
                None
            }
            Step::Hadamard(..) => unreachable!("a resolved circuit has no Hadamard gate"),
        });
        let mut circuit = Circuit::of_operations(self.wires, operations.collect())?;
        (circuit.phases, circuit.is_as_written) = (phases, steps.first_quantum.is_none());
        let places = FxHashMap::from_iter(self.inputs.into_iter().zip(0..));
        let place = |line: &usize| places.get(line).copied().unwrap_or(usize::MAX);
        circuit.input_lines.sort_by_key(place);
        if let Some(outputs) = self.outputs {
            circuit.output_lines = outputs;
        }
        Ok(circuit)
    }
}
