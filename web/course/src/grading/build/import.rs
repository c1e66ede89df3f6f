//! Puts the text of a circuit on the board, with the names that the student gave its lines.

use super::board::{Board, LineNames, MOST_GATES, MOST_LINES};
use revembed::circuit::{Check, Wire};
use revembed::{Budget, Function, Result};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Imported {
    Board(Board),
    /// A circuit that the board cannot hold is still checked.
    Checked {
        is_right: bool,
        report: String,
        obstacle: String,
    },
}

fn one_word(name: &str) -> String {
    name.replace(char::is_whitespace, "_")
}

/// The circuit in `text` as a board, with the lines that take the inputs of `function` first.
pub fn import(function: &Function, text: &str, budget: &Budget) -> Result<Imported> {
    super::check(function)?;
    let (given, remarks) = revembed::read_circuit(text)?;
    let verdict = Check::by_names(function, &given, budget)?;
    let obstacle = if !given.is_as_written() {
        Some("The board has no quantum gates, so it cannot show this circuit.".into())
    } else if given.lines() > MOST_LINES || given.operations().len() > MOST_GATES {
        Some(format!(
            "The board holds {MOST_LINES} lines and {MOST_GATES} gates, so it cannot show this circuit."
        ))
    } else {
        verdict
            .inputs
            .is_empty()
            .then(|| "So the board cannot show this circuit.".into())
    };
    if let Some(obstacle) = obstacle {
        return Ok(Imported::Checked {
            is_right: verdict.right && verdict.proven,
            report: remarks.iter().fold(verdict.report, |report, remark| {
                format!("{report}\nOn {remark}")
            }),
            obstacle,
        });
    }
    let names = |wire: &Wire| {
        let is_labelled = !wire.garbage && wire.output != wire.input;
        LineNames {
            own: one_word(&wire.input),
            label: one_word(if is_labelled { &wire.output } else { "" }),
        }
    };
    let mut board = Board {
        starts: given
            .wires()
            .iter()
            .map(|wire| wire.starts_as_one)
            .collect(),
        names: given.wires().iter().map(names).collect(),
        gates: given.operations().into(),
    };
    // The board has no garbage marks. Labels keep the outputs on the lines that the text leaves for them.
    if given.output_lines().len() < given.lines() {
        for (&line, name) in verdict.outputs.iter().zip(function.output_names()) {
            board.names[line].label = one_word(name);
        }
        for (line, wire) in given
            .wires()
            .iter()
            .enumerate()
            .filter(|(_, wire)| wire.garbage)
        {
            board.names[line].label.clone_from(&wire.output);
        }
    }
    Ok(Imported::Board(board.with_first(&verdict.inputs)))
}
