//! Sending a job to its worker.

use super::queue::{Failure, Query, Queue, Task, Update};
use crate::state::{Action, use_store};
use revembed_jobs::{Job, Source, WorkerId, pack, unpack};
use revembed_link::place::DONT_CARES;
use std::rc::Rc;
use yew::prelude::*;

/// A queue for each [`WorkerId`].
#[derive(Clone, Default)]
pub struct Workers(Rc<[Queue; WorkerId::COUNT]>);

/// There is only one set.
impl PartialEq for Workers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// The last source that could be read, while the editor's cannot. The summary and the view are
/// then both about it.
#[derive(Clone, Default, PartialEq)]
pub struct LastReadable(pub Option<Source>);

/// Runs jobs on the current source.
#[derive(Clone, PartialEq)]
pub struct Runner {
    workers: Workers,
    source: Source,
    is_last_readable: bool,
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
        Callback::from(move |_| workers.0.iter().for_each(Queue::cancel))
    }

    /// The same runner on the last readable text, if there is one.
    pub fn with(mut self, LastReadable(last_readable): LastReadable) -> Self {
        if let Some(Source { text, inputs, .. }) = last_readable {
            (self.source.text, self.source.inputs) = (text, inputs);
            self.is_last_readable = true;
        }
        self
    }

    pub fn heavy_if(mut self, is_heavy: bool) -> Self {
        self.is_heavy |= is_heavy;
        self
    }

    pub(super) fn is_last_readable(&self) -> bool {
        self.is_last_readable
    }

    pub(super) fn query<J: Job>(&self, job: &J) -> Query {
        Query {
            worker: J::WORKER,
            name: J::NAME,
            needs_full_worker: J::NEEDS_FULL_WORKER || self.is_heavy,
            packed: pack(job),
            source: J::READS_SOURCE.then(|| self.source.clone()),
        }
    }

    pub(super) fn submit(&self, query: Query, on_update: Callback<Update>) -> (Queue, Rc<Task>) {
        let queue = &self.workers.0[query.worker as usize];
        let task = Rc::new(Task { query, on_update });
        queue.submit(task.clone());
        (queue.clone(), task)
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
        is_last_readable: false,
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
            Err(why) => store.dispatch(Action::Notify(why)),
        };
        runner.run(job, on_text.into());
    })
}
