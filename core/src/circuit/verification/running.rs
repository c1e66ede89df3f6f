//! Checks claims by running inputs through the gates, and through f as its source defines it.

use super::claims::{Claim, Claims, Outcome, Subject};
use crate::circuit::simulation::lanes::{Lanes, input_among};
use crate::circuit::simulation::{self, Column, STAGE};
use crate::{Budget, Result};

/// A block of inputs that was run.
pub struct Trial {
    pub variables: Vec<Lanes>,
    pub wanted: Vec<Column>,
    pub starts: Vec<Lanes>,
    pub ends: Vec<Lanes>,
}

impl Trial {
    pub fn new(subject: &Subject<'_>, variables: Vec<Lanes>) -> Self {
        let starts = simulation::entering(subject.circuit, subject.variables, &variables);
        Self {
            wanted: subject.wanted.outputs(&variables),
            ends: simulation::run(subject.circuit, starts.clone()),
            starts,
            variables,
        }
    }

    /// The inputs on which the claim fails.
    pub fn misses(&self, claim: Claim) -> Lanes {
        let start = self.starts[claim.line] & Lanes::all(claim.includes_start);
        let change = self.ends[claim.line] ^ start;
        claim
            .output
            .map_or(change, |output| self.wanted[output].missed_by(change))
    }

    /// Refutes the claims that fail here. The counterexample is the first input on which any required one does.
    pub fn refute(&self, claims: &mut Claims) -> Result<()> {
        let required = claims.open.iter().filter(|claim| claim.is_required);
        let wrong = required.fold(Lanes::all(false), |all, &claim| all | self.misses(claim));
        claims.decide(|claim| {
            let failing = if claim.is_required {
                wrong
            } else {
                self.misses(claim)
            };
            Ok(input_among(&self.variables, failing).map_or(Outcome::Unknown, Outcome::Fails))
        })
    }
}

/// About how many steps one block takes.
pub fn work(subject: &Subject<'_>) -> usize {
    subject.wanted.work() + simulation::work(subject.circuit)
}

/// Refutes the claims that fail on these blocks.
pub fn refute(
    subject: &Subject<'_>,
    claims: &mut Claims,
    blocks: &mut dyn Iterator<Item = Vec<Lanes>>,
    budget: &Budget,
) -> Result<()> {
    let mut meter = budget.meter(STAGE, blocks.size_hint().1);
    while !claims.are_settled()
        && let Some(block) = blocks.next()
    {
        meter.round(work(subject))?;
        Trial::new(subject, block).refute(claims)?;
    }
    Ok(())
}
