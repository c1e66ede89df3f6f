//! Results as files for other tools.

pub mod dddmp;
pub mod dot;
pub mod escape;
pub mod svg;
pub mod table;
pub mod tikz;
