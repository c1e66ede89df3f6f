//! The course: its lessons and puzzles, the quiz, the grading of exercises, and the example functions.
//! Nothing here needs a browser; the page's `learn` module shows it.

pub mod gallery;
pub mod grading;
pub mod lessons;
pub mod puzzles;
pub mod quiz;
