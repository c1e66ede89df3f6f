//! Line counts as a table, as JSON lines, or as CSV.

use crate::arguments;
use crate::input::Input;
use revembed::Reading;
use revembed::lines::{Interval, Lines};
use serde::Serialize;

/// The result for one file. Its interval is always true, even beside an estimate.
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
    lines: Option<usize>,
    lines_at_least: usize,
    lines_at_most: usize,
    pattern: Option<String>,
    pub read_as: String,
}

const CSV_HEADER: &str =
    "file,inputs,outputs,method,exact,mu,garbage,constants,lines,lines_at_least,lines_at_most\n";

impl Record {
    /// What is known of a count that has not ended.
    pub fn open(file: &str, reading: &Reading, method: String, interval: Interval) -> Self {
        Self {
            file: file.into(),
            inputs: reading.function.inputs(),
            outputs: reading.function.outputs(),
            method,
            exact: false,
            mu: None,
            garbage: None,
            constants: None,
            lines: None,
            lines_at_least: interval.at_least,
            lines_at_most: interval.at_most,
            pattern: None,
            read_as: reading.summary(),
        }
    }

    pub fn counted(mut self, count: &Lines) -> Self {
        if count.exact {
            (self.lines_at_least, self.lines_at_most) = (count.lines, count.lines);
        }
        Self {
            exact: count.exact,
            mu: Some(count.mu.to_string()),
            garbage: Some(count.garbage),
            constants: Some(count.constants),
            lines: Some(count.lines),
            pattern: Some(count.pattern.to_string()),
            ..self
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
                    "{file},{inputs},{outputs},{method},{exact},{mu},{garbage},{constants},{lines},{least},{most}\n"
                )
            }
            Style::Table(width) => {
                let (lines, mu) = match record.lines {
                    None => (format!("{least}..{most}"), "(stopped)".into()),
                    Some(_) if !exact => (lines, mu + " (estimate)"),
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
