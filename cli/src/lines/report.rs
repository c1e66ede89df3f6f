//! Line counts as a table, as JSON lines, or as CSV.

use crate::arguments;
use crate::input::Input;
use revembed::lines::{Interval, Lines, Proof};
use revembed::{BigUint, Progress, Reading};
use serde::Serialize;

/// The result for one file. Its bounds are always true, even beside an estimate.
#[derive(Serialize)]
pub struct Record {
    file: String,
    inputs: usize,
    outputs: usize,
    method: String,
    exact: bool,
    mu: Option<String>,
    garbage: Option<usize>,
    constants: Option<usize>,
    pub lines: Option<usize>,
    pub lines_at_least: usize,
    pub lines_at_most: usize,
    mu_at_least: String,
    mu_at_most: String,
    pattern: Option<String>,
    pub read_as: String,
}

const CSV_HEADER: &str = "file,inputs,outputs,method,exact,mu,garbage,constants,lines,lines_at_least,lines_at_most,mu_at_least,mu_at_most\n";

impl Record {
    /// What is known of a count that has not begun.
    pub fn open(file: &str, reading: &Reading, method: String) -> Self {
        let (inputs, outputs) = (reading.function.inputs(), reading.function.outputs());
        let interval = Interval::trivial(&reading.function);
        let power = |bits: usize| (BigUint::from(1u8) << bits).to_string();
        Self {
            file: file.into(),
            inputs,
            outputs,
            method,
            exact: false,
            mu: None,
            garbage: None,
            constants: None,
            lines: None,
            lines_at_least: interval.at_least,
            lines_at_most: interval.at_most,
            mu_at_least: power(interval.at_least - outputs),
            mu_at_most: power(inputs),
            pattern: None,
            read_as: reading.summary(),
        }
    }

    /// Takes the bounds that a count had reached when it was stopped.
    pub fn narrow(&mut self, progress: &Progress) {
        if let Some(proof) = &progress.proof {
            self.prove(proof);
        } else if let (Some(interval), Some(mu)) = (progress.interval, &progress.mu) {
            (self.lines_at_least, self.lines_at_most) = (interval.at_least, interval.at_most);
            (self.mu_at_least, self.mu_at_most) = (mu.start().to_string(), mu.end().to_string());
        }
    }

    pub fn prove(&mut self, proof: &Proof) {
        self.exact = true;
        self.mu = proof.mu().map(BigUint::to_string);
        self.pattern = proof
            .mu()
            .and(proof.pattern.as_ref())
            .map(ToString::to_string);
        (self.garbage, self.constants) = (Some(proof.garbage), Some(proof.constants));
        self.lines = Some(proof.lines);
        (self.lines_at_least, self.lines_at_most) = (proof.lines, proof.lines);
        self.mu_at_least = proof.mu_at_least.to_string();
        self.mu_at_most = proof.mu_at_most.to_string();
    }

    pub fn count(&mut self, count: &Lines) {
        self.exact = count.exact;
        self.mu = Some(count.mu.to_string());
        self.pattern = Some(count.pattern.to_string());
        (self.garbage, self.constants) = (Some(count.garbage), Some(count.constants));
        self.lines = Some(count.lines);
        if count.exact {
            (self.lines_at_least, self.lines_at_most) = (count.lines, count.lines);
            (self.mu_at_least, self.mu_at_most) = (count.mu.to_string(), count.mu.to_string());
        }
    }
}

enum Style {
    /// With the width of the file column.
    Table(usize),
    Json,
    Csv,
}

pub struct Format {
    style: Style,
    /// Goes before the first record.
    header: String,
}

impl Format {
    pub fn new(arguments: &arguments::Lines, inputs: &[Input]) -> Self {
        let (style, header) = if arguments.json {
            (Style::Json, String::new())
        } else if arguments.csv {
            (Style::Csv, CSV_HEADER.into())
        } else {
            let width = inputs
                .iter()
                .map(|input| input.name().chars().count())
                .fold(4, usize::max);
            let titles = [
                "file",
                "inputs",
                "outputs",
                "garbage",
                "constants",
                "lines",
                "mu",
            ];
            (Style::Table(width), table_row(width, titles))
        };
        Self { style, header }
    }

    pub fn write(&mut self, record: &Record) -> String {
        let Record {
            file,
            inputs,
            outputs,
            method,
            exact,
            lines_at_least: least,
            lines_at_most: most,
            mu_at_least,
            mu_at_most,
            ..
        } = record;
        let sizes = [record.garbage, record.constants, record.lines];
        let [garbage, constants, lines] =
            sizes.map(|size| size.map(|size| size.to_string()).unwrap_or_default());
        let mu = record.mu.clone().unwrap_or_default();
        let row = match self.style {
            Style::Json => serde_json::to_string(record).expect("a record is plain data") + "\n",
            Style::Csv => {
                let file = csv_text(file);
                format!(
                    "{file},{inputs},{outputs},{method},{exact},{mu},{garbage},{constants},{lines},{least},{most},{mu_at_least},{mu_at_most}\n"
                )
            }
            Style::Table(width) => {
                let (lines, mu) = match record.lines {
                    None => (format!("{least}..{most}"), "(stopped)".into()),
                    Some(_) if !exact => (lines, mu + " (estimate)"),
                    Some(_) if mu.is_empty() => (lines, format!("{mu_at_least}..{mu_at_most}")),
                    Some(_) => (lines, mu),
                };
                table_row(
                    width,
                    [
                        file,
                        &inputs.to_string(),
                        &outputs.to_string(),
                        &garbage,
                        &constants,
                        &lines,
                        &mu,
                    ],
                )
            }
        };
        std::mem::take(&mut self.header) + &row
    }
}

fn table_row(
    width: usize,
    [file, inputs, outputs, garbage, constants, lines, mu]: [&str; 7],
) -> String {
    format!(
        "{file:width$}  {inputs:>6}  {outputs:>7}  {garbage:>7}  {constants:>9}  {lines:>8}  {mu}\n"
    )
}

/// A CSV field that a spreadsheet takes as text, never as a formula.
fn csv_text(text: &str) -> String {
    let guard = if text.len() > 1 && text.starts_with(['=', '+', '-', '@', '\t', '\r']) {
        "'"
    } else {
        ""
    };
    match text.contains([',', '"', '\n', '\r']) {
        true => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
        false => format!("{guard}{text}"),
    }
}
