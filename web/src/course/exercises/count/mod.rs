//! Counting a class by labelling the nodes below its V_x node.

pub mod rules;
mod view;

pub use view::View;
