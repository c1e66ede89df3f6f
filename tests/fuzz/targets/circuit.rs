//! Any circuit is refused or read. One that is read computes its own function, and so does each of
//! its exports. The first byte picks a start that leads to one of the readers.

#![no_main]

use revembed::{Budget, circuit, write};

const STARTS: [&str; 14] = [
    "OPENQASM 3;\nqubit a; qubit b; qubit[2] q; bit[2] c;\ngate g(t) a, b { h b; cp(t) a, b; h b; }\nh a; t a; ",
    ".variables a b c d\n",
    ".numvars 3\n.variables a b c\n.constants -0-\n.define g x y\nt2 x y\n.enddefine\n.begin\n",
    ".v a,b,c,d\n",
    "OPENQASM 2.0;\n",
    "OPENQASM 3;\nqubit[3] q;\nqubit r;\ngate g a, b { cx a, b; }\n",
    "CNOT(a; b)\n",
    "lines a b c d\nToffoli(a, b; c) ",
    "gate G(a, b, c) = (a, ",
    "Fredkin(a; b, 0) CNOT(a, b) |",
    "qc.cx(0, 1)\n",
    "q = QuantumRegister(3)\nc = ClassicalRegister(2)\nqc = QuantumCircuit(q, c)\nqc.",
    "quirk#circuit={\"cols\":[[\"X\",\"•\",1],[",
    ".v a,b,c\n.i c,a\n.o b,a\n",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&first, rest)) = bytes.split_first() else {
        return;
    };
    let source = [STARTS[usize::from(first) % STARTS.len()].as_bytes(), rest].concat();
    let (reading, fixes) = revembed::review(&source, None);
    for fix in fixes {
        let text = revembed::decode(&source).expect("a text with remarks was decoded");
        let _ = revembed::read(fix.apply(&text).expect("the text was decoded"), None);
    }
    let Ok(reading) = reading else { return };
    let is_small = |it: &circuit::Circuit| it.lines() <= 10 && it.operations().len() <= 100;
    let Some(given) = reading.circuit.filter(is_small) else {
        return;
    };
    let function = &reading.function;
    let verdict = circuit::check(function, &given, &Budget::default()).expect("it is small");
    assert!(verdict.right, "{}", verdict.report);
    for text in [write::real, write::qasm, write::qasm2].map(|write| write(&given)) {
        let (again, _) = revembed::read_circuit(&text).expect("an export reads back");
        assert_eq!(given.output_lines(), again.output_lines(), "{text}");
        for input in
            (0..1 << function.inputs()).map(|at| revembed::Bits::from_number(function.inputs(), at))
        {
            let [before, after] = [&given, &again].map(|it| it.run(it.entering(&input)));
            assert!(before.iter().eq(after.iter().take(before.len())), "{text}");
        }
    }
});
