//! Looks for an input at which a condition holds, and puts it into words.

use crate::bdd::{Bdd, Node};
use crate::read::syntax::{Expr, ExprId, Syntax};
use crate::{Budget, Result};

/// Reading must stay quick, and the conditions of `if` and `case` need far fewer.
const NODES: usize = 200_000;

pub struct Search<'s> {
    syntax: &'s Syntax,
    bdd: Bdd,
    nodes: Vec<Option<Node>>,
    /// The input at each level, in the order in which they were met.
    order: Vec<usize>,
}

impl<'s> Search<'s> {
    /// `syntax` must name each input once at most.
    pub fn new(syntax: &'s Syntax, inputs: usize) -> Self {
        Self {
            syntax,
            bdd: Bdd::new(inputs, &Budget::default().capped(NODES)),
            nodes: vec![None; syntax.exprs.len()],
            order: Vec::new(),
        }
    }

    /// Values of some inputs that make `condition` 1. An error means that it was too hard.
    pub fn witness(&mut self, condition: ExprId) -> Result<Option<Vec<Option<bool>>>> {
        let mut node = self.node(condition)?;
        if node == self.bdd.zero() {
            return Ok(None);
        }
        let mut inputs = vec![None; self.bdd.levels()];
        while node != self.bdd.one() {
            let (level, low, high) = self.bdd.open(node);
            let value = low == self.bdd.zero();
            inputs[self.order[level]] = Some(value);
            node = if value { high } else { low };
        }
        Ok(Some(inputs))
    }

    /// Whether `condition` is shown to be 0 everywhere.
    pub fn rules_out(&mut self, condition: ExprId) -> bool {
        matches!(self.witness(condition), Ok(None))
    }

    /// The second operand of an AND is left alone where the first is 0. So a condition that never holds
    /// costs nothing for the arithmetic behind it.
    fn node(&mut self, root: ExprId) -> Result<Node> {
        let mut path = vec![root];
        loop {
            if let Some(node) = self.nodes[root] {
                return Ok(node);
            }
            let (at, zero) = (path[path.len() - 1], self.bdd.zero());
            let node = match self.syntax.exprs[at] {
                Expr::Constant(value) => Ok(self.bdd.constant(value)),
                Expr::Input(input) => {
                    self.order.push(input);
                    Ok(self.bdd.literal(self.order.len() - 1, true)?)
                }
                Expr::Not(a) => self.nodes[a].map(|node| !node).ok_or(a),
                Expr::And(a, _) if self.nodes[a] == Some(zero) => Ok(zero),
                gate @ (Expr::And(a, b) | Expr::Or(a, b) | Expr::Xor(a, b)) => {
                    match (self.nodes[a], self.nodes[b], gate) {
                        (None, ..) => Err(a),
                        (_, None, _) => Err(b),
                        (Some(a), Some(b), Expr::And(..)) => Ok(self.bdd.and(a, b)?),
                        (Some(a), Some(b), Expr::Or(..)) => Ok(!self.bdd.and(!a, !b)?),
                        (Some(a), Some(b), _) => Ok(self.bdd.xor(a, b)?),
                    }
                }
            };
            match node {
                Ok(node) => {
                    self.nodes[at] = Some(node);
                    path.pop();
                }
                Err(operand) => path.push(operand),
            }
        }
    }
}

/// Such as ` where en = 0, s = 2'b11`. The bits of a bus that do not matter are given as 0.
pub fn described(names: &[String], values: &[Option<bool>]) -> String {
    fn bus(name: &str) -> &str {
        name.split('[').next().unwrap_or(name)
    }
    let (mut text, mut rest) = (String::new(), values);
    for bits in names.chunk_by(|a, b| bus(a) == bus(b)) {
        let own = rest.split_off(..bits.len()).unwrap_or_default();
        if own.iter().all(Option::is_none) {
            continue;
        }
        text += if text.is_empty() { " where " } else { ", " };
        text += &match bits {
            [name] => format!("{name} = "),
            _ => format!("{} = {}'b", bus(&bits[0]), bits.len()),
        };
        text.extend(
            own.iter()
                .map(|&bit| if bit == Some(true) { '1' } else { '0' }),
        );
    }
    text
}
