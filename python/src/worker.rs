//! Runs jobs on a thread of their own, so that Python goes on, and Ctrl-C and timeouts work at any moment.

use pyo3::exceptions::{PyException, PyRuntimeError, PyTimeoutError};
use pyo3::prelude::*;
use revembed::{Budget, Error};
use revembed_records::ErrorDetails;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

/// How often the waiting thread looks for a signal.
const POLL: Duration = Duration::from_millis(20);
/// As much as a program's main thread usually has.
const STACK_BYTES: usize = 8 << 20;

pyo3::create_exception!(
    _native,
    Refusal,
    PyException,
    "Its arguments are the message, and the details as JSON."
);

pub fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}

pub fn refusal(error: Error) -> PyErr {
    Refusal::new_err((error.to_string(), json(&ErrorDetails::from(error))))
}

/// The seconds that are allowed, and those that are spent already.
pub type Timeout = Option<(f64, f64)>;

type Job<State> = Box<dyn FnOnce(&mut Option<State>, Budget) + Send>;

/// Tells one job to end, whether it is running, waiting or over. No other job hears it.
type Stop = Arc<AtomicBool>;

/// The thread keeps a `State` that cannot leave it, and ends when this is dropped.
pub struct Worker<State> {
    jobs: Sender<(Job<State>, Stop)>,
}

impl<State: 'static> Worker<State> {
    pub fn start() -> PyResult<Self> {
        let (jobs, queue) = mpsc::channel::<(Job<State>, Stop)>();
        std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || {
                // The state may keep the budget of its first job, so the one budget asks the job in hand.
                let in_hand = Arc::new(Mutex::new(Stop::default()));
                let asked = in_hand.clone();
                let goes_on = move || asked.lock().is_ok_and(|stop| !stop.load(Ordering::Relaxed));
                let (mut state, budget) = (None, Budget::default().on_progress(move |_| goes_on()));
                for (job, stop) in queue {
                    *in_hand
                        .lock()
                        .expect("nothing panics while it holds the lock") = stop;
                    job(&mut state, budget.clone());
                }
            })?;
        Ok(Self { jobs })
    }

    /// Waits for `job` without the GIL.
    pub fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        timeout: Timeout,
        job: impl FnOnce(&mut Option<State>, Budget) -> revembed::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let died = || {
            PyRuntimeError::new_err(
                "the computation ended without a result; this is a fault in revembed",
            )
        };
        let ((reply, mut answers), start) = (mpsc::channel(), Instant::now());
        let job = Box::new(move |state: &mut _, budget| _ = reply.send(job(state, budget)));
        let stop = Stop::default();
        self.jobs.send((job, stop.clone())).map_err(|_| died())?;
        loop {
            let answer;
            (answer, answers) = py.detach(move || (answers.recv_timeout(POLL), answers));
            let go_on = match (answer, timeout) {
                (Ok(result), _) => return result.map_err(refusal),
                (Err(RecvTimeoutError::Disconnected), _) => return Err(died()),
                (_, Some((seconds, spent))) if spent + start.elapsed().as_secs_f64() >= seconds => {
                    Err(PyTimeoutError::new_err(format!(
                        "no result within {seconds} s"
                    )))
                }
                _ => py.check_signals(),
            };
            go_on.inspect_err(|_| stop.store(true, Ordering::Relaxed))?;
        }
    }
}
