//! How a source was read, its lines and its disjoint cubes.

use crate::{Call, Decimal, DsopOptions, LinesOptions};
use revembed::embed::Shape;
use revembed::{Bits, Cube, Diagnostic, Format, Result, lines, write};
use serde::Serialize;

/// How a source was understood.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Reading {
    /// Such as "pla", "table", "values", "formulas", "blif", "bench", "aiger", "verilog", "real" or "qasm".
    #[cfg_attr(feature = "schema", schemars(with = "String"))]
    format: Format,
    input_names: Vec<String>,
    output_names: Vec<String>,
    diagnostics: Vec<Diagnostic>,
}

/// The fewest lines, and the largest class of inputs with the same outputs.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Lines {
    #[serde(flatten)]
    shape: Shape,
    /// False for Algorithm H's estimate.
    exact: bool,
    /// The size of the largest class.
    mu: Decimal,
    /// The outputs of that class.
    pattern: Bits,
    diagnostics: Vec<Diagnostic>,
}

/// The fewest lines, with true bounds on the size of the largest class.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Proof {
    #[serde(flatten)]
    shape: Shape,
    mu_at_least: Decimal,
    mu_at_most: Decimal,
    /// How the lines were proven, in a sentence.
    how: String,
    diagnostics: Vec<Diagnostic>,
}

/// A cube of inputs, such as "1-0", and its outputs.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Row {
    cube: Cube,
    pattern: Bits,
}

/// The function as disjoint cubes.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Dsop {
    rows: Vec<Row>,
    /// The same rows as the text of a PLA.
    pla: String,
    diagnostics: Vec<Diagnostic>,
}

impl Call {
    pub fn read(self) -> Reading {
        Reading {
            format: self.format,
            input_names: self.function.input_names().into(),
            output_names: self.function.output_names().into(),
            diagnostics: self.diagnostics,
        }
    }

    fn shape(&self, constants: usize, garbage: usize, lines: usize) -> Shape {
        Shape {
            inputs: self.function.inputs(),
            outputs: self.function.outputs(),
            constants,
            garbage,
            lines,
        }
    }

    pub fn count_lines(self, options: LinesOptions) -> Result<Lines> {
        let count = lines::count(&self.function, options.method, &self.budget)?;
        Ok(Lines {
            shape: self.shape(count.constants, count.garbage, count.lines),
            exact: count.exact,
            mu: count.mu.into(),
            pattern: count.pattern,
            diagnostics: self.diagnostics,
        })
    }

    pub fn prove_lines(self) -> Result<Proof> {
        let proof = lines::prove(&self.function, &self.budget)?;
        Ok(Proof {
            shape: self.shape(proof.constants, proof.garbage, proof.lines),
            mu_at_least: proof.mu_at_least.into(),
            mu_at_most: proof.mu_at_most.into(),
            how: proof.how,
            diagnostics: self.diagnostics,
        })
    }

    pub fn dsop(self, options: DsopOptions) -> Result<Dsop> {
        let dsop = revembed::dsop::compute(&self.function, options.compacts(), &self.budget)?;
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
}
