//! How a component asks for a job. Each answer is stamped with the question and source that it
//! answers, so an old one can never pass for current.

use super::lane::{Failure, Lane, Task, Update};
use super::message::{Progress, Source};
use crate::jobs::{Desk, Job, summary::Minimum};
use crate::place::DONT_CARES;
use crate::state::{Action, use_store};
use revembed::Error;
use revembed::lines::Interval;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// The page's workers, one for each [`Desk`].
#[derive(Clone)]
pub struct Workers {
    summary: Lane,
    source: Lane,
    views: Lane,
}

impl Default for Workers {
    fn default() -> Self {
        Self {
            summary: Lane::new("worker"),
            source: Lane::new("worker"),
            views: Lane::new("views"),
        }
    }
}

/// There is only one set.
impl PartialEq for Workers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Workers {
    pub fn cancel(&self) {
        self.summary.cancel();
        self.source.cancel();
        self.views.cancel();
    }
}

/// Runs jobs on the current source when something is clicked.
#[derive(Clone, PartialEq)]
pub struct Runner {
    workers: Workers,
    source: Source,
}

fn decode<J: Job>(result: Result<JsValue, Failure>) -> Result<J::Output, Failure> {
    serde_wasm_bindgen::from_value(result?)
        .map_err(|error| Failure::Refused(Error::Invalid(error.to_string())))
}

impl Runner {
    pub fn run<J: Job>(&self, job: J, on_result: Callback<Result<J::Output, String>>) {
        let on_update = move |update| {
            if let Update::Finished(result) = update {
                on_result.emit(decode::<J>(result).map_err(|failure| failure.to_string()));
            }
        };
        self.submit(&job, on_update.into());
    }

    pub fn canceller<E>(&self) -> Callback<E> {
        let workers = self.workers.clone();
        Callback::from(move |_| workers.cancel())
    }

    fn submit<J: Job>(&self, job: &J, on_update: Callback<Update>) -> (Lane, Rc<Task>) {
        let lane = match J::DESK {
            Desk::Summary => &self.workers.summary,
            Desk::Source => &self.workers.source,
            Desk::Views => &self.workers.views,
        };
        let task = Rc::new(Task {
            source: self.source.clone(),
            name: J::NAME,
            question: serde_wasm_bindgen::to_value(job).expect("a job is plain data"),
            on_update,
        });
        lane.submit(task.clone());
        (lane.clone(), task)
    }
}

#[hook]
pub fn use_runner() -> Runner {
    let store = use_store();
    Runner {
        workers: use_context().expect("the app provides the workers"),
        source: Source {
            text: store.place.source.clone(),
            inputs: store.place.inputs,
            best: store.place.option(DONT_CARES) == Some("best"),
        },
    }
}

/// Runs a job that rewrites the source, and takes its text as an edit.
#[hook]
pub fn use_edit<J>() -> Callback<J>
where
    J: Job<Output = String>,
{
    let (store, runner) = (use_store(), use_runner());
    // An edit that was worked out on an older text must not replace a newer one.
    let latest = use_mut_ref(|| store.place.source.clone());
    latest.replace(store.place.source.clone());
    Callback::from(move |job| {
        let (store, latest) = (store.clone(), latest.clone());
        let on_text = move |text| match text {
            Ok(text) if *latest.borrow() == store.place.source => {
                store.dispatch(Action::Edit(text))
            }
            Ok(_) => {}
            Err(why) => store.dispatch(Action::Notify(Some(why))),
        };
        runner.run(job, on_text.into());
    })
}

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
pub struct JobState<T> {
    pub(super) answer: Option<Rc<T>>,
    /// Whether the answer is about another source.
    pub(super) stale: bool,
    pub(super) run: Run,
    pub(super) retry: Callback<MouseEvent>,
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
    let runner = use_runner();
    let redraw = use_force_update();
    let attempt = use_state(|| 0_usize);
    let answer = use_mut_ref(|| None::<(Source, Rc<J::Output>)>);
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
                    match decode::<J>(result) {
                        Ok(value) => *keep.borrow_mut() = Some((source.clone(), Rc::new(value))),
                        Err(failure) => run.failure = Some(failure),
                    }
                }
            }
            drop(run);
            redraw.force_update();
        };
        let ticket = job.as_ref().map(|job| runner.submit(job, on_update.into()));
        move || {
            if let Some((lane, task)) = ticket {
                lane.withdraw(&task);
            }
        }
    });

    let (source, answer) = answer.borrow().clone().filter(|_| asked).unzip();
    let run = run.borrow().clone();
    JobState {
        answer,
        stale: source.is_some_and(|source| source != runner.source),
        run,
        retry: Callback::from(move |_| attempt.set(*attempt + 1)),
    }
}
