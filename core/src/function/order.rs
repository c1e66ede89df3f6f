//! Choosing a variable order. A few static orders race under a growing node cap, and the first
//! that fits wins; sifting is left to the callers for which it pays, and to networks that fit no
//! static order.

use super::sorting::ascending;
use super::{AsWritten, Definition, Function, Network, Outputs};
use crate::budget::Cap;
use crate::function::pla::Pla;
use crate::{Budget, Result, limits};

/// The first round is over in milliseconds. Rounds grow fast, so that the lost ones cost little.
const FIRST_CAP: usize = 1 << 15;
const GROWTH: usize = 6;
/// Sifting ends early after this many nodes have passed through swaps.
const SIFTING_STEPS: usize = 40_000_000;

/// The order that won the race, and the cap of its round.
#[derive(Clone, Debug)]
pub(super) struct Winner {
    order: Vec<usize>,
    cap: usize,
}

/// The inputs in order of first mention, then the unmentioned ones.
pub(super) fn completed(mentions: impl IntoIterator<Item = usize>, inputs: usize) -> Vec<usize> {
    let mut placed = vec![false; inputs];
    let all = mentions.into_iter().chain(0..inputs);
    all.filter(|&input| !std::mem::replace(&mut placed[input], true))
        .collect()
}

/// Inputs that many rows test go on top, where they split the table soonest.
fn by_frequency(pla: &Pla) -> Vec<usize> {
    let mut tests = vec![0usize; pla.inputs()];
    for row in &pla.rows {
        let weight = row.pattern.count_ones();
        row.cube
            .care()
            .ones()
            .for_each(|input| tests[input] += weight);
    }
    ascending(tests.into_iter().map(|count| usize::MAX - count)).collect()
}

/// Inputs of one row stay together, short rows first.
fn by_rows(pla: &Pla) -> Vec<usize> {
    let rows = ascending(pla.rows.iter().map(|row| row.cube.care().count_ones()));
    completed(
        rows.flat_map(|at| pla.rows[at].cube.care().ones()),
        pla.inputs(),
    )
}

impl Outputs {
    /// The levels in an order that finishes outputs early: next come those of the output that needs
    /// the fewest further levels.
    pub fn finishing_order(&self, budget: &Budget) -> Result<Vec<usize>> {
        let (mut missing, mut order) = (self.supports(budget)?, Vec::new());
        // A copy of an input is finished wherever that input stands.
        missing.retain(|levels| levels.count_ones() > 1);
        let mut meter = budget.meter("Ordering variables", None);
        loop {
            meter.round(missing.len() * self.order.len() / 16)?;
            missing.retain(|levels| levels.any());
            let Some(next) = missing
                .iter()
                .min_by_key(|levels| levels.count_ones())
                .cloned()
            else {
                break;
            };
            order.extend(next.ones());
            for levels in &mut missing {
                *levels |= &next;
                *levels ^= &next;
            }
        }
        Ok(completed(order, self.order.len()))
    }
}

impl Network {
    /// The output BDDs in the first start order that keeps them small.
    pub fn bdds_in_any_order(&self, budget: &Budget) -> Result<Option<Outputs>> {
        // Outputs that copy the inputs would keep the bits of each number together, and not of each place.
        let computed = self.outputs.iter().filter(|it| it.gate() > self.inputs);
        let without_copies = self.clone().with_outputs(computed.copied().collect());
        for order in without_copies.start_orders() {
            let build = |capped: &Budget| self.bdds_in_order(&order, capped);
            if let Some(outputs) = Outputs::within(Cap::nodes(FIRST_CAP * GROWTH), budget, build)? {
                return Ok(Some(outputs));
            }
        }
        Ok(None)
    }
}

impl Function {
    fn candidate_order(&self, candidate: usize) -> Option<Vec<usize>> {
        match (&self.definition, candidate) {
            (Definition::Table(pla), 0) => Some(by_frequency(pla)),
            (Definition::Table(pla), 1) => Some(by_rows(pla)),
            (Definition::Network(_, as_written), 1) => Some(completed(
                as_written.inputs_by_use.iter().copied(),
                self.inputs(),
            ))
            .filter(|order| !order.is_sorted()),
            (Definition::Table(_), 2) | (_, 0) => Some(self.natural_order()),
            _ => None,
        }
    }

    /// The inputs as the source lists them.
    pub(crate) fn natural_order(&self) -> Vec<usize> {
        (0..self.inputs()).collect()
    }

    /// The BDDs as the race builds them. The winner decides the ranks of an embedding, so how the
    /// nodes are counted must never change: a network is built as it was written, and where it has
    /// two orders to choose from, nothing is freed.
    fn entrant(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        match self.as_written() {
            Some(as_written) if self.candidate_order(1).is_some() => {
                as_written.all_bdds(order, budget)
            }
            Some(as_written) => as_written.network.bdds_in_order(order, budget),
            None => self.bdds_in_order(order, budget),
        }
    }

    /// The output BDDs in a good order. It depends on the function alone, except that an attempt
    /// around the call may cut a round short.
    pub(crate) fn bdds(&self, budget: &Budget) -> Result<Outputs> {
        let is_whole = |cap: usize| cap <= budget.node_cap();
        if let Some(winner) = self.order.get().filter(|winner| is_whole(winner.cap)) {
            return self.entrant(&winner.order, budget);
        }
        let mut cap = match &self.definition {
            Definition::Table(pla) => (FIRST_CAP + 8 * pla.rows.len()).min(limits::NODES),
            Definition::Network(..) => FIRST_CAP,
            Definition::Family(..) => limits::NODES,
        };
        loop {
            for order in (0..).map_while(|index| self.candidate_order(index)) {
                let build = |capped: &Budget| self.entrant(&order, capped);
                if let Some(outputs) = Outputs::within(Cap::nodes(cap), budget, build)? {
                    if is_whole(cap) {
                        self.order.get_or_init(|| Winner { order, cap });
                    }
                    return Ok(outputs);
                }
            }
            if cap == limits::NODES
                && let Some(outputs) = self.sifted_on_the_way(budget)?
            {
                return Ok(outputs);
            }
            // Every order needs more than `cap`, which may be the end of the budget.
            budget.check_nodes(cap.saturating_add(1))?;
            // One round ends with the default budget, so that each order gets all of it.
            let most = if cap < limits::NODES {
                limits::NODES
            } else {
                usize::MAX
            };
            cap = cap.saturating_mul(GROWTH).min(most);
        }
    }

    /// The output BDDs for a use that no released result depends on, and which may so try more orders.
    pub(crate) fn bdds_in_any_order(&self, budget: &Budget) -> Result<Outputs> {
        let quick = self.network().map(|it| it.bdds_in_any_order(budget));
        let quick = quick.transpose()?.flatten();
        quick.map_or_else(|| self.bdds(budget), Ok)
    }

    /// The BDDs of a network that fits no static order, if sifting makes it fit.
    fn sifted_on_the_way(&self, budget: &Budget) -> Result<Option<Outputs>> {
        let Some(AsWritten { network, .. }) = self
            .as_written()
            .filter(|_| limits::NODES <= budget.node_cap())
        else {
            return Ok(None);
        };
        for start in network.start_orders() {
            let sifted = |capped: &Budget| network.some_bdds(&start, limits::NODES / 2, capped);
            if let Some(outputs) = Outputs::within(Cap::DEFAULT_BUDGET, budget, sifted)?
                && outputs.roots.len() == self.outputs()
            {
                return Ok(Some(outputs));
            }
        }
        Ok(None)
    }

    /// The output BDDs in the source's order of inputs, if building them takes at most `nodes` nodes.
    pub(crate) fn bdds_within(&self, nodes: usize, budget: &Budget) -> Result<Option<Outputs>> {
        let build = |capped: &Budget| self.bdds_in_order(&self.natural_order(), capped);
        Outputs::within(Cap::nodes(nodes), budget, build)
    }

    /// The output BDDs after sifting: smaller than those of `bdds`, and slower to get.
    pub(crate) fn sifted_bdds(&self, budget: &Budget) -> Result<Outputs> {
        self.sift(&self.bdds(budget)?, budget)
    }

    pub(crate) fn sift(&self, outputs: &Outputs, budget: &Budget) -> Result<Outputs> {
        let mut order = outputs.order.clone();
        let Outputs { mut bdd, roots, .. } = outputs.copy(budget)?;
        bdd.sift(&roots, &mut order, SIFTING_STEPS)?;
        drop(bdd);
        self.bdds_in_order(&order, budget)
    }
}
