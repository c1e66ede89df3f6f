//! Runs `always` and `initial` blocks once, on gates in place of values, as synthesis does.

use super::declarations::declarations;
use super::parse::tree::{
    Action, Block, Class, Declaration, Node, Statement, Token, name_expression,
};
use super::scopes::{Level, ScopeId, name};
use super::state::State;
use super::{Design, ExprId, STEP_WORK, arithmetic};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::netlist::wiring::Role;
use crate::read::syntax::{ONE, ZERO};
use rustc_hash::{FxHashMap, FxHashSet};

/// The procedure that is being run.
#[derive(Default)]
pub struct Execution<'a> {
    pub is_procedure: bool,
    /// Whether this is inside a function or a task.
    pub is_routine: bool,
    pub state: State<'a>,
    /// The name of each of the state's exits.
    pub labels: Vec<&'a str>,
    /// The conditions of the branches that lead here, each with its value.
    pub guards: Vec<(ExprId, bool)>,
    /// The wires that were read before the procedure assigned them, and where.
    pub read: FxHashMap<ExprId, Token<'a>>,
}

/// The states of branches that have ended, each with its condition. An earlier one wins.
pub type EndedBranches<'a> = Vec<(ExprId, State<'a>)>;

impl<'a> Design<'a, '_> {
    fn run_procedure(&mut self, word: Token<'a>, block: &'a Block<'a>) -> Result<Execution<'a>> {
        self.run.is_procedure = true;
        self.run_block(block, word)?;
        Ok(std::mem::take(&mut self.run))
    }

    /// `events` are the names that the block waits for, if it lists them.
    pub(super) fn always(
        &mut self,
        word: Token<'a>,
        events: Option<&[&'a str]>,
        block: &'a Block<'a>,
    ) -> Result<()> {
        let Execution {
            state, mut read, ..
        } = self.run_procedure(word, block)?;
        for (wire, variable, bit, is_direct) in state.results(&mut self.wiring.logic) {
            let driver = self.value_or_latch(&variable, bit, word);
            self.wiring
                .drive_as(Role::Variable, wire, driver, *word, self.remarks)?;
            if is_direct && let Some(early) = read.remove(&wire) {
                let message = "is read before this block assigns it; it has its final value here, as in synthesis, but its old one in a simulator";
                self.warn(early, format!("{} {message}", early.text));
            }
        }
        let Some(events) = events else { return Ok(()) };
        self.spend(events.len(), word)?;
        let mut listed: FxHashSet<&str> = events.iter().copied().collect();
        let mut wires: Vec<ExprId> = read.keys().copied().collect();
        wires.sort_unstable();
        for unlisted in wires
            .iter()
            .map(|wire| read[wire])
            .filter(|word| listed.insert(name(word)))
        {
            let message = "is missing from the block's list of events; it is read as with @*, as in synthesis, which a simulator would not do";
            self.warn(unlisted, format!("{} {message}", unlisted.text));
        }
        Ok(())
    }

    /// Only constants are taken as initial values. Any other leaves its wire undriven.
    pub(super) fn initial(&mut self, word: Token<'a>, block: &'a Block<'a>) -> Result<()> {
        let state = self.run_procedure(word, block)?.state;
        for (wire, variable, bit, _) in state.results(&mut self.wiring.logic) {
            let is_constant = bit.value <= ONE || self.wiring.why_undefined(bit.value).is_some();
            let value = match bit.is_set == ONE && is_constant {
                true => bit.value,
                false => {
                    let name = variable.name.clone();
                    self.wiring
                        .named_undefined(ZERO, ONE, Undefined::Undriven, name, *word)
                }
            };
            self.spend(STEP_WORK, word)?;
            self.initial.push((wire, value, word));
        }
        Ok(())
    }

    /// Goes into a new scope with the declarations among `statements`.
    pub(super) fn enter_locals(
        &mut self,
        parent: ScopeId,
        statements: &'a [Statement<'a>],
    ) -> Result<()> {
        self.enter(parent, Level::Procedure, self.scopes[parent].path.clone());
        self.predeclare(statements, &[])?;
        declarations(statements).try_for_each(|declaration| {
            self.declare(declaration)?;
            self.start_as_zero(declaration);
            Ok(())
        })
    }

    /// An automatic variable of a two-state type starts as 0 (IEEE 1800, section 6.8). A static one
    /// would keep its value from the last run.
    fn start_as_zero(&mut self, declaration: &'a Declaration<'a>) {
        let is_new = declaration.is_automatic && declaration.class == Class::Variable;
        for declarator in declaration.names.iter().filter(|_| is_new) {
            if let Some(whole) = self.local(declarator.name)
                && whole.variable.shape.is_two_state
            {
                let zeros = vec![ZERO; whole.width];
                self.assign(&[whole], &zeros, false);
            }
        }
    }

    /// Drops the current scope, and goes back to `outer`.
    pub(super) fn leave_locals(&mut self, outer: ScopeId) {
        self.run.state.forget(self.scope);
        self.scopes.truncate(self.scope);
        self.scope = outer;
    }

    /// Lets `disable label`, or the keyword `label`, leave what is run until [`Self::close_label`].
    pub(super) fn open_label(&mut self, label: &'a str) {
        self.run.labels.push(label);
        self.run.state.exits.push(ZERO);
    }

    pub(super) fn close_label(&mut self) {
        self.run.labels.pop();
        self.run.state.exits.pop();
    }

    pub(super) fn run_block(&mut self, block: &'a Block<'a>, word: Token<'a>) -> Result<()> {
        self.descend(word)?;
        self.spend(block.statements.len(), word)?;
        let outer = self.scope;
        if declarations(&block.statements).next().is_some() {
            self.enter_locals(outer, &block.statements)?;
        }
        self.open_label(block.name.map_or("", name));
        self.run_all(&block.statements)?;
        self.close_label();
        if self.scope != outer {
            self.leave_locals(outer);
        }
        self.depth -= 1;
        Ok(())
    }

    /// Goes on only where `condition` holds and no block has been left; `false` if that is nowhere.
    pub(super) fn continue_where(
        &mut self,
        condition: ExprId,
        ended: &mut EndedBranches<'a>,
    ) -> bool {
        let (logic, state) = (&mut self.wiring.logic, &mut self.run.state);
        let (has_left, fails) = (arithmetic::any(logic, &state.exits), logic.not(condition));
        let stops = logic.or(has_left, fails);
        if stops > ONE {
            ended.push((stops, state.copy(logic)));
            state.exits.fill(ZERO);
        }
        stops != ONE
    }

    pub(super) fn merge(&mut self, ended: &EndedBranches<'a>) {
        for (condition, state) in ended.iter().rev() {
            self.run
                .state
                .merge(&mut self.wiring.logic, *condition, state);
        }
    }

    pub(super) fn run_all(&mut self, statements: &'a [Statement<'a>]) -> Result<()> {
        let mut ended = EndedBranches::new();
        for statement in statements {
            if !self.continue_where(ONE, &mut ended) {
                break;
            }
            self.spend(STEP_WORK, statement.word)?;
            self.run_one(statement)?;
        }
        self.merge(&ended);
        Ok(())
    }

    fn run_one(&mut self, statement: &'a Statement<'a>) -> Result<()> {
        let word = statement.word;
        match &statement.action {
            Action::Assign {
                target,
                value,
                is_deferred,
            } => self.run_assignment(target, value, *is_deferred),
            Action::Declare(declaration) => self.run_declaration(declaration),
            Action::Block(block) => self.run_block(block, word),
            Action::Loop(each) => self.run_loop(each, word),
            Action::Repeat(count, block) => self.run_repeat(count, block, word),
            Action::Foreach(array, counters, block) => self.run_foreach(array, counters, block),
            Action::Call(arguments) => self.run_task(word, arguments),
            Action::Leave(label) => {
                self.spend(label.len(), word)?;
                let at = self
                    .run
                    .labels
                    .iter()
                    .rposition(|&open| open == label.trim_start_matches('\\'));
                let at =
                    at.ok_or_else(|| self.refuse(word, "this is not inside what it would leave"))?;
                self.run.state.exits[at] = ONE;
                Ok(())
            }
            Action::Unreached => Ok(()),
            _ => self.run_branches(statement),
        }
    }

    fn run_branches(&mut self, statement: &'a Statement<'a>) -> Result<()> {
        let (mut ended, outer) = (EndedBranches::new(), self.run.guards.len());
        for (condition, block) in self.branches(statement)? {
            if let [only] = &block.statements[..]
                && matches!(only.action, Action::Unreached)
            {
                let unknown =
                    self.wiring
                        .undefined_where(ZERO, ONE, Undefined::Unknown, *only.word);
                for (_, other) in &ended {
                    self.run.state.fill(&mut self.wiring.logic, other, unknown);
                }
            }
            let before = (condition != ONE).then(|| self.run.state.copy(&mut self.wiring.logic));
            self.run.guards.push((condition, true));
            self.run_block(block, statement.word)?;
            self.run.guards.pop();
            self.run.guards.push((condition, false));
            ended.extend(
                before.map(|before| (condition, std::mem::replace(&mut self.run.state, before))),
            );
        }
        self.run.guards.truncate(outer);
        self.merge(&ended);
        Ok(())
    }

    fn run_assignment(
        &mut self,
        target: &[Node<'a>],
        value: &[Node<'a>],
        is_deferred: bool,
    ) -> Result<()> {
        let targets = self.targets(target)?;
        let bits = self.value_for(&targets, value)?;
        self.assign(&targets, &bits, is_deferred);
        Ok(())
    }

    fn run_declaration(&mut self, declaration: &'a Declaration<'a>) -> Result<()> {
        for declarator in &declaration.names {
            if let (Some(value), Class::Variable, None) =
                (&declarator.value, declaration.class, declaration.direction)
            {
                self.run_assignment(&name_expression(declarator.name), value, false)?;
            }
        }
        Ok(())
    }
}
