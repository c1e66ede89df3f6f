//! The `revembed` command: arguments, files, the clock and printing around the core.

mod arguments;
mod check;
mod embed;
mod failure;
mod input;
mod lines;
mod output;
mod progress;
mod synth;

use arguments::{Arguments, Command, Common, Embed, EmbedFormat};
use clap::Parser;
use failure::{BAD_USAGE, Failure, listing, tell};
use input::Input;
use revembed::{Budget, Reading, dsop, write};
use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Arguments { command, common } = Arguments::parse();
    match run(&command, &common) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            tell(&failure.message);
            failure.code.into()
        }
    }
}

fn run(command: &Command, common: &Common) -> Result<(), Failure> {
    match command {
        Command::Lines(arguments) => lines::run(arguments, common),
        Command::Dsop { file, options } => on_one(file.as_ref(), common, |reading, budget| {
            let dsop = dsop::compute(&reading.function, options.compacts(), budget)?;
            Ok(write::pla(dsop.pla()))
        }),
        Command::Embed(Embed {
            total: true,
            format: EmbedFormat::Dot | EmbedFormat::Dddmp,
            ..
        }) => Err(Failure::new(
            BAD_USAGE,
            "revembed",
            "--total gives a table: use --format pla or spec",
        )),
        Command::Embed(arguments) => on_one(arguments.file.as_ref(), common, |reading, budget| {
            embed::describe(reading, arguments, budget)
        }),
        Command::Eval {
            operands,
            options,
            inverse,
        } => {
            let (bits, file) = operands.split_last().ok_or_else(one_source)?;
            on_one(file.first(), common, |reading, budget| {
                embed::evaluate(
                    &reading.function,
                    options.method,
                    *inverse,
                    &bits.to_string_lossy(),
                    budget,
                )
            })
        }
        Command::Synth(arguments) => {
            let format = synth::format(arguments)?;
            on_one(arguments.file.as_ref(), common, |reading, budget| {
                synth::write(&reading.function, arguments, format, budget)
            })
        }
        Command::Check { files, check, json } => check::run(files, *check, *json, common),
    }
}

fn one_source() -> Failure {
    Failure::new(
        BAD_USAGE,
        "revembed",
        "give one of FILE, --family and --formula; see --help",
    )
}

/// Reads the one function of a command, and writes what `job` makes of it.
fn on_one(
    file: Option<&PathBuf>,
    common: &Common,
    job: impl FnOnce(&Reading, &Budget) -> revembed::Result<String>,
) -> Result<(), Failure> {
    let input = file
        .cloned()
        .map(Input::File)
        .xor(Input::inline(common))
        .ok_or_else(one_source)?;
    let (name, bar) = (input.name(), progress::bar(1));
    let (budget, _) = progress::budget(common, &name, &bar);
    let reading = input.read(common, &budget)?;
    tell(&listing(&name, &reading.diagnostics));
    let text = job(&reading, &budget);
    bar.finish_and_clear();
    output::write(
        common.output.as_deref(),
        &text.map_err(|error| Failure::of(&name, error))?,
    )
}
