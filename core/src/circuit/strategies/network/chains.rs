//! Networks from small BDDs. One of them is a chain of carries if the function has one, however it was written.

use super::{BDD_NODES, sources};
use crate::bdd::Overlaps;
use crate::budget::Cap;
use crate::function::{Network, Outputs, Signal};
use crate::{Budget, Function, Result};
use std::cmp::Reverse;

/// A chain of carries has a few nodes for each input, and building it takes some more.
const NODES_AN_INPUT: usize = 256;
/// A signal is a control if at least this many gates read it.
const CONTROL_READERS: u32 = 8;

/// The inputs by the number of cases in which they decide this output, as a comparison has its places.
fn by_influence(outputs: &mut Outputs, output: usize) -> Result<Vec<usize>> {
    let Outputs { bdd, roots, order } = outputs;
    let (mut overlap, mut ranked) = (Overlaps::new(bdd), Vec::new());
    for (level, &input) in order.iter().enumerate() {
        let [low, high] = bdd.restrictions(roots[output], level)?;
        let decided = bdd.xor(low, high)?;
        ranked.push((Reverse(overlap.on_set(bdd, decided)?), level, input));
    }
    ranked.sort();
    Ok(ranked.into_iter().map(|(.., input)| input).collect())
}

/// The orders with the first outputs' inputs at the bottom, and at the top.
/// Where only one output is computed, its inputs are also ranked.
fn orders(outputs: Outputs, budget: &Budget) -> Result<Vec<Vec<usize>>> {
    let levels = outputs.finishing_order(budget)?.into_iter();
    let finishing = Vec::from_iter(levels.map(|level| outputs.order[level]));
    let mut orders = vec![finishing.iter().rev().copied().collect(), finishing];
    let is_computed = |&output: &usize| outputs.bdd.support(outputs.roots[output]).count_ones() > 1;
    if let [output] = Vec::from_iter((0..outputs.roots.len()).filter(is_computed).take(2))[..] {
        let ranked = |budget: &Budget| by_influence(&mut outputs.copy(budget)?, output);
        let order = budget.attempt(Cap::nodes(BDD_NODES), ranked)?;
        orders.extend(order.filter(|order| !orders.contains(order)));
    }
    Ok(orders)
}

/// A network for each order in which `build` gives small BDDs.
fn of_orders(
    orders: Vec<Vec<usize>>,
    build: impl Fn(&[usize], &Budget) -> Result<Outputs>,
    budget: &Budget,
) -> Result<Vec<Network>> {
    let mut networks = Vec::new();
    for order in orders {
        let cap = Cap::nodes(BDD_NODES.min(NODES_AN_INPUT * order.len()));
        let bdds = budget.attempt(cap, |budget| build(&order, budget))?;
        networks.extend(bdds.as_ref().map(sources::of_bdds));
    }
    Ok(networks)
}

/// The shortest chain for `network`, with the input `top` above all others.
fn shortest(network: &Network, top: Option<usize>, budget: &Budget) -> Result<Option<Network>> {
    let any = |budget: &Budget| network.bdds_in_any_order(budget);
    let Some(outputs) = budget.attempt(Cap::nodes(BDD_NODES), any)?.flatten() else {
        return Ok(None);
    };
    let mut orders = orders(outputs, budget)?;
    for order in &mut orders {
        order.sort_by_key(|&input| Some(input) != top);
    }
    let build = |order: &[usize], budget: &Budget| network.bdds_in_order(order, budget);
    let all = of_orders(orders, build, budget)?;
    Ok(all.into_iter().min_by_key(|chain| chain.gates.len()))
}

/// A chain for the signal that most gates read, and one for the rest with that signal as an input on top.
/// So a maximum is a comparison and multiplexers, and a controlled sum a sum and multiplexers.
pub(super) fn around_control(network: &Network, budget: &Budget) -> Result<Option<Network>> {
    let (n, readers) = (network.inputs, network.readers());
    let most_read = (1..readers.len()).max_by_key(|&gate| readers[gate]);
    let Some(control) = most_read.filter(|&gate| readers[gate] >= CONTROL_READERS) else {
        return Ok(None);
    };
    let mut rest = Network::new(n + 1);
    let cut = |_: &mut Network, gate, _: &[Signal]| (gate == control).then(|| Signal::input(n));
    rest.outputs = network.copy_into(&mut rest, cut);
    let own = network.clone().with_outputs(vec![Signal::of(control)]);
    let Some(rest) = shortest(&rest, Some(n), budget)? else {
        return Ok(None);
    };
    Ok(shortest(&own, None, budget)?.map(|own| {
        let mut whole = Network::new(n);
        let control = own.copy_into(&mut whole, |_, _, _| None)[0];
        let top = Signal::input(n).gate();
        whole.outputs = rest.copy_into(&mut whole, |_, gate, _| (gate == top).then_some(control));
        whole
    }))
}

pub(super) fn of(function: &Function, budget: &Budget) -> Result<Vec<Network>> {
    let any = |budget: &Budget| function.bdds_in_any_order(budget);
    let Some(outputs) = budget.attempt(Cap::nodes(BDD_NODES), any)? else {
        return Ok(Vec::new());
    };
    let build = |order: &[usize], budget: &Budget| function.bdds_in_order(order, budget);
    of_orders(orders(outputs, budget)?, build, budget)
}
