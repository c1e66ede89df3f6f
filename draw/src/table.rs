//! Tables of text as Markdown and LaTeX.

use crate::escape;
use revembed::Histogram;
use revembed::dsop::{Step, Trace};
use revembed::pla::{Pla, Row};
use revembed::{Error, Result};
use serde::{Deserialize, Serialize};

const MOST_CELLS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Markup {
    Markdown,
    /// A `longtable`.
    Latex,
}

pub struct Table {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

fn strings<const N: usize>(cells: [&str; N]) -> Vec<String> {
    cells.map(String::from).into()
}

fn listed(rows: &[Row]) -> String {
    let rows: Vec<String> = rows
        .iter()
        .map(|row| format!("{} {}", row.cube, row.pattern))
        .collect();
    rows.join(", ")
}

fn markdown_text(text: &str) -> String {
    let escaped = |symbol: char| {
        "\\`*_[]<>|&~$"
            .contains(symbol)
            .then_some('\\')
            .into_iter()
            .chain([symbol])
    };
    text.chars().flat_map(escaped).collect()
}

impl Table {
    fn new(header: Vec<String>, rows: impl ExactSizeIterator<Item = Vec<String>>) -> Result<Self> {
        if rows.len().saturating_mul(header.len()) > MOST_CELLS {
            return Err(Error::Limit(format!(
                "the limit for an exported table is {MOST_CELLS} cells"
            )));
        }
        Ok(Self {
            header,
            rows: rows.collect(),
        })
    }

    /// A column for each input and output, and the size of each row.
    pub fn of_pla(pla: &Pla) -> Result<Self> {
        let row = |row: &Row| {
            let symbols = format!("{}{}", row.cube, row.pattern);
            symbols
                .chars()
                .map(String::from)
                .chain([row.cube.size().to_string()])
                .collect()
        };
        let header = [
            pla.input_names.clone(),
            pla.output_names.clone(),
            strings(["size"]),
        ]
        .concat();
        Self::new(header, pla.rows.iter().map(row))
    }

    /// Algorithm H's table beside the exact counts, where those are known.
    pub fn of_counts(estimate: &Histogram, exact: Option<&Histogram>) -> Result<Self> {
        let patterns: std::collections::BTreeSet<_> = estimate
            .keys()
            .chain(exact.into_iter().flat_map(Histogram::keys))
            .collect();
        let row = |pattern: &revembed::Pattern| {
            let count =
                |counts: &Histogram| counts.get(pattern).cloned().unwrap_or_default().to_string();
            vec![
                pattern.to_string(),
                count(estimate),
                exact.map_or("?".into(), count),
            ]
        };
        Self::new(
            strings(["pattern", "Algorithm H", "exact"]),
            patterns.into_iter().map(row),
        )
    }

    /// A row for each pick of Algorithm D.
    pub fn of_trace(trace: &Trace) -> Result<Self> {
        trace.check_finished()?;
        let row = |before: usize| {
            let parts = match trace.step(before + 1) {
                Some(Step::Split {
                    picked,
                    overlapping,
                    intersection,
                    rest_of_picked,
                    rest_of_overlapping,
                    ..
                }) => [
                    vec![picked],
                    vec![overlapping],
                    vec![intersection],
                    rest_of_picked,
                    rest_of_overlapping,
                ],
                Some(Step::Move { picked }) => [vec![picked], vec![], vec![], vec![], vec![]],
                None => Default::default(),
            };
            [(before + 1).to_string()]
                .into_iter()
                .chain(parts.iter().map(|rows| listed(rows)))
                .collect()
        };
        let header = strings(["step", "c", "c'", "both", "only c", "only c'"]);
        Self::new(header, (0..trace.steps()).map(row))
    }

    pub fn write(&self, markup: Markup) -> String {
        let line = |cells: &Vec<String>| -> String {
            let cells = cells.iter();
            match markup {
                Markup::Markdown => format!(
                    "| {} |\n",
                    cells
                        .map(|cell| markdown_text(cell))
                        .collect::<Vec<_>>()
                        .join(" | ")
                ),
                Markup::Latex => {
                    // Two hyphens would join to a dash.
                    let typed = |cell: &String| {
                        format!(
                            "\\texttt{{{}}}",
                            escape::latex(cell)
                                .replace("--", "-{}-")
                                .replace("--", "-{}-")
                        )
                    };
                    format!(
                        "{} \\\\\n",
                        cells.map(typed).collect::<Vec<_>>().join(" & ")
                    )
                }
            }
        };
        let (header, columns) = (line(&self.header), self.header.len());
        let body: String = self.rows.iter().map(line).collect();
        match markup {
            Markup::Markdown => format!("{header}|{}\n{body}", " --- |".repeat(columns)),
            Markup::Latex => format!(
                "% Needs \\usepackage{{longtable}}\n\\begin{{longtable}}{{{}}}\n{header}\\hline\n\\endhead\n{body}\\end{{longtable}}\n",
                "l".repeat(columns)
            ),
        }
    }
}
