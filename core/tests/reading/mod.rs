//! Every way of writing a function gives the function that was meant, or a message at the right place.

mod ambiguities;
mod circuits;
mod formulas;
mod gate_lists;
mod hierarchy;
mod maps;
mod netlists;
mod notations;
mod pasted_circuits;
mod pla;
mod procedures;
mod qasm;
mod quantum;
mod tables;
mod verilog;

use revembed::pla::Pla;
use revembed::{Bits, Budget, Diagnostic, Error, Format, Reading, Severity, limits, lines, write};
use revembed_oracle::{all_inputs, brute_value, own_then_shared, random_pla, random_rows};

fn read(text: impl AsRef<[u8]>) -> Reading {
    let text = text.as_ref();
    revembed::read(text, None)
        .unwrap_or_else(|error| panic!("{}\n{error}", String::from_utf8_lossy(text)))
}

fn table(text: impl AsRef<[u8]>) -> Pla {
    read(text).function.pla().unwrap().clone()
}

fn rows(pla: &Pla) -> Vec<String> {
    pla.rows
        .iter()
        .map(|row| format!("{} {}", row.cube, row.pattern))
        .collect()
}

fn values(text: &str) -> String {
    let function = read(text).function;
    let values: Vec<_> = all_inputs(function.inputs())
        .map(|input| function.evaluate(&input).to_string())
        .collect();
    values.join(" ")
}

/// The text is read without a warning, as the same function as `plain`.
fn assert_same(text: &str, plain: &str) {
    assert_eq!(values(text), values(plain), "{text}");
    assert_eq!(warnings(text), [], "{text}");
}

fn warnings(text: &str) -> Vec<Diagnostic> {
    let mut remarks = read(text).diagnostics;
    remarks.retain(|remark| remark.severity == Severity::Warning);
    remarks
}

/// The text is read with one warning, in this line and with these words.
fn assert_warns(text: &str, line: usize, words: &str) {
    let warnings = warnings(text);
    assert!(
        matches!(&warnings[..], [only] if only.line == line && only.message.contains(words)),
        "{text}\n{warnings:?}"
    );
}

/// The first error is in this line and has these words.
fn assert_refused(text: &str, line: usize, words: &str) {
    let Err(Error::Input(remarks)) = revembed::read(text, None) else {
        panic!("not refused as input: {text}")
    };
    let error = remarks
        .iter()
        .find(|remark| remark.severity == Severity::Error)
        .unwrap();
    assert!(
        error.line == line && error.message.contains(words),
        "{text}\n{error}"
    );
}

/// The text after the offered change whose label has these words.
fn fixed(text: &str, label: &str) -> String {
    let fixes = revembed::review(text, None).1;
    let fix = fixes.iter().find(|fix| fix.label.contains(label));
    fix.unwrap_or_else(|| panic!("{text}\n{fixes:?}"))
        .apply(text)
        .unwrap()
}

fn count(reading: &Reading) -> (String, String) {
    let found = lines::count(&reading.function, lines::Method::Auto, &Budget::default()).unwrap();
    (found.mu.to_string(), found.lines.to_string())
}

#[test]
fn typed_cases_end_as_they_must() {
    let columns = [
        ("options", ""),
        ("outcome", "right"),
        ("mu", "4"),
        ("lines", "3"),
    ];
    for (source, row) in own_then_shared("F = AB + A'C", &columns, "typed/expected.tsv") {
        let inputs = row["options"]
            .strip_prefix("--inputs ")
            .map(|inputs| inputs.parse().unwrap());
        let reading = revembed::read(source, inputs);
        let warns = |reading: &Reading| {
            reading
                .diagnostics
                .iter()
                .any(|remark| remark.severity == Severity::Warning)
        };
        match (&*row["outcome"], reading) {
            ("right" | "right or refuse", Ok(reading)) => assert_eq!(
                count(&reading),
                (row["mu"].clone(), row["lines"].clone()),
                "{row:?}"
            ),
            ("warn", Ok(reading)) => assert!(warns(&reading), "{row:?}"),
            ("refuse" | "right or refuse", Err(Error::Input(_) | Error::Split { .. })) => {}
            (_, other) => panic!("{row:?}: {other:?}"),
        }
    }
}

#[test]
fn formats_that_are_not_read_are_named() {
    for (text, line, name) in [
        ("c comment\np wcnf 2 1\n1 1 -2 0\n", 2, "DIMACS"),
        ("1 3\n2 1 1\n1 1\n\n2 1 0 1 2 XOR\n", 1, "Bristol"),
        ("a, b | y", 1, "header"),
        ("library ieee;\nuse ieee.std_logic_1164.all;\n", 1, "VHDL"),
        ("-- adder\nentity add is\n", 2, "VHDL"),
        ("y <= a and b;", 1, "VHDL"),
        ("\\begin{tabular}{c|c}\na & y \\\\\n", 1, "LaTeX table"),
        ("a & y \\\\\n0 & 1 \\\\\n", 2, "LaTeX table"),
        ("A\\BC 00 01 11 10\n0 1 0 0 1\n", 1, "Karnaugh"),
        ("<?xml version=\"1.0\"?>\n<project/>", 1, "Logisim"),
    ] {
        assert_refused(text, line, name);
    }
}

#[test]
fn a_summary_names_the_format_and_the_columns() {
    assert_eq!(
        read("F = AB + A'C").summary(),
        "formulas: 3 inputs (A, B, C), 1 output (F)"
    );
    assert_eq!(
        read("111111111 10").summary(),
        "a truth table: 9 inputs (x1, x2, x3, …, x9), 2 outputs (y1, y2)"
    );
}
