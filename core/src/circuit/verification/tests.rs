//! The methods of proof, each alone, against running every input.

use super::*;
use crate::circuit::{Method, synthesize};
use fastrand::Rng;

/// Too many for random inputs to meet the widest gates, and few enough to run all.
const INPUTS: usize = 18;

fn random_gate(rng: &mut Rng, lines: usize, controls: usize) -> Operation {
    let mut chosen = Vec::from_iter(0..lines);
    rng.shuffle(&mut chosen);
    Operation::flip(
        chosen[1..=controls].iter().map(|&line| (line, rng.bool())),
        chosen[0],
    )
}

/// Formulas with shared parts, or a table with don't-cares and rows that hold few inputs.
fn random_function(rng: &mut Rng) -> Function {
    let mut text = String::new();
    if rng.bool() {
        text += &format!(".i {INPUTS}\n.o 3\n");
        for _ in 0..8 {
            let dashes = rng.u8(..8);
            text.extend((0..INPUTS).map(|_| {
                if rng.u8(..10) < dashes {
                    '-'
                } else {
                    rng.char('0'..='1')
                }
            }));
            text.push(' ');
            text.extend((0..3).map(|_| ['0', '1', '1', '-'][rng.usize(..4)]));
            text.push('\n');
        }
    } else {
        let mut terms = Vec::from_iter((0..INPUTS).map(|at| format!("x{at}")));
        text += &format!("inputs {}\n", terms.join(" "));
        for _ in 0..30 {
            let [a, b] = [(); 2].map(|()| &terms[rng.usize(..terms.len())]);
            terms.push(format!(
                "({a} {} {b})",
                ["&", "& !", "|", "^"][rng.usize(..4)]
            ));
        }
        for (output, term) in terms.iter().rev().take(3).enumerate() {
            text += &format!("y{output} = {term}\n");
        }
    }
    crate::read(text, None).unwrap().function
}

#[test]
fn sat_and_bdds_decide_each_claim_as_running_every_input_does() {
    let (budget, mut counts) = (Budget::default(), [0; 2]);
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let function = random_function(&mut rng);
        let method = [Method::Network, Method::Bennett][rng.usize(..2)];
        let mut circuit = synthesize(&function, method, &budget).unwrap();
        let lines = circuit.lines();
        // A gate and its two halves cancel, though not by their structure. A lone gate spoils the circuit on few inputs, or on none.
        for is_spoiler in [false, false, seed % 3 > 0] {
            let controls = rng.usize(if is_spoiler { 12..INPUTS } else { 1..5 });
            let mut gates =
                vec![random_gate(&mut rng, lines, controls); if is_spoiler { 1 } else { 3 }];
            if !is_spoiler {
                gates[1].controls[0].1 ^= true;
                gates[2].controls.remove(0);
            }
            let at = rng.usize(..=circuit.operations.len());
            circuit.operations.splice(at..at, gates);
        }
        // The first output's line may enter as 1, as that of an oracle.
        let variables = [&circuit.input_lines[..], &[0][..rng.usize(..2)]].concat();
        let subject = Subject {
            wanted: Wanted {
                function: &function,
                open: function.dont_cares(),
            },
            circuit: &circuit,
            variables: &variables,
        };
        let claim = |line| Claim {
            output: (line < 3).then_some(line),
            ..Claim::unchanged(line, false)
        };
        let all = || Claims::from_iter((0..lines).map(claim));
        let refuted =
            |claims: &Claims| Bits::from_fn(lines, |line| claims.refuted.contains(&claim(line)));
        let [mut by_running, mut by_sat, mut by_bdds] = [all(), all(), all()];
        running::refute(
            &subject,
            &mut by_running,
            &mut all_blocks(variables.len()),
            &budget,
        )
        .unwrap();
        sat::decide(&subject, &mut by_sat, QUICK_SOLVING, &budget).unwrap();
        symbolic::decide(&subject, &mut by_bdds, &budget).unwrap();
        for claims in [&by_sat, &by_bdds] {
            assert!(claims.open.is_empty(), "seed {seed}");
            assert_eq!(refuted(claims), refuted(&by_running), "seed {seed}");
        }
        counts[usize::from(by_running.refuted.is_empty())] += 1;

        // With little effort the solver may leave claims open, but it decides none wrongly.
        let mut hurried = all();
        sat::decide(&subject, &mut hurried, rng.usize(..20_000), &budget).unwrap();
        for claim in all()
            .open
            .iter()
            .filter(|claim| !hurried.open.contains(claim))
        {
            assert_eq!(
                hurried.refuted.contains(claim),
                by_running.refuted.contains(claim),
                "seed {seed}"
            );
        }
        let required = |claim| Claim {
            is_required: true,
            ..claim
        };
        let mut claims = Claims::from_iter(all().open.into_iter().map(required));
        sat::decide(&subject, &mut claims, QUICK_SOLVING, &budget).unwrap();
        assert_eq!(
            claims.counterexample.is_none(),
            by_running.refuted.is_empty()
        );
        if let Some(input) = claims.counterexample {
            let trial = Trial::new(&subject, packed(&[input]));
            assert!(
                all()
                    .open
                    .into_iter()
                    .any(|claim| trial.misses(claim).get(0)),
                "seed {seed}"
            );
        }
    }
    assert!(counts.iter().all(|&count| count > 30), "{counts:?}");
}

#[test]
fn an_ancilla_or_an_input_that_is_not_restored_is_rejected() {
    // Few inputs are all run, and many are checked symbolically.
    for n in [3, 60] {
        let function = crate::read(format!("{} 1", "1".repeat(n)), None)
            .unwrap()
            .function;
        let onto = |target| Operation::flip((2..n + 2).map(|line| (line, true)), target);
        let passes = |gates: &[Operation], requirement| {
            let candidate = Candidate::on_first_lines(n + 2, gates.to_vec(), 1);
            candidate
                .checked(&function, requirement, &Budget::default())
                .is_ok()
        };
        assert!(passes(&[onto(1), onto(0), onto(1)], Requirement::Restoring));
        assert!(passes(&[onto(1), onto(0)], Requirement::Proof));
        assert!(!passes(&[onto(1), onto(0)], Requirement::Restoring));
        assert!(!passes(
            &[onto(0), Operation::cnot(2, 3)],
            Requirement::Restoring
        ));
        assert!(!passes(&[], Requirement::Proof));
    }
}
