//! The tests of the documented interface, in one program so that they compile once and run side by side.

mod budget;
mod check;
mod check_modes;
mod check_wide;
mod circuit;
mod complete;
mod corpus_lines;
mod dsop;
mod embed;
mod lines;
mod permutation;
mod proofs;
mod reading;
mod schedules;
