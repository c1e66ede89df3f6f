//! Results as files for other tools.

mod dddmp;
mod names;
mod pla;
mod qasm;
mod revlib;

pub use dddmp::dddmp;
pub use pla::{embedding_pla, permutation_pla, pla};
pub use qasm::qasm;
pub use revlib::{real, spec};
