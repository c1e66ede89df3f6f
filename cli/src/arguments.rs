//! The commands and their options. The comments here are the text of `--help`. The options
//! that the packages have too are declared in `revembed_records`.

use clap::{Args, Parser, Subcommand, ValueEnum};
use revembed::Error;
use revembed::circuit::{Check, Synthesis};
use revembed_records::{DsopOptions, EmbedOptions, LinesOptions, Options};
use std::path::PathBuf;
use std::time::Duration;

const EPILOGUE: &str = "\
FILE is a PLA, a truth table, a list of values, formulas, a netlist in BLIF, ISCAS bench,
AIGER or Verilog, or a circuit. The content tells which; - is standard input.

Examples:
  revembed lines adder.pla
  revembed lines benchmarks/ --timeout 10 --csv
  revembed embed --formula 'y = a & b' --format pla
  revembed dsop decoder.pla --dont-cares best
  revembed synth --family rgs:3 --format qasm
  revembed check adder.pla adder.real

Exit codes: 0 done, 1 bad input, 2 bad usage, 3 a limit was reached, 4 the circuit is wrong.";

/// Embeds Boolean functions into reversible ones with the fewest lines.
#[derive(Parser)]
#[command(name = "revembed", version, after_help = EPILOGUE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Common {
    /// In place of FILE: redundancy:P,Q or rgs:P
    #[arg(long, global = true, value_parser = family, conflicts_with = "formula")]
    pub family: Option<String>,
    /// In place of FILE: formulas, such as 's = a ^ b; c = a & b'
    #[arg(long, global = true, value_name = "TEXT")]
    pub formula: Option<String>,
    #[command(flatten)]
    pub options: Options,
    /// Write the result to this file, whole or not at all
    #[arg(short, long, global = true, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// Stop after S seconds on a file; `lines` then gives a guaranteed interval
    #[arg(long, global = true, value_name = "S", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Count the lines that a reversible embedding needs
    Lines(Lines),
    /// Print the function as a PLA of disjoint cubes (Algorithm D)
    Dsop {
        /// A table, formulas, a netlist or a circuit; - is standard input
        file: Option<PathBuf>,
        #[command(flatten)]
        options: DsopOptions,
    },
    /// Embed the function f into a reversible function g
    Embed(Embed),
    /// Evaluate the embedding g, or its inverse, on one value
    #[command(override_usage = "revembed eval [OPTIONS] [FILE] <BITS>")]
    Eval {
        /// The file, then one bit for each line: constants and inputs, or with --inverse outputs and garbage
        #[arg(value_name = "[FILE] BITS", num_args = 1..=2, required = true)]
        operands: Vec<PathBuf>,
        #[command(flatten)]
        options: EmbedOptions,
        /// Go from outputs and garbage back to constants and inputs
        #[arg(long)]
        inverse: bool,
    },
    /// Build a circuit of Toffoli gates, and check it against the function
    Synth(Synth),
    /// Tell whether a circuit computes the function, or give an input on which it fails
    #[command(override_usage = "revembed check [OPTIONS] [FUNCTION] <CIRCUIT>")]
    #[group(skip)]
    Check {
        /// The function's file, then the circuit's: .real, .tfc, OpenQASM, or gates such as Toffoli(a, b; c)
        #[arg(value_name = "[FUNCTION] CIRCUIT", num_args = 1..=2, required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        check: Check,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
pub struct Lines {
    /// Tables, formulas, netlists or circuits, or folders of PLAs and netlists; - is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub options: LinesOptions,
    /// Print one JSON object for each file, on a line of its own
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    /// Print CSV with a header
    #[arg(long)]
    pub csv: bool,
    /// Work on this many files at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<std::num::NonZeroUsize>,
}

#[derive(Args)]
pub struct Embed {
    /// A table, formulas, a netlist or a circuit; - is standard input
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub options: EmbedOptions,
    /// Complete g to a permutation of all values of its lines
    #[arg(long)]
    pub total: bool,
    /// Prove that g is an injective function that agrees with f on every input
    #[arg(long)]
    pub verify: bool,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    pub format: EmbedFormat,
}

#[derive(Args)]
pub struct Synth {
    /// A table, formulas, a netlist or a circuit; - is standard input
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub synthesis: Synthesis,
    /// What to print [default: real; for a phase oracle, qasm]
    #[arg(long, value_enum)]
    pub format: Option<SynthFormat>,
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum EmbedFormat {
    /// The sizes of the embedding
    #[default]
    Summary,
    /// The same as one JSON object
    Json,
    /// The truth table of g, where g is defined
    Pla,
    /// The permutation of --total as a RevLib specification
    Spec,
    /// The characteristic BDD of g for Graphviz
    Dot,
    /// The characteristic BDD of g for CUDD
    Dddmp,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum SynthFormat {
    /// RevLib's circuit format
    Real,
    /// OpenQASM 3
    Qasm,
    /// OpenQASM 2, in the gates x, cx and ccx
    Qasm2,
    /// A drawing
    Svg,
    /// A drawing for LaTeX, with quantikz
    Tikz,
}

/// A wrong name is bad usage; a size past the limit is reported when the family is read.
fn family(text: &str) -> Result<String, String> {
    match revembed::read(format!("family {text}"), None) {
        Err(Error::Input(mut mistakes)) => Err(mistakes.swap_remove(0).message),
        _ => Ok(text.into()),
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("a number of seconds is expected, such as 10 or 0.5")
}

/// The word that chooses `value` on the command line.
pub fn word(value: impl ValueEnum) -> String {
    value
        .to_possible_value()
        .map(|value| value.get_name().into())
        .unwrap_or_default()
}
