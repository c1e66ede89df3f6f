//! Something true and useful about a circuit that is not yet right, or not yet on the fewest lines.

use super::formula::{formula, products};
use super::{Board, Goal};
use revembed::Bits;
use revembed::circuit::{self, Action, Wire};
use revembed_draw::number::counted;

fn why_more_lines(goal: &Goal, lines: usize) -> String {
    let (m, fewest) = (goal.function.outputs(), &goal.fewest);
    let why = if lines < m {
        format!("each of the {m} outputs needs a line of its own")
    } else if goal.function.has_dont_cares() {
        format!(
            "however the don't-cares are chosen, so many cases share a pattern that it takes {} to tell them apart",
            counted(fewest.garbage, "garbage line")
        )
    } else {
        format!(
            "{} cases give the same outputs, and a circuit never lets two cases end alike. Telling them apart takes {} beside the {}",
            fewest.mu,
            counted(fewest.garbage, "garbage line"),
            if m == 1 { "output" } else { "outputs" }
        )
    };
    format!(
        "{} cannot be enough: {why}. Add a line.",
        counted(lines, "line")
    )
}

/// The fewest controls of one more gate that puts `output` on a `spare` line, and that line.
fn last_gate(goal: &Goal, output: usize, ends: &[Bits], spare: &[usize]) -> Option<(usize, usize)> {
    let literals = Vec::from_iter((0..ends.len()).flat_map(|line| [(line, true), (line, false)]));
    let singles = literals.iter().map(|&literal| vec![literal]);
    let pairs = literals.iter().flat_map(|&a| {
        let later = literals.iter().filter(move |b| b.0 > a.0);
        later.map(move |&b| vec![a, b])
    });
    let mut choices = std::iter::once(Vec::new()).chain(singles).chain(pairs);
    choices.find_map(|controls| {
        let fires = |case| {
            controls
                .iter()
                .all(|&(line, value)| ends[line].get(case) == value)
        };
        let works = |&&target: &&usize| {
            let is_right = |case| goal.allows(case, output, ends[target].get(case) ^ fires(case));
            controls.iter().all(|control| control.0 != target)
                && (0..goal.cases.len()).all(is_right)
        };
        Some((controls.len(), *spare.iter().find(works)?))
    })
}

/// `ends` has what each line leaves as in each case, and `output_lines` the line of each output that is right.
pub fn hint(
    goal: &Goal,
    board: &Board,
    wires: &[Wire],
    ends: &[Bits],
    output_lines: &[Option<usize>],
) -> Option<String> {
    let (lines, fewest) = (board.lines(), goal.fewest.lines);
    if lines < fewest {
        return Some(why_more_lines(goal, lines));
    }
    let missing = || (0..output_lines.len()).filter(|&output| output_lines[output].is_none());
    let Some(first) = missing().next() else {
        return (lines > fewest).then(|| {
            format!(
                "{} will do. The inputs need not survive: an output may take the place of one that is no longer needed.",
                counted(fewest, "line")
            )
        });
    };
    // An output that overwrites an input may take it from the others, so those with products go first.
    let degree = |&output: &usize| {
        products(&goal.completed[output])
            .last()
            .map(|it| it.count_ones())
    };
    let output = missing().rev().max_by_key(degree).unwrap_or(first);
    let (name, values) = (
        &goal.function.output_names()[output],
        &goal.completed[output],
    );
    let labels = Vec::from_iter(wires.iter().map(|wire| &*wire.output).enumerate());
    let named = circuit::outputs_by_name(&goal.function, &labels);
    let is_spare =
        |&line: &usize| !output_lines.contains(&Some(line)) && !named.contains(&Some(line));
    let spare =
        named[output].map_or_else(|| (0..lines).filter(is_spare).collect(), |line| vec![line]);
    if let Some((controls, line)) = last_gate(goal, output, ends, &spare) {
        let gate = ["NOT", "CNOT", "Toffoli gate"][controls];
        return Some(format!(
            "One more {gate} can put {name} on the line {}.",
            wires[line].input
        ));
    }
    let is_linear = |gate: &revembed::circuit::Operation| match gate.action {
        Action::Flip(_) => gate.controls.len() < 2,
        _ => gate.controls.is_empty(),
    };
    let written = formula(values, goal.function.input_names());
    let (is, has_product) = (
        if goal.function.has_dont_cares() {
            "may be"
        } else {
            "is"
        },
        degree(&output) > Some(1),
    );
    Some(
        match has_product && !goal.function.has_dont_cares() && board.gates.iter().all(is_linear) {
            true => format!(
                "{name} is {written}. NOTs and CNOTs alone only make XORs of inputs, so this takes a Toffoli, Fredkin or Peres gate."
            ),
            false => format!(
                "{name} {is} {written}. A Toffoli gate XORs the product of its controls onto its target, and a CNOT its one control."
            ),
        },
    )
}
