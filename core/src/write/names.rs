//! Names that every reader of a format takes.

use crate::circuit::Wire;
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
