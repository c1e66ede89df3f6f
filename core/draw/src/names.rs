//! Patterns and cubes in words, where their digits would be too many to read.

use revembed::{Cube, Pattern, Variable};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The widest pattern and cube that are written as digits.
pub const SPELT_OUTPUTS: usize = 16;
pub const SPELT_INPUTS: usize = 20;

/// The names of a function's columns.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Names {
    pub inputs: Rc<[String]>,
    pub outputs: Rc<[String]>,
}

fn name(names: &[String], width: usize, letter: char, at: usize) -> String {
    match names.len() == width {
        true => names[at].clone(),
        false => format!("{letter}{}", at + 1),
    }
}

/// How many of `total` names are written out. One more name is no longer than "+1 more".
fn named(total: usize, most: usize) -> usize {
    match total.saturating_sub(most) {
        0 | 1 => total,
        _ => most,
    }
}

fn first_few(words: impl Iterator<Item = String>, total: usize, most: usize, glue: &str) -> String {
    let most = named(total, most);
    let text = words.take(most).collect::<Vec<_>>().join(glue);
    match total - most {
        0 => text,
        more => format!("{text} +{more} more"),
    }
}

/// Three letters or digits that stand for a pattern, from its FNV-1a hash.
fn mark(pattern: &Pattern) -> String {
    let step = |hash: u32, at: usize| (hash ^ at as u32).wrapping_mul(0x0100_0193);
    let hash = pattern.ones().fold(0x811C_9DC5, step);
    let letter = |place: u32| char::from_digit(hash / 36_u32.pow(place) % 36, 36);
    (0..3).filter_map(letter).collect()
}

impl Names {
    /// For naming patterns over these variables.
    pub fn of_outputs(outputs: &[Variable]) -> Self {
        Self {
            inputs: Rc::default(),
            outputs: outputs.iter().map(|it| it.name.clone()).collect(),
        }
    }

    /// [`Self::pattern`] with a mark in front if outputs are left out, so that patterns that
    /// begin alike can be told apart: `#k7q {y3, y17 +5 more}`.
    pub fn label(&self, pattern: &Pattern, most: usize) -> String {
        let (name, total) = (self.pattern(pattern, most), pattern.count_ones());
        match pattern.len() > SPELT_OUTPUTS && named(total, most) < total {
            true => format!("#{} {name}", mark(pattern)),
            false => name,
        }
    }

    /// The digits, or for a wide pattern about `most` of the outputs that are 1: `{y3, y17}`.
    pub fn pattern(&self, pattern: &Pattern, most: usize) -> String {
        let ones = pattern
            .ones()
            .map(|at| name(&self.outputs, pattern.len(), 'y', at));
        match pattern.count_ones() {
            _ if pattern.len() <= SPELT_OUTPUTS => pattern.to_string(),
            0 => "all 0".into(),
            total => format!("{{{}}}", first_few(ones, total, most, ", ")),
        }
    }

    /// The digits, or for a wide cube about `most` of its literals: `x1·¬x40`.
    pub fn cube(&self, cube: &Cube, most: usize) -> String {
        let literal = |(at, value)| {
            let sign = if value { "" } else { "¬" };
            format!("{sign}{}", name(&self.inputs, cube.width(), 'x', at))
        };
        match cube.care().count_ones() {
            _ if cube.width() <= SPELT_INPUTS => cube.to_string(),
            0 => "every case".into(),
            total => first_few(cube.literals().map(literal), total, most, "·"),
        }
    }
}
