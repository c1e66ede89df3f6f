//! Runs BDDs through the gates, which checks a circuit on every input at once.

use super::claims::{Claims, Outcome, Subject};
use crate::bdd::{Bdd, Node};
use crate::circuit::simulation::{STAGE, Wanted};
use crate::function::{Outputs, levels_of};
use crate::{Budget, Result, limits};

/// Unused nodes may take this much of the default budget.
const NODES_BETWEEN_COLLECTIONS: usize = limits::NODES / 8;

/// The value of a line as an XOR of terms. Like the digits of a binary counter, only terms made of
/// equally many gates are combined, which keeps most operands small.
struct LineValue(Vec<(Node, usize)>);

impl LineValue {
    fn add(&mut self, bdd: &mut Bdd, mut term: Node) -> Result<()> {
        let mut gates = 1;
        while let Some((other, count)) = self.0.pop_if(|(_, count)| *count <= gates) {
            term = bdd.xor(term, other)?;
            gates += count;
        }
        self.0.push((term, gates));
        Ok(())
    }

    fn value(&mut self, bdd: &mut Bdd) -> Result<Node> {
        let (mut value, mut gates) = (bdd.zero(), 0);
        while let Some((term, count)) = self.0.pop() {
            value = bdd.xor(value, term)?;
            gates += count;
        }
        self.0.push((value, gates));
        Ok(value)
    }
}

/// Decides the claims by keeping each line as a BDD over the variables.
pub fn decide(subject: &Subject<'_>, claims: &mut Claims, budget: &Budget) -> Result<()> {
    let (Wanted { function, open }, circuit) = (subject.wanted, subject.circuit);
    let Outputs {
        bdd: of_f,
        roots,
        order,
    } = function.bdds_in_any_order(budget)?;
    let mut level_of = levels_of(&order);
    level_of.extend(function.inputs()..subject.variables.len());
    let mut bdd = Bdd::new(level_of.len(), budget);
    let mut starts = Vec::from_iter(
        circuit
            .wires
            .iter()
            .map(|wire| bdd.constant(wire.starts_as_one)),
    );
    for (&line, &level) in subject.variables.iter().zip(&level_of) {
        starts[line] = bdd.literal(level, true)?;
    }
    let mut sums = Vec::from_iter(starts.iter().map(|&start| LineValue(vec![(start, 1)])));
    let mut in_use = 0;
    let mut meter = budget.meter(STAGE, Some(circuit.flips().count()));
    for (controls, target) in circuit.flips() {
        meter.round(1024)?;
        if bdd.allocated() > in_use + NODES_BETWEEN_COLLECTIONS {
            let terms = sums.iter().flat_map(|sum| &sum.0);
            bdd.keep_only(&Vec::from_iter(
                terms.map(|term| term.0).chain(starts.clone()),
            ));
            in_use = bdd.allocated();
        }
        let mut factors = Vec::new();
        for (line, positive) in controls {
            factors.push(sums[line].value(&mut bdd)?.negate_if(!positive));
        }
        factors.sort_by_key(|&factor| bdd.level(factor));
        let product = factors
            .into_iter()
            .try_rfold(bdd.one(), |product, factor| bdd.and(factor, product))?;
        sums[target].add(&mut bdd, product)?;
    }
    let outputs = bdd.import(&of_f, &roots, |level| level)?;
    let zero = bdd.zero();
    let free = match open {
        Some(open) => open.bdds(&mut bdd, &outputs, &order, budget)?,
        None => vec![zero; outputs.len()],
    };
    claims.decide(|claim| {
        let (wanted, free) = claim
            .output
            .map_or((zero, zero), |at| (outputs[at], free[at]));
        let mut difference = sums[claim.line].value(&mut bdd)?;
        if claim.includes_start {
            difference = bdd.xor(difference, starts[claim.line])?;
        }
        let difference = bdd.xor(difference, wanted)?;
        let difference = bdd.and(difference, !free)?;
        Ok(bdd.pick(difference).map_or(Outcome::Holds, |by_level| {
            Outcome::Fails(level_of.iter().map(|&level| by_level.get(level)).collect())
        }))
    })
}
