//! How many lines an embedding needs: m outputs and ⌈log₂ μ⌉ garbage outputs.

mod algorithm_h;
mod bounds;
mod search;
mod table;
#[doc(hidden)]
pub mod vx;
#[doc(hidden)]
pub mod walk;

pub use crate::count::{Interval, Proof, garbage_for};
#[doc(hidden)]
pub use algorithm_h::{AlgorithmH, Tally};

use crate::budget::Cap;
use crate::{BigUint, Budget, Error, Function, Histogram, Pattern, Result};
use bounds::{Bounds, Goal, Way};
use serde::{Deserialize, Serialize};

/// The search gives way to a large truth table past this many nodes, which take about as long.
const NODES_BEFORE_TABLE: usize = 1 << 17;

/// A way to find μ, the size of the largest class of inputs with one output pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Method {
    /// The fastest exact way for the function at hand.
    #[default]
    Auto,
    /// Algorithm H: an estimate, which may be too high or too low.
    Heuristic,
    /// Exact, from the disjoint cubes of Algorithm D.
    Dsop,
    /// Exact, from the V_x vertices of the characteristic BDD.
    Bdd,
    /// Exact, by branch and bound without listing the patterns.
    Search,
}

/// The size of an embedding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lines {
    /// The method that was asked for.
    pub method: Method,
    /// False for Algorithm H's estimate.
    pub exact: bool,
    /// μ, the size of the largest class.
    pub mu: BigUint,
    /// An output pattern that attains μ.
    pub pattern: Pattern,
    /// n
    pub inputs: usize,
    /// m
    pub outputs: usize,
    /// ℓ = ⌈log₂ μ⌉
    pub garbage: usize,
    /// p = r − n, or 0 where an estimate is below n.
    pub constants: usize,
    /// r = m + ℓ
    pub lines: usize,
}

impl Interval {
    /// What holds before any work: a line for each input and for each output, and Bennett's n + m.
    pub fn trivial(function: &Function) -> Self {
        let (n, m) = (function.inputs(), function.outputs());
        Self {
            at_least: n.max(m),
            at_most: n + m,
        }
    }
}

/// The first of the largest classes.
fn largest(histogram: Histogram) -> Result<(Pattern, BigUint)> {
    let class = histogram.into_iter().rev().max_by(|a, b| a.1.cmp(&b.1));
    class.ok_or_else(|| Error::Invalid("the function has no inputs to count".into()))
}

/// The cap under which `Auto` tries the search before a truth table, if it does.
pub(crate) fn cap_before_table(function: &Function) -> Option<Cap> {
    let fits = |size| table::tabulable(function, size).is_some();
    (fits(table::Size::Large) && !fits(table::Size::Quick))
        .then_some(Cap::nodes(NODES_BEFORE_TABLE))
}

/// A quick truth table if there is one; else the search, which gives way to a large table early.
fn narrow(function: &Function, goal: Goal, budget: &Budget) -> Result<Bounds> {
    let mut bounds = Bounds::new(function, goal, budget)?;
    if let Some(cap) = cap_before_table(function) {
        budget.attempt(cap, |budget| search::run(function, &mut bounds, budget))?;
    }
    if !bounds.is_settled() {
        match table::tabulable(function, table::Size::Large) {
            Some(pla) => {
                let (pattern, mu) = table::truth_table(pla, budget)?.largest();
                bounds.settle(Way::Table, &mu, pattern)?;
            }
            None => search::run(function, &mut bounds, budget)?,
        }
    }
    Ok(bounds)
}

/// Proves the fewest lines, and returns at that moment, however little is known of μ.
///
/// The budget's callback hears of every narrowing of the bounds, which still hold if it stops the job.
pub fn prove(function: &Function, budget: &Budget) -> Result<Proof> {
    narrow(function, Goal::Lines, budget)?.proof()
}

/// [`prove`], and then a fixed further effort toward exact μ.
///
/// From the moment that the lines are proven, the callback's [`Progress`](crate::Progress) has the
/// proof, which stands even if the budget then stops the job.
pub fn refine(function: &Function, budget: &Budget) -> Result<Proof> {
    narrow(function, Goal::Mu, budget)?.proof()
}

/// Finds μ and the lines that follow from it. `Auto` and `Search` report a narrowing
/// [`Interval`] to the budget's callback, which still holds if they are stopped.
pub fn count(function: &Function, method: Method, budget: &Budget) -> Result<Lines> {
    let (pattern, mu) = match method {
        Method::Auto => narrow(function, Goal::Mu, budget)?.largest_class()?,
        Method::Heuristic => largest(AlgorithmH::new(function, budget)?.finish())?,
        Method::Dsop => largest(crate::dsop::compute(function, false, budget)?.counts())?,
        Method::Bdd => largest(vx::histogram_of_characteristic(function, budget)?)?,
        Method::Search => {
            let mut bounds = Bounds::new(function, Goal::Mu, budget)?;
            search::run(function, &mut bounds, budget)?;
            bounds.largest_class()?
        }
    };
    let (inputs, outputs, garbage) = (function.inputs(), function.outputs(), garbage_for(&mu));
    let lines = outputs + garbage;
    let (exact, constants) = (method != Method::Heuristic, lines.saturating_sub(inputs));
    Ok(Lines {
        method,
        exact,
        mu,
        pattern,
        inputs,
        outputs,
        garbage,
        constants,
        lines,
    })
}
