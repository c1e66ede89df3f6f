//! Parses the statements that bring in names: includes, registers, constants, loops and definitions.

use super::parser::{Names, Parser};
use super::tokens::{QUOTES, is_name};
use super::tree::{Declaration, GateDefinition, Index, Kind, Variable};
use super::{Outcome, wrong};
use crate::limits;
use crate::read::check_limit;

/// The files whose gates are known by name.
const STANDARD_INCLUDES: [&str; 4] = ["qelib1", "stdgates", "hqslib1", "hqslib1_dev"];
const NUMBER_TYPES: [&str; 4] = ["int", "uint", "float", "angle"];
/// A definition under one of these names would change what a statement is.
#[rustfmt::skip]
const KEYWORDS: [&str; 12] = [
    "OPENQASM", "include", "qreg", "creg", "gate", "opaque", "measure", "reset", "barrier", "if", "for", "qubit",
];

/// Gives the name the next number.
fn declare<'a>(names: &mut Names<'a>, name: &'a str) -> Outcome<'a, usize> {
    let number = names.len();
    match names.insert(name, number) {
        None => Ok(number),
        Some(_) => Err(wrong(
            name,
            format!("{name} is declared twice, or after its first use"),
        )),
    }
}

impl<'a> Parser<'a> {
    pub fn version(&mut self) -> Outcome<'a, Kind<'a>> {
        self.tokens.take()?;
        match self.tokens.peek().text.split('.').next() {
            Some(major @ ("2" | "3")) => self.is_version_3 = major == "3",
            _ => return Err(self.tokens.unexpected("the version 2.0 or 3")),
        }
        self.tokens.take().map(|_| Kind::Nothing)
    }

    pub fn include(&mut self) -> Outcome<'a, Kind<'a>> {
        self.tokens.take()?;
        let path = self.tokens.peek().text;
        if !path.starts_with(QUOTES) {
            return Err(self.tokens.unexpected("a file name in quotes"));
        }
        let file = path.trim_matches(QUOTES).rsplit(['/', '\\']).next();
        let stem = file.and_then(|file| file.split('.').next());
        if !stem.is_some_and(|stem| STANDARD_INCLUDES.contains(&stem)) {
            let why = format!(
                "the file {path} is not read, and it may define or apply gates; put its text in the place of this line"
            );
            return Err(wrong(path, why));
        }
        self.tokens.take().map(|_| Kind::Nothing)
    }

    /// `qreg q[3]` or `qubit[3] q`, and likewise for bits.
    pub fn register(&mut self) -> Outcome<'a, Kind<'a>> {
        let is_output = self.tokens.take_if("output")?;
        if is_output && self.tokens.peek().text != "bit" {
            return Err(self.tokens.unexpected("bit"));
        }
        let are_qubits = self.tokens.take()?.text.starts_with('q');
        let mut size = self.bracketed(["[", "]"])?;
        let name = self.tokens.name()?.text;
        if size.is_none() {
            size = self.bracketed(["[", "]"])?;
        }
        let names = if are_qubits {
            &mut self.qubits
        } else {
            &mut self.bits
        };
        let (register, size) = (declare(names, name)?, size.map(Box::new));
        let declaration = Declaration {
            name,
            register,
            size,
        };
        if are_qubits {
            return Ok(Kind::Qubits(declaration));
        }
        // A bit is an output only once a measurement is written to it, so its first value is not needed.
        let mut measured = None;
        if self.tokens.take_if("=")? {
            if self.tokens.take_if("measure")? {
                measured = Some(self.qubit()?);
            } else if self.tokens.peek().text.starts_with('"') {
                self.tokens.take()?;
            } else {
                self.expression()?;
            }
        }
        Ok(Kind::Bits {
            declaration,
            is_output,
            measured,
        })
    }

    /// Gives the name a new slot, until its scope is left.
    fn enter(&mut self, name: &'a str) -> usize {
        self.shadowed
            .push((name, self.numbers.insert(name, self.slots)));
        self.slots += 1;
        self.slots - 1
    }

    /// `scope` is the length that `shadowed` had when the scope began.
    pub fn leave_scope(&mut self, scope: usize) {
        for (name, before) in self.shadowed.drain(scope..).rev() {
            match before {
                Some(slot) => self.numbers.insert(name, slot),
                None => self.numbers.remove(name),
            };
        }
    }

    /// A name, perhaps after a type. The variable gets its slot once its value has been parsed.
    fn variable(&mut self) -> Outcome<'a, (&'a str, Box<Variable<'a>>)> {
        let (mut type_name, mut bits) = ("", None);
        if NUMBER_TYPES.contains(&self.tokens.peek().text) {
            (type_name, bits) = (self.tokens.take()?.text, self.bracketed(["[", "]"])?);
        }
        let variable = Variable {
            slot: 0,
            type_name,
            bits,
        };
        Ok((self.tokens.name()?.text, Box::new(variable)))
    }

    /// Assignments are refused, so a variable is a constant whether or not it is called one.
    pub fn constant(&mut self) -> Outcome<'a, Kind<'a>> {
        self.tokens.take_if("const")?;
        let (name, mut variable) = self.variable()?;
        if self.tokens.peek().text == ";" {
            // Its slot never gets a value, so a use of it is an error.
            self.enter(name);
            return Ok(Kind::Nothing);
        }
        self.tokens.expect("=")?;
        let value = self.expression()?;
        variable.slot = self.enter(name);
        Ok(Kind::Number { variable, value })
    }

    /// `for int i in [first:last]`, `[first:step:last]` or `{a, b, c}`.
    pub fn loop_head(&mut self) -> Outcome<'a, (Box<Variable<'a>>, Box<Index<'a>>)> {
        let word = self.tokens.take()?.text;
        let (name, mut variable) = self.variable()?;
        self.tokens.expect("in")?;
        let values = match self.set()? {
            Some(set) => Some(Box::new(set)),
            None => self
                .index()?
                .filter(|index| matches!(**index, Index::Range(_))),
        };
        let why = "a loop goes through [first:last], [first:step:last] or {a, b, c}";
        variable.slot = self.enter(name);
        Ok((variable, values.ok_or_else(|| wrong(word, why))?))
    }

    pub fn definition(&mut self) -> Outcome<'a, Kind<'a>> {
        let is_opaque = self.tokens.take()?.text == "opaque";
        let (word, scope) = (self.tokens.name()?, self.shadowed.len());
        let name = word.text;
        if KEYWORDS.contains(&name) {
            return Err(wrong(
                name,
                format!("{name} is a keyword, and cannot name a gate"),
            ));
        }
        let (mut parameters, mut slots, mut qubits) =
            (Names::default(), Vec::new(), Names::default());
        for parameter in self.parameters(|parser| parser.tokens.name())? {
            declare(&mut parameters, parameter.text)?;
            slots.push(self.enter(parameter.text));
        }
        while is_name(self.tokens.peek().text) {
            declare(&mut qubits, self.tokens.take()?.text)?;
            check_limit(
                word.line,
                qubits.len(),
                limits::CIRCUIT_LINES,
                "lines in a circuit",
            )?;
            // Without a comma, a missing semicolon would make the next gate a part of this list.
            if !self.tokens.take_if(",")? && is_opaque {
                break;
            }
        }
        let size = qubits.len();
        let body = if is_opaque {
            self.tokens.expect(";").map(|()| None)?
        } else if self.tokens.peek().text == "{" {
            let outer = std::mem::replace(&mut self.qubits, qubits);
            self.is_in_definition = true;
            let body = self.body(1)?;
            (self.qubits, self.is_in_definition) = (outer, false);
            Some(body)
        } else {
            return Err(self.tokens.unexpected("{"));
        };
        self.leave_scope(scope);
        // OpenQASM 2 has no delay, so Qiskit declares it in this way.
        if is_opaque && name == "delay" {
            return Ok(Kind::Nothing);
        }
        self.gates.insert(name, self.definitions);
        self.definitions += 1;
        Ok(Kind::Definition(Box::new(GateDefinition {
            name,
            slots,
            qubits: size,
            body,
        })))
    }
}
