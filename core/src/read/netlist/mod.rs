//! Netlists. Each reader only parses, and [`wiring`] joins the gates that it finds by their names.

pub mod aiger;
pub mod bench;
pub mod blif;
mod cells;
mod faults;
mod logic;
mod resolve;
mod top;
mod undefined;
pub mod verilog;
mod wiring;
mod witness;

const COMBINATIONAL: &str = "only combinational logic has a truth table";
