//! The page's end of one worker: a queue of tasks, of which one runs at a time.
//!
//! A busy worker cannot be interrupted, only ended. So Cancel ends it and starts another, and so
//! does a task that nobody waits for any more, unless it finishes soon.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use revembed::Error;
use revembed_jobs::message::{Progress, Reply, Request, Source};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker, WorkerOptions};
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
            Self::Died => f.write_str(
                "The worker stopped, perhaps for lack of memory. Your text and the other results are kept.",
            ),
        }
    }
}

pub enum Update {
    Progress(Progress),
    Finished(Result<Vec<u8>, Failure>),
}

pub struct Task {
    pub source: Source,
    pub name: &'static str,
    pub question: Vec<u8>,
    pub on_update: Callback<Update>,
}

impl Task {
    /// Whether this is the same job as `old`, on the same source.
    fn succeeds(&self, old: &Self) -> bool {
        self.name == old.name && self.source == old.source
    }
}

/// A running worker, which ends when this is dropped.
struct Process {
    worker: Worker,
    ready: bool,
    source: Option<Source>,
    _listeners: [EventListener; 2],
}

impl Drop for Process {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
struct Queue {
    process: Option<Process>,
    waiting: VecDeque<Rc<Task>>,
    running: Option<Rc<Task>>,
    /// Set while nobody waits for the running task.
    deadline: Option<Timeout>,
}

#[derive(Clone)]
pub struct Lane {
    binary: &'static str,
    queue: Rc<RefCell<Queue>>,
}

impl Lane {
    /// A lane whose worker runs `binary`, from the first task on.
    pub fn new(binary: &'static str) -> Self {
        Self {
            binary,
            queue: Rc::default(),
        }
    }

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

    /// Stops all that runs or waits, and has a fresh worker ready for the next task.
    pub fn cancel(&self) {
        let queue = self.queue.borrow();
        let busy = queue.running.is_some() || !queue.waiting.is_empty();
        drop(queue);
        if busy {
            self.fail_all(&Failure::Refused(Error::Cancelled));
            self.advance();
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

    fn spawn(&self) -> Option<Process> {
        let options = WorkerOptions::new();
        options.set_name(&gloo_utils::document_element().get_attribute("data-release")?);
        let worker =
            Worker::new_with_options(&format!("start-{}.js", self.binary), &options).ok()?;
        let lane = self.clone();
        let on_message =
            EventListener::new(
                &worker,
                "message",
                move |event| match serde_wasm_bindgen::from_value(
                    event.unchecked_ref::<MessageEvent>().data(),
                ) {
                    Ok(reply) => lane.receive(reply),
                    Err(_) => lane.died(),
                },
            );
        let lane = self.clone();
        let on_error = EventListener::new(&worker, "error", move |_| lane.died());
        Some(Process {
            worker,
            ready: false,
            source: None,
            _listeners: [on_message, on_error],
        })
    }

    fn receive(&self, reply: Reply) {
        match reply {
            Reply::Ready => {
                if let Some(process) = &mut self.queue.borrow_mut().process {
                    process.ready = true;
                }
                self.advance();
            }
            Reply::Outdated => self.fail_all(&Failure::Outdated),
            Reply::Progress(progress) => {
                if let Some(task) = self.wanted() {
                    task.on_update.emit(Update::Progress(progress));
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
        let repeats = |task: &Rc<Task>| task.succeeds(running) && task.question == running.question;
        let at = queue.waiting.iter().position(repeats)?;
        queue.waiting.remove(at)
    }

    /// A worker that dies in a task fails that task. One that cannot even start fails them all.
    fn died(&self) {
        let process = self.queue.borrow_mut().process.take();
        if process.is_some_and(|process| process.ready) {
            self.finish(Err(Failure::Died));
        } else {
            self.fail_all(&Failure::Died);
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

    /// Sends the next task, if the worker is free.
    fn advance(&self) {
        let mut guard = self.queue.borrow_mut();
        let queue = &mut *guard;
        queue.process = queue.process.take().or_else(|| self.spawn());
        let Some(process) = &mut queue.process else {
            drop(guard);
            return self.fail_all(&Failure::Died);
        };
        if process.ready
            && queue.running.is_none()
            && let Some(task) = queue.waiting.pop_front()
        {
            let known = process.source.replace(task.source.clone());
            let request = Request {
                source: Some(task.source.clone()).filter(|new| Some(new) != known.as_ref()),
                name: task.name.into(),
                question: task.question.clone(),
            };
            let message = serde_wasm_bindgen::to_value(&request).expect("a request is plain data");
            let sent = process.worker.post_message(&message);
            sent.expect("plain data is sent");
            queue.running = Some(task);
        }
    }
}
