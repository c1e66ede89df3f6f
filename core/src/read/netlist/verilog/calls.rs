//! Functions and tasks, which are run anew for each call.

use super::Design;
use super::declarations::declarations;
use super::expression::{Terms, Value};
use super::parse::tree::{Block, Direction, Expression, Token};
use super::scopes::{Entry, ScopeId, name};
use super::select::Selection;
use crate::Result;

/// The names of a routine's arguments.
fn formals<'a>(routine: &'a Block<'a>) -> Vec<(Token<'a>, Direction)> {
    let mut formals = Vec::new();
    for declaration in declarations(&routine.statements) {
        let names = declaration.names.iter();
        formals
            .extend(names.filter_map(|declarator| Some((declarator.name, declaration.direction?))));
    }
    formals
}

impl<'a> Design<'a, '_> {
    /// The function is looked for from the scope `from`.
    pub(super) fn call(
        &mut self,
        word: Token<'a>,
        from: ScopeId,
        arguments: &[Terms<'a>],
    ) -> Result<Value> {
        let Some((routine, scope)) = self.routine(word, from) else {
            return self.built_in(word, arguments);
        };
        let has_outputs = formals(routine)
            .iter()
            .any(|formal| formal.1 != Direction::Input);
        let (_, result) = self.invoke(word, routine, scope, arguments)?;
        let message = "only a function with a result and no outputs can stand in an expression";
        result
            .filter(|_| !has_outputs)
            .ok_or_else(|| self.refuse(word, message))
    }

    pub(super) fn run_task(
        &mut self,
        word: Token<'a>,
        arguments: &'a [Expression<'a>],
    ) -> Result<()> {
        let unknown = || format!("{} is no task", word.text);
        let (routine, scope) = self
            .routine(word, self.scope)
            .ok_or_else(|| self.refuse(word, unknown()))?;
        let (formals, mut inputs, mut outputs) = (formals(routine), Vec::new(), Vec::new());
        self.check_count(word, formals.len(), arguments.len())?;
        for (argument, (_, direction)) in arguments.iter().zip(formals) {
            if direction != Direction::Output {
                inputs.push(self.resolve(argument)?);
            }
            outputs.extend((direction != Direction::Input).then_some(argument));
        }
        let (values, _) = self.invoke(word, routine, scope, &inputs)?;
        for (value, output) in values.into_iter().zip(outputs) {
            let targets = self.targets(output)?;
            let bits = value.resized(targets.iter().map(|target| target.width).sum());
            self.assign(&targets, &bits, false);
        }
        Ok(())
    }

    fn check_count(&mut self, word: Token<'a>, wanted: usize, given: usize) -> Result<()> {
        match wanted == given {
            true => Ok(()),
            false => Err(self.refuse(
                word,
                format!("{} takes {wanted} arguments, not {given}", word.text),
            )),
        }
    }

    /// All bits of a variable that the current scope itself declares.
    pub(super) fn local(&self, word: Token<'a>) -> Option<Selection<'a>> {
        match self.scopes[self.scope].names.get(name(word))? {
            Entry::Variable(variable) => Some(Selection::whole(variable.clone(), word)),
            _ => None,
        }
    }

    /// Runs a routine that is declared in `scope`, and gives its outputs and its result.
    fn invoke(
        &mut self,
        word: Token<'a>,
        routine: &'a Block<'a>,
        scope: ScopeId,
        inputs: &[Terms<'a>],
    ) -> Result<(Vec<Value>, Option<Value>)> {
        // A call takes as much of the stack as two blocks do.
        self.depth += 1;
        self.descend(word)?;
        self.spend(routine.statements.len(), word)?;
        let outer = self.scope;
        let was_procedure = std::mem::replace(&mut self.run.is_procedure, true);
        let was_routine = std::mem::replace(&mut self.run.is_routine, true);
        // A routine cannot leave the blocks around its call.
        let labels = std::mem::take(&mut self.run.labels);
        let exits = std::mem::take(&mut self.run.state.exits);
        self.enter_locals(scope, &routine.statements)?;
        let result = self.local(word);
        if let Some(result) = &result {
            self.names()
                .insert("return", Entry::Variable(result.variable.clone()));
        }
        let (mut given, mut outputs) = (Vec::new(), Vec::new());
        for (formal, direction) in formals(routine) {
            if direction != Direction::Output {
                given.extend(self.local(formal));
            }
            if direction != Direction::Input {
                outputs.extend(self.local(formal));
            }
        }
        self.check_count(word, given.len(), inputs.len())?;
        for (formal, input) in given.into_iter().zip(inputs) {
            let bits = self.evaluate(input, (formal.width, true))?.bits;
            self.assign(&[formal], &bits, false);
        }
        self.open_label(name(word));
        self.open_label("return");
        self.run_all(&routine.statements)?;
        let outputs = outputs
            .iter()
            .map(|output| self.read(output))
            .collect::<Result<_>>()?;
        let result = result.map(|result| self.read(&result)).transpose()?;
        self.leave_locals(outer);
        (self.run.labels, self.run.state.exits) = (labels, exits);
        self.run.is_routine = was_routine;
        (self.run.is_procedure, self.depth) = (was_procedure, self.depth - 2);
        Ok((outputs, result))
    }
}
