//! The gates of a network that may be equal, or each other's negation, because no input has yet told them apart.

use crate::bits::word_of;
use crate::function::Signal;
use rustc_hash::FxHashMap;

pub struct Classes {
    /// For each gate, the first gate of its class.
    firsts: Vec<u32>,
    /// Each gate's value on some one input. Two gates of a class are equal if these are, and else opposite.
    polarities: Vec<bool>,
    /// The gates that are not the first of their class, in ascending order.
    followers: Vec<u32>,
}

impl Classes {
    /// One class of the constant and these gates.
    pub fn new(polarities: Vec<bool>, gates: impl Iterator<Item = usize>) -> Self {
        Self {
            firsts: vec![0; polarities.len()],
            followers: gates.map(|gate| gate as u32).collect(),
            polarities,
        }
    }

    /// The earlier signal that `gate` may be equal to.
    pub fn candidate(&self, gate: usize) -> Option<Signal> {
        let first = self.firsts[gate] as usize;
        let is_opposite = self.polarities[first] != self.polarities[gate];
        (first != gate).then(|| Signal::of(first).negate_if(is_opposite))
    }

    /// Splits the classes by the gates' `values` on 64 more inputs.
    pub fn refine(&mut self, values: &[[u64; 1]]) {
        let value = |gate: u32| values[gate as usize][0] ^ word_of(self.polarities[gate as usize]);
        let mut new_firsts = FxHashMap::default();
        self.followers.retain(|&gate| {
            let first = &mut self.firsts[gate as usize];
            if value(gate) != value(*first) {
                *first = *new_firsts.entry((*first, value(gate))).or_insert(gate);
            }
            *first != gate
        });
    }
}
