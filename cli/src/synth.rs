//! `revembed synth`: a checked circuit, in a format that other tools open.

use crate::arguments::{Synth, SynthFormat};
use crate::failure::{BAD_USAGE, Failure, tell};
use revembed::circuit::{self, Circuit, MEASURED_MODEL, Method, Oracle};
use revembed::{Budget, Function, Result, write};
use revembed_records::Figures;

/// Another method is worth a note if it costs this many times less.
const FAR_CHEAPER: u8 = 4;
/// A circuit that costs less than this for each line is hard to beat so far, and no other is tried.
const CHEAP_A_LINE: usize = 24;
/// The limits of a method that is run for that note, which keep it to a few seconds.
const RIVAL_NODES: usize = 1 << 20;
const RIVAL_CUBES: usize = 1 << 17;
const RIVAL_ROWS: usize = 1 << 15;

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
                Figures::from(&other)
            ));
        }
    }
}

pub fn format(arguments: &Synth) -> std::result::Result<SynthFormat, Failure> {
    match (arguments.synthesis.oracle, arguments.format) {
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
    let synthesis = arguments.synthesis;
    let circuit = synthesis.run(function, budget)?;
    let text = match format {
        SynthFormat::Real => write::real(&circuit),
        SynthFormat::Qasm => write::qasm(&circuit),
        SynthFormat::Qasm2 => write::qasm2(&circuit),
        SynthFormat::Svg => revembed_draw::circuit::svg(&circuit)?,
        SynthFormat::Tikz => revembed_draw::circuit::tikz(&circuit)?,
    };
    let figures = Figures::from(&circuit);
    let restored = circuit
        .oracle()
        .map_or("", |_| ", with every input and helper restored");
    tell(&format!(
        "{figures}; {}{restored}\n{}\nWith measurement: {} T gates. {MEASURED_MODEL}\n",
        figures.checked, figures.count_model, figures.t_count_with_measurement.0
    ));
    if format == SynthFormat::Qasm2 && figures.qasm2_needs_extra_qubit {
        tell("note: OpenQASM 2 needs one extra qubit, the last, which is left unchanged\n");
    }
    if synthesis.lines.is_none() && synthesis.oracle.is_none() {
        tell_of_cheaper(
            function,
            synthesis.method.unwrap_or_default(),
            &circuit,
            budget,
        );
    }
    Ok(text)
}
