//! Pictures of revembed's results: decision diagrams, circuits, and tables for slides.
//!
//! This crate serves the page and the command line, and may change in any release.

pub mod circuit;
pub mod diagram;
mod escape;
pub mod names;
pub mod number;
pub mod split;
pub mod table;
