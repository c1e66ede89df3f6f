//! The course: lessons, exercises, and practice questions.
//! A running lesson sits in the [`Panel`], in the editor's place beside the real views.

mod answer;
mod contents;
pub mod exercises;
mod formula;
mod guide;
mod markup;
mod panel;
mod practice;
mod spoiler;

pub use contents::View;
pub use guide::{Detail, guide, start};
pub use panel::Panel;
pub use spoiler::SpoilerCover;
