//! Runs one job on standard input and prints its result, seconds and peak memory in bytes.
//!
//! With a number of seconds after the job, a count that has not ended by then gives its interval.

use revembed::Budget;
use revembed_bench::{in_words, measured};
use std::cell::Cell;
use std::rc::Rc;
use std::time::Instant;
use std::{env, fs, io};

fn peak_bytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<u64>().ok()? * 1024)
}

fn main() -> io::Result<()> {
    let job = env::args().nth(1).unwrap_or_default();
    let source = io::read_to_string(io::stdin())?;
    let seconds: Option<f64> = env::args().nth(2).and_then(|word| word.parse().ok());
    let (start, interval) = (Instant::now(), Rc::new(Cell::new(None)));
    let latest = interval.clone();
    let budget = Budget::default().on_progress(move |progress| {
        latest.set(progress.interval.or(latest.get()));
        seconds.is_none_or(|seconds| start.elapsed().as_secs_f64() < seconds)
    });
    let result = match (measured(&job, &source, budget), seconds.and(interval.get())) {
        (Err(_), Some(interval)) => format!("{}..{}", interval.at_least, interval.at_most),
        (result, _) => in_words(result),
    };
    println!(
        "{result}\t{}\t{}",
        start.elapsed().as_secs_f64(),
        peak_bytes().unwrap_or(0)
    );
    Ok(())
}
