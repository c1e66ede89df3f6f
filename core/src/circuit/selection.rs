//! The choice among the candidates that the strategies offer.

use super::candidate::Candidate;
use super::passes::oracle;
use super::strategies::network::{self, Plan};
use super::strategies::{bennett, minimal, schedule};
use super::verification::Requirement;
use super::{Circuit, Method, Oracle, OutputLines, Synthesis};
use crate::budget::Cap;
use crate::lines::{self, Interval};
use crate::{BigUint, Budget, Error, Function, Result};

/// For an oracle, Bennett's circuit is given up at this size. It then costs far more than the others.
const BENNETT_ORACLE: Cap = Cap {
    nodes: 1 << 20,
    cubes: 1 << 17,
};
/// The nodes for counting the fewest lines, where they are only wanted for a message.
const COUNTING_NODES: usize = 1 << 21;

/// A circuit that can be made, of which the lines and the cost are known already.
#[derive(Clone)]
#[non_exhaustive]
pub struct TradeOff {
    /// Its lines.
    pub lines: usize,
    /// Its quantum cost.
    pub cost: BigUint,
    recipe: Recipe,
    oracle: Option<Oracle>,
}

#[derive(Clone)]
enum Recipe {
    Made(Candidate, Requirement),
    Planned(Plan),
}

impl TradeOff {
    /// Makes the circuit for the `function` that it was found for, and checks it.
    pub fn circuit(&self, function: &Function, budget: &Budget) -> Result<Circuit> {
        let (candidate, requirement) = match &self.recipe {
            Recipe::Made(candidate, requirement) => (candidate.clone(), *requirement),
            Recipe::Planned(plan) => (plan.candidate(budget)?, Requirement::Outputs),
        };
        match self.oracle {
            Some(kind) => oracle::checked(candidate, kind, function, budget),
            None => candidate.checked(function, requirement, budget),
        }
    }
}

/// Adds to a limit's message what to do instead.
fn too_large(method: Method) -> impl Fn(Error) -> Error {
    let (circuit, instead) = match method {
        Method::Minimal => (
            "minimal",
            "with more lines, method network reaches furthest, and then the Bennett circuit",
        ),
        Method::Bennett => (
            "Bennett",
            "method network takes more lines, and reaches further",
        ),
        Method::Network => (
            "network",
            "raise that limit, or evaluate an embedding (methods bennett and rank) without a circuit",
        ),
    };
    move |error| match error {
        Error::Limit(cause) => Error::Limit(format!(
            "the {circuit} circuit is too large: {cause}; {instead}"
        )),
        other => other,
    }
}

impl Synthesis {
    /// Builds the circuit for `function`, and checks it.
    pub fn run(self, function: &Function, budget: &Budget) -> Result<Circuit> {
        if self.lines.is_none() && self.oracle.is_none() {
            let method = self.method.unwrap_or_default();
            let checked = |(candidate, requirement): (Candidate, _)| {
                candidate.checked(function, requirement, budget)
            };
            return self
                .candidate(method, function, budget)
                .and_then(checked)
                .map_err(too_large(method));
        }
        let most = self.lines.unwrap_or(usize::MAX);
        self.check_enough(function, most, false, budget)?;
        let all = self.trade_offs(function, budget)?;
        let mut fitting = all.iter().filter(|it| it.lines <= most);
        let best = match self.method {
            Some(Method::Minimal) => fitting.next(),
            _ => fitting.next_back(),
        };
        if let Some(best) = best {
            return best.circuit(function, budget);
        }
        self.check_enough(function, most, true, budget)?;
        Err(Error::Limit(match all.first() {
            Some(least) => format!(
                "no circuit was found on {most} lines; the least number that works is {}",
                least.lines
            ),
            None => "no circuit was found within the limits, on any number of lines".into(),
        }))
    }

    /// Refuses `most` lines if they are too few for any circuit. Unless it `must_count`, it counts
    /// only to name the fewest.
    fn check_enough(
        self,
        function: &Function,
        most: usize,
        must_count: bool,
        budget: &Budget,
    ) -> Result<()> {
        let (what, fewest) = match self.oracle {
            Some(kind) => (
                "an oracle for f needs",
                function.inputs() + function.outputs() - kind.lines_saved(),
            ),
            None => {
                let at_least = Interval::trivial(function).at_least;
                let count = |budget: &Budget| lines::try_to_prove(function, budget);
                let proof = match must_count || most < at_least {
                    true => budget.attempt(Cap::nodes(COUNTING_NODES), count)?.flatten(),
                    false => None,
                };
                proof.map_or(("f needs at least", at_least), |proof| {
                    ("f needs", proof.lines)
                })
            }
        };
        match most < fewest {
            true => Err(Error::Invalid(format!(
                "{what} {fewest} lines, so no circuit has only {most}"
            ))),
            false => Ok(()),
        }
    }

    fn candidate(
        self,
        method: Method,
        function: &Function,
        budget: &Budget,
    ) -> Result<(Candidate, Requirement)> {
        let (n, m) = (function.inputs(), function.outputs());
        Ok(match method {
            Method::Minimal => (
                minimal::synthesize(function, self.outputs, budget)?,
                Requirement::Proof,
            ),
            Method::Bennett => (
                Candidate::on_first_lines(n + m, bennett::synthesize(function, budget)?, m),
                Requirement::Proof,
            ),
            Method::Network => (
                network::synthesize(function, budget)?,
                Requirement::Restoring,
            ),
        })
    }

    /// What more lines buy: the circuits that no other one beats in both lines and cost, from the
    /// fewest lines up. [`Method::Network`] gives those that come from a gate network, and is the quickest.
    pub fn trade_offs(self, function: &Function, budget: &Budget) -> Result<Vec<TradeOff>> {
        let (n, m, is_oracle) = (function.inputs(), function.outputs(), self.oracle.is_some());
        if self.oracle == Some(Oracle::Phase) && m != 1 {
            return Err(Error::Invalid(format!(
                "a phase oracle is for one output, and f has {m}"
            )));
        }
        let saved = self.oracle.map_or(0, Oracle::lines_saved);
        let entry = |lines: usize, cost, recipe| TradeOff {
            lines: lines - saved,
            oracle: self.oracle,
            cost,
            recipe,
        };
        let made = |(candidate, requirement): (Candidate, _)| {
            let cost = (self.oracle).map_or_else(|| candidate.cost(), |kind| kind.cost(&candidate));
            entry(candidate.lines, cost, Recipe::Made(candidate, requirement))
        };
        let wants = |method| {
            self.method
                .is_none_or(|own| own == method || is_oracle && own == Method::Minimal)
        };
        let mut all = Vec::new();
        let has_room = self.lines.is_none_or(|most| most >= n + m - saved);
        for (method, is_wanted) in [(Method::Minimal, !is_oracle), (Method::Bennett, has_room)] {
            let cap = if is_oracle {
                BENNETT_ORACLE
            } else {
                Cap::DEFAULT_BUDGET
            };
            let candidate = |budget: &Budget| self.candidate(method, function, budget);
            if self.method == Some(method) && is_wanted {
                all.push(made(candidate(budget).map_err(too_large(method))?));
            } else if wants(method) && is_wanted {
                all.extend(budget.attempt(cap, candidate)?.map(made));
            }
        }
        if wants(Method::Network) {
            for candidate in schedule::candidates(function, budget)? {
                let candidate = match self.outputs {
                    _ if is_oracle => oracle::around(&candidate),
                    OutputLines::First => candidate.routed(),
                    OutputLines::Anywhere => candidate,
                };
                all.push(made((candidate, Requirement::Outputs)));
            }
            if has_room {
                let plans = network::plans(function, self.oracle, budget)?.into_iter();
                all.extend(
                    plans.map(|plan| entry(plan.lines, plan.cost.clone(), Recipe::Planned(plan))),
                );
            }
        }
        all.sort_by(|a, b| (a.lines, &a.cost).cmp(&(b.lines, &b.cost)));
        all.dedup_by(|wider, kept| wider.cost >= kept.cost);
        Ok(all)
    }
}
