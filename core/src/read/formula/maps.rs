//! A reversible function is often written as a map from all inputs to all outputs at once:
//! `(a, b) -> (a, a ^ b)`, `|a⟩|b⟩ ↦ |a⟩|a ⊕ b⟩` or `(P, Q) = (A, A ^ B)`.
//!
//! The kets on the right are turned into the brackets and commas of a tuple, which is then
//! read like any other.

use super::map_head::{Head, Names, TENSOR_SIGNS, ends_ket, starts_ket};
use super::names::{has_bar, name_of};
use super::parser::{Parsed, Parser, mistake};
use super::tokens::{Kind, Token};
use crate::limits;
use crate::read::syntax::ExprId;
use rustc_hash::FxHashSet;

impl<'a> Parser<'a> {
    /// Reads a map whose first token, `start`, has been taken.
    pub(super) fn map(&mut self, start: Token<'a>, head: Head<'a>) -> Parsed<'a, ()> {
        (1..head.length).for_each(|_| _ = self.next());
        let (names, parts) = match head.names_outputs {
            true => (head.entries.clone(), self.expression()?),
            false => self.images(&head.entries)?,
        };
        if (head.is_ket || !head.has_commas) && parts.len() < head.entries.len() {
            let message = "each input needs a new value; put commas between them, since side by side they are a product";
            return mistake(start, message);
        } else if names.is_empty() {
            let name = head.name.map_or("f".into(), |name| name_of(name.text));
            return self.define_parts(start, name, &parts);
        } else if names.len() != parts.len() {
            let message = format!("{} names for {} values", names.len(), parts.len());
            return mistake(start, message);
        }
        let mut outputs = names.into_iter().zip(parts);
        outputs.try_for_each(|((name, is_primed), gate)| self.define_named(name, is_primed, gate))
    }

    /// The right side of a map from these inputs: the names that it gives its parts, and the parts.
    pub(super) fn images(
        &mut self,
        inputs: &[(Token<'a>, bool)],
    ) -> Parsed<'a, (Names<'a>, Vec<ExprId>)> {
        let mut seen = FxHashSet::default();
        for &(input, is_primed) in inputs {
            let name = name_of(input.text);
            let is_taken = self.formula_named(&name).is_some() || has_bar(input.text);
            if is_primed || is_taken || !seen.insert(name.clone()) {
                return mistake(input, "the left side names each input once, as it is");
            }
            self.declare(input)?;
            self.map_inputs.push(name);
        }
        let names = self.rewrite_as_tuple()?;
        let were_listed = std::mem::replace(&mut self.inputs_are_listed, true);
        let parts = self.expression();
        self.inputs_are_listed = were_listed;
        Ok((names, parts?))
    }

    /// Turns the kets in the rest of the statement into one tuple, and takes out the names in `(P = A, …)`.
    fn rewrite_as_tuple(&mut self) -> Parsed<'a, Names<'a>> {
        let has_kets = self.peek().is_some_and(|first| starts_ket(first.text));
        let (mut tuple, mut names, mut depth) = (Vec::<Token<'a>>::new(), Vec::new(), 0usize);
        loop {
            self.within(tuple.len(), limits::GATES, "operations in formulas")?;
            let mut token = self.next();
            match token.kind {
                Kind::LineEnd | Kind::Semicolon if has_kets && depth > 0 => {
                    return mistake(token, "a ket is not closed; end it with > or ⟩");
                }
                Kind::LineEnd | Kind::Semicolon => {
                    self.ahead.push(token);
                    self.ahead.extend(tuple.into_iter().rev());
                    return Ok(names);
                }
                _ if has_kets && depth == 0 && TENSOR_SIGNS.contains(&token.text) => continue,
                _ if has_kets && depth == 0 => {
                    if !starts_ket(token.text) {
                        return mistake(token, "only kets such as |a, a ^ b> are read here");
                    } else if token.text == "\\ket" && self.peek().is_some_and(|it| it.text == "{")
                    {
                        token = self.next();
                    }
                    // The end of one ket and the start of the next make a comma.
                    token.kind = tuple.pop().map_or(Kind::Open, |_| Kind::Comma);
                    depth = 1;
                }
                _ if token.kind == Kind::Close || has_kets && ends_ket(token.text) => {
                    (token.kind, depth) = (Kind::Close, depth.saturating_sub(1));
                }
                Kind::Open => depth += 1,
                Kind::Equals if depth == 1 => {
                    let is_primed = tuple.pop_if(|it| it.kind == Kind::Prime).is_some();
                    let starts_part = |at: usize| at == 0 || tuple[at].kind == Kind::Comma;
                    if tuple.len().checked_sub(2).is_some_and(starts_part)
                        && let Some(name) = tuple.pop_if(|it| it.kind == Kind::Name)
                    {
                        names.push((name, is_primed));
                        continue;
                    }
                }
                _ => {}
            }
            tuple.push(token);
        }
    }
}
