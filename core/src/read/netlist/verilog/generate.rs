//! The items of a module. First all names are declared and the generate blocks unrolled; then the
//! other items become gates.

use super::loops::check_rounds;
use super::parse::tree::{
    Action, Block, Class, Declaration, Expression, Loop, Node, Statement, Token, name_expression,
};
use super::procedure::Execution;
use super::scopes::{Entry, Level, Override, ScopeId, Shape, name};
use super::select::Selection;
use super::{Design, ExprId};
use crate::Result;
use crate::read::netlist::wiring::Role;
use crate::read::syntax::ONE;
use rustc_hash::FxHashSet;
use std::cell::LazyCell;

/// A statement that waits for all declarations, and its scope.
pub type Item<'a> = (&'a Statement<'a>, ScopeId);

/// The name and the value in `i = …` or `genvar i = …`.
fn counter_assignment<'a>(
    statements: &'a [Statement<'a>],
) -> Option<(Token<'a>, &'a Expression<'a>)> {
    let [only] = statements else { return None };
    match &only.action {
        Action::Assign { target, value, .. } if target.len() == 1 => Some((target[0].word, value)),
        Action::Declare(declaration) if let [counter] = &declaration.names[..] => {
            Some((counter.name, counter.value.as_ref()?))
        }
        _ => None,
    }
}

fn instance_names<'a>(statements: &'a [Statement<'a>]) -> FxHashSet<&'a str> {
    let mut names = FxHashSet::default();
    for statement in statements {
        if let Action::Instances(instances) = &statement.action {
            names.extend(instances.each.iter().filter_map(|each| each.name.map(name)));
        }
    }
    names
}

impl<'a> Design<'a, '_> {
    /// Declares the names of `statements` in the current scope, and adds what is left to `items`.
    pub(super) fn expand(
        &mut self,
        statements: &'a [Statement<'a>],
        given: &[Override<'a>],
        items: &mut Vec<Item<'a>>,
    ) -> Result<()> {
        self.implies_wires = false;
        self.predeclare(statements, given)?;
        let instances = LazyCell::new(|| instance_names(statements));
        for statement in statements {
            let word = statement.word;
            self.spend(2, word)?;
            match &statement.action {
                Action::Routine(_) => {}
                Action::Override(_) if !instances.contains(name(word)) => {
                    let message = format!("no instance {} stands beside this defparam", word.text);
                    return Err(self.refuse(word, message));
                }
                Action::Override(value) => {
                    self.scopes[self.scope].overrides.push((name(word), value))
                }
                Action::Block(block) => self.expand_block(block, word, items)?,
                Action::Loop(each) => self.unroll(each, word, items)?,
                Action::If(..) | Action::Case(_) => match self.branches(statement)?[..] {
                    [(_, block)] => self.expand_block(block, word, items)?,
                    _ => {
                        return Err(self.refuse(
                            word,
                            "outside an always block, a condition must be constant",
                        ));
                    }
                },
                action => {
                    if let Action::Declare(declaration) = action {
                        self.declare(declaration)?;
                    }
                    items.push((statement, self.scope));
                }
            }
        }
        Ok(())
    }

    /// Lets a dot reach into a block. Labels are often repeated, which does no harm otherwise.
    fn name_block(&mut self, block: &Block<'a>, entry: Entry<'a>) {
        if let Some(label) = block.name {
            self.names().entry(name(label)).or_insert(entry);
        }
    }

    fn expand_block(
        &mut self,
        block: &'a Block<'a>,
        word: Token<'a>,
        items: &mut Vec<Item<'a>>,
    ) -> Result<()> {
        self.descend(word)?;
        let outer = self.scope;
        let label = block
            .name
            .map_or(String::new(), |label| format!("{}.", name(label)));
        self.enter(outer, Level::Generate, self.full_name(&label));
        self.expand(&block.statements, &[], items)?;
        let inner = std::mem::replace(&mut self.scope, outer);
        self.name_block(block, Entry::Block(inner));
        self.depth -= 1;
        Ok(())
    }

    /// Each round has a scope, in which the counter is a constant.
    fn unroll(
        &mut self,
        each: &'a Loop<'a>,
        word: Token<'a>,
        items: &mut Vec<Item<'a>>,
    ) -> Result<()> {
        let both = counter_assignment(&each.start).zip(counter_assignment(&each.step));
        let Some(((counter, mut next), (_, step))) =
            both.filter(|(start, step)| name(start.0) == name(step.0))
        else {
            return Err(self.refuse(word, "a generate loop starts and steps one counter"));
        };
        self.descend(word)?;
        let (outer, mut blocks) = (self.scope, Vec::new());
        loop {
            let mut value = self.value(next, 32)?;
            value.bits.truncate(32);
            value.is_signed = true;
            let index = self.known(&value, next[0].word)?;
            let label = each.body.name.map_or("for", name);
            self.scope = outer;
            let path = self.full_name(&format!("{label}[{index}]."));
            self.enter(outer, Level::Round, path);
            let constant = Entry::constant(counter, Shape::vector(32, true), value.bits);
            self.define(counter, constant)?;
            if self.number(&each.condition)? == 0 {
                break;
            }
            blocks.push((index, self.scope));
            check_rounds(blocks.len(), word)?;
            self.expand(&each.body.statements, &[], items)?;
            next = step;
        }
        (self.scope, self.depth) = (outer, self.depth - 1);
        self.name_block(&each.body, Entry::Blocks(blocks.into()));
        Ok(())
    }

    pub(super) fn build(&mut self, items: &[Item<'a>]) -> Result<()> {
        for &(statement, scope) in items {
            (self.scope, self.implies_wires, self.run) = (scope, true, Execution::default());
            let word = statement.word;
            match &statement.action {
                Action::Assign { target, value, .. } => {
                    let targets = self.targets(target)?;
                    let (wires, bits) =
                        (self.wires_of(&targets)?, self.value_for(&targets, value)?);
                    self.drive(&wires, &bits, word)?;
                }
                Action::Declare(declaration) => self.initial_values(declaration)?,
                Action::Always(events, block) => self.always(word, events.as_deref(), block)?,
                Action::Initial(block) => self.initial(word, block)?,
                Action::Instances(instances) => self.instances(word, instances)?,
                _ => {}
            }
        }
        Ok(())
    }

    /// `wire w = …` drives w. `reg r = …` counts only if nothing else drives r.
    fn initial_values(&mut self, declaration: &'a Declaration<'a>) -> Result<()> {
        for declarator in &declaration.names {
            let (word, Some(value), Class::Net | Class::Variable) =
                (declarator.name, &declarator.value, declaration.class)
            else {
                continue;
            };
            let targets = self.targets(&name_expression(word))?;
            let (wires, bits) = (self.wires_of(&targets)?, self.value_for(&targets, value)?);
            if declaration.class == Class::Net && declaration.direction.is_none() {
                self.drive(&wires, &bits, word)?;
                continue;
            }
            if declaration.kind.base.is_some()
                && bits
                    .iter()
                    .any(|&bit| bit > ONE && self.wiring.why_undefined(bit).is_none())
            {
                self.warn(word, "this is read as an assign statement, but to a simulator it is only a first value");
            }
            self.initial.extend(
                wires
                    .iter()
                    .zip(bits)
                    .filter_map(|(wire, bit)| Some(((*wire)?, bit, word))),
            );
        }
        Ok(())
    }

    /// The wires that `target` names outside procedures, the lowest first; `None` for a bit that does not exist.
    pub(super) fn wires(&mut self, target: &[Node<'a>]) -> Result<Vec<Option<ExprId>>> {
        let targets = self.targets(target)?;
        self.wires_of(&targets)
    }

    fn wires_of(&mut self, targets: &[Selection<'a>]) -> Result<Vec<Option<ExprId>>> {
        let mut wires = Vec::new();
        for selection in targets {
            if selection.free_bits > 0 {
                return Err(self.refuse(
                    selection.word,
                    "outside an always block, the index of a target must be constant",
                ));
            }
            let (all, position) = (selection.variable.wires(), selection.positions.first());
            let wire = |at| all.get(position?.bit(at)?).copied();
            wires.extend((0..selection.width).map(wire));
        }
        Ok(wires)
    }

    pub(super) fn drive(
        &mut self,
        wires: &[Option<ExprId>],
        bits: &[ExprId],
        place: Token<'a>,
    ) -> Result<()> {
        for (&wire, &bit) in wires.iter().zip(bits).rev() {
            if let Some(wire) = wire {
                self.wiring
                    .drive_as(Role::Variable, wire, bit, *place, self.remarks)?;
            }
        }
        Ok(())
    }
}
