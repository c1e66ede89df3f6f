//! Names that every reader of a format takes.

use crate::circuit::{Circuit, Wire};
use rustc_hash::FxHashSet;

/// Names of ASCII letters, digits and `_`, starting with a letter, and all different.
pub(super) fn identifiers(names: impl Iterator<Item = impl AsRef<str>>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let identifier = |(line, name): (usize, _)| {
        let name: &str = AsRef::as_ref(&name);
        let mut word = name.replace(|symbol: char| !symbol.is_ascii_alphanumeric(), "_");
        if !word.starts_with(|symbol: char| symbol.is_ascii_alphabetic()) {
            word.insert(0, 'v');
        }
        while !taken.insert(word.clone()) {
            word += &format!("_{line}");
        }
        word
    };
    names.enumerate().map(identifier).collect()
}

/// Comments that list the lines of the inputs and of the outputs, where those are not in the order of the lines.
pub(super) fn order_comments(
    circuit: &Circuit,
    mark: &str,
    name: impl Fn(usize) -> String,
) -> String {
    let sides = [
        ("inputs", &circuit.input_lines),
        ("outputs", &circuit.output_lines),
    ];
    let comment = |(side, lines): (&str, &Vec<usize>)| {
        let names = Vec::from_iter(lines.iter().map(|&line| name(line)));
        format!("{mark} {side} in order: {}\n", names.join(" "))
    };
    sides
        .into_iter()
        .filter(|side| !side.1.is_sorted())
        .map(comment)
        .collect()
}

/// Legal names for the left and the right ends. The user's columns choose before k1, k2, ….
pub(super) fn end_names(wires: &[Wire]) -> (Vec<String>, Vec<String>) {
    let mut order = Vec::from_iter(0..wires.len());
    order.sort_by_key(|&line| wires[line].constant);
    let mut left = vec![String::new(); wires.len()];
    let names = identifiers(order.iter().map(|&line| &wires[line].input));
    for (line, name) in order.into_iter().zip(names) {
        left[line] = name;
    }
    (left, identifiers(wires.iter().map(|wire| &wire.output)))
}
