//! Where a signal has no value. Each signal gets two conditions beside its value, as in a simulation
//! with three values: where it is a don't-care, and where it depends on a fault of the netlist.
//! A fault matters only if there is an input at which it reaches an output.

use super::COMBINATIONAL;
use super::logic::Logic;
use crate::read::syntax::{Expr, ExprId, ZERO};

/// Why a signal has no value.
#[derive(Clone, Copy, PartialEq)]
pub enum Undefined {
    /// Verilog's `x`.
    Unknown,
    /// A `z` in a procedure, where it is often written for `x`.
    ProceduralZ,
    /// Any other `z`.
    Floating,
    /// What has no value and still needs no memory, such as the rest of a table.
    Omitted,
    Latch,
    Undriven,
    /// A signal that has another driver in this line.
    MultiplyDriven(usize),
    /// A constant index outside its bus.
    OutOfRange,
}

impl Undefined {
    pub fn is_dont_care(self) -> bool {
        matches!(self, Self::Unknown | Self::ProceduralZ | Self::Omitted)
    }

    /// `case` is empty, or such as ` where a = 1`.
    pub fn message(self, name: &str, case: &str) -> String {
        match self {
            Self::Latch => format!(
                "{name} is not assigned{case}, so it is a latch, and {COMBINATIONAL}; add an else or a default, with x for a don't-care"
            ),
            Self::Undriven => {
                format!("{name} is undriven: it is no input, and no gate gives it a value")
            }
            Self::MultiplyDriven(line) => format!(
                "{name} is driven already, in line {line}; a signal takes its value from one assign, one instance or one always block"
            ),
            Self::OutOfRange => format!("{name} has no such bits"),
            _ => format!(
                "an output is z{case}, and high impedance is no truth value; write 0, 1, or x for a don't-care"
            ),
        }
    }
}

/// A signal as gates, with no wire between them.
#[derive(Clone, Copy)]
pub struct Resolved {
    /// It is right wherever neither condition holds.
    pub value: ExprId,
    pub unknown: ExprId,
    pub faulty: ExprId,
}

impl Resolved {
    pub fn defined(value: ExprId) -> Self {
        Self {
            value,
            unknown: ZERO,
            faulty: ZERO,
        }
    }

    /// The gate on `a` and `b`. An operand of AND or OR that decides it hides that the other is undefined.
    pub fn gate(logic: &mut Logic, gate: Expr, a: Self, b: Self) -> Self {
        let mut passed = |of_a: ExprId, of_b: ExprId| {
            let mut past = |undefined: ExprId, other: ExprId| match gate {
                Expr::And(..) | Expr::Or(..) if undefined != ZERO => {
                    let lets_pass = logic.not_if(matches!(gate, Expr::Or(..)), other);
                    logic.and(undefined, lets_pass)
                }
                _ => undefined,
            };
            if of_a == of_b {
                return of_a;
            }
            let (from_a, from_b) = (past(of_a, b.value), past(of_b, a.value));
            let (both, either) = (logic.and(of_a, of_b), logic.or(from_a, from_b));
            logic.or(both, either)
        };
        Self {
            unknown: passed(a.unknown, b.unknown),
            faulty: passed(a.faulty, b.faulty),
            value: logic.syntax.add(gate),
        }
    }

    pub fn undefined_when(mut self, logic: &mut Logic, reason: Undefined, when: Self) -> Self {
        self.unknown = logic.or(self.unknown, when.unknown);
        self.faulty = logic.or(self.faulty, when.faulty);
        match reason.is_dont_care() {
            true => self.unknown = logic.or(self.unknown, when.value),
            false => self.faulty = logic.or(self.faulty, when.value),
        }
        self
    }

    pub fn surely_one(self, logic: &mut Logic) -> ExprId {
        let known = logic.not(self.unknown);
        logic.and(self.value, known)
    }

    /// The signal with `value` where it is `x`.
    pub fn unknown_as(self, logic: &mut Logic, value: bool) -> Self {
        Self {
            value: match value {
                true => logic.or(self.value, self.unknown),
                false => self.surely_one(logic),
            },
            unknown: ZERO,
            ..self
        }
    }

    /// See [`Role::Choice`](super::wiring::Role::Choice).
    pub fn chosen(mut self, logic: &mut Logic, [condition, a, b]: [Self; 3]) -> Self {
        if condition.unknown != ZERO {
            let (a, b) = (a.surely_one(logic), b.surely_one(logic));
            let both = logic.and(a, b);
            let not_both = logic.not(both);
            self.unknown = logic.and(self.unknown, not_both);
        }
        self
    }
}
