//! The top module's ports as the columns of the function, and the values of what nothing drives.

use super::Design;
use super::generate::Item;
use super::parse::tree::Direction;
use super::scopes::Variable;
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::syntax::{ONE, ZERO};
use rustc_hash::FxHashSet;
use std::rc::Rc;

impl<'a> Design<'a, '_> {
    /// Turns the top's `items` into gates between its `ports`.
    pub(super) fn elaborate(
        &mut self,
        ports: &[Rc<Variable<'a>>],
        items: &[Item<'a>],
    ) -> Result<()> {
        // Inputs come first, so that a statement that drives one is blamed. But an inout must wait.
        let has_inout = ports
            .iter()
            .any(|port| port.direction == Some(Direction::Inout));
        if !has_inout {
            self.add_columns(ports)?;
        }
        self.build(items)?;
        for (wire, value, place) in std::mem::take(&mut self.initial).into_iter().rev() {
            if !self.wiring.is_driven(wire) {
                self.wiring.drive(wire, value, *place, self.remarks)?;
            }
        }
        if has_inout {
            self.add_columns(ports)?;
        }
        let mut seen = FxHashSet::default();
        for table in std::mem::take(&mut self.tables) {
            if seen.insert(Rc::as_ptr(&table)) {
                self.fill_with_dont_cares(&table)?;
            }
        }
        // Without ports, whatever is assigned is an output and all else an input.
        if self.is_portless {
            for (wire, name, place) in self.wiring.wires(true) {
                self.wiring.output(wire, name, place)?;
            }
            for (wire, name, place) in self.wiring.wires(false) {
                self.wiring.input(wire, name, place, self.remarks)?;
            }
        }
        Ok(())
    }

    fn add_columns(&mut self, ports: &[Rc<Variable<'a>>]) -> Result<()> {
        for port in ports {
            let (is_input, place) = (self.is_input(port), port.place);
            if port.direction == Some(Direction::Inout) {
                let side = if is_input {
                    "an input, since nothing"
                } else {
                    "an output, since something"
                };
                self.warn(
                    place,
                    format!(
                        "the inout {} is read as {side} in the module drives it",
                        port.name
                    ),
                );
            }
            // A bus has its most significant bit first.
            for (at, &wire) in port.wires().iter().enumerate().rev() {
                match is_input {
                    true => self
                        .wiring
                        .input(wire, port.bit_name(at), *place, self.remarks)?,
                    false => self.wiring.output(wire, port.bit_name(at), *place)?,
                }
            }
        }
        Ok(())
    }

    /// If some entries of a table are given, the others are don't-cares.
    fn fill_with_dont_cares(&mut self, table: &Variable<'a>) -> Result<()> {
        let (given, open): (Vec<_>, Vec<_>) =
            (table.wires().iter()).partition(|&&wire| self.wiring.is_driven(wire));
        if self.is_portless || given.is_empty() || open.is_empty() {
            return Ok(());
        }
        let (name, place) = (table.name.clone(), *table.place);
        let omitted = self
            .wiring
            .named_undefined(ZERO, ONE, Undefined::Omitted, name, place);
        open.into_iter()
            .try_for_each(|&wire| self.wiring.drive(wire, omitted, place, self.remarks))
    }
}
