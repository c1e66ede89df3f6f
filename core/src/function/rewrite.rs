//! Fewer ANDs for the same network.
//!
//! A function of three signals needs no AND if it is affine, and one if its degree is two, as for a
//! multiplexer or the carry of a full adder. Each gate is tried as a function of three signals below it.
//!
//! E. Testa, M. Soeken, L. Amarù and G. De Micheli, "Reducing the Multiplicative Complexity in
//! Logic Networks for Cryptography and Security Applications", DAC 2019.

use super::{Gate, Network, Signal};
use crate::{Budget, Result};
use smallvec::{SmallVec, smallvec};

/// A larger network stays as it is, since its cuts would take hundreds of megabytes.
pub(crate) const REWRITTEN_GATES: usize = 1 << 18;
/// The cuts kept for each gate. A full adder made of nine NANDs needs about half as many.
const CUTS: usize = 12;
/// The truth table of each leaf.
const LEAVES: [u8; 3] = [0xaa, 0xcc, 0xf0];

/// A gate as a function of up to three others.
#[derive(Clone)]
struct Cut {
    leaves: SmallVec<[usize; 3]>,
    table: u8,
    /// The ANDs above the leaves that only this gate needs.
    own_ands: u32,
}

impl Cut {
    /// The same table over `leaves`, which hold this cut's. Both lists are ascending.
    fn table_over(&self, leaves: &[usize]) -> u8 {
        let value = |row: usize| {
            let own = leaves
                .iter()
                .enumerate()
                .filter(|(_, leaf)| self.leaves.contains(leaf));
            let own_row = own.rfold(0, |own_row, (at, _)| own_row << 1 | row >> at & 1);
            (self.table >> own_row & 1) << row
        };
        (0..8).map(value).sum()
    }

    /// How many ANDs [`Self::build`] takes, unless the degree is three.
    fn ands_needed(&self) -> Option<u32> {
        let is_affine = (0..16).any(|form| affine_table(form) == self.table);
        self.table
            .count_ones()
            .is_multiple_of(2)
            .then_some(u32::from(!is_affine))
    }

    /// The function as a · b ⊕ c with the shortest affine a, b and c.
    fn build(&self, network: &mut Network, signals: &[Signal]) -> Option<Signal> {
        let forms = || (0..16u8).filter(|form| (form & 7) >> self.leaves.len() == 0);
        let pairs = forms().flat_map(|a| forms().filter(move |&b| b >= a).map(move |b| (a, b)));
        let complete = |(a, b)| {
            let rest = self.table ^ affine_table(a) & affine_table(b);
            Some([a, b, forms().find(|&c| affine_table(c) == rest)?])
        };
        let length = |&[a, b, c]: &[u8; 3]| {
            2 * ((a & 7).count_ones() + (b & 7).count_ones()) + (c & 7).count_ones()
        };
        let [a, b, c] = pairs.filter_map(complete).min_by_key(length)?.map(|form| {
            let terms = (0..self.leaves.len()).filter(|at| form >> at & 1 == 1);
            let constant = Signal::ZERO.negate_if(form >= 8);
            terms.fold(constant, |sum, at| {
                network.xor(sum, signals[self.leaves[at]])
            })
        });
        let product = network.and(a, b);
        Some(network.xor(product, c))
    }
}

/// The table of the XOR of the leaves in the low three bits of `form`, negated by the fourth.
fn affine_table(form: u8) -> u8 {
    let terms = LEAVES.into_iter().chain([0xff]).enumerate();
    terms.fold(0, |sum, (at, table)| sum ^ (table * (form >> at & 1)))
}

pub(crate) fn with_fewer_ands(old: &Network, budget: &Budget) -> Result<Network> {
    if old.gates.len() > REWRITTEN_GATES {
        return Ok(old.clone());
    }
    let readers = old.readers();
    let mut best: Vec<Option<Cut>> = vec![None; old.gates.len()];
    let mut cuts: Vec<Vec<Cut>> = Vec::with_capacity(old.gates.len());

    let mut meter = budget.meter("Rewriting the network", Some(old.gates.len()));
    for (index, &gate) in old.gates.iter().enumerate() {
        meter.round(32 * CUTS * CUTS)?;
        let mut own: Vec<Cut> = Vec::new();
        if let (Gate::And(a, b) | Gate::Xor(a, b), 1..) = (gate, readers[index]) {
            let is_and = matches!(gate, Gate::And(..));
            for (left, right) in cuts[a.gate()]
                .iter()
                .flat_map(|left| cuts[b.gate()].iter().map(move |right| (left, right)))
            {
                let mut leaves: SmallVec<[usize; 6]> =
                    left.leaves.iter().chain(&right.leaves).copied().collect();
                leaves.sort_unstable();
                leaves.dedup();
                if leaves.len() > LEAVES.len() || own.iter().any(|cut| cut.leaves[..] == leaves[..])
                {
                    continue;
                }
                let [(x, x_ands), (y, y_ands)] = [(left, a), (right, b)].map(|(cut, operand)| {
                    let table = cut.table_over(&leaves) ^ (0xff * u8::from(operand.is_negated()));
                    (
                        table,
                        cut.own_ands * u32::from(readers[operand.gate()] == 1),
                    )
                });
                own.push(Cut {
                    leaves: leaves[..].into(),
                    table: if is_and { x & y } else { x ^ y },
                    own_ands: x_ands + y_ands + u32::from(is_and),
                });
            }
            own.sort_by_key(|cut| cut.leaves.len());
            own.truncate(CUTS);
            let gain = |cut: &Cut| {
                cut.ands_needed()
                    .map_or(0, |needed| cut.own_ands.saturating_sub(needed))
            };
            let gainful = own.iter().rev().filter(|cut| gain(cut) > 0);
            best[index] = gainful.max_by_key(|cut| gain(cut)).cloned();
        }
        own.push(Cut {
            leaves: smallvec![index],
            table: LEAVES[0],
            own_ands: 0,
        });
        cuts.push(own);
    }
    Ok(old.rebuilt(|copy, index, signals| best[index].as_ref()?.build(copy, signals)))
}
