//! The conditions of `if` and `case`, in procedures and in generate blocks.

use super::expression::shared;
use super::parse::tree::{Action, Block, Case, Statement, Token};
use super::{Design, ExprId};
use crate::Result;
use crate::read::netlist::gaps::Gap;
use crate::read::syntax::{ONE, ZERO};

impl<'a> Design<'a, '_> {
    /// The branches that may be taken, each with its condition. The first that holds is taken, and
    /// only the last is the constant 1.
    pub(super) fn branches(
        &mut self,
        statement: &'a Statement<'a>,
    ) -> Result<Vec<(ExprId, &'a Block<'a>)>> {
        let mut branches = Vec::new();
        match &statement.action {
            Action::If(arms, otherwise) => {
                for (condition, block) in arms {
                    branches.push((self.truth(condition)?, block));
                    if branches[branches.len() - 1].0 == ONE {
                        break;
                    }
                }
                branches.push((ONE, otherwise));
            }
            Action::Case(case) => {
                let blocks = case.arms.iter().map(|(_, block)| block);
                branches.extend(self.matches(case, statement.word)?.into_iter().zip(blocks));
                branches.push((ONE, &case.default));
            }
            _ => {}
        }
        branches.retain(|branch| branch.0 != ZERO);
        branches.truncate(
            branches
                .iter()
                .position(|branch| branch.0 == ONE)
                .map_or(0, |at| at + 1),
        );
        Ok(branches)
    }

    /// Where each arm matches. The selector and all labels are as wide as the widest of them.
    fn matches(&mut self, case: &'a Case<'a>, keyword: Token<'a>) -> Result<Vec<ExprId>> {
        let selector = self.resolve(&case.selector)?;
        let (mut context, mut labels) = (selector.context(), Vec::new());
        for (arm, (own, _)) in case.arms.iter().enumerate() {
            for label in own {
                let terms = self.resolve(label)?;
                context = shared(context, terms.context());
                labels.push((arm, terms, label[0].word));
            }
        }
        let selector = self.evaluate(&selector, context)?.bits;
        let mut matches = vec![ZERO; case.arms.len()];
        for (arm, terms, word) in labels {
            let mut differs = ZERO;
            for (&own, label) in selector.iter().zip(self.evaluate(&terms, context)?.bits) {
                let gaps = [own, label].map(|bit| self.wiring.gap_of(bit));
                let is_z = gaps
                    .iter()
                    .any(|gap| matches!(gap, Some(Gap::Floating | Gap::Filler)));
                let is_x = gaps.contains(&Some(Gap::Unknown));
                let difference = match keyword.text {
                    "casez" | "casex" if is_z => ZERO,
                    "casex" if is_x => ZERO,
                    _ if is_z || is_x => {
                        self.warn(word, format!("with its x, z or ?, this matches no value in {}; casex takes them as wildcards", keyword.text));
                        ONE
                    }
                    _ => self.wiring.logic.xor(own, label),
                };
                differs = self.wiring.logic.or(differs, difference);
            }
            let is_equal = self.wiring.logic.not(differs);
            let is_equal = self.wiring.settled(is_equal, false, *word);
            matches[arm] = self.wiring.logic.or(matches[arm], is_equal);
        }
        Ok(matches)
    }
}
