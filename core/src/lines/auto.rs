//! The method `auto`: every way to count takes its turn at narrowing one interval.
//!
//! Most functions are settled by a first look. The others go through rounds of growing effort, so
//! that the way that suits a function is never kept waiting long by those that do not. What is
//! still open after that is left to the search.
//!
//! Effort is counted in BDD nodes, never in seconds: an effort of k is about the time that making k
//! nodes takes. Ways that do other work convert their own steps to that unit.

use super::bounds::{Bounds, Goal, Technique};
use super::{absorb, affine, cases, enumerate, heaviest, search, subcube, sweep, table};
use crate::budget::Cap;
use crate::function::{Definition, Network, Outputs};
use crate::{Budget, Function, Result};

/// The search gives way to a large truth table past this many nodes, which take about as long.
const NODES_BEFORE_TABLE: usize = 1 << 17;
/// A network gets the first look only if its BDDs are this small.
const FIRST_LOOK: Cap = Cap::nodes(1 << 15);
/// The effort of each way in each round: some hundredths of a second, some tenths, and seconds.
const ROUNDS: [usize; 3] = [1 << 16, 1 << 19, 1 << 22];
/// A round takes about this many times the effort of one way.
const WAYS: usize = 4;
/// Every way starts by reading each output's BDD, which may take this many times its effort.
const READING: usize = 64;
/// The work that the search may spend on μ once the lines are proven.
const FURTHER_WORK: usize = 1 << 25;
/// The search visits every class of about the largest size, so it is hopeless from 2²⁰ of them on.
const CLASS_BITS_IN_REACH: u64 = 20;

type Turn = fn(&Outputs, usize, &mut Bounds, &Budget) -> Result<()>;

/// The cap under which the search is tried before a truth table, if it is.
pub(crate) fn cap_before_table(function: &Function) -> Option<Cap> {
    let fits = |size| table::tabulable(function, size).is_some();
    (fits(table::Size::Large) && !fits(table::Size::Quick))
        .then_some(Cap::nodes(NODES_BEFORE_TABLE))
}

/// A PLA's truth table, unless the search is quicker; for other functions a short search.
fn first_look(function: &Function, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    if let Some(pla) = table::tabulable(function, table::Size::Large) {
        if let Some(cap) = cap_before_table(function) {
            budget.attempt(cap, |budget| {
                search::run(function, usize::MAX, bounds, budget)
            })?;
        }
        if bounds.is_settled() {
            return Ok(());
        }
        let (pattern, mu) = table::truth_table(pla, budget)?.largest();
        return bounds.settle(Technique::Table, &mu, pattern);
    }
    let outputs = match function.definition() {
        Definition::Network(..) => budget.attempt(FIRST_LOOK, |budget| function.bdds(budget))?,
        _ => Some(function.bdds(budget)?),
    };
    outputs.map_or(Ok(()), |outputs| {
        search::run_briefly(outputs, bounds, budget)
    })
}

/// The BDDs of a network from two start orders, and from the third if both had to leave outputs out.
fn diagrams(network: &Network, effort: usize, budget: &Budget) -> Result<Vec<Outputs>> {
    let mut built: Vec<Outputs> = Vec::new();
    for start in network.start_orders() {
        if built.len() < 2
            || built
                .iter()
                .all(|some| some.roots.len() < network.outputs.len())
        {
            built.push(network.some_bdds(&start, effort / 2, budget)?);
        }
    }
    Ok(built)
}

/// Gives each way that works on BDDs a turn, on the best of `diagrams`.
fn round(
    diagrams: &mut Vec<Outputs>,
    effort: usize,
    bounds: &mut Bounds,
    budget: &Budget,
) -> Result<()> {
    let most = diagrams.iter().map(|outputs| outputs.roots.len()).max();
    diagrams.retain(|outputs| Some(outputs.roots.len()) == most);
    affine::run(&diagrams[0], bounds, budget)?;
    if bounds.is_settled() {
        return Ok(());
    }
    for outputs in diagrams.iter_mut() {
        outputs.sift(effort)?;
    }
    diagrams.sort_by_key(|outputs| outputs.bdd.allocated());
    diagrams.dedup_by(|a, b| a.order == b.order);
    let (best, other) = (diagrams.first(), diagrams.get(1));
    let turns: [(Turn, _, _); _] = [
        (heaviest::run, best, effort),
        (cases::run, best, 3 * effort / 2),
        (search::run_for, best, effort / 4),
        // The sweep depends most on the order.
        (sweep::run_in_order, best, effort / 2),
        (sweep::run_in_order, other, effort / 2),
        (sweep::run_reordered, best, effort / 2),
        (heaviest::run, other, effort),
    ];
    let is_readable = |outputs: &&Outputs| {
        outputs.roots.len() <= READING * effort / outputs.bdd.allocated().max(1)
    };
    for (turn, outputs, effort) in turns {
        if let Some(outputs) = outputs.filter(is_readable)
            && !bounds.is_settled()
        {
            budget.attempt(Cap::DEFAULT_BUDGET, |budget| {
                turn(outputs, effort, bounds, budget)
            })?;
        }
    }
    Ok(())
}

/// Raises the lower bound from the smallest subcube up, while the subcubes can be counted.
fn count_subcubes(network: &Network, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    let effort = ROUNDS[0];
    for (subcube, fixed) in subcube::subcubes(network, ROUNDS[1], budget)?.iter().rev() {
        let count =
            |own: &mut Bounds| round(&mut diagrams(subcube, effort, budget)?, effort, own, budget);
        if !bounds.raise_from_subcube(*fixed, count)? {
            break;
        }
    }
    Ok(())
}

/// Whether the lines are proven, and there are so many classes that exact μ is likely out of reach.
fn is_good_enough(function: &Function, bounds: &Bounds) -> bool {
    let classes = (function.inputs() as u64).saturating_sub(bounds.at_least().bits());
    bounds.goal == Goal::Refined && bounds.is_proven() && classes >= CLASS_BITS_IN_REACH
}

/// Narrows `bounds` with a fixed effort, which may not settle them.
pub(super) fn try_all(function: &Function, bounds: &mut Bounds, budget: &Budget) -> Result<()> {
    if !bounds.is_settled() {
        first_look(function, bounds, budget)?;
    }
    if bounds.is_settled() {
        return Ok(());
    }
    let mut network = function.network().map(absorb::absorbed);
    let mut built: Vec<Outputs> = Vec::new();
    for effort in ROUNDS {
        if let Some(simple) = network.take_if(|_| effort == ROUNDS[1] && !bounds.is_proven()) {
            network = Some(absorb::absorbed_further(simple, budget)?);
        }
        if let Some(network) = &network {
            enumerate::run(network, WAYS * effort, bounds, budget)?;
        }
        if bounds.is_settled() {
            break;
        }
        match &network {
            // More effort finds better orders from the start than it does from the last ones.
            Some(network) => built = diagrams(network, effort, budget)?,
            None if built.is_empty() => built.push(function.bdds(budget)?),
            None => {}
        }
        round(&mut built, effort, bounds, budget)?;
        if let Some(network) = network
            .as_ref()
            .filter(|_| effort == ROUNDS[1] && !bounds.is_proven())
        {
            count_subcubes(network, bounds, budget)?;
        }
        if bounds.is_settled() || (effort > ROUNDS[0] && is_good_enough(function, bounds)) {
            break;
        }
    }
    Ok(())
}

/// Narrows the bounds until they meet `goal`, or the budget is spent.
pub(super) fn run(function: &Function, goal: Goal, budget: &Budget) -> Result<Bounds> {
    let mut bounds = Bounds::new(function, goal, budget)?;
    try_all(function, &mut bounds, budget)?;
    if goal == Goal::Refined {
        bounds.goal = Goal::Lines;
    }
    if !bounds.is_settled() {
        search::run(function, usize::MAX, &mut bounds, budget)?;
    }
    bounds.goal = goal;
    if !bounds.is_settled() && !is_good_enough(function, &bounds) {
        let further = |budget: &Budget| search::run(function, FURTHER_WORK, &mut bounds, budget);
        budget.attempt(Cap::DEFAULT_BUDGET, further)?;
    }
    Ok(bounds)
}
