//! Circuits that overwrite their inputs, found by linear algebra on the network.
//!
//! CNOTs are cheap, so any XOR of lines is as good as a line. A schedule then only has to say which AND
//! is computed when, and onto which lines. With no knowledge of any family of functions, this finds the
//! in-place adder, comparator and multiplexer, and circuits made of those.
//!
//! The adder that it arrives at is that of Y. Takahashi, S. Tani and N. Kunihiro, "Quantum Addition
//! Circuits and Unbounded Fan-Out", Quantum Information and Computation 10(9), 2010.

mod gates;
mod kept;
mod products;
mod stages;
mod sweep;
mod tail;

use super::network;
use crate::circuit::candidate::Candidate;
use crate::circuit::cost;
use crate::{Budget, Function, Result};
use products::Products;
use stages::Schedule;

/// The steps for one schedule, or for its gates: about a second, which few networks need.
const EFFORT: usize = 1 << 28;
/// For each line of a function, the steps are at most this many, so that a small one stays quick.
const EFFORT_A_LINE: usize = 1 << 18;
/// A schedule on few lines does little with each, so a network with more ANDs a line is passed over.
const ANDS_A_LINE: usize = 8;

/// Before it is rewritten, a network may have this many gates for each of those ANDs.
const GATES_AN_AND: usize = 16;
/// The CNOTs are chosen several times, as far as the effort of a search goes, and at most so often.
const MOST_TRIES: u64 = 512;
/// So many of the shortest are kept, as simplifying may gain more on one than on another.
const SHORTLIST: usize = 16;
/// One try takes about this many steps, times the cube of the lines.
const TRY_WORK: u64 = 256;
const STAGE: &str = "Scheduling the ANDs";

fn toffolis(schedule: &Schedule) -> usize {
    schedule
        .steps
        .iter()
        .map(|step| 2 * step.operands.len() - 3)
        .sum()
}

fn effort(function: &Function) -> usize {
    EFFORT_A_LINE * (function.inputs() + function.outputs()).min(EFFORT / EFFORT_A_LINE)
}

/// Schedules of one function, which are equally good in lines and in Toffoli gates.
pub struct Schedules(Vec<Schedule>);

impl Schedules {
    fn best_of(mut all: Vec<Schedule>, size: impl Fn(&Schedule) -> (usize, usize)) -> Self {
        let least = all.iter().map(&size).min();
        all.retain(|schedule| Some(size(schedule)) == least);
        Self(all)
    }

    /// Those on the fewest lines that we find.
    pub fn narrowest(all: &[Products], function: &Function, budget: &Budget) -> Result<Self> {
        let mut found = Vec::new();
        for products in all {
            budget.report(STAGE, 0, None)?;
            let plain = products.on_fewest_lines(effort(function));
            if products.keeps_inputs()
                && plain.as_ref().is_some_and(|it| it.lines > products.inputs)
            {
                found.extend(products.with_inputs_put_back(effort(function)));
            }
            found.extend(plain);
        }
        Ok(Self::best_of(found, |it| (it.lines, toffolis(it))))
    }

    /// Those that compute each AND once.
    fn shortest(all: &[Products], function: &Function) -> Self {
        let found = all
            .iter()
            .filter_map(|products| products.with_fewest_steps(effort(function)));
        Self::best_of(found.collect(), |it| (toffolis(it), it.lines))
    }

    /// Outputs that are XORs of others add to these.
    pub fn least_lines(&self) -> Option<usize> {
        self.0.first().map(|schedule| schedule.lines)
    }

    /// The gates that are cheapest as they are, and those that are cheapest with the outputs moved to the first lines.
    pub fn candidates(&self, function: &Function, budget: &Budget) -> Result<Vec<Candidate>> {
        let (mut as_they_are, mut routed) = (Vec::new(), Vec::new());
        for schedule in &self.0 {
            let tries =
                cost::effort(schedule.lines) as u64 / (TRY_WORK * (schedule.lines as u64).pow(3));
            for choices in gates::Choices::all().take(tries.clamp(1, MOST_TRIES) as usize) {
                budget.report(STAGE, 0, None)?;
                let candidate =
                    gates::candidate(schedule, function.inputs(), 4 * effort(function), choices);
                let shortened =
                    |candidate| tail::shortened(&candidate, choices.seed).unwrap_or(candidate);
                routed.extend(candidate.clone().map(Candidate::routed).map(shortened));
                as_they_are.extend(candidate.map(shortened));
            }
        }
        let best = |mut all: Vec<Candidate>| {
            all.sort_by_key(|it| (it.lines, it.gates.len()));
            all.into_iter().take(SHORTLIST)
        };
        Ok([as_they_are, routed].into_iter().flat_map(best).collect())
    }
}

/// The ANDs of the function's networks, in the orders that are worth a try.
pub fn products(function: &Function, budget: &Budget) -> Result<Vec<Products>> {
    let (most, mut all) = (
        ANDS_A_LINE * (function.inputs() + function.outputs()),
        Vec::new(),
    );
    for network in network::with_few_ands(function, GATES_AN_AND * most, budget)? {
        let products = Products::of(&network)
            .filter(|it| it.ands.len() <= most)
            .map(Products::with_short_masks);
        // Kept inputs are put right on a way back, and an output must be written in time for that.
        let orders = |it: Products| {
            let early = it.keeps_inputs().then(|| it.chain_by_chain(true));
            [it.chain_by_chain(false), it].into_iter().chain(early)
        };
        for products in products.into_iter().flat_map(orders) {
            if !all.contains(&products) {
                all.push(products);
            }
        }
    }
    Ok(all)
}

/// Circuits on the fewest lines that we find, and with the fewest Toffoli gates.
pub fn candidates(function: &Function, budget: &Budget) -> Result<Vec<Candidate>> {
    let all = products(function, budget)?;
    let mut candidates =
        Schedules::narrowest(&all, function, budget)?.candidates(function, budget)?;
    candidates.extend(Schedules::shortest(&all, function).candidates(function, budget)?);
    Ok(candidates)
}
