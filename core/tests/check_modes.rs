//! Strict checks, oracles, and the ordinary reasons for a wrong circuit, against brute force.

use fastrand::Rng;
use revembed::circuit::{Check, Oracle, Synthesis, Verdict};
use revembed::{Bits, Budget, read_circuit, write};
use revembed_oracle::*;

pub fn asking(strict: bool, oracle: Option<Oracle>) -> Check {
    let mut check = Check::default();
    (check.strict, check.oracle) = (strict, oracle);
    check
}

pub fn verdict(check: Check, function: &str, circuit: &str) -> Verdict {
    let (circuit, _) = read_circuit(circuit).unwrap();
    check
        .run(&function_of(function), &circuit, &Budget::default())
        .unwrap()
}

fn table(n: usize, m: usize, value: impl Fn(&Bits) -> Bits) -> String {
    let rows = all_inputs(n).map(|input| format!("{input} {}\n", value(&input)));
    format!(".i {n}\n.o {m}\n{}", String::from_iter(rows))
}

fn flip(controls: Vec<(usize, bool)>, target: usize) -> PlainGate {
    PlainGate {
        kind: 't',
        controls,
        targets: vec![target],
    }
}

fn unmarked(lines: usize, gates: Vec<PlainGate>) -> PlainCircuit {
    PlainCircuit {
        constants: vec![None; lines],
        garbage: vec![false; lines],
        gates,
    }
}

#[test]
fn a_strict_check_wants_each_output_on_its_own_line_and_names_what_changes() {
    let mut counts = [0; 3];
    for seed in 0..900 {
        let mut rng = Rng::with_seed(seed);
        let lines = if seed % 90 == 0 { 13 } else { rng.usize(2..=6) };
        let mut plain = PlainCircuit::random(&mut rng, lines, 6);
        let (n, homes) = (plain.input_lines().len(), plain.output_lines());
        let function = table(n, homes.len(), |input| plain.value(input));
        let right = Vec::from_iter(all_inputs(n).map(|input| plain.value(&input)));
        match (seed % 3, &homes[..]) {
            (1, &[first, .., last]) => plain.gates.push(PlainGate {
                kind: 'f',
                controls: Vec::new(),
                targets: vec![first, last],
            }),
            (2, _) => plain
                .gates
                .insert(rng.usize(..=6), PlainGate::random(&mut rng, lines)),
            _ => {}
        }
        let is_right = all_inputs(n).map(|input| plain.value(&input)).eq(right);
        let [lenient, strict] =
            [false, true].map(|strict| verdict(asking(strict, None), &function, &plain.real()));
        assert_eq!(
            (strict.right, strict.proven, &strict.outputs),
            (is_right, true, &homes),
            "seed {seed}"
        );
        assert_eq!(
            is_right,
            lenient.right && lenient.moved.is_empty(),
            "seed {seed}"
        );
        if lenient.right {
            let moved = (0..homes.len()).filter(|&at| lenient.outputs[at] != homes[at]);
            assert_eq!(
                [&lenient.moved, &strict.moved],
                [&Vec::from_iter(moved); 2],
                "seed {seed}"
            );
        }
        let idle = PlainCircuit {
            constants: plain.constants.clone(),
            garbage: plain.garbage.clone(),
            gates: Vec::new(),
        };
        let changes = |&line: &usize| {
            all_inputs(n).any(|input| plain.run(&input)[line] != idle.run(&input)[line])
        };
        for verdict in [&lenient, &strict] {
            let others = (0..lines).filter(|line| !verdict.outputs.contains(line));
            assert_eq!(
                verdict.changed,
                Vec::from_iter(others.filter(changes)),
                "seed {seed}"
            );
            assert_eq!(
                verdict.report.contains("Left changed"),
                !verdict.changed.is_empty()
            );
        }
        counts[usize::from(lenient.right) + usize::from(strict.right)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 80), "{counts:?}");
}

/// Gates on `n` inputs and two ancillae from the line `ancilla` on, then `middle`, then the same gates backwards.
fn around(
    rng: &mut Rng,
    n: usize,
    ancilla: usize,
    middle: impl FnOnce(&mut Rng, &[usize]) -> Vec<PlainGate>,
) -> Vec<PlainGate> {
    let lines = Vec::from_iter((0..n).chain([ancilla, ancilla + 1]));
    let mut gate = |_| {
        let mut chosen = lines.clone();
        rng.shuffle(&mut chosen);
        flip(
            chosen[1..rng.usize(2..=3)]
                .iter()
                .map(|&line| (line, rng.bool()))
                .collect(),
            chosen[0],
        )
    };
    let computing = Vec::from_iter((0..4).map(&mut gate));
    let undoing = computing.iter().rev().cloned().collect();
    [computing, middle(rng, &lines), undoing].concat()
}

#[test]
fn an_xor_oracle_is_right_for_every_y_and_restores_the_rest() {
    let mut counts = [0; 2];
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let (n, m) = (rng.usize(1..=4), rng.usize(1..=3));
        let copies = |rng: &mut Rng, lines: &[usize]| {
            Vec::from_iter(
                (n..n + m).map(|y| flip(vec![(lines[rng.usize(..lines.len())], true)], y)),
            )
        };
        let mut plain = unmarked(n + m + 2, around(&mut rng, n, n + m, copies));
        let padded = |bits: &Bits| Bits::from_fn(n + m + 2, |at| at < bits.len() && bits.get(at));
        let rows = Vec::from_iter(
            all_inputs(n).map(|x| Bits::from_iter(plain.run(&padded(&x))[n..n + m].to_vec())),
        );
        let f = |x: &Bits| {
            rows[x
                .iter()
                .take(n)
                .fold(0, |row, bit| 2 * row + usize::from(bit))]
            .clone()
        };
        if seed % 3 > 0 {
            plain
                .gates
                .insert(rng.usize(..=8), PlainGate::random(&mut rng, n + m + 2));
        }
        let holds = |xy: &Bits| {
            let wanted =
                |at: usize| padded(xy).get(at) ^ ((n..n + m).contains(&at) && f(xy).get(at - n));
            plain.run(&padded(xy)) == Vec::from_iter((0..n + m + 2).map(wanted))
        };
        let verdict = verdict(
            asking(false, Some(Oracle::Xor)),
            &table(n, m, f),
            &plain.qasm(),
        );
        assert_eq!(
            verdict.right,
            all_inputs(n + m).all(|xy| holds(&xy)),
            "seed {seed}"
        );
        if let Some(failure) = &verdict.failure {
            assert!(all_inputs(m).any(|y| !holds(&failure.input.iter().chain(y.iter()).collect())));
            assert!(!verdict.report.contains("There, ."), "{}", verdict.report);
        }
        counts[usize::from(verdict.right)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 150), "{counts:?}");
}

#[test]
fn a_phase_oracle_gives_the_signs_of_f_up_to_a_global_phase() {
    let mut counts = [0; 2];
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let n = rng.usize(1..=4);
        let values = Vec::from_iter((0..1 << n).map(|_| rng.bool()));
        let text = |values: &[bool]| {
            table(n, 1, |x| {
                Bits::from_iter([values[x.iter().fold(0, |row, bit| 2 * row + usize::from(bit))]])
            })
        };
        let mut synthesis = Synthesis::default();
        synthesis.oracle = Some(Oracle::Phase);
        let circuit = synthesis
            .run(&function_of(&text(&values)), &Budget::default())
            .unwrap();
        let mut asked = Vec::from_iter(values.iter().map(|value| value ^ (seed % 2 == 1)));
        asked[rng.usize(..1 << n)] ^= seed % 4 > 1;
        let is_right = values
            .iter()
            .zip(&asked)
            .all(|(a, b)| (a == b) == (values[0] == asked[0]));
        let check = asking(false, Some(Oracle::Phase));
        let found = check
            .run(&function_of(&text(&asked)), &circuit, &Budget::default())
            .unwrap();
        assert_eq!((found.right, found.proven), (is_right, true), "seed {seed}");
        counts[usize::from(is_right)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}

#[test]
fn our_oracles_pass_as_they_are_written() {
    for source in [
        "y = (a | b) & (c | !d) & (a ^ e)",
        "p = a & b & c; q = 0; r = a | b",
        "CNOT(a; b)",
    ] {
        let mut synthesis = Synthesis::default();
        synthesis.oracle = Some(Oracle::Xor);
        let circuit = synthesis
            .run(&function_of(source), &Budget::default())
            .unwrap();
        for text in [
            write::real(&circuit),
            write::qasm(&circuit),
            write::qasm2(&circuit),
        ] {
            let verdict = verdict(asking(false, Some(Oracle::Xor)), source, &text);
            assert!(
                verdict.right && verdict.changed.is_empty(),
                "{text}\n{}",
                verdict.report
            );
        }
    }
}

#[test]
fn the_first_sentence_says_that_an_output_is_not_on_the_line_of_its_name() {
    let (function, circuit) = ("Fredkin(p; q, r)", "Fredkin(!p; q, r)");
    let lenient = verdict(Check::default(), function, circuit);
    let first = lenient.report.split_once('\n').unwrap().0;
    assert!(
        lenient.right && first.contains("bear their names: q on line 3 (r), r on line 2 (q)"),
        "{first}"
    );
    let strict = verdict(asking(true, None), function, circuit);
    assert_eq!(
        (strict.right, strict.moved, strict.outputs),
        (false, vec![1, 2], vec![0, 1, 2])
    );
}

#[test]
fn an_unmarked_y_starts_as_0_beside_a_marked_ancilla() {
    let circuit = "lines a b y z h; h = 0; Toffoli(a, b; h) CNOT(h; y) Toffoli(a, b; h)";
    let verdict = verdict(asking(true, None), "y = a & b; z = 0", circuit);
    assert!(verdict.right, "{}", verdict.report);
}

#[test]
fn names_that_are_numbered_differently_do_not_match_by_chance() {
    let circuit = "OPENQASM 2.0; qreg x[2]; qreg y[2]; ccx x[0], x[1], y[0]; cx x[0], y[1];";
    let verdict = verdict(
        asking(false, Some(Oracle::Xor)),
        "y1 = x1 & x2; y2 = x1",
        circuit,
    );
    assert!(verdict.right, "{}", verdict.report);
}

#[test]
fn opening_not_gates_are_named_if_they_are_all_that_is_wrong() {
    let or = "x q[0]; x q[1]; x q[2]; ccx q[0], q[1], q[2];";
    for (opening, rest, prepared) in [
        (
            "x q[1];",
            "ccx q[0], q[1], q[2]; cx q[0], q[2]; cx q[1], q[2];",
            Some(vec![1]),
        ),
        ("x q[0]; x q[1];", or, Some(vec![0, 1])),
        // The NOT on the third line makes a constant 1, and the one on the second a negative control.
        ("x q[0];", or, Some(vec![0])),
        ("x q[0];", "cx q[0], q[2];", None),
        ("", or, None),
    ] {
        let circuit =
            format!("OPENQASM 2.0; qreg q[3]; creg c[1]; {opening} {rest} measure q[2] -> c[0];");
        let verdict = verdict(Check::default(), "y = a | b", &circuit);
        assert_eq!(verdict.report.contains("test input"), prepared.is_some());
        assert_eq!(
            (verdict.right, verdict.prepared),
            (opening.is_empty(), prepared),
            "{circuit}"
        );
    }
}

#[test]
fn the_counterexample_is_for_the_lines_that_a_cause_shows_to_be_meant() {
    let and = "OPENQASM 2.0; qreg q[4]; ccx q[0], q[1], q[3]; cx q[3], q[2];";
    let strict = verdict(asking(true, None), "y = a & b", and);
    assert_eq!(
        (strict.right, strict.inputs, strict.moved),
        (false, vec![0, 1], vec![0])
    );
    let adder = "OPENQASM 2.0; qreg q[3]; x q[0]; ccx q[0], q[1], q[2]; cx q[0], q[1];";
    let prepared = verdict(Check::default(), "s = a ^ b; c = a & b", adder);
    assert_eq!(
        (prepared.prepared, prepared.outputs),
        (Some(vec![0]), vec![1, 2])
    );
}

#[test]
fn bits_in_the_reverse_order_are_noticed_at_any_width() {
    let names = |word: &str| Vec::from_iter((0..20).map(|bit| format!("{word}{bit}")));
    let (a, b) = (names("a"), names("b"));
    let function = format!(
        "inputs {} {}\ny = a0 & !a1 & b2 ^ a3 & b19",
        a.join(" "),
        b.join(" ")
    );
    for (place, words) in [
        (
            (|line| 39 - line) as fn(usize) -> usize,
            "the reverse order of the inputs",
        ),
        (
            |line| line / 20 * 20 + 19 - line % 20,
            "the bits of each word",
        ),
    ] {
        let gates = vec![
            flip(
                vec![(place(0), true), (place(1), false), (place(22), true)],
                40,
            ),
            flip(vec![(place(3), true), (place(39), true)], 40),
        ];
        for check in [Check::default(), asking(false, Some(Oracle::Xor))] {
            let verdict = verdict(check, &function, &unmarked(41, gates.clone()).qasm());
            assert!(
                !verdict.right && verdict.report.contains(words),
                "{}",
                verdict.report
            );
            assert_eq!(verdict.reordered, Some((0..40).map(place).collect()));
        }
    }
}
