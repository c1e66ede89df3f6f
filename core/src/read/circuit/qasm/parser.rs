//! Parses one statement of OpenQASM at a time. Every token belongs to a statement that is understood,
//! or it is an error, so nothing is ever passed over. Declarations are in [`super::declarations`].

use super::expression::Expression;
use super::tokens::{Tokens, is_name};
use super::tree::{Call, Callee, Index, Kind, Modifier, Operand, Statement};
use super::{Outcome, wrong};
use crate::limits;
use crate::read::circuit::gates;
use crate::read::circuit::quantum::QuantumGate;
use crate::read::{Span, check_limit};
use rustc_hash::FxHashMap;

/// How deeply loops may be nested, since each takes a call.
const DEPTH: usize = 32;
const TIME_UNITS: [&str; 6] = ["dt", "ns", "us", "µs", "ms", "s"];
/// The statements of OpenQASM 3 that compute or decide while the circuit runs, or that describe pulses.
#[rustfmt::skip]
const NOT_READ: [&str; 22] = [
    "if", "else", "while", "switch", "break", "continue", "end", "return", "def", "extern", "let", "input",
    "box", "array", "bool", "complex", "duration", "stretch", "cal", "defcal", "defcalgrammar", "pragma",
];

pub type Names<'a> = FxHashMap<&'a str, usize>;

pub struct Parser<'a> {
    pub tokens: Tokens<'a>,
    pub is_version_3: bool,
    /// The slot of each constant, parameter and loop variable that is in scope.
    pub numbers: Names<'a>,
    /// For each slot in scope, its name and the slot that had this name before.
    pub shadowed: Vec<(&'a str, Option<usize>)>,
    pub slots: usize,
    /// The registers of qubits, or in a definition its qubits.
    pub qubits: Names<'a>,
    pub bits: Names<'a>,
    pub gates: Names<'a>,
    pub definitions: usize,
    pub is_in_definition: bool,
    /// How many tokens were in the statements that have been run and dropped.
    released: usize,
}

impl<'a> Parser<'a> {
    pub fn of(text: &'a str) -> Outcome<'a, Self> {
        Ok(Self {
            tokens: Tokens::of(text)?,
            is_version_3: false,
            numbers: Names::default(),
            shadowed: Vec::new(),
            slots: 0,
            qubits: Names::default(),
            bits: Names::default(),
            gates: Names::default(),
            definitions: 0,
            is_in_definition: false,
            released: 0,
        })
    }

    /// The next statement outside all loops and definitions.
    pub fn next_statement(&mut self) -> Outcome<'a, Option<Statement<'a>>> {
        if self.tokens.peek().text.is_empty() {
            return Ok(None);
        }
        let start = self.tokens.count;
        let statement = self.statement(0)?;
        if !matches!(statement.kind, Kind::Definition(_)) {
            self.released += self.tokens.count - start;
        }
        Ok(Some(statement))
    }

    /// Bounds the memory that statements take.
    pub fn check_room(&self) -> Outcome<'a, ()> {
        let (held, what) = (
            self.tokens.count - self.released,
            "words and signs in all definitions and one statement",
        );
        Ok(check_limit(
            self.tokens.peek().line,
            held,
            limits::QASM_TOKENS_HELD,
            what,
        )?)
    }

    fn statement(&mut self, depth: usize) -> Outcome<'a, Statement<'a>> {
        self.check_room()?;
        let (mut word, start) = (self.tokens.peek(), self.tokens.count);
        let mut size = None;
        let kind = match word.text {
            "for" => {
                check_limit(word.line, depth + 1, DEPTH, "loops within each other")?;
                let scope = self.shadowed.len();
                let (variable, values) = self.loop_head()?;
                size = Some(self.tokens.count - start);
                let body = self.body(depth + 1)?;
                self.leave_scope(scope);
                Kind::For {
                    variable,
                    values,
                    body,
                }
            }
            "gate" | "opaque" if depth == 0 => self.definition()?,
            _ => {
                let kind = self.simple_statement(&mut word, depth)?;
                self.tokens.expect(";")?;
                kind
            }
        };
        let size = size.unwrap_or(self.tokens.count - start);
        Ok(Statement { word, size, kind })
    }

    /// One statement, or any number between braces.
    pub fn body(&mut self, depth: usize) -> Outcome<'a, Vec<Statement<'a>>> {
        if !self.tokens.take_if("{")? {
            return Ok(vec![self.statement(depth)?]);
        }
        let mut body = Vec::new();
        while !self.tokens.take_if("}")? {
            if self.tokens.peek().text.is_empty() {
                return Err(self.tokens.unexpected("}"));
            }
            let statement = self.statement(depth)?;
            body.extend((!matches!(statement.kind, Kind::Nothing)).then_some(statement));
        }
        body.shrink_to_fit();
        Ok(body)
    }

    /// A statement up to its semicolon. If it applies a gate, `word` becomes the gate's name.
    fn simple_statement(&mut self, word: &mut Span<'a>, depth: usize) -> Outcome<'a, Kind<'a>> {
        let first = word.text;
        let is_global = [
            "OPENQASM", "include", "qreg", "qubit", "creg", "bit", "output", "gate", "opaque",
        ]
        .contains(&first);
        if is_global && depth > 0 || self.is_in_definition && ["reset", "measure"].contains(&first)
        {
            let within = if self.is_in_definition {
                "a definition"
            } else {
                "a loop"
            };
            return Err(wrong(first, format!("{first} is not read inside {within}")));
        }
        Ok(match first {
            ";" => Kind::Nothing,
            _ if self.gates.contains_key(first) => self.call(word)?,
            _ if first.eq_ignore_ascii_case("OPENQASM") => self.version()?,
            "include" => self.include()?,
            "qreg" | "qubit" | "creg" | "bit" | "output" => self.register()?,
            "const" | "int" | "uint" | "float" | "angle" => self.constant()?,
            "barrier" => {
                self.tokens.take()?;
                Kind::Wait(self.operands()?)
            }
            "reset" => {
                self.tokens.take()?;
                Kind::Reset(self.qubit()?)
            }
            "measure" => {
                self.tokens.take()?;
                let (qubits, mut bits) = (self.qubit()?, None);
                if self.tokens.take_if("->")? {
                    let name = self.tokens.name()?.text;
                    let index = self.index()?;
                    bits = Some(self.bit(name, index));
                }
                Kind::Measure { qubits, bits }
            }
            _ if NOT_READ.contains(&first) => {
                let why = format!("{first} is not read: a circuit is a fixed list of gates");
                return Err(wrong(first, why));
            }
            _ => self.call(word)?,
        })
    }

    /// Items with commas between them.
    pub fn list<T>(&mut self, item: fn(&mut Self) -> Outcome<'a, T>) -> Outcome<'a, Vec<T>> {
        let mut items = vec![item(self)?];
        while self.tokens.take_if(",")? {
            self.check_room()?;
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// The expression between these brackets, if they follow.
    pub fn bracketed(&mut self, [open, close]: [&str; 2]) -> Outcome<'a, Option<Expression<'a>>> {
        if !self.tokens.take_if(open)? {
            return Ok(None);
        }
        let expression = self.expression()?;
        self.tokens.expect(close).map(|()| Some(expression))
    }

    /// The items between round brackets, if they follow.
    pub fn parameters<T>(&mut self, item: fn(&mut Self) -> Outcome<'a, T>) -> Outcome<'a, Vec<T>> {
        if !self.tokens.take_if("(")? || self.tokens.take_if(")")? {
            return Ok(Vec::new());
        }
        let items = self.list(item)?;
        self.tokens.expect(")").map(|()| items)
    }

    /// The numbers between braces, if they follow.
    pub fn set(&mut self) -> Outcome<'a, Option<Index<'a>>> {
        if !self.tokens.take_if("{")? {
            return Ok(None);
        }
        let members = self.list(Self::expression)?;
        self.tokens.expect("}").map(|()| Some(Index::List(members)))
    }

    /// What is between square brackets, if they follow.
    pub fn index(&mut self) -> Outcome<'a, Option<Box<Index<'a>>>> {
        if !self.tokens.take_if("[")? {
            return Ok(None);
        }
        let index = match self.set()? {
            Some(set) => set,
            None => {
                let mut numbers = vec![self.expression()?];
                while numbers.len() < 3 && self.tokens.take_if(":")? {
                    numbers.push(self.expression()?);
                }
                match numbers.len() {
                    1 if TIME_UNITS.contains(&self.tokens.peek().text) => {
                        self.tokens.take().map(|_| Index::Duration)?
                    }
                    1 => Index::List(numbers),
                    _ => Index::Range(numbers),
                }
            }
        };
        self.tokens.expect("]").map(|()| Some(Box::new(index)))
    }

    pub fn qubit(&mut self) -> Outcome<'a, Operand<'a>> {
        let name = self.tokens.name()?.text;
        let Some(&register) = self.qubits.get(name) else {
            return Err(wrong(
                name,
                match self.is_in_definition {
                    true => format!("{name} is none of the qubits of this definition"),
                    false => format!(
                        "no qubits are called {name}; declare them first, as in qreg {name}[3];"
                    ),
                },
            ));
        };
        let index = self.index()?;
        Ok(Operand {
            name,
            register,
            index,
        })
    }

    /// Bits that were not declared are declared by their first use.
    fn bit(&mut self, name: &'a str, index: Option<Box<Index<'a>>>) -> Operand<'a> {
        let next = self.bits.len();
        let register = *self.bits.entry(name).or_insert(next);
        Operand {
            name,
            register,
            index,
        }
    }

    fn operands(&mut self) -> Outcome<'a, Vec<Operand<'a>>> {
        match self.tokens.peek().text {
            ";" => Ok(Vec::new()),
            _ => self.list(Self::qubit),
        }
    }

    fn modifiers(&mut self) -> Outcome<'a, Vec<Modifier<'a>>> {
        let mut modifiers = Vec::new();
        while let word @ ("ctrl" | "negctrl" | "inv" | "pow") = self.tokens.peek().text
            && !self.gates.contains_key(word)
        {
            self.tokens.take()?;
            self.check_room()?;
            modifiers.push(match (word, self.bracketed(["(", ")"])?) {
                ("inv", None) => Modifier::Inverse,
                ("pow", Some(power)) => Modifier::Power(power),
                ("inv" | "pow", _) => {
                    return Err(wrong(word, "write inv @, or a power as in pow(2) @"));
                }
                (_, count) => Modifier::Controls(word == "ctrl", count),
            });
            self.tokens.expect("@")?;
        }
        Ok(modifiers)
    }

    /// A gate with its qubits, or else `bits = measure qubits`, which starts in the same way.
    fn call(&mut self, word: &mut Span<'a>) -> Outcome<'a, Kind<'a>> {
        let modifiers = self.modifiers()?;
        if !is_name(self.tokens.peek().text) {
            return Err(self.tokens.unexpected("a statement"));
        }
        *word = self.tokens.take()?;
        let (name, angles, index) = (word.text, self.parameters(Self::expression)?, self.index()?);
        let is_plain = modifiers.is_empty() && angles.is_empty() && !self.is_in_definition;
        if is_plain && self.tokens.take_if("=")? {
            if !self.tokens.take_if("measure")? {
                return Err(wrong(
                    name,
                    "an assignment is not read, unless it is a measurement",
                ));
            }
            let (qubits, bits) = (self.qubit()?, Some(self.bit(name, index)));
            return Ok(Kind::Measure { qubits, bits });
        }
        if !matches!(index.as_deref(), None | Some(Index::Duration)) {
            let why =
                format!("{name}[…] must be followed by = measure, or hold a duration such as 20ns");
            return Err(wrong(name, why));
        }
        let callee = match name {
            _ if let Some(&number) = self.gates.get(name) => Callee::Defined(number),
            "delay" if modifiers.is_empty() => return Ok(Kind::Wait(self.operands()?)),
            _ if let Some(gate) = gates::built_in(name) => Callee::Reversible(gate),
            _ => QuantumGate::named(name, angles.len()).map_or(Callee::Unknown, Callee::Quantum),
        };
        if matches!(callee, Callee::Unknown) && !self.is_in_definition {
            return Err(wrong(name, gates::refusal(name)));
        }
        let operands = self.operands()?;
        Ok(Kind::Gate(Call {
            modifiers,
            callee,
            angles,
            operands,
        }))
    }
}
