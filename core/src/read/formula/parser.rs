//! The statements of a text: formulas, and the lines `inputs …` and `outputs …`.
//!
//! A name that no earlier formula defines is an input.

use super::map_head;
use super::names::{self, Style, has_bar, name_of};
use super::tokens::{Kind, Token, tokens};
use crate::read::syntax::{Expr, ExprId, Syntax};
use crate::read::{Ambiguity, Edit, Line, Remarks, check_limit, lines, unsupported::VHDL};
use crate::{Error, Result, limits};
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;

/// Why a statement was given up.
pub enum ParseError<'a> {
    Mistake(Token<'a>, String, Option<Box<(String, Edit)>>),
    Limit(Error),
}

impl ParseError<'_> {
    /// A mistake becomes a remark, so that reading can go on.
    pub fn report(self, remarks: &mut Remarks) -> Result<()> {
        match self {
            Self::Limit(error) => return Err(error),
            Self::Mistake(token, message, fix) => {
                remarks.error(token, message);
                if let Some(fix) = fix {
                    remarks.offer(fix.0, [fix.1]);
                }
            }
        }
        Ok(())
    }
}

pub type Parsed<'a, T> = std::result::Result<T, ParseError<'a>>;

pub fn plain_name(name: Token<'_>) -> Parsed<'_, Cow<'_, str>> {
    if has_bar(name.text) {
        let message = "the name of a formula cannot have a bar; negate its right side instead";
        return mistake(name, message);
    }
    Ok(name_of(name.text))
}

pub fn mistake<'a, T>(token: Token<'a>, message: impl Into<String>) -> Parsed<'a, T> {
    Err(ParseError::Mistake(token, message.into(), None))
}

/// A mistake with a change that fixes it.
pub fn fixable<'a, T>(
    token: Token<'a>,
    message: impl Into<String>,
    label: &str,
    edit: Edit,
) -> Parsed<'a, T> {
    let fix = Box::new((label.into(), edit));
    Err(ParseError::Mistake(token, message.into(), Some(fix)))
}

pub struct Formula<'a> {
    /// The name, or the first token of an expression without one.
    pub start: Token<'a>,
    pub name: Cow<'a, str>,
    pub has_arguments: bool,
    /// Whether a later formula uses it.
    pub is_used: bool,
}

/// What a name stands for.
#[derive(Clone, Copy)]
pub struct Binding {
    pub gate: ExprId,
    /// An index into the formulas; `None` for an input.
    pub formula: Option<usize>,
}

pub struct Parser<'a> {
    tokens: Box<dyn Iterator<Item = Token<'a>> + 'a>,
    /// Tokens that come before those, the next one last.
    pub(super) ahead: Vec<Token<'a>>,
    /// The token that was taken last.
    pub(super) last: Token<'a>,
    products: FxHashSet<&'a str>,
    has_names: bool,
    pub syntax: Syntax,
    pub bindings: FxHashMap<Cow<'a, str>, Binding>,
    pub inputs: Vec<Token<'a>>,
    /// The inputs that an `inputs` line or a list of arguments names.
    pub declared: FxHashSet<Cow<'a, str>>,
    /// Set by an `inputs` line, after which an unknown name is a mistake.
    pub inputs_are_listed: bool,
    /// The arguments of the formula that is being read.
    pub(super) arguments: Vec<Token<'a>>,
    /// The inputs on the left sides of maps, in their order.
    pub(super) map_inputs: Vec<Cow<'a, str>>,
    /// The names that stand with a prime on a left side.
    pub(super) primed: FxHashSet<Cow<'a, str>>,
    pub formulas: Vec<Formula<'a>>,
    /// Each list of don't-cares: its formula, its first token and its gate.
    pub(super) dont_care_lists: Vec<(usize, Token<'a>, ExprId)>,
    pub listed_outputs: Vec<Token<'a>>,
    pub style: Style,
    /// The first use of each operator's sign.
    pub signs: FxHashMap<&'a str, Token<'a>>,
    /// Words with only a space between them and the next or last operand, and where the sign is missing.
    pub spaced_words: Vec<(Token<'a>, Token<'a>)>,
    /// New inputs of a formula whose arguments lack them.
    pub missing_arguments: Vec<Token<'a>>,
    /// A 1 that is a term of a sum with `+`.
    pub plus_one: Option<Token<'a>>,
    pub list_named_d: Option<Ambiguity>,
}

impl<'a> Parser<'a> {
    pub fn new(tokens: Box<dyn Iterator<Item = Token<'a>> + 'a>) -> Self {
        let line = Line::default();
        Self {
            tokens,
            ahead: Vec::new(),
            last: Token {
                kind: Kind::LineEnd,
                text: line.text,
                line,
            },
            products: FxHashSet::default(),
            has_names: false,
            map_inputs: Vec::new(),
            primed: FxHashSet::default(),
            syntax: Syntax::default(),
            bindings: FxHashMap::default(),
            inputs: Vec::new(),
            declared: FxHashSet::default(),
            inputs_are_listed: false,
            arguments: Vec::new(),
            formulas: Vec::new(),
            dont_care_lists: Vec::new(),
            listed_outputs: Vec::new(),
            style: Style::default(),
            signs: FxHashMap::default(),
            spaced_words: Vec::new(),
            missing_arguments: Vec::new(),
            plus_one: None,
            list_named_d: None,
        }
    }

    /// Reads all statements, taking `products` apart. Mistakes go to `remarks`.
    pub fn parse(
        text: &'a str,
        products: FxHashSet<&'a str>,
        remarks: &mut Remarks,
    ) -> Result<Self> {
        let mut parser = Self::new(Box::new(tokens(text)));
        parser.products = products;
        parser.has_names =
            lines(text).any(|line| line.content().split(';').any(super::is_definition));
        parser.style.side_by_side = lines(text).any(|line| line.content().contains('\\'));
        while parser.peek().is_some() && !remarks.is_full() {
            if let Err(error) = parser.statement() {
                error.report(remarks)?;
                while parser.last.kind != Kind::LineEnd {
                    parser.next();
                }
            }
        }
        Ok(parser)
    }

    pub fn is_input(&self, name: &str) -> bool {
        (self.bindings.get(name)).is_some_and(|binding| binding.formula.is_none())
    }

    pub(super) fn formula_named(&self, name: &str) -> Option<&Formula<'a>> {
        self.formulas.get(self.bindings.get(name)?.formula?)
    }

    pub(super) fn peek(&mut self) -> Option<Token<'a>> {
        if self.ahead.is_empty() {
            self.ahead.extend(self.tokens.next());
        }
        self.ahead.last().copied()
    }

    /// The next token; at the end of the text, the last line's end again.
    pub(super) fn next(&mut self) -> Token<'a> {
        self.last = self
            .ahead
            .pop()
            .or_else(|| self.tokens.next())
            .unwrap_or(self.last);
        if matches!(
            self.last.kind,
            Kind::Binary(_) | Kind::Not | Kind::Prime | Kind::List(_)
        ) {
            self.signs.entry(self.last.text).or_insert(self.last);
        }
        self.last
    }

    fn statement(&mut self) -> Parsed<'a, ()> {
        let start = self.next();
        let second = self.peek().map(|token| token.kind);
        self.arguments.clear();
        let rest = start.line.span(start.text).onwards();
        match (start.kind, start.text) {
            (Kind::LineEnd | Kind::Semicolon, _) => Ok(()),
            (Kind::Name, "inputs" | "outputs") if second != Some(Kind::Equals) => {
                self.declaration(start)
            }
            // As in the equation files of ABC and SIS.
            (Kind::Name, "INORDER" | "OUTORDER") if second == Some(Kind::Equals) => {
                self.next();
                self.declaration(start)
            }
            _ if let Some(head) = map_head::head(start.line.span(rest)) => self.map(start, head),
            _ if start.line.content().contains("<=")
                && !start.line.content().contains("<=>")
                && start.line.content().ends_with(';') =>
            {
                mistake(start, VHDL)
            }
            _ if !self.has_names => {
                self.ahead.push(start);
                for gate in self.right_side(start)? {
                    let names = std::iter::once("f".into())
                        .chain((self.formulas.len() + 1..).map(|number| format!("f{number}")));
                    let mut unused =
                        names.filter(|name: &String| !self.bindings.contains_key(&**name));
                    let name = unused.next().unwrap_or_default();
                    self.define(start, name.into(), gate)?;
                }
                Ok(())
            }
            (Kind::Name, _) => self.formula(start),
            _ => mistake(
                start,
                "a formula starts with a name and =, as in \"s = a ^ b\"",
            ),
        }
    }

    fn declaration(&mut self, keyword: Token<'a>) -> Parsed<'a, ()> {
        let runs_on = keyword.text.ends_with("ORDER");
        let listed = self.names(&[Kind::LineEnd, Kind::Semicolon][usize::from(runs_on)..])?;
        if matches!(keyword.text, "outputs" | "OUTORDER") {
            self.listed_outputs.extend(listed);
            return Ok(());
        }
        self.inputs_are_listed = false;
        listed.into_iter().try_for_each(|name| self.declare(name))?;
        self.inputs_are_listed = true;
        Ok(())
    }

    pub(super) fn declare(&mut self, name: Token<'a>) -> Parsed<'a, ()> {
        self.declared.insert(name_of(name.text));
        self.gate_named(name).map(drop)
    }

    fn formula(&mut self, name: Token<'a>) -> Parsed<'a, ()> {
        let is_primed = self.next().kind == Kind::Prime;
        if is_primed {
            self.next();
        }
        if self.last.kind == Kind::Open {
            let arguments = self.names(&[Kind::Close])?;
            arguments
                .iter()
                .try_for_each(|&argument| self.declare(argument))?;
            self.arguments = arguments;
            self.next();
        }
        if self.last.kind != Kind::Equals {
            let message = format!("= is expected after {}; start a comment with #", name.text);
            return match name.line.content().contains('=') {
                true => mistake(self.last, message),
                false => fixable(
                    self.last,
                    message,
                    "Make it a comment",
                    Edit::before(name, "# "),
                ),
            };
        }
        match self.right_side(name)?[..] {
            [gate] => self.define_named(name, is_primed, gate),
            ref parts => self.define_parts(name, plain_name(name)?, parts),
        }
    }

    fn right_side(&mut self, start: Token<'a>) -> Parsed<'a, Vec<ExprId>> {
        match self.peek().map(|token| token.kind) {
            Some(Kind::List(_)) => Ok(vec![self.lists(start)?]),
            _ => self.expression(),
        }
    }

    /// Names up to one of the tokens `ends`, with or without commas.
    pub(super) fn names(&mut self, ends: &[Kind]) -> Parsed<'a, Vec<Token<'a>>> {
        let mut names = Vec::new();
        loop {
            let token = self.next();
            match token.kind {
                Kind::Comma => {}
                kind if ends.contains(&kind) => return Ok(names),
                Kind::LineEnd if ends == [Kind::Semicolon] && self.peek().is_some() => {}
                Kind::Name => names.push(token),
                _ if super::tokens::CONTEXTUAL_KEYWORDS
                    .contains(&&*token.text.to_ascii_lowercase()) =>
                {
                    names.push(token)
                }
                _ => return mistake(token, "a name is expected here"),
            }
            self.within(
                names.len().max(self.listed_outputs.len()),
                limits::INPUTS,
                "names in a list",
            )?;
        }
    }

    /// The factors of `word`, if it is a product.
    pub(super) fn factors(&self, word: &'a str) -> Option<Vec<&'a str>> {
        if self.bindings.contains_key(&name_of(word)) {
            return None;
        }
        let is_known =
            |name: &str| self.declared.contains(name) || self.formula_named(name).is_some();
        if !self.declared.is_empty()
            && let Some(known) = names::known_factors(word, &is_known)
        {
            return Some(known);
        }
        let is_product = self.products.contains(word) || names::has_bar(word);
        let factors = is_product.then(|| names::factors(word))?;
        (factors.len() > 1).then_some(factors)
    }

    /// The gate of a name, without its bar; a new name becomes an input.
    pub(super) fn gate_named(&mut self, token: Token<'a>) -> Parsed<'a, ExprId> {
        let name = name_of(token.text);
        if let Some(binding) = self.bindings.get(&name) {
            if let Some(formula) = binding.formula {
                self.formulas[formula].is_used = true;
            }
            return Ok(binding.gate);
        }
        if self.inputs_are_listed {
            return mistake(
                token,
                format!("{name} is neither a listed input nor defined above"),
            );
        }
        if !self.arguments.is_empty() {
            self.missing_arguments.push(token);
        }
        let gate = self.add(Expr::Input(self.inputs.len()))?;
        self.bindings.insert(
            name,
            Binding {
                gate,
                formula: None,
            },
        );
        self.inputs.push(token);
        self.within(self.inputs.len(), limits::INPUTS, "inputs")?;
        Ok(gate)
    }

    pub(super) fn add(&mut self, gate: Expr) -> Parsed<'a, ExprId> {
        self.within(
            self.syntax.size() + 1,
            limits::GATES,
            "operations in formulas",
        )?;
        Ok(self.syntax.add(gate))
    }

    pub(super) fn not_if(&mut self, negate: bool, gate: ExprId) -> Parsed<'a, ExprId> {
        match negate {
            true => self.add(Expr::Not(gate)),
            false => Ok(gate),
        }
    }

    pub(super) fn within(&self, count: usize, most: usize, what: &str) -> Parsed<'a, ()> {
        check_limit(self.last.line, count, most, what).map_err(ParseError::Limit)
    }
}
