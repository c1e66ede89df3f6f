//! A circuit on the fewest lines: the cheapest that several methods give.
//!
//! Those that use the structure of a function work on any number of lines. Those of [`search`] and
//! [`rows`] work on any function that is small enough for a truth table.

mod affine;
mod arrange;
mod descent;
mod exhaustive;
mod in_place;
mod linear;
mod rows;
mod search;
mod sharing;
mod structure;
mod table;
mod transform;
mod tree;

use crate::budget::Cap;
use crate::circuit::OutputLines;
use crate::circuit::candidate::Candidate;
use crate::circuit::passes::simplify;
use crate::circuit::passes::trim;
use crate::{Budget, Error, Function, Result};
use arrange::Arrangement;
use table::LineTable;

/// The most lines of a truth table.
const TABLE_LINES: usize = 16;
/// Up to this many lines, a second search is made with the outputs on the lines that suit them.
const ARRANGED_LINES: usize = 12;
/// Trimming and simplifying seldom gain more than this factor, so dearer circuits are spared them.
const POLISH_GAIN: u8 = 3;

/// The cheapest of `candidates` once they are trimmed and simplified, and among those the shortest.
fn cheapest_polished(
    mut candidates: Vec<Candidate>,
    inputs: usize,
    budget: &Budget,
) -> Result<Option<Candidate>> {
    let bound = candidates
        .iter()
        .map(Candidate::cost)
        .min()
        .unwrap_or_default()
        * POLISH_GAIN;
    candidates.retain(|candidate| candidate.cost() <= bound);
    for candidate in &mut candidates {
        trim::trim(candidate, inputs);
        let gates = std::mem::take(&mut candidate.gates);
        candidate.gates = simplify::simplified(gates, candidate.lines, budget)?;
        trim::trim(candidate, inputs);
    }
    Ok(candidates
        .into_iter()
        .min_by_key(|candidate| (candidate.cost(), candidate.gates.len())))
}

pub fn synthesize(function: &Function, outputs: OutputLines, budget: &Budget) -> Result<Candidate> {
    let (n, m) = (function.inputs(), function.outputs());
    let (lines, structured) = structure::candidates(function, budget)?;
    let is_free = outputs == OutputLines::Anywhere;
    let mut first = Vec::from_iter(structured.iter().cloned().map(Candidate::routed));
    let table = (lines <= TABLE_LINES).then(|| LineTable::of(function, lines, budget));
    let table = table.transpose()?;
    let by_rows = |budget: &Budget| rows::synthesize(function, lines, budget);
    let found = match &table {
        Some(table) => search::candidates(table, budget)?,
        None if n <= rows::INPUTS && (lines < n + m || first.is_empty()) => {
            Vec::from_iter(budget.attempt(Cap::DEFAULT_BUDGET, by_rows)?)
        }
        None => Vec::new(),
    };
    first.extend(
        found
            .into_iter()
            .map(|gates| Candidate::on_first_lines(lines, gates, m)),
    );
    let mut best = cheapest_polished(first, n, budget)?;
    // The best so far stays in the running, so a free choice of lines never costs more.
    let or_better = |best: Option<Candidate>, others: Vec<Candidate>| match others.is_empty() {
        true => Ok(best),
        false => cheapest_polished(best.into_iter().chain(others).collect(), n, budget),
    };
    let is_elsewhere =
        |candidate: &Candidate| is_free && !candidate.output_lines.iter().copied().eq(0..m);
    best = or_better(best, structured.into_iter().filter(is_elsewhere).collect())?;
    if let Some(table) = table.filter(|_| is_free && lines <= ARRANGED_LINES) {
        if let Some(arrangement) = Arrangement::best(&table) {
            let found = search::candidates(&arrangement.reordered(&table), budget)?;
            best = or_better(
                best,
                found
                    .into_iter()
                    .map(|gates| arrangement.candidate(gates))
                    .collect(),
            )?;
        }
        let most = best
            .as_ref()
            .and_then(|best| i64::try_from(best.cost()).ok());
        if let Some(most) = most.filter(|_| lines <= exhaustive::LINES) {
            best = or_better(best, Vec::from_iter(exhaustive::cheapest(&table, most)))?;
        }
    }
    best.ok_or_else(|| {
        Error::Limit(format!(
            "it needs {lines} lines, and no structure was found that gives so few"
        ))
    })
}
