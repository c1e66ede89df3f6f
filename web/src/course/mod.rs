//! The course: lessons, exercises, practice questions and the gallery.
//! A running lesson sits in the [`Panel`], in the editor's place beside the real views.

mod answer;
pub mod exercises;
pub mod formats;
mod formula;
pub mod gallery;
mod guide;
mod home;
pub mod lessons;
mod panel;
mod practice;
mod prose;
pub mod quiz;
mod veil;

pub use guide::{Detail, guide, start};
pub use home::View;
pub use panel::Panel;
pub use veil::Veil;
