//! Results as files for other tools.

mod dddmp;
mod names;
mod pla;
mod qasm;
mod qasm2;
mod revlib;

pub use dddmp::dddmp;
pub use pla::{embedding_pla, permutation_pla, pla};
pub use qasm::qasm;
pub use qasm2::{qasm2, qasm2_needs_extra_qubit};
pub use revlib::{real, spec};
