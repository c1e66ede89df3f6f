//! Which lines of somebody's circuit are meant for which inputs and outputs of a function. Names
//! decide where there are any, and else the order of the lines does.

use crate::circuit::{Circuit, Operation, Oracle};
use crate::{Bits, Function};
use rustc_hash::{FxHashMap, FxHashSet};

/// One way to read a circuit's lines.
#[derive(Clone)]
pub struct Layout {
    pub inputs: Vec<usize>,
    /// How those were chosen, in words that follow "The inputs enter".
    pub how: &'static str,
    /// The line on which a strict check wants each output. A phase oracle has none.
    pub outputs: Vec<usize>,
    /// Whether that line bears the output's name.
    pub are_named: Vec<bool>,
}

/// A name without capitals and signs, so that `A[0]`, `a_0_` and `a0` are one.
fn plain(name: &str) -> String {
    let letters = name.chars().filter(|letter| letter.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// What the bits of one word share, such as `a` for `a[0]` and `a[1]`. A name without a number has none.
pub fn stem(name: &str) -> Option<String> {
    let name = plain(name);
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    (stem.len() < name.len()).then(|| stem.into())
}

/// For each name, the one of `lines` that has it, exactly or else up to capitals and signs. No line comes twice.
pub fn by_name(names: &[String], lines: &[(usize, &str)]) -> Vec<Option<usize>> {
    let mut found = vec![None; names.len()];
    let mut taken = vec![false; lines.len()];
    for spelling in [str::to_owned, plain] {
        // A spelling that two lines share names neither.
        let mut places = FxHashMap::default();
        for (at, &(_, name)) in lines.iter().enumerate().filter(|&(at, _)| !taken[at]) {
            let entry = places.entry(spelling(name));
            entry.and_modify(|place| *place = None).or_insert(Some(at));
        }
        for (name, found) in names.iter().zip(&mut found) {
            if found.is_none()
                && let Some(Some(at)) = places.remove(&spelling(name))
            {
                (*found, taken[at]) = (Some(lines[at].0), true);
            }
        }
    }
    found
}

/// For each output, the one of `lines` that bears its name. Names that agree only by chance do not count.
pub fn outputs_by_name(function: &Function, lines: &[(usize, &str)]) -> Vec<Option<usize>> {
    let names = function.output_names();
    let mut found = by_name(names, lines);
    // If the function has an input c and an output C, the line c is the input's.
    let (labels, inputs) = (
        FxHashMap::from_iter(lines.iter().copied()),
        function.input_names(),
    );
    for (name, line) in names.iter().zip(&mut found) {
        let is_of_input = |label: &str| {
            label != name && label.eq_ignore_ascii_case(name) && inputs.iter().any(|it| it == label)
        };
        *line = line.filter(|line| !is_of_input(labels[line]));
    }
    // The bits of a word may be numbered differently on the two sides, as y1, y2 and y[0], y[1].
    let taken = FxHashSet::from_iter(found.iter().flatten());
    let left_over = lines.iter().filter(|(line, _)| !taken.contains(line));
    let left_over = FxHashSet::from_iter(left_over.filter_map(|(_, name)| stem(name)));
    let missing = names.iter().zip(&found).filter(|(_, line)| line.is_none());
    let missing = FxHashSet::from_iter(missing.filter_map(|(name, _)| stem(name)));
    for (name, line) in names.iter().zip(&mut found) {
        if stem(name).is_some_and(|stem| left_over.contains(&stem) && missing.contains(&stem)) {
            *line = None;
        }
    }
    found
}

/// The named lines, with the gaps filled from the rest of `lines` in order. `None` if those run out.
fn filled(named: &[Option<usize>], lines: &[usize]) -> Option<Vec<usize>> {
    let taken = FxHashSet::from_iter(named.iter().flatten());
    let mut rest = lines.iter().filter(|line| !taken.contains(line)).copied();
    named
        .iter()
        .map(|line| line.or_else(|| rest.next()))
        .collect()
}

fn without(lines: &[usize], others: &[usize]) -> Vec<usize> {
    let others = FxHashSet::from_iter(others);
    Vec::from_iter(lines.iter().filter(|line| !others.contains(line)).copied())
}

/// A bit for each line of the circuit, which is 1 for these lines.
pub fn set_of(circuit: &Circuit, lines: impl IntoIterator<Item = usize>) -> Bits {
    let mut set = Bits::zeros(circuit.lines());
    lines.into_iter().for_each(|line| set.set(line, true));
    set
}

/// The lines that some gate may change.
pub fn targets(circuit: &Circuit) -> Bits {
    set_of(circuit, circuit.flips().map(|(_, line)| line))
}

/// The ways in which the inputs may enter on these lines, the likeliest first.
fn entries(
    function: &Function,
    circuit: &Circuit,
    lines: &[usize],
    oracle: Option<Oracle>,
) -> Vec<(Vec<usize>, &'static str)> {
    let n = function.inputs();
    let names = Vec::from_iter(
        lines
            .iter()
            .map(|&line| (line, circuit.wires[line].input.as_str())),
    );
    let named = by_name(function.input_names(), &names);
    let Some(partly) = filled(&named, lines) else {
        return Vec::new();
    };
    if named.iter().all(Option::is_some) {
        return vec![(partly, "by name")];
    }
    let mut entries = match lines.len() - n {
        0 => vec![(lines.to_vec(), "in order")],
        _ if oracle.is_some() => vec![(lines[..n].to_vec(), "on the first lines")],
        spare => vec![
            (lines[..n].to_vec(), "on the first lines"),
            (lines[spare..].to_vec(), "on the last lines"),
        ],
    };
    // Some names may agree by chance, as between x0…x2 and x1…x3, so they are tried last.
    if entries.iter().all(|(lines, _)| *lines != partly) {
        entries.push((partly, "by name where they can, else in order"));
    }
    entries
}

/// The layouts to try, the likeliest first. There is none if the circuit's lines do not suit the function.
pub fn all(function: &Function, circuit: &Circuit, oracle: Option<Oracle>) -> Vec<Layout> {
    let (mut free, mut open) = (circuit.input_lines.clone(), circuit.output_lines.clone());
    if oracle.is_some() {
        // An oracle's outputs have lines of their own, also where they are named after inputs.
        let inputs = FxHashSet::from_iter(function.input_names());
        open.retain(|&line| {
            circuit.wires[line].constant || !inputs.contains(&circuit.wires[line].input)
        });
    }
    let labels = Vec::from_iter(
        open.iter()
            .map(|&line| (line, circuit.wires[line].output.as_str())),
    );
    let named = match oracle {
        Some(Oracle::Phase) => Vec::new(),
        _ => outputs_by_name(function, &labels),
    };
    if oracle.is_some() {
        free = without(&free, &Vec::from_iter(named.iter().flatten().copied()));
    }
    let (targets, every_line) = (targets(circuit), Vec::from_iter(0..circuit.lines()));
    let used = set_of(
        circuit,
        circuit.operations.iter().flat_map(Operation::lines),
    );
    let layout = |(inputs, how): (Vec<usize>, _)| {
        // If the text marks its constants, any other line that gates read but never write is an input. The function must have it too.
        let marks_constants = circuit.input_lines.len() < circuit.lines();
        let is_only_read = |&line: &usize| used.get(line) && !targets.get(line);
        let has_further_input = without(&free, &inputs).iter().any(is_only_read);
        let outputs = match oracle {
            None if marks_constants && has_further_input => return None,
            None => filled(&named, &open)?,
            Some(_) => filled(&named, &without(&open, &inputs))
                .or_else(|| filled(&named, &without(&every_line, &inputs)))?,
        };
        Some(Layout {
            are_named: named.iter().map(Option::is_some).collect(),
            inputs,
            how,
            outputs,
        })
    };
    entries(function, circuit, &free, oracle)
        .into_iter()
        .filter_map(layout)
        .collect()
}
