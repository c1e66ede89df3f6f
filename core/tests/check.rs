//! The check of somebody's circuit, against a search through every choice of lines.

use revembed::circuit::{Method, OutputLines, Synthesis, Verdict, check, synthesize};
use revembed::{Bits, Budget, read_circuit, write};
use revembed_oracle::*;

const HALF_ADDER: &str = "s = a ^ b; c = a & b";
const FULL_ADDER: &str = "s = a ^ b ^ c; carry = a & b | c & (a ^ b)";

fn verdict(function_text: &str, circuit: &str) -> Verdict {
    let (circuit, _) = read_circuit(circuit).unwrap();
    check(&function_of(function_text), &circuit, &Budget::default()).unwrap()
}

/// Whether each output from `output` on can have a line of its own on which it `fits`.
fn can_place(fits: &[Vec<usize>], taken: &mut Vec<usize>) -> bool {
    let Some((own, rest)) = fits.split_first() else {
        return true;
    };
    own.iter().any(|&line| {
        if taken.contains(&line) {
            return false;
        }
        taken.push(line);
        let works = can_place(rest, taken);
        taken.pop();
        works
    })
}

#[test]
fn right_and_spoilt_circuits_are_judged_as_brute_force_does() {
    let mut counts = [0, 0];
    for seed in 0..1500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        // A few have so many inputs that not all are run before the lines are chosen.
        let lines = if seed % 100 == 0 {
            14
        } else {
            rng.usize(2..=7)
        };
        let mut plain = PlainCircuit::random(&mut rng, lines, 8);
        let (n, mut homes) = (plain.input_lines().len(), plain.output_lines());
        rng.shuffle(&mut homes);
        homes.truncate(rng.usize(1..=5));
        let dashes = [0, 2, 8][rng.usize(..3)];
        let row = |input: Bits| {
            let values = plain.run(&input);
            let cell = |&line: &usize| (rng.u8(..10) >= dashes).then_some(values[line]);
            (input, Vec::from_iter(homes.iter().map(cell)))
        };
        let rows = Vec::from_iter(all_inputs(n).map(row));
        let mut table = format!(".i {n}\n.o {}\n", homes.len());
        for (input, cells) in &rows {
            let symbol = |cell: &Option<bool>| cell.map_or('-', |it| if it { '1' } else { '0' });
            table += &format!("{input} {}\n", String::from_iter(cells.iter().map(symbol)));
        }
        if seed % 3 > 0 {
            plain
                .gates
                .insert(rng.usize(..=8), PlainGate::random(&mut rng, lines));
        }
        let runs = Vec::from_iter(rows.iter().map(|(input, _)| plain.run(input)));
        let fits = |output: usize| {
            let suits = |&line: &usize| {
                rows.iter()
                    .zip(&runs)
                    .all(|(row, run)| row.1[output] != Some(!run[line]))
            };
            Vec::from_iter(plain.output_lines().into_iter().filter(suits))
        };
        let fits = Vec::from_iter((0..homes.len()).map(fits));
        let verdict = verdict(&table, &plain.real());
        assert_eq!(
            verdict.right,
            can_place(&fits, &mut Vec::new()),
            "seed {seed}"
        );
        assert_eq!(verdict.inputs, plain.input_lines());
        let distinct = std::collections::BTreeSet::from_iter(&verdict.outputs);
        assert_eq!(distinct.len(), homes.len());
        counts[usize::from(verdict.right)] += 1;
        match verdict.failure {
            None => assert!(
                verdict
                    .outputs
                    .iter()
                    .zip(&fits)
                    .all(|(line, own)| own.contains(line))
            ),
            Some(failure) => {
                let at = rows.iter().position(|row| row.0 == failure.input).unwrap();
                assert!(
                    failure
                        .found
                        .iter()
                        .eq(verdict.outputs.iter().map(|&line| runs[at][line]))
                );
                assert!(
                    (0..homes.len())
                        .all(|output| failure.expected.get(output) == rows[at].1[output])
                );
                assert!(!failure.expected.contains(&failure.found));
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 300), "{counts:?}");
}

#[test]
fn inputs_are_matched_by_name_else_in_order() {
    let mux = "inputs s a b\ny = s & b | !s & a";
    for (circuit, inputs, how) in [
        ("Fredkin(s; a, b)", [2, 0, 1], "by name"),
        ("Fredkin(S; A, B)", [2, 0, 1], "by name"),
        ("Fredkin(p; q, r)", [0, 1, 2], "in order"),
        ("Fredkin(sel; a, b)", [2, 0, 1], "by name where they can"),
    ] {
        let verdict = verdict(mux, circuit);
        assert!(
            verdict.right && verdict.report.contains(how),
            "{}",
            verdict.report
        );
        assert_eq!(verdict.inputs, inputs);
    }
    // In order this would be right, but the names say otherwise.
    let misnamed = verdict(mux, "Fredkin(a; b, s)");
    assert!(
        !misnamed.right
            && misnamed
                .report
                .contains("would be right with s on line 1 (a)")
    );
    assert_eq!(misnamed.reordered.unwrap()[0], 0);
}

#[test]
fn without_marks_the_inputs_are_tried_on_the_first_lines_and_on_the_last() {
    let qasm = |gates| format!("OPENQASM 2.0; qreg q[3]; {gates}");
    for (gates, inputs, how) in [
        (
            "ccx q[0], q[1], q[2]; cx q[0], q[1];",
            [0, 1],
            "on the first lines, with the other lines at 0",
        ),
        (
            "ccx q[1], q[2], q[0]; cx q[1], q[2];",
            [1, 2],
            "on the last lines, with the other lines at 0",
        ),
    ] {
        let verdict = verdict(HALF_ADDER, &qasm(gates));
        assert!(
            verdict.right && verdict.report.contains(how),
            "{}",
            verdict.report
        );
        assert_eq!(verdict.inputs, inputs);
    }
}

#[test]
fn a_wrong_circuit_is_told_why() {
    for (circuit, words) in [
        ("d = 0; Toffoli(a, b; d)", "should be"),
        (
            "d = 0; Toffoli(a, b; d) CNOT(a; b); garbage b",
            "s seems to leave on line 2 (b), which is marked as garbage",
        ),
        (
            "d = 0; Toffoli(a, b; d) CNOT(a; b); outputs d",
            "not garbage is 1, and f needs 2",
        ),
        (
            "d = 0; Toffoli(a, b; d) CNOT(a; b) CNOT(c; b)",
            "not constants is 3, and f needs 2",
        ),
    ] {
        let verdict = verdict(HALF_ADDER, circuit);
        assert!(
            !verdict.right && verdict.report.contains(words),
            "{}",
            verdict.report
        );
    }
    let spoilt = verdict(
        FULL_ADDER,
        "d = 0; Toffoli(a, b; d) CNOT(a; b) Toffoli(a, c; d) CNOT(b; c)",
    );
    assert_eq!((spoilt.right, spoilt.outputs), (false, vec![2, 3]));
    let swapped = verdict(HALF_ADDER, "d = 0; Peres(a, b, d); outputs s = d, c = b");
    assert!(swapped.right && swapped.moved == [0, 1]);
}

#[test]
fn one_wrong_input_among_very_many_is_found_unless_it_is_a_dont_care() {
    let names = Vec::from_iter((1..=40).map(|at| format!("x{at}"))).join(", ");
    let circuit = format!(
        "k = 0; CNOT(x1; k) Toffoli({}; k); outputs k",
        names.replace("x2,", "!x2,")
    );
    let rare = format!("10{}", "1".repeat(38));
    let table = format!(".i 40\n.o 1\n1{} 1\n", "-".repeat(39));
    assert_eq!(
        verdict(&table, &circuit).failure.unwrap().input.to_string(),
        rare
    );
    let open = verdict(&format!("{table}{rare} -\n"), &circuit);
    assert!(open.right && open.proven && open.report.contains("symbolically"));
}

#[test]
fn our_circuits_for_a_wide_adder_are_proven() {
    let source = "module m(input [31:0] a, b, output [32:0] y); assign y = a + b; endmodule";
    for method in [Method::Minimal, Method::Network] {
        let circuit = synthesize(&function_of(source), method, &Budget::default()).unwrap();
        let verdict = verdict(source, &write::qasm2(&circuit));
        assert!(verdict.right && verdict.proven, "{}", verdict.report);
    }
}

#[test]
fn with_outputs_anywhere_circuits_are_those_of_the_textbooks() {
    let anywhere = Synthesis::default().with_outputs(OutputLines::Anywhere);
    for (source, gates) in [
        (HALF_ADDER, 2),
        ("c = a & b; s = a ^ b", 2),
        (FULL_ADDER, 5),
        ("carry = a & b | c & (a ^ b); s = a ^ b ^ c", 5),
        ("inputs a b\np = b; q = a", 0),
        ("r = a & b ^ c; q = b; p = a", 1),
        ("y = s & b | !s & a", 2),
    ] {
        let circuit = anywhere
            .run(&function_of(source), &Budget::default())
            .unwrap();
        assert!(
            circuit.operations().len() <= gates,
            "{source}\n{}",
            write::real(&circuit)
        );
    }
}

#[test]
fn outputs_anywhere_are_right_on_the_fewest_lines_and_never_dearer() {
    for seed in 0..60 {
        let pla = random_pla(seed);
        let [first, free] = [OutputLines::First, OutputLines::Anywhere].map(|outputs| {
            let synthesis = Synthesis::default().with_outputs(outputs);
            synthesis
                .run(&pla.clone().into(), &Budget::default())
                .unwrap()
        });
        assert!(free.lines() == first.lines() && free.quantum_cost() <= first.quantum_cost());
        for input in all_inputs(pla.inputs()) {
            let zeros = std::iter::repeat_n(false, free.lines() - input.len());
            let values = free.run(zeros.chain(input.iter()).collect());
            let outputs = free.output_lines().iter().map(|&line| values.get(line));
            assert_eq!(Bits::from_iter(outputs), brute_value(&pla, &input));
        }
    }
}
