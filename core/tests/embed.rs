//! Embeddings and their verifier against brute force.

use revembed::embed::algorithm_e::{AlgorithmE, Variant};
use revembed::embed::{Chi, Embedding, Method, Order, Property, Scheme, Verdict, embed};
use revembed::pla::Pla;
use revembed::{BigUint, Bits, Budget, Error, Function};
use revembed_oracle::*;
use std::collections::BTreeSet;

const METHODS: [Method; 4] = [Method::Cube, Method::Bennett, Method::Rank, Method::Coded];
const ORDERS: [Order; 3] = [Order::Interleaved, Order::InputsFirst, Order::Compact];

fn embedded(function: &Function, method: Method) -> Embedding {
    embed(function, method, &Budget::default()).unwrap()
}

fn failed(verdict: &Verdict) -> Vec<Property> {
    let failures = verdict
        .checks
        .iter()
        .filter(|check| check.counterexample.is_some());
    failures.map(|check| check.property).collect()
}

fn decoded(g: &Embedding, output: &Bits) -> Bits {
    match g.code() {
        Some(code) => code.decode(output).unwrap().clone(),
        None => output.iter().take(g.shape().outputs).collect(),
    }
}

/// The properties that `rows` lack, found by looking at each.
fn brute_failures(pla: &Pla, g: &Embedding, rows: &[(Bits, Bits)]) -> Vec<Property> {
    let rows: BTreeSet<_> = rows.iter().collect();
    let inputs: BTreeSet<_> = rows.iter().map(|row| &row.0).collect();
    let outputs: BTreeSet<_> = rows.iter().map(|row| &row.1).collect();
    let p = g.shape().constants;
    let unset = |input: &Bits| input.iter().take(p).all(|bit| !bit);
    let right = |row: &&(Bits, Bits)| {
        !unset(&row.0) || decoded(g, &row.1) == brute_value(pla, &row.0.iter().skip(p).collect())
    };
    let properties = [
        (Property::Function, inputs.len() == rows.len()),
        (Property::Injective, outputs.len() == rows.len()),
        (
            Property::Defined,
            inputs.iter().filter(|input| unset(input)).count() == 1 << pla.inputs(),
        ),
        (Property::Agrees, rows.iter().all(right)),
    ];
    properties
        .into_iter()
        .filter(|(_, holds)| !holds)
        .map(|(property, _)| property)
        .collect()
}

fn check_table(pla: &Pla, method: Method) -> (Embedding, Vec<(Bits, Bits)>) {
    let g = embedded(&pla.clone().into(), method);
    let (n, m, lines) = (pla.inputs(), pla.outputs(), g.shape().lines);
    let mu = brute_histogram(pla).into_values().max().unwrap();
    match method {
        Method::Cube | Method::Rank => assert_eq!(lines, m + (mu - 1u8).bits() as usize),
        Method::Bennett => assert_eq!(lines, n + m),
        Method::Coded => assert!(lines <= n + 1),
    }
    let rows = g.table().unwrap();
    assert_eq!(BigUint::from(rows.len()), g.row_count());
    assert_eq!(brute_failures(pla, &g, &rows), [], "{method:?} of {pla:?}");
    (g, rows)
}

#[test]
fn every_small_function_is_embedded() {
    for pla in all_small_functions() {
        check_table(&pla, Method::Cube);
        check_table(&pla, Method::Bennett);
    }
}

#[test]
fn random_functions_evaluate_both_ways_and_match_their_chi() {
    for seed in 0..120 {
        let pla = random_pla(seed);
        for method in METHODS
            .into_iter()
            .filter(|&method| method != Method::Bennett || pla.inputs() + pla.outputs() <= 10)
        {
            let (g, rows) = check_table(&pla, method);
            let mut chi = g.chi(ORDERS[seed as usize % 3]).unwrap();
            assert!(
                g.verify(&mut chi).unwrap().holds(),
                "{method:?}, seed {seed}"
            );
            for (input, output) in &rows {
                assert!(chi.relates(input, output));
                assert_eq!(g.forward(input).unwrap().as_ref(), Some(output));
                assert_eq!(g.inverse(output).unwrap().as_ref(), Some(input));
            }
            if g.shape().lines <= 9 {
                let all = || all_inputs(g.shape().lines);
                assert_eq!(
                    all().filter_map(|bits| g.inverse(&bits).unwrap()).count(),
                    rows.len()
                );
                assert_eq!(
                    all().filter_map(|bits| g.forward(&bits).unwrap()).count(),
                    rows.len()
                );
            }
        }
    }
}

#[test]
fn the_verifier_finds_exactly_the_faults_of_a_damaged_table() {
    let mut seen = BTreeSet::new();
    for seed in 0..300 {
        let (pla, mut rng) = (random_pla(seed), fastrand::Rng::with_seed(seed));
        let (g, mut rows) = check_table(
            &pla,
            [Method::Cube, Method::Rank, Method::Coded][rng.usize(..3)],
        );
        let (at, line) = (rng.usize(..rows.len()), rng.usize(..g.shape().lines));
        let mut row = if rng.bool() {
            rows.remove(at)
        } else {
            rows[at].clone()
        };
        let side = if rng.bool() { &mut row.0 } else { &mut row.1 };
        side.set(line, !side.get(line));
        rows.push(row);
        let mut chi = Chi::of_rows(&g, &rows, ORDERS[rng.usize(..3)], &Budget::default()).unwrap();
        let found = failed(&g.verify(&mut chi).unwrap());
        assert_eq!(found, brute_failures(&pla, &g, &rows), "seed {seed}");
        seen.extend(found.iter().map(Property::to_string));
    }
    assert_eq!(seen.len(), 4);
}

#[test]
fn algorithm_e_gives_the_worked_ranges_and_fails_as_printed() {
    let (function, budget) = (
        Function::from(pla(&["0-01- 010", "0-11- 011", "1---- 011"])),
        Budget::default(),
    );
    let dsop = revembed::dsop::compute(&function, false, &budget).unwrap();
    let run = |variant| AlgorithmE::of_dsop(&function, &dsop, variant, &budget).unwrap();
    let third = |ranges: &AlgorithmE| -> Vec<String> {
        let values = ranges.values(&ranges.steps()[2]);
        values
            .iter()
            .map(|(from, to)| format!("{from}-{to}"))
            .collect()
    };
    assert_eq!(third(&run(Variant::Corrected)), ["4-19"]);
    assert_eq!(third(&run(Variant::AsPrinted)), ["0-11", "28-31"]);
    assert_eq!(
        run(Variant::Corrected).counts(usize::MAX),
        brute_histogram(function.pla().unwrap())
    );

    let g = run(Variant::AsPrinted).embedding(&function, &budget);
    let verdict = g.verify(&mut g.best_chi().unwrap()).unwrap();
    assert_eq!(failed(&verdict), [Property::Injective, Property::Defined]);
    let example = running_example().into();
    let g = AlgorithmE::new(&example, Variant::AsPrinted, &budget)
        .unwrap()
        .embedding(&example, &budget);
    assert!(!g.verify(&mut g.best_chi().unwrap()).unwrap().holds());
}

/// Evaluates g both ways on random inputs, which `chi` must relate too.
fn sample(function: &Function, g: &Embedding, chi: Option<&Chi>, samples: usize) {
    let (mut rng, shape) = (fastrand::Rng::with_seed(1), g.shape());
    for _ in 0..samples {
        let ones = rng.u8(1..10);
        let input = Bits::from_fn(shape.lines, |line| {
            line >= shape.constants && rng.u8(..10) < ones
        });
        let output = g.forward(&input).unwrap().unwrap();
        assert_eq!(
            decoded(g, &output),
            function.evaluate(&input.iter().skip(shape.constants).collect())
        );
        assert!(chi.is_none_or(|chi| chi.relates(&input, &output)));
        assert_eq!(g.inverse(&output).unwrap(), Some(input));
    }
}

fn check_chi(function: &Function, method: Method) -> Embedding {
    let g = embedded(function, method);
    let mut chi = g.best_chi().unwrap();
    assert!(g.verify(&mut chi).unwrap().holds());
    sample(function, &g, Some(&chi), 8);
    g
}

#[test]
fn wide_functions_need_no_table() {
    for seed in 0..12 {
        let pla = random_pla(seed);
        let padded = pla
            .rows
            .iter()
            .map(|row| format!("{}{} {}\n", row.cube, "-".repeat(20), row.pattern));
        let text = format!(
            ".i {}\n.o {}\n{}",
            pla.inputs() + 20,
            pla.outputs(),
            padded.collect::<String>()
        );
        let function = revembed::read(text, None).unwrap().function;
        check_chi(&function, Method::Cube);
        check_chi(&function, Method::Bennett);
        for method in [Method::Rank, Method::Coded] {
            let g = embedded(&function, method);
            sample(&function, &g, None, 20);
            assert!(matches!(g.table(), Err(Error::Limit(_))));
            assert!(matches!(g.forward(&Bits::zeros(1)), Err(Error::Invalid(_))));
        }
    }
}

#[test]
fn the_families_have_a_bennett_chi() {
    for family in ["redundancy:5,5", "rgs:20"] {
        check_chi(
            &revembed::read(format!("family {family}"), None)
                .unwrap()
                .function,
            Method::Bennett,
        );
    }
}

#[test]
fn the_corpus_is_embedded_on_its_fewest_lines() {
    for row in own_corpus()
        .iter()
        .filter(|row| row["file"] != "cover-21.pla")
    {
        let function = load(&row["path"]);
        check_chi(&function, Method::Bennett);
        for method in [Method::Cube, Method::Rank] {
            let g = embedded(&function, method);
            assert_eq!(g.shape().lines.to_string(), row["lines"], "{}", row["file"]);
            sample(&function, &g, None, 20);
        }
    }
}

#[test]
fn kept_inputs_pass_through_on_the_fewest_lines() {
    let mut found = 0;
    for pla in (0..300).map(random_pla) {
        let Ok(g) = Scheme::Kept.embed(&pla.clone().into(), &Budget::default()) else {
            continue;
        };
        let (rows, shape) = (g.table().unwrap(), g.shape());
        let mu = brute_histogram(&pla).into_values().max().unwrap();
        assert_eq!(shape.garbage as u64, (mu - 1u8).bits());
        assert_eq!(brute_failures(&pla, &g, &rows), []);
        for garbage in shape.outputs..shape.lines {
            assert!((0..shape.lines).any(|line| {
                rows.iter()
                    .all(|(from, to)| from.get(line) == to.get(garbage))
            }));
        }
        assert!(g.verify(&mut g.best_chi().unwrap()).unwrap().holds());
        found += usize::from(shape.garbage < shape.inputs);
    }
    assert!(found > 20, "{found}");
    let majority = revembed::read("y = a & b | a & c | b & c", None)
        .unwrap()
        .function;
    let refusal = Scheme::Kept.embed(&majority, &Budget::default());
    assert!(matches!(refusal, Err(Error::Invalid(why)) if why.contains("rank")));
}

#[test]
fn only_cube_keeps_inputs_in_place_of_algorithm_e() {
    let (function, budget) = (load(own("corpus/priority-22.pla")), Budget::default());
    let papers = AlgorithmE::new(&function, Variant::Corrected, &budget)
        .unwrap()
        .embedding(&function, &budget);
    let (cube, kept) = (
        check_chi(&function, Method::Cube),
        Scheme::Kept.embed(&function, &budget).unwrap(),
    );
    assert_eq!(
        [&papers, &cube, &kept].map(|g| g.note().is_some()),
        [false, true, false]
    );
    let input = Bits::from_number(cube.shape().lines, 0b1011);
    assert_eq!(cube.forward(&input), kept.forward(&input));
    assert_ne!(cube.forward(&input), papers.forward(&input));
}

#[test]
fn the_papers_exact_embeddings_are_minimal_and_verified() {
    let g = check_chi(&running_example().into(), Method::Cube);
    assert_eq!((g.shape().lines, g.note()), (7, None));
    let expected = shared_records("benchmarks/expected.tsv");
    for row in shared_records("benchmarks/paper-lines.tsv")
        .iter()
        .filter(|row| row["embed_seconds"] != "---")
    {
        let g = check_chi(&load(&row["path"]), Method::Cube);
        let right = expected
            .iter()
            .find(|right| right["file"] == row["file"])
            .unwrap();
        assert_eq!(
            g.shape().lines.to_string(),
            right["lines"],
            "{}",
            row["name"]
        );
        assert_eq!(g.note().is_some(), row["name"] == "e64");
    }
}

#[test]
fn the_papers_bennett_embeddings_are_verified() {
    check_chi(&running_example().into(), Method::Bennett);
    for row in shared_records("benchmarks/paper-bennett.tsv")
        .iter()
        .filter(|row| row["name"] != "apex5")
    {
        check_chi(&load(&row["path"]), Method::Bennett);
    }
}

#[test]
fn rank_evaluates_where_no_chi_fits() {
    let public = [("apex5_104", 200), ("frg2_161", 265)]
        .map(|(name, lines)| Some((shared(&format!("benchmarks/revlib/{name}.pla"))?, lines)));
    for (path, lines) in public
        .into_iter()
        .flatten()
        .chain([(own("corpus/cover-21.pla"), 27)])
    {
        let function = load(path);
        let g = embedded(&function, Method::Rank);
        assert_eq!(g.shape().lines, lines);
        sample(&function, &g, None, 10);
    }
}

#[test]
fn released_garbage_follows_the_formula_as_it_was_written() {
    // Each term joins two inputs that the list keeps apart, so the order of first use is far smaller.
    let terms = |term: &str, count: usize, sign: &str| {
        let own = |at: usize| {
            term.replace('A', &format!("x{at}"))
                .replace('B', &format!("x{}", at + count))
        };
        Vec::from_iter((0..count).map(own)).join(sign)
    };
    let (wide, narrow) = (terms("A & B", 16, " | "), terms("A & B", 8, " | "));
    let (swapped, odd) = (terms("B & A", 16, " | "), terms("A & B", 15, " ^ "));
    let inputs = String::from_iter((0..32).map(|at| format!(" x{at}")));
    for (scheme, formulas, released) in [
        (Scheme::Rank, format!("y = {wide}"), 6806947702),
        (Scheme::Rank, format!("y = {swapped}"), 6075493057),
        (Scheme::Rank, format!("y = x20 & !x20 | {wide}"), 7675111406),
        (
            Scheme::Rank,
            format!("y = (x9 ^ x9) | x30 & 0 | {wide}"),
            4915833219,
        ),
        (Scheme::Rank, format!("y = {narrow}"), 6599571897),
        // A formula that no output reads still counts against the listed order.
        (
            Scheme::Rank,
            format!("unused = {wide}; y = {narrow}"),
            6253803961,
        ),
        (Scheme::Kept, format!("y = {odd} ^ x30 ^ x31"), 3474701533),
        (
            Scheme::Kept,
            format!("y = x31 & !x31 ^ {odd} ^ x30 ^ x31"),
            3474701532,
        ),
    ] {
        let reading = revembed::read(format!("inputs{inputs}; outputs y; {formulas}"), None);
        let g = scheme
            .embed(&reading.unwrap().function, &Budget::default())
            .unwrap();
        let [input, output] =
            [0x9E37_79B9, released].map(|number| Bits::from_number(g.shape().lines, number));
        assert_eq!(g.forward(&input), Ok(Some(output)), "{formulas}");
    }
}
