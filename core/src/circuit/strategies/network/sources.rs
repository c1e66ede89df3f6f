//! Gate networks for BDDs.

use crate::function::{Network, Outputs, Signal};
use rustc_hash::FxHashMap;

/// One multiplexer for each vertex.
pub(super) fn of_bdds(Outputs { bdd, roots, order }: &Outputs) -> Network {
    let mut network = Network::new(order.len());
    let mut signals = FxHashMap::from_iter([(bdd.one(), Signal::ONE)]);
    let signal = |signals: &FxHashMap<_, Signal>, node: crate::bdd::Node| {
        signals[&node.regular()].negate_if(node.is_complemented())
    };
    for vertex in bdd.post_order(roots) {
        let (level, low, high) = bdd.open(vertex);
        let (low, high) = (signal(&signals, low), signal(&signals, high));
        signals.insert(
            vertex,
            network.choose(Signal::input(order[level]), low, high),
        );
    }
    network.outputs = roots.iter().map(|&root| signal(&signals, root)).collect();
    network
}
