//! Output BDDs from a gate network, within little memory.
//!
//! A tree of ANDs or of XORs is one wide gate, whose operands are joined in pairs, so a long chain
//! costs n log n nodes and not n². A gate's BDD is freed once its last reader is built. Where the
//! order is ours to choose, the variables are sifted whenever the BDDs have doubled.

use super::levels_of;
use super::order::completed;
use super::sorting::ascending;
use super::{Gate, Network, Outputs, Signal};
use crate::bdd::{Bdd, Node};
use crate::{Budget, Result};
use std::cmp::Reverse;

/// Fewer dead nodes than this are not worth a collection.
const LITTER_NODES: usize = 1 << 16;
/// Smaller BDDs are not worth sifting while they are built.
const UNSIFTED_NODES: usize = 1 << 12;
/// This many steps of sifting take as long as making one node.
const STEPS_A_NODE: usize = 2;
/// One gate may take the effort divided by this.
const GATE_SHARE: usize = 8;
/// A gate that takes no more nodes than this for each operand is built whatever the effort.
const NODES_AN_OPERAND: usize = 16;

struct Builder<'a> {
    network: &'a Network,
    bdd: Bdd,
    order: Vec<usize>,
    /// How many readers of each gate are still to be built.
    readers: Vec<u32>,
    /// Whether a gate is part of the wide gate that reads it.
    inner: Vec<bool>,
    /// The BDD of each gate that is built and still to be read.
    built: Vec<Option<Node>>,
}

impl<'a> Builder<'a> {
    fn new(network: &'a Network, order: &[usize], budget: &Budget) -> Result<Self> {
        let readers = network.readers();
        let mut inner = vec![false; readers.len()];
        let needed = network
            .gates
            .iter()
            .zip(&readers)
            .filter(|pair| *pair.1 > 0);
        for (gate, _) in needed {
            for operand in gate.operands() {
                let is_alike = match (gate, network.gates[operand.gate()]) {
                    (Gate::And(..), Gate::And(..)) => !operand.is_negated(),
                    (Gate::Xor(..), Gate::Xor(..)) => true,
                    _ => false,
                };
                inner[operand.gate()] = is_alike && readers[operand.gate()] == 1;
            }
        }
        let mut bdd = Bdd::new(network.inputs, budget);
        let mut built = vec![None; readers.len()];
        built[0] = Some(bdd.zero());
        for (input, level) in levels_of(order).into_iter().enumerate() {
            built[Signal::input(input).gate()] = Some(bdd.literal(level, true)?);
        }
        Ok(Self {
            network,
            bdd,
            order: order.to_vec(),
            readers,
            inner,
            built,
        })
    }

    fn wide_gates(&self) -> Vec<usize> {
        let gates = 1 + self.network.inputs..self.network.gates.len();
        gates
            .filter(|&gate| self.readers[gate] > 0 && !self.inner[gate])
            .collect()
    }

    fn read(&mut self, signal: Signal) -> Option<Node> {
        let node = self.built[signal.gate()];
        self.readers[signal.gate()] -= 1;
        if self.readers[signal.gate()] == 0 {
            self.built[signal.gate()] = None;
        }
        Some(node?.negate_if(signal.is_negated()))
    }

    /// Builds a wide gate, unless that takes more than `room` nodes or an operand is missing.
    fn build(&mut self, gate: usize, room: Option<usize>) -> Result<()> {
        let (mut pending, mut operands) = (vec![gate], Vec::new());
        while let Some(part) = pending.pop() {
            for operand in self.network.gates[part].operands() {
                match self.inner[operand.gate()] {
                    true => pending.push(operand.gate()),
                    false => operands.push(self.read(operand)),
                }
            }
        }
        let Some(operands) = operands.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(());
        };
        let from_below = ascending(
            operands
                .iter()
                .map(|&operand| Reverse(self.bdd.level(operand))),
        );
        let operands = Vec::from_iter(from_below.map(|at| operands[at]));
        let join = match self.network.gates[gate] {
            Gate::Xor(..) => Bdd::xor_all,
            _ => Bdd::and_all,
        };
        self.built[gate] = match room {
            Some(room) => {
                let room = room + NODES_AN_OPERAND * operands.len();
                self.bdd.within(room, |bdd| join(bdd, operands))?
            }
            None => Some(join(&mut self.bdd, operands)?),
        };
        Ok(())
    }

    fn live(&self) -> Vec<Node> {
        self.built.iter().flatten().copied().collect()
    }

    /// Frees the dead nodes if there are many, given how many lived the last time.
    fn tidy(&mut self, lived: &mut usize, litter: usize) {
        if self.bdd.allocated() > 2 * *lived + litter + self.built.len() / 8 {
            self.bdd.keep_only(&self.live());
            *lived = self.bdd.allocated();
        }
    }

    fn finish(mut self) -> Outputs {
        let outputs = self.network.outputs.iter();
        let roots: Vec<Node> = outputs.filter_map(|&output| self.read(output)).collect();
        self.bdd.keep_only(&roots);
        Outputs {
            bdd: self.bdd,
            roots,
            order: self.order,
        }
    }
}

impl Network {
    /// The output BDDs with input `order[level]` at each level.
    pub fn bdds_in_order(&self, order: &[usize], budget: &Budget) -> Result<Outputs> {
        let (mut builder, mut lived) = (Builder::new(self, order, budget)?, 0);
        for gate in builder.wide_gates() {
            builder.build(gate, None)?;
            builder.tidy(&mut lived, LITTER_NODES);
        }
        Ok(builder.finish())
    }

    /// The BDDs of those outputs that can be built in about the time of `effort` nodes, in an order
    /// that is improved from `start` on the way. The other outputs are left out.
    pub fn some_bdds(&self, start: &[usize], effort: usize, budget: &Budget) -> Result<Outputs> {
        let mut builder = Builder::new(self, start, budget)?;
        let (mut lived, mut sifted, mut sifting) = (0, self.inputs, 0);
        for gate in builder.wide_gates() {
            let left = effort.saturating_sub(builder.bdd.made() + sifting);
            builder.build(gate, Some(left.min(effort / GATE_SHARE)))?;
            builder.tidy(&mut lived, UNSIFTED_NODES);
            if lived > 2 * sifted + UNSIFTED_NODES && 2 * sifting < effort {
                let steps = (effort / 2 - sifting) * STEPS_A_NODE;
                let steps = builder
                    .bdd
                    .sift(&builder.live(), &mut builder.order, steps)?;
                sifting += steps / STEPS_A_NODE;
                (lived, sifted) = (builder.bdd.allocated(), builder.bdd.allocated());
            }
        }
        Ok(builder.finish())
    }

    /// Orders to start from. In each, the next input of a chain of gates lies above the earlier ones,
    /// where it adds only one node.
    ///
    /// The first is a walk down from the deepest output, which suits control logic. The second is a
    /// walk up from the shallowest, which keeps the bits of one place of a sum together. The third
    /// also weaves in a number that only a later stage reads, as in the largest of three.
    pub fn start_orders(&self) -> [Vec<usize>; 3] {
        let mut depths = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            let below = gate.operands().map(|operand| depths[operand.gate()] + 1);
            depths.push(below.max().unwrap_or(0i64));
        }
        let depth = |signal: &Signal| depths[signal.gate()];
        let up = |weaves| {
            self.walk(|signal| -depth(signal), weaves)
                .into_iter()
                .rev()
                .collect()
        };
        [self.walk(depth, false), up(false), up(true)].map(|inputs| completed(inputs, self.inputs))
    }

    /// The inputs in the order of a depth-first walk, which starts at the output of the highest `rank`
    /// and takes the operand of the lower rank first. If it `weaves`, a new input is inserted right
    /// behind the input that was met last, even if that one had been met before.
    fn walk(&self, rank: impl Fn(&Signal) -> i64, weaves: bool) -> Vec<usize> {
        let by_rank = ascending(self.outputs.iter().map(&rank));
        let mut pending = Vec::from_iter(by_rank.map(|at| self.outputs[at]));
        let (mut seen, mut inputs, mut last) = (vec![false; self.gates.len()], Vec::new(), None);
        while let Some(signal) = pending.pop() {
            let is_new = !std::mem::replace(&mut seen[signal.gate()], true);
            match self.gates[signal.gate()] {
                Gate::Input(input) if is_new => {
                    let before = inputs.iter().rposition(|&other| Some(other) == last);
                    inputs.insert(before.map_or(0, |at| at + 1), input);
                    last = Some(input);
                }
                Gate::Input(input) if weaves => last = Some(input),
                gate if is_new => {
                    let start = pending.len();
                    pending.extend(gate.operands());
                    if let [a, b] = &mut pending[start..]
                        && rank(a) < rank(b)
                    {
                        std::mem::swap(a, b);
                    }
                }
                _ => {}
            }
        }
        inputs
    }
}
