//! A module as it is written. Procedures and generate blocks share their `if`, `case` and `for`.

use crate::read::Span;

pub type Token<'a> = &'a Span<'a>;

/// The nodes in postfix order: each subtree is a run that ends with its root. So no nesting of
/// expressions can exhaust the stack.
pub type Expression<'a> = Vec<Node<'a>>;

#[derive(Clone)]
pub struct Node<'a> {
    pub kind: Kind<'a>,
    pub word: Token<'a>,
    /// How many of the subtrees before it are its operands.
    pub operands: usize,
}

impl<'a> Node<'a> {
    pub fn new(kind: Kind<'a>, word: Token<'a>, operands: usize) -> Self {
        Self {
            kind,
            word,
            operands,
        }
    }
}

#[derive(Clone)]
pub enum Kind<'a> {
    Number(Box<Literal>),
    /// A name with its selections. The operands are their indices.
    Path(Vec<Step<'a>>),
    /// A function, or a cast such as `4'(a)`.
    Call {
        /// Whether the name stood after `package::`.
        is_global: bool,
    },
    /// A value and a set. For each member, whether it is a range, which has two operands.
    Inside(Vec<bool>),
    Unary,
    Binary,
    Conditional,
    /// Its word is `{`, or else the `'` or `default` of a pattern, or the `<<` of a stream.
    Concat,
    /// The count, and what is repeated.
    Repeat,
}

#[derive(Clone, Copy)]
pub enum Step<'a> {
    Index,
    /// Two indices, with `:`, `+:` or `-:` between them.
    Part(Token<'a>),
    /// After `.`.
    Member(Token<'a>),
    /// Only as the first step: the name stood after `package::`.
    Global,
}

#[derive(Clone)]
pub struct Literal {
    /// `0`, `1`, `x` and `z`, the lowest first.
    pub digits: Vec<u8>,
    /// What stands above the digits.
    pub fill: u8,
    pub width: usize,
    pub is_signed: bool,
    /// Whether `fill` also fills a wider context, as in `'1` and `'bx`.
    pub stretches: bool,
}

/// `[a:b]`, or `[a]` for the size of an array.
pub type Bounds<'a> = (Expression<'a>, Option<Expression<'a>>);

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Input,
    Output,
    Inout,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Class {
    #[default]
    Variable,
    Net,
    /// `supply0` or `supply1`.
    Supply(bool),
    Parameter,
    LocalParameter,
    Type,
    /// The names of an `enum`, each by default one more than the last.
    Enumerated,
}

impl Class {
    pub fn is_parameter(self) -> bool {
        matches!(self, Self::Parameter | Self::LocalParameter)
    }
}

#[derive(Clone, Default)]
pub struct Type<'a> {
    /// Such as `integer`, or the name of a `typedef`.
    pub base: Option<Token<'a>>,
    /// Whether a package's name stands before it.
    pub is_global: bool,
    pub is_signed: Option<bool>,
    pub bounds: Vec<Bounds<'a>>,
}

/// Names of one type.
#[derive(Default)]
pub struct Declaration<'a> {
    pub direction: Option<Direction>,
    pub class: Class,
    /// Whether its variables are made anew each time that their block is entered.
    pub is_automatic: bool,
    pub kind: Type<'a>,
    pub names: Vec<Declarator<'a>>,
}

pub struct Declarator<'a> {
    pub name: Token<'a>,
    /// Those of an array, after the name.
    pub bounds: Vec<Bounds<'a>>,
    pub value: Option<Expression<'a>>,
}

#[derive(Default)]
pub struct Block<'a> {
    pub name: Option<Token<'a>>,
    pub statements: Vec<Statement<'a>>,
}

pub struct Statement<'a> {
    pub word: Token<'a>,
    pub action: Action<'a>,
}

pub enum Action<'a> {
    Declare(Box<Declaration<'a>>),
    Assign {
        target: Expression<'a>,
        value: Expression<'a>,
        /// Whether it is written with `<=`.
        is_deferred: bool,
    },
    Block(Block<'a>),
    /// The conditions of `if` and of each `else if`, and what follows the last `else`.
    If(Vec<(Expression<'a>, Block<'a>)>, Block<'a>),
    Case(Box<Case<'a>>),
    Loop(Box<Loop<'a>>),
    Repeat(Expression<'a>, Block<'a>),
    /// With its array and its counters.
    Foreach(Token<'a>, Vec<Token<'a>>, Block<'a>),
    /// The missing last branch after `unique` or `priority`.
    Unreached,
    /// Goes to the end of the block of this name, or of `break`, `continue` or `return`.
    Leave(&'a str),
    /// A task with its arguments.
    Call(Vec<Expression<'a>>),
    /// With the names that it waits for, if it lists them.
    Always(Option<Vec<&'a str>>, Block<'a>),
    Initial(Block<'a>),
    /// A function or a task. Its block starts with the declarations of its result and its arguments.
    Routine(Block<'a>),
    Instances(Box<Instances<'a>>),
    /// `defparam instance.name = value`, with the instance as the statement's word.
    Override(Connection<'a>),
}

pub struct Case<'a> {
    pub selector: Expression<'a>,
    /// Only after `inside` may a label be a range.
    pub is_inside: bool,
    pub arms: Vec<(Vec<Bounds<'a>>, Block<'a>)>,
    pub default: Block<'a>,
}

/// `for`, or `while` with neither start nor step.
pub struct Loop<'a> {
    pub start: Vec<Statement<'a>>,
    pub condition: Expression<'a>,
    pub step: Vec<Statement<'a>>,
    pub body: Block<'a>,
}

/// Of the module or gate that the statement's word names.
pub struct Instances<'a> {
    pub parameters: Vec<Connection<'a>>,
    pub each: Vec<Instance<'a>>,
}

pub struct Instance<'a> {
    pub name: Option<Token<'a>>,
    pub bounds: Vec<Bounds<'a>>,
    pub connections: Vec<Connection<'a>>,
}

pub struct Connection<'a> {
    /// The name after the dot, `*` for `.*`, or else the start of the value.
    pub word: Token<'a>,
    pub is_named: bool,
    pub value: Option<Expression<'a>>,
}

#[derive(Default)]
pub struct Body<'a> {
    /// The names in the header, if it does not declare them.
    pub ports: Vec<Token<'a>>,
    pub statements: Vec<Statement<'a>>,
}

/// The operands of the root of `expression`.
pub fn operands<'e, 'a>(expression: &'e [Node<'a>]) -> Vec<&'e [Node<'a>]> {
    let mut end = expression.len() - 1;
    let mut operands = vec![&expression[..0]; expression[end].operands];
    for operand in operands.iter_mut().rev() {
        let (mut start, mut missing) = (end, 1);
        while missing > 0 {
            start -= 1;
            missing = missing + expression[start].operands - 1;
        }
        (*operand, end) = (&expression[start..end], start);
    }
    operands
}

/// The expression that is only this name.
pub fn name_expression(word: Token<'_>) -> Expression<'_> {
    vec![Node::new(Kind::Path(Vec::new()), word, 0)]
}
