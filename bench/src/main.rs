//! Runs one job on standard input and prints its result, seconds and peak memory in bytes.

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
    let start = Instant::now();
    let result = revembed_bench::run(&job, &source);
    println!(
        "{result}\t{}\t{}",
        start.elapsed().as_secs_f64(),
        peak_bytes().unwrap_or(0)
    );
    Ok(())
}
