//! Runs BDDs through the gates, which checks a circuit on every input at once.

use crate::bdd::{Bdd, Node};
use crate::circuit::Circuit;
use crate::circuit::simulation::{Placement, STAGE};
use crate::function::{DontCares, Outputs, levels_of};
use crate::{Bits, Budget, Function, Result, limits};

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

/// An input on which the circuit is wrong, found by keeping each line as a BDD over x.
pub(super) fn wrong_input(
    function: &Function,
    open: Option<&DontCares>,
    circuit: &Circuit,
    placement: &Placement,
    restored: &[usize],
    budget: &Budget,
) -> Result<Option<Bits>> {
    let Outputs {
        bdd: of_f,
        roots,
        order,
    } = function.bdds_in_any_order(budget)?;
    let level_of = levels_of(&order);
    let mut bdd = Bdd::new(function.inputs(), budget);
    let mut starts = Vec::from_iter(
        circuit
            .wires
            .iter()
            .map(|wire| bdd.constant(wire.starts_as_one)),
    );
    for (&line, &level) in placement.inputs.iter().zip(&level_of) {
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
    let wanted = outputs.into_iter().zip(free);
    let wanted = placement.outputs.iter().copied().zip(wanted);
    for (line, (wanted, free)) in
        wanted.chain(restored.iter().map(|&line| (line, (starts[line], zero))))
    {
        let value = sums[line].value(&mut bdd)?;
        let difference = bdd.xor(value, wanted)?;
        let difference = bdd.and(difference, !free)?;
        if let Some(by_level) = bdd.pick(difference) {
            return Ok(Some(
                level_of.iter().map(|&level| by_level.get(level)).collect(),
            ));
        }
    }
    Ok(None)
}
