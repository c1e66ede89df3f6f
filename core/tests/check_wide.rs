//! Circuits with too many inputs to run all, and whose BDDs are too large.

use crate::check_modes::asking;
use revembed::circuit::{
    Action, Assurance, Check, Circuit, Method, Operation, Oracle, Synthesis, synthesize,
};
use revembed::{Bits, Budget, Error};
use revembed_oracle::*;
use std::cell::Cell;

const MULTIPLIER: &str =
    "module m(input [15:0] a, b, output [31:0] y); assign y = a * b; endmodule";

/// The circuit with one more gate, which flips `target` at the start on this one input.
fn spoilt(circuit: &Circuit, input: &Bits, target: usize) -> Circuit {
    let controls = circuit
        .input_lines()
        .iter()
        .copied()
        .zip(input.iter())
        .collect();
    let spoiler = Operation {
        controls,
        action: Action::Flip(target),
    };
    Circuit::of_operations(
        circuit.wires().into(),
        [&[spoiler], circuit.operations()].concat(),
    )
    .unwrap()
}

#[test]
fn a_multiplier_is_proven_and_its_one_wrong_input_is_found() {
    let (function, budget) = (function_of(MULTIPLIER), Budget::default());
    let mut synthesis = Synthesis::new(Method::Network);
    let mut rng = fastrand::Rng::with_seed(0);
    for oracle in [None, Some(Oracle::Xor)] {
        synthesis.oracle = oracle;
        let (circuit, check) = (
            synthesis.run(&function, &budget).unwrap(),
            asking(true, oracle),
        );
        assert_eq!(circuit.checked(), Assurance::Symbolic);
        let verdict = check.run(&function, &circuit, &budget).unwrap();
        assert!(
            verdict.right && verdict.proven && verdict.changed.is_empty(),
            "{}",
            verdict.report
        );
        for output in [0, 15, 31] {
            let input = Bits::from_fn(32, |_| rng.bool());
            let spoilt = spoilt(&circuit, &input, circuit.output_lines()[output]);
            let verdict = check.run(&function, &spoilt, &budget).unwrap();
            assert_eq!(verdict.failure.map(|failure| failure.input), Some(input));
        }
    }
}

#[test]
fn a_line_that_changes_on_one_input_of_billions_is_named() {
    let (function, budget) = (function_of(MULTIPLIER), Budget::default());
    let circuit = synthesize(&function, Method::Network, &budget).unwrap();
    let mut wires = circuit.wires().to_vec();
    wires.push(revembed::circuit::Wire::new("spare", Some(false)));
    let wider = Circuit::of_operations(wires, circuit.operations().into()).unwrap();
    let spoilt = spoilt(
        &wider,
        &Bits::from_fn(32, |at| at % 3 == 0),
        circuit.lines(),
    );
    let verdict = Check::default().run(&function, &spoilt, &budget).unwrap();
    assert_eq!(
        (verdict.right, verdict.proven, verdict.changed),
        (true, true, vec![circuit.lines()])
    );
}

#[test]
fn a_hopeless_proof_can_be_cancelled() {
    // The two multipliers share no signals, which no known method copes with.
    let swapped = function_of(&MULTIPLIER.replace("a * b", "b * a"));
    let circuit = synthesize(&swapped, Method::Network, &Budget::default()).unwrap();
    let reports = Cell::new(0);
    let budget = Budget::default().on_progress(move |_| reports.replace(reports.get() + 1) < 30);
    let outcome = Check::default().run(&function_of(MULTIPLIER), &circuit, &budget);
    assert!(matches!(outcome, Err(Error::Cancelled)));
}
