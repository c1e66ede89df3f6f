//! The choice for the don't-cares that needs the fewest lines.
//!
//! Inputs with the same outputs and the same don't-cares form a group. ℓ garbage outputs suffice
//! exactly if every group can be shared out among the patterns that it allows, with at most 2^ℓ
//! inputs on any pattern. That is a question of [`flow`], and bisection finds the least ℓ.
//! The groups come from the truth [`table`] or, for many inputs, from [`diagrams`].

mod diagrams;
mod flow;
mod table;

use crate::budget::Cap;
use crate::count::garbage_for;
use crate::function::pla::{Combine, Pla, Row};
use crate::read::DONT_CARES_AS_ZERO;
use crate::{BigUint, Budget, Diagnostic, Function, Pattern, Reading, Result, Severity};
use flow::{Outcome, Shares};
use rustc_hash::FxHashMap;

/// A function without don't-cares that agrees with the source wherever that gives a value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Completion {
    /// It has the source's names, and never needs more lines than with don't-cares read as 0.
    pub function: Function,
    /// Whether no other choice needs fewer lines. Always so for up to 20 inputs.
    pub is_proven_best: bool,
}

/// Inputs that have the same outputs as read, and the same don't-cares.
struct Group {
    pattern: Pattern,
    open: Pattern,
    size: BigUint,
}

/// Chooses the don't-cares of `function` for the fewest lines.
///
/// ```
/// use revembed::{Budget, lines};
///
/// let read = revembed::read("f(a, b) = m(3) + d(0)", None)?.function;
/// let budget = Budget::default();
/// assert_eq!(lines::count(&read, lines::Method::Auto, &budget)?.lines, 3);
///
/// let best = revembed::complete(&read, &budget)?;
/// assert!(best.is_proven_best);
/// assert_eq!(lines::count(&best.function, lines::Method::Auto, &budget)?.lines, 2);
/// # Ok::<(), revembed::Error>(())
/// ```
pub fn complete(function: &Function, budget: &Budget) -> Result<Completion> {
    let (better, is_proven_best) = match function.dont_cares() {
        None => (None, !function.has_dont_cares()),
        Some(open) if function.inputs() <= table::INPUTS => {
            (table::improve(function, open, budget)?, true)
        }
        Some(open) => {
            let mut found = diagrams::improve(function, open, budget)?;
            let by_table = |budget: &Budget| table::improve(function, open, budget);
            if !found.1
                && function.inputs() <= table::MOST_INPUTS
                && let Some(better) = budget.attempt(Cap::cubes(1 << table::INPUTS), by_table)?
            {
                found = (better, true);
            }
            found
        }
    };
    Ok(Completion {
        function: better.unwrap_or_else(|| function.without_dont_cares()),
        is_proven_best,
    })
}

impl Reading {
    /// Puts the result of [`complete`] in place of the function, and tells whether it is proven
    /// best. So do the summary and the remark on the don't-cares, which becomes a warning if not.
    pub fn complete(&mut self, budget: &Budget) -> Result<bool> {
        let completion = complete(&self.function, budget)?;
        let (severity, message) = match completion.is_proven_best {
            true => (
                Severity::Note,
                "the don't-cares are chosen for the fewest lines",
            ),
            false => (
                Severity::Warning,
                "the choice for the don't-cares is not proven best, but needs no more lines than zeros",
            ),
        };
        if self.function.has_dont_cares() {
            (self.function, self.choice) = (completion.function, Some(message));
        }
        let is_on_zeros = |remark: &&mut Diagnostic| remark.message == DONT_CARES_AS_ZERO;
        for remark in self.diagnostics.iter_mut().filter(is_on_zeros) {
            (remark.severity, remark.message) = (severity, message.into());
        }
        Ok(completion.is_proven_best)
    }
}

/// The shares with the least garbage, if that is less than as read, and whether it is proven least.
/// A sharing that opens more than `most_patterns` patterns is given up.
fn best_shares(
    function: &Function,
    groups: &[Group],
    most_patterns: usize,
    budget: &Budget,
) -> Result<(Option<Shares>, bool)> {
    let mut classes: FxHashMap<&Pattern, BigUint> = FxHashMap::default();
    let mut too_few = function.inputs().checked_sub(function.outputs() + 1);
    for group in groups {
        *classes.entry(&group.pattern).or_default() += &group.size;
        let alone = garbage_for(&group.size).checked_sub(group.open.count_ones() + 1);
        too_few = too_few.max(alone);
    }
    let mut high = classes.into_values().max().map_or(0, |mu| garbage_for(&mu));
    let mut low = too_few.map_or(0, |garbage| garbage + 1);
    let (mut best, mut is_proven) = (None, true);
    while low < high {
        let garbage = low.midpoint(high);
        match flow::share(groups, garbage, most_patterns, budget)? {
            Outcome::Fits(shares) => (best, high) = (Some(shares), garbage),
            Outcome::Overflows => (is_proven, low) = (true, garbage + 1),
            Outcome::GaveUp => (is_proven, low) = (false, garbage + 1),
        }
    }
    Ok((best, is_proven))
}

/// The rows of the source, if more rows can switch more outputs on.
fn own_rows(function: &Function) -> Option<&[Row]> {
    let pla = function.pla().filter(|pla| pla.combine == Combine::Or)?;
    Some(&pla.rows)
}

fn with_rows(function: &Function, rows: Vec<Row>) -> Function {
    let (inputs, outputs) = (function.input_names(), function.output_names());
    Pla::named(inputs.into(), outputs.into(), rows).into()
}
