//! The one interval for μ that all methods narrow, and the proof that it comes to.
//!
//! It starts at what holds for every function: the largest class has at least its share of the
//! inputs, 2ⁿ / 2ᵐ, and at most all of them. The lines are proven once both ends need the same
//! number of garbage bits. Ends that cross mean that a method is wrong, and stop the count.

use crate::count::{Interval, Proof, garbage_for};
use crate::{BigUint, Bits, Budget, Error, Function, Pattern, Progress, Result};

const TABLE: &str = "Every case was tried, and those with the same outputs were counted.";
const AFFINE: &str = "The function comes down to XORs of inputs, so all its classes have the same size, which Gaussian elimination gives.";

/// When a method may stop.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    /// The lines are proven.
    Lines,
    /// μ is exact, or the lines are proven and the effort for μ is spent.
    Refined,
    /// μ is exact.
    Mu,
}

/// What shows that no class is larger than the upper end.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Technique {
    AllInputs,
    Table,
    Search,
    Affine,
    Sweep,
    Cases,
    Heaviest,
}

pub(super) struct Bounds {
    function: Function,
    budget: Budget,
    pub goal: Goal,
    at_least: BigUint,
    at_most: BigUint,
    /// A pattern with at least `at_least` inputs, once a class was counted.
    pattern: Option<Pattern>,
    technique: Technique,
    /// Written at the moment that the lines are proven.
    how: Option<String>,
}

impl Bounds {
    pub fn new(function: &Function, goal: Goal, budget: &Budget) -> Result<Self> {
        let (n, one) = (function.inputs(), BigUint::from(1u8));
        let mut bounds = Self {
            function: function.clone(),
            budget: budget.clone(),
            goal,
            at_least: &one << n.saturating_sub(function.outputs()),
            at_most: one << n,
            pattern: None,
            technique: Technique::AllInputs,
            how: None,
        };
        bounds.narrowed()?;
        Ok(bounds)
    }

    /// Lets `job` count f with `fixed` of its inputs made constant, and takes over the class that it
    /// finds, if any. The job's bounds are not those of f, so the callback does not hear of them.
    pub fn raise_from_subcube(
        &mut self,
        fixed: usize,
        job: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<bool> {
        let mut subcube = Self::new(&self.function, Goal::Mu, &Budget::default())?;
        job(&mut subcube)?;
        let Some(pattern) = subcube.pattern else {
            return Ok(false);
        };
        self.raise(&(subcube.at_least >> fixed), || pattern)
            .map(|()| true)
    }

    pub fn at_least(&self) -> &BigUint {
        &self.at_least
    }

    pub fn is_proven(&self) -> bool {
        self.how.is_some()
    }

    pub fn is_settled(&self) -> bool {
        match self.goal {
            Goal::Lines => self.is_proven(),
            Goal::Refined | Goal::Mu => self.at_least == self.at_most,
        }
    }

    /// m
    pub fn outputs(&self) -> usize {
        self.function.outputs()
    }

    /// The class of `pattern` has at least `size` inputs.
    pub fn raise(&mut self, size: &BigUint, pattern: impl FnOnce() -> Pattern) -> Result<()> {
        if *size < self.at_least || (*size == self.at_least && self.pattern.is_some()) {
            return Ok(());
        }
        self.at_least = size.clone();
        self.pattern = Some(pattern());
        self.narrowed()
    }

    /// No class has more than `size` inputs.
    pub fn lower(&mut self, technique: Technique, size: &BigUint) -> Result<()> {
        if *size >= self.at_most {
            return Ok(());
        }
        (self.at_most, self.technique) = (size.clone(), technique);
        self.narrowed()
    }

    /// The class of `pattern` is a largest one, and has `mu` inputs.
    pub fn settle(&mut self, technique: Technique, mu: &BigUint, pattern: Pattern) -> Result<()> {
        self.at_least = mu.max(&self.at_least).clone();
        self.at_most = mu.min(&self.at_most).clone();
        (self.pattern, self.technique) = (Some(pattern), technique);
        self.narrowed()
    }

    fn interval(&self) -> Interval {
        let lines = |mu| self.function.outputs() + garbage_for(mu);
        Interval {
            at_least: lines(&self.at_least),
            at_most: lines(&self.at_most),
        }
    }

    fn narrowed(&mut self) -> Result<()> {
        if self.at_least > self.at_most {
            return Err(Error::fault(
                "the bounds on the largest class contradict each other",
            ));
        }
        let Interval { at_least, at_most } = self.interval();
        if at_least == at_most && self.how.is_none() {
            self.how = Some(self.sentence());
        }
        if self.at_least == self.at_most && self.pattern.is_none() {
            // No class has more than its share, so all are equal.
            let zeros = Bits::zeros(self.function.inputs());
            self.pattern = Some(self.function.evaluate(&zeros));
        }
        match self.report(0) {
            // The answer stands, whatever the callback now says.
            Err(_) if self.is_settled() => Ok(()),
            heard => heard,
        }
    }

    fn sentence(&self) -> String {
        let no_more = match self.technique {
            Technique::Table => return TABLE.into(),
            Technique::Affine => return AFFINE.into(),
            Technique::AllInputs => "no function needs more than a line for each input and output",
            Technique::Search => "a search through the output patterns showed that none needs more",
            Technique::Cases => "splitting on the inputs showed that none needs more",
            Technique::Heaviest => {
                "dividing the cases by their outputs showed that none needs more"
            }
            Technique::Sweep => "a sweep over the inputs, bit by bit, showed that none needs more",
        };
        let no_fewer = match self.pattern {
            Some(_) => "One class was counted and needs this many lines",
            None => {
                "Some class needs this many lines, as the function has this many inputs or outputs"
            }
        };
        format!("{no_fewer}, and {no_more}.")
    }

    pub fn report(&self, done: u64) -> Result<()> {
        self.budget.send(&Progress {
            stage: "Searching for the largest class",
            done,
            total: None,
            interval: Some(self.interval()),
            mu: Some(self.at_least.clone()..=self.at_most.clone()),
            proof: self.proof().ok(),
        })
    }

    pub fn proof(&self) -> Result<Proof> {
        let lines = self.interval().at_most;
        Ok(Proof {
            how: self.how.clone().ok_or_else(out_of_reach)?,
            lines,
            garbage: lines - self.function.outputs(),
            constants: lines - self.function.inputs(),
            mu_at_least: self.at_least.clone(),
            mu_at_most: self.at_most.clone(),
            pattern: self.pattern.clone(),
        })
    }

    /// A pattern that attains μ, and μ.
    pub fn largest_class(self) -> Result<(Pattern, BigUint)> {
        let pattern = self.pattern.filter(|_| self.at_least == self.at_most);
        Ok((pattern.ok_or_else(out_of_reach)?, self.at_least))
    }
}

fn out_of_reach() -> Error {
    Error::Limit("every way to count has reached its limit".into())
}
