//! Where a signal has no value. Each signal gets two conditions beside its value, as in a simulation
//! with three values: where it is a don't-care, and where it depends on a fault of the netlist.
//! A fault matters only if there is an input at which it reaches an output.

use super::logic::Logic;
use super::sorting::Sorting;
use super::witness::{Search, described};
use super::{COMBINATIONAL, Word};
use crate::Result;
use crate::read::syntax::{Expr, ExprId, ZERO};
use crate::read::{DONT_CARES_AS_ZERO, Remarks};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, PartialEq)]
pub enum Gap {
    /// Verilog's `x`.
    Unknown,
    /// A `z` in a procedure, where it is often written for `x`.
    Filler,
    /// Any other `z`.
    Floating,
    /// What has no value and still needs no memory, such as the rest of a table.
    Omitted,
    Latch,
    Undriven,
    /// A signal that has another driver in this line.
    Contested(usize),
    /// A constant index outside its bus.
    Outside,
}

impl Gap {
    fn is_dont_care(self) -> bool {
        matches!(self, Self::Unknown | Self::Filler | Self::Omitted)
    }

    /// `case` is empty, or such as ` where a = 1`.
    fn message(self, name: &str, case: &str) -> String {
        match self {
            Self::Latch => format!(
                "{name} is not assigned{case}, so it is a latch, and {COMBINATIONAL}; add an else or a default, with x for a don't-care"
            ),
            Self::Undriven => {
                format!("{name} is undriven: it is no input, and no gate gives it a value")
            }
            Self::Contested(line) => format!(
                "{name} is driven already, in line {line}; a signal takes its value from one assign, one instance or one always block"
            ),
            Self::Outside => format!("{name} has no such bits"),
            _ => format!(
                "an output is z{case}, and high impedance is no truth value; write 0, 1, or x for a don't-care"
            ),
        }
    }
}

/// A signal among the sorted gates.
#[derive(Clone, Copy)]
pub struct Placed {
    /// It is right wherever neither condition holds.
    pub value: ExprId,
    pub unknown: ExprId,
    faulty: ExprId,
}

impl Placed {
    pub fn whole(value: ExprId) -> Self {
        Self {
            value,
            unknown: ZERO,
            faulty: ZERO,
        }
    }

    /// The gate on `a` and `b`. An operand of AND or OR that decides it hides the other's gap.
    pub fn gate(logic: &mut Logic, gate: Expr, a: Self, b: Self) -> Self {
        let mut passed = |of_a: ExprId, of_b: ExprId| {
            let mut past = |gap: ExprId, other: ExprId| match gate {
                Expr::And(..) | Expr::Or(..) if gap != ZERO => {
                    let lets_pass = logic.not_if(matches!(gate, Expr::Or(..)), other);
                    logic.and(gap, lets_pass)
                }
                _ => gap,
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

    pub fn with_gap(mut self, logic: &mut Logic, gap: Gap, when: Self) -> Self {
        self.unknown = logic.or(self.unknown, when.unknown);
        self.faulty = logic.or(self.faulty, when.faulty);
        match gap.is_dont_care() {
            true => self.unknown = logic.or(self.unknown, when.value),
            false => self.faulty = logic.or(self.faulty, when.value),
        }
        self
    }

    pub fn surely_one(self, logic: &mut Logic) -> ExprId {
        let known = logic.not(self.unknown);
        logic.and(self.value, known)
    }

    pub fn settled(self, logic: &mut Logic, value: bool) -> Self {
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

impl Sorting<'_, '_> {
    pub fn refuse_faults(&self, remarks: &mut Remarks) -> Result<()> {
        let Some(first) = self.gaps().find(|(_, gap)| !gap.is_dont_care()) else {
            return Ok(());
        };
        let mut search = Search::new(&self.sorted.syntax, self.wiring.inputs.len());
        for &(_, output) in &self.wiring.outputs {
            let ((wire, gap), case) = match search.witness(self.placed(output).faulty) {
                Ok(None) => continue,
                Ok(Some(inputs)) => {
                    let wire = self.wire(self.cause(output, &inputs));
                    let cause = wire.and_then(|wire| Some((wire, wire.gap()?.0)));
                    (
                        cause.unwrap_or(first),
                        described(&self.wiring.inputs, &inputs),
                    )
                }
                Err(_) => (first, " in a case that is too hard to rule out".into()),
            };
            return Err(wire.place.refuse(remarks, gap.message(&wire.name, &case)));
        }
        Ok(())
    }

    /// The signal at which the fault starts that reaches `output` at these inputs.
    fn cause(&self, mut output: ExprId, inputs: &[Option<bool>]) -> ExprId {
        let values = self.sorted.syntax.values(|at| inputs[at] == Some(true));
        let is_faulty = |&signal: &ExprId| values[self.placed(signal).faulty];
        while let Some(next) = self.operands(output).into_iter().flatten().find(is_faulty) {
            output = next;
        }
        output
    }

    /// Whether an output may be a don't-care somewhere; if so, that is remarked on.
    pub fn note_dont_cares(&self, remarks: &mut Remarks) -> bool {
        let Some((first, _)) = self.gaps().find(|(_, gap)| gap.is_dont_care()) else {
            return false;
        };
        let mut search = Search::new(&self.sorted.syntax, self.wiring.inputs.len());
        let mut marks = self
            .wiring
            .outputs
            .iter()
            .map(|output| self.placed(output.1).unknown);
        if marks.all(|mark| matches!(search.witness(mark), Ok(None))) {
            return false;
        }
        remarks.note(first.place.line, first.place.text, DONT_CARES_AS_ZERO);
        if let Some((wire, _)) = self.gaps().find(|&(_, gap)| gap == Gap::Filler) {
            let message = "high impedance is no truth value, so this z is read as x, a don't-care";
            remarks.warn(wire.place.line, wire.place.text, message);
        }
        let mut places = FxHashSet::default();
        for (wire, _) in self.gaps().filter(|&(_, gap)| gap == Gap::Omitted) {
            let (Word { line, text }, when) = (wire.place, wire.gap().map_or(ZERO, |gap| gap.1));
            if !places.contains(&text.as_ptr())
                && !matches!(search.witness(self.placed(when).value), Ok(None))
            {
                places.insert(text.as_ptr());
                let message = format!(
                    "where nothing gives {} a value, it is read as x, a don't-care",
                    wire.name
                );
                remarks.warn(line, text, message);
            }
        }
        true
    }
}
