//! Groups as BDDs, for any number of inputs. The effort is fixed, and past it the function stays
//! as read.

use super::{Group, best_shares, own_rows, with_rows};
use crate::bdd::{Bdd, Node, Overlaps};
use crate::budget::{Cap, weight};
use crate::function::{DontCares, Outputs};
use crate::read::syntax::{Expr, Syntax};
use crate::{BigUint, Bits, Budget, Function, Result};
use rustc_hash::FxHashMap;

/// The nodes, and the groups, that take a few seconds each.
const EFFORT: Cap = Cap {
    nodes: 1 << 22,
    cubes: 1 << 17,
};
/// Each new pattern costs nodes for every input and output, so the number of new patterns times
/// n + m is kept below this.
const COLUMNS_OF_PATTERNS: usize = 1 << 19;
/// A completion with more rows than this is given as gates.
const ROWS: usize = 1 << 16;

/// A completion that needs fewer lines than the function as read, if one is found, and whether
/// none needs fewer still.
pub(super) fn improve(
    function: &Function,
    open: &DontCares,
    budget: &Budget,
) -> Result<(Option<Function>, bool)> {
    let job = |budget: &Budget| {
        let mut outputs = function.bdds(budget)?;
        let (groups, sets) = groups(&mut outputs, open, budget)?;
        let spare = COLUMNS_OF_PATTERNS / (function.inputs() + function.outputs());
        let (shares, is_proven) = best_shares(function, &groups, groups.len() + spare, budget)?;
        let Some(shares) = shares else {
            return Ok((None, is_proven));
        };
        let bdd = &mut outputs.bdd;
        let (mut sizes, mut meter) = (
            Overlaps::new(bdd),
            budget.meter("Writing the completion", None),
        );
        let mut parts = vec![Vec::new(); function.outputs()];
        for (mut rest, shares) in sets.into_iter().zip(&shares) {
            for (at, (flips, amount)) in shares.iter().enumerate() {
                meter.round(bdd.levels())?;
                let mut part = rest;
                if at + 1 < shares.len() {
                    let before = before_rank(bdd, &mut sizes, rest, amount.clone())?;
                    (part, rest) = (bdd.and(rest, before)?, bdd.and(rest, !before)?);
                }
                flips.ones().for_each(|output| parts[output].push(part));
            }
        }
        let flips = parts.into_iter().map(|parts| bdd.or_all(parts));
        let flips = flips.collect::<Result<Vec<_>>>()?;
        Ok((Some(flipped(function, outputs, flips)?), is_proven))
    };
    Ok(budget.attempt(EFFORT, job)?.unwrap_or_default())
}

/// The groups, and the inputs of each.
fn groups(
    outputs: &mut Outputs,
    open: &DontCares,
    budget: &Budget,
) -> Result<(Vec<Group>, Vec<Node>)> {
    let Outputs { bdd, roots, order } = outputs;
    let opens = open.bdds(bdd, roots, order, budget)?;
    let (m, mut sizes) = (roots.len(), Overlaps::new(bdd));
    let tests = [&roots[..], &opens].concat();
    let mut meter = budget.meter("Finding the don't-cares", None);
    let (mut groups, mut sets) = (Vec::new(), Vec::new());
    let mut pending = vec![(bdd.one(), 0, Bits::zeros(2 * m))];
    while let Some((set, tested, mut results)) = pending.pop() {
        meter.round(m / 16)?;
        if set == bdd.zero() {
            continue;
        }
        if let Some(&test) = tests.get(tested) {
            pending.push((bdd.and(set, !test)?, tested + 1, results.clone()));
            results.set(tested, true);
            pending.push((bdd.and(set, test)?, tested + 1, results));
            continue;
        }
        budget.check_cubes(groups.len() + 1, bdd.levels() + 2 * m)?;
        groups.push(Group {
            pattern: Bits::from_fn(m, |output| results.get(output)),
            open: Bits::from_fn(m, |output| results.get(m + output)),
            size: sizes.of(bdd, set, set)?,
        });
        sets.push(set);
    }
    Ok((groups, sets))
}

/// All inputs that come before the member of `set` that has `rank` members before it.
fn before_rank(
    bdd: &mut Bdd,
    sizes: &mut Overlaps,
    mut set: Node,
    mut rank: BigUint,
) -> Result<Node> {
    sizes.trim();
    let mut member = Bits::zeros(bdd.levels());
    for level in 0..bdd.levels() {
        let (low, high) = bdd.cofactors(set, level);
        let below = sizes.on_set(bdd, low)? >> (level + 1);
        set = low;
        if below <= rank {
            (set, rank) = (high, rank - below);
            member.set(level, true);
        }
    }
    let mut upwards = member.iter().enumerate().rev();
    upwards.try_fold(bdd.zero(), |before, (level, bit)| match bit {
        true => bdd.node(level, bdd.one(), before),
        false => bdd.guard(level, false, before),
    })
}

/// The function with each output changed where `flips` says: as its own rows and some more, as
/// new rows, or as gates.
fn flipped(function: &Function, mut outputs: Outputs, flips: Vec<Node>) -> Result<Function> {
    let (mut roots, mut only_adds) = (std::mem::replace(&mut outputs.roots, flips), true);
    for (root, &flip) in roots.iter_mut().zip(&outputs.roots) {
        only_adds &= outputs.bdd.and(*root, flip)? == outputs.bdd.zero();
        *root = outputs.bdd.xor(*root, flip)?;
    }
    let (inputs, names) = (function.input_names(), function.output_names());
    let fit = |sums: &Outputs| weight(sums.row_count(), inputs.len() + names.len()) <= ROWS;
    if let Some(own) = own_rows(function).filter(|_| only_adds && fit(&outputs)) {
        return Ok(with_rows(function, [own, &outputs.rows()?].concat()));
    }
    outputs.roots = roots;
    Ok(match fit(&outputs) {
        true => with_rows(function, outputs.rows()?),
        false => multiplexers(&outputs).function(inputs.into(), names.into()),
    })
}

/// A multiplexer for each vertex.
fn multiplexers(Outputs { bdd, roots, order }: &Outputs) -> Syntax {
    let mut syntax = Syntax::default();
    let literals = |input| {
        let gate = syntax.add(Expr::Input(input));
        [syntax.add(Expr::Not(gate)), gate]
    };
    let literals: Vec<[usize; 2]> = (0..order.len()).map(literals).collect();
    let mut gate_of = FxHashMap::default();
    for value in [false, true] {
        gate_of.insert(bdd.constant(value), syntax.add(Expr::Constant(value)));
    }
    for vertex in bdd.post_order(roots) {
        let (level, low, high) = bdd.open(vertex);
        let low = syntax.add(Expr::And(literals[order[level]][0], gate_of[&low]));
        let high = syntax.add(Expr::And(literals[order[level]][1], gate_of[&high]));
        let gate = syntax.add(Expr::Or(low, high));
        gate_of.extend([(vertex, gate), (!vertex, syntax.add(Expr::Not(gate)))]);
    }
    syntax.outputs = roots.iter().map(|root| gate_of[root]).collect();
    syntax
}
