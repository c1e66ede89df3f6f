//! Reversible embeddings of Boolean functions with the fewest lines.
//!
//! ```
//! use revembed::{Budget, embed, lines};
//!
//! let and = revembed::read("y = a & b", None)?.function;
//! let budget = Budget::default();
//!
//! // Three inputs give 0, so two garbage outputs must tell them apart.
//! let count = lines::count(&and, lines::Method::Auto, &budget)?;
//! assert_eq!((count.mu, count.garbage, count.lines), (3u8.into(), 2, 3));
//!
//! // g maps (κ, a, b) to (y, γ₁, γ₂), and can be undone.
//! let g = embed::embed(&and, embed::Method::Rank, &budget)?;
//! let output = g.forward(&"011".parse()?)?.expect("g is defined where κ = 0");
//! assert!(output.get(0));
//! assert_eq!(g.inverse(&output)?, Some("011".parse()?));
//! # Ok::<(), revembed::Error>(())
//! ```
//!
//! What these docs show is the stable API. Hidden items serve the page and the command line, and
//! may change in any release.

#![warn(missing_docs)]

#[doc(hidden)]
pub mod bdd;
mod bits;
mod budget;
#[doc(hidden)]
pub mod circuit;
mod cube;
#[doc(hidden)]
pub mod diagram;
#[doc(hidden)]
pub mod dsop;
pub mod embed;
mod error;
#[doc(hidden)]
pub mod export;
mod formula;
#[doc(hidden)]
pub mod function;
#[doc(hidden)]
pub mod gallery;
#[doc(hidden)]
pub mod limits;
pub mod lines;
#[doc(hidden)]
pub mod pla;
#[doc(hidden)]
pub mod quiz;
#[doc(hidden)]
pub mod source;

pub use bits::{Bits, Pattern};
pub use budget::{Budget, Progress};
#[doc(hidden)]
pub use cube::Cube;
pub use error::{Diagnostic, Error, Result, Severity};
pub use function::Function;
pub use num_bigint::BigUint;
pub use source::{Reading, read};
