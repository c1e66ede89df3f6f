//! How a component asks for a job. Each answer is kept with the question that it answers, source
//! and all, so an old one can never pass for current.

use super::queue::{Failure, Query, Update};
use super::runner::{Runner, use_runner};
use crate::delay::use_held_for;
use revembed::lines::Interval;
use revembed_jobs::message::Report;
use revembed_jobs::{Job, Source, summary::Minimum, unpack};
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// An old answer is dimmed only after this long. To dim it at every edit would restyle the whole
/// picture twice, which takes a third of a quick edit's time.
const DIM_AFTER_MS: u32 = 100;

/// How the present question is getting on.
#[derive(Clone, Default, PartialEq)]
pub struct Attempt {
    pub pending: bool,
    pub progress: Option<Report>,
    /// The narrowest bounds on the lines reported so far, which outlive a Cancel.
    pub interval: Option<Interval>,
    /// The lines, if they were proven on the way. They outlive a Cancel too.
    pub proven: Option<Rc<Minimum>>,
    pub failure: Option<Failure>,
}

/// How what a job shows relates to what the user has asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Age {
    Current,
    /// It is old, but only since a moment ago.
    Passing,
    /// It answers an earlier question about this text, such as another step or method.
    OtherQuestion,
    /// It is about another text than the editor's.
    OtherText,
}

impl Age {
    pub fn is_dimmed(self) -> bool {
        matches!(self, Self::OtherQuestion | Self::OtherText)
    }

    /// `stale` marks all that is old, and `dimmed` gives it its look.
    pub fn classes(self) -> Classes {
        let is_stale = self != Self::Current;
        classes!(
            is_stale.then_some("stale"),
            self.is_dimmed().then_some("dimmed")
        )
    }
}

/// A job's last answer, and how the present question is getting on.
pub struct JobState<T> {
    asked: Option<Query>,
    answered: Option<(Query, Rc<T>)>,
    /// Whether the answer has been to another question for [`DIM_AFTER_MS`].
    is_overdue: bool,
    /// Whether the question is about the last text that could be read, and not the editor's.
    is_last_readable: bool,
    pub attempt: Attempt,
    pub retry: Callback<MouseEvent>,
}

impl<T> JobState<T> {
    fn answer_if(&self, fits: impl FnOnce(&Query, &Query) -> bool) -> Option<&Rc<T>> {
        let (query, answer) = self.answered.as_ref()?;
        fits(self.asked.as_ref()?, query).then_some(answer)
    }

    /// The answer to exactly this question.
    pub fn current(&self) -> Option<&Rc<T>> {
        self.answer_if(|asked, answered| asked == answered)
    }

    /// The last answer about this source, which may be to the question before.
    pub fn latest(&self) -> Option<&Rc<T>> {
        self.answer_if(|asked, answered| {
            asked.source == answered.source && self.failure().is_none()
        })
    }

    /// The answer or, for a moment, the one before. It suits a part that is hidden rather than
    /// dimmed when it is old, and should not flicker.
    pub fn recent(&self) -> Option<&Rc<T>> {
        self.shown().filter(|_| !self.is_overdue)
    }

    /// The last answer of any [`Age`]. It stays while the text cannot be read, which the editor explains.
    pub fn shown(&self) -> Option<&Rc<T>> {
        let stays = self.failure().is_none() || self.is_unreadable();
        let (_, answer) = self.answered.as_ref().filter(|_| stays)?;
        Some(answer)
    }

    /// The source that the last answer is about.
    pub fn answered_source(&self) -> Option<&Source> {
        self.answered.as_ref()?.0.source.as_ref()
    }

    pub fn age(&self) -> Age {
        match self.shown() {
            None => Age::Current,
            _ if self.is_last_readable || self.is_unreadable() => Age::OtherText,
            _ if self.current().is_some() => Age::Current,
            _ if !self.is_overdue => Age::Passing,
            _ if self.latest().is_some() => Age::OtherQuestion,
            _ => Age::OtherText,
        }
    }

    pub fn is_pending(&self) -> bool {
        self.attempt.pending
    }

    pub fn failure(&self) -> Option<&Failure> {
        self.attempt.failure.as_ref()
    }

    /// The limit that kept the job from a result.
    pub fn limit(&self) -> Option<&String> {
        match self.failure()? {
            Failure::Refused(revembed::Error::Limit(cause)) => Some(cause),
            _ => None,
        }
    }

    pub fn is_unreadable(&self) -> bool {
        matches!(self.failure(), Some(Failure::Unreadable(_)))
    }
}

#[hook]
pub fn use_job<J>(job: J) -> JobState<J::Output>
where
    J: Job,
{
    use_job_if(Some(job))
}

/// Runs `job` whenever it or the source changes; `None` asks nothing.
#[hook]
pub fn use_job_if<J>(job: Option<J>) -> JobState<J::Output>
where
    J: Job,
{
    let runner = use_runner();
    use_job_by(runner, job)
}

/// [`use_job_if`] with a runner of the caller's choice.
#[hook]
pub fn use_job_by<J>(runner: Runner, job: Option<J>) -> JobState<J::Output>
where
    J: Job,
{
    let answered = use_mut_ref(|| None::<(Query, Rc<J::Output>)>);
    let asked = job.map(|job| runner.query(&job));
    let last = answered.borrow().clone();
    let is_old = |(query, _): &(Query, _)| Some(query) != asked.as_ref();
    let is_overdue = use_held_for(last.as_ref().is_some_and(is_old), DIM_AFTER_MS);
    let unanswered = asked.clone().filter(|_| last.as_ref().is_none_or(is_old));
    let keep = move |(query, bytes): (Query, Vec<u8>)| {
        answered.replace(Some((query, Rc::new(unpack(&bytes)?))));
        Ok(())
    };
    let is_last_readable = runner.is_last_readable() && J::READS_SOURCE;
    let (attempt, retry) = use_attempt(runner, unanswered, keep.into());
    JobState {
        asked,
        answered: last,
        is_overdue,
        is_last_readable,
        attempt,
        retry,
    }
}

type Keep = Callback<(Query, Vec<u8>), revembed::Result<()>>;

/// Asks `question` and hands the answer to `keep`. The callback that it gives asks again.
#[hook]
fn use_attempt(
    runner: Runner,
    query: Option<Query>,
    keep: Keep,
) -> (Attempt, Callback<MouseEvent>) {
    let (redraw, retries) = (use_force_update(), use_state(|| 0_usize));
    let attempt = use_memo((query.clone(), *retries), |(query, _)| {
        RefCell::new(Attempt {
            pending: query.is_some(),
            ..Attempt::default()
        })
    });
    let report = attempt.clone();
    use_effect_with((query, *retries), move |(query, _)| {
        let ticket = query.clone().map(|query| {
            let asked = query.clone();
            let on_update = move |update| {
                let mut attempt = report.borrow_mut();
                match update {
                    Update::Report(progress) => {
                        attempt.interval = progress.interval.or(attempt.interval);
                        attempt.proven = progress.proven.clone().or(attempt.proven.take());
                        attempt.progress = Some(progress);
                    }
                    Update::Finished(result) => {
                        let kept =
                            |bytes| keep.emit((asked.clone(), bytes)).map_err(Failure::Refused);
                        (attempt.pending, attempt.failure) = (false, result.and_then(kept).err());
                    }
                }
                drop(attempt);
                redraw.force_update();
            };
            runner.submit(query, on_update.into())
        });
        move || {
            if let Some((queue, task)) = ticket {
                queue.withdraw(&task);
            }
        }
    });
    let retry = Callback::from(move |_| retries.set(*retries + 1));
    let attempt = attempt.borrow().clone();
    (attempt, retry)
}
