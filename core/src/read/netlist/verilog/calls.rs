//! Functions and tasks, which are run anew for each call; and system functions and casts.

use super::declarations::declarations;
use super::expression::{Terms, Value, check_width};
use super::parse::tree::{Block, Direction, Expression, Token};
use super::scopes::{Entry, ScopeId, name};
use super::select::Selection;
use super::{Design, arithmetic};
use crate::Result;
use crate::read::syntax::ZERO;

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
    pub(super) fn call(&mut self, word: Token<'a>, arguments: &[Terms<'a>]) -> Result<Value> {
        let Some((routine, scope)) = self.routine(word) else {
            return self.built_in(word, arguments);
        };
        let has_outputs = formals(routine)
            .iter()
            .any(|formal| formal.1 == Direction::Output);
        let result = self
            .invoke(word, routine, scope, arguments)?
            .1
            .filter(|_| !has_outputs);
        result.ok_or_else(|| {
            self.refuse(
                word,
                "only a function with a result and no outputs can stand in an expression",
            )
        })
    }

    pub(super) fn run_task(
        &mut self,
        word: Token<'a>,
        arguments: &'a [Expression<'a>],
    ) -> Result<()> {
        let unknown = || format!("{} is no task", word.text);
        let (routine, scope) = self
            .routine(word)
            .ok_or_else(|| self.refuse(word, unknown()))?;
        let (formals, mut inputs, mut outputs) = (formals(routine), Vec::new(), Vec::new());
        self.check_count(word, formals.len(), arguments.len())?;
        for (argument, (_, direction)) in arguments.iter().zip(formals) {
            match direction {
                Direction::Input => inputs.push(self.resolve(argument)?),
                Direction::Output => outputs.push(argument),
            }
        }
        for (value, output) in self
            .invoke(word, routine, scope, &inputs)?
            .0
            .into_iter()
            .zip(outputs)
        {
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
    fn local(&self, word: Token<'a>) -> Option<Selection<'a>> {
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
        self.charge(routine.statements.len(), word)?;
        let (outer, was_procedure) = (
            self.scope,
            std::mem::replace(&mut self.run.is_procedure, true),
        );
        // A routine cannot leave the blocks around its call.
        let around = (
            std::mem::take(&mut self.run.labels),
            std::mem::take(&mut self.run.state.exits),
        );
        self.enter_locals(scope, &routine.statements)?;
        let result = self.local(word);
        if let Some(result) = &result {
            self.scopes[self.scope]
                .names
                .insert("return", Entry::Variable(result.variable.clone()));
        }
        let (mut given, mut outputs) = (Vec::new(), Vec::new());
        for (formal, direction) in formals(routine) {
            if direction == Direction::Input {
                &mut given
            } else {
                &mut outputs
            }
            .extend(self.local(formal));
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
        (self.run.labels, self.run.state.exits) = around;
        (self.run.is_procedure, self.depth) = (was_procedure, self.depth - 2);
        Ok((outputs, result))
    }

    fn built_in(&mut self, word: Token<'a>, arguments: &[Terms<'a>]) -> Result<Value> {
        let unknown = || format!("{} is no known function", word.text);
        let [argument] = arguments else {
            return Err(self.refuse(word, unknown()));
        };
        if let Some((width, is_signed)) = self.cast(word)? {
            let value = self.evaluate(argument, (width, true))?;
            let is_signed = is_signed.unwrap_or(value.is_signed);
            return Ok(Value {
                bits: value.resized(width),
                is_signed,
            });
        }
        let value = self.evaluate(argument, (0, true))?;
        Ok(match word.text {
            "$signed" | "signed" => Value {
                is_signed: true,
                ..value
            },
            "$unsigned" | "unsigned" => Value {
                is_signed: false,
                ..value
            },
            "$bits" => Value::integer(value.bits.len() as i64),
            "$clog2" => {
                let number = self.known(
                    &Value {
                        is_signed: false,
                        ..value
                    },
                    word,
                )?;
                Value::integer(
                    (number.max(1) - 1)
                        .checked_ilog2()
                        .map_or(0, |log| i64::from(log) + 1),
                )
            }
            "$countones" => {
                let (mut count, zeros) = (Value::integer(0), [ZERO; 32]);
                for (at, bit) in value.bits.into_iter().enumerate() {
                    let width = (at + 1).ilog2() as usize + 1;
                    let (sum, _) =
                        arithmetic::add(&mut self.wiring.logic, &count.bits[..width], &zeros, bit);
                    count.bits[..width].copy_from_slice(&sum);
                }
                count
            }
            _ => return Err(self.refuse(word, unknown())),
        })
    }

    /// The width that `word'(…)` gives, and its sign if `word` is a type.
    fn cast(&mut self, word: Token<'a>) -> Result<Option<(usize, Option<bool>)>> {
        let (width, is_signed) = match (self.named_type(word)?, self.find(word, self.scope)?) {
            (Some(shape), _) => (Some(shape.width()), Some(shape.is_signed)),
            (_, Some(Entry::Variable(variable))) => {
                let size = self.read(&Selection::whole(variable, word))?.known();
                (size.and_then(|size| size.try_into().ok()), None)
            }
            _ => (word.text.parse().ok(), None),
        };
        check_width(width.unwrap_or(0), word)?;
        Ok(width
            .filter(|&width| width > 0)
            .map(|width| (width, is_signed)))
    }
}
