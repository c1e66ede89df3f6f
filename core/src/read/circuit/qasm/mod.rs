//! OpenQASM 2 and 3, as far as they permute the basis states. A qubit that is reset before any gate is
//! a constant 0, and if some are measured, those are the outputs.

mod gate;
mod legend;
mod tokens;

use super::builder::Builder;
use super::gates::Definition;
use crate::Result;
use crate::read::{Remarks, Span, over_limit};
use rustc_hash::FxHashMap;
use std::ops::Range;
use tokens::Tokens;

/// How deeply loops may be nested, since each takes a call.
const DEPTH: usize = 32;

struct Reader<'a, 'r> {
    tokens: Tokens<'a>,
    remarks: &'r mut Remarks,
    builder: Builder,
    /// The lines of each register, or in a definition of each parameter.
    registers: FxHashMap<&'a str, Range<usize>>,
    /// The constants, and then the variables of the loops that are open.
    numbers: Vec<(&'a str, i64)>,
    /// A gate that cannot be read is refused only where it is used, with this reason.
    definitions: FxHashMap<&'a str, std::result::Result<Definition, String>>,
    /// Each measured line, with how many gates came before.
    measured: Vec<(Span<'a>, usize, usize)>,
    /// Each line that is reset, likewise.
    reset: Vec<(Span<'a>, usize, usize)>,
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let mut reader = Reader {
        tokens: Tokens::of(text)?,
        remarks,
        builder: Builder::new(),
        registers: FxHashMap::default(),
        numbers: Vec::new(),
        definitions: FxHashMap::default(),
        measured: Vec::new(),
        reset: Vec::new(),
    };
    while !reader.tokens.peek().text.is_empty() && !reader.remarks.is_full() {
        reader.statement(0)?;
    }
    reader.mark();
    legend::apply(text, &mut reader.builder);
    Ok(reader.builder)
}

impl<'a> Reader<'a, '_> {
    fn expect(&mut self, wanted: &str) -> Result<()> {
        self.tokens.expect(wanted, self.remarks)
    }

    fn number(&mut self) -> Result<i64> {
        self.tokens.number(&self.numbers, self.remarks)
    }

    /// The number between these brackets, if they follow.
    fn bracketed(&mut self, [open, close]: [&str; 2]) -> Result<Option<i64>> {
        if !self.tokens.take_if(open) {
            return Ok(None);
        }
        let number = self.number()?;
        self.expect(close).map(|()| Some(number))
    }

    /// Passes over a type, a name and `end`, and gives the name.
    fn name_before(&mut self, end: &str) -> Result<&'a str> {
        let start = self.tokens.at;
        self.tokens.skip_past(end, self.remarks)?;
        self.tokens.at = (self.tokens.at - 2).max(start);
        let name = self.tokens.take().text;
        self.expect(end).map(|()| name)
    }

    fn statement(&mut self, depth: usize) -> Result<()> {
        let word @ Span { line, text: first } = self.tokens.peek();
        self.builder.count_operands(line, 1)?;
        match first {
            "OPENQASM" | "include" | "creg" | "barrier" | "opaque" | "id" | ";" => {
                self.tokens.skip_past(";", self.remarks)
            }
            "qreg" | "qubit" => self.register(),
            "gate" if depth == 0 => self.definition(),
            "for" if depth < DEPTH => self.repeat(depth),
            "for" => Err(over_limit(line, DEPTH, "loops within each other")),
            "const" => {
                let name = self.name_before("=")?;
                let value = self.number()?;
                self.numbers.push((name, value));
                self.expect(";")
            }
            "if" | "while" | "def" | "let" | "input" | "gate" => Err(self.remarks.fatal(
                word,
                format!("{first} is not read: a circuit is a fixed list of gates"),
            )),
            "reset" => {
                self.tokens.take();
                let lines = self
                    .qubits()?
                    .map(|at| (word, at, self.builder.operations.len()));
                self.reset.extend(lines);
                self.expect(";")
            }
            _ if self.is_classical() => self.classical(),
            _ => self.gate(),
        }
    }

    /// Whether the next statement measures, or declares or sets a classical value.
    fn is_classical(&mut self) -> bool {
        let start = self.tokens.at;
        let first = self.tokens.take().text;
        let second = self.tokens.take().text;
        self.tokens.at = start;
        ["measure", "bit", "output"].contains(&first) || ["[", "="].contains(&second)
    }

    fn classical(&mut self) -> Result<()> {
        while ![";", "", "measure"].contains(&self.tokens.peek().text) {
            self.builder.count_operands(self.tokens.take().line, 1)?;
        }
        let word = self.tokens.peek();
        if self.tokens.take_if("measure") {
            let lines = self
                .qubits()?
                .map(|at| (word, at, self.builder.operations.len()));
            self.measured.extend(lines);
        }
        self.tokens.skip_past(";", self.remarks)
    }

    fn register(&mut self) -> Result<()> {
        self.tokens.take();
        let before = self.bracketed(["[", "]"])?;
        let word @ Span { line, text: name } = self.tokens.name(self.remarks)?;
        let size = self.bracketed(["[", "]"])?.or(before);
        let start = self.builder.wires.len();
        if self.registers.contains_key(name) || size.is_some_and(|size| size < 1) {
            return Err(self
                .remarks
                .fatal(word, format!("{name} is declared twice, or has no qubits")));
        }
        for at in 0..size.unwrap_or(1) {
            let own = size.map_or(name.into(), |_| format!("{name}[{at}]"));
            self.builder.line_or_new(line, &own)?;
        }
        self.registers.insert(name, start..self.builder.wires.len());
        self.expect(";")
    }

    /// A register, or one qubit of it.
    fn qubits(&mut self) -> Result<Range<usize>> {
        let word @ Span { line, text: name } = self.tokens.name(self.remarks)?;
        let Some(lines) = self.registers.get(name).cloned() else {
            let why =
                format!("no qubits are called {name}; declare them first, as in qreg {name}[3];");
            return Err(self.remarks.fatal(word, why));
        };
        let size = lines.len() as i64;
        let lines = match self.bracketed(["[", "]"])? {
            None => lines,
            Some(index) if (-size..size).contains(&index) => {
                let line = lines.start + index.rem_euclid(size) as usize;
                line..line + 1
            }
            Some(index) => {
                let why = format!(
                    "there is no {name}[{index}]: the last is {name}[{}]",
                    size - 1
                );
                return Err(self.remarks.fatal(word, why));
            }
        };
        self.builder
            .count_operands(line, lines.len())
            .map(|()| lines)
    }

    /// `for int i in [first:last]`, with a step between if it has three numbers.
    fn repeat(&mut self, depth: usize) -> Result<()> {
        let word = self.tokens.take();
        let name = self.name_before("in")?;
        self.expect("[")?;
        let mut range = vec![self.number()?];
        while self.tokens.take_if(":") {
            range.push(self.number()?);
        }
        self.expect("]")?;
        let (mut value, step, last) = match range[..] {
            [first, last] => (first, 1, last),
            [first, step, last] if step != 0 => (first, step, last),
            _ => {
                return Err(self.remarks.fatal(
                    word,
                    "a loop goes through [first:last] or [first:step:last]",
                ));
            }
        };
        let is_block = self.tokens.take_if("{");
        let (body, outer) = (self.tokens.at, self.numbers.len());
        self.tokens
            .skip_past(if is_block { "}" } else { ";" }, self.remarks)?;
        let end = self.tokens.at;
        self.builder.count_operands(word.line, end - body)?;
        while value.cmp(&last) != step.cmp(&0) && !self.remarks.is_full() {
            self.builder.count_operands(word.line, end - body)?;
            self.numbers.push((name, value));
            self.tokens.at = body;
            while self.tokens.at < end - usize::from(is_block) {
                self.statement(depth + 1)?;
            }
            self.numbers.truncate(outer);
            value = value.saturating_add(step);
        }
        self.tokens.at = end;
        Ok(())
    }

    /// Turns resets into constants, and measurements into outputs.
    fn mark(&mut self) {
        let lines = self.builder.wires.len();
        let (mut first_use, mut changed_before) = (vec![usize::MAX; lines], vec![0; lines]);
        for (index, operation) in self.builder.operations.iter().enumerate() {
            operation
                .lines()
                .for_each(|at| first_use[at] = first_use[at].min(index));
            operation
                .action
                .targets()
                .for_each(|at| changed_before[at] = index + 1);
        }
        for &(word, at, gates) in &self.reset {
            if first_use[at] < gates {
                self.remarks.error(
                    word,
                    "a reset after a gate cannot be undone, so it is not read",
                );
            }
            self.builder.set_constant(at, false);
        }
        // A program that resets every qubit only says how a machine starts.
        if self.builder.wires.iter().all(|wire| wire.constant) {
            self.builder
                .wires
                .iter_mut()
                .for_each(|wire| wire.constant = false);
        }
        for &(word, at, gates) in &self.measured {
            if changed_before[at] > gates {
                self.remarks.error(
                    word,
                    "a gate changes this qubit after it is measured; measure last",
                );
            }
        }
        if !self.measured.is_empty() {
            self.builder
                .set_outputs(self.measured.iter().map(|&(_, at, _)| at).collect());
        }
    }
}
