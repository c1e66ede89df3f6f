//! `revembed check`: whether a circuit computes a function.

use crate::arguments::Common;
use crate::failure::{BAD_USAGE, Failure, LIMIT, WRONG_CIRCUIT, listing, tell};
use crate::input::Input;
use crate::{output, progress};
use revembed::circuit::Check;
use revembed_records::Figures;
use std::path::{Path, PathBuf};

/// `files` are the function, unless an option gives it, and then the circuit.
pub fn run(files: &[PathBuf], check: Check, json: bool, common: &Common) -> Result<(), Failure> {
    let usage = |cause| Failure::new(BAD_USAGE, "revembed", cause);
    let (function, circuit) = match (files, Input::inline(common)) {
        ([function, circuit], None) => (Input::File(function.clone()), circuit),
        ([circuit], Some(function)) => (function, circuit),
        _ => {
            return Err(usage(
                "give FUNCTION and CIRCUIT, or --formula or --family and CIRCUIT",
            ));
        }
    };
    if files.iter().filter(|file| *file == Path::new("-")).count() > 1 {
        return Err(usage(
            "only one of FUNCTION and CIRCUIT can be standard input",
        ));
    }
    let (source, given) = (function.name(), Input::File(circuit.clone()));
    let reading = common.options.read_as_given(&function.bytes()?);
    let reading = reading.map_err(|error| Failure::of(&source, error))?;
    tell(&listing(
        &source,
        &reading.diagnostics_with_free_dont_cares(),
    ));
    let name = given.name();
    let failure = |error| Failure::of(&name, error);
    let (circuit, remarks) = revembed::read_circuit(given.bytes()?).map_err(failure)?;
    tell(&listing(&name, &remarks));

    let bar = progress::bar(1);
    let (budget, _) = progress::budget(common, &name, &bar);
    let verdict = check.run(&reading.function, &circuit, &budget);
    bar.finish_and_clear();
    let verdict = verdict.map_err(failure)?;
    let text = match json {
        true => serde_json::to_string(&verdict).expect("a verdict is plain data"),
        // The gates that stand in for quantum gates say nothing about the size of the file.
        false if !circuit.is_as_written() => verdict.report,
        false => format!("{}\nIts size: {}.", verdict.report, Figures::from(&circuit)),
    };
    output::write(common.output.as_deref(), &(text + "\n"))?;
    let code = match (verdict.right, verdict.proven) {
        (false, _) => WRONG_CIRCUIT,
        (true, false) if check.is_strict() => LIMIT,
        (true, _) => return Ok(()),
    };
    Err(Failure {
        code,
        message: String::new(),
    })
}
