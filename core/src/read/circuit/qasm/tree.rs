//! A statement of OpenQASM as data. Its names are already looked up, so running it in a loop compares
//! no text. The pieces of text that it keeps are the places for messages.

use super::expression::Expression;
use crate::read::Span;
use crate::read::circuit::gates::BuiltIn;
use crate::read::circuit::quantum::QuantumGate;

pub struct Statement<'a> {
    /// Its first word, or the name of the gate that it applies.
    pub word: Span<'a>,
    /// Its words and signs, without those of a body. This is the work of running it once.
    pub size: usize,
    pub kind: Kind<'a>,
}

pub enum Kind<'a> {
    /// The version, a standard include, or a lone semicolon.
    Nothing,
    Qubits(Declaration<'a>),
    Bits {
        declaration: Declaration<'a>,
        is_output: bool,
        /// The qubits that are measured into it.
        measured: Option<Operand<'a>>,
    },
    Number {
        variable: Box<Variable<'a>>,
        value: Expression<'a>,
    },
    Definition(Box<GateDefinition<'a>>),
    Gate(Call<'a>),
    /// A barrier or a delay, which does nothing to its qubits.
    Wait(Vec<Operand<'a>>),
    Reset(Operand<'a>),
    Measure {
        qubits: Operand<'a>,
        bits: Option<Operand<'a>>,
    },
    For {
        variable: Box<Variable<'a>>,
        values: Box<Index<'a>>,
        body: Vec<Statement<'a>>,
    },
}

/// Registers of qubits are numbered in the order of the text, and so are those of bits.
pub struct Declaration<'a> {
    pub name: &'a str,
    pub register: usize,
    pub size: Option<Box<Expression<'a>>>,
}

/// A constant, or the variable of a loop.
pub struct Variable<'a> {
    /// Where its value is kept.
    pub slot: usize,
    /// `int`, `uint`, `float`, `angle`, or nothing.
    pub type_name: &'a str,
    pub bits: Option<Expression<'a>>,
}

pub struct GateDefinition<'a> {
    pub name: &'a str,
    /// Where the values of its parameters are kept.
    pub slots: Vec<usize>,
    pub qubits: usize,
    /// An opaque gate has none.
    pub body: Option<Vec<Statement<'a>>>,
}

pub struct Call<'a> {
    pub modifiers: Vec<Modifier<'a>>,
    pub callee: Callee,
    pub angles: Vec<Expression<'a>>,
    pub operands: Vec<Operand<'a>>,
}

pub enum Modifier<'a> {
    /// The value that the controls must have, and their number if it is not one.
    Controls(bool, Option<Expression<'a>>),
    Inverse,
    Power(Expression<'a>),
}

#[derive(Clone, Copy)]
pub enum Callee {
    /// By the definition of this number.
    Defined(usize),
    Reversible(BuiltIn),
    Quantum(QuantumGate),
    Unknown,
}

pub struct Operand<'a> {
    pub name: &'a str,
    /// In a definition, the number of the qubit.
    pub register: usize,
    pub index: Option<Box<Index<'a>>>,
}

pub enum Index<'a> {
    /// `i`, or `{i, j, k}`.
    List(Vec<Expression<'a>>),
    /// `first:last`, or `first:step:last`.
    Range(Vec<Expression<'a>>),
    /// Such as `20ns`, after the name of a gate.
    Duration,
}
