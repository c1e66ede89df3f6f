//! Lists of gates with constants, kets and definitions, and the order of a circuit's inputs.

use super::*;

#[test]
fn each_constant_in_a_gate_is_a_line_of_its_own() {
    assert_same(
        "Toffoli(p, q, 0) CNOT(q, 0) CNOT(p, 1)\ngarbage p q",
        "(p, q) -> (p q, q, !p)",
    );
    assert_same(
        "Fredkin(a; 0, |1>) Toffoli(0', a; 0)\ngarbage a",
        "|a> -> |a, 0, a, !a>",
    );
    assert_same("lines a b\nToffoli(a, b; 0)", "(a, b) -> (a, b, a b)");
    assert_same("lines a 0\nCNOT(a; 0) CNOT(0; a)", "|a> -> |0, a>");
    assert_same("CNOT(0, 1) CNOT(1, 0)", "(a, b) -> (b, a ^ b)");
    assert_refused(
        "CNOT(a; 0) CNOT(b; 0)\noutputs y = 0",
        2,
        "a line of its own",
    );
}

#[test]
fn before_a_ket_the_rightmost_gate_acts_first() {
    for text in [
        "SWAP(x, z) CNOT(x, y) |x y z>",
        "SWAP(x, z) · CNOT(x, y)|x⟩|y⟩|z⟩",
        "SWAP(c, a) ∘ CNOT(c, b) |cba>",
        "lines c b a; SWAP(c, a) CNOT(c, b) |ψ>",
        "SWAP(x2, x0) CNOT(x2, x1) |x2x1x0>",
    ] {
        assert_same(text, "(x, y, z) -> (z, x ^ y, x)");
    }
    assert_same("NOT(a) |a, b>", "(a, b) -> (!a, b)");
    assert_same(
        "CNOT(d, a) Toffoli(a, b, d) |a b d>, with d = 0",
        "(a, b) -> (a !b, b, a b)",
    );
    for (text, line, words) in [
        ("NOT(a)\nCNOT(a, b) |a b>", 1, "side by side"),
        ("NOT(a); CNOT(a, b) |a b>", 1, "side by side"),
        ("NOT(a) then CNOT(a, b) |a b>", 1, "side by side"),
        ("|a b> CNOT(a, b)", 1, "side by side"),
        ("NOT(a) ∘ CNOT(a, b)", 1, "which acts first"),
        ("CNOT(a, b) |10>", 1, "name the lines"),
        ("CNOT(a, b) |a c>", 1, "no line is called b"),
    ] {
        assert_refused(text, line, words);
    }
}

#[test]
fn not_gates_alone_are_a_circuit() {
    for text in [
        "lines p q\nNOT(p)",
        "X(p); outputs p q; inputs p q",
        "1. NOT(p)\n2. NOT(q)\n3. NOT(q)",
    ] {
        assert_same(text, "(p, q) -> (!p, q)");
    }
    for text in [
        "X(p) X(q)",
        "NOT p\nNOT q",
        "x p\nx q",
        "inputs p q\nNOT(p) NOT(q)",
    ] {
        assert_eq!(
            revembed::read_circuit(text).unwrap().0.operations().len(),
            2,
            "{text}"
        );
    }
}

#[test]
fn a_defined_gate_does_what_its_formulas_say() {
    for seed in 0..60 {
        let mut random = fastrand::Rng::with_seed(seed);
        let names = &["a", "b", "c", "e"][..random.usize(1..=4)];
        let (size, list) = (names.len(), names.join(", "));
        let mut images = Vec::from_iter(0..1usize << size);
        random.shuffle(&mut images);
        let formula = |line: usize| {
            let minterm = |input: usize| {
                let literal = |at: usize| {
                    format!("{}{} ", ["!", ""][input >> (size - 1 - at) & 1], names[at])
                };
                String::from_iter((0..size).map(literal))
            };
            let ones =
                (0..images.len()).filter(|&input| images[input] >> (size - 1 - line) & 1 == 1);
            Vec::from_iter(ones.map(minterm)).join("| ")
        };
        let formulas = Vec::from_iter((0..size).map(formula)).join(",\n");
        let text = format!("gate G({list}) = ({formulas}); G({list})");
        assert_same(&text, &format!("{images:?}"));
    }
    assert_same(
        "Toffoli(q, p)\ngate toffoli(a, b) = (b, a ^ b)",
        "(p, q) -> (p ^ q, p)",
    );
    assert_same("gate NOT(a) = a\nNOT(x)", "y = x");
    assert_same(
        "gate F(a, b) = (a, a ^ b)\nF(x, 0) F(x, 1)",
        "|x> -> |x, !x, x>",
    );
}

#[test]
fn a_faulty_or_missing_definition_is_explained() {
    for (text, line, words) in [
        (
            "gate G(a, b) = (a | b, b)\nG(x, y)",
            1,
            "not reversible: the inputs 01 and 11 both give 11",
        ),
        ("gate G(a, b) = (a ^ b)\nG(x, y)", 1, "not reversible"),
        ("gate G(a, b) = (a, c)\nG(x, y)", 1, "c is neither"),
        ("gate G(a, b) = b, a\nG(x, y)", 1, "in brackets"),
        ("gate G(a) = !a\ngate g(a) = a\nG(x)", 2, "twice"),
        ("gate G(a, b) = (b, a)\nG(x, y, z)", 2, "takes 2 lines"),
        ("gate G(a, b) = (b, a)", 1, "not used"),
        ("k = 0\nTSG(x, y, z, k)", 2, "gate TSG(a, b, c, d) = ("),
    ] {
        assert_refused(text, line, words);
    }
    let names = Vec::from_iter((0..17).map(|at| format!("a{at}"))).join(", ");
    let wide = revembed::read(format!("gate G({names}) = ({names})\nG({names})"), None);
    assert!(matches!(wide, Err(Error::Limit(_))));
}

#[test]
fn inputs_and_outputs_keep_their_order_when_read_and_written() {
    for text in [
        ".v a,b,k,c\n.i c,a,b\n.o k,a\n.c 1\nBEGIN\nt3 a',c,k\nt2 b,a\nEND",
        "lines a b k c\ninputs c a b\nk = 1\nToffoli(a', c; k) CNOT(b; a)\noutputs k a",
    ] {
        let circuit = read(text).circuit.unwrap();
        for text in [
            text.into(),
            write::real(&circuit),
            write::qasm(&circuit),
            write::qasm2(&circuit),
        ] {
            assert_same(&text, "(c, a, b) -> (!(!a c), a ^ b)");
        }
        assert_warns(
            &write::real(&circuit).replace("order: c", "order: k"),
            1,
            "passed over",
        );
    }
    assert_refused(".v a,b\n.i a\n.i b", 3, "two lines .i");
    assert_refused(".v a,b\n.o a,a", 2, "twice");
    assert_warns(".v a,b\n.ol y", 2, "1 for 2 outputs");
    assert_warns(".v a,b\nBEGIN\nEND\nt2 a,b", 4, "after END");
}
