//! Sending a job to the worker of its desk.

use super::lane::{Failure, Lane, Query, Task, Update};
use crate::state::{Action, use_store};
use revembed_jobs::message::Source;
use revembed_jobs::{Desk, Job, pack, unpack};
use revembed_places::place::DONT_CARES;
use std::rc::Rc;
use yew::prelude::*;

/// A lane for each [`Desk`].
#[derive(Clone, Default)]
pub struct Workers(Rc<[Lane; Desk::COUNT]>);

/// There is only one set.
impl PartialEq for Workers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// The last source that could be read, while the editor's cannot. The summary and the view are
/// then both about it.
#[derive(Clone, Default, PartialEq)]
pub struct StandIn(pub Option<Source>);

/// Runs jobs on the current source.
#[derive(Clone, PartialEq)]
pub struct Runner {
    workers: Workers,
    source: Source,
    is_stand_in: bool,
    /// Whether jobs may run long, and so go to the full worker, which is compiled for speed.
    is_heavy: bool,
}

impl Runner {
    /// Runs one job, as when something is clicked.
    pub fn run<J: Job>(&self, job: J, on_result: Callback<Result<J::Output, String>>) {
        let on_update = move |update| {
            if let Update::Finished(result) = update {
                let answer = result.and_then(|bytes| unpack(&bytes).map_err(Failure::Refused));
                on_result.emit(answer.map_err(|failure| failure.to_string()));
            }
        };
        self.submit(self.query(&job), on_update.into());
    }

    pub fn canceller<E>(&self) -> Callback<E> {
        let workers = self.workers.clone();
        Callback::from(move |_| workers.0.iter().for_each(Lane::cancel))
    }

    /// The same runner on the stand-in's text, if there is one.
    pub fn with(mut self, StandIn(stand_in): StandIn) -> Self {
        if let Some(Source { text, inputs, .. }) = stand_in {
            (self.source.text, self.source.inputs) = (text, inputs);
            self.is_stand_in = true;
        }
        self
    }

    pub fn heavy_if(mut self, is_heavy: bool) -> Self {
        self.is_heavy |= is_heavy;
        self
    }

    pub(super) fn is_stand_in(&self) -> bool {
        self.is_stand_in
    }

    pub(super) fn query<J: Job>(&self, job: &J) -> Query {
        Query {
            desk: J::DESK,
            name: J::NAME,
            needs_full_worker: J::NEEDS_FULL_WORKER || self.is_heavy,
            packed: pack(job),
            source: J::READS_SOURCE.then(|| self.source.clone()),
        }
    }

    pub(super) fn submit(&self, query: Query, on_update: Callback<Update>) -> (Lane, Rc<Task>) {
        let lane = &self.workers.0[query.desk as usize];
        let task = Rc::new(Task { query, on_update });
        lane.submit(task.clone());
        (lane.clone(), task)
    }
}

#[hook]
pub fn use_runner() -> Runner {
    let store = use_store();
    let best = store.place.option(DONT_CARES) == Some("best");
    let runner = Runner {
        workers: use_context().expect("the app provides the workers"),
        source: Source {
            text: store.place.source.clone(),
            inputs: store.place.inputs,
            best,
        },
        is_stand_in: false,
        is_heavy: best,
    };
    runner.with(use_context().unwrap_or_default())
}

/// Runs a job that rewrites the source, and takes its text as an edit.
#[hook]
pub fn use_edit<J>() -> Callback<J>
where
    J: Job<Output = String>,
{
    let (store, runner) = (use_store(), use_runner());
    Callback::from(move |job| {
        let (store, edited) = (store.clone(), runner.source.text.clone());
        let on_text = move |text| match text {
            Ok(text) if edited == store.place.source => store.dispatch(Action::Edit(text)),
            // An edit that was worked out on an older text must not replace a newer one.
            Ok(_) => {}
            Err(why) => store.dispatch(Action::Notify(Some(why))),
        };
        runner.run(job, on_text.into());
    })
}
