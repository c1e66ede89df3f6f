//! A simpler network with the same class sizes, by a change of inputs.
//!
//! If an input x is read by one gate alone, and that is t = x ⊕ h, then t takes each value for
//! exactly one x, whatever the other inputs are. So t can be an input in x's place, and every
//! pattern keeps its number of inputs. The gates of h may then fall away and free further inputs.
//! This unwinds sums modulo 2ᵏ, xorshifts and Feistel rounds, however large their BDDs are.

use crate::function::graph::{Graph, Node, Signal};

/// `like` with `nodes` for its own: those that are `needed`, and each XOR of three ANDs as one gate.
fn tidied(nodes: &[Node], needed: &[u32], like: &Graph) -> Graph {
    let mut graph = Graph::new(like.inputs);
    let mut signals = Vec::with_capacity(nodes.len());
    for (&node, &readers) in nodes.iter().zip(needed) {
        let signal = match node {
            _ if readers == 0 => Signal::ZERO,
            Node::Zero => Signal::ZERO,
            Node::Input(input) => Signal::input(input),
            Node::Xor(a, b) => graph.xor(a.moved(&signals), b.moved(&signals)),
            Node::And(a, b) => {
                let (a, b) = (a.moved(&signals), b.moved(&signals));
                match [a, b].map(|side| (side.is_negated(), graph.nodes[side.node()])) {
                    [(true, Node::And(p, q)), (true, Node::And(r, s))] if (p, q) == (!r, !s) => {
                        graph.xor(p, q)
                    }
                    _ => graph.and(a, b),
                }
            }
        };
        signals.push(signal);
    }
    let outputs = like.outputs.iter();
    graph.outputs = outputs.map(|output| output.moved(&signals)).collect();
    graph
}

/// `graph` with a constant in the place of `input`.
pub(super) fn with_input(graph: &Graph, input: usize, value: bool) -> Graph {
    let (mut nodes, constant) = (graph.nodes.clone(), Signal::ZERO.negate_if(value));
    nodes[Signal::input(input).node()] = Node::And(constant, constant);
    tidied(&nodes, &graph.readers(), graph)
}

/// `graph` after every such change of inputs.
pub(super) fn absorbed(graph: &Graph) -> Graph {
    let graph = tidied(&graph.nodes, &graph.readers(), graph);
    let (mut nodes, mut readers) = (graph.nodes.clone(), graph.readers());
    // The XOR of the gates that read each node, which names the reader once only one is left.
    let mut read_by = vec![0; nodes.len()];
    for (gate, node) in nodes.iter().enumerate().filter(|pair| readers[pair.0] > 0) {
        node.operands()
            .for_each(|operand| read_by[operand.node()] ^= gate);
    }
    let mut candidates: Vec<usize> = (1..=graph.inputs).collect();
    while let Some(x) = candidates.pop() {
        let t = read_by[x];
        if readers[x] != 1 || !matches!((nodes[x], nodes[t]), (Node::Input(_), Node::Xor(..))) {
            continue;
        }
        let mut gone = vec![t];
        while let Some(gate) = gone.pop() {
            for operand in nodes[gate].operands().map(Signal::node) {
                readers[operand] -= 1;
                read_by[operand] ^= gate;
                match readers[operand] {
                    0 => gone.push(operand),
                    1 => candidates.push(operand),
                    _ => {}
                }
            }
        }
        nodes[t] = nodes[x];
        candidates.push(t);
    }
    let graph = tidied(&nodes, &readers, &graph);
    tidied(&graph.nodes, &graph.readers(), &graph)
}
