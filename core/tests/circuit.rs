//! Circuits, run bit by bit against brute force.

use revembed::circuit::{Assurance, Circuit, Method, Toffoli, synthesize};
use revembed::pla::Pla;
use revembed::{Bits, Budget, Cube, Error, write};
use revembed_oracle::*;

fn circuit(pla: &Pla, method: Method) -> Circuit {
    synthesize(&pla.clone().into(), method, &Budget::default()).unwrap()
}

fn run(gates: &[Toffoli], mut values: Vec<bool>) -> Vec<bool> {
    for gate in gates {
        values[gate.target] ^= gate
            .controls
            .literals()
            .all(|(line, wanted)| values[line] == wanted);
    }
    values
}

fn computes(gates: &[Toffoli], lines: usize, pla: &Pla, input: &Bits) -> bool {
    let start = vec![false; lines - pla.inputs()]
        .into_iter()
        .chain(input.iter());
    let end = run(gates, start.collect());
    brute_value(pla, input)
        .iter()
        .eq(end[..pla.outputs()].iter().copied())
}

fn check_minimal(pla: &Pla) {
    let circuit = circuit(pla, Method::Minimal);
    let mu = brute_histogram(pla).into_values().max().unwrap();
    assert_eq!(circuit.lines(), pla.outputs() + (mu - 1u8).bits() as usize);
    assert!(all_inputs(pla.inputs()).all(|input| computes(
        circuit.gates(),
        circuit.lines(),
        pla,
        &input
    )));
}

fn check_bennett(pla: &Pla, rng: &mut fastrand::Rng) {
    let circuit = circuit(pla, Method::Bennett);
    for input in all_inputs(pla.inputs()) {
        let kappa = Bits::from_fn(pla.outputs(), |_| rng.bool());
        let mut sum = brute_value(pla, &input);
        sum ^= &kappa;
        let end = run(circuit.gates(), kappa.iter().chain(input.iter()).collect());
        assert!(
            end.into_iter().eq(sum.iter().chain(input.iter())),
            "{pla:?}"
        );
    }
}

#[test]
fn and_is_one_toffoli_on_three_lines() {
    for method in [Method::Minimal, Method::Bennett] {
        let circuit = circuit(&pla(&["11 1"]), method);
        assert_eq!(
            circuit.gates(),
            [Toffoli {
                controls: "-11".parse().unwrap(),
                target: 0
            }]
        );
        assert_eq!(circuit.quantum_cost(), 5u8.into());
    }
}

#[test]
fn parity_needs_no_constant_and_only_cnots() {
    let circuit = circuit(&pla(&["001 1", "010 1", "100 1", "111 1"]), Method::Minimal);
    assert_eq!((circuit.lines(), circuit.quantum_cost()), (3, 2u8.into()));
}

#[test]
fn bennett_reaches_past_the_dsop() {
    let names: Vec<String> = (0..40).map(|index| format!("x{index}")).collect();
    let parity = revembed::read(format!("y = {}", names.join(" ^ ")), None)
        .unwrap()
        .function;
    let circuit = synthesize(&parity, Method::Bennett, &Budget::default()).unwrap();
    assert_eq!(circuit.quantum_cost(), 40u8.into());
}

#[test]
fn both_kinds_compute_small_and_random_functions() {
    let mut rng = fastrand::Rng::with_seed(1);
    for pla in all_small_functions()
        .step_by(97)
        .chain((0..150).map(random_pla))
    {
        check_minimal(&pla);
        check_bennett(&pla, &mut rng);
    }
}

#[test]
fn a_minimal_circuit_reaches_sixteen_lines() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut table = random_rows(&mut rng, 10, 16, 0);
    let row = |input| revembed::pla::Row::new(Cube::minterm(&input), Bits::zeros(16));
    table.rows = all_inputs(10).map(row).collect();
    for (at, row) in (0..).zip(&mut table.rows) {
        row.pattern = Bits::from_number(16, at * 40503);
    }
    check_minimal(&table);
}

#[test]
fn bennett_merges_and_shares_cubes() {
    assert_eq!(
        circuit(&pla(&["110 11", "111 10"]), Method::Bennett)
            .gates()
            .len(),
        2
    );
    // One Toffoli of cost 13, and a CNOT before and after it for each further output.
    assert_eq!(
        circuit(&pla(&["111 111"]), Method::Bennett).quantum_cost(),
        17u8.into()
    );
}

#[test]
fn both_checks_reject_exactly_the_wrong_circuits() {
    let (mut rng, mut rejected) = (fastrand::Rng::with_seed(3), 0);
    for pla in (0..120).map(random_pla) {
        let mut gates = circuit(&pla, Method::Bennett).gates().to_vec();
        if !gates.is_empty() && rng.bool() {
            gates.remove(rng.usize(..gates.len()));
        }
        let lines = pla.inputs() + pla.outputs();
        let right = all_inputs(pla.inputs()).all(|input| computes(&gates, lines, &pla, &input));
        rejected += usize::from(!right);
        // Idle constant lines between the outputs and the inputs force the symbolic check.
        for (idle, kind) in [(0, Assurance::Exhaustive), (16, Assurance::Symbolic)] {
            let widen = |gate: &Toffoli| {
                let mut controls = gate.controls.to_string();
                controls.insert_str(pla.outputs(), &"-".repeat(idle));
                Toffoli {
                    controls: controls.parse().unwrap(),
                    target: gate.target,
                }
            };
            let gates = gates.iter().map(widen).collect();
            let made = Circuit::new(&pla.clone().into(), lines + idle, gates, &Budget::default());
            assert_eq!(
                made.ok().map(|circuit| circuit.checked()),
                right.then_some(kind)
            );
        }
    }
    assert!(rejected > 20);
}

#[test]
fn limits_name_what_still_works() {
    let wide = pla(&[&format!("{} 1", "1".repeat(200))]);
    let refusal = synthesize(&wide.clone().into(), Method::Minimal, &Budget::default());
    assert!(matches!(refusal, Err(Error::Limit(why)) if why.contains("Bennett")));
    let bennett = circuit(&wide, Method::Bennett);
    assert_eq!(
        bennett.quantum_cost(),
        (revembed::BigUint::from(1u8) << 201) - 3u8
    );
    let stop = Budget::default().on_progress(|_| false);
    let stopped = synthesize(&running_example().into(), Method::Minimal, &stop);
    assert_eq!(stopped.unwrap_err(), Error::Cancelled);
}

#[test]
fn exports_make_names_legal() {
    let mut table = pla(&["101 1"]);
    table.input_names = ["k1", "<a>", "(a)"].map(String::from).into();
    table.output_names = vec!["-y&".into()];
    let circuit = circuit(&table, Method::Bennett);
    let names = "k1_3 k1 v_a_ v_a__2";
    let real = format!(
        ".version 2.0\n.numvars 4\n.variables {names}\n.inputs {names}\n.outputs v_y_ g1 g2 g3\n\
         .constants 0---\n.garbage -111\n.begin\nt4 k1 -v_a_ v_a__2 k1_3\n.end\n"
    );
    assert_eq!(write::real(&circuit), real);
    assert!(write::qasm(&circuit).ends_with("ctrl(2) @ negctrl(1) @ x q[1], q[3], q[2], q[0];\n"));
}

#[test]
fn benchmarks_get_a_bennett_circuit() {
    let public = ["alu4", "e64", "apex4", "duke2"]
        .map(|name| shared(&format!("benchmarks/lgsynth93/{name}.pla")));
    let own = ["cover-14", "priority-22"].map(|name| own(&format!("corpus/{name}.pla")));
    for function in public.into_iter().flatten().chain(own).map(load) {
        let circuit = synthesize(&function, Method::Bennett, &Budget::default()).unwrap();
        let mut rng = fastrand::Rng::with_seed(4);
        for _ in 0..50 {
            let input = Bits::from_fn(function.inputs(), |_| rng.bool());
            assert!(computes(
                circuit.gates(),
                circuit.lines(),
                function.pla().unwrap(),
                &input
            ));
        }
    }
}
