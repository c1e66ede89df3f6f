//! A circuit stands for the function inside it.

use super::*;
use revembed::circuit::{Method, OutputLines, Synthesis};
use revembed_oracle::{PlainCircuit, shared, shared_records};

const HALF_ADDER: &str = "00 10 10 01";

#[test]
fn random_circuits_in_every_format_and_their_exports_agree_with_brute_force() {
    for seed in 0..300 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (lines, gates) = (rng.usize(2..=7), rng.usize(..12));
        let plain = PlainCircuit::random(&mut rng, lines, gates);
        let given = read(plain.real()).circuit.unwrap();
        for (text, format) in [
            (plain.real(), Format::Real),
            (plain.tfc(), Format::Tfc),
            (plain.list(), Format::Gates),
            (plain.qasm(), Format::Qasm),
            (write::real(&given), Format::Real),
            (write::qasm(&given), Format::Qasm),
            (write::qasm2(&given), Format::Qasm),
        ] {
            let reading = read(&text);
            assert_eq!(
                (reading.format, &reading.diagnostics[..]),
                (format, &[][..]),
                "{text}"
            );
            let circuit = reading.circuit.unwrap();
            for input in all_inputs(plain.input_lines().len()) {
                assert_eq!(
                    reading.function.evaluate(&input),
                    plain.value(&input),
                    "{text}"
                );
                let mut by_toffolis = circuit.entering(&input);
                circuit
                    .gates()
                    .iter()
                    .for_each(|gate| _ = gate.apply(&mut by_toffolis));
                assert_eq!(by_toffolis, circuit.run(circuit.entering(&input)));
                assert!(
                    by_toffolis.iter().take(lines).eq(plain.run(&input)),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn every_circuit_that_we_write_reads_back_with_its_names() {
    for seed in 0..40 {
        let pla = random_pla(seed);
        let function = revembed::Function::from(pla.clone());
        let method = [Method::Minimal, Method::Bennett, Method::Network][seed as usize % 3];
        let synthesis = Synthesis::new(method).with_outputs(OutputLines::Anywhere);
        let circuit = synthesis.run(&function, &Budget::default()).unwrap();
        for text in [write::real, write::qasm, write::qasm2].map(|write| write(&circuit)) {
            let reading = read(&text);
            assert_eq!(reading.diagnostics, [], "{text}");
            assert_eq!(reading.function.input_names(), function.input_names());
            assert_eq!(reading.function.output_names(), function.output_names());
            for input in all_inputs(pla.inputs()) {
                let value = reading.function.evaluate(&input);
                assert_eq!(value, brute_value(&pla, &input), "{text}");
            }
        }
    }
}

#[test]
fn a_half_adder_is_read_however_it_is_written() {
    for text in [
        "d = 0\nToffoli(a, b; d)\nCNOT(a; b)\noutputs s = b, c = d",
        "Toffoli(a,b,d); CNOT(a,b); d = |0⟩; outputs b d",
        "1. CCNOT(a, b, d)\n2. Feynman(a, b)\nancilla d\ngarbage a",
        "inputs: a, b\nconstants: d = 0\nPeres(a, b, d)\noutputs: b = sum, d = carry",
        "CCX(a, b -> 0) CX(a -> b); outputs b 0",
        "c = 0\nTOFFOLI a b c\nCNOT a b\noutputs b, c",
        "Toffoli(a, b; d) then CNOT(a; b)\nwhere d starts as 0\noutputs b d",
        "Toffoli(a, b; d) and CNOT(a; b) with d = 0 and outputs b d",
        "let d := 0\nToffoli(a, b; d), CNOT(a; b)\noutputs b, and = d",
        "c = 0; t3 a, b; c\nt2 a b; outputs b c",
        "x2 = 0 # the carry\nNOT(x0), Toffoli(x0', x1; x2), CNOT(¬x0; x1)\ngarbage x0",
        ".v a,b,c\n.i a,b\n.o b,c\n.ol s,k\n.c 0\nBEGIN\nT3 a,b,c\nT2 a,b\nEND",
        ".v a b c\n.i a b\n.o b c\nBEGIN\ntof a b c\ntof a b\nEND",
        ".variables a b c\n.constants --0\n.garbage 1--\n.define add x y z\nt x y z\nt x y\n.enddefine\n.begin\nadd a b c\n.end",
        ".variables a b c\n.inputs \"a 0\" b 0\n.constants --0\n.garbage 1--\n.begin\np3 a b c\n.end",
        "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[3]; creg c[2];\nreset q[2];\nccx q[0],q[1],q[2];\nbarrier q;\ncx q[0],q[1];\nmeasure q[1] -> c[0]; measure q[2] -> c[1];",
        "qreg q[3];\n// q[0]: a -> g (garbage)\n// q[2]: k = 0 -> c\ngate mcx a,b,c { h c; ctrl @ cp(pi) a,b,c; h c; }\nmcx q[0],q[1],q[2]; /* sum */ cx q[0],q[1];",
        "OPENQASM 3;\nconst int n = 2;\nqubit[n + 1] q; bit[2] c;\nreset q[-1];\ngate back a, b, c { cx a, b; ccx a, b, c; }\n\
         for int i in [0:2] { inv @ back q[0], q[1], q[n]; }\nfor uint i in [2:-1:1] back q[0], q[1], q[2];\nc[0] = measure q[1]; c[1] = measure q[2];",
    ] {
        assert_eq!(values(text), HALF_ADDER, "{text}");
        assert_eq!(warnings(text), [], "{text}");
    }
}

#[test]
fn a_constant_that_nothing_uses_gets_a_warning() {
    assert_warns(
        "Toffoli(a, b; d)\ngiven d = 0",
        2,
        "given is read as a constant",
    );
    assert_warns("Toffoli(a, b; d)\nD = 0", 2, "no gate uses it");
    assert_eq!(warnings("CNOT(a; b)\nd = 1\noutputs b, one = d"), []);
}

#[test]
fn a_gate_on_whole_registers_is_one_for_each_place() {
    let text = "OPENQASM 2.0;\nqreg a[2]; qreg b[2];\ncx a, b;\nx b;";
    assert_eq!(
        values(text),
        values("inputs p q r s\nw = p; x = q; y = !(p ^ r); z = !(q ^ s)")
    );
}

#[test]
fn texts_that_only_look_like_gates_keep_their_meaning() {
    for (text, format) in [
        ("NOT(a)", Format::Formulas),
        ("t2(a, b) = a & b", Format::Formulas),
        ("swap = a & b", Format::Formulas),
        ("cx cy | z\n0 0 | 1\n1 1 | 0", Format::Table),
        ("swap a b\n0 0 1\n1 1 0\n0 1 1\n1 0 1", Format::Table),
        ("not(y, a);", Format::Verilog),
        ("and t3(y, a, b);", Format::Verilog),
        (".numvars 1\n.variables a\n.begin\n1\n0\n.end", Format::Spec),
    ] {
        let inputs = (format == Format::Table).then_some(2);
        assert_eq!(
            revembed::read(text, inputs).unwrap().format,
            format,
            "{text}"
        );
    }
    assert_eq!(
        revembed::read_circuit("NOT(a)")
            .unwrap()
            .0
            .operations()
            .len(),
        1
    );
    assert!(
        revembed::read_circuit("y = a & b")
            .unwrap_err()
            .to_string()
            .contains("a circuit is wanted")
    );
}

#[test]
fn a_fault_is_named_with_its_place() {
    let real = |gates: &str| format!(".numvars 3\n.variables a b c\n.begin\n{gates}\n.end");
    let qasm = |gates: &str| format!("OPENQASM 2.0;\nqreg q[3];\n{gates}");
    for (text, line, words) in [
        (real("t2 a b\nv+ a b"), 5, "gate v+ is no permutation"),
        (real("t3 a b"), 4, "takes 3 lines, not 2"),
        (real("t2 a d"), 4, "no line is called d"),
        (real("t2 a a"), 4, "twice"),
        (real("t2 a -b"), 4, "only the controls"),
        (real("").replace('3', "4"), 1, ".numvars"),
        (
            real("").replace(".begin", ".garbage 1-"),
            3,
            "each of the 3 lines",
        ),
        (
            real("").replace(".begin", ".garbage 111"),
            1,
            "every line is garbage",
        ),
        (
            ".v a,b\nBEGIN\nH a\nEND".into(),
            3,
            "gate H is no permutation",
        ),
        (".v a,b\nBEGIN\nP a\nEND".into(), 3, "needs an angle"),
        (".v a,b\n.i a\n.c 0,1".into(), 3, ".c takes"),
        (qasm("h q[0];"), 3, "gate h is no permutation"),
        (qasm("rx(pi/2) q[0];"), 3, "gate rx is no permutation"),
        (
            qasm("gate g a { w a; }\n\ng q[1];"),
            5,
            "definition of g, line 3: w is no known gate",
        ),
        (qasm("gate g a { g a; }\ng q[1];"), 4, "g is no known gate"),
        (qasm("x q[3];"), 3, "no q[3]"),
        (qasm("x r[0];"), 3, "declare them"),
        (qasm("x q[0]"), 3, "expected ;"),
        (qasm("x q[0];\nreset q[0];"), 4, "reset"),
        (
            qasm("measure q[0] -> c[0];\nx q[0];"),
            3,
            "after it is measured",
        ),
        (qasm("if (c == 1) x q[0];"), 3, "if is not read"),
        ("CNOT(a; b)\nH(a)".into(), 2, "gate H is no permutation"),
        ("CNOT(a; b)\nTofoli(a, b; c)".into(), 2, "no known gate"),
        ("CNOT(a, b; c)".into(), 1, "takes 2 lines, not 3"),
        ("Toffoli(a; b, c)".into(), 1, "its one target"),
        ("d ^= a & b".into(), 1, "write the gate Toffoli(a, b; d)"),
        ("CNOT(a; b)\nCNOT(a; b".into(), 2, "cannot be read"),
        ("CNOT(a; b)\noutputs z".into(), 2, "no line is called z"),
        (
            "CNOT(a; b), and b is 0 at first".into(),
            1,
            "a constant such as d = 0",
        ),
        (
            "from qiskit import *\nqc = QuantumCircuit(2)\nqc.append(g, [0, 1])".into(),
            3,
            "qasm2.dumps",
        ),
        ("CNOT(a; b)\nb = 2".into(), 2, "0 or 1"),
        ("lines a b\nCNOT(a; c)".into(), 2, "no line is called c"),
    ] {
        assert_refused(&text, line, words);
    }
}

#[test]
fn a_short_text_cannot_make_a_huge_circuit() {
    let doubling = |at: usize| format!("gate g{} a {{ g{at} a; g{at} a; }}\n", at + 1);
    for body in [
        "qreg r[1000000000];".into(),
        format!(
            "gate g0 a {{ x a; }}\n{}",
            String::from_iter((0..60).map(doubling))
        ),
        "for int i in [0:9223372036854775807] { }".into(),
        "ctrl(99999999999) @ ctrl(99999999999) @ x q;".into(),
        "for int i in [0:0] ".repeat(10_000) + "x q;",
    ] {
        let refusal = revembed::read(format!("OPENQASM 3;\nqubit q;\n{body}"), None);
        assert!(matches!(refusal, Err(Error::Limit(_))), "{body}");
    }
}

#[test]
fn garbage_marks_that_look_wrong_are_followed_and_can_be_fixed() {
    for (marks, followed) in [
        (".outputs a b y\n.garbage -11", "0 0 1 1"),
        (".outputs g g y\n.garbage ---", "000 010 100 111"),
    ] {
        let text = format!(".variables a b k\n.constants --0\n{marks}\n.begin\nt3 a b k\n.end");
        assert_eq!(values(&text), followed);
        assert_warns(&text, 4, "garbage marks look wrong");
        let fixed = revembed::review(&text, None).1[0].apply(&text).unwrap();
        assert_eq!(
            (values(&fixed), warnings(&fixed)),
            ("0 0 0 1".into(), vec![])
        );
    }
}

#[test]
fn fredkin_and_peres_gates_cost_what_revlib_says() {
    for (gates, cost) in [
        ("SWAP(a, b)", 3u8),
        ("Fredkin(a; b, c)", 7),
        ("Fredkin(a, b; c, d)", 15),
        ("Peres(a, b, c)", 4),
    ] {
        assert_eq!(read(gates).circuit.unwrap().quantum_cost(), cost.into());
    }
}

#[test]
fn the_published_circuits_have_their_values() {
    for row in shared_records("benchmarks/circuits/expected.tsv") {
        let reading = read(std::fs::read(&row["path"]).unwrap());
        let count =
            lines::count(&reading.function, lines::Method::Auto, &Budget::default()).unwrap();
        let found = [
            reading.circuit.unwrap().lines(),
            count.inputs,
            count.outputs,
            count.lines,
        ];
        let expected =
            ["circuit_lines", "inputs", "outputs", "lines"].map(|key| row[key].parse().unwrap());
        assert_eq!(
            (found, count.mu.to_string()),
            (expected, row["mu"].clone()),
            "{row:?}"
        );
    }
    if let Some(folder) = shared("benchmarks/circuits") {
        let text =
            |name: &str| std::fs::read_to_string(folder.join(format!("{name}.real"))).unwrap();
        assert_eq!(values(&text("rd53_131")), values(&text("rd53_132")));
        assert_eq!(
            read(text("rd53_132")).circuit.unwrap().quantum_cost(),
            117u8.into()
        );
        assert_eq!(values(&text("peres_8")), values(&text("peres_9")));
        for (name, is_warned_of) in [
            ("wim_266", true),
            ("inc_237", true),
            ("rd32-v1_68", true),
            ("rd53_133", false),
            ("add16_174", false),
        ] {
            assert_eq!(!warnings(&text(name)).is_empty(), is_warned_of, "{name}");
        }
    }
}
