//! The course: lessons, exercises, and practice questions.
//! A running lesson sits in the [`Panel`], in the editor's place beside the real views.

mod answer;
pub mod exercises;
mod formula;
mod guide;
mod home;
mod panel;
mod practice;
mod prose;
mod veil;

pub use guide::{Detail, guide, start};
pub use home::View;
pub use panel::Panel;
pub use veil::Veil;
