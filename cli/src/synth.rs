//! `revembed synth`: a checked circuit, in a format that other tools open.

use clap::ValueEnum;
use revembed::circuit::{self, Method};
use revembed::{Budget, Function, Result, write};

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum SynthFormat {
    /// RevLib's circuit format
    #[default]
    Real,
    /// OpenQASM 3
    Qasm,
    /// A drawing
    Svg,
    /// A drawing for LaTeX, with quantikz
    Tikz,
}

pub fn write(
    function: &Function,
    method: Method,
    format: SynthFormat,
    budget: &Budget,
) -> Result<String> {
    let circuit = circuit::synthesize(function, method, budget)?;
    match format {
        SynthFormat::Real => Ok(write::real(&circuit)),
        SynthFormat::Qasm => Ok(write::qasm(&circuit)),
        SynthFormat::Svg => revembed_draw::circuit::svg(&circuit),
        SynthFormat::Tikz => revembed_draw::circuit::tikz(&circuit),
    }
}
