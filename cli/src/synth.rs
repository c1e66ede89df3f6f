//! `revembed synth`: a checked circuit, in a format that other tools open.

use crate::failure::tell;
use clap::ValueEnum;
use revembed::circuit::{self, COUNT_MODEL, Circuit, Method, Synthesis};
use revembed::{Budget, Function, Result, write};

/// Another method is worth a note if it costs this many times less.
const FAR_CHEAPER: u8 = 4;
/// The limits of a method that is run for that note, which keep it to a few seconds.
const RIVAL_NODES: usize = 1 << 20;
const RIVAL_CUBES: usize = 1 << 17;

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum SynthFormat {
    /// RevLib's circuit format
    #[default]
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

pub fn figures(circuit: &Circuit) -> String {
    format!(
        "lines {}, gates {}, quantum cost {}, Toffoli count {}, T count {}",
        circuit.lines(),
        circuit.operations().len(),
        circuit.quantum_cost(),
        circuit.toffoli_count(),
        circuit.t_count()
    )
}

/// Names the methods that buy a far lower cost with more lines.
fn tell_of_cheaper(function: &Function, method: Method, circuit: &Circuit, budget: &Budget) {
    let rivals = [(Method::Bennett, "bennett"), (Method::Network, "network")];
    let more_lines = match method {
        Method::Network => &[],
        _ if circuit.lines() == function.inputs() + function.outputs() => &rivals[1..],
        _ => &rivals[..],
    };
    // The note can be done without, so a method that meets a limit is passed over.
    let mut brief = budget.capped(RIVAL_NODES);
    brief.cubes = brief.cubes.min(RIVAL_CUBES);
    for &(rival, name) in more_lines {
        if let Ok(other) = circuit::synthesize(function, rival, &brief)
            && other.quantum_cost() * FAR_CHEAPER < circuit.quantum_cost()
        {
            tell(&format!(
                "note: --method {name} is far cheaper: {}\n",
                figures(&other)
            ));
        }
    }
}

pub fn write(
    function: &Function,
    synthesis: Synthesis,
    format: SynthFormat,
    budget: &Budget,
) -> Result<String> {
    let circuit = synthesis.run(function, budget)?;
    let text = match format {
        SynthFormat::Real => write::real(&circuit),
        SynthFormat::Qasm => write::qasm(&circuit),
        SynthFormat::Qasm2 => write::qasm2(&circuit),
        SynthFormat::Svg => revembed_draw::circuit::svg(&circuit)?,
        SynthFormat::Tikz => revembed_draw::circuit::tikz(&circuit)?,
    };
    tell(&format!(
        "{}; {}\n{COUNT_MODEL}\n",
        figures(&circuit),
        circuit.checked()
    ));
    if format == SynthFormat::Qasm2 && write::qasm2_needs_extra_qubit(&circuit) {
        tell("note: OpenQASM 2 needs one extra qubit, the last, which is left unchanged\n");
    }
    tell_of_cheaper(function, synthesis.method, &circuit, budget);
    Ok(text)
}
