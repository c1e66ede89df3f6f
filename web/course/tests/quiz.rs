//! The answers that the quiz accepts are those of brute force, and wrong ones get their cause.

use revembed::Budget;
use revembed_course::gallery::RUNNING_EXAMPLE;
use revembed_course::quiz::{self, Question, Topic};
use revembed_oracle::{all_inputs, brute_histogram};

/// What is wrong with the answer, if anything.
fn mistake(text: &str, question: &Question, answer: impl ToString) -> Option<String> {
    quiz::check(text, question, &answer.to_string(), &Budget::default())
        .unwrap()
        .mistake
}

#[test]
fn only_the_true_count_is_accepted() {
    for seed in 0..100 {
        let text = quiz::problem(seed, Topic::Mu, &Budget::default())
            .unwrap()
            .source;
        let function = revembed::read(&text, None).unwrap().function;
        let mu = u32::try_from(
            brute_histogram(function.pla().unwrap())
                .values()
                .max()
                .unwrap(),
        )
        .unwrap();
        let garbage = mu.next_power_of_two().ilog2();
        for (question, right) in [
            (Question::Mu, mu),
            (Question::Garbage, garbage),
            (Question::Lines, 2 + garbage),
        ] {
            let accepted: Vec<u32> = (0..=16)
                .filter(|guess| mistake(&text, &question, guess).is_none())
                .collect();
            assert_eq!(accepted, [right], "{question:?} of\n{text}");
        }
    }
}

#[test]
fn the_next_row_follows_from_the_lists_that_are_shown() {
    let mut splits = 0;
    for seed in 0..200 {
        let problem = quiz::problem(seed, Topic::NextRow, &Budget::default()).unwrap();
        let givens = quiz::givens(&problem.source, &problem.question, &Budget::default()).unwrap();
        let meet = |done: &str| {
            let symbol = |(at, (a, b)): (usize, (char, char))| match (a, b) {
                _ if at > done.find(' ').unwrap() => Some(a.max(b)),
                ('-', other) | (other, '-') => Some(other),
                _ => (a == b).then_some(a),
            };
            givens[0]
                .1
                .chars()
                .zip(done.chars())
                .enumerate()
                .map(symbol)
                .collect::<Option<String>>()
        };
        let split = givens[1].1.lines().find_map(meet);
        splits += usize::from(split.is_some());
        assert_eq!(
            mistake(
                &problem.source,
                &problem.question,
                split.unwrap_or(givens[0].1.clone())
            ),
            None
        );
        assert!(mistake(&problem.source, &problem.question, "--- 00").is_some());
    }
    assert!((100..200).contains(&splits), "{splits}");
}

#[test]
fn a_known_slip_is_named() {
    let cause = |text, question, answer| mistake(text, &question, answer).unwrap();
    assert!(cause(RUNNING_EXAMPLE, Question::Mu, "12").contains("adding up"));
    assert!(cause(RUNNING_EXAMPLE, Question::Lines, "6").contains("Round"));
    assert!(cause(RUNNING_EXAMPLE, Question::Lines, "8").contains("always works"));
    assert!(cause("111 1", Question::Mu, "1").contains("all zeros"));
    assert!(cause("1-- 10\n-10 01", Question::NextRow { picks: 1 }, "110 01").contains("OR"));
}

#[test]
fn every_row_that_a_split_writes_is_accepted() {
    let judge = |answer| mistake("1-- 10\n-10 01", &Question::NextRow { picks: 1 }, answer);
    for right in ["110 11", "10- 10", "111 10", "110 11, 10- 10"] {
        assert_eq!(judge(right), None, "{right}");
    }
    assert!(judge("110 11, 010 01").unwrap().contains("back to P"));
}

#[test]
fn the_best_choice_is_stated_with_its_lines() {
    let text = ".i 2\n.o 2\n00 00\n01 00\n10 0-\n11 0-\n";
    let feedback = quiz::check(text, &Question::BestLines, "3", &Budget::default()).unwrap();
    assert_eq!(feedback.mistake, None);
    assert!(
        feedback
            .solution
            .starts_with("Give the case 10 the pattern 01. Give the case 11 the pattern 01. ")
    );
}

#[test]
fn embeddings_are_asked_about_as_they_are_built() {
    assert_eq!(
        mistake(
            "0-1 1\n1-0 1",
            &Question::GarbageOf("110".parse().unwrap()),
            3
        ),
        None
    );
    assert_eq!(
        mistake(
            "c = a & b\ns = a ^ b",
            &Question::Bennett("0111".parse().unwrap()),
            "11 11"
        ),
        None
    );
}

#[test]
fn the_reduction_decides_validity() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut valid_ones = 0;
    for _ in 0..200 {
        let mut term = || {
            format!(
                "{}{} {} ",
                ["", "!"][rng.usize(..2)],
                ["z", "phi", "psi"][rng.usize(..3)],
                ["|", "|", "&", "->"][rng.usize(..4)]
            )
        };
        let formula = format!("{}{}{}z", term(), term(), term());
        let phi = revembed::read(format!("f = {formula}"), None)
            .unwrap()
            .function;
        let valid = all_inputs(phi.inputs()).all(|input| phi.evaluate(&input).get(0));
        valid_ones += usize::from(valid);
        let accepted: Vec<usize> = (0..6)
            .filter(|guess| mistake(&formula, &Question::ReducedGarbage, guess).is_none())
            .collect();
        assert_eq!(accepted, [phi.inputs() + usize::from(!valid)], "{formula}");
    }
    assert!((20..180).contains(&valid_ones), "{valid_ones}");
    assert_eq!(mistake("1", &Question::ReducedGarbage, 0), None);
}

#[test]
fn a_bad_formula_is_refused_with_its_place() {
    assert!(
        quiz::reduce("a & ? b", quiz::Reduction::OneOutput)
            .unwrap_err()
            .to_string()
            .starts_with("At character 5")
    );
    for formula in ["", "a |", "(a", "a; outputs a"] {
        assert!(
            quiz::check(formula, &Question::ReducedGarbage, "1", &Budget::default()).is_err(),
            "{formula}"
        );
    }
}

#[test]
fn the_second_reduction_is_injective_just_if_the_formula_is_valid() {
    let minterms = [
        "!a & !b & !psi_a",
        "a & !b & !psi_a",
        "b & !psi_a",
        "!b & psi_a",
        "b & psi_a",
    ];
    for chosen in 1..1u8 << minterms.len() {
        let terms = (0..minterms.len()).filter(|at| chosen >> at & 1 == 1);
        let formula = Vec::from_iter(terms.map(|at| minterms[at])).join(" | ");
        let text = quiz::reduce(&formula, quiz::Reduction::Injective).unwrap();
        let psi = revembed::read(&text, None).unwrap().function;
        let cases = revembed_oracle::all_inputs(psi.inputs());
        let patterns = std::collections::BTreeSet::from_iter(cases.map(|case| psi.evaluate(&case)));
        assert_eq!(psi.inputs(), psi.outputs(), "{text}");
        assert_eq!(patterns.len() == 1 << psi.inputs(), chosen == 31, "{text}");
    }
}
