//! Defining a gate, and applying one with its modifiers.

use super::Reader;
use crate::gates::Operation;
use crate::read::Span;
use crate::read::circuit::gates::{self, BuiltIn, Definition, GateType, Kind};
use crate::{Error, Result, limits};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Qiskit defines its Toffoli gates of many controls by quantum gates, under these names.
fn qiskit_toffoli(name: &str) -> Option<BuiltIn> {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    let is_toffoli = ["mcx", "mcx_gray", "c3x", "c4x"].contains(&stem);
    is_toffoli.then_some(BuiltIn {
        kind: Kind::Flip,
        size: None,
    })
}

impl Reader<'_, '_> {
    pub fn definition(&mut self) -> Result<()> {
        self.tokens.take();
        let name = self.tokens.name(self.remarks)?.text;
        if self.tokens.take_if("(") {
            self.tokens.skip_past(")", self.remarks)?;
        }
        let (mut parameters, mut size) = (FxHashMap::default(), 0);
        while !self.tokens.take_if("{") {
            parameters.insert(self.tokens.name(self.remarks)?.text, size..size + 1);
            size += 1;
            self.tokens.take_if(",");
        }
        let start = self.tokens.at;
        self.tokens.skip_past("}", self.remarks)?;
        let end = std::mem::replace(&mut self.tokens.at, start);
        let registers = std::mem::replace(&mut self.registers, parameters);
        let operations = std::mem::take(&mut self.builder.operations);
        let remarks = std::mem::take(self.remarks);
        let mut outcome = Ok(());
        while self.tokens.at < end - 1 && outcome.is_ok() {
            outcome = match self.tokens.peek().text {
                "barrier" | "id" => self.tokens.skip_past(";", self.remarks),
                _ => self.gate().and_then(|()| self.remarks.check()),
            };
        }
        (self.tokens.at, self.registers, *self.remarks) = (end, registers, remarks);
        let body = std::mem::replace(&mut self.builder.operations, operations);
        let definition = match outcome {
            Ok(()) => Ok(Definition { size, body }),
            Err(Error::Input(mut faults)) => {
                let fault = faults.swap_remove(0);
                Err(match fault.message.starts_with("in the definition") {
                    true => fault.message,
                    false => format!(
                        "in the definition of {name}, line {}: {}",
                        fault.line, fault.message
                    ),
                })
            }
            Err(limit) => return Err(limit),
        };
        self.definitions.insert(name, definition);
        Ok(())
    }

    /// The values that the controls in front of a gate must have, and the gate's power.
    fn modifiers(&mut self) -> Result<(Vec<bool>, i64)> {
        let (mut controls, mut power) = (Vec::new(), 1i64);
        while let modifier @ ("ctrl" | "negctrl" | "inv" | "pow") = self.tokens.peek().text {
            let line = self.tokens.take().line;
            let number = self.bracketed(["(", ")"])?.unwrap_or(1);
            let count = number.unsigned_abs().min(limits::CIRCUIT_OPERANDS as u64) as usize;
            self.builder.count_operands(line, count)?;
            match modifier {
                "inv" => power = power.saturating_neg(),
                "pow" => power = power.saturating_mul(number),
                _ => controls.extend(std::iter::repeat_n(modifier == "ctrl", count)),
            }
            self.expect("@")?;
        }
        Ok((controls, power))
    }

    pub fn gate(&mut self) -> Result<()> {
        let (controls, power) = self.modifiers()?;
        let word @ Span { text: name, .. } = self.tokens.name(self.remarks)?;
        let known = match self.definitions.get(name) {
            Some(Ok(_)) => Ok(None),
            Some(Err(why)) => qiskit_toffoli(name).map(Some).ok_or(why.clone()),
            None => gates::built_in(name)
                .map(Some)
                .ok_or_else(|| gates::refusal(name)),
        };
        let known = known.map_err(|why| self.remarks.fatal(word, why))?;
        if self.tokens.take_if("(") {
            self.tokens.skip_past(")", self.remarks)?;
        }
        let mut registers = vec![self.qubits()?];
        while self.tokens.take_if(",") {
            registers.push(self.qubits()?);
        }
        self.expect(";")?;
        // A gate on whole registers is one gate for each place in them.
        let width = registers.iter().map(Range::len).max().unwrap_or(1);
        if registers
            .iter()
            .any(|lines| ![1, width].contains(&lines.len()))
        {
            return Err(self
                .remarks
                .fatal(word, "the registers of this gate differ in size"));
        }
        let gate_type = match (known, self.definitions.get(name)) {
            (None, Some(Ok(definition))) => GateType::Defined(definition),
            (known, _) => GateType::BuiltIn(known.ok_or_else(|| Error::fault("a gate was lost"))?),
        };
        for at in 0..width {
            let values = controls.iter().copied().chain(std::iter::repeat(true));
            let lines = registers.iter().map(|lines| lines.start + at % lines.len());
            let operands = Vec::from_iter(lines.zip(values));
            for _ in 0..power.unsigned_abs() {
                let own = (&operands[..], controls.len());
                let operations = self.builder.apply(word, gate_type, own, self.remarks)?;
                self.remarks.check()?;
                match power < 0 {
                    true => self
                        .builder
                        .operations
                        .extend(operations.iter().rev().map(Operation::inverse)),
                    false => self.builder.operations.extend(operations),
                }
            }
        }
        Ok(())
    }
}
