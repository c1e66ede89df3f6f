//! Each way to count, alone, against brute force: every bound that it reports, and its end.

use super::bounds::{Bounds, Goal, Technique};
use super::{absorb, affine, cases, enumerate, heaviest, search, subcube, sweep};
use crate::function::pla::numbered_names;
use crate::function::{Network, Outputs};
use crate::read::syntax::{Expr, Syntax};
use crate::{BigUint, Bits, Budget, Error, Function, Histogram, Result};
use std::cell::RefCell;
use std::rc::Rc;

const SEEDS: u64 = 400;
const AMPLE: usize = 1 << 22;

/// Up to 10 inputs. The seed decides how many gates are XORs, and how near their operands lie.
fn random_function(seed: u64) -> Function {
    let mut rng = fastrand::Rng::with_seed(seed);
    let (n, gates, reach) = (rng.usize(1..=10), rng.usize(0..30), rng.usize(2..30));
    let xors = [0, 2, 5, 10][rng.usize(..4)];
    let mut syntax = Syntax::default();
    let mut all = Vec::from_iter((0..n).map(|input| syntax.add(Expr::Input(input))));
    all.push(syntax.add(Expr::Constant(rng.bool())));
    for _ in 0..gates {
        let end = all.len();
        let (a, b) = (rng.usize(end.saturating_sub(reach)..end), rng.usize(..end));
        let (a, b) = (all[a], all[if rng.bool() { b % n } else { b }]);
        let gate = syntax.add(match rng.u8(..10) {
            kind if kind < xors => Expr::Xor(a, b),
            kind if kind % 2 == 0 => Expr::And(a, b),
            _ => Expr::Or(a, b),
        });
        all.push(gate);
        all.extend(rng.bool().then(|| syntax.add(Expr::Not(gate))));
    }
    let most = [3, 8, 8, 16, 70][rng.usize(..5)];
    let m = rng.usize(1..=most);
    syntax.outputs = (0..m).map(|_| all[rng.usize(..all.len())]).collect();
    syntax.function(numbered_names("x", n), numbered_names("y", m))
}

fn brute_force(function: &Function) -> Histogram {
    let mut classes = Histogram::new();
    for number in 0..1 << function.inputs() {
        let input = Bits::from_number(function.inputs(), number);
        *classes.entry(function.evaluate(&input)).or_default() += 1u8;
    }
    classes
}

fn shuffled_bdds(function: &Function, seed: u64) -> Outputs {
    let mut order = function.natural_order();
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    function.bdds_in_order(&order, &Budget::default()).unwrap()
}

/// Checks all that `way` reports on `function`, and tells whether it found μ.
fn is_exact(function: &Function, way: impl FnOnce(&mut Bounds, &Budget) -> Result<()>) -> bool {
    let classes = brute_force(function);
    let mu = classes.values().max().unwrap().clone();
    let lines = function.outputs() + super::garbage_for(&mu);
    let last = Rc::new(RefCell::new(BigUint::ZERO..=BigUint::from(u64::MAX)));
    let (seen, shown) = (last.clone(), format!("{function:?}"));
    let budget = Budget::default().on_progress(move |progress| {
        let Some(range) = &progress.mu else {
            return true;
        };
        let before = seen.replace(range.clone());
        assert!(range.contains(&mu), "{range:?} for {mu} of {shown}");
        assert!(before.contains(range.start()) && before.contains(range.end()));
        if let Some(proof) = &progress.proof {
            assert_eq!(proof.lines, lines);
            let size = proof.pattern.as_ref().map(|pattern| &classes[pattern]);
            assert!(size.is_none_or(|size| size >= range.start()), "{shown}");
        }
        true
    });
    way(
        &mut Bounds::new(function, Goal::Mu, &budget).unwrap(),
        &budget,
    )
    .unwrap();
    let last = last.borrow();
    last.start() == last.end()
}

/// `way` is exact with ample effort, and true with little or with only some of the outputs.
fn check(way: fn(&Outputs, usize, &mut Bounds, &Budget) -> Result<()>) {
    for seed in 0..SEEDS {
        let function = random_function(seed);
        let mut outputs = shuffled_bdds(&function, seed);
        let exact = |outputs: &Outputs, effort| {
            is_exact(&function, |bounds, budget| {
                way(outputs, effort, bounds, budget)
            })
        };
        assert!(exact(&outputs, AMPLE), "seed {seed}");
        exact(&outputs, 32 << (seed % 12));
        outputs.roots.truncate(seed as usize % function.outputs());
        exact(&outputs, AMPLE);
    }
}

#[test]
fn bounds_that_contradict_each_other_are_an_error() {
    let function = crate::read("y = a & b & c & d", None).unwrap().function;
    // Each step would cross the bounds 10..12, and the callback must not hear of it.
    let budget = Budget::default().on_progress(|progress| {
        assert!(progress.mu.as_ref().is_some_and(|mu| !mu.is_empty()));
        true
    });
    let steps: [fn(&mut Bounds) -> Result<()>; _] = [
        |bounds| bounds.raise(&13u8.into(), Bits::default),
        |bounds| bounds.lower(Technique::Sweep, &9u8.into()),
        |bounds| bounds.settle(Technique::Table, &13u8.into(), Bits::default()),
        |bounds| bounds.settle(Technique::Table, &9u8.into(), Bits::default()),
    ];
    for step in steps {
        let mut bounds = Bounds::new(&function, Goal::Lines, &budget).unwrap();
        bounds.raise(&10u8.into(), Bits::default).unwrap();
        bounds.lower(Technique::Cases, &12u8.into()).unwrap();
        assert!(matches!(step(&mut bounds), Err(Error::Invalid(_))));
    }
}

#[test]
fn the_search_agrees_with_brute_force() {
    check(search::run_for);
}

#[test]
fn cases_agree_with_brute_force() {
    check(cases::run);
}

#[test]
fn the_heaviest_cell_agrees_with_brute_force() {
    check(heaviest::run);
}

#[test]
fn the_sweep_agrees_with_brute_force() {
    check(sweep::run_in_order);
    check(sweep::run_reordered);
}

#[test]
fn trying_every_input_agrees_with_brute_force() {
    for function in (0..SEEDS).map(random_function) {
        let all = |bounds: &mut Bounds, budget: &Budget| {
            enumerate::run(function.network().unwrap(), AMPLE, bounds, budget)
        };
        assert!(is_exact(&function, all), "{function:?}");
    }
}

#[test]
fn elimination_settles_exactly_the_affine_functions() {
    for seed in 0..SEEDS {
        let function = random_function(seed);
        let at = |number| function.evaluate(&Bits::from_number(function.inputs(), number));
        let is_affine = (1..1u64 << function.inputs()).all(|x| {
            let (mut sum, lowest) = (at(0), x & x.wrapping_neg());
            sum ^= &at(lowest);
            sum ^= &at(x ^ lowest);
            sum == at(x)
        });
        let outputs = shuffled_bdds(&function, seed);
        let exact = is_exact(&function, |bounds, budget| {
            affine::run(&outputs, bounds, budget)
        });
        assert_eq!(exact, is_affine, "seed {seed}");
    }
}

/// The classes of a network, by way of BDDs that are sifted.
fn classes_of(network: &Network) -> Histogram {
    let [.., start] = network.start_orders();
    let mut outputs = network
        .some_bdds(&start, AMPLE, &Budget::default())
        .unwrap();
    outputs.sift(AMPLE).unwrap();
    let mut classes = Histogram::new();
    for number in 0..1 << network.inputs {
        let value = |&root| outputs.bdd.evaluate(root, |level| number >> level & 1 == 1);
        *classes
            .entry(outputs.roots.iter().map(value).collect())
            .or_default() += 1u8;
    }
    classes
}

#[test]
fn absorbing_inputs_keeps_every_class_size() {
    for function in (0..4 * SEEDS).map(random_function) {
        let absorbed = absorb::absorbed(function.network().unwrap());
        let absorbed = absorb::absorbed_further(absorbed, &Budget::default()).unwrap();
        assert_eq!(
            classes_of(&absorbed),
            brute_force(&function),
            "{function:?}"
        );
    }
}

#[test]
fn a_class_of_a_subcube_lies_within_a_class_of_the_function() {
    for function in (0..SEEDS).map(random_function) {
        let classes = brute_force(&function);
        for (subcube, fixed) in
            subcube::subcubes(function.network().unwrap(), AMPLE, &Budget::default()).unwrap()
        {
            for (pattern, size) in classes_of(&subcube) {
                assert!(size >> fixed <= classes[&pattern], "{function:?}");
            }
            is_exact(&function, |bounds, budget| {
                let count = |own: &mut Bounds| enumerate::run(&subcube, AMPLE, own, budget);
                bounds
                    .raise_from_subcube(fixed, count)
                    .map(|found| assert!(found))
            });
        }
    }
}
