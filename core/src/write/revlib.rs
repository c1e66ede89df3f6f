//! RevLib's formats: `.real` for circuits and `.spec` for truth tables share their header.

use super::names::{end_names, identifiers, order_comments};
use crate::circuit::{Action, Circuit, Operation, Wire};
use crate::embed::Permutation;

/// Everything up to and including `.begin`.
fn header(wires: &[Wire], [variables, inputs, outputs]: [&[String]; 3]) -> String {
    let [variables, inputs, outputs] = [variables, inputs, outputs].map(|names| names.join(" "));
    let constants: String = wires
        .iter()
        .map(|wire| {
            wire.start()
                .map_or('-', |value| if value { '1' } else { '0' })
        })
        .collect();
    let garbage: String = wires
        .iter()
        .map(|wire| if wire.garbage { '1' } else { '-' })
        .collect();
    format!(
        ".version 2.0\n.numvars {}\n.variables {variables}\n.inputs {inputs}\n.outputs {outputs}\n\
         .constants {constants}\n.garbage {garbage}\n.begin\n",
        wires.len()
    )
}

/// The circuit in RevLib's `.real` format. A phase oracle's changes of sign, which that lacks, are `z` gates.
pub fn real(circuit: &Circuit) -> String {
    let (names, outputs) = end_names(circuit.wires());
    // SyReC's reader rejects a label that is also the name of a variable.
    let inputs = names.iter().map(|name| format!("{name}_in"));
    let labels = identifiers(names.iter().cloned().chain(outputs).chain(inputs));
    let (outputs, inputs) = labels[names.len()..].split_at(names.len());
    let mut text = order_comments(circuit, "#", |line| names[line].clone());
    text += &header(circuit.wires(), [&names, inputs, outputs]);
    let mut write = |letter: char, gate: &Operation| {
        text += &format!("{letter}{}", gate.lines().count());
        for &(line, positive) in &gate.controls {
            text.extend([if positive { " " } else { " -" }, &names[line]]);
        }
        text.extend(gate.action.targets().flat_map(|line| [" ", &names[line]]));
        text.push('\n');
    };
    for gate in circuit.operations() {
        match gate.action {
            Action::Flip(_) => write('t', gate),
            Action::Swap(..) => write('f', gate),
            Action::Sign => write('z', gate),
            Action::Peres(..) if matches!(gate.controls[..], [(_, true)]) => write('p', gate),
            _ => gate.parts().iter().for_each(|part| write('t', part)),
        }
    }
    text + ".end\n"
}

/// The truth table in RevLib's `.spec` format: the outputs alone, for the inputs ascending.
pub fn spec(permutation: &Permutation) -> String {
    let (left, right) = end_names(&permutation.wires);
    let mut text = header(&permutation.wires, [&left, &left, &right]);
    text.extend(permutation.images().map(|output| format!("{output}\n")));
    text + ".end\n"
}
