//! `revembed synth`: a checked circuit, in a format that other tools open.

use crate::arguments::{SynthFormat, SynthMethod};
use revembed::circuit::{self, Format, Method};
use revembed::{Budget, Function, Result};

pub fn write(
    function: &Function,
    method: SynthMethod,
    format: SynthFormat,
    budget: &Budget,
) -> Result<String> {
    let method = match method {
        SynthMethod::Minimal => Method::Minimal,
        SynthMethod::Bennett => Method::Bennett,
    };
    circuit::synthesize(function, method, budget)?.write(match format {
        SynthFormat::Real => Format::Real,
        SynthFormat::Qasm => Format::Qasm,
        SynthFormat::Svg => Format::Svg,
        SynthFormat::Tikz => Format::Tikz,
    })
}
