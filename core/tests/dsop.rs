//! Algorithm D against the paper's figure and brute force.

use revembed::dsop::{self, AlgorithmD, Step, Trace};
use revembed::pla::{Pla, Row};
use revembed::{Budget, Error, Function};
use revembed_oracle::*;

fn written(rows: &[Row]) -> Vec<String> {
    rows.iter()
        .map(|row| format!("{} {}", row.cube, row.pattern))
        .collect()
}

fn sorted(rows: &[Row]) -> Vec<String> {
    let mut rows = written(rows);
    rows.sort();
    rows
}

fn trace(pla: &Pla) -> Trace {
    Trace::record(pla, &Budget::default()).unwrap()
}

/// Every input lies in one row with its pattern, or in none if that is all zeros.
fn assert_disjoint_cover(source: &Pla, rows: &[Row]) {
    for input in all_inputs(source.inputs()) {
        let found: Vec<_> = rows
            .iter()
            .filter(|row| row.cube.contains(&input))
            .map(|row| row.pattern.clone())
            .collect();
        assert_eq!(
            found,
            Vec::from_iter(Some(brute_value(source, &input)).filter(|value| value.any()))
        );
    }
}

#[test]
fn the_papers_figure_is_reproduced() {
    let trace = trace(&running_example());
    let lists = |step| {
        (
            written(&trace.todo(step, 0..99)),
            written(&trace.done(step, 0..99)),
        )
    };
    assert_eq!(lists(1).0, written(&running_example().rows[1..]));
    assert_eq!(lists(1).1, ["1--0- 100"]);
    assert_eq!(lists(2).1, ["1--0- 100", "00--- 010"]);
    assert_eq!(
        lists(3).0,
        ["11-11 001", "-10-- 001", "10-1- 101", "11-10 101"]
    );
    assert_eq!(
        lists(3).1,
        ["11-01 101", "00--- 010", "10-0- 100", "11-00 100"]
    );
    assert_eq!((trace.steps(), trace.next_split(0)), (12, Some(3)));
    let result = trace.result(&running_example()).unwrap();
    #[rustfmt::skip]
    assert_eq!(sorted(result.rows()), [
        "00--- 010", "010-- 001", "10-0- 100", "10-1- 101", "11000 101", "11001 101",
        "11010 101", "11011 001", "11100 100", "11101 101", "11110 101", "11111 001",
    ]);
    assert_eq!(
        result,
        dsop::compute(&running_example().into(), false, &Budget::default()).unwrap()
    );
    #[rustfmt::skip]
    assert_eq!(sorted(result.compact(&Budget::default()).unwrap().rows()), [
        "00--- 010", "010-- 001", "10-0- 100", "10-1- 101", "11-11 001",
        "1100- 101", "11010 101", "11100 100", "11101 101", "11110 101",
    ]);
}

#[test]
fn the_under_approximation_example_compacts_to_three_cubes() {
    let dsop = dsop::compute(&under_approximation().into(), true, &Budget::default()).unwrap();
    assert_eq!(
        written(dsop.rows()),
        ["01-1- 010", "00-1- 011", "1---- 011"]
    );
}

#[test]
fn random_covers_become_disjoint() {
    let large = (0..30).map(|seed| random_rows(&mut fastrand::Rng::with_seed(seed), 11, 5, 60));
    for pla in (0..600).map(random_pla).chain(large) {
        for compact in [false, true] {
            let dsop = dsop::compute(&pla.clone().into(), compact, &Budget::default()).unwrap();
            assert_disjoint_cover(&pla, dsop.rows());
            assert_eq!(dsop.counts(), brute_histogram(&pla));
        }
    }
}

#[test]
fn a_trace_shows_what_replaying_the_steps_gives() {
    for pla in (0..200).map(random_pla) {
        let trace = trace(&pla);
        let (mut todo, mut done) = (pla.rows.clone(), Vec::<Row>::new());
        for (before, step) in AlgorithmD::new(&pla).enumerate() {
            assert_eq!(trace.step(before + 1).as_ref(), Some(&step));
            let first = todo.remove(0);
            let overlap = done.iter().position(|row| row.cube.overlaps(&first.cube));
            match step {
                Step::Move { picked } => {
                    assert_eq!((&picked, overlap), (&first, None));
                    done.push(picked);
                }
                Step::Split {
                    position,
                    intersection,
                    rest_of_picked,
                    rest_of_overlapping,
                    ..
                } => {
                    assert_eq!(overlap, Some(position));
                    done[position] = intersection;
                    done.extend(rest_of_overlapping);
                    todo.splice(0..0, rest_of_picked);
                }
            }
            assert_eq!(trace.todo(before + 1, 0..usize::MAX), todo);
            assert_eq!(trace.done(before + 1, 0..usize::MAX), done);
        }
        assert!(todo.is_empty());
    }
}

#[test]
fn overlapping_rows_share_an_input() {
    for seed in 0..20 {
        let rows = random_rows(&mut fastrand::Rng::with_seed(seed), 6, 1, 90).rows;
        let share = |a: usize, b: usize| {
            all_inputs(6).any(|x| rows[a].cube.contains(&x) && rows[b].cube.contains(&x))
        };
        let expected: Vec<Vec<_>> = (10..80)
            .map(|a| (0..90).filter(|&b| a != b && share(a, b)).collect())
            .collect();
        assert_eq!(
            dsop::overlapping_rows(&rows, 10..80, &Budget::default()).unwrap(),
            expected
        );
    }
}

#[test]
fn the_cube_limit_stops_a_run() {
    let mut budget = Budget::default();
    budget.cubes = 8;
    let stopped = dsop::compute(&Function::from(running_example()), false, &budget);
    assert!(matches!(stopped, Err(Error::Limit(message)) if message.contains("8 cubes")));
}

#[test]
fn released_rows_are_the_terms_as_written_or_else_the_paths() {
    for (formula, released) in [
        ("b & a | a & !a | c | b & a", "111 110 0-1 101"),
        ("a | a & b | c & 0", "11- 10-"),
        ("a & !b | !a & b", "10- 01-"),
        ("!(!a & !b) | c", "001 01- 1--"),
        ("!!(b | a)", "01- 1--"),
    ] {
        let reading = revembed::read(format!("inputs a b c; y = {formula}"), None).unwrap();
        let dsop = dsop::compute(&reading.function, false, &Budget::default()).unwrap();
        let cubes = dsop.rows().iter().map(|row| row.cube.to_string());
        assert_eq!(Vec::from_iter(cubes).join(" "), released, "{formula}");
    }
}
