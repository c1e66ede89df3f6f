//! The conditions of `if` and `case`, in procedures and in generate blocks.

use super::parse::tree::{Action, Block, Statement};
use super::{Design, ExprId};
use crate::Result;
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
        let certain = branches.iter().position(|branch| branch.0 == ONE);
        branches.truncate(certain.map_or(0, |at| at + 1));
        Ok(branches)
    }
}
