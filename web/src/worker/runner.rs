//! Sending a job to the worker of its desk.

use super::lane::{Failure, Lane, Task, Update};
use crate::state::{Action, use_store};
use revembed_jobs::message::Source;
use revembed_jobs::{Desk, Job, pack, unpack};
use revembed_places::place::DONT_CARES;
use std::rc::Rc;
use yew::prelude::*;

/// For each [`Desk`], a worker with the small binary and one with the full. Each starts when needed.
#[derive(Clone)]
pub struct Workers(Rc<[[Lane; 2]; 4]>);

impl Default for Workers {
    fn default() -> Self {
        Self(Rc::new(std::array::from_fn(|_| {
            ["worker", "views"].map(Lane::new)
        })))
    }
}

/// There is only one set.
impl PartialEq for Workers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A job without its type, so that the code that handles it exists once.
#[derive(Clone, PartialEq)]
pub(super) struct Question {
    desk: Desk,
    name: &'static str,
    packed: Vec<u8>,
}

impl Question {
    pub fn of<J: Job>(job: &J) -> Self {
        Self {
            desk: J::DESK,
            name: J::NAME,
            packed: pack(job),
        }
    }
}

/// Runs jobs on the current source when something is clicked.
#[derive(Clone, PartialEq)]
pub struct Runner {
    workers: Workers,
    pub(super) source: Source,
}

impl Runner {
    pub fn run<J: Job>(&self, job: J, on_result: Callback<Result<J::Output, String>>) {
        self.ask(Question::of(&job), on_result);
    }

    fn ask<T: serde::de::DeserializeOwned + 'static>(
        &self,
        question: Question,
        on_result: Callback<Result<T, String>>,
    ) {
        let on_update = move |update| {
            if let Update::Finished(result) = update {
                let answer = result.and_then(|bytes| unpack(&bytes).map_err(Failure::Refused));
                on_result.emit(answer.map_err(|failure| failure.to_string()));
            }
        };
        self.submit(question, on_update.into());
    }

    pub fn canceller<E>(&self) -> Callback<E> {
        let workers = self.workers.clone();
        Callback::from(move |_| workers.0.iter().flatten().for_each(Lane::cancel))
    }

    pub(super) fn submit(
        &self,
        question: Question,
        on_update: Callback<Update>,
    ) -> (Lane, Rc<Task>) {
        // Only the full binary can complete don't-cares.
        let is_full = !question.desk.is_light() || self.source.best;
        let lane = &self.workers.0[question.desk as usize][usize::from(is_full)];
        let task = Rc::new(Task {
            source: self.source.clone(),
            name: question.name,
            question: question.packed,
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
