//! The student's moves in each exercise, to be judged on the function in the editor.

use super::bdd::characteristic;
use super::{Job, Session};
use crate::course::exercises::{count, garbage, split};
use revembed::Result;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Fill(pub garbage::rules::Filling);

impl Job for Fill {
    type Output = garbage::rules::Sheet;

    fn run(self, session: &Session) -> Result<Self::Output> {
        garbage::rules::judge(session.function()?, &self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Split(pub Vec<split::rules::Move>);

impl Job for Split {
    type Output = split::rules::Board;

    fn run(self, session: &Session) -> Result<Self::Output> {
        split::rules::judge(session.function()?, &self.0, session.budget())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Label(pub count::rules::Labelling);

impl Job for Label {
    type Output = count::rules::Board;

    fn run(self, session: &Session) -> Result<Self::Output> {
        count::rules::check(session.function()?)?;
        count::rules::judge(&*characteristic(session)?, &self.0)
    }
}
