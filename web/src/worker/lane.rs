//! The queue of one desk: its tasks, of which one runs at a time.
//!
//! A busy worker cannot be interrupted, only ended. Cancel ends it, and so does a task that nobody
//! waits for any more, unless it finishes soon. The next task starts another worker.

use super::process::Process;
use gloo_timers::callback::Timeout;
use revembed::Error;
use revembed_jobs::Desk;
use revembed_jobs::message::{Reply, Report, Request, Source};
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
    pub desk: Desk,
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
struct Queue {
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
pub struct Lane {
    queue: Rc<RefCell<Queue>>,
}

impl Lane {
    pub fn submit(&self, task: Rc<Task>) {
        let mut queue = self.queue.borrow_mut();
        let succeeds = |old: &Rc<Task>| task.succeeds(old);
        if queue.deadline.is_some() && queue.running.as_ref().is_some_and(succeeds) {
            queue.deadline = Some(self.restart_after(SUCCESSOR_GRACE_MS));
        }
        queue.waiting.push_back(task);
        drop(queue);
        self.advance();
    }

    /// Forgets `task`, which then gets no more updates.
    pub fn withdraw(&self, task: &Rc<Task>) {
        let mut queue = self.queue.borrow_mut();
        let is_it = |other: &Rc<Task>| Rc::ptr_eq(other, task);
        queue.waiting.retain(|other| !is_it(other));
        if queue.running.as_ref().is_some_and(is_it) {
            queue.deadline = Some(self.restart_after(GRACE_MS));
        }
    }

    /// Stops all that runs or waits.
    pub fn cancel(&self) {
        let queue = self.queue.borrow();
        let busy = queue.running.is_some() || !queue.waiting.is_empty();
        drop(queue);
        if busy {
            self.fail_all(&Failure::Refused(Error::Cancelled));
        }
    }

    fn fail_all(&self, failure: &Failure) {
        let queue = self.queue.take();
        let running = queue.running.filter(|_| queue.deadline.is_none());
        for task in running.into_iter().chain(queue.waiting) {
            task.on_update.emit(Update::Finished(Err(failure.clone())));
        }
    }

    fn restart_after(&self, milliseconds: u32) -> Timeout {
        let lane = self.clone();
        Timeout::new(milliseconds, move || {
            lane.queue.borrow_mut().process = None;
            lane.finish(Err(Failure::Died));
        })
    }

    fn receive(&self, reply: Reply) {
        match reply {
            Reply::Ready => {
                if let Some(process) = &mut self.queue.borrow_mut().process {
                    process.is_ready = true;
                }
                self.advance();
            }
            Reply::Outdated => self.fail_all(&Failure::Outdated),
            Reply::NeedsFullWorker => {
                let wanted = self.wanted();
                let mut queue = self.queue.borrow_mut();
                wanted
                    .into_iter()
                    .for_each(|task| queue.waiting.push_front(task));
                (queue.running, queue.deadline, queue.has_outgrown_small) = (None, None, true);
                drop(queue);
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
        let queue = &mut *self.queue.borrow_mut();
        let running = queue.running.as_ref()?;
        let repeats = |task: &Rc<Task>| task.query == running.query;
        let at = queue.waiting.iter().position(repeats)?;
        queue.waiting.remove(at)
    }

    /// A worker that dies in a task fails that task. One that cannot even start fails them all.
    fn died(&self) {
        let process = self.queue.borrow_mut().process.take();
        if process.is_some_and(|process| process.is_ready) {
            self.finish(Err(Failure::Died));
        } else {
            self.fail_all(&Failure::NotLoaded);
        }
    }

    fn wanted(&self) -> Option<Rc<Task>> {
        let queue = self.queue.borrow();
        queue.running.clone().filter(|_| queue.deadline.is_none())
    }

    fn finish(&self, result: Result<Vec<u8>, Failure>) {
        let wanted = self.wanted();
        let mut queue = self.queue.borrow_mut();
        (queue.running, queue.deadline) = (None, None);
        drop(queue);
        if let Some(task) = wanted {
            task.on_update.emit(Update::Finished(result));
        }
        self.advance();
    }

    /// Sends the next task if the worker is free, after starting one that suits it.
    fn advance(&self) {
        let mut guard = self.queue.borrow_mut();
        let queue = &mut *guard;
        let Some(next) = queue.waiting.front().filter(|_| queue.running.is_none()) else {
            return;
        };
        let (query, lane) = (&next.query, self.clone());
        let on_reply = move |reply| match reply {
            Some(reply) => lane.receive(reply),
            None => lane.died(),
        };
        let needs_full = query.needs_full_worker || queue.has_outgrown_small;
        let suitable = queue.process.take().filter(|it| it.suits(needs_full));
        queue.process = suitable.or_else(|| Process::start(needs_full, on_reply.into()));
        match &mut queue.process {
            Some(process) if process.is_ready => {
                process.send(Request {
                    source: query.source.clone(),
                    name: query.name.into(),
                    question: query.packed.clone(),
                });
                queue.running = queue.waiting.pop_front();
            }
            Some(_) => {}
            None => {
                drop(guard);
                self.fail_all(&Failure::NotLoaded);
            }
        }
    }
}
