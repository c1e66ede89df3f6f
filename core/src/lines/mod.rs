//! How many lines an embedding needs: m outputs and ⌈log₂ μ⌉ garbage outputs.

mod absorb;
pub(crate) mod affine;
mod algorithm_h;
mod auto;
mod bounds;
mod cases;
mod enumerate;
mod heaviest;
mod parts;
mod search;
mod subcube;
mod sweep;
mod table;
#[cfg(test)]
mod tests;
#[doc(hidden)]
pub mod vx;
#[doc(hidden)]
pub mod walk;

pub use crate::count::{Interval, Proof, garbage_for};
#[doc(hidden)]
pub use algorithm_h::{AlgorithmH, Tally};

pub(crate) use auto::cap_before_table;

use crate::{BigUint, Budget, Error, Function, Histogram, Pattern, Result};
use bounds::{Bounds, Goal};
use serde::{Deserialize, Serialize};

/// A way to find μ, the size of the largest class of inputs with one output pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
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

impl Lines {
    fn new(function: &Function, method: Method, (pattern, mu): (Pattern, BigUint)) -> Self {
        let (inputs, outputs, garbage) = (function.inputs(), function.outputs(), garbage_for(&mu));
        let lines = outputs + garbage;
        Self {
            method,
            exact: method != Method::Heuristic,
            mu,
            pattern,
            inputs,
            outputs,
            garbage,
            constants: lines.saturating_sub(inputs),
            lines,
        }
    }
}

/// The first of the largest classes.
fn largest(histogram: Histogram) -> Result<(Pattern, BigUint)> {
    let class = histogram.into_iter().rev().max_by(|a, b| a.1.cmp(&b.1));
    class.ok_or_else(|| Error::Invalid("the function has no inputs to count".into()))
}

/// Proves the fewest lines, and returns at that moment, however little is known of μ.
///
/// The budget's callback hears of every narrowing of the bounds, which still hold if it stops the job.
pub fn prove(function: &Function, budget: &Budget) -> Result<Proof> {
    auto::run(function, Goal::Lines, budget)?.proof()
}

/// [`prove`], and then a fixed further effort toward exact μ.
///
/// From the moment that the lines are proven, the callback's [`Progress`](crate::Progress) has the
/// proof, which stands even if the budget then stops the job.
pub fn refine(function: &Function, budget: &Budget) -> Result<Proof> {
    auto::run(function, Goal::Refined, budget)?.proof()
}

/// [`prove`] with a fixed effort of some seconds; `None` if that is not enough.
pub(crate) fn try_to_prove(function: &Function, budget: &Budget) -> Result<Option<Proof>> {
    let mut bounds = Bounds::new(function, Goal::Lines, budget)?;
    auto::try_all(function, &mut bounds, budget)?;
    Ok(bounds.proof().ok())
}

/// Finds μ and the lines that follow from it. `Auto` and `Search` report a narrowing
/// [`Interval`] to the budget's callback, which still holds if they are stopped. For the lines
/// alone, [`prove`] reaches much further.
pub fn count(function: &Function, method: Method, budget: &Budget) -> Result<Lines> {
    let class = match method {
        Method::Auto => auto::run(function, Goal::Mu, budget)?.largest_class()?,
        Method::Heuristic => largest(AlgorithmH::new(function, budget)?.finish())?,
        Method::Dsop => largest(crate::dsop::compute(function, false, budget)?.counts())?,
        Method::Bdd => largest(vx::histogram_of_characteristic(function, budget)?)?,
        Method::Search => {
            let mut bounds = Bounds::new(function, Goal::Mu, budget)?;
            search::run(function, usize::MAX, &mut bounds, budget)?;
            bounds.largest_class()?
        }
    };
    Ok(Lines::new(function, method, class))
}
