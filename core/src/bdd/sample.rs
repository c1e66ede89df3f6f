//! The values of BDDs on many random inputs at once, one input in each bit of a word.

use super::{Bdd, Node};
use rustc_hash::FxHashMap;

pub(crate) struct Samples<const WORDS: usize> {
    /// The value of each level.
    pub inputs: Vec<[u64; WORDS]>,
    vertices: FxHashMap<Node, [u64; WORDS]>,
}

impl<const WORDS: usize> Samples<WORDS> {
    /// The values of a root or of a node below one.
    pub fn of(&self, node: Node) -> [u64; WORDS] {
        let flip = u64::from(node.is_complemented()).wrapping_neg();
        self.vertices[&node.regular()].map(|word| word ^ flip)
    }
}

impl Bdd {
    pub(crate) fn sample<const WORDS: usize>(
        &self,
        roots: &[Node],
        rng: &mut fastrand::Rng,
    ) -> Samples<WORDS> {
        let random = |_| std::array::from_fn(|_| rng.u64(..));
        let mut samples = Samples {
            inputs: (0..self.levels).map(random).collect(),
            vertices: FxHashMap::from_iter([(self.one(), [u64::MAX; WORDS])]),
        };
        for vertex in self.post_order(roots) {
            let (level, low, high) = self.open(vertex);
            let (x, low, high) = (samples.inputs[level], samples.of(low), samples.of(high));
            let values = std::array::from_fn(|at| x[at] & high[at] | !x[at] & low[at]);
            samples.vertices.insert(vertex, values);
        }
        samples
    }
}
