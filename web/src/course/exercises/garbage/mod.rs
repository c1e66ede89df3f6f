//! Filling in the garbage of a truth table.

pub mod rules;
mod view;

pub use view::View;
