//! How a source was read, its lines, its disjoint cubes and its embeddings. Counts are in decimal, as they may pass 2^53.

use crate::Call;
use revembed::embed::{Embedding, Scheme};
use revembed::{Bits, Cube, Diagnostic, Format, Result, lines, write};
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    format: Format,
    input_names: Vec<String>,
    output_names: Vec<String>,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Serialize)]
pub struct Lines {
    inputs: usize,
    outputs: usize,
    constants: usize,
    garbage: usize,
    lines: usize,
    exact: bool,
    mu: String,
    pattern: Bits,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Proof {
    inputs: usize,
    outputs: usize,
    constants: usize,
    garbage: usize,
    lines: usize,
    mu_at_least: String,
    mu_at_most: String,
    how: String,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Serialize)]
struct Row {
    cube: Cube,
    pattern: Bits,
}

#[derive(Serialize)]
pub struct Dsop {
    rows: Vec<Row>,
    pla: String,
    diagnostics: Vec<Diagnostic>,
}

impl Call {
    pub fn summary(self) -> Summary {
        Summary {
            format: self.format,
            input_names: self.function.input_names().into(),
            output_names: self.function.output_names().into(),
            diagnostics: self.diagnostics,
        }
    }

    pub fn count_lines(self) -> Result<Lines> {
        let count = lines::count(
            &self.function,
            self.method()?.unwrap_or_default(),
            &self.budget,
        )?;
        Ok(Lines {
            inputs: count.inputs,
            outputs: count.outputs,
            constants: count.constants,
            garbage: count.garbage,
            lines: count.lines,
            exact: count.exact,
            mu: count.mu.to_string(),
            pattern: count.pattern,
            diagnostics: self.diagnostics,
        })
    }

    pub fn prove_lines(self) -> Result<Proof> {
        let proof = lines::prove(&self.function, &self.budget)?;
        Ok(Proof {
            inputs: self.function.inputs(),
            outputs: self.function.outputs(),
            constants: proof.constants,
            garbage: proof.garbage,
            lines: proof.lines,
            mu_at_least: proof.mu_at_least.to_string(),
            mu_at_most: proof.mu_at_most.to_string(),
            how: proof.how,
            diagnostics: self.diagnostics,
        })
    }

    pub fn dsop(self) -> Result<Dsop> {
        let compact = self.options.compact.unwrap_or(true);
        let dsop = revembed::dsop::compute(&self.function, compact, &self.budget)?;
        let rows = dsop.rows().iter().map(|row| Row {
            cube: row.cube.clone(),
            pattern: row.pattern.clone(),
        });
        Ok(Dsop {
            rows: rows.collect(),
            pla: write::pla(dsop.pla()),
            diagnostics: self.diagnostics,
        })
    }

    pub fn embed(&self) -> Result<Embedding> {
        let scheme: Scheme = self.method()?.unwrap_or_default();
        scheme.embed(&self.function, &self.budget)
    }
}
