//! Reads formulas such as `s = a ^ b ^ c`, one for each output.
//!
//! A name that no earlier formula defines is an input. The optional lines `inputs …` and
//! `outputs …` fix the order of the columns, and keep helper formulas out of the outputs.

mod expression;
mod tokens;

use crate::function::{Gate, Network};
use crate::read::{Line, Remarks, over_limit};
use crate::{Error, Function, Result, limits};
use rustc_hash::FxHashMap;
use std::iter::Peekable;
use tokens::{Symbol, Token, tokens};

/// Whether the line starts like `f =` or `f(a, b) =`.
pub fn is_definition(content: &str) -> bool {
    let mut kinds = tokens(content).map(|token| token.kind);
    let in_head = |kind: &Symbol| {
        matches!(
            kind,
            Symbol::Name | Symbol::Open | Symbol::Comma | Symbol::Close
        )
    };
    kinds.next() == Some(Symbol::Name) && kinds.find(|kind| !in_head(kind)) == Some(Symbol::Equals)
}

/// Why a statement was given up.
enum Stop<'a> {
    Mistake(Token<'a>, String),
    Limit(Error),
}

type Parsed<'a, T> = std::result::Result<T, Stop<'a>>;

struct Parser<'a, Tokens: Iterator<Item = Token<'a>>> {
    tokens: Peekable<Tokens>,
    /// The token that was taken last.
    last: Token<'a>,
    gates: Vec<Gate>,
    gate_of: FxHashMap<&'a str, usize>,
    inputs: Vec<Token<'a>>,
    /// Set by an `inputs` line, after which an unknown name is a mistake.
    inputs_are_listed: bool,
    defined: Vec<Token<'a>>,
    listed_outputs: Vec<Token<'a>>,
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let start = Line::default();
    let mut parser = Parser {
        tokens: tokens(text).peekable(),
        last: Token {
            kind: Symbol::LineEnd,
            text: start.text,
            line: start,
        },
        gates: Vec::new(),
        gate_of: FxHashMap::default(),
        inputs: Vec::new(),
        inputs_are_listed: false,
        defined: Vec::new(),
        listed_outputs: Vec::new(),
    };
    while parser.tokens.peek().is_some() && !remarks.is_full() {
        match parser.statement() {
            Ok(()) => {}
            Err(Stop::Limit(error)) => return Err(error),
            Err(Stop::Mistake(token, message)) => {
                remarks.error(token.line, token.text, message);
                while parser.last.kind != Symbol::LineEnd {
                    parser.next();
                }
            }
        }
    }
    remarks.check()?;
    parser.finish(remarks)
}

fn mistake<'a, T>(token: Token<'a>, message: impl Into<String>) -> Parsed<'a, T> {
    Err(Stop::Mistake(token, message.into()))
}

impl<'a, Tokens: Iterator<Item = Token<'a>>> Parser<'a, Tokens> {
    /// The next token; at the end of the text, the last line's end again.
    fn next(&mut self) -> Token<'a> {
        self.last = self.tokens.next().unwrap_or(self.last);
        self.last
    }

    fn statement(&mut self) -> Parsed<'a, ()> {
        let name = self.next();
        match name.kind {
            Symbol::LineEnd | Symbol::Semicolon => return Ok(()),
            Symbol::Name => {}
            _ => {
                return mistake(
                    name,
                    "a formula starts with a name and =, as in \"s = a ^ b\"",
                );
            }
        }
        let assigns = self
            .tokens
            .peek()
            .is_some_and(|token| token.kind == Symbol::Equals);
        if !assigns && matches!(name.text, "inputs" | "outputs") {
            for listed in self.names(&[Symbol::LineEnd, Symbol::Semicolon])? {
                match name.text {
                    "inputs" => drop(self.gate_named(listed, true)?),
                    _ => self.listed_outputs.push(listed),
                }
            }
            self.inputs_are_listed |= name.text == "inputs";
            return Ok(());
        }
        if self.next().kind == Symbol::Open {
            for argument in self.names(&[Symbol::Close])? {
                self.gate_named(argument, false)?;
            }
            self.next();
        }
        if self.last.kind != Symbol::Equals {
            return mistake(
                self.last,
                format!("= is expected after {}; start a comment with #", name.text),
            );
        }
        let gate = self.expression()?;
        if self.gate_of.insert(name.text, gate).is_some() {
            let role = match self.inputs.iter().any(|input| input.text == name.text) {
                true => "an input, since it is used before it is defined",
                false => "defined twice",
            };
            return mistake(name, format!("{} is {role}", name.text));
        }
        self.defined.push(name);
        self.within(self.defined.len(), limits::GATES, "formulas")
    }

    /// Names up to one of the tokens `ends`, with or without commas.
    fn names(&mut self, ends: &[Symbol]) -> Parsed<'a, Vec<Token<'a>>> {
        let mut names = Vec::new();
        loop {
            match self.next().kind {
                Symbol::Name => names.push(self.last),
                Symbol::Comma => {}
                kind if ends.contains(&kind) => return Ok(names),
                _ => return mistake(self.last, "a name is expected here"),
            }
            self.within(
                names.len().max(self.listed_outputs.len()),
                limits::INPUTS,
                "names in a list",
            )?;
        }
    }

    /// The gate of a name; a new name becomes an input.
    fn gate_named(&mut self, name: Token<'a>, is_listed: bool) -> Parsed<'a, usize> {
        if let Some(&gate) = self.gate_of.get(name.text) {
            return Ok(gate);
        }
        if self.inputs_are_listed && !is_listed {
            return mistake(
                name,
                format!("{} is neither a listed input nor defined above", name.text),
            );
        }
        let gate = self.add(Gate::Input(self.inputs.len()))?;
        self.gate_of.insert(name.text, gate);
        self.inputs.push(name);
        self.within(self.inputs.len(), limits::INPUTS, "inputs")?;
        Ok(gate)
    }

    fn add(&mut self, gate: Gate) -> Parsed<'a, usize> {
        self.gates.push(gate);
        self.within(self.gates.len(), limits::GATES, "operations in formulas")?;
        Ok(self.gates.len() - 1)
    }

    fn within(&self, count: usize, most: usize, what: &str) -> Parsed<'a, ()> {
        if count > most {
            return Err(Stop::Limit(over_limit(self.last.line, most, what)));
        }
        Ok(())
    }

    fn finish(self, remarks: &mut Remarks) -> Result<Function> {
        let outputs = if self.listed_outputs.is_empty() {
            &self.defined
        } else {
            &self.listed_outputs
        };
        if let Some(extra) = outputs.get(limits::OUTPUTS) {
            return Err(over_limit(extra.line, limits::OUTPUTS, "outputs"));
        }
        if self.inputs.is_empty() || outputs.is_empty() {
            let Token { line, text, .. } = outputs.first().copied().unwrap_or(self.last);
            let message = "a function needs a formula and an input; a constant can list its inputs, as in \"inputs a b\"";
            return Err(remarks.fatal(line, text, message));
        }
        let mut formulas = Network {
            gates: self.gates,
            outputs: Vec::new(),
        };
        for output in outputs {
            match self.gate_of.get(output.text) {
                Some(&gate) => formulas.outputs.push(gate),
                None => remarks.error(
                    output.line,
                    output.text,
                    format!("no formula defines {}", output.text),
                ),
            }
        }
        remarks.check()?;
        let is_input = |letter: char| {
            let gate = self.gate_of.get(&*letter.encode_utf8(&mut [0; 4]));
            gate.is_some_and(|&gate| matches!(formulas.gates[gate], Gate::Input(_)))
        };
        for Token { line, text, .. } in self.inputs.iter().filter(|_| !self.inputs_are_listed) {
            if text.chars().count() > 1 && text.chars().all(is_input) {
                remarks.warn(
                    *line,
                    text,
                    format!("{text} is read as one input; write & between inputs for AND"),
                );
            }
        }
        let names =
            |tokens: &[Token<'_>]| tokens.iter().map(|token| token.text.to_owned()).collect();
        Ok(Function::from_network(
            names(&self.inputs),
            names(outputs),
            formulas,
        ))
    }
}
