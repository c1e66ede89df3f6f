//! Names that every reader of a format takes.

use crate::circuit::Wire;
use crate::embed::Permutation;
use crate::{Role, Variable};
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
    let constants = wires.iter().filter(|wire| wire.constant).count();
    let inputs_first = wires[constants..].iter().chain(&wires[..constants]);
    let mut left = identifiers(inputs_first.map(|wire| &wire.input));
    left.rotate_right(constants);
    (left, identifiers(wires.iter().map(|wire| &wire.output)))
}

/// The wires of a permutation; constants and garbage get the names that a circuit's have.
pub(super) fn wires_of(permutation: &Permutation) -> Vec<Wire> {
    let names = |columns: &[Variable], role: Role| -> Vec<String> {
        let own = columns.iter().filter(|column| column.role == role);
        own.map(|column| column.name.clone()).collect()
    };
    let Permutation {
        inputs, outputs, ..
    } = permutation;
    Wire::all(
        &names(inputs, Role::Input),
        &names(outputs, Role::Output),
        inputs.len(),
    )
}
