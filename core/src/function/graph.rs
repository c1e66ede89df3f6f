//! A network of two-input ANDs and XORs with negated edges, in which equal gates are one gate.

use super::{Gate, Network};
use std::collections::hash_map::Entry;
use std::ops::Not;

/// The value of a node, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Signal(u32);

impl Signal {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    pub fn of(node: usize) -> Self {
        Self(2 * node as u32)
    }

    pub fn input(index: usize) -> Self {
        Self::of(1 + index)
    }

    pub fn node(self) -> usize {
        self.0 as usize / 2
    }

    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    /// The same signal in another graph, which has `signals` for the nodes of this one.
    pub fn moved(self, signals: &[Self]) -> Self {
        signals[self.node()].negate_if(self.is_negated())
    }

    pub fn negate_if(self, negate: bool) -> Self {
        Self(self.0 ^ u32::from(negate))
    }
}

impl Not for Signal {
    type Output = Self;

    fn not(self) -> Self {
        self.negate_if(true)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    Zero,
    Input(usize),
    And(Signal, Signal),
    /// Neither operand is negated.
    Xor(Signal, Signal),
}

impl Node {
    pub fn operands(self) -> impl Iterator<Item = Signal> {
        match self {
            Self::And(a, b) | Self::Xor(a, b) => Some([a, b]),
            Self::Zero | Self::Input(_) => None,
        }
        .into_iter()
        .flatten()
    }
}

#[derive(Clone)]
pub(crate) struct Graph {
    /// The constant, the inputs, and then each gate after its operands.
    pub nodes: Vec<Node>,
    pub inputs: usize,
    pub outputs: Vec<Signal>,
    known: rustc_hash::FxHashMap<Node, Signal>,
}

impl Graph {
    pub fn new(inputs: usize) -> Self {
        Self {
            nodes: std::iter::once(Node::Zero)
                .chain((0..inputs).map(Node::Input))
                .collect(),
            inputs,
            outputs: Vec::new(),
            known: Default::default(),
        }
    }

    pub fn of(network: &Network, inputs: usize) -> Self {
        let mut graph = Self::new(inputs);
        let mut signals: Vec<Signal> = Vec::with_capacity(network.gates.len());
        for &gate in &network.gates {
            signals.push(match gate {
                Gate::Constant(value) => Signal::ZERO.negate_if(value),
                Gate::Input(index) => Signal::input(index),
                Gate::Not(a) => !signals[a],
                Gate::And(a, b) => graph.and(signals[a], signals[b]),
                Gate::Or(a, b) => graph.or(signals[a], signals[b]),
                Gate::Xor(a, b) => graph.xor(signals[a], signals[b]),
            });
        }
        graph.outputs = network.outputs.iter().map(|&gate| signals[gate]).collect();
        graph
    }

    fn add(&mut self, node: Node) -> Signal {
        match self.known.entry(node) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(unknown) => {
                self.nodes.push(node);
                *unknown.insert(Signal::of(self.nodes.len() - 1))
            }
        }
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        match (a.min(b), a.max(b)) {
            (a, b) if a == Signal::ZERO || a == !b => Signal::ZERO,
            (a, b) if a == Signal::ONE || a == b => b,
            (a, b) => self.add(Node::And(a, b)),
        }
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        let plain = match (a.min(b).node(), a.max(b).node()) {
            (a, b) if a == b => Signal::ZERO,
            (0, b) => Signal::of(b),
            (a, b) => self.add(Node::Xor(Signal::of(a), Signal::of(b))),
        };
        plain.negate_if(a.is_negated() != b.is_negated())
    }

    /// `high` where `select` holds and `low` elsewhere, with one AND.
    pub fn choose(&mut self, select: Signal, low: Signal, high: Signal) -> Signal {
        if low.node() == 0 {
            let negate = low.is_negated();
            return self.and(select, high.negate_if(negate)).negate_if(negate);
        }
        if high.node() == 0 {
            let negate = high.is_negated();
            return self.and(!select, low.negate_if(negate)).negate_if(negate);
        }
        let difference = self.xor(low, high);
        let change = self.and(select, difference);
        self.xor(low, change)
    }

    /// How often each node is read by an output, or by a gate that an output needs.
    pub fn readers(&self) -> Vec<u32> {
        let mut readers = vec![0; self.nodes.len()];
        for output in &self.outputs {
            readers[output.node()] += 1;
        }
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if let (Node::And(a, b) | Node::Xor(a, b), 1..) = (node, readers[index]) {
                readers[a.node()] += 1;
                readers[b.node()] += 1;
            }
        }
        readers
    }
}
