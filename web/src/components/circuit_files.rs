//! The files that a circuit is exported as.

use super::Export;
use revembed_jobs::circuit::{Format, Origin, Write};

pub fn circuit_exports(origin: &Origin, needs_extra_qubit: bool) -> Vec<Export> {
    let qasm2 = match needs_extra_qubit {
        true => "OpenQASM 2, with one extra qubit",
        false => "OpenQASM 2",
    };
    let files = [
        ("RevLib", "circuit.real", Format::Real),
        ("OpenQASM 3", "circuit.qasm", Format::Qasm),
        (qasm2, "circuit-2.qasm", Format::Qasm2),
        ("SVG", "circuit.svg", Format::Svg),
        ("TikZ (quantikz)", "circuit.tex", Format::Tikz),
        ("Its truth table, as a PLA", "total.pla", Format::TotalPla),
        (
            "Its truth table, for RevLib",
            "total.spec",
            Format::TotalSpec,
        ),
    ];
    let export = |(title, file, format)| Export::new(title, file, Write(origin.clone(), format));
    files.map(export).into()
}
