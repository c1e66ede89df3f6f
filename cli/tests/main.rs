//! All tests of the command, as one program, so that it is linked once.

mod check;
mod commands;
mod costs;
mod released;
mod synth;
