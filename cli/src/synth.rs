//! `revembed synth`: a checked circuit, in a format that other tools open.

use crate::arguments::Synth;
use crate::failure::{BAD_USAGE, Failure, tell};
use clap::ValueEnum;
use revembed::circuit::{self, COUNT_MODEL, Circuit, MEASURED_MODEL, Method, Oracle, Synthesis};
use revembed::{Budget, Function, Result, write};

/// Another method is worth a note if it costs this many times less.
const FAR_CHEAPER: u8 = 4;
/// A circuit that costs less than this for each line is hard to beat so far, and no other is tried.
const CHEAP_A_LINE: usize = 24;
/// The limits of a method that is run for that note, which keep it to a few seconds.
const RIVAL_NODES: usize = 1 << 20;
const RIVAL_CUBES: usize = 1 << 17;
const RIVAL_ROWS: usize = 1 << 15;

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
        _ if function
            .pla()
            .is_some_and(|pla| pla.rows.len() > RIVAL_ROWS) =>
        {
            &[]
        }
        _ if circuit.quantum_cost() < (CHEAP_A_LINE * circuit.lines()).into() => &[],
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

pub fn format(arguments: &Synth) -> std::result::Result<SynthFormat, Failure> {
    match (arguments.oracle, arguments.format) {
        (Some(Oracle::Phase), None) => Ok(SynthFormat::Qasm),
        (Some(Oracle::Phase), Some(SynthFormat::Real | SynthFormat::Svg | SynthFormat::Tikz)) => {
            Err(Failure::new(
                BAD_USAGE,
                "revembed",
                "a phase oracle is written as OpenQASM only: use --format qasm or qasm2",
            ))
        }
        (_, format) => Ok(format.unwrap_or(SynthFormat::Real)),
    }
}

pub fn write(
    function: &Function,
    arguments: &Synth,
    format: SynthFormat,
    budget: &Budget,
) -> Result<String> {
    let mut synthesis = Synthesis::default().with_outputs(arguments.outputs);
    (synthesis.method, synthesis.lines, synthesis.oracle) =
        (arguments.method, arguments.lines, arguments.oracle);
    let circuit = synthesis.run(function, budget)?;
    let text = match format {
        SynthFormat::Real => write::real(&circuit),
        SynthFormat::Qasm => write::qasm(&circuit),
        SynthFormat::Qasm2 => write::qasm2(&circuit),
        SynthFormat::Svg => revembed_draw::circuit::svg(&circuit)?,
        SynthFormat::Tikz => revembed_draw::circuit::tikz(&circuit)?,
    };
    let restored = circuit
        .oracle()
        .map_or("", |_| ", with every input and helper restored");
    tell(&format!(
        "{}; {}{restored}\n{COUNT_MODEL}\nWith measurement: {} T gates. {MEASURED_MODEL}\n",
        figures(&circuit),
        circuit.checked(),
        circuit.t_count_with_measurement()
    ));
    if format == SynthFormat::Qasm2 && write::qasm2_needs_extra_qubit(&circuit) {
        tell("note: OpenQASM 2 needs one extra qubit, the last, which is left unchanged\n");
    }
    if arguments.lines.is_none() && arguments.oracle.is_none() {
        tell_of_cheaper(
            function,
            arguments.method.unwrap_or_default(),
            &circuit,
            budget,
        );
    }
    Ok(text)
}
