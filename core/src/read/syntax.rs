//! The expressions of formulas or of a netlist just as they were written, and the function that
//! they define. They are a flat list, so that no nesting can exhaust the stack.

use crate::Function;
use crate::function::{AsWritten, Definition, Gate, Network, Product, Signal};

/// An index into the expressions.
pub type ExprId = usize;

pub const ZERO: ExprId = 0;
pub const ONE: ExprId = 1;
/// A sum of products may repeat its expressions this many times when it is written out.
const REPEATS: usize = 8;

/// An operation on earlier expressions.
#[derive(Clone, Copy)]
pub enum Expr {
    Constant(bool),
    Input(usize),
    Not(ExprId),
    And(ExprId, ExprId),
    Or(ExprId, ExprId),
    Xor(ExprId, ExprId),
}

impl Expr {
    /// The same operation on other operands.
    fn with_operands(self, mut new: impl FnMut(ExprId) -> ExprId) -> Self {
        match self {
            Self::Constant(_) | Self::Input(_) => self,
            Self::Not(a) => Self::Not(new(a)),
            Self::And(a, b) => Self::And(new(a), new(b)),
            Self::Or(a, b) => Self::Or(new(a), new(b)),
            Self::Xor(a, b) => Self::Xor(new(a), new(b)),
        }
    }
}

#[derive(Clone)]
pub struct Syntax {
    /// [`ZERO`], [`ONE`], and then all that were added.
    pub exprs: Vec<Expr>,
    pub outputs: Vec<ExprId>,
}

impl Default for Syntax {
    fn default() -> Self {
        Self {
            exprs: [false, true].map(Expr::Constant).into(),
            outputs: Vec::new(),
        }
    }
}

impl Syntax {
    pub fn add(&mut self, expr: Expr) -> ExprId {
        self.exprs.push(expr);
        self.exprs.len() - 1
    }

    /// Adds the inputs 0, 1, 2, ….
    pub fn add_inputs(&mut self, count: usize) -> Vec<ExprId> {
        (0..count).map(|at| self.add(Expr::Input(at))).collect()
    }

    pub fn not_if(&mut self, negate: bool, a: ExprId) -> ExprId {
        if negate { self.add(Expr::Not(a)) } else { a }
    }

    /// How many expressions were added.
    pub fn size(&self) -> usize {
        self.exprs.len() - 2
    }

    /// The expressions that these outputs need, in their order.
    pub fn needed_for(&self, outputs: &[ExprId]) -> Self {
        let mut is_needed = vec![false; self.exprs.len()];
        outputs.iter().for_each(|&output| is_needed[output] = true);
        for (at, &expr) in self.exprs.iter().enumerate().rev() {
            if is_needed[at] {
                expr.with_operands(|operand| {
                    is_needed[operand] = true;
                    operand
                });
            }
        }
        let (mut needed, mut moved) = (Self::default(), vec![ZERO, ONE]);
        for (at, &expr) in self.exprs.iter().enumerate().skip(moved.len()) {
            moved.push(match is_needed[at] {
                true => needed.add(expr.with_operands(|operand| moved[operand])),
                false => ZERO,
            });
        }
        needed.outputs = outputs.iter().map(|&output| moved[output]).collect();
        needed
    }

    /// The value of every expression at one input.
    pub fn values(&self, input: impl Fn(usize) -> bool) -> Vec<bool> {
        let mut values: Vec<bool> = Vec::with_capacity(self.exprs.len());
        for &expr in &self.exprs {
            values.push(match expr {
                Expr::Constant(value) => value,
                Expr::Input(index) => input(index),
                Expr::Not(a) => !values[a],
                Expr::And(a, b) => values[a] & values[b],
                Expr::Or(a, b) => values[a] | values[b],
                Expr::Xor(a, b) => values[a] ^ values[b],
            });
        }
        values
    }

    pub fn function(&self, inputs: Vec<String>, outputs: Vec<String>) -> Function {
        let network = self.network(inputs.len(), Network::add);
        let as_written = AsWritten {
            network: self.network(inputs.len(), Network::add_as_written),
            inputs_by_use: self.inputs_by_use(),
            products: self.products(),
        };
        let definition = Definition::Network(network.into(), as_written.into());
        Function::new(inputs, outputs, definition)
    }

    fn network(&self, inputs: usize, add: fn(&mut Network, Gate) -> Signal) -> Network {
        let mut network = Network::new(inputs);
        let mut signals: Vec<Signal> = Vec::with_capacity(self.exprs.len());
        for &expr in &self.exprs {
            signals.push(match expr {
                Expr::Constant(value) => Signal::ZERO.negate_if(value),
                Expr::Input(index) => Signal::input(index),
                Expr::Not(a) => !signals[a],
                Expr::And(a, b) => add(&mut network, Gate::And(signals[a], signals[b])),
                Expr::Or(a, b) => !add(&mut network, Gate::And(!signals[a], !signals[b])),
                Expr::Xor(a, b) => add(&mut network, Gate::Xor(signals[a], signals[b])),
            });
        }
        network.with_outputs(self.outputs.iter().map(|&expr| signals[expr]).collect())
    }

    fn inputs_by_use(&self) -> Vec<usize> {
        // Inputs that no output reads come last.
        let all = (0..self.exprs.len()).filter(|&at| matches!(self.exprs[at], Expr::Input(_)));
        let mut pending: Vec<ExprId> = self.outputs.iter().copied().chain(all).rev().collect();
        let (mut seen, mut inputs) = (vec![false; self.exprs.len()], Vec::new());
        while let Some(expr) = pending.pop() {
            match self.exprs[expr] {
                _ if std::mem::replace(&mut seen[expr], true) => {}
                Expr::Constant(_) => {}
                Expr::Input(index) => inputs.push(index),
                Expr::Not(a) => pending.push(a),
                Expr::And(a, b) | Expr::Or(a, b) | Expr::Xor(a, b) => pending.extend([b, a]),
            }
        }
        inputs
    }

    /// The products of each output in turn, if all are sums of products.
    pub fn products(&self) -> Option<Vec<Product>> {
        let mut visits_left = REPEATS * self.size() + self.outputs.len();
        let mut products = Vec::new();
        for (output, &root) in self.outputs.iter().enumerate() {
            let mut summands = vec![root];
            while let Some(summand) = summands.pop() {
                let (mut literals, mut is_product) = (Vec::new(), true);
                let mut factors = vec![(summand, true)];
                while let Some((expr, value)) = factors.pop() {
                    visits_left = visits_left.checked_sub(1)?;
                    match (self.exprs[expr], value) {
                        (Expr::Or(a, b), true) if expr == summand => {
                            summands.extend([b, a]);
                            is_product = false;
                        }
                        (Expr::And(a, b), true) => factors.extend([(a, true), (b, true)]),
                        (Expr::Not(a), _) => factors.push((a, !value)),
                        (Expr::Constant(constant), _) => is_product &= constant == value,
                        (Expr::Input(input), _) => literals.push((input, value)),
                        _ => return None,
                    }
                }
                products.extend(is_product.then_some((output, literals)));
            }
        }
        Some(products)
    }
}
