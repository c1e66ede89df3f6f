//! Carrying out Algorithm D on a Karnaugh map.

pub mod rules;
mod view;

pub use view::View;
