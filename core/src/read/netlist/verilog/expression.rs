//! From an expression to gates, at Verilog's widths (IEEE 1364-2005, sections 5.4 and 5.5).
//!
//! An expression is as wide as its widest operand or its target, and signed only if all its
//! operands are. That context passes down to the leaves, which are extended first; so the carry of
//! `a + b` is kept exactly if something in the statement has room for it.

use super::parse::check_width;
use super::parse::expression::{gives_one_bit, is_shift};
use super::parse::tree::{Kind, Literal, Node, Token};

use super::{Design, ExprId, arithmetic};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::syntax::{ONE, ZERO};

const NO_COUNT: &str = "a repetition needs a count from 1, or 0 beside other bits";

/// A number of any width, the lowest bit first.
#[derive(Clone)]
pub struct Value {
    pub bits: Vec<ExprId>,
    pub is_signed: bool,
}

/// A width, and whether it is signed.
pub type Context = (usize, bool);

/// A node with its own width. Whatever no context reaches into, such as `{a, b}`, is a leaf.
struct Term<'a> {
    sign: Token<'a>,
    own: Context,
    /// Indices of earlier terms; none for a leaf.
    operands: Vec<usize>,
    bits: Vec<ExprId>,
    /// Whether its highest bit fills a wider context even without a sign.
    stretches: bool,
    /// Whether it is a name without any selection.
    is_name: bool,
}

/// An expression whose names are resolved, and that waits for its context. The root is last.
#[derive(Default)]
pub struct Terms<'a> {
    terms: Vec<Term<'a>>,
    /// Where each subtree starts that is no operand yet.
    starts: Vec<usize>,
    /// The index that the first term had when its operands were noted.
    offset: usize,
}

pub fn shared(a: Context, b: Context) -> Context {
    (a.0.max(b.0), a.1 && b.1)
}

impl Value {
    pub fn new(bits: Vec<ExprId>, is_signed: bool) -> Self {
        Self { bits, is_signed }
    }

    pub fn unsigned(bits: Vec<ExprId>) -> Self {
        Self::new(bits, false)
    }

    pub fn integer(number: i64) -> Self {
        Self::new(arithmetic::constant(number, 32), true)
    }

    /// Its bits, cut or extended to this width.
    pub fn resized(mut self, width: usize) -> Vec<ExprId> {
        let fill = self.bits.last().copied().filter(|_| self.is_signed);
        self.bits.resize(width, fill.unwrap_or(ZERO));
        self.bits
    }

    /// The value of a constant that is small enough to calculate with.
    pub fn known(&self) -> Option<i64> {
        let is_negative = self.is_signed && self.bits.last() == Some(&ONE);
        self.bits
            .iter()
            .rev()
            .try_fold(-i64::from(is_negative), |number, &bit| {
                (bit <= ONE && number.abs() < 1 << 39).then(|| 2 * number + bit as i64)
            })
    }
}

impl<'a> Terms<'a> {
    pub fn context(&self) -> Context {
        self.terms[self.terms.len() - 1].own
    }

    /// The name that is all of the expression.
    pub fn name(&self) -> Option<Token<'a>> {
        let root = self.terms.last()?;
        root.is_name.then_some(root.sign)
    }

    fn add_leaf(&mut self, value: Value, node: &Node<'a>) {
        self.starts.push(self.terms.len());
        let (own, operands, bits) = ((value.bits.len(), value.is_signed), Vec::new(), value.bits);
        self.terms.push(Term {
            sign: node.word,
            own,
            operands,
            bits,
            stretches: matches!(&node.kind, Kind::Number(literal) if literal.stretches),
            is_name: matches!(&node.kind, Kind::Path(steps) if steps.is_empty()),
        });
    }

    /// Adds an operator on the last `count` subtrees.
    fn add_operator(&mut self, sign: Token<'a>, count: usize) {
        let later = self.starts.split_off(self.starts.len() + 1 - count);
        let operands: Vec<usize> = later
            .iter()
            .chain([&self.terms.len()])
            .map(|next| next - 1)
            .collect();
        let of = |at: usize| self.terms[operands[at]].own;
        let own = match (count, sign.text) {
            (1, "+" | "-" | "~") => of(0),
            (2, sign) if is_shift(sign) => of(0),
            (2, sign) if !gives_one_bit(sign) => shared(of(0), of(1)),
            (3, _) => shared(of(1), of(2)),
            _ => (1, false),
        };
        self.terms.push(Term {
            sign,
            own,
            operands,
            bits: Vec::new(),
            stretches: false,
            is_name: false,
        });
    }

    /// Takes the last `count` subtrees away.
    fn take(&mut self, count: usize) -> Vec<Self> {
        let starts = self.starts.split_off(self.starts.len() - count);
        let mut taken = Vec::new();
        for offset in starts.into_iter().rev() {
            taken.push(Self {
                terms: self.terms.split_off(offset),
                starts: Vec::new(),
                offset,
            });
        }
        taken.reverse();
        taken
    }

    /// An operator whose result may have more bits on `width` bits than on the expression's own.
    pub fn widened_operator(&self, width: usize) -> Option<Token<'a>> {
        let [own, wide] = [0, width].map(|width| self.contexts((width, true)));
        let is_widened = |&at: &usize| {
            let may_grow = match (self.terms[at].operands.len(), self.terms[at].sign.text) {
                (1, "-") | (2, "+" | "-" | "*" | "**" | "<<" | "<<<") => true,
                (1, "~") | (2, "~^" | "^~") => !own[at].1,
                (2, ">>") => own[at].1,
                _ => false,
            };
            may_grow && own[at] != wide[at]
        };
        let at = (0..self.terms.len()).rfind(is_widened)?;
        Some(self.terms[at].sign)
    }

    /// The context of each term.
    fn contexts(&self, outer: Context) -> Vec<Context> {
        let mut contexts: Vec<Context> = self.terms.iter().map(|term| term.own).collect();
        contexts[self.terms.len() - 1] = shared(self.context(), outer);
        for (at, term) in self.terms.iter().enumerate().rev() {
            let (operands, sign) = (&term.operands[..], term.sign.text);
            let (sharing, context) = match *operands {
                [_] if matches!(sign, "+" | "-" | "~") => (operands, contexts[at]),
                [_, _] if is_shift(sign) => (&operands[..1], contexts[at]),
                [_, _] if !gives_one_bit(sign) => (operands, contexts[at]),
                [a, b] if !matches!(sign, "&&" | "||") => (
                    operands,
                    shared(contexts[a - self.offset], contexts[b - self.offset]),
                ),
                [_, _, _] => (&operands[1..], contexts[at]),
                _ => continue,
            };
            sharing
                .iter()
                .for_each(|operand| contexts[operand - self.offset] = context);
        }
        contexts
    }
}

impl<'a> Design<'a, '_> {
    /// An expression on at least `width` bits.
    pub(super) fn value(&mut self, expression: &[Node<'a>], width: usize) -> Result<Value> {
        let terms = self.resolve(expression)?;
        self.evaluate(&terms, (width, true))
    }

    /// An expression whose value must be known without the inputs.
    pub(super) fn number(&mut self, expression: &[Node<'a>]) -> Result<i64> {
        let value = self.value(expression, 0)?;
        self.known(&value, expression[0].word)
    }

    pub(super) fn known(&mut self, value: &Value, place: Token<'_>) -> Result<i64> {
        value
            .known()
            .ok_or_else(|| self.refuse(place, "a constant of at most 40 bits is expected here"))
    }

    /// Whether a condition holds; an `x` does not.
    pub(super) fn truth(&mut self, condition: &[Node<'a>]) -> Result<ExprId> {
        let bits = self.value(condition, 0)?.bits;
        let holds = arithmetic::any(&mut self.wiring.logic, &bits);
        Ok(self.wiring.unknown_as(holds, false, *condition[0].word))
    }

    pub(super) fn resolve(&mut self, expression: &[Node<'a>]) -> Result<Terms<'a>> {
        let mut terms = Terms::default();
        for node in expression {
            let value = match &node.kind {
                Kind::Unary | Kind::Binary | Kind::Conditional => {
                    terms.add_operator(node.word, node.operands);
                    continue;
                }
                Kind::Number(literal) => self.literal(literal, node.word),
                Kind::Call { is_global } => {
                    let from = self.lookup_scope(*is_global);
                    self.call(node.word, from, &terms.take(node.operands))?
                }
                Kind::Inside(are_ranges) => {
                    self.inside(node.word, are_ranges, &terms.take(node.operands))?
                }
                Kind::Path(steps) => {
                    let indices = self.evaluate_each(&terms.take(node.operands))?;
                    self.read_path(node.word, steps, &indices)?
                }
                Kind::Concat | Kind::Repeat => self.concatenate(node, terms.take(node.operands))?,
            };
            check_width(value.bits.len(), node.word)?;
            self.spend(value.bits.len(), node.word)?;
            terms.add_leaf(value, node);
        }
        Ok(terms)
    }

    fn evaluate_each(&mut self, parts: &[Terms<'a>]) -> Result<Vec<Value>> {
        parts
            .iter()
            .map(|part| self.evaluate(part, (0, true)))
            .collect()
    }

    fn literal(&mut self, literal: &Literal, word: Token<'a>) -> Value {
        let floating = if self.run.is_procedure {
            Undefined::ProceduralZ
        } else {
            Undefined::Floating
        };
        let digits = literal
            .digits
            .iter()
            .copied()
            .chain(std::iter::repeat(literal.fill));
        let bits = digits.take(literal.width).map(|digit| match digit {
            b'x' => self
                .wiring
                .undefined_where(ZERO, ONE, Undefined::Unknown, *word),
            b'z' => self.wiring.undefined_where(ZERO, ONE, floating, *word),
            _ => ExprId::from(digit == b'1'),
        });
        Value::new(bits.collect(), literal.is_signed)
    }

    /// `{a, b}` or `{n{a}}`.
    fn concatenate(&mut self, node: &Node<'a>, mut parts: Vec<Terms<'a>>) -> Result<Value> {
        if node.word.text != "{" {
            let message =
                "'{…} and {<<{…}} are read only as all that is assigned to a bus or an array";
            return Err(self.refuse(node.word, message));
        }
        // Only here may a part have no bits.
        parts.retain(|part| {
            matches!(node.kind, Kind::Repeat) || part.terms.len() > 1 || part.context().0 > 0
        });
        let (mut parts, mut times) = (&self.evaluate_each(&parts)?[..], 1);
        if matches!(node.kind, Kind::Repeat) {
            let count = self.known(&parts[0], node.word)?;
            if count < 0 {
                return Err(self.refuse(node.word, NO_COUNT));
            }
            (parts, times) = (&parts[1..], usize::try_from(count).unwrap_or(usize::MAX));
        }
        let bits: Vec<ExprId> = parts
            .iter()
            .rev()
            .flat_map(|part| part.bits.iter().copied())
            .collect();
        check_width(bits.len().saturating_mul(times), node.word)?;
        Ok(Value::unsigned(bits.repeat(times)))
    }

    /// It is signed only if `outer` is, too.
    pub(super) fn evaluate(&mut self, terms: &Terms<'a>, outer: Context) -> Result<Value> {
        check_width(outer.0, terms.terms[0].sign)?;
        let mut stack: Vec<Value> = Vec::new();
        for (term, (width, is_signed)) in terms.terms.iter().zip(terms.contexts(outer)) {
            if term.own.0 == 0 {
                return Err(self.refuse(term.sign, NO_COUNT));
            }
            let bits = match &stack.split_off(stack.len() - term.operands.len())[..] {
                [a] => self.unary(term.sign.text, &a.bits),
                [a, b] => self.binary(term.sign, a, b)?,
                [condition, then, otherwise] => {
                    self.conditional(term.sign, condition, then, otherwise)
                }
                _ => term.bits.clone(),
            };
            let bits = Value::new(bits, is_signed || term.stretches).resized(width);
            self.spend(width, term.sign)?;
            stack.push(Value { bits, is_signed });
        }
        Ok(stack.remove(0))
    }
}
