//! Circuits on the fewest lines, on any number of lines and as oracles, run bit by bit.

use crate::circuit::random_formulas;
use revembed::circuit::{Action, Circuit, Method, Oracle, OutputLines, Synthesis, synthesize};
use revembed::{Bits, Budget, Error, Function, write};
use revembed_oracle::*;

fn module(ports: &str, body: &str) -> Function {
    function_of(&format!("module m({ports}); {body} endmodule"))
}

fn synthesis(lines: Option<usize>, oracle: Option<Oracle>) -> Synthesis {
    let mut synthesis = Synthesis::default();
    (synthesis.lines, synthesis.oracle) = (lines, oracle);
    synthesis
}

/// What the lines leave as, and whether the sign has changed.
fn run(circuit: &Circuit, mut values: Vec<bool>) -> (Vec<bool>, bool) {
    let mut is_negative = false;
    for gate in circuit.operations() {
        let fires = gate
            .controls
            .iter()
            .all(|&(line, value)| values[line] == value);
        match gate.action {
            Action::Flip(target) => values[target] ^= fires,
            Action::Sign => is_negative ^= fires,
            other => panic!("{other:?}"),
        }
    }
    (values, is_negative)
}

/// All inputs if they are few, and else random ones.
fn inputs(n: usize) -> Vec<Bits> {
    let mut rng = fastrand::Rng::with_seed(1);
    match n {
        ..=9 => all_inputs(n).collect(),
        _ => Vec::from_iter((0..60).map(|_| Bits::from_fn(n, |_| rng.bool()))),
    }
}

fn assert_computes(circuit: &Circuit, function: &Function) {
    for input in inputs(function.inputs()) {
        let zeros = vec![false; circuit.lines() - input.len()];
        let (end, _) = run(circuit, zeros.into_iter().chain(input.iter()).collect());
        let outputs = circuit.output_lines().iter().map(|&line| end[line]);
        assert_eq!(Bits::from_iter(outputs), function.evaluate(&input));
    }
}

fn assert_is_oracle(circuit: &Circuit, function: &Function, rng: &mut fastrand::Rng) {
    let n = function.inputs();
    for input in inputs(n) {
        let (mut start, value) = (Vec::from_iter(input.iter()), function.evaluate(&input));
        let ys = if circuit.oracle() == Some(Oracle::Xor) {
            value.len()
        } else {
            0
        };
        start.extend((0..ys).map(|_| rng.bool()));
        start.resize(circuit.lines(), false);
        let mut expected = start.clone();
        (0..ys).for_each(|output| expected[n + output] ^= value.get(output));
        assert_eq!(run(circuit, start), (expected, ys == 0 && value.get(0)));
    }
}

/// Networks that are deep enough to be short of lines.
fn functions() -> impl Iterator<Item = Function> {
    let mut rng = fastrand::Rng::with_seed(3);
    let formulas = (0..60).map(move |round| random_formulas(&mut rng, 2 + round % 7));
    let arithmetic = [
        "a * b",
        "a + b + (a & ~b)",
        "a > b ? a - b : b",
        "a * a == b",
        "a << b[1:0]",
    ];
    let arithmetic = arithmetic.map(|value| {
        module(
            "input [3:0] a, b, output [4:0] y",
            &format!("assign y = {value};"),
        )
    });
    let keeping = (0..24).map(|seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        let [first, second] = [(); 2].map(|()| rng.choice(["+", "-", "<", "&", "^"]).unwrap());
        let value = match seed % 3 {
            0 => format!("c[0] ? a {first} b : b"),
            _ => format!("(a {first} b) {second} c"),
        };
        let kept = rng.choice(["{a, b}", "{a, c}", "{b ^ a, a}"]).unwrap();
        module(
            "input [2:0] a, b, c, output [5:0] p, output [2:0] y",
            &format!("assign p = {kept}; assign y = {value};"),
        )
    });
    let others = [
        "y = 1 | a",
        "y = !a",
        "family rgs:4",
        "y = (a | b) & (!b | c) & (c | !d) & (a | d | e)",
    ]
    .map(function_of);
    formulas
        .chain((0..20).map(|seed| random_pla(seed).into()))
        .chain(arithmetic)
        .chain(keeping)
        .chain(others)
}

#[test]
fn every_trade_off_is_right_and_has_the_lines_and_the_cost_that_it_says() {
    let (budget, mut rng, mut count) = (Budget::default(), fastrand::Rng::with_seed(0), 0);
    for (function, outputs) in functions().zip(
        [OutputLines::First, OutputLines::Anywhere]
            .into_iter()
            .cycle(),
    ) {
        for oracle in [None, Some(Oracle::Xor), Some(Oracle::Phase)] {
            let mut synthesis = synthesis(None, oracle).with_outputs(outputs);
            // On its own, the network's method leaves circuits that the others would beat.
            synthesis.method = Some(Method::Network).filter(|_| rng.u8(..4) > 0);
            let all = match synthesis.trade_offs(&function, &budget) {
                Err(Error::Invalid(why))
                    if oracle == Some(Oracle::Phase) && function.outputs() > 1 =>
                {
                    assert!(why.contains("one output"));
                    continue;
                }
                all => all.unwrap(),
            };
            assert!(
                all.windows(2)
                    .all(|pair| pair[0].lines < pair[1].lines && pair[0].cost > pair[1].cost)
            );
            for trade_off in all {
                let circuit = trade_off.circuit(&function, &budget).unwrap();
                assert_eq!(circuit.lines(), trade_off.lines);
                assert_eq!(circuit.quantum_cost(), trade_off.cost);
                match oracle {
                    None => assert_computes(&circuit, &function),
                    Some(_) => assert_is_oracle(&circuit, &function, &mut rng),
                }
                count += 1;
            }
        }
    }
    assert!(count > 300, "{count}");
}

#[test]
fn the_cost_never_rises_with_the_lines_and_too_few_are_told_how_many_it_takes() {
    let (product, budget) = (
        module("input [2:0] a, b, output [5:0] y", "assign y = a * b;"),
        Budget::default(),
    );
    for (oracle, fewest) in [(None, 10), (Some(Oracle::Xor), 12)] {
        let on = |lines| synthesis(Some(lines), oracle).run(&product, &budget);
        for lines in [0, fewest - 1] {
            assert!(
                on(lines)
                    .unwrap_err()
                    .to_string()
                    .contains(&format!("needs {fewest} lines"))
            );
        }
        let costs = Vec::from_iter((fewest..26).step_by(2).map(|lines| {
            let circuit = on(lines).unwrap();
            assert!(circuit.lines() <= lines);
            circuit.quantum_cost()
        }));
        assert!(
            costs.iter().rev().is_sorted() && costs[0] > costs[costs.len() - 1],
            "{costs:?}"
        );
    }
}

#[test]
fn where_no_circuit_is_found_the_least_number_that_works_is_named() {
    let product = module("input [8:0] a, b, output [17:0] y", "assign y = a * b;");
    let mut synthesis = Synthesis::new(Method::Network);
    synthesis.lines = Some(28);
    let why = synthesis
        .run(&product, &Budget::default())
        .unwrap_err()
        .to_string();
    synthesis.lines = why.split_once("works is ").unwrap().1.parse().ok();
    assert_eq!(
        Some(synthesis.run(&product, &Budget::default()).unwrap().lines()),
        synthesis.lines
    );
}

#[test]
fn arithmetic_is_done_in_place_with_a_few_toffolis_a_bit() {
    let nands = "wire [W:0] k; assign k[0] = 0; assign k[W:1] = ~(~(a & b) & ~(a & k[W-1:0]) & ~(b & k[W-1:0])); assign y = a ^ b ^ k[W-1:0];";
    // A comparison by halves, as synthesis tools write it.
    let tree = "reg [W-1:0] g, e; integer i, d; always @* begin g = a & ~b; e = a ~^ b; for (d = 1; d < W; d = 2 * d) for (i = W - 1; i >= d; i = i - 2 * d) begin g[i] = g[i] | e[i] & g[i - d]; e[i] = e[i] & e[i - d]; end end";
    let (greater, maximum) = (
        format!("{tree} assign y = g[W-1];"),
        format!("{tree} assign y = g[W-1] ? a : b;"),
    );
    // The ports beside a, b and y; the lines beside those of a and b; and the Toffoli gates for each bit.
    for (ports, body, more_lines, toffolis) in [
        ("", "assign y = a + b;", [0, 0], 2),
        ("", nands, [0, 0], 2),
        (
            ", output [W-1:0] p",
            "assign p = a; assign y = b - a;",
            [0, 0],
            2,
        ),
        (", input [W-1:0] c", "assign y = a + b - c;", [1, 0], 4),
        (", input s", "assign y = s ? a + b : a;", [0, 1], 3),
        (", input s", "assign y = a + (s ? b : 0);", [0, 1], 3),
        (
            ", input s, output [W:0] p",
            "assign p = {s, a}; assign y = s ? a + b : b;",
            [0, 1],
            3,
        ),
        (
            ", input [W-1:0] c, output [W-1:0] p, q",
            "assign p = a; assign q = b; assign y = a + b + c;",
            [1, 0],
            6,
        ),
        ("", &greater, [1, 0], 1),
        ("", &maximum, [0, 1], 3),
        (", input s", "assign y = s ? a : b;", [0, 1], 1),
        (
            ", input s, output [W-1:0] p",
            "assign y = s ? a : b; assign p = s ? b : a;",
            [0, 1],
            1,
        ),
        ("", "assign y = a < b ? a : b;", [0, 1], 3),
        (
            ", output [W-1:0] p",
            "assign y = a < b ? a : b; assign p = a < b ? b : a;",
            [0, 1],
            3,
        ),
        ("", "assign y = a <= b;", [1, 0], 1),
        ("", "assign y = a != b;", [1, 0], 2),
    ] {
        for width in [9, 20] {
            let ports = format!("input [W-1:0] a, b, output [W-1:0] y{ports}");
            let function = function_of(&format!(
                "module m #(parameter W = {width}) ({ports}); {body} endmodule"
            ));
            let circuit = synthesize(&function, Method::Minimal, &Budget::default()).unwrap();
            assert_computes(&circuit, &function);
            assert_eq!(
                circuit.lines(),
                (2 + more_lines[0]) * width + more_lines[1],
                "{body}"
            );
            assert!(
                circuit.toffoli_count() <= (toffolis * width).into(),
                "{body}: {}",
                circuit.toffoli_count()
            );
        }
    }
}

#[test]
fn the_listed_oracles_get_their_fewest_lines_and_about_their_toffolis() {
    let own = "module m(input [11:0] a, b, output y); assign y = a < b; endmodule";
    for (source, row) in own_then_shared(
        own,
        &[("fewest_lines", "25"), ("toffolis", "23")],
        "benchmarks/oracles/expected.tsv",
    ) {
        let function = revembed::read(source, None).unwrap().function;
        let circuit = synthesize(&function, Method::Minimal, &Budget::default()).unwrap();
        assert_computes(&circuit, &function);
        assert_eq!(circuit.lines().to_string(), row["fewest_lines"]);
        assert!(
            circuit.toffoli_count() * 4u8 <= (5 * row["toffolis"].parse::<u32>().unwrap()).into(),
            "{row:?}"
        );
    }
}

#[test]
fn any_table_of_few_inputs_gets_its_fewest_lines_however_many() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..25 {
        let (n, m, rows) = (rng.usize(3..=9), rng.usize(14..30), rng.usize(3..40));
        let pla = random_rows(&mut rng, n, m, rows);
        let mu = brute_histogram(&pla).into_values().max().unwrap();
        let function = Function::from(pla);
        let circuit = synthesize(&function, Method::Minimal, &Budget::default()).unwrap();
        assert_eq!(circuit.lines(), m + (mu - 1u8).bits() as usize);
        assert_computes(&circuit, &function);
    }
}

#[test]
fn an_and_takes_four_t_gates_and_its_undoing_none() {
    for (source, method, t_gates) in [
        ("y = a & b & c & d", Method::Network, 12u8),
        ("y = a & b & c & d", Method::Bennett, 12),
        ("y = a ^ b", Method::Network, 0),
    ] {
        let circuit = synthesize(&function_of(source), method, &Budget::default()).unwrap();
        assert_eq!(circuit.t_count_with_measurement(), t_gates.into());
    }
}

#[test]
fn an_xor_oracle_reads_back_as_its_function() {
    let function = function_of("s = a ^ b ^ c; t = (a | b) & (c | d) & (a | d)");
    let oracle = synthesis(None, Some(Oracle::Xor))
        .run(&function, &Budget::default())
        .unwrap();
    for text in [write::real, write::qasm, write::qasm2].map(|write| write(&oracle)) {
        let reading = revembed::read(&text, None).unwrap();
        assert!(reading.diagnostics.is_empty(), "{text}");
        assert!(
            all_inputs(4)
                .all(|input| reading.function.evaluate(&input) == function.evaluate(&input))
        );
    }
}
