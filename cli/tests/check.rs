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
        "moved": [], "changed": [], "prepared": null,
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
        (
            &["--formula", HALF_ADDER, "-"],
            "my adder\nis here",
            1,
            "\"my adder\" is not understood",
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

#[test]
fn strict_and_oracle_ask_for_more() {
    let circuit = "lines a b y h; h = 0; Toffoli(a, b; h) CNOT(h; y) SWAP(a, y)";
    for (options, code) in [(&[][..], 0), (&["--strict"], 4), (&["--oracle", "xor"], 4)] {
        let run = revembed(
            [&["check", "--formula", "y = a & b", "-"], options].concat(),
            circuit,
        );
        assert_eq!(run.code, code, "{}", run.out);
        assert!(
            run.out.contains("Left changed") && run.out.contains("line 4 (h)"),
            "{}",
            run.out
        );
    }
}

#[test]
fn each_known_kind_of_fault_gets_its_verdict() {
    let Some(folder) = revembed_oracle::shared("verdicts") else {
        return;
    };
    let json = |run: &Run| serde_json::from_str::<serde_json::Value>(&run.out).unwrap();
    for row in revembed_oracle::records(&folder.join("checks.tsv")) {
        let (circuit, shows) = (folder.join(&row["circuit"]), &row["shows"]);
        let given = [
            "check",
            "--json",
            "--formula",
            &row["function"],
            circuit.to_str().unwrap(),
        ];
        let run = revembed(
            given
                .into_iter()
                .chain(row["options"].split(' ').filter(|&word| word != "-")),
            "",
        );
        assert!(
            row["exit"].contains(&run.code.to_string()),
            "{circuit:?}: {}{}",
            run.out,
            run.err
        );
        let is_shown = match run.code {
            _ if shows == "-" => true,
            1 => run.err.contains(shows),
            _ => json(&run)[shows]
                .as_array()
                .is_some_and(|list| !list.is_empty()),
        };
        assert!(is_shown, "{circuit:?}: {}{}", run.out, run.err);
    }
    for row in revembed_oracle::records(&folder.join("counts.tsv")) {
        let run = revembed(
            [
                "lines",
                "--json",
                folder.join(&row["file"]).to_str().unwrap(),
            ],
            "",
        );
        assert_eq!(run.code, 0, "{}", run.err);
        let found = ["mu", "lines"].map(|field| json(&run)[field].to_string().replace('"', ""));
        assert_eq!(
            found,
            ["mu", "lines"].map(|field| row[field].clone()),
            "{}",
            row["file"]
        );
    }
}

#[test]
fn an_oracle_is_judged_with_its_phases_and_any_other_circuit_warns_of_them() {
    let (xor, phase) = (&["--oracle", "xor"][..], &["--oracle", "phase"][..]);
    for (gates, options, code) in [
        ("rccx q[0], q[1], q[2];", &[][..], 0),
        ("rccx q[0], q[1], q[2];", xor, 4),
        ("h q[2]; ccz q[0], q[1], q[2]; h q[2];", xor, 0),
        ("cz q[0], q[1];", phase, 0),
        (
            "x q[2]; h q[2]; ccx q[0], q[1], q[2]; h q[2]; x q[2];",
            phase,
            0,
        ),
        (
            "cp(0.3) q[0], q[1]; cp(pi - 0.3) q[0], q[1]; gphase(0.7);",
            phase,
            0,
        ),
        ("cp(3.1) q[0], q[1];", phase, 4),
        ("cz q[0], q[1]; t q[0];", phase, 4),
    ] {
        let circuit = format!("OPENQASM 3; qubit[3] q; {gates}");
        let run = revembed(
            [&["check", "--formula", "y = a & b", "-"], options].concat(),
            &circuit,
        );
        assert_eq!(run.code, code, "{gates}: {}{}", run.out, run.err);
        assert_eq!(
            run.err.contains("phases differ"),
            options.is_empty(),
            "{gates}"
        );
        assert!(!run.out.contains("Its size"), "{gates}");
    }
}
