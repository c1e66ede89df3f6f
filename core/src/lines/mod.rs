//! How many lines an embedding needs: m outputs and ⌈log₂ μ⌉ garbage outputs.

#[doc(hidden)]
pub mod heuristic;
mod search;
mod table;
#[doc(hidden)]
pub mod vx;

use crate::{BigUint, Budget, Error, Function, Pattern, Result};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A number of inputs for each output pattern that occurs.
#[doc(hidden)]
pub type Histogram = BTreeMap<Pattern, BigUint>;

/// A way to find μ, the size of the largest class of inputs with one output pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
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

/// Bounds on the fewest lines, both guaranteed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    /// No embedding has fewer lines.
    pub at_least: usize,
    /// Some embedding has no more lines.
    pub at_most: usize,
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

/// ⌈log₂ μ⌉, the bits that tell `mu` inputs apart.
pub fn garbage_for(mu: &BigUint) -> usize {
    mu.bits() as usize - usize::from(mu.count_ones() == 1)
}

/// The first of the largest classes.
fn largest(histogram: Histogram) -> Result<(Pattern, BigUint)> {
    let class = histogram.into_iter().rev().max_by(|a, b| a.1.cmp(&b.1));
    class.ok_or_else(|| Error::Invalid("the function has no inputs to count".into()))
}

/// A quick truth table if there is one; else the search, which gives way to a large table early.
fn fastest(function: &Function, budget: &Budget) -> Result<(Pattern, BigUint)> {
    const NODES_BEFORE_TABLE: usize = 1 << 17;
    let Some(pla) = table::tabulable(function, table::Size::Large) else {
        return search::largest_class(function, budget);
    };
    if table::tabulable(function, table::Size::Quick).is_none() {
        match search::largest_class(function, &budget.capped(NODES_BEFORE_TABLE)) {
            Err(Error::Limit(_)) => {}
            done => return done,
        }
    }
    Ok(table::truth_table(pla).largest())
}

/// Finds μ and the lines that follow from it. `Auto` and `Search` report a narrowing
/// [`Interval`] to the budget's callback, which still holds if they are stopped.
pub fn count(function: &Function, method: Method, budget: &Budget) -> Result<Lines> {
    let (pattern, mu) = match method {
        Method::Auto => fastest(function, budget)?,
        Method::Heuristic => largest(heuristic::table(function, budget)?)?,
        Method::Dsop => largest(crate::dsop::compute(function, false, budget)?.counts())?,
        Method::Bdd => largest(vx::histogram_of_characteristic(function, budget)?)?,
        Method::Search => search::largest_class(function, budget)?,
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
