//! The student's moves in each exercise, to be judged on the function in the editor.

use crate::bdd::characteristic;
use crate::rules::{count, garbage, split};
use crate::{Job, Session};
use revembed::Result;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Fill(pub garbage::Filling);

impl Job for Fill {
    type Output = garbage::Sheet;

    fn run(self, session: &Session) -> Result<Self::Output> {
        garbage::judge(session.function()?, &self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Split(pub Vec<split::Move>);

impl Job for Split {
    type Output = split::Board;

    fn run(self, session: &Session) -> Result<Self::Output> {
        split::judge(session.function()?, &self.0, session.budget())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Label(pub count::Labelling);

impl Job for Label {
    type Output = count::Board;

    fn run(self, session: &Session) -> Result<Self::Output> {
        count::check(session.function()?)?;
        count::judge(&*characteristic(session)?, &self.0)
    }
}
