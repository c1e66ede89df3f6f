//! Reversible embeddings of Boolean functions with the fewest lines.

// The hidden modules serve the page and the command line, and may change in any release.
#[doc(hidden)]
pub mod bdd;
#[doc(hidden)]
pub mod bits;
#[doc(hidden)]
pub mod budget;
#[doc(hidden)]
pub mod circuit;
#[doc(hidden)]
pub mod cube;
#[doc(hidden)]
pub mod diagram;
#[doc(hidden)]
pub mod dsop;
#[doc(hidden)]
pub mod embed;
#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod export;
mod formula;
#[doc(hidden)]
pub mod function;
#[doc(hidden)]
pub mod gallery;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod lines;
#[doc(hidden)]
pub mod pla;
#[doc(hidden)]
pub mod quiz;
#[doc(hidden)]
pub mod source;

pub use bits::{Bits, Pattern};
pub use budget::{Budget, Progress};
pub use cube::Cube;
pub use error::{Diagnostic, Error, Result, Severity};
pub use function::Function;
pub use num_bigint::BigUint;
