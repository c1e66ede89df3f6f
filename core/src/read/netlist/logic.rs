//! The expressions of a netlist while it is read. Constants are folded at once, since Verilog
//! calculates widths and indices with them, and the size is kept within the limit.

use crate::read::syntax::{Expr, ExprId, ONE, Syntax, ZERO};
use crate::{Meter, limits};

/// Gates that fold into constants take no memory, but their number is limited too.
const WORK_A_GATE: usize = 16;

pub struct Logic {
    /// Its inputs are the wires, by their numbers.
    pub syntax: Syntax,
    gates: usize,
    /// Counts the bits that are handled without making a gate.
    pub meter: Meter,
}

impl Default for Logic {
    fn default() -> Self {
        Self {
            syntax: Syntax::default(),
            gates: 0,
            meter: Meter::new(WORK_A_GATE * limits::GATES),
        }
    }
}

impl Logic {
    /// Past the limit it makes no more gates, and the reader must stop.
    fn add(&mut self, gate: Expr) -> ExprId {
        if self.is_full() {
            return ZERO;
        }
        self.gates += 1;
        self.syntax.add(gate)
    }

    pub fn is_full(&self) -> bool {
        self.gates > limits::GATES || self.meter.is_exceeded()
    }

    pub fn not(&mut self, a: ExprId) -> ExprId {
        match self.syntax.exprs[a] {
            Expr::Constant(value) => ExprId::from(!value),
            Expr::Not(inner) => inner,
            _ => self.add(Expr::Not(a)),
        }
    }

    pub fn not_if(&mut self, negate: bool, a: ExprId) -> ExprId {
        if negate { self.not(a) } else { a }
    }

    pub fn and(&mut self, a: ExprId, b: ExprId) -> ExprId {
        match (a, b) {
            (ZERO, _) | (_, ZERO) => ZERO,
            (ONE, other) | (other, ONE) => other,
            _ => self.add(Expr::And(a, b)),
        }
    }

    pub fn or(&mut self, a: ExprId, b: ExprId) -> ExprId {
        match (a, b) {
            (ONE, _) | (_, ONE) => ONE,
            (ZERO, other) | (other, ZERO) => other,
            _ => self.add(Expr::Or(a, b)),
        }
    }

    pub fn xor(&mut self, a: ExprId, b: ExprId) -> ExprId {
        match (a, b) {
            (ZERO, other) | (other, ZERO) => other,
            (ONE, other) | (other, ONE) => self.not(other),
            _ => self.add(Expr::Xor(a, b)),
        }
    }

    pub fn choose(&mut self, condition: ExprId, then: ExprId, otherwise: ExprId) -> ExprId {
        if then == otherwise {
            return then;
        }
        let negated = self.not(condition);
        let (then, otherwise) = (self.and(condition, then), self.and(negated, otherwise));
        self.or(then, otherwise)
    }

    /// The one of 2ᵏ `values` whose index the k `selectors` spell, the lowest first.
    pub fn select(&mut self, mut values: Vec<ExprId>, selectors: &[ExprId]) -> ExprId {
        for &selector in selectors {
            values = values
                .chunks(2)
                .map(|pair| self.choose(selector, pair[1], pair[0]))
                .collect();
        }
        values[0]
    }

    /// The gate of this name, as `.bench` and Verilog call it, over any number of operands.
    pub fn primitive(&mut self, name: &str, operands: &[ExprId]) -> Option<ExprId> {
        let (join, negate): (fn(&mut Self, _, _) -> _, _) = match name {
            "and" => (Self::and, false),
            "nand" => (Self::and, true),
            "or" => (Self::or, false),
            "nor" => (Self::or, true),
            "xor" => (Self::xor, false),
            "xnor" => (Self::xor, true),
            "buf" | "buff" if operands.len() == 1 => (Self::and, false),
            "not" if operands.len() == 1 => (Self::and, true),
            _ => return None,
        };
        let joined = operands.iter().copied().reduce(|a, b| join(self, a, b))?;
        Some(self.not_if(negate, joined))
    }
}
