//! Tables of text as Markdown and LaTeX.

use crate::{escape, split};
use revembed::dsop::Trace;
use revembed::pla::{Pla, Row};
use revembed::{Error, Histogram, Result};
use serde::{Deserialize, Serialize};
use std::iter::once;

const MOST_CELLS: usize = 1_000_000;
/// The most lines that P and P′ may take over all the steps of a trace.
const LISTED_LINES: usize = 20_000;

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
    Vec::from_iter(rows.iter().map(split::row_text)).join(", ")
}

fn markdown_row(cells: &[String]) -> String {
    let cells = Vec::from_iter(cells.iter().map(|cell| escape::markdown(cell)));
    format!("| {} |\n", cells.join(" | "))
}

fn latex_row(cells: &[String]) -> String {
    let typed = |cell: &String| format!("\\texttt{{{}}}", escape::latex(cell));
    Vec::from_iter(cells.iter().map(typed)).join(" & ") + " \\\\\n"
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

    /// P and P′ after each pick, a cube a line; of a long run, only at its two ends.
    fn of_lists(trace: &Trace) -> Result<Self> {
        let (last, height) = (trace.steps(), |step| {
            let (todo, done) = trace.lengths(step);
            todo.max(done).max(1)
        });
        let is_short = (0..=last)
            .map(height)
            .try_fold(LISTED_LINES, usize::checked_sub)
            .is_some();
        let mut rows = Vec::new();
        for step in (0..=last).filter(|&step| is_short || step == 0 || step == last) {
            rows.extend((0..height(step)).map(|at| {
                vec![
                    if at == 0 {
                        step.to_string()
                    } else {
                        String::new()
                    },
                    listed(&trace.todo(step, at..at + 1)),
                    listed(&trace.done(step, at..at + 1)),
                ]
            }));
        }
        Self::new(strings(["after step", "P", "P'"]), rows.into_iter())
    }

    /// A row for each pick of Algorithm D.
    fn of_picks(trace: &Trace) -> Result<Self> {
        let row = |before: usize| {
            let step = trace.step(before + 1);
            let parts = step.as_ref().map(split::parts).unwrap_or_default();
            let number = (before + 1).to_string();
            once(number).chain(parts.map(listed)).collect()
        };
        let header = strings(["step", "c", "c'", "both", "only c", "only c'"]);
        Self::new(header, (0..trace.steps()).map(row))
    }

    pub fn write(&self, markup: Markup) -> String {
        let line = match markup {
            Markup::Markdown => markdown_row,
            Markup::Latex => latex_row,
        };
        let (header, columns) = (line(&self.header), self.header.len());
        let body: String = self.rows.iter().map(|row| line(row)).collect();
        match markup {
            Markup::Markdown => format!("{header}|{}\n{body}", " --- |".repeat(columns)),
            Markup::Latex => format!(
                "% Needs \\usepackage{{longtable}}\n\\begin{{longtable}}{{{}}}\n{header}\\hline\n\\endhead\n{body}\\end{{longtable}}\n",
                "l".repeat(columns)
            ),
        }
    }
}

/// A run of Algorithm D to hand in: its picks, its lists, and the compacted `result`.
pub fn trace(trace: &Trace, result: &Pla, markup: Markup) -> Result<String> {
    trace.check_finished()?;
    let parts = [
        ("The steps", Table::of_picks(trace)?),
        ("P and P'", Table::of_lists(trace)?),
        ("The result, after compaction", Table::of_pla(result)?),
    ];
    let part = |(title, table): (&str, Table)| match markup {
        Markup::Markdown => format!("## {title}\n\n{}", table.write(markup)),
        Markup::Latex => format!("\\subsection*{{{title}}}\n{}", table.write(markup)),
    };
    Ok(parts.map(part).join("\n"))
}
