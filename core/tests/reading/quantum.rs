//! A gate counts by what it does: a circuit with quantum gates is read if it keeps basis states.

use super::*;
use revembed::circuit::{Method, Oracle, Synthesis};

const TOFFOLI: &str = "000 001 010 011 100 101 111 110";
const CLIFFORD_T: &str = "h C; cx B, C; tdg C; cx A, C; t C; cx B, C; tdg C; cx A, C; t B; t C; h C; cx A, B; t A; tdg B; cx A, B;";

fn on_abc(statements: &str) -> String {
    format!("OPENQASM 3;\nqubit A; qubit B; qubit C;\n{statements}")
}

fn qubits(lines: impl IntoIterator<Item = usize>) -> String {
    Vec::from_iter(lines.into_iter().map(|line| format!("q[{line}]"))).join(", ")
}

/// The texts take the same seeded inputs to the same outputs.
fn assert_same(quantum: &str, reversible: &str) {
    let [(first, remarks), (second, _)] =
        [quantum, reversible].map(|text| revembed::read_circuit(text).unwrap());
    assert_eq!(remarks, []);
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..300 {
        let input = Bits::from_iter((0..first.lines()).map(|_| rng.usize(..2 + round % 30) > 0));
        assert_eq!(first.run(input.clone()), second.run(input));
    }
}

#[test]
fn a_toffoli_gate_is_read_however_it_is_decomposed() {
    for text in [
        on_abc(CLIFFORD_T),
        on_abc("h C; ccz A, B, C; h C;"),
        on_abc("csx B, C; cx A, B; inv @ csx B, C; cx A, B; ctrl @ pow(0.5) @ x A, C;"),
        on_abc("ctrl(2) @ rx(3.14159) A, B, C; cp(pi/2) A, B;"),
        on_abc("gate half(t) a { ry(t/2) a; } half(-pi) C; ccz A, B, C; half(2*arccos(0)) C;"),
        ".variables a b c\n.begin\nv b c\nt2 a b\nv+ b c\nt2 a b\nv2 a c\n.end".into(),
        ".v a b c\nBEGIN\nH c\nZ a b c\nT c\nT* c\nH c\nEND".into(),
        "V(b; c), CNOT(a; b), V†(b; c), CNOT(a; b), V(a; c)".into(),
        "H(c) CCZ(a, b, c) S(a) S†(a) H(c) CNOT(a; b) CNOT(a; b)".into(),
    ] {
        assert_eq!(values(&text), TOFFOLI, "{text}");
        assert_eq!(warnings(&text), [], "{text}");
        assert!(read(&text).circuit.is_none());
        assert!(!revembed::read_circuit(&text).unwrap().0.is_as_written());
    }
}

#[test]
fn a_definition_counts_by_its_body() {
    for (body, same) in [
        ("h c; cz b, c; h c;", "cx B, C;"),
        ("cx a, b;", "cx A, B;"),
        ("h a; h a;", ""),
    ] {
        for name in ["mcx", "ccx", "cswap", "mcx_gray", "rccx"] {
            let text = on_abc(&format!(
                "gate {name} a, b, c {{ {body} }}\n{name} A, B, C;"
            ));
            assert_eq!(values(&text), values(&on_abc(same)));
        }
    }
    assert_refused(
        &on_abc("gate mcx a, b { h b; }\nmcx A, B;"),
        4,
        "gate mcx is no permutation",
    );
}

#[test]
fn a_gate_that_is_one_of_ours_is_drawn_and_costed() {
    for (statements, cost) in [
        (
            format!("gate g A, B, C {{ {CLIFFORD_T} }} g A, B, C; g C, A, B;"),
            10u8,
        ),
        (
            "gate g a { u3(pi, 0, pi) a; } ctrl @ g A, B; u(pi, 0, pi) C; gphase(1);".into(),
            2,
        ),
    ] {
        assert_eq!(
            read(on_abc(&statements)).circuit.unwrap().quantum_cost(),
            cost.into()
        );
    }
}

/// A Toffoli gate of many controls in linear depth (da Silva and Park, 2022), as Qiskit defines it.
fn linear_depth_toffoli(controls: usize) -> String {
    let rotation = |control: usize, target: usize, halvings: usize, sign: &str| {
        let name = if target == controls { "cp" } else { "crx" };
        format!("{name}({sign}pi/2**{halvings}) q{control}, q{target};\n")
    };
    let mut body = String::new();
    for (last, sign) in [(controls, ""), (controls - 1, "-")] {
        for target in (1..=last).rev() {
            body.extend(
                (1..target)
                    .rev()
                    .map(|control| rotation(control, target, target - control, "")),
            );
            body += &rotation(0, target, target - 1, sign);
        }
        for target in 2..=last {
            body.extend(
                (1..target).map(|control| rotation(control, target, target - control, "-")),
            );
        }
    }
    let formal = Vec::from_iter((0..=controls).map(|line| format!("q{line}"))).join(", ");
    format!("gate mcx {formal} {{ h q{controls}; {body} h q{controls}; }}\n")
}

#[test]
fn a_wide_decomposed_toffoli_gate_is_one_gate() {
    for controls in [3, 8, 15, 40] {
        let (definition, lines) = (linear_depth_toffoli(controls), controls + 1);
        let text = format!(
            "OPENQASM 3;\n{definition}qubit[{lines}] q;\nmcx {};",
            qubits(0..lines)
        );
        let reading = read(&text);
        let circuit = reading.circuit.unwrap();
        assert!(
            matches!(circuit.operations(), [gate] if gate.lines().eq(0..lines) && gate.controls.len() == controls)
        );
        assert_eq!(reading.diagnostics, []);
    }
}

#[test]
fn wide_circuits_of_decomposed_gates_are_read_even_where_they_overlap() {
    let mut rng = fastrand::Rng::with_seed(5);
    let header = "OPENQASM 3;\nqubit[60] q;\n";
    let (mut reversible, mut quantum, mut depths) = (header.to_owned(), Vec::new(), [0; 60]);
    for _ in 0..400 {
        let mut lines = Vec::from_iter(0..60);
        rng.shuffle(&mut lines);
        reversible += &format!("ccx {};\n", qubits(lines[..3].to_vec()));
        for gate in CLIFFORD_T.split_inclusive(';') {
            let own = gate.bytes().filter(u8::is_ascii_uppercase);
            let own = Vec::from_iter(own.map(|letter| lines[usize::from(letter - b'A')]));
            let depth = 1 + own.iter().map(|&line| depths[line]).max().unwrap();
            own.iter().for_each(|&line| depths[line] = depth);
            let name = gate.split_whitespace().next().unwrap();
            quantum.push((depth, format!("{name} {};\n", qubits(own))));
        }
    }
    for _ in 0..2 {
        let text = header.to_owned() + &String::from_iter(quantum.iter().map(|it| &*it.1));
        assert_same(&text, &reversible);
        quantum.sort_by_key(|&(depth, _)| depth);
    }
}

/// Two rotations on each qubit, and after a shift of the qubits the one that undoes them both. Only a simulation finds that.
fn scrambled(lines: usize) -> String {
    let each = |gates: &dyn Fn(usize) -> String| String::from_iter((0..lines).map(gates));
    let chain = each(&|at| format!("swap q[{at}], q[{}];", (at + 1) % lines));
    let (cosine, sine) = (0.5f64.cos(), 0.5f64.sin());
    let (theta, phi) = (
        2.0 * (cosine * cosine).hypot(sine * sine).acos(),
        (sine * sine).atan2(cosine * cosine),
    );
    let (first, second) = (
        phi - std::f64::consts::FRAC_PI_4,
        phi + std::f64::consts::FRAC_PI_4,
    );
    let merged = each(&|at| format!("u(-{theta}, {first}, {second}) q[{at}];"));
    let apart = each(&|at| format!("rx(1) q[{at}]; ry(1) q[{at}];"));
    format!("OPENQASM 3;\nqubit[{lines}] q;\n{apart}{chain}{merged}ccx q[0], q[1], q[2];")
}

#[test]
fn any_angles_are_simulated_on_up_to_sixteen_qubits() {
    let chain = String::from_iter((0..16).map(|at| format!("swap q[{at}], q[{}];", (at + 1) % 16)));
    assert_same(
        &scrambled(16),
        &format!("qreg q[16];\n{chain}ccx q[0], q[1], q[2];"),
    );
    assert!(
        matches!(revembed::read(scrambled(17), None), Err(Error::Limit(why)) if why.contains("16 qubits"))
    );
}

#[test]
fn a_superposition_is_refused_at_the_gate_that_starts_it() {
    for (statements, name) in [
        ("h A; h A;\nsx B;", "sx"),
        ("h A; cx B, A; h A;\nrx(0.0001) C;", "rx"),
        ("x A;\nh A; t A; h A;", "h"),
        ("\nctrl(2) @ h A, B, C;", "h"),
        ("qubit[99] q;\nh A; cx A, q;", "h"),
    ] {
        assert_refused(
            &on_abc(statements),
            4,
            &format!("gate {name} is no permutation"),
        );
    }
    let drift = on_abc("gate g a { h a; p(1e-9) a; h a; } pow(3141592654) @ g A;");
    assert!(
        revembed::read(drift, None)
            .unwrap_err()
            .to_string()
            .contains("errors add up")
    );
}

#[test]
fn phases_that_differ_get_a_warning() {
    for statements in [
        "rccx A, B, C;",
        "y A;",
        "cz A, B;",
        "ctrl @ gphase(0.001) A;",
        "ctrl @ rx(2*pi) A, B;",
    ] {
        assert_warns(&on_abc(statements), 3, "phases differ");
    }
    for statements in [
        "rccx A, B, C; cx C, A; cx C, A; rccx A, B, C;",
        "rx(pi) A;",
        "z A; x A; z A;",
        "p(0.1) A; p(0.2) A; p(-0.3) A;",
        "reset C; cz A, C;",
    ] {
        assert_eq!(warnings(&on_abc(statements)), [], "{statements}");
    }
    let wide = |gate| format!("OPENQASM 3;\nqubit[200] q;\n{gate} {};", qubits(0..200));
    assert_warns(&wide("ctrl(199) @ z"), 3, "phases differ");
    assert_warns(&wide("negctrl(199) @ z"), 3, "differ");
}

#[test]
fn our_oracles_read_back_at_any_width() {
    let product = |inputs| {
        Vec::from_iter((0..inputs).map(|at| format!("{}x{at}", ["", "!"][at % 2]))).join(" & ")
    };
    for source in [
        product(3),
        product(300),
        format!("({}) | x1 & x7", product(40)),
    ] {
        let function = read(format!("y = {source}")).function;
        for oracle in [Oracle::Phase, Oracle::Xor] {
            let mut synthesis = Synthesis::new(Method::Bennett);
            synthesis.oracle = Some(oracle);
            let circuit = synthesis.run(&function, &Budget::default()).unwrap();
            for text in [write::real, write::qasm, write::qasm2].map(|write| write(&circuit)) {
                let (again, remarks) = revembed::read_circuit(&text).unwrap();
                let is_phase = oracle == Oracle::Phase;
                assert_eq!(
                    (remarks.len(), again.is_as_written()),
                    (usize::from(is_phase), !is_phase)
                );
                let input = Bits::from_iter((0..function.inputs()).map(|at| at % 2 == 0));
                let [before, after] = [&circuit, &again].map(|it| it.run(it.entering(&input)));
                assert!(before.iter().eq(after.iter().take(before.len())));
            }
        }
    }
}

#[test]
fn an_oracle_with_a_constant_output_reads_back_without_a_warning() {
    for constant in [0, 1] {
        let function = read(format!("y = (a | b) & (c | d) & (e ^ a); z = {constant}")).function;
        for method in [Method::Bennett, Method::Network] {
            let mut synthesis = Synthesis::new(method);
            synthesis.oracle = Some(Oracle::Xor);
            let circuit = synthesis.run(&function, &Budget::default()).unwrap();
            for text in [write::real, write::qasm, write::qasm2].map(|write| write(&circuit)) {
                assert_eq!(warnings(&text), [], "{text}");
            }
        }
    }
}
