//! `revembed check`: its exit codes and its two reports.

use crate::{Run, revembed};

const HALF_ADDER: &str = "s = a ^ b; c = a & b";

#[test]
fn our_own_circuit_passes_the_check() {
    let synth = ["synth", "--formula", HALF_ADDER, "--outputs", "anywhere"];
    let Run {
        out: circuit, err, ..
    } = revembed(synth, "");
    assert!(err.starts_with("lines 3, gates 2,"), "{err}");
    let function = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&function, HALF_ADDER).unwrap();
    let Run { code, out, err } =
        revembed(["check", function.path().to_str().unwrap(), "-"], &circuit);
    assert_eq!((code, &*err), (0, ""));
    assert!(out.starts_with("The circuit computes f; checked against f on every input.\n"));
    assert!(
        out.contains("c on line 1 (k1)") && out.contains("quantum cost 6"),
        "{out}"
    );
}

#[test]
fn a_wrong_circuit_ends_with_4_and_an_input_that_shows_it() {
    let circuit = "d = 0; Toffoli(a, b; d); outputs s = b, c = d";
    let Run { code, out, .. } =
        revembed(["check", "--formula", HALF_ADDER, "-", "--json"], circuit);
    let mut record: serde_json::Value = serde_json::from_str(&out).unwrap();
    assert!(
        record["report"]
            .take()
            .as_str()
            .unwrap()
            .contains("a = 1, b = 0")
    );
    let expected = serde_json::json!({
        "right": false, "proven": true, "inputs": [0, 1], "outputs": [1, 2], "report": null, "reordered": null,
        "failure": { "input": "10", "expected": "10", "found": "00" },
    });
    assert_eq!((code, record), (4, expected));
}

#[test]
fn bad_input_and_bad_usage_are_no_verdict() {
    for (arguments, circuit, code, words) in [
        (
            &["--formula", HALF_ADDER, "-"][..],
            "CNOT(a; b)\nH(a)",
            1,
            "line 2, column 1: the gate H",
        ),
        (
            &["--formula", HALF_ADDER, "-"],
            HALF_ADDER,
            1,
            "a circuit is wanted",
        ),
        (&["-"], "", 2, "give FUNCTION and CIRCUIT"),
        (&["-", "-"], "", 2, "only one"),
    ] {
        let Run {
            code: found,
            out,
            err,
        } = revembed([&["check"], arguments].concat(), circuit);
        assert!(
            found == code && out.is_empty() && err.contains(words),
            "{err}"
        );
    }
}
