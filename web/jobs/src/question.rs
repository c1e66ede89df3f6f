//! Questions for lessons and practice. Each carries its own function, whatever the editor holds.

use crate::{Job, Session};
use revembed::Result;
use revembed_course::quiz::{self, Feedback, Problem, Question, Reduction, Topic};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What the student needs to see, as titled blocks of text.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    pub source: Rc<str>,
    pub question: Question,
}

impl Job for Pose {
    type Output = Vec<(String, String)>;
    const READS_SOURCE: bool = false;

    fn run(self, session: &Session) -> Result<Self::Output> {
        quiz::givens(&self.source, &self.question, session.budget())
    }
}

/// A question and the student's answer to it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Grade(pub Pose, pub String);

impl Job for Grade {
    type Output = Feedback;
    const READS_SOURCE: bool = false;

    fn run(self, session: &Session) -> Result<Feedback> {
        let Self(Pose { source, question }, answer) = self;
        quiz::check(&source, &question, &answer, session.budget())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct NewProblem {
    pub seed: u32,
    pub topic: Topic,
}

impl Job for NewProblem {
    type Output = Problem;
    const READS_SOURCE: bool = false;

    fn run(self, session: &Session) -> Result<Problem> {
        quiz::problem(self.seed, self.topic, session.budget())
    }
}

/// The reduction of a formula as source text, or what is wrong with the formula.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Reduce(pub String, pub Reduction);

impl Job for Reduce {
    type Output = std::result::Result<String, String>;
    const READS_SOURCE: bool = false;

    fn run(self, _: &Session) -> Result<Self::Output> {
        Ok(quiz::reduce(&self.0, self.1).map_err(|error| error.to_string()))
    }
}
