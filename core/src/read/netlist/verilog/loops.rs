//! The loops of procedures, which are written out round by round.

use super::expression::Value;
use super::parse::tree::{Block, Loop, Node, Statement, Token};
use super::procedure::EndedBranches;
use super::scopes::{Entry, Shape, length, name};
use super::{Design, ExprId, arithmetic};
use crate::read::check_limit;
use crate::read::syntax::ONE;
use crate::{Result, limits};

/// How often in one text a BDD may tell whether a loop has ended for all inputs.
pub const SEARCHES: usize = 64;

pub fn check_rounds(rounds: usize, place: Token<'_>) -> Result<()> {
    let what = "rounds of a loop, and this one may never end";
    check_limit(place.line, rounds, limits::ROUNDS, what)
}

impl<'a> Design<'a, '_> {
    pub(super) fn run_loop(&mut self, each: &'a Loop<'a>, word: Token<'a>) -> Result<()> {
        let outer = self.scope;
        self.enter_locals(outer, &each.start)?;
        self.run_all(&each.start)?;
        let mut goes_on = |design: &mut Self, _| design.truth(&each.condition);
        self.run_rounds(&mut goes_on, &each.body, &each.step, word)?;
        self.leave_locals(outer);
        Ok(())
    }

    pub(super) fn run_repeat(
        &mut self,
        count: &[Node<'a>],
        body: &'a Block<'a>,
        word: Token<'a>,
    ) -> Result<()> {
        let count = self.value(count, 0)?;
        // With room for a sign, and for the number of any round.
        let width = count.bits.len().max(limits::ROUNDS.ilog2() as usize + 1) + 1;
        let count = count.resized(width);
        let mut goes_on = |design: &mut Self, done: usize| {
            design.spend(width, word)?;
            let done = arithmetic::constant(done as i64, width);
            let is_less = arithmetic::is_less(&mut design.wiring.logic, &done, &count, true);
            Ok(design.wiring.unknown_as(is_less, false, *word))
        };
        self.run_rounds(&mut goes_on, body, &[], word)
    }

    /// Each counter goes through one range of the array, from left to right.
    pub(super) fn run_foreach(
        &mut self,
        array: Token<'a>,
        counters: &[Token<'a>],
        body: &'a Block<'a>,
    ) -> Result<()> {
        let ranges = match self.find(array, self.scope)? {
            Some(Entry::Variable(variable)) if counters.len() <= variable.shape.ranges.len() => {
                variable.shape.ranges[..counters.len()].to_vec()
            }
            _ => return Err(self.refuse(array, format!("{} has no such indices", array.text))),
        };
        let outer = self.scope;
        self.enter_locals(outer, &[])?;
        let mut goes_on = |design: &mut Self, mut rest: usize| {
            for (&counter, &(first, last)) in counters.iter().zip(&ranges).rev() {
                let count = length((first, last));
                let bits =
                    Value::integer(first + (rest % count) as i64 * (last - first).signum()).bits;
                design.spend(bits.len(), counter)?;
                let constant = Entry::constant(counter, Shape::vector(32, true), bits);
                design.names().insert(name(counter), constant);
                rest /= count;
            }
            Ok(ExprId::from(rest == 0))
        };
        self.run_rounds(&mut goes_on, body, &[], array)?;
        self.leave_locals(outer);
        Ok(())
    }

    /// `condition` is given the number of rounds so far. It may depend on the inputs, as long as the loop ends for all.
    fn run_rounds(
        &mut self,
        condition: &mut dyn FnMut(&mut Self, usize) -> Result<ExprId>,
        body: &'a Block<'a>,
        step: &'a [Statement<'a>],
        word: Token<'a>,
    ) -> Result<()> {
        let mut ended = EndedBranches::new();
        self.open_label("break");
        for round in 1usize.. {
            let holds = condition(self, round - 1)?;
            // A constant condition most likely ends the loop by itself.
            let is_due = round.is_power_of_two() && round >= if holds > ONE { 8 } else { 256 };
            if !self.continue_where(holds, &mut ended) || is_due && self.has_ended(&ended) {
                break;
            }
            check_rounds(round, word)?;
            self.open_label("continue");
            self.run_block(body, word)?;
            self.close_label();
            if !self.continue_where(ONE, &mut ended) {
                break;
            }
            self.run_all(step)?;
        }
        self.merge(&ended);
        self.close_label();
        Ok(())
    }

    /// Whether each input that reaches the loop has ended it in some round, which no constant may show.
    fn has_ended(&mut self, ended: &EndedBranches<'a>) -> bool {
        if ended.is_empty() || self.searches == 0 {
            return false;
        }
        let (logic, mut runs) = (&mut self.wiring.logic, ONE);
        let stops = ended.iter().map(|each| (each.0, false));
        for (condition, value) in self.run.guards.iter().copied().chain(stops) {
            let is_met = logic.not_if(!value, condition);
            runs = logic.and(runs, is_met);
        }
        let may_run = self.wiring.may_hold(runs);
        // After one search that is too hard, there is no other.
        self.searches = may_run.map_or(0, |_| self.searches - 1);
        may_run == Some(false)
    }
}
