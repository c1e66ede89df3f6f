//! Every statement of OpenQASM is parsed or refused, and a short text cannot take long.

use super::*;

fn program(statements: &str) -> String {
    format!("OPENQASM 3;\nqubit[3] q; bit[3] c;\n{statements}")
}

#[test]
fn a_missing_semicolon_never_hides_the_next_gate() {
    for statement in [
        "OPENQASM 3",
        "include \"stdgates.inc\"",
        "qreg r[1]",
        "creg d[1]",
        "bit d",
        "bit[2] d = \"01\"",
        "output bit d",
        "int[8] n = 1",
        "const int n = 1",
        "barrier",
        "barrier q",
        "id q[0]",
        "delay[10ns] q",
        "opaque o a",
        "opaque o(t) a, b",
        "reset q[2]",
        "measure q[2]",
        "measure q[2] -> c[0]",
        "c[0] = measure q[2]",
        "gphase(0)",
        "x q[2]",
    ] {
        assert_refused(&program(&format!("{statement}\ncx q[0], q[1];")), 4, "");
        let whole = read(program(&format!("{statement};\ncx q[0], q[1];")));
        let circuit = whole.circuit.unwrap();
        assert!(circuit.operations().last().unwrap().lines().eq([0, 1]));
    }
}

#[test]
fn what_is_not_understood_is_refused() {
    for (statements, words) in [
        ("x[0] q[0];", "a duration such as"),
        ("x(1) q[0];", "takes 0 parameters"),
        ("cx(x q[0];) q[0], q[1];", "expected a number"),
        ("rx q[0];", "takes 1 parameter"),
        ("gate g(x q;) a { }", "expected )"),
        ("gate g a { barrier a x a; }", "expected ;"),
        ("gate g a { x a }", "expected ;"),
        ("gate g a { x a;", "expected }"),
        ("gate g a { x q[0]; }", "none of the qubits"),
        ("gate g a, a { }", "declared twice"),
        ("gate g a { reset a; }", "inside a definition"),
        ("gate barrier a { x a; }", "keyword"),
        ("opaque swap a, b; swap q[0], q[1];", "opaque gate"),
        ("include \"mine.inc\";", "mine.inc"),
        ("#include \"mine.inc\"", "#include"),
        ("#pragma braket unitary([[0, 1], [1, 0]]) q[0]", "#pragma"),
        ("/* x q[0];", "no closing"),
        ("box[10ns] { x q[0]; }", "box is not read"),
        ("c[0] = c[1];", "an assignment"),
        ("c[0] = measure q[0] x q[1];", "expected ;"),
        ("measure q[0] -> c[3];", "no c[3]"),
        ("bit[2] d; d = measure q;", "3 qubits"),
        ("measure q[0]; reset q[0];", "reset after a measurement"),
        ("h q[0]; measure q[0]; h q[0];", "after it is measured"),
        ("h q[0]; reset q[0]; h q[0];", "reset after a gate"),
        ("const int x q[0]; n = 1;", "expected ="),
        ("int n; x q[n];", "has no value"),
        ("uint[1] n = 2;", "does not fit"),
        ("for int i in [1:0] { x q[0] }", "expected ;"),
        ("for int i in [0:0:1] { }", "step"),
        ("for int i in [0:0] { } x q[i];", "expected a number"),
        ("ctrl(-1) @ x q[0], q[1];", "negative"),
        ("inv(2) @ x q[0];", "write inv @"),
        ("rx(1/2*pi) q[0];", "remainder"),
        ("pow(0.5) @ swap q[0], q[1];", "no whole number"),
        ("}", "expected a statement"),
    ] {
        assert_refused(&program(statements), 3, words);
    }
}

#[test]
fn each_way_of_negating_the_first_qubit_is_read() {
    for statements in [
        "x[20ns] q[0];",
        "x() q[0];;",
        "include “lib/qelib1.inc”; x q[0];",
        "for int i in [0:1] for int j in [0:1] { x q[0]; }\nx q[0];",
        "for i in [0:2] for j in {0, 1, 2} x q[i * 0];",
        "for int i in [1:0] x q[1];\nx q[0];",
        "const int i = 0; for int i in [1:2] { const int n = i; x q[n]; x q[n]; } x q[i];",
        "x q[0:1]; x q[{1}]; barrier q[0:2:2], q[1];",
        "const int n = 5; x q[n / 2 - 2 ** 1 + 4 % 2];",
        "gate id a { x a; } id q[0];",
        "gate g a { for int i in [1:3] { x a; } barrier a; id a; } g q[0];",
        "gate unused a { unknown a; } x q[0];",
        "delay[20 ns] q; # a comment\n#pragma braket verbatim\nx q[0]; /* x q[1];\n*/",
        "```\nx q[0];\n```",
        "```x q[0];",
        "pow(-3) @ inv @ x q[0];",
    ] {
        let text = program(statements);
        assert_eq!(values(&text), "100 101 110 111 000 001 010 011", "{text}");
        assert_eq!(warnings(&text), [], "{text}");
    }
    assert_warns(&program("#x q[0];"), 3, "taken for a comment");
}

#[test]
fn outputs_follow_the_classical_bits_or_the_comment_of_mqt() {
    for (statements, lines) in [
        ("measure q[0] -> c[1]; measure q[1] -> c[0];", &[1, 0][..]),
        (
            "bit d; d = measure q[0]; c[2] = measure q[1]; c[0] = measure q[2];",
            &[2, 1, 0],
        ),
        ("c[0] = measure q[0]; c[0] = measure q[1];", &[1]),
        ("c[{2, 0}] = measure q[0:1];", &[1, 0]),
        (
            "measure q[2]; measure q[0]; c[2] = measure q[1];",
            &[1, 2, 0],
        ),
        ("bit[3] d = measure q[2:-1:0];", &[2, 1, 0]),
        ("output bit d; c = measure q; d = measure q[1];", &[1]),
        ("// o 2 0", &[2, 0]),
        ("// o 2 0\nc[0] = measure q[1];", &[1]),
        ("/*\n// o 2\n*/ // o 2 is the carry", &[0, 1, 2]),
    ] {
        let circuit = read(program(statements)).circuit.unwrap();
        assert_eq!(circuit.output_lines(), lines, "{statements}");
    }
    let mapped = format!("// i 2 0 1\n// o 1\n{}", program("cx q[2], q[1];"));
    assert_eq!(values(&mapped), values("inputs a b c; y = a ^ c"));
    assert_warns(&program("// o 3"), 3, "not followed");
}

#[test]
fn a_name_may_have_any_number_of_controls() {
    for (name, size) in [
        ("cccx", 4),
        ("ccccccx", 7),
        ("c6x", 7),
        ("CCCCNOT", 5),
        ("ccswap", 4),
    ] {
        let qubits = Vec::from_iter((0..size).map(|at| format!("q[{at}]"))).join(", ");
        let circuit = read(format!("qreg q[{size}];\n{name} {qubits};"))
            .circuit
            .unwrap();
        assert!(circuit.operations()[0].lines().eq(0..size));
        assert_refused(
            &format!("qreg q[9];\n{name} q[0];"),
            2,
            &format!("takes {size} lines"),
        );
    }
}

#[test]
fn oversized_texts_are_read_or_stop_at_a_limit() {
    let many = |count: usize, statement: &dyn Fn(usize) -> String| {
        String::from_iter((0..count).map(statement))
    };
    for statements in [
        many(400_000, &|at| format!("const int n{at} = {at};"))
            + &many(100_000, &|_| "x q[n0];".into()),
        many(200_000, &|at| format!("gate g{at} a {{ unknown a; }} ")),
        "gate g0 a { x a; }".to_owned()
            + &many(100_000, &|at| format!("gate g{} a {{ g{at} a; }}", at + 1)),
        "qubit[100000] r; reset r; reset q[0:1];\n".to_owned()
            + &"// inputs in order: q[2]\n".repeat(100_000),
        "qubit[100000] r; measure r;\n".to_owned()
            + &many(100_000, &|at| format!("// r[{at}]: a -> g (garbage)\n")),
    ] {
        assert!(revembed::read_circuit(program(&statements)).is_ok());
    }
    let long = "g".repeat(1_000_000);
    let flawed = many(100_000, &|at| format!("gate m{at} a {{ k({at}) a; }}"));
    let chain = many(1000, &|at| {
        format!("gate g{}(t) a {{ g{at}(t) a; }}", at + 1)
    });
    for (statements, words) in [
        (
            format!("qubit[131000] {};", "r".repeat(20_000)),
            "names of all qubits",
        ),
        (format!("x q[{}0];", "(".repeat(100_000)), "open at once"),
        (
            format!("gate g0(t) a {{ }} {chain} g1000(1) q[0];"),
            "inside each other",
        ),
        (
            format!("for int i in [0:99999] barrier q[0{}];", "+0".repeat(1000)),
            "written out",
        ),
        (
            "for int i in [0:9999999] measure q[0];".into(),
            "measured bits",
        ),
        (
            format!("gate k(t) a {{ {long} a; }} {flawed}"),
            "written out",
        ),
        ("pow(1e18) @ x q[0];".into(), "controls and targets"),
    ] {
        let refusal = revembed::read_circuit(program(&statements));
        assert!(
            matches!(&refusal, Err(Error::Limit(why)) if why.contains(words)),
            "{words}"
        );
    }
}
