//! χ_f = ⋀ (yⱼ ↔ fⱼ) with the y among the x, as a plain array with a bound at every vertex.

use crate::bdd::{Bdd, Node};
use crate::function::{Outputs, levels_of};
use crate::{BigUint, Budget, Result};
use rustc_hash::FxHashMap;

/// Words of 64 random inputs that estimate how much an output depends on each input.
const SAMPLE_WORDS: usize = 2;
/// One output may take the effort divided by this.
const OUTPUT_SHARE: usize = 8;

pub(super) struct BoundedVertex {
    pub level: usize,
    /// The children for 0 and for 1; `None` stands for false.
    pub children: [Option<u32>; 2],
    /// No one pattern of the y below this vertex is given by more than this many of the 2ⁿ inputs.
    pub bound: BigUint,
}

pub(super) struct BoundedChi {
    /// By level: the root is the first, and true is the last.
    pub vertices: Vec<BoundedVertex>,
    /// The level and the index of each output that it has, from the top.
    pub outputs: Vec<(usize, usize)>,
}

/// For each output, the place of the input that decides it: the last of those that flip it most often.
fn deciding_places(
    Outputs { bdd, roots, .. }: &Outputs,
    place_of: &[usize],
    budget: &Budget,
) -> Result<Vec<usize>> {
    let mut meter = budget.meter("Placing the outputs", Some(roots.len()));
    let samples = bdd.sample::<SAMPLE_WORDS>(roots, &mut fastrand::Rng::with_seed(0));
    let place = |&root: &Node| {
        meter.round(bdd.allocated() + 64 * SAMPLE_WORDS * bdd.levels())?;
        let mut flips = vec![0; bdd.levels()];
        for (word, bit) in (0..64 * SAMPLE_WORDS).map(|sample| (sample / 64, sample % 64)) {
            let mut node = root;
            while !node.is_constant() {
                let (level, low, high) = bdd.open(node);
                flips[level] += (samples.of(low)[word] ^ samples.of(high)[word]) >> bit & 1;
                node = [low, high][(samples.inputs[level][word] >> bit & 1) as usize];
            }
        }
        let most = flips.iter().copied().max().unwrap_or(0);
        let support = bdd.support(root);
        let deciding = support.ones().filter(|&level| 3 * flips[level] >= 2 * most);
        Ok(deciding.map(|level| place_of[level]).max().unwrap_or(0))
    };
    roots.iter().map(place).collect()
}

impl BoundedChi {
    /// χ of as many of `outputs` as take about `effort` nodes, with their levels in `order`.
    pub fn build(
        outputs: &Outputs,
        order: &[usize],
        effort: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (n, m) = (order.len(), outputs.roots.len());
        let place_of = levels_of(order);
        // The variables are numbered y first, so that each y stands above its deciding input.
        let places = [deciding_places(outputs, &place_of, budget)?, place_of].concat();
        let mut variables: Vec<usize> = (0..m + n).collect();
        variables.sort_by_key(|&variable| places[variable]);
        let level_of = levels_of(&variables);

        let mut bdd = Bdd::new(m + n, budget);
        let import =
            |bdd: &mut Bdd| bdd.import(&outputs.bdd, &outputs.roots, |level| level_of[m + level]);
        let Some(mut live) = bdd.within(effort / 2, import)? else {
            return Ok(None);
        };
        let (mut root, mut kept, mut lived) = (bdd.one(), Vec::new(), 0);
        for &output in variables.iter().rev().filter(|&&variable| variable < m) {
            if bdd.allocated() > 2 * lived + effort / OUTPUT_SHARE {
                bdd.keep_only(&[&live[..], &[root]].concat());
                lived = bdd.allocated();
            }
            let f = std::mem::replace(&mut live[output], bdd.one());
            let room = effort.saturating_sub(bdd.made()).min(effort / OUTPUT_SHARE);
            let joined = bdd.within(room, |bdd| {
                let y = bdd.literal(level_of[output], true)?;
                let differ = bdd.xor(y, f)?;
                bdd.and(root, !differ)
            })?;
            if let Some(joined) = joined {
                root = joined;
                kept.push((level_of[output], output));
            }
        }
        kept.reverse();
        let is_output = |level: usize| variables[level] < m;
        Ok(Some(Self {
            vertices: vertices(&bdd, root, n, is_output),
            outputs: kept,
        }))
    }
}

fn vertices(
    bdd: &Bdd,
    root: Node,
    inputs: usize,
    is_output: impl Fn(usize) -> bool,
) -> Vec<BoundedVertex> {
    let (mut nodes, mut index) = (vec![root], FxHashMap::from_iter([(root, 0)]));
    let mut next = 0;
    while let Some(&node) = nodes.get(next) {
        let children = [bdd.low(node), bdd.high(node)].into_iter();
        nodes.extend(
            children.filter(|&child| child != bdd.zero() && index.insert(child, 0).is_none()),
        );
        next += 1;
    }
    nodes.sort_by_cached_key(|&node| bdd.level(node));
    index.extend(nodes.iter().copied().zip(0u32..));
    let vertex = |&node: &Node| BoundedVertex {
        level: bdd.level(node),
        children: [bdd.low(node), bdd.high(node)].map(|child| index.get(&child).copied()),
        bound: BigUint::ZERO,
    };
    let mut vertices: Vec<BoundedVertex> = nodes.iter().map(vertex).collect();
    for at in (0..vertices.len()).rev() {
        let BoundedVertex {
            level, children, ..
        } = vertices[at];
        let below = children
            .iter()
            .flatten()
            .map(|&child| &vertices[child as usize].bound);
        vertices[at].bound = match level {
            _ if level == bdd.levels() => BigUint::from(1u8) << inputs,
            _ if is_output(level) => below.max().cloned().unwrap_or_default(),
            _ => below.sum::<BigUint>() >> 1u8,
        };
    }
    vertices
}
