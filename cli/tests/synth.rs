//! What `revembed synth` says beside the circuit.

use revembed::circuit::{COUNT_MODEL, MEASURED_MODEL};

/// Standard output and standard error.
pub fn synth(formula: &str, options: &str) -> (String, String) {
    let words = ["synth", "--formula", formula].into_iter();
    let run = crate::revembed(words.chain(options.split_whitespace()), "");
    assert_eq!(run.code, 0, "{}", run.err);
    (run.out, run.err)
}

#[test]
fn the_figures_and_their_model_go_to_standard_error() {
    for method in ["minimal", "bennett", "network"] {
        let (out, err) = synth("y = a & b", &format!("--method {method}"));
        assert!(out.starts_with(".version") && out.ends_with("t3 a b k1\n.end\n"));
        let figures = "lines 3, gates 1, quantum cost 5, Toffoli count 1, T count 7; checked against f on every input";
        assert_eq!(
            err,
            format!("{figures}\n{COUNT_MODEL}\nWith measurement: 4 T gates. {MEASURED_MODEL}\n")
        );
    }
}

#[test]
fn a_far_cheaper_method_is_named() {
    let wide = "y = a & b & c & d & e & f & g";
    let note = "note: --method network is far cheaper: lines 13, gates 11, quantum cost 55,";
    assert!(synth(wide, "--method bennett").1.contains(note));
    assert!(!synth(wide, "--method network").1.contains("note"));
}

#[test]
fn openqasm_2_says_when_it_needs_an_extra_qubit() {
    for (formula, qubits, extra) in [("y = a & b", 3, false), ("y = a & b & c", 5, true)] {
        let (out, err) = synth(formula, "--format qasm2");
        assert!(out.starts_with("OPENQASM 2.0;") && out.contains(&format!("qreg q[{qubits}];")));
        assert_eq!(
            [out, err].map(|text| text.contains("extra qubit")),
            [extra; 2]
        );
    }
}
