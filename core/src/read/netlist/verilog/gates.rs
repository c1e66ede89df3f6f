//! Instances of gate primitives and of Yosys's cells.

use super::expression::Value;
use super::instances::{ArrayIndex, share};
use super::parse::tree::{Instance, Token};

use super::{Design, ExprId};
use crate::Result;
use crate::read::netlist::cells::Cell;
use crate::read::syntax::ZERO;

impl<'a> Design<'a, '_> {
    pub(super) fn cell(
        &mut self,
        kind: Token<'a>,
        cell: &Cell<'_>,
        instance: &'a Instance<'a>,
        member: ArrayIndex,
    ) -> Result<()> {
        let connections = self.connections(kind, &cell.ports, instance)?;
        let values: Option<Vec<_>> = connections
            .into_iter()
            .map(|each| each?.value.as_ref())
            .collect();
        let Some((target, values)) = values.as_deref().and_then(<[_]>::split_last) else {
            return Err(self.refuse(kind, cell.needs_ports()));
        };
        let inputs: Vec<ExprId> = values
            .iter()
            .map(|value| Ok(self.input(value, 1, member)?[0]))
            .collect::<Result<_>>()?;
        let bits = Vec::from_iter(cell.output(&mut self.wiring.logic, &inputs));
        self.output(target, Value::unsigned(bits), member)
    }

    /// The output comes first, except that `buf` and `not` may have several.
    pub(super) fn gates(
        &mut self,
        kind: Token<'a>,
        instance: &'a Instance<'a>,
        mut count: usize,
    ) -> Result<()> {
        let terminals = instance
            .connections
            .iter()
            .map(|each| each.value.as_ref().filter(|_| !each.is_named));
        let Some(terminals) = terminals
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() > 1)
        else {
            return Err(self.refuse(
                kind,
                "a gate needs an output and an input, given by their positions",
            ));
        };
        let outputs = if matches!(kind.text, "buf" | "not") {
            terminals.len() - 1
        } else {
            1
        };
        let (targets, operands) = terminals.split_at(outputs);
        let targets: Vec<_> = targets
            .iter()
            .map(|target| self.wires(target))
            .collect::<Result<_>>()?;
        let mut values: Vec<_> = operands
            .iter()
            .map(|operand| Ok(self.value(operand, 0)?.bits))
            .collect::<Result<_>>()?;
        if count == 1
            && targets[0].len() > 1
            && values.iter().all(|bits| bits.len() == targets[0].len())
        {
            self.warn(
                kind,
                "a gate's terminal is one bit; this is read as a gate for each bit of the buses",
            );
            count = targets[0].len();
        }
        for bits in values.iter_mut().filter(|bits| bits.len() != count) {
            // A plain 0 or 1 has 32 bits.
            let is_bit = bits[1..].iter().all(|&bit| bit == ZERO);
            if !is_bit && count == 1 && targets[0].len() == 1 {
                self.warn(
                    kind,
                    "a gate's terminal is one bit, so only the lowest bit of the bus is read",
                );
            }
            if is_bit || count == 1 {
                bits.truncate(1);
            }
        }
        for member in (0..count).map(|at| (at, count)) {
            self.spend(terminals.len(), kind)?;
            let inputs: Option<Vec<ExprId>> = values
                .iter()
                .map(|bits| Some(share(bits, 1, member)?[0]))
                .collect();
            let driver = inputs.and_then(|inputs| self.wiring.logic.primitive(kind.text, &inputs));
            for target in &targets {
                let Some((wire, driver)) = share(target, 1, member).zip(driver) else {
                    return Err(
                        self.refuse(kind, "a gate's terminal is one bit; use assign for buses")
                    );
                };
                self.drive(wire, &[driver], terminals[0][0].word)?;
            }
        }
        Ok(())
    }
}
