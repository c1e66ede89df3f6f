//! The ways to build a circuit. Each offers candidates, among which `selection` chooses.
//! `esop` and `sum` are parts that several of them use.

pub mod bennett;
mod esop;
pub mod minimal;
pub mod network;
pub mod schedule;
mod sum;
