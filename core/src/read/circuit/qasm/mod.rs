//! OpenQASM 2 and 3, as far as a program is a fixed list of gates. Each statement is parsed into a
//! [`tree`] and then run, which writes out its loops and definitions. A statement that is not
//! understood is an error, and a gate that the text defines counts by its body, whatever its name.

mod declarations;
mod ends;
mod expression;
mod gate;
mod legend;
mod numbers;
mod operators;
mod parser;
mod tokens;
mod tree;

use super::builder::Builder;
use crate::read::{Line, Remarks, Span, check_limit, lines, offset_in, over_limit};
use crate::{Error, Meter, Result, limits};
use ends::Ends;
use expression::Value;
use gate::{Flaw, Instance};
use parser::Parser;
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::rc::Rc;
use tree::{Declaration, GateDefinition, Kind, Operand, Statement};

/// Why reading stops. A place is a slice of the text. Its line and column take time to find, so they
/// are found only for the one fault that is reported.
enum Fault<'a> {
    Wrong(&'a str, String),
    /// The gate that is named here has a definition that cannot be used.
    Flawed(&'a str, Flaw<'a>),
    Limit(Error),
}

type Outcome<'a, T> = std::result::Result<T, Fault<'a>>;

fn wrong(place: &str, why: impl Into<String>) -> Fault<'_> {
    Fault::Wrong(place, why.into())
}

impl From<Error> for Fault<'_> {
    fn from(limit: Error) -> Self {
        Self::Limit(limit)
    }
}

/// The span of a slice of the text.
fn span_in<'a>(text: &'a str, place: &'a str) -> Span<'a> {
    let has_begun = |line: &Line<'_>| offset_in(text, line.text) <= offset_in(text, place);
    let line = lines(text).take_while(has_begun).last();
    line.unwrap_or(Line { number: 1, text }).span(place)
}

struct Reader<'a> {
    text: &'a str,
    parser: Parser<'a>,
    builder: Builder,
    /// The value of each constant, parameter and loop variable.
    slots: Vec<Value>,
    /// The lines of each register of qubits.
    registers: Vec<Range<usize>>,
    /// The bytes in the names of all lines.
    name_bytes: usize,
    definitions: Vec<Rc<GateDefinition<'a>>>,
    /// By the number of the definition and the bits of its angles.
    instances: FxHashMap<(usize, Vec<u64>), Instance<'a>>,
    is_in_definition: bool,
    /// How many loops and definitions are being run.
    depth: usize,
    ends: Ends<'a>,
    /// Counts the words and signs of the statements that are run.
    meter: Meter,
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let (place, why) = match Reader::read(text) {
        Ok(Reader {
            parser,
            mut builder,
            ..
        }) => {
            if let Some(comment) = parser.tokens.doubtful_comment {
                let why =
                    "what follows # is taken for a comment, though OpenQASM starts one with //";
                remarks.warn(comment, why);
            }
            legend::apply(&parser.tokens.comments, &mut builder, remarks);
            return Ok(builder);
        }
        Err(Fault::Limit(error)) => return Err(error),
        Err(Fault::Wrong(place, why)) => (place, why),
        Err(Fault::Flawed(
            name,
            Flaw {
                definition,
                place,
                why,
            },
        )) => {
            let line = span_in(text, place).line.number;
            (
                name,
                format!("in the definition of {definition}, line {line}: {why}"),
            )
        }
    };
    Err(remarks.fatal(span_in(text, place), why))
}

impl<'a> Reader<'a> {
    fn read(text: &'a str) -> Outcome<'a, Self> {
        let mut reader = Self {
            text,
            parser: Parser::of(text)?,
            builder: Builder::new(),
            slots: Vec::new(),
            registers: Vec::new(),
            name_bytes: 0,
            definitions: Vec::new(),
            instances: FxHashMap::default(),
            is_in_definition: false,
            depth: 0,
            ends: Ends::default(),
            meter: Meter::new(limits::QASM_TOKENS_RUN),
        };
        while let Some(statement) = reader.parser.next_statement()? {
            reader
                .slots
                .resize(reader.parser.slots, Value::real(f64::NAN));
            match statement.kind {
                Kind::Definition(definition) => reader.define(statement.word, *definition)?,
                _ => reader.run(&statement)?,
            }
        }
        reader.mark_ends().map(|()| reader)
    }

    fn span(&self, place: &'a str) -> Span<'a> {
        span_in(self.text, place)
    }

    fn count_tokens(&mut self, line: Line<'_>, count: usize) -> Result<()> {
        self.meter.add(count);
        let what = "words and signs of OpenQASM, with its loops and definitions written out";
        match self.meter.is_exceeded() {
            true => Err(over_limit(line, limits::QASM_TOKENS_RUN, what)),
            false => Ok(()),
        }
    }

    fn run_body(&mut self, body: &[Statement<'a>]) -> Outcome<'a, ()> {
        self.depth += 1;
        let outcome = body.iter().try_for_each(|statement| self.run(statement));
        self.depth -= 1;
        outcome
    }

    fn run(&mut self, statement: &Statement<'a>) -> Outcome<'a, ()> {
        let word = statement.word;
        self.count_tokens(word.line, statement.size)?;
        match &statement.kind {
            Kind::Nothing | Kind::Definition(_) => Ok(()),
            Kind::Qubits(declaration) => self.declare_qubits(word.line, declaration),
            Kind::Bits {
                declaration,
                is_output,
                measured,
            } => {
                let &Declaration { name, register, .. } = declaration;
                let size = self.size(declaration, 0)?;
                self.ends.registers.insert(register, (size, *is_output));
                let bits = Operand {
                    name,
                    register,
                    index: None,
                };
                measured
                    .iter()
                    .try_for_each(|qubits| self.measure(word, qubits, Some(&bits)))
            }
            Kind::Number { variable, value } => self.define_number(variable, value),
            Kind::Gate(call) => self.apply(word, call),
            Kind::Wait(operands) => operands.iter().try_for_each(|it| self.qubits(it).map(drop)),
            Kind::Reset(qubits) => self.reset(word, qubits),
            Kind::Measure { qubits, bits } => self.measure(word, qubits, bits.as_ref()),
            Kind::For {
                variable,
                values,
                body,
            } => {
                let values = self.sequence(word.text, values, &Ok)?;
                // Each round checks the value against the type, whose width is an expression.
                let size = variable.bits.as_ref().map_or(1, |bits| 1 + bits.size());
                (0..values.len()).try_for_each(|round| {
                    self.count_tokens(word.line, size)?;
                    let number = values.at(round) as f64;
                    self.assign(
                        variable,
                        Value {
                            number,
                            is_whole: true,
                        },
                    )?;
                    self.run_body(body)
                })
            }
        }
    }

    fn size(&self, declaration: &Declaration<'a>, least: i64) -> Outcome<'a, i64> {
        let Declaration { name, size, .. } = declaration;
        match size.as_ref().map_or(Ok(1), |size| self.whole(size))? {
            size if size < least => Err(wrong(name, format!("{name} cannot have the size {size}"))),
            size => Ok(size),
        }
    }

    fn declare_qubits(&mut self, line: Line<'_>, declaration: &Declaration<'a>) -> Outcome<'a, ()> {
        let (name, start) = (declaration.name, self.builder.wires.len());
        for at in 0..self.size(declaration, 1)? {
            let own = declaration
                .size
                .as_ref()
                .map_or(name.into(), |_| format!("{name}[{at}]"));
            self.name_bytes += own.len();
            check_limit(
                line,
                self.name_bytes,
                limits::BYTES,
                "bytes in the names of all qubits",
            )?;
            self.builder.line_or_new(line, &own)?;
        }
        self.registers.push(start..self.builder.wires.len());
        Ok(())
    }
}
