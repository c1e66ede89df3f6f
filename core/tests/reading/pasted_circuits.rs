//! Calls from a toolkit's program, and links to Quirk.

use super::*;

#[test]
fn calls_are_read_with_or_without_their_declarations() {
    for text in [
        "c.ccx(3, 0, 1); c.x(0)",
        ">>> qc.toffoli(3, 0, 1)\n>>> qc.x(0)  # the first",
        "qc.mcx([0,\n  3], 1)\nqc.barrier()\nqc.x([0])",
        "circuit.CCX(q[3], q[0], q[1]); // and\ncircuit.X(q[0]);",
        "qc.x(0)\nqc.ccx(0, 3, 1, ctrl_state='10')",
        "qc.x(0)\nqc.mcx([3, 0], 1, ctrl_state=1)",
        "qc.ccx(a[0], b[1], a[1]); qc.x(a[0])",
        "import qiskit\nfrom qiskit import (A,\n B)\nn = 4\nqc = qiskit.QuantumCircuit(n, name='g')\n\
         a, b = 0, 1\nqc.ccx(a, n - 1, b)\nqc.x(range(n))\nqc.x([1, 2, -1])\nqc.measure_all()\nprint(qc.draw('mpl'))",
        "z = QuantumRegister(1, 'z')\na = QuantumRegister(3)\nqc = QuantumCircuit(z, a)\nqc.ccx(z, a[-1], 1)\nqc.x(z)",
    ] {
        assert_same(text, "(a, b, c, d) -> (!a, b ^ a d, c, d)");
    }
    assert_same(
        "qc = QuantumCircuit(3)\nqc.cx(0, 1)",
        "(a, b, c) -> (a, a ^ b, c)",
    );
    assert_same("qc.cx(0, [1, 2])", "(a, b, c) -> (a, a ^ b, a ^ c)");
    assert_same(
        "qc = QuantumCircuit(3, 2)\nqc.reset(2)\nqc.cswap(0, 1, 2)\nqc.measure([1, 2], [1, 0])",
        "(a, b) -> (a b, !a b)",
    );
    assert_same("s0.X(B + C)", "f = A & X & (B | C)");
}

#[test]
fn a_program_that_would_have_to_be_run_is_refused() {
    for (rest, words) in [
        (
            "for i in range(2): qc.x(i)",
            "\"for i in range(2): qc.x(i)\" is not read",
        ),
        ("qc.x(0).c_if(0, 1)", "is not read"),
        ("qc = qc.inverse()", "second time"),
        ("other.x(0)", "the one circuit"),
        ("print(qc.x(0))", "the one circuit"),
        (
            "qc.cx(target_qubit=0, control_qubit=1)",
            "target_qubit is not read",
        ),
        ("n = 5 // 2", "is not read"),
        ("qc.x(3)", "no bit 3 among 3"),
        ("qc.x(i)", "i is not in the circuit"),
        ("qc.mcx(controls, 2)", "controls is not given"),
        ("qc.cx(0, 0)", "twice"),
        ("qc.cx(0, 1, ctrl_state=2)", "ctrl_state"),
        ("qc.cx([0, 1], [0, 1, 2])", "differ in length"),
        ("qc.reset(1)", "reset"),
        ("qc.measure(0, 0); qc.x(0)", "after it is measured"),
        ("qc.x(range(99999999999))", "limit"),
    ] {
        assert_refused(
            &format!("qc = QuantumCircuit(3, 1)\nqc.cx(0, 1)\n{rest}"),
            3,
            words,
        );
    }
    assert_refused("qc.cx(0, 1)\nqc.x(q[0])", 2, "unclear");
    assert_refused("qc.x(q[0])\nqc.x(q)", 2, "unclear");
}

#[test]
fn quantum_gates_are_read_by_what_they_do_together() {
    let link = |columns: &str| format!("{{\"cols\":[{columns}]}}");
    for text in [
        "qc.h(1)\nqc.cz(0, 1)\nqc.h(1)".into(),
        "c.csx(q[0], q[1]); c.id(q[0]); c.csx(q[0], q[1])".into(),
        "qc.h([1]); qc.mcz([0], 1); qc.h(1)".into(),
        link(r#"[1,"H"],["•","Z"],[1,"H"]"#),
        link(r#"["•","X^½"],["•","X^-½"],["◦","X^½"],["◦","X^½"],[1,"X"]"#),
        link(r#"[1,"H"],["•","Z^¼"],["•","Z^½"],["•","Z^¼"],["•","Z^-½"],["•","Z^½"],[1,"H"]"#),
        link(r#"[1,"H"],["•","Z^-¼"],["•","Z^-¼"],["•","Z^-½"],[1,"H"]"#),
    ] {
        assert_eq!(values(&text), "00 01 11 10", "{text}");
    }
    assert_eq!(values(&link(r#"["Y"]"#)), "1 0");
    for text in ["qc.h(0)".into(), link(r#"["H"]"#)] {
        assert_refused(&text, 1, "superposition");
    }
    assert_refused("qc.rz(1, 0)", 1, "angle");
}

#[test]
fn a_quirk_link_is_read_or_its_fault_is_named() {
    let link = |json: &str| format!("https://algassert.com/quirk#circuit={json}\n");
    let json = r#"{"cols":[["X","◦","X"],[],["Swap","•","Swap","…"]]}"#;
    let encoded = String::from_iter(json.bytes().map(|byte| format!("%{byte:02x}")));
    let escaped = json.replace('•', "\\u2022").replace("],", "],\n ");
    for text in [link(json), link(&encoded), escaped] {
        assert_same(&text, "(a, b, c, d) -> (b c | !b !a, b, b a | !b !c, d)");
    }
    for (json, words) in [
        (
            r#"{"cols":[["X"],["inc3"]]}"#,
            "column 2 of the link, the gate \"inc3\"",
        ),
        (r#"{"cols":[["Swap"]]}"#, "takes two"),
        (r#"{"cols":[[{"id":"Rxft"}]]}"#, "parameter"),
        (r#"{"cols":[["X"]],"init":[1]}"#, "init"),
        (r#"{"gates":[],"cols":[]}"#, "custom gates"),
        (r#"{"cols":[["X",12]]}"#, "expected before 2"),
        (r#"{"cols":[["X"]"#, "cut off"),
        (r#"{"cols":[["X"]]} NOT(a)"#, "the end is expected"),
    ] {
        assert_refused(&link(json), 1, words);
    }
    assert_same(&format!("# {}y = a", link(json)), "y = a");
}
