//! Which of a text's modules or models is the one to read.

use crate::read::{Span, listed};
use crate::{Error, Result};
use rustc_hash::FxHashSet;

/// The most units that are offered as the top.
pub const MOST_CHOICES: usize = 24;

/// A module or a model, as far as the choice goes.
pub struct Unit<'a> {
    pub name: &'a str,
    pub place: Span<'a>,
    /// Names that it may have instances of.
    pub uses: Vec<&'a str>,
    /// It lacks inputs or outputs, or only drives a simulation.
    pub is_test_bench: bool,
}

/// The units that nothing uses but themselves and test benches.
pub fn unused(units: &[Unit<'_>]) -> Vec<usize> {
    let mut used = FxHashSet::default();
    for unit in units.iter().filter(|unit| !unit.is_test_bench) {
        used.extend(unit.uses.iter().copied().filter(|&name| name != unit.name));
    }
    // A second unit of one name is no further choice.
    (0..units.len())
        .filter(|&at| used.insert(units[at].name))
        .collect()
}

pub fn named(units: &[Unit<'_>], name: &str) -> Result<usize> {
    let names: Vec<&str> = units.iter().map(|unit| unit.name).collect();
    names.iter().position(|&own| own == name).ok_or_else(|| {
        let names = Some(listed(&names)).filter(|names| !names.is_empty());
        let names = names.as_deref().unwrap_or("no modules or models");
        Error::Invalid(format!(
            "the top {name} is not in the text, which has {names}"
        ))
    })
}
