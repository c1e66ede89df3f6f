//! A network of two-input ANDs and XORs with negated edges, in a flat list.
//!
//! It is normalised as it is built. Constants are folded, operands are ordered, and equal gates are
//! one gate. Gates that together read only two signals become one gate, so an XOR is an XOR however
//! it was written.

use std::ops::Not;

/// The value of a gate, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Signal(u32);

impl Signal {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    pub fn of(gate: usize) -> Self {
        Self(2 * gate as u32)
    }

    pub fn input(index: usize) -> Self {
        Self::of(1 + index)
    }

    pub fn gate(self) -> usize {
        self.0 as usize / 2
    }

    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    /// The same signal in a copy of its network, given the copy's signal for each gate.
    pub fn moved(self, signals: &[Self]) -> Self {
        signals[self.gate()].negate_if(self.is_negated())
    }

    pub fn negate_if(self, negate: bool) -> Self {
        Self(self.0 ^ u32::from(negate))
    }

    /// XORed onto values of the gate, this gives those of the signal.
    pub fn mask(self) -> u64 {
        u64::from(self.is_negated()).wrapping_neg()
    }
}

impl Not for Signal {
    type Output = Self;

    fn not(self) -> Self {
        self.negate_if(true)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Gate {
    Zero,
    Input(usize),
    And(Signal, Signal),
    /// In a network, neither operand is negated.
    Xor(Signal, Signal),
}

impl Gate {
    pub fn operands(self) -> impl Iterator<Item = Signal> {
        match self {
            Self::And(a, b) | Self::Xor(a, b) => Some([a, b]),
            Self::Zero | Self::Input(_) => None,
        }
        .into_iter()
        .flatten()
    }

    /// The truth table of an AND or XOR, if `table` knows those of the gates that it reads.
    fn table(self, table: impl Fn(usize) -> Option<u64>) -> Option<u64> {
        let of = |signal: Signal| Some(table(signal.gate())? ^ signal.mask());
        match self {
            Self::And(a, b) => Some(of(a)? & of(b)?),
            Self::Xor(a, b) => Some(of(a)? ^ of(b)?),
            Self::Zero | Self::Input(_) => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Network {
    /// The constant, the inputs, and then each gate after its operands.
    pub gates: Vec<Gate>,
    pub inputs: usize,
    pub outputs: Vec<Signal>,
    known: rustc_hash::FxHashMap<Gate, Signal>,
}

impl Network {
    pub fn new(inputs: usize) -> Self {
        let leaves = std::iter::once(Gate::Zero).chain((0..inputs).map(Gate::Input));
        Self {
            gates: leaves.collect(),
            inputs,
            outputs: Vec::new(),
            known: Default::default(),
        }
    }

    /// The finished network, without the memory that only building needs.
    pub fn with_outputs(self, outputs: Vec<Signal>) -> Self {
        Self {
            outputs,
            known: Default::default(),
            ..self
        }
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        self.add(Gate::And(a, b))
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        self.add(Gate::Xor(a, b))
    }

    /// `high` where `select` holds and `low` elsewhere, with one AND.
    pub fn choose(&mut self, select: Signal, low: Signal, high: Signal) -> Signal {
        for (select, fixed, other) in [(select, low, high), (!select, high, low)] {
            if fixed.gate() == 0 {
                let negate = fixed.is_negated();
                return self.and(select, other.negate_if(negate)).negate_if(negate);
            }
        }
        let difference = self.xor(low, high);
        let change = self.and(select, difference);
        self.xor(low, change)
    }

    /// A signal with the value of `gate`.
    pub fn add(&mut self, gate: Gate) -> Signal {
        let Some((p, q, table)) = gate.operands().find_map(|operand| self.cut(gate, operand))
        else {
            return self.add_as_written(gate);
        };
        // Up to its negation, a function of p and q is 1 in a single row, or is an XOR of some of them.
        let row = |at: u32| table >> at & 1 == 1;
        let (gate, negate) = match table.count_ones() {
            ones @ (1 | 3) => {
                let at = (if ones == 1 { table } else { !table }).trailing_zeros();
                let (p, q) = (p.negate_if(at & 1 == 0), q.negate_if(at & 2 == 0));
                (Gate::And(p, q), ones == 3)
            }
            _ => {
                let term = |leaf, at| (row(at) != row(0)).then_some(leaf);
                let [p, q] = [term(p, 1), term(q, 2)].map(|term| term.unwrap_or(Signal::ZERO));
                (Gate::Xor(p, q), row(0))
            }
        };
        self.add_as_written(gate).negate_if(negate)
    }

    /// The two signals p and q that `operand` reads, and `gate` as a truth table over them with
    /// p + 2q as its row. `None` if `gate` reads more. One level is deep enough, since whatever
    /// was built from p and q alone is a single gate already.
    fn cut(&self, gate: Gate, operand: Signal) -> Option<(Signal, Signal, u64)> {
        let mut leaves = self.gates[operand.gate()].operands().map(Signal::gate);
        let (p, q) = (leaves.next()?, leaves.next()?);
        let leaf = |at| (at == p).then_some(0b1010).or((at == q).then_some(0b1100));
        let table = gate.table(|at| leaf(at).or_else(|| self.gates[at].table(leaf)))?;
        Some((Signal::of(p), Signal::of(q), table & 0b1111))
    }

    /// Like [`Self::add`], but it only folds, orders and shares, and does not look into the operands.
    pub fn add_as_written(&mut self, gate: Gate) -> Signal {
        let (gate, negate) = match gate {
            Gate::Zero => return Signal::ZERO,
            Gate::Input(input) => return Signal::input(input),
            Gate::And(a, b) => match (a.min(b), a.max(b)) {
                (a, b) if a == Signal::ZERO || a == !b => return Signal::ZERO,
                (a, b) if a == Signal::ONE || a == b => return b,
                (a, b) => (Gate::And(a, b), false),
            },
            Gate::Xor(a, b) => {
                let negate = a.is_negated() != b.is_negated();
                match (a.min(b).gate(), a.max(b).gate()) {
                    (a, b) if a == b => return Signal::ZERO.negate_if(negate),
                    (0, b) => return Signal::of(b).negate_if(negate),
                    (a, b) => (Gate::Xor(Signal::of(a), Signal::of(b)), negate),
                }
            }
        };
        let signal = self.known.entry(gate).or_insert_with(|| {
            self.gates.push(gate);
            Signal::of(self.gates.len() - 1)
        });
        signal.negate_if(negate)
    }

    /// How often each gate is read by an output, or by a gate that an output needs.
    pub fn readers(&self) -> Vec<u32> {
        let mut readers = vec![0; self.gates.len()];
        for output in &self.outputs {
            readers[output.gate()] += 1;
        }
        for (index, gate) in self.gates.iter().enumerate().rev() {
            if let (Gate::And(a, b) | Gate::Xor(a, b), 1..) = (gate, readers[index]) {
                readers[a.gate()] += 1;
                readers[b.gate()] += 1;
            }
        }
        readers
    }

    /// A copy with only the gates that its outputs need. `replace` may build another signal in the
    /// place of a gate: it gets the copy, the gate's index, and the copy's signal for each earlier gate.
    pub fn rebuilt(
        &self,
        replace: impl FnMut(&mut Self, usize, &[Signal]) -> Option<Signal>,
    ) -> Self {
        // The second copy leaves out the gates that the replacements made needless.
        self.copied(replace).copied(|_, _, _| None)
    }

    fn copied(&self, replace: impl FnMut(&mut Self, usize, &[Signal]) -> Option<Signal>) -> Self {
        let mut copy = Self::new(self.inputs);
        let outputs = self.copy_into(&mut copy, replace);
        copy.with_outputs(outputs)
    }

    /// Adds the gates that the outputs need to `copy`, and gives the outputs there. `replace` is as in [`Self::rebuilt`].
    pub fn copy_into(
        &self,
        copy: &mut Self,
        mut replace: impl FnMut(&mut Self, usize, &[Signal]) -> Option<Signal>,
    ) -> Vec<Signal> {
        let mut signals = Vec::new();
        for (index, readers) in self.readers().into_iter().enumerate() {
            signals.push(match self.gates[index] {
                _ if readers == 0 => Signal::ZERO,
                _ if let Some(other) = replace(copy, index, &signals) => other,
                Gate::And(a, b) => copy.and(a.moved(&signals), b.moved(&signals)),
                Gate::Xor(a, b) => copy.xor(a.moved(&signals), b.moved(&signals)),
                leaf => copy.add(leaf),
            });
        }
        Vec::from_iter(self.outputs.iter().map(|output| output.moved(&signals)))
    }

    /// The outputs for 64 · `WORDS` inputs at once, one in each bit. `input` gives the words of each
    /// input variable. Several words let the compiler use vector registers. It is not inlined, so
    /// that a browser can optimise it while the caller's loop runs.
    #[inline(never)]
    pub fn simulate<const WORDS: usize>(
        &self,
        input: impl Fn(usize) -> [u64; WORDS],
    ) -> Vec<[u64; WORDS]> {
        let values = self.simulate_gates(input);
        let output = |signal: &Signal| values[signal.gate()].map(|word| word ^ signal.mask());
        self.outputs.iter().map(output).collect()
    }

    /// Like [`Self::simulate`], but with the values of all gates.
    #[inline]
    pub fn simulate_gates<const WORDS: usize>(
        &self,
        input: impl Fn(usize) -> [u64; WORDS],
    ) -> Vec<[u64; WORDS]> {
        let mut values: Vec<[u64; WORDS]> = Vec::with_capacity(self.gates.len());
        for &gate in &self.gates {
            let word = |signal: Signal, at: usize| values[signal.gate()][at] ^ signal.mask();
            values.push(match gate {
                Gate::Zero => [0; WORDS],
                Gate::Input(index) => input(index),
                Gate::And(a, b) => std::array::from_fn(|at| word(a, at) & word(b, at)),
                Gate::Xor(a, b) => std::array::from_fn(|at| word(a, at) ^ word(b, at)),
            });
        }
        values
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Random gates on `leaves`, each with the truth table that it must have.
    fn grow(network: &mut Network, leaves: &[(Signal, u64)], seed: u64) -> Vec<(Signal, u64)> {
        let (mut rng, mut all) = (fastrand::Rng::with_seed(seed), leaves.to_vec());
        all.push((Signal::ZERO, 0));
        for _ in 0..40 {
            let [(a, x), (b, y), (c, z)] = [(); 3].map(|()| {
                let (signal, table) = all[rng.usize(..all.len())];
                [(signal, table), (!signal, !table)][rng.usize(..2)]
            });
            all.push(match rng.u8(..4) {
                0 => (network.and(a, b), x & y),
                1 => (network.or(a, b), x | y),
                2 => (network.xor(a, b), x ^ y),
                _ => (network.choose(a, b, c), !x & y | x & z),
            });
        }
        all
    }

    #[test]
    fn building_and_simulating_agree_with_truth_tables() {
        let column = |input: usize| (0..64).map(|row: u64| (row >> input & 1) << row).sum();
        for seed in 0..2000 {
            let mut network = Network::new(1 + seed as usize % 6);
            let input = |input| (Signal::input(input), column(input));
            let inputs = Vec::from_iter((0..network.inputs).map(input));
            let all = grow(&mut network, &inputs, seed);
            // Equal gates are one, so building them again gives the same signals.
            assert_eq!(grow(&mut network, &inputs, seed), all);
            // Up to negation, two signals have five functions that need a gate: four ANDs and an XOR.
            let before = network.gates.len();
            let of_two = grow(&mut network, &all[all.len() - 2..], seed + 1);
            assert!(network.gates.len() <= before + 5, "seed {seed}");
            let (outputs, tables): (_, Vec<u64>) = all.into_iter().chain(of_two).unzip();
            let network = network.with_outputs(outputs);
            for network in [network.rebuilt(|_, _, _| None), network] {
                let words = network.simulate(|input| [column(input), column(input).reverse_bits()]);
                let expected = tables.iter().map(|table| [*table, table.reverse_bits()]);
                assert_eq!(words, Vec::from_iter(expected), "seed {seed}");
            }
        }
    }
}
