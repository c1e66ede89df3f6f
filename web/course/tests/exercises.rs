//! The exercises accept every valid move and no other, judged by brute force.

use fastrand::Rng;
use revembed::lines::vx::characteristic;
use revembed::pla::{Pla, Row};
use revembed::{Bits, Budget, Function};
use revembed_course::grading::split::Move;
use revembed_course::grading::split::Part;
use revembed_course::grading::{Standing, count, garbage, split};
use revembed_oracle::{all_inputs, brute_histogram, brute_value, random_pla};
use std::collections::BTreeSet;

fn small_functions() -> impl Iterator<Item = (Pla, Function)> {
    let fits = |pla: &Pla| pla.inputs() <= 4 && pla.outputs() <= 4 && pla.rows.len() <= 6;
    (0..400)
        .map(random_pla)
        .filter(fits)
        .map(|pla| (pla.clone(), pla.into()))
}

#[test]
fn garbage_is_solved_exactly_when_it_is_one_to_one_on_the_fewest_bits() {
    let (mut rng, mut seen) = (Rng::with_seed(1), BTreeSet::new());
    for (pla, function) in small_functions() {
        let cases: Vec<Bits> = all_inputs(pla.inputs()).collect();
        let mu = u32::try_from(brute_histogram(&pla).values().max().unwrap()).unwrap();
        for _ in 0..30 {
            let columns = (0..rng.usize(..6)).map(|_| rng.u32(..)).collect();
            let filling = garbage::Filling { columns, last: 0 };
            let results: Vec<_> = (0..cases.len())
                .map(|at| (brute_value(&pla, &cases[at]), filling.garbage(at)))
                .collect();
            let collides: Vec<bool> = results
                .iter()
                .map(|one| results.iter().filter(|other| one == *other).count() > 1)
                .collect();
            let expected = match (
                collides.contains(&true),
                1 << filling.columns.len() < 2 * mu,
            ) {
                (true, _) => Standing::Wrong,
                (false, true) => Standing::Solved,
                (false, false) => Standing::Open,
            };
            let sheet = garbage::judge(&function, &filling).unwrap();
            assert!(
                sheet
                    .entries
                    .iter()
                    .map(|entry| entry.collides)
                    .eq(collides)
            );
            assert_eq!(sheet.comment.0, expected);
            if expected == Standing::Wrong {
                let advice = sheet.comment.1.to_lowercase();
                let needs_bit = 1 << filling.columns.len() < mu;
                assert_eq!(advice.contains("add a"), needs_bit, "{advice}");
            }
            seen.insert(format!("{expected:?}"));
        }
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn any_order_of_valid_splits_ends_on_disjoint_cubes_of_the_function() {
    let (mut rng, mut splits) = (Rng::with_seed(2), 0);
    for (pla, function) in small_functions()
        .filter(|(pla, _)| pla.combine == revembed::pla::Combine::Or)
        .take(40)
    {
        let cases: Vec<Bits> = all_inputs(pla.inputs()).collect();
        let judge = |moves: &[Move]| split::judge(&function, moves, &Budget::default()).unwrap();
        let mut moves = Vec::new();
        let mut board = judge(&moves);
        while let Some(Row { cube: c, .. }) = board.todo.first() {
            let meets = |row: &Row| {
                cases
                    .iter()
                    .any(|case| c.contains(case) && row.cube.contains(case))
            };
            let (next, is_valid) = match board.meeting {
                None => match rng.usize(..=board.done.len()).checked_sub(1) {
                    Some(at) => (Move::Pick(Some(at)), meets(&board.done[at])),
                    None => (Move::Pick(None), !board.done.iter().any(meets)),
                },
                Some(at) => {
                    let open: Vec<_> = cases
                        .iter()
                        .filter(|case| board.marks.iter().all(|mark| mark.0 != **case))
                        .collect();
                    let case = rng.choice(open).unwrap();
                    let parts = [
                        (Part::Both, true, true),
                        (Part::OnlyPicked, true, false),
                        (Part::OnlyOverlapping, false, true),
                    ];
                    let (part, in_c, in_other) = rng.choice(parts).unwrap();
                    (
                        Move::Mark(case.clone(), part),
                        (c.contains(case), board.done[at].cube.contains(case)) == (in_c, in_other),
                    )
                }
            };
            splits += usize::from(is_valid && matches!(next, Move::Pick(Some(_))));
            moves.push(next);
            board = judge(&moves);
            assert_eq!(board.comment.0 != Standing::Wrong, is_valid, "{moves:?}");
            if !is_valid {
                moves.pop();
            }
        }
        assert_eq!(board.comment.0, Standing::Solved);
        for case in &cases {
            let mut holding = board.done.iter().filter(|row| row.cube.contains(case));
            let pattern = holding
                .next()
                .map_or(Bits::zeros(pla.outputs()), |row| row.pattern.clone());
            assert_eq!((pattern, holding.next()), (brute_value(&pla, case), None));
        }
    }
    assert!(splits > 30, "{splits}");
}

#[test]
fn labels_by_the_stated_rule_are_accepted_in_any_order_and_end_on_the_size_of_the_class() {
    let mut rng = Rng::with_seed(3);
    for (pla, function) in small_functions().take(40) {
        let chi = characteristic(&function, &Budget::default()).unwrap();
        for (class, size) in brute_histogram(&pla).values().enumerate() {
            let mut labelling = count::Labelling {
                class: Some(class),
                attempts: Vec::new(),
            };
            let mut board = count::judge(&chi, &labelling).unwrap();
            while let Some(node) = rng.choice(
                (0..board.labels.len())
                    .filter(|&node| board.is_ready(node))
                    .collect::<Vec<_>>(),
            ) {
                let sum: u64 = board.terms[node]
                    .iter()
                    .map(|term| board.labels[term.to].unwrap() << term.skipped.len())
                    .sum();
                for (typed, is_right) in [(sum + 1, false), (sum, true)] {
                    labelling.attempts.push((node, typed.to_string()));
                    board = count::judge(&chi, &labelling).unwrap();
                    assert_eq!(board.comment.0 != Standing::Wrong, is_right);
                }
            }
            assert_eq!(board.comment.0, Standing::Solved);
            assert_eq!(
                board.labels.last().unwrap().map(Into::into).as_ref(),
                Some(size)
            );
        }
    }
}
