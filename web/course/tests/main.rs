//! All tests of the course, as one program, so that it is linked once.

mod build;
mod exercises;
mod gallery;
mod lessons;
mod puzzles;
mod quiz;
