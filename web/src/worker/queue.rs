//! The queue of one worker: its tasks, of which one runs at a time.
//!
//! A busy worker cannot be interrupted, only ended. Cancel ends it, and so does a task that nobody
//! waits for any more, unless it finishes soon. The next task starts another worker.

use super::process::Process;
use gloo_timers::callback::Timeout;
use revembed::Error;
use revembed_jobs::message::{Reply, Report, Request};
use revembed_jobs::{Source, WorkerId};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt;
use std::rc::Rc;
use yew::Callback;

/// How long an unwanted task may go on. It gets longer if the same job is asked again of the same
/// source, as when scrubbing, because it is then filling the cache for its successor.
const GRACE_MS: u32 = 150;
const SUCCESSOR_GRACE_MS: u32 = 3000;

#[derive(Clone, PartialEq)]
pub enum Failure {
    /// The source cannot be read, which the editor explains.
    Unreadable(Error),
    Refused(Error),
    Died,
    /// The worker could not be fetched or started.
    NotLoaded,
    /// The worker belongs to another release.
    Outdated,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(Error::Cancelled) => f.write_str("Cancelled."),
            Self::Unreadable(error) => write!(f, "{error}"),
            Self::Refused(error) => write!(f, "No result: {error}"),
            Self::Outdated => f.write_str("A new release is out. Reload the page to go on; your text is kept."),
            Self::NotLoaded => f.write_str("A part of the page could not be loaded. Check your connection; your text is kept."),
            Self::Died => f.write_str(
                "The worker stopped, perhaps for lack of memory. Your text and the other results are kept.",
            ),
        }
    }
}

pub enum Update {
    Report(Report),
    Finished(Result<Vec<u8>, Failure>),
}

/// A job without its type, together with the source that it is about.
#[derive(Clone, PartialEq)]
pub struct Query {
    pub worker: WorkerId,
    pub name: &'static str,
    pub needs_full_worker: bool,
    pub packed: Vec<u8>,
    pub source: Option<Source>,
}

pub struct Task {
    pub query: Query,
    pub on_update: Callback<Update>,
}

impl Task {
    /// Whether this is the same job as `old`, on the same source.
    fn succeeds(&self, old: &Self) -> bool {
        self.query.name == old.query.name && self.query.source == old.query.source
    }
}

#[derive(Default)]
struct Tasks {
    process: Option<Process>,
    waiting: VecDeque<Rc<Task>>,
    running: Option<Rc<Task>>,
    /// Set while nobody waits for the running task.
    deadline: Option<Timeout>,
    /// Set once the small worker has met a source that it cannot read.
    has_outgrown_small: bool,
}

/// Its worker starts with the first task.
#[derive(Clone, Default)]
pub struct Queue {
    tasks: Rc<RefCell<Tasks>>,
}

impl Queue {
    pub fn submit(&self, task: Rc<Task>) {
        let mut tasks = self.tasks.borrow_mut();
        let succeeds = |old: &Rc<Task>| task.succeeds(old);
        if tasks.deadline.is_some() && tasks.running.as_ref().is_some_and(succeeds) {
            tasks.deadline = Some(self.restart_after(SUCCESSOR_GRACE_MS));
        }
        tasks.waiting.push_back(task);
        drop(tasks);
        self.advance();
    }

    /// Forgets `task`, which then gets no more updates.
    pub fn withdraw(&self, task: &Rc<Task>) {
        let mut tasks = self.tasks.borrow_mut();
        let is_it = |other: &Rc<Task>| Rc::ptr_eq(other, task);
        tasks.waiting.retain(|other| !is_it(other));
        if tasks.running.as_ref().is_some_and(is_it) {
            tasks.deadline = Some(self.restart_after(GRACE_MS));
        }
    }

    /// Stops all that runs or waits.
    pub fn cancel(&self) {
        let tasks = self.tasks.borrow();
        let busy = tasks.running.is_some() || !tasks.waiting.is_empty();
        drop(tasks);
        if busy {
            self.fail_all(&Failure::Refused(Error::Cancelled));
        }
    }

    fn fail_all(&self, failure: &Failure) {
        let tasks = self.tasks.take();
        let running = tasks.running.filter(|_| tasks.deadline.is_none());
        for task in running.into_iter().chain(tasks.waiting) {
            task.on_update.emit(Update::Finished(Err(failure.clone())));
        }
    }

    fn restart_after(&self, milliseconds: u32) -> Timeout {
        let queue = self.clone();
        Timeout::new(milliseconds, move || {
            queue.tasks.borrow_mut().process = None;
            queue.finish(Err(Failure::Died));
        })
    }

    fn receive(&self, reply: Reply) {
        match reply {
            Reply::Ready => {
                if let Some(process) = &mut self.tasks.borrow_mut().process {
                    process.is_ready = true;
                }
                self.advance();
            }
            Reply::Outdated => self.fail_all(&Failure::Outdated),
            Reply::NeedsFullWorker => {
                let wanted = self.wanted();
                let mut tasks = self.tasks.borrow_mut();
                wanted
                    .into_iter()
                    .for_each(|task| tasks.waiting.push_front(task));
                (tasks.running, tasks.deadline, tasks.has_outgrown_small) = (None, None, true);
                drop(tasks);
                self.advance();
            }
            Reply::Report(progress) => {
                if let Some(task) = self.wanted() {
                    task.on_update.emit(Update::Report(progress));
                }
            }
            Reply::Done(answer) => self.answer(Ok(answer)),
            Reply::Failed(error @ (Error::Input(_) | Error::Split { .. })) => {
                self.answer(Err(Failure::Unreadable(error)));
            }
            Reply::Failed(error) => self.answer(Err(Failure::Refused(error))),
        }
    }

    /// Ends the running task, and with it those that wait to ask the same.
    fn answer(&self, result: Result<Vec<u8>, Failure>) {
        while let Some(task) = self.take_repeat() {
            task.on_update.emit(Update::Finished(result.clone()));
        }
        self.finish(result);
    }

    fn take_repeat(&self) -> Option<Rc<Task>> {
        let tasks = &mut *self.tasks.borrow_mut();
        let running = tasks.running.as_ref()?;
        let repeats = |task: &Rc<Task>| task.query == running.query;
        let at = tasks.waiting.iter().position(repeats)?;
        tasks.waiting.remove(at)
    }

    /// A worker that dies in a task fails that task. One that cannot even start fails them all.
    fn died(&self) {
        let process = self.tasks.borrow_mut().process.take();
        if process.is_some_and(|process| process.is_ready) {
            self.finish(Err(Failure::Died));
        } else {
            self.fail_all(&Failure::NotLoaded);
        }
    }

    fn wanted(&self) -> Option<Rc<Task>> {
        let tasks = self.tasks.borrow();
        tasks.running.clone().filter(|_| tasks.deadline.is_none())
    }

    fn finish(&self, result: Result<Vec<u8>, Failure>) {
        let wanted = self.wanted();
        let mut tasks = self.tasks.borrow_mut();
        (tasks.running, tasks.deadline) = (None, None);
        drop(tasks);
        if let Some(task) = wanted {
            task.on_update.emit(Update::Finished(result));
        }
        self.advance();
    }

    /// Sends the next task if the worker is free, after starting one that suits it.
    fn advance(&self) {
        let mut guard = self.tasks.borrow_mut();
        let tasks = &mut *guard;
        let Some(next) = tasks.waiting.front().filter(|_| tasks.running.is_none()) else {
            return;
        };
        let (query, queue) = (&next.query, self.clone());
        let on_reply = move |reply| match reply {
            Some(reply) => queue.receive(reply),
            None => queue.died(),
        };
        let needs_full = query.needs_full_worker || tasks.has_outgrown_small;
        let suitable = tasks.process.take().filter(|it| it.suits(needs_full));
        tasks.process = suitable.or_else(|| Process::start(needs_full, on_reply.into()));
        match &mut tasks.process {
            Some(process) if process.is_ready => {
                process.send(Request {
                    source: query.source.clone(),
                    name: query.name.into(),
                    question: query.packed.clone(),
                });
                tasks.running = tasks.waiting.pop_front();
            }
            Some(_) => {}
            None => {
                drop(guard);
                self.fail_all(&Failure::NotLoaded);
            }
        }
    }
}
