//! `revembed lines`: counts any number of files on all cores, and reports them in their order.

mod report;

use crate::arguments::{Common, Lines, word};
use crate::failure::{Failure, listing, tell};
use crate::input::{Input, files_at};
use crate::{output, progress};
use indicatif::ProgressBar;
use report::{Format, Record};
use revembed::Error;
use revembed::lines::{self, Method};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// What came of one file. A count that was stopped has both a record and a failure.
#[derive(Default)]
struct Outcome {
    warnings: String,
    record: Option<Record>,
    failure: Option<Failure>,
}

pub fn run(arguments: &Lines, common: &Common) -> Result<(), Failure> {
    // Of several failures, bad input (1) is reported before a limit (3).
    let mut code = None::<u8>;
    let mut fail = |failure: Failure| {
        tell(&failure.message);
        code = Some(code.map_or(failure.code, |code| code.min(failure.code)));
    };
    let mut inputs: Vec<Input> = Input::inline(common).into_iter().collect();
    if inputs.is_empty() && arguments.files.is_empty() {
        return Err(crate::one_source());
    }
    for path in &arguments.files {
        files_at(path).map_or_else(&mut fail, |files| {
            inputs.extend(files.into_iter().map(Input::File))
        });
    }

    let mut format = Format::new(arguments, &inputs);
    let (bar, mut for_file) = (progress::bar(inputs.len()), String::new());
    let count = |input: &Input| count(input, arguments.options.method, common, &bar);
    let finished = in_order(&inputs, arguments.jobs, count, |outcome| {
        bar.suspend(|| {
            tell(&outcome.warnings);
            let text = outcome
                .record
                .as_ref()
                .map(|record| format.write(record))
                .unwrap_or_default();
            outcome.failure.into_iter().for_each(&mut fail);
            match common.output {
                None => output::write(None, &text)?,
                Some(_) => for_file += &text,
            }
            // JSON has this as a field, and among many rows it would break up the table.
            if let Some(record) = outcome
                .record
                .filter(|_| inputs.len() == 1 && !arguments.json && !arguments.csv)
            {
                tell(&format!(
                    "{}: read as {}\n",
                    inputs[0].name(),
                    record.read_as
                ));
            }
            Ok(())
        })
    });
    bar.finish_and_clear();
    finished?;
    if !for_file.is_empty() {
        output::write(common.output.as_deref(), &for_file)?;
    }
    code.map_or(Ok(()), |code| {
        Err(Failure {
            code,
            message: String::new(),
        })
    })
}

/// Runs `work` on threads and gives its results to `take` in the order of `inputs`.
fn in_order(
    inputs: &[Input],
    jobs: Option<std::num::NonZeroUsize>,
    work: impl Fn(&Input) -> Outcome + Sync,
    mut take: impl FnMut(Outcome) -> Result<(), Failure>,
) -> Result<(), Failure> {
    if let [input] = inputs {
        return take(work(input));
    }
    let jobs = jobs
        .or_else(|| thread::available_parallelism().ok())
        .map_or(1, usize::from);
    let (next, work) = (&AtomicUsize::new(0), &work);
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for sender in std::iter::repeat_n(sender, jobs.min(inputs.len())) {
            scope.spawn(move || {
                loop {
                    let at = next.fetch_add(1, Ordering::Relaxed);
                    if at >= inputs.len() || sender.send((at, work(&inputs[at]))).is_err() {
                        break;
                    }
                }
            });
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (at, outcome) in receiver {
            early.insert(at, outcome);
            while let Some(outcome) = early.remove(&due) {
                take(outcome)?;
                due += 1;
            }
        }
        Ok(())
    })
}

fn count(input: &Input, method: Method, common: &Common, bar: &ProgressBar) -> Outcome {
    let name = input.name();
    let (budget, latest) = progress::budget(common, &name, bar);
    let mut outcome = Outcome::default();
    match input.read(common, &budget) {
        Err(failure) => outcome.failure = Some(failure),
        Ok(reading) => {
            let function = &reading.function;
            outcome.warnings = listing(&name, &reading.diagnostics);
            let mut record = Record::open(&name, &reading, word(method));
            let counted = match method {
                Method::Auto => lines::refine(function, &budget).map(|proof| record.prove(&proof)),
                _ => lines::count(function, method, &budget).map(|lines| record.count(&lines)),
            };
            match counted {
                Ok(()) => outcome.record = Some(record),
                Err(error @ (Error::Cancelled | Error::Limit(_))) => {
                    latest.take().inspect(|progress| record.narrow(progress));
                    let (least, most) = (record.lines_at_least, record.lines_at_most);
                    // Lines that are proven stand, although the work on μ was stopped.
                    if record.lines.is_none() {
                        let mut failure = Failure::of(&name, error);
                        failure.message += &format!("{name}: between {least} and {most} lines\n");
                        outcome.failure = Some(failure);
                    }
                    outcome.record = Some(record);
                }
                Err(error) => outcome.failure = Some(Failure::of(&name, error)),
            }
        }
    }
    bar.inc(1);
    outcome
}
