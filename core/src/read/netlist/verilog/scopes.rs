//! What the names stand for in modules, generate blocks and procedures.

use super::parse::tokens;
use super::parse::tree::{Block, Connection, Declaration, Declarator, Direction, Token};
use super::{Design, ExprId, STEP_WORK};
use crate::Result;
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub type ScopeId = usize;

/// The scope of what stands outside all modules.
pub const OUTERMOST: ScopeId = 0;

/// The indices of the most and the least significant part.
pub type Range = (i64, i64);

/// A value for an instance's parameter, and the scope in which it is written.
pub type Override<'a> = (&'a Connection<'a>, ScopeId);

#[derive(Clone, Default, PartialEq)]
pub struct Shape {
    /// In the order in which they are selected; none for a single bit.
    pub ranges: Vec<Range>,
    /// How many of them are those of an array.
    pub arrays: usize,
    pub is_signed: bool,
    /// Whether its bits are never `x`, as those of `bit` and `int`.
    pub is_two_state: bool,
}

pub enum Storage {
    /// The lowest bit first.
    Wires(Vec<ExprId>),
    Constant(Vec<ExprId>),
    /// It exists only while a procedure runs in this scope.
    Local(ScopeId),
}

pub struct Variable<'a> {
    /// With the instances and blocks that it is in.
    pub name: String,
    pub place: Token<'a>,
    pub shape: Shape,
    pub storage: Storage,
    pub direction: Option<Direction>,
}

#[derive(Clone)]
pub enum Entry<'a> {
    Variable(Rc<Variable<'a>>),
    /// A parameter is calculated when it is first needed, which may be above its declaration.
    Parameter(
        &'a Declaration<'a>,
        &'a Declarator<'a>,
        Option<Override<'a>>,
    ),
    Calculating,
    Type(Shape),
    Routine(&'a Block<'a>),
    Block(ScopeId),
    /// Those of a generate loop, by its counter.
    Blocks(Rc<[(i64, ScopeId)]>),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Level {
    #[default]
    Module,
    Generate,
    /// Of a generate loop.
    Round,
    Procedure,
}

/// The default is the outermost one.
#[derive(Default)]
pub struct Scope<'a> {
    parent: ScopeId,
    pub level: Level,
    /// What stands before its names in remarks, such as `low.row[2].`.
    pub path: String,
    pub names: FxHashMap<&'a str, Entry<'a>>,
    /// Each `defparam`, after the name of its instance.
    pub overrides: Vec<(&'a str, &'a Connection<'a>)>,
}

pub fn length((first, last): Range) -> usize {
    first.abs_diff(last) as usize + 1
}

/// How many elements the ranges span together.
pub fn size(ranges: &[Range]) -> usize {
    let lengths = ranges.iter().copied().map(length);
    lengths.fold(1, usize::saturating_mul)
}

/// The name that a word spells.
pub fn name<'a>(word: Token<'a>) -> &'a str {
    tokens::name(word).unwrap_or(word.text)
}

impl Shape {
    pub fn vector(width: usize, is_signed: bool) -> Self {
        Self {
            ranges: vec![(width as i64 - 1, 0)],
            is_signed,
            ..Self::default()
        }
    }

    /// The shape of what so many indices select.
    pub fn inner(&self, indices: usize) -> Self {
        Self {
            ranges: self.ranges.get(indices..).unwrap_or_default().to_vec(),
            arrays: self.arrays.saturating_sub(indices),
            ..*self
        }
    }

    pub fn width(&self) -> usize {
        size(&self.ranges)
    }
}

impl Variable<'_> {
    /// None unless it has wires.
    pub fn wires(&self) -> &[ExprId] {
        match &self.storage {
            Storage::Wires(wires) => wires,
            _ => &[],
        }
    }

    /// The name of the bit that is `at` above the lowest.
    pub fn bit_name(&self, at: usize) -> String {
        let (mut name, mut stride) = (self.name.clone(), self.shape.width());
        for &(first, last) in &self.shape.ranges {
            stride /= length((first, last));
            let place = (at / stride % length((first, last))) as i64;
            name += &format!("[{}]", last + place * (first - last).signum());
        }
        name
    }
}

impl<'a> Entry<'a> {
    pub fn constant(place: Token<'a>, shape: Shape, bits: Vec<ExprId>) -> Self {
        Self::Variable(Rc::new(Variable {
            name: name(place).into(),
            place,
            shape,
            storage: Storage::Constant(bits),
            direction: None,
        }))
    }
}

impl<'a> Design<'a, '_> {
    /// Goes into a new scope inside `parent`.
    pub(super) fn enter(&mut self, parent: ScopeId, level: Level, path: String) {
        self.wiring.logic.meter.add(4 * STEP_WORK + path.len() / 8);
        self.scope = self.scopes.len();
        self.scopes.push(Scope {
            parent,
            level,
            path,
            ..Scope::default()
        });
    }

    /// The names that the current scope itself declares.
    pub(super) fn names(&mut self) -> &mut FxHashMap<&'a str, Entry<'a>> {
        &mut self.scopes[self.scope].names
    }

    /// Where the search for a name starts. It `is_global` if it stands after `package::`.
    pub(super) fn lookup_scope(&self, is_global: bool) -> ScopeId {
        if is_global { OUTERMOST } else { self.scope }
    }

    /// `name` with the path of the current scope.
    pub(super) fn full_name(&self, name: &str) -> String {
        [&self.scopes[self.scope].path, name].concat()
    }

    /// `from` and the scopes around it, the innermost first.
    fn around(&self, from: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(from), |&at| {
            (at != OUTERMOST).then(|| self.scopes[at].parent)
        })
    }

    /// Where a wire belongs that is not declared: to the round of a generate loop, or else to the module.
    pub(super) fn home_scope(&self) -> ScopeId {
        let mut around = self.around(self.scope);
        around
            .find(|&at| matches!(self.scopes[at].level, Level::Module | Level::Round))
            .unwrap_or(OUTERMOST)
    }

    /// The function or task of this name, and its scope. Inside a function, its name is a variable too.
    pub(super) fn routine(
        &self,
        word: Token<'a>,
        from: ScopeId,
    ) -> Option<(&'a Block<'a>, ScopeId)> {
        self.around(from)
            .find_map(|at| match self.scopes[at].names.get(name(word))? {
                Entry::Routine(block) => Some((*block, at)),
                _ => None,
            })
    }

    /// What the name stands for, seen from a scope.
    pub(super) fn find(&mut self, word: Token<'a>, from: ScopeId) -> Result<Option<Entry<'a>>> {
        self.wiring
            .logic
            .meter
            .add(word.text.len() / 64 + self.depth / 8);
        let found = self
            .around(from)
            .find_map(|at| Some((at, self.scopes[at].names.get(name(word))?.clone())));
        match found {
            Some((at, Entry::Parameter(declaration, declarator, given))) => {
                self.descend(word)?;
                self.scopes[at].names.insert(name(word), Entry::Calculating);
                let before = std::mem::replace(&mut self.scope, at);
                let entry = self.parameter(declaration, declarator, given)?;
                self.scopes[at].names.insert(name(word), entry.clone());
                (self.scope, self.depth) = (before, self.depth - 1);
                Ok(Some(entry))
            }
            Some((_, Entry::Calculating)) => {
                Err(self.refuse(word, format!("{} depends on itself", word.text)))
            }
            _ => Ok(found.map(|(_, entry)| entry)),
        }
    }

    /// Gives a new name its meaning in the current scope.
    pub(super) fn define(&mut self, word: Token<'a>, entry: Entry<'a>) -> Result<()> {
        self.spend(STEP_WORK + word.text.len() / 64, word)?;
        match self.names().insert(name(word), entry) {
            Some(_) => Err(self.refuse(word, format!("{} is declared twice", name(word)))),
            None => Ok(()),
        }
    }
}
