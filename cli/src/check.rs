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
    let (name, bar) = (given.name(), progress::bar(1));
    let (budget, _) = progress::budget(common, &name, &bar);
    let reading = function.read_as_given(common)?;
    tell(&listing(
        &source,
        &reading.diagnostics_with_free_dont_cares(),
    ));
    let (failure, text) = (|error| Failure::of(&name, error), given.bytes()?);
    let read = move || revembed_records::read_for(check, &text);
    let (circuit, remarks) = progress::read_in_time(common, read).map_err(failure)?;
    tell(&listing(&name, &remarks));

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
