//! Circuits, run bit by bit against brute force.

use revembed::circuit::{Assurance, Circuit, Method, Toffoli, synthesize};
use revembed::pla::{Pla, Row};
use revembed::{Bits, Budget, Cube, Error, Function, write};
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

/// The network circuit, after checking that it gives `value`, clears its helpers and keeps x.
fn check_network(
    function: &Function,
    inputs: impl Iterator<Item = Bits>,
    value: impl Fn(&Bits) -> Bits,
) -> Circuit {
    let circuit = synthesize(function, Method::Network, &Budget::default()).unwrap();
    for input in inputs {
        let mut values = vec![false; circuit.lines() - input.len()];
        values.extend(input.iter());
        let end = run(circuit.gates(), values.clone());
        values.splice(..function.outputs(), value(&input).iter());
        assert_eq!(end, values, "{input}");
    }
    circuit
}

fn samples(inputs: usize) -> impl Iterator<Item = Bits> {
    let mut rng = fastrand::Rng::with_seed(4);
    (0..40).map(move |_| Bits::from_fn(inputs, |_| rng.bool()))
}

#[test]
fn and_is_one_toffoli_on_three_lines() {
    for method in [Method::Minimal, Method::Bennett, Method::Network] {
        let circuit = circuit(&pla(&["11 1"]), method);
        assert_eq!(
            circuit.gates(),
            [Toffoli {
                controls: "-11".parse().unwrap(),
                target: 0
            }]
        );
        let figures = [
            circuit.quantum_cost(),
            circuit.toffoli_count(),
            circuit.t_count(),
        ];
        assert_eq!(figures, [5u8, 1, 7].map(Into::into));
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
fn all_methods_compute_small_and_random_functions() {
    let mut rng = fastrand::Rng::with_seed(1);
    for pla in all_small_functions()
        .step_by(97)
        .chain((0..100).map(random_pla))
    {
        check_minimal(&pla);
        check_bennett(&pla, &mut rng);
        check_network(&pla.clone().into(), all_inputs(pla.inputs()), |x| {
            brute_value(&pla, x)
        });
    }
}

/// Formulas on earlier signals, a good part of them XORs, with some signals as outputs.
pub fn random_formulas(rng: &mut fastrand::Rng, inputs: usize) -> Function {
    let signals = inputs + rng.usize(1..40);
    let outputs = rng.usize(1..5);
    let mut text = format!(
        "inputs{}\noutputs{}\n",
        names("s", inputs),
        names("y", outputs)
    );
    let operand = |rng: &mut fastrand::Rng, below: usize| {
        let from = if rng.bool() {
            below.saturating_sub(4)
        } else {
            0
        };
        format!("{}s{}", ["", "!"][rng.usize(..2)], rng.usize(from..below))
    };
    for signal in inputs..signals {
        let (a, b) = (operand(rng, signal), operand(rng, signal));
        text += &format!(
            "s{signal} = {a} {} {b}\n",
            ["&", "|", "^", "^"][rng.usize(..4)]
        );
    }
    for output in 0..outputs {
        text += &format!("y{output} = {}\n", operand(rng, signals));
    }
    function_of(&text)
}

#[test]
fn network_circuits_compute_random_formulas_and_both_families() {
    let mut rng = fastrand::Rng::with_seed(5);
    let formulas = (0..300).map(|round| random_formulas(&mut rng, 1 + round % 8));
    let families = [
        "rgs:1",
        "rgs:4",
        "redundancy:1,1",
        "redundancy:3,2",
        "redundancy:2,4",
    ];
    for function in formulas.chain(families.map(|name| function_of(&format!("family {name}")))) {
        check_network(&function, all_inputs(function.inputs()), |x| {
            function.evaluate(x)
        });
    }
}

#[test]
fn a_long_growth_sequence_is_accepted_until_one_input_changes() {
    let function = function_of("family rgs:24");
    let mut rng = fastrand::Rng::with_seed(9);
    let mut inputs = Vec::new();
    for _ in 0..20 {
        let (mut bits, mut blocks) = (Vec::new(), 0);
        for length in 1..=24 {
            let value = rng.usize(..=blocks);
            blocks = blocks.max(value + 1);
            bits.extend((0..length).map(|at| at == value));
        }
        inputs.push(Bits::from_iter(bits.clone()));
        bits[rng.usize(..function.inputs())] ^= true;
        inputs.push(Bits::from_iter(bits));
    }
    let valid: Vec<Bits> = inputs.iter().step_by(2).cloned().collect();
    check_network(&function, inputs.into_iter(), |x| {
        Bits::from_fn(1, |_| valid.contains(x))
    });
}

#[test]
fn an_adder_takes_two_toffolis_a_bit_on_helper_lines() {
    let adder =
        function_of("module m(input [31:0] a, b, output [32:0] y); assign y = a + b; endmodule");
    let circuit = check_network(&adder, samples(64), |x| adder.evaluate(x));
    assert!(circuit.toffoli_count() <= 64u8.into());
    assert_eq!(circuit.checked(), Assurance::Symbolic);
}

#[test]
fn openqasm_2_is_the_same_permutation_whatever_the_extra_qubit_holds() {
    let mut with_extra = 0;
    let wide = (3..9).map(|n| pla(&[&format!("0{} 1", "1".repeat(n - 1))]));
    for table in (0..60).map(random_pla).chain(wide) {
        let circuit = circuit(&table, Method::Bennett);
        let text = write::qasm2(&circuit);
        let qubits = circuit.lines() + usize::from(write::qasm2_needs_extra_qubit(&circuit));
        with_extra += qubits - circuit.lines();
        let (_, body) = text.split_once(&format!("qreg q[{qubits}];\n\n")).unwrap();
        for start in samples(qubits) {
            let mut values: Vec<bool> = start.iter().collect();
            for statement in body.lines() {
                let numbers = statement
                    .split(['[', ']'])
                    .filter_map(|part| part.parse().ok());
                let mut controls: Vec<usize> = numbers.collect();
                let target = controls.pop().unwrap();
                assert!(statement.starts_with(["x ", "cx ", "ccx "][controls.len()]));
                assert!(!controls.contains(&target));
                values[target] ^= controls.iter().all(|&line| values[line]);
            }
            assert_eq!(values, run(circuit.gates(), start.iter().collect()));
        }
    }
    assert!(with_extra >= 6);
}

#[test]
fn a_minimal_circuit_reaches_sixteen_lines() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut table = random_rows(&mut rng, 10, 16, 0);
    let row = |input| Row::new(Cube::minterm(&input), Bits::zeros(16));
    table.rows = all_inputs(10).map(row).collect();
    for (at, row) in (0..).zip(&mut table.rows) {
        row.pattern = Bits::from_number(16, at * 40503);
    }
    check_minimal(&table);
}

/// The minimal circuit, after checking it on samples and that it has `lines` lines.
fn check_wide_minimal(function: &Function, lines: usize) -> Circuit {
    let circuit = synthesize(function, Method::Minimal, &Budget::default()).unwrap();
    assert_eq!(circuit.lines(), lines);
    for input in samples(function.inputs()) {
        let start = vec![false; lines - input.len()]
            .into_iter()
            .chain(input.iter());
        let end = run(circuit.gates(), start.collect());
        assert!(
            function
                .evaluate(&input)
                .iter()
                .eq(end.into_iter().take(function.outputs()))
        );
    }
    circuit
}

fn names(prefix: &str, count: usize) -> String {
    (0..count).map(|at| format!(" {prefix}{at}")).collect()
}

#[test]
fn random_permutations_need_no_further_line() {
    let mut rng = fastrand::Rng::with_seed(6);
    for n in (1..=8).cycle().take(24) {
        let mut images: Vec<Bits> = all_inputs(n).collect();
        rng.shuffle(&mut images);
        let row = |(input, image)| Row::new(Cube::minterm(&input), image);
        check_minimal(&Pla::new(
            n,
            n,
            all_inputs(n).zip(images).map(row).collect(),
        ));
    }
}

#[test]
fn affine_functions_of_any_rank_take_only_cnots() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..12 {
        let (n, m, density) = (rng.usize(17..20), rng.usize(1..24), rng.u8(1..8));
        let mut text = format!("inputs{}\n", names("x", n));
        let mut basis: Vec<u32> = Vec::new();
        for output in 0..m {
            let terms: Vec<usize> = (0..n).filter(|_| rng.u8(..16) < density).collect();
            let sum: String = terms.iter().map(|at| format!(" ^ x{at}")).collect();
            text += &format!("y{output} = {}{sum}\n", rng.u8(..2));
            let row = terms.iter().map(|at| 1 << at).sum();
            basis.push(
                basis
                    .iter()
                    .fold(row, |row: u32, other| row.min(row ^ other)),
            );
        }
        let rank = basis.iter().filter(|&&row| row != 0).count();
        let circuit = check_wide_minimal(&function_of(&text), m + n - rank);
        assert_eq!(circuit.toffoli_count(), 0u8.into());
    }
}

#[test]
fn outputs_overwrite_inputs_past_sixteen_lines() {
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..6 {
        // Each output is an input XOR a product of earlier outputs or later inputs.
        let mut order: Vec<usize> = (0..18).collect();
        rng.shuffle(&mut order);
        let mut text = format!(
            "inputs{}\noutputs{} z\nz = x0 & x1 | x2\n",
            names("x", 18),
            names("y", 18)
        );
        for (at, output) in order.iter().enumerate() {
            let [a, b] = [(); 2].map(|()| match (at + rng.usize(1..18)) % 18 {
                other if other < at && at % 4 == 0 => format!("y{}", order[other]),
                other if other > at => format!("x{other}"),
                _ => "1".into(),
            });
            text += &format!("y{output} = x{at} ^ ({a} & !{b})\n");
        }
        check_wide_minimal(&function_of(&text), 19);
    }
}

#[test]
fn sums_and_differences_are_formed_in_place() {
    for (inputs, width, sum, lines) in [
        ("", 10, "a + b", 19),
        ("", 9, "a + b", 18),
        ("", 10, "a - b", 19),
        ("", 10, "a + b + 1", 19),
        (", input c", 10, "a + b + c", 20),
        (", input c", 9, "b - a - c", 19),
    ] {
        let ports = format!("input [8:0] a, b{inputs}, output [{}:0] y", width - 1);
        let adder = function_of(&format!("module m({ports}); assign y = {sum}; endmodule"));
        assert!(
            check_wide_minimal(&adder, lines).toffoli_count() <= 17u8.into(),
            "{sum}"
        );
        // The same sum of two bits is small enough for brute force to count its lines.
        let ports = format!("input [1:0] a, b{inputs}, output [{}:0] y", width - 8);
        let small = function_of(&format!("module m({ports}); assign y = {sum}; endmodule"));
        check_minimal(&small.cover(&Budget::default()).unwrap());
    }
}

#[test]
fn bennetts_circuit_is_minimal_where_its_lines_are_the_fewest() {
    check_wide_minimal(&function_of("family redundancy:4,4"), 21);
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
        // Unused inputs force the symbolic check.
        for (unused, kind) in [(0, Assurance::Exhaustive), (16, Assurance::Symbolic)] {
            let widen = |cube: &Cube| format!("{cube}{}", "-".repeat(unused)).parse().unwrap();
            let (mut gates, mut wider) = (gates.clone(), pla.clone());
            gates
                .iter_mut()
                .for_each(|gate| gate.controls = widen(&gate.controls));
            wider
                .rows
                .iter_mut()
                .for_each(|row| row.cube = widen(&row.cube));
            wider
                .input_names
                .extend((0..unused).map(|at| format!("u{at}")));
            let made = Circuit::new(&wider.into(), lines + unused, gates, &Budget::default());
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
    let multiplier =
        function_of("module m(input [8:0] a, b, output [17:0] y); assign y = a * b; endmodule");
    let refusal = synthesize(&multiplier, Method::Minimal, &Budget::default());
    assert!(
        matches!(refusal, Err(Error::Limit(why)) if why.contains("Bennett") && why.contains("network"))
    );
    let wide = pla(&[&format!("{} 1", "1".repeat(200))]);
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
        ".version 2.0\n.numvars 4\n.variables {names}\n\
         .inputs k1_3_in k1_in v_a__in v_a__2_in\n.outputs v_y_ g1 g2 g3\n\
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
