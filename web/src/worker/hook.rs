//! How a component asks for a job. Each answer is stamped with the question and source that it
//! answers, so an old one can never pass for current.

use super::lane::{Failure, Update};
use super::runner::{Question, use_runner};
use crate::lasting::use_lasting;
use revembed::lines::Interval;
use revembed_jobs::message::{Progress, Source};
use revembed_jobs::{Job, summary::Minimum, unpack};
use serde::de::DeserializeOwned;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// An old answer is dimmed only after this long. To dim it at every edit would restyle the whole
/// picture twice, which takes a third of a quick edit's time.
pub const DIM_AFTER_MS: u32 = 100;

/// How the present question is getting on.
#[derive(Clone, Default, PartialEq)]
pub struct Run {
    pub pending: bool,
    pub progress: Option<Progress>,
    pub interval: Option<Interval>,
    pub proven: Option<Rc<Minimum>>,
    pub failure: Option<Failure>,
}

/// A job's last answer, and how the present question is getting on.
pub struct JobState<T: ?Sized> {
    pub(crate) answer: Option<Rc<T>>,
    /// Whether the answer is about another source.
    stale: bool,
    /// Whether it has been so for [`DIM_AFTER_MS`].
    pub(crate) overdue: bool,
    pub(crate) run: Run,
    pub(crate) retry: Callback<MouseEvent>,
}

impl<T> JobState<T> {
    /// The answer to exactly this question.
    pub fn current(&self) -> Option<&Rc<T>> {
        self.latest().filter(|_| !self.run.pending)
    }

    /// The last answer about this source, which may be to the question before.
    pub fn latest(&self) -> Option<&Rc<T>> {
        let valid = !self.stale && self.run.failure.is_none();
        self.answer.as_ref().filter(|_| valid)
    }

    /// The last answer about any source, to be shown as stale.
    pub fn last_good(&self) -> Option<&Rc<T>> {
        self.answer.as_ref()
    }

    pub fn is_pending(&self) -> bool {
        self.run.pending
    }

    pub fn failure(&self) -> Option<&Failure> {
        self.run.failure.as_ref()
    }

    /// The narrowest bounds on the lines reported so far, which outlive a Cancel.
    pub fn interval(&self) -> Option<Interval> {
        self.run.interval
    }

    /// The lines, if they were proven on the way. They outlive a Cancel too.
    pub fn proven(&self) -> Option<&Rc<Minimum>> {
        self.run.proven.as_ref()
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
    let JobState {
        answer,
        stale,
        overdue,
        run,
        retry,
    } = use_answer(job.as_ref().map(Question::of), decode::<J::Output>);
    JobState {
        answer: answer.and_then(|answer| answer.downcast().ok()),
        stale,
        overdue,
        run,
        retry,
    }
}

type Decode = fn(&[u8]) -> revembed::Result<Rc<dyn Any>>;

fn decode<T: DeserializeOwned + 'static>(bytes: &[u8]) -> revembed::Result<Rc<dyn Any>> {
    Ok(Rc::new(unpack::<T>(bytes)?))
}

#[hook]
fn use_answer(job: Option<Question>, decode: Decode) -> JobState<dyn Any> {
    let runner = use_runner();
    let redraw = use_force_update();
    let attempt = use_state(|| 0_usize);
    let answer = use_mut_ref(|| None::<(Source, Rc<dyn Any>)>);
    let asked = job.is_some();
    let question = (job, runner.clone(), *attempt);
    let run = use_memo(question.clone(), |_| {
        RefCell::new(Run {
            pending: asked,
            ..Run::default()
        })
    });

    let (report, keep) = (run.clone(), answer.clone());
    use_effect_with(question, move |(job, runner, _)| {
        let source = runner.source.clone();
        let on_update = move |update| {
            let mut run = report.borrow_mut();
            match update {
                Update::Progress(progress) => {
                    run.interval = progress.interval.or(run.interval);
                    run.proven = progress.proven.clone().or(run.proven.take());
                    run.progress = Some(progress);
                }
                Update::Finished(result) => {
                    run.pending = false;
                    match result.and_then(|bytes| decode(&bytes).map_err(Failure::Refused)) {
                        Ok(value) => *keep.borrow_mut() = Some((source.clone(), value)),
                        Err(failure) => run.failure = Some(failure),
                    }
                }
            }
            drop(run);
            redraw.force_update();
        };
        let ticket = job.clone().map(|job| runner.submit(job, on_update.into()));
        move || {
            if let Some((lane, task)) = ticket {
                lane.withdraw(&task);
            }
        }
    });

    let (source, answer) = answer.borrow().clone().filter(|_| asked).unzip();
    let run = run.borrow().clone();
    let stale = source.is_some_and(|source| source != runner.source);
    let overdue = use_lasting(stale, DIM_AFTER_MS);
    JobState {
        answer,
        stale,
        overdue,
        run,
        retry: Callback::from(move |_| attempt.set(*attempt + 1)),
    }
}
