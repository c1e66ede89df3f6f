//! Texts with a second honest reading, and kinds of text that are easily taken for others.

use super::*;

const HALF_ADDER: &str = "00 01 01 10";

#[test]
fn written_cases_end_as_they_must() {
    let columns = [
        ("outcome", "right"),
        ("mu", "1"),
        ("lines", "3"),
        ("says", "-"),
    ];
    for (source, row) in
        own_then_shared("P = A; Q = B; R = AB ⊕ C", &columns, "written/expected.tsv")
    {
        let figures = (row["mu"].clone(), row["lines"].clone());
        let said = match (&*row["outcome"], revembed::read(&source, None)) {
            (_, Ok(reading)) if count(&reading) == figures => continue,
            ("tell", Ok(reading)) => reading.diagnostics,
            ("right or refuse", Err(Error::Input(remarks))) => remarks,
            (_, other) => panic!("{row:?}: {other:?}"),
        };
        let has = |words| words == "-" || said.iter().any(|remark| remark.message.contains(words));
        assert!(row["says"].split('|').any(has), "{row:?}: {said:?}");
        let (text, fixes) = (
            revembed::decode(&source).unwrap(),
            revembed::review(&source, None).1,
        );
        let works = |fix: &revembed::Fix| count(&read(fix.apply(&text).unwrap())) == figures;
        assert!(fixes.is_empty() || fixes.iter().any(works), "{row:?}");
    }
}

#[test]
fn what_is_beyond_doubt_is_read_quietly() {
    for (text, expected) in [
        (
            "P = A; Q = B; R = AB ⊕ C",
            "000 001 010 011 100 101 111 110",
        ),
        ("F = AB + A' + B'", "1 1 1 1"),
        ("F = A + AB", "0 0 1 1"),
        ("f = a + a b", "0 0 1 1"),
        ("y = x1x2 ⊕ x1 ⊕ x2", "0 1 1 1"),
        ("C = AB, S = A xor B", HALF_ADDER),
        ("f(a, b) = (a & b, a ⊕ b)", HALF_ADDER),
        ("[(a) & b,\n (a | b) & !(a & b)]", HALF_ADDER),
        ("x || ~x", "1 1"),
        ("y = p and (q ^ r) or not (p | q)", "1 1 0 0 0 1 1 0"),
    ] {
        assert_eq!(
            (&*values(text), warnings(text)),
            (expected, vec![]),
            "{text}"
        );
    }
    assert_eq!(
        read("f(a, b) = (b, !a)").function.output_names(),
        ["f1", "f2"]
    );
    assert_refused("f = (a, b) & c", 1, "whole right side");
}

#[test]
fn the_likelier_reading_is_taken_and_the_other_offered() {
    for (text, taken, label, other) in [
        (
            "M = AB + BC + AC",
            "0 0 0 1 0 1 1 1",
            "one name",
            "0 1 1 1 1 1 1 1",
        ),
        ("F = AB' + C", "0 1 0 1 1 1 0 1", "one name", "1 1 0 1"),
        ("y = LT + GT", "0 1 1 1", "·", "0 0 0 1 0 0 1 1"),
        (
            "f = a + a b + c",
            "0 1 0 1 1 1 1 1",
            "XOR",
            "0 1 0 1 1 0 0 1",
        ),
        (
            "3605 7142",
            "0111000010101 1101111100110",
            "digit",
            "011 110 000 101 111 001 100 010",
        ),
    ] {
        assert_eq!((&*values(text), warnings(text).len()), (taken, 1), "{text}");
        let settled = fixed(text, label);
        assert_eq!(
            (&*values(&settled), warnings(&settled)),
            (other, vec![]),
            "{settled}"
        );
    }
    for text in ["y = p and q ^ r", "y = p | q && r", "y = not p & q"] {
        assert_warns(text, 1, "unlike in Python");
    }
}

#[test]
fn another_reading_without_a_cause_is_a_quiet_choice() {
    for (text, choices) in [
        ("F = A + AB", &["AB is one name", "+ is XOR"][..]),
        ("alarm = door + window", &["+ is XOR"]),
        ("x1 | 1", &["It is a formula"]),
        ("x0 | x1", &["x is a dash in a row"]),
        ("10 21 32 13", &["The values are hex"]),
        // These would be the same function, or are no honest reading.
        ("F = AB + A'C", &[]),
        ("y = a ^ b + c", &[]),
        ("3 6 0 5 7 1 4 2", &[]),
        ("inputs A B\nF = AB | A", &[]),
    ] {
        let fixes = revembed::review(text, None).1;
        let labels: Vec<_> = fixes.iter().map(|fix| &*fix.label).collect();
        assert_eq!((&labels[..], warnings(text)), (choices, vec![]), "{text}");
        for fix in fixes {
            assert_eq!(fix.place, None);
            assert_ne!(values(&fix.apply(text).unwrap()), values(text), "{text}");
        }
    }
}

#[test]
fn readings_that_differ_only_in_their_dont_cares_or_names_are_two() {
    assert_warns("00 0\n01 -\n11 1\n", 3, "no row for the input 10");
    assert_warns("y = c & !bc", 1, "the product b·c");
    assert_eq!(warnings("y = a | a and a"), []);
}

/// Evaluates words and signs by these ranks, the loosest first.
fn by_ranks(words: &[&str], ranks: &[&[&str]], value: &dyn Fn(&str) -> bool) -> bool {
    let Some((signs, tighter)) = ranks.split_first() else {
        return value(words[0]);
    };
    let Some(at) = words.iter().rposition(|word| signs.contains(word)) else {
        return by_ranks(words, tighter, value);
    };
    let right = by_ranks(&words[at + 1..], tighter, value);
    let left = || by_ranks(&words[..at], ranks, value);
    match words[at] {
        "not" => !right,
        "or" | "|" | "||" => left() | right,
        "and" | "&" | "&&" => left() & right,
        "==" => left() == right,
        _ => left() != right,
    }
}

#[test]
fn a_formula_draws_a_warning_and_brackets_where_a_language_reads_it_otherwise() {
    let python: &[&[&str]] = &[&["or"], &["and"], &["not"], &["|"], &["^"], &["&"]];
    let c: &[&[&str]] = &[&["||"], &["|"], &["^"], &["&"], &["==", "!="]];
    let mut warned = 0;
    for seed in 0..600 {
        let (mut rng, ranks) = (
            fastrand::Rng::with_seed(seed),
            [python, c][seed as usize % 2],
        );
        let signs: Vec<_> = ranks
            .concat()
            .into_iter()
            .filter(|&it| it != "not")
            .collect();
        let mut words = vec!["a"];
        for name in ["b", "c", "d"] {
            let sign = signs[rng.u32(..signs.len() as u32) as usize];
            let is_negated = matches!(sign, "and" | "or") && rng.bool();
            words.extend(
                [sign]
                    .into_iter()
                    .chain(is_negated.then_some("not"))
                    .chain([name]),
            );
        }
        let at = |x: u8| {
            by_ranks(&words, ranks, &|name| {
                x >> (b'd' - name.as_bytes()[0]) & 1 == 1
            })
        };
        let meant = Vec::from_iter((0..16).map(|x| u8::from(at(x)).to_string())).join(" ");
        let text = format!("y = {}", words.join([" ", " ", "\n"][seed as usize % 3]));
        if values(&text) == meant {
            assert_eq!(warnings(&text), [], "{text}");
        } else {
            let settled = fixed(&text, "Bracket");
            assert_eq!(
                (values(&settled), warnings(&settled)),
                (meant, vec![]),
                "{settled}"
            );
            warned += 1;
        }
    }
    assert!(warned > 100);
}

#[test]
fn what_is_named_and_refused_has_a_fix() {
    for (text, words, label, expected) in [
        (
            "def f(p: int, q=0) -> bool:\n    return q and not p",
            "Python",
            "formula",
            "0 1 0 0",
        ),
        ("e = \"p & ~q\";", "quotes", "Remove", "0 0 1 0"),
        ("['0001', '0110']", "quotes", "an output", HALF_ADDER),
        (
            "v = [\n\"00\", \"01\",\n\"01\", \"10\"]",
            "quotes",
            "a value",
            HALF_ADDER,
        ),
        ("'0110'", "quotes", "an output", "0 1 1 0"),
        ("0 1 1 1 0 0 0 1", "column of", "list", "0 1 1 1 0 0 0 1"),
        ("0\n0\n1\n0", "column of", "list", "0 0 1 0"),
        (
            "0 0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0",
            "matrix",
            "list",
            "01 10 11 00",
        ),
    ] {
        assert_refused(text, 1, words);
        assert_eq!(values(&fixed(text, label)), expected, "{text}");
    }
    assert!(revembed::read("0001\n1000\n0100\n0010", Some(3)).is_ok());
}

#[test]
fn dimacs_is_1_where_all_clauses_hold() {
    for seed in 0..100 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut clause = || {
            (0..rng.u32(1..4))
                .map(|_| rng.i32(1..5) * [1, -1][usize::from(rng.bool())])
                .collect::<Vec<_>>()
        };
        let clauses = [clause(), clause(), clause()];
        let written = |clause: &Vec<i32>| {
            clause
                .iter()
                .map(|literal| format!("{literal} "))
                .collect::<String>()
                + "0"
        };
        let body = clauses
            .iter()
            .map(written)
            .collect::<Vec<_>>()
            .join(["\n", " "][seed as usize % 2]);
        let text = format!("c 1 0\nc f = a\np cnf 4 3\n{body}\n%\n0\n");
        let holds = |x: i32| {
            clauses.iter().all(|clause| {
                clause
                    .iter()
                    .any(|literal| (x >> (4 - literal.abs()) & 1 == 1) == (*literal > 0))
            })
        };
        let expected: Vec<_> = (0..16).map(|x| u8::from(holds(x)).to_string()).collect();
        assert_eq!(
            (values(&text), warnings(&text)),
            (expected.join(" "), vec![]),
            "{text}"
        );
    }
    assert_warns("p cnf 2 2\n1 2\n-1 -2\n", 1, "there are 1");
    assert_refused("p cnf 2 1\n1 3 0\n", 2, "from -2 to 2");
}
