//! The line counts against the paper's examples and brute force.

use revembed::lines::walk::{Counted, Walk, WalkStep};
use revembed::lines::{self, AlgorithmH, Interval, Method, vx};
use revembed::pla::{Combine, Pla, Row};
use revembed::{BigUint, Bits, Budget, Cube, Error, Function, Histogram};
use revembed_oracle::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const EXACT: [Method; 4] = [Method::Auto, Method::Dsop, Method::Bdd, Method::Search];

fn histogram(entries: &[(&str, u32)]) -> Histogram {
    entries
        .iter()
        .map(|&(pattern, count)| (pattern.parse().unwrap(), count.into()))
        .collect()
}

fn count(function: &Function, method: Method) -> lines::Lines {
    lines::count(function, method, &Budget::default()).unwrap()
}

fn family(name: &str) -> Function {
    function_of(&format!("family {name}"))
}

fn assert_exact_methods_agree(pla: Pla) {
    let classes = brute_histogram(&pla);
    let mu = classes.values().max().unwrap();
    let garbage = (0..)
        .find(|&bits| BigUint::from(1u8) << bits >= *mu)
        .unwrap();
    let function = Function::from(pla);
    for method in EXACT {
        let found = count(&function, method);
        assert_eq!(
            (&found.mu, found.garbage),
            (mu, garbage),
            "{method:?} on {function:?}"
        );
        assert_eq!(&classes[&found.pattern], mu);
    }
}

/// Blocks of rows over their own inputs and outputs, tied by one shared input.
fn loosely_coupled(seed: u64) -> Pla {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut rows = Vec::new();
    for block in 0..3 {
        for row in random_rows(&mut rng, 4, 3, 5).rows {
            let mut cube = Cube::full(10);
            row.cube.literals().for_each(|(at, value)| {
                cube.set(if at == 0 { 0 } else { 3 * block + at }, Some(value))
            });
            rows.push(Row::new(
                cube,
                Bits::from_fn(9, |at| at / 3 == block && row.pattern.get(at % 3)),
            ));
        }
    }
    Pla::new(10, 9, rows)
}

#[test]
fn running_example_has_the_corrected_counts() {
    let function = Function::from(running_example());
    let estimate = histogram(&[("100", 8), ("010", 8), ("001", 12), ("101", 6), ("000", 4)]);
    assert_eq!(
        AlgorithmH::new(&function, &Budget::default())
            .unwrap()
            .finish(),
        estimate
    );
    let exact = histogram(&[("100", 5), ("101", 9), ("010", 8), ("001", 6), ("000", 4)]);
    assert_eq!(vx::histogram(&function, &Budget::default()).unwrap(), exact);
    assert_eq!(count(&function, Method::Heuristic).lines, 7);
    let found = count(&function, Method::Bdd);
    assert_eq!(
        (found.mu, found.garbage, found.constants, found.lines),
        (9u8.into(), 4, 2, 7)
    );
}

#[test]
fn heuristic_can_be_too_low() {
    let function = Function::from(under_approximation());
    let estimate = histogram(&[("000", 8), ("001", 7), ("010", 16), ("011", 16)]);
    assert_eq!(
        AlgorithmH::new(&function, &Budget::default())
            .unwrap()
            .finish(),
        estimate
    );
    let exact = histogram(&[("000", 8), ("010", 4), ("011", 20)]);
    assert_eq!(vx::histogram(&function, &Budget::default()).unwrap(), exact);
    assert_eq!(
        [Method::Heuristic, Method::Auto].map(|method| count(&function, method).lines),
        [7, 8]
    );
}

#[test]
fn every_small_function_agrees_with_brute_force() {
    all_small_functions().for_each(assert_exact_methods_agree);
}

#[test]
fn random_functions_agree_with_brute_force() {
    (0..1500)
        .map(random_pla)
        .chain((0..300).map(loosely_coupled))
        .for_each(assert_exact_methods_agree);
}

#[test]
fn heuristic_adds_rows_and_counts_the_off_set() {
    for pla in (0..500)
        .map(random_pla)
        .filter(|pla| pla.combine == Combine::Or)
    {
        let mut expected = Histogram::new();
        for row in &pla.rows {
            let size = all_inputs(pla.inputs())
                .filter(|input| row.cube.contains(input))
                .count();
            *expected.entry(row.pattern.clone()).or_default() += size;
        }
        let zeros = Bits::zeros(pla.outputs());
        expected.insert(
            zeros.clone(),
            brute_histogram(&pla).remove(&zeros).unwrap_or_default(),
        );
        assert_eq!(
            AlgorithmH::new(&pla.into(), &Budget::default())
                .unwrap()
                .finish(),
            expected
        );
    }
}

#[test]
fn characteristic_function_holds_exactly_the_graph_of_f() {
    for pla in (0..200).map(random_pla) {
        let function = Function::from(pla.clone());
        let chi = vx::characteristic(&function, &Budget::default()).unwrap();
        let classes: Histogram = chi
            .classes
            .iter()
            .map(|class| (class.pattern.clone(), class.count.clone()))
            .collect();
        assert_eq!(classes, brute_histogram(&pla));
        assert_eq!(
            classes,
            vx::histogram(&function, &Budget::default()).unwrap()
        );
        let m = pla.outputs();
        for x in all_inputs(pla.inputs()) {
            let value = brute_value(&pla, &x);
            assert_eq!(function.evaluate(&x), value);
            for y in all_inputs(m) {
                let at = |level: usize| {
                    if level < m {
                        y.get(level)
                    } else {
                        x.get(chi.order[level - m])
                    }
                };
                assert_eq!(chi.graph.evaluate(at), y == value);
            }
        }
    }
}

#[test]
fn interval_is_true_at_every_moment_and_only_narrows() {
    for pla in (0..800)
        .map(random_pla)
        .chain((300..800).map(loosely_coupled))
    {
        let lines =
            pla.outputs() + lines::garbage_for(brute_histogram(&pla).values().max().unwrap());
        let seen: Rc<RefCell<Vec<Interval>>> = Rc::default();
        let log = seen.clone();
        let budget = Budget::default().on_progress(move |progress| {
            log.borrow_mut().extend(progress.interval);
            true
        });
        lines::count(&pla.into(), Method::Search, &budget).unwrap();
        let seen = seen.borrow();
        assert!(seen.is_sorted_by(|a, b| a.at_least <= b.at_least && a.at_most >= b.at_most));
        assert_eq!(
            seen.last(),
            Some(&Interval {
                at_least: lines,
                at_most: lines
            })
        );
    }
}

#[test]
fn budget_and_cancel_stop_a_count() {
    let function = family("redundancy:6,6");
    let spent = lines::count(&function, Method::Bdd, &Budget::default().capped(100));
    assert!(matches!(spent, Err(Error::Limit(message)) if message.contains("100 BDD nodes")));
    let stopped = lines::count(
        &function,
        Method::Search,
        &Budget::default().on_progress(|_| false),
    );
    assert_eq!(stopped, Err(Error::Cancelled));
}

#[test]
fn restricted_growth_counts_are_the_bell_numbers() {
    let mut triangle_row = vec![BigUint::from(1u8)];
    for p in 1..=20 {
        let bell = triangle_row.last().unwrap().clone();
        let classes = vx::histogram(&family(&format!("rgs:{p}")), &Budget::default()).unwrap();
        assert_eq!(classes[&"1".parse().unwrap()], bell);
        let mut next = vec![bell];
        for above in &triangle_row {
            next.push(next.last().unwrap() + above);
        }
        triangle_row = next;
    }
}

#[test]
fn family_bdds_agree_with_their_definitions() {
    for name in [
        "rgs:1",
        "rgs:4",
        "redundancy:1,1",
        "redundancy:3,2",
        "redundancy:2,4",
    ] {
        let function = family(name);
        let cover = function.cover(&Budget::default()).unwrap();
        for input in all_inputs(function.inputs()) {
            assert_eq!(
                brute_value(&cover, &input),
                function.evaluate(&input),
                "{name} on {input}"
            );
        }
    }
}

#[test]
fn auto_falls_back_to_a_large_table() {
    let function = load(own("corpus/cover-21.pla"));
    let tabled = Rc::new(Cell::new(false));
    let seen = tabled.clone();
    let budget = Budget::default().on_progress(move |progress| {
        seen.set(seen.get() || progress.stage.contains("truth table"));
        true
    });
    let found = lines::count(&function, Method::Auto, &budget).unwrap();
    assert_eq!((found.mu, tabled.get()), (443_112u32.into(), true));
}

#[test]
fn the_walk_ends_on_the_largest_class() {
    let classes = vx::characteristic(&running_example().into(), &Budget::default())
        .unwrap()
        .classes;
    let at = |position| Walk::new(&classes).moment(&classes, position);
    let class = |index, pattern: &str, count: &str| Counted {
        index,
        pattern: pattern.parse().unwrap(),
        count: count.into(),
    };
    assert_eq!(at(7).step, WalkStep::Follow(class(3, "100", "5")));
    assert_eq!(
        at(8).step,
        WalkStep::Count {
            class: class(3, "100", "5"),
            best: class(2, "010", "8")
        }
    );
    assert_eq!(
        at(99).step,
        WalkStep::Done {
            best: class(4, "101", "9"),
            garbage: 4,
            lines: 7
        }
    );
    assert_eq!(
        [0, 2, 6, 10].map(|position| at(position).next_record),
        [Some(2), Some(4), Some(10), None]
    );
}
