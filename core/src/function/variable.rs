//! The named variables of a function or an embedding, as columns of a table or levels of a BDD.

use serde::{Deserialize, Serialize};

/// What a variable stands for in an embedding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// A κ.
    Constant,
    /// An x.
    Input,
    /// A y.
    Output,
    /// A γ.
    Garbage,
}

/// A name with its role.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Variable {
    /// As the source has it, or such as `κ1`.
    pub name: String,
    /// What it stands for.
    pub role: Role,
}

impl Role {
    pub(crate) fn named(self, name: impl Into<String>) -> Variable {
        let name = name.into();
        Variable { name, role: self }
    }
}

/// The level of each input, given the input at each level.
pub(crate) fn levels_of(order: &[usize]) -> Vec<usize> {
    let mut levels = vec![0; order.len()];
    order
        .iter()
        .enumerate()
        .for_each(|(level, &input)| levels[input] = level);
    levels
}
