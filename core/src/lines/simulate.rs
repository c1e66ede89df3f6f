//! Runs a gate network on many inputs at once, one input in each bit of a word.

use crate::function::graph::{Graph, Node, Signal};

/// The words that go through each gate together, which lets the compiler use vector registers.
pub(super) const WORDS: usize = 8;
/// The inputs of one run.
pub(super) const LANES: usize = 64 * WORDS;

/// One signal in every lane.
pub(super) type Block = [u64; WORDS];

pub(super) struct Simulator<'a> {
    graph: &'a Graph,
    values: Vec<Block>,
}

impl<'a> Simulator<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let values = vec![[0; WORDS]; graph.nodes.len()];
        Self { graph, values }
    }

    pub fn set(&mut self, input: usize, block: Block) {
        self.values[Signal::input(input).node()] = block;
    }

    #[inline]
    fn get(&self, signal: Signal) -> Block {
        let flip = u64::from(signal.is_negated()).wrapping_neg();
        let mut block = self.values[signal.node()];
        for word in &mut block {
            *word ^= flip;
        }
        block
    }

    pub fn run(&mut self) {
        for (gate, &node) in self.graph.nodes.iter().enumerate() {
            let (Node::And(a, b) | Node::Xor(a, b)) = node else {
                continue;
            };
            let (mut a, b) = (self.get(a), self.get(b));
            match node {
                Node::And(..) => (0..WORDS).for_each(|at| a[at] &= b[at]),
                _ => (0..WORDS).for_each(|at| a[at] ^= b[at]),
            }
            self.values[gate] = a;
        }
    }

    /// Writes each lane's pattern to `patterns`, as the ⌈m / 64⌉ words of its `Bits`.
    pub fn patterns(&self, patterns: &mut Vec<u64>) {
        let width = self.graph.outputs.len().div_ceil(64);
        patterns.resize(width * LANES, 0);
        for (at, outputs) in self.graph.outputs.chunks(64).enumerate() {
            let mut square = [[0; WORDS]; 64];
            for (row, &output) in square.iter_mut().zip(outputs) {
                *row = self.get(output);
            }
            transpose(&mut square);
            for (bit, row) in square.iter().enumerate() {
                for (word, &pattern) in row.iter().enumerate() {
                    patterns[(64 * word + bit) * width + at] = pattern;
                }
            }
        }
    }
}

/// Mirrors each 64 × 64 matrix of bits, by swapping ever smaller squares across the diagonal.
fn transpose(rows: &mut [Block; 64]) {
    let (mut side, mut mask) = (32, u64::MAX >> 32);
    while side > 0 {
        for pair in rows.chunks_exact_mut(2 * side) {
            let (upper, lower) = pair.split_at_mut(side);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                for at in 0..WORDS {
                    let differ = (upper[at] >> side ^ lower[at]) & mask;
                    upper[at] ^= differ << side;
                    lower[at] ^= differ;
                }
            }
        }
        side /= 2;
        mask ^= mask << side;
    }
}
