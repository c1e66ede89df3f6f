//! The names that formulas define, and the function that a whole text of them gives.
//!
//! A prime on the left, as in `B' = A ^ B`, marks the new value of the line `B`. The name `B` goes on
//! standing for the input.

use super::names::name_of;
use super::parser::{Binding, Formula, Parsed, Parser, fixable, mistake, plain_name};
use super::tokens::{Kind, Token};
use crate::function::DontCares;
use crate::read::syntax::{Expr, ExprId, Syntax};
use crate::read::{Edit, Remarks, over_limit};
use crate::{Function, Result, limits};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

impl<'a> Parser<'a> {
    pub(super) fn define(
        &mut self,
        start: Token<'a>,
        name: Cow<'a, str>,
        gate: ExprId,
    ) -> Parsed<'a, ()> {
        let binding = Binding {
            gate,
            formula: Some(self.formulas.len()),
        };
        if let Some(earlier) = self.bindings.get(&name) {
            let role = match earlier.formula {
                None => "an input, since it is used before it is defined",
                Some(_) => "defined twice",
            };
            return mistake(start, format!("{name} is {role}"));
        }
        self.bindings.insert(name.clone(), binding);
        self.formulas.push(Formula {
            start,
            name,
            has_arguments: !self.arguments.is_empty(),
            is_used: false,
        });
        self.within(self.formulas.len(), limits::GATES, "formulas")
    }

    pub(super) fn define_named(
        &mut self,
        start: Token<'a>,
        is_primed: bool,
        gate: ExprId,
    ) -> Parsed<'a, ()> {
        let mut name = plain_name(start)?;
        if is_primed {
            self.primed.insert(name.clone());
            name.to_mut().push('\'');
        }
        self.define(start, name, gate)
    }

    /// The parts of a tuple are numbered from 1.
    pub(super) fn define_parts(
        &mut self,
        start: Token<'a>,
        name: Cow<'a, str>,
        parts: &[ExprId],
    ) -> Parsed<'a, ()> {
        if let [gate] = *parts {
            return self.define(start, name, gate);
        }
        let mut numbered = parts.iter().zip(1usize..);
        numbered.try_for_each(|(&gate, number)| {
            self.define(start, format!("{name}{number}").into(), gate)
        })
    }

    /// Below `A' = …`, the text `A'` has two readings, and neither is the likelier one.
    pub(super) fn refuse_prime_of_new_value(
        &self,
        word: Token<'a>,
        prime: Token<'a>,
    ) -> Parsed<'a, ()> {
        if self.primed.is_empty()
            || word.kind != Kind::Name
            || !self.primed.contains(&name_of(word.text))
        {
            return Ok(());
        }
        let (name, line) = (word.text, prime.line);
        let message = format!(
            "{name}' may be NOT {name}, or the new value of {name} from above; write !{name} for NOT, or write that value out"
        );
        let start = word.line.offset(name);
        let both = line.span(&line.text[start..line.offset(prime.text) + prime.text.len()]);
        fixable(
            word,
            message,
            "It is NOT",
            Edit::replace(both, format!("(!{name})")),
        )
    }

    /// What a name stands for in a list of outputs: the line's new value, if it has one.
    fn newest(&self, name: Cow<'a, str>) -> Cow<'a, str> {
        match self.primed.contains(&name) && self.formula_named(&name).is_none() {
            true => format!("{name}'").into(),
            false => name,
        }
    }

    /// Unless the text lists them, the inputs are in the order of a map's left side, or of their new values.
    fn order_inputs(&mut self) {
        let renewed = self.formulas.iter().filter(|_| self.declared.is_empty());
        let renewed = renewed.filter_map(|formula| formula.name.strip_suffix('\''));
        let wanted = self.map_inputs.iter().map(|name| &**name).chain(renewed);
        let mut places = FxHashMap::default();
        let used = Vec::from_iter(self.inputs.iter().map(|input| name_of(input.text)));
        let wanted = wanted.filter(|name| !self.inputs_are_listed && self.is_input(name));
        for name in wanted.chain(used.iter().map(|name| &**name)) {
            let next = places.len();
            places.entry(name).or_insert(next);
        }
        for (name, input) in used.iter().zip(self.inputs.clone()) {
            let place = places[&**name];
            self.inputs[place] = input;
            self.syntax.exprs[self.bindings[name].gate] = Expr::Input(place);
        }
    }

    pub fn finish(mut self, remarks: &mut Remarks) -> Result<Function> {
        let outputs: Vec<(Token<'_>, Cow<'_, str>)> = match &self.listed_outputs[..] {
            [] => self
                .formulas
                .iter()
                // Beside a map, a formula that others use is a helper.
                .filter(|formula| self.map_inputs.is_empty() || !formula.is_used)
                .map(|formula| (formula.start, formula.name.clone()))
                .collect(),
            listed => listed
                .iter()
                .map(|&output| (output, self.newest(name_of(output.text))))
                .collect(),
        };
        if let Some((extra, _)) = outputs.get(limits::OUTPUTS) {
            return Err(over_limit(extra.line, limits::OUTPUTS, "outputs"));
        }
        if self.inputs.is_empty() || outputs.is_empty() {
            let place = outputs.first().map_or(self.last, |output| output.0);
            let message = "a function needs a formula and an input; a constant can list its inputs, as in \"inputs a b\"";
            return Err(remarks.fatal(place, message));
        }
        for formula in &self.formulas {
            if let Some(line) = formula
                .name
                .strip_suffix('\'')
                .filter(|line| !self.is_input(line))
            {
                let message = format!(
                    "{line}' on the left is the new value of the input {line}, but there is none; list it, as in \"inputs {line} …\", or for NOT {line}, negate the right side instead"
                );
                remarks.error(formula.start, message);
            }
        }
        for (token, name) in &outputs {
            match self.bindings.get(name) {
                Some(binding) => self.syntax.outputs.push(binding.gate),
                None => remarks.error(*token, format!("no formula defines {name}")),
            }
        }
        remarks.check()?;
        self.order_inputs();
        let inputs: Vec<String> = self
            .inputs
            .iter()
            .map(|input| name_of(input.text).into())
            .collect();
        let outputs: Vec<String> = outputs.into_iter().map(|(_, name)| name.into()).collect();
        // The new value of a line has the line's name, as it has in a circuit.
        let shown = Vec::from_iter(
            outputs
                .iter()
                .map(|name| name.trim_end_matches('\'').to_owned()),
        );
        let function = |syntax: Syntax| syntax.function(inputs.clone(), shown.clone());
        let marked = self.dont_cares(&outputs, remarks).map(function);
        Ok(function(self.syntax).with_dont_cares(marked.map(DontCares::marked)))
    }
}
