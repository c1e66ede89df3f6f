//! The student's moves in each exercise, to be judged on the function in the editor.

use crate::bdd::characteristic;
use crate::{Job, Session};
use revembed::Result;
use revembed_course::grading::{build, count, garbage, split};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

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

/// Don't-cares are free here, whichever way the page reads them.
pub(crate) fn goal(session: &Session) -> Result<Rc<build::Goal>> {
    let function = &session.reading()?.function;
    build::check(function)?;
    let best = &session.completion()?.function;
    session.cached((), || build::Goal::of(function, best, session.budget()))
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Build(pub build::Board);

impl Job for Build {
    type Output = build::Report;

    fn run(self, session: &Session) -> Result<Self::Output> {
        build::judge(&*goal(session)?, &self.0)
    }
}

/// The text of a circuit as a board for the function, or why it cannot be read.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Import(pub String);

impl Job for Import {
    type Output = std::result::Result<build::Imported, String>;

    fn run(self, session: &Session) -> Result<Self::Output> {
        let board = build::import(&session.reading()?.function, &self.0, session.budget());
        Ok(board.map_err(|error| error.to_string()))
    }
}
