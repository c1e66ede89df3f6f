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

use super::{Line, Remarks};
use crate::Error;

/// A piece of the text, for remarks.
#[derive(Clone, Copy)]
struct Word<'a> {
    line: Line<'a>,
    text: &'a str,
}

impl<'a> Word<'a> {
    fn whole(line: Line<'a>) -> Self {
        Self {
            line,
            text: line.content(),
        }
    }

    fn refuse(self, remarks: &mut Remarks, message: impl std::fmt::Display) -> Error {
        remarks.fatal(self.line, self.text, message)
    }
}

const COMBINATIONAL: &str = "only combinational logic has a truth table";
