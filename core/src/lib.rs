//! Reversible embeddings of Boolean functions with the fewest lines.
//!
//! ```
//! use revembed::embed::Scheme;
//! use revembed::{Budget, lines};
//!
//! let and = revembed::read("y = a & b", None)?.function;
//! let budget = Budget::default();
//!
//! // Three inputs give 0, so two garbage outputs must tell them apart.
//! let count = lines::count(&and, lines::Method::Auto, &budget)?;
//! assert_eq!((count.mu, count.garbage, count.lines), (3u8.into(), 2, 3));
//!
//! // For large functions, the lines are often proven long before μ is known.
//! assert_eq!(lines::prove(&and, &budget)?.lines, 3);
//!
//! // g maps (κ, a, b) to (y, γ₁, γ₂), and can be undone.
//! let g = Scheme::Rank.embed(&and, &budget)?;
//! let output = g.forward(&"011".parse()?)?.expect("g is defined where κ = 0");
//! assert!(output.get(0));
//! assert_eq!(g.inverse(&output)?, Some("011".parse()?));
//! # Ok::<(), revembed::Error>(())
//! ```
//!
//! What these docs show is the stable API. The few hidden items serve the page's steppers and
//! editor, and may change in any release.

#![warn(missing_docs)]

// Each module uses only those in the groups above it.
mod bits;
mod budget;
mod count;
mod cube;
mod error;
pub mod limits;
mod meter;

pub mod bdd;

mod function;

mod gates;

mod read;

mod complete;

pub mod dsop;

pub mod lines;

pub mod embed;

pub mod circuit;

pub mod write;

pub use bits::{Bits, Pattern};
pub use budget::{Budget, Progress};
pub use complete::{Completion, complete};
pub use count::Histogram;
pub use cube::Cube;
pub use error::{Diagnostic, Error, Result, Severity};
pub use function::{Function, Role, Variable, pla};
use meter::Meter;
pub use num_bigint::BigUint;
#[doc(hidden)]
pub use read::{
    DONT_CARES_AS_ZERO, Fix, PHASES_LEFT_OUT, Review, decode, review, review_if_plain, toggle,
};
pub use read::{Format, Reading, read, read_circuit, read_top};
