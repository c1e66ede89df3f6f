//! The progress line on a terminal, and the clock that the core does not have.

use crate::arguments::Common;
use indicatif::{ProgressBar, ProgressStyle};
use revembed::lines::Interval;
use revembed::{Budget, Error, Progress, Result};
use std::cell::RefCell;
use std::io::{self, IsTerminal};
use std::rc::Rc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

/// Work that ends sooner shows no progress.
const QUIET: Duration = Duration::from_millis(200);

/// Reading may always take this long, so that even `--timeout 0` gives the first bounds.
const LEAST_READING_TIME: Duration = Duration::from_secs(1);
/// As much as the main thread usually has.
const STACK_BYTES: usize = 8 << 20;

/// A line for this many files; none unless standard error is a terminal.
pub fn bar(files: usize) -> ProgressBar {
    if !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let template = if files > 1 {
        "{bar:24} {pos}/{len} {elapsed} {wide_msg}"
    } else {
        "{elapsed} {wide_msg}"
    };
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    ProgressBar::new(files as u64).with_style(style)
}

/// A budget whose time starts now, and the last report to it that had bounds on the lines.
pub fn budget(
    common: &Common,
    name: &str,
    bar: &ProgressBar,
) -> (Budget, Rc<RefCell<Option<Progress>>>) {
    let bounds = Rc::new(RefCell::new(None));
    let (latest, name, bar) = (bounds.clone(), name.to_owned(), bar.clone());
    let (start, timeout) = (Instant::now(), common.timeout);
    let budget = Budget::default().on_progress(move |progress| {
        if progress.interval.is_some() {
            latest.replace(Some(progress.clone()));
        }
        let elapsed = start.elapsed();
        if elapsed > QUIET && !bar.is_hidden() {
            let interval = latest.borrow().as_ref().and_then(|latest| latest.interval);
            let state = match (interval, progress.total) {
                (Some(Interval { at_least, at_most }), _) if at_least == at_most => {
                    format!("{at_least} lines, proven")
                }
                (Some(Interval { at_least, at_most }), _) => {
                    format!("between {at_least} and {at_most} lines")
                }
                (None, Some(total)) => format!("{} of {total}", progress.done),
                (None, None) => progress.done.to_string(),
            };
            bar.set_message(format!("{name}: {}, {state}", progress.stage));
        }
        timeout.is_none_or(|timeout| elapsed < timeout)
    });
    (common.options.limiting(budget), bounds)
}

/// Readers make no reports, so with a timeout `read` runs on a thread that is left behind when the time is up.
pub fn read_in_time<T: Send + 'static>(
    common: &Common,
    read: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    let Some(timeout) = common.timeout else {
        return read();
    };
    let (reply, answer) = mpsc::channel();
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    let failed = |why: String| Error::Invalid(format!("the text could not be read: {why}"));
    thread
        .spawn(move || reply.send(read()).is_ok())
        .map_err(|error| failed(error.to_string()))?;
    match answer.recv_timeout(timeout.max(LEAST_READING_TIME)) {
        Ok(result) => result,
        Err(RecvTimeoutError::Timeout) => Err(Error::Cancelled),
        Err(stopped) => Err(failed(stopped.to_string())),
    }
}
