//! The named wires of a netlist, which may be read before they are driven.

use super::logic::Logic;
use super::undefined::Undefined;
use crate::read::syntax::{Expr, ExprId, ONE, ZERO};
use crate::read::{Remarks, Span, check_limit, over_limit};
use crate::{Result, limits};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// What a wire does besides passing on its driver.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    Input(usize),
    /// A signal of Verilog. A second driver is a fault only if an output reads it.
    Variable,
    /// It has no value where the condition holds.
    Undefined(Undefined, ExprId),
    /// It has this value where its driver is `x`, as the condition of an `if` has 0.
    UnknownAs(bool),
    /// The result of `s ? a : b`. Where s is `x`, it is still 1 if a and b are.
    Choice([ExprId; 3]),
}

pub struct Wire<'a> {
    pub name: Cow<'a, str>,
    /// Where it is driven, or else first named.
    pub place: Span<'a>,
    signal: ExprId,
    pub driver: Option<ExprId>,
    pub role: Role,
}

#[derive(Default)]
pub struct Wiring<'a> {
    pub logic: Logic,
    pub(super) wires: Vec<Wire<'a>>,
    by_name: FxHashMap<Cow<'a, str>, ExprId>,
    pub(super) inputs: Vec<String>,
    pub(super) outputs: Vec<(String, ExprId)>,
}

impl<'a> Wiring<'a> {
    pub fn check_size(&self, place: Span<'_>) -> Result<()> {
        let what = "gates, and as many wires, with all loops and instances written out";
        match self.logic.is_full() || self.wires.len() > limits::GATES {
            true => Err(over_limit(place.line, limits::GATES, what)),
            false => Ok(()),
        }
    }

    /// The wire of this name, which may be driven later.
    pub fn wire(&mut self, name: impl Into<Cow<'a, str>>, place: Span<'a>) -> ExprId {
        let name = name.into();
        if let Some(&signal) = self.by_name.get(&name) {
            return signal;
        }
        let signal = self.new_wire(name.clone(), place);
        self.by_name.insert(name, signal);
        signal
    }

    /// A wire whose name serves only for remarks.
    pub fn new_wire(&mut self, name: Cow<'a, str>, place: Span<'a>) -> ExprId {
        if let Cow::Owned(name) = &name {
            self.logic.meter.add(name.len() / 8);
        }
        let signal = self.logic.syntax.add(Expr::Input(self.wires.len()));
        self.wires.push(Wire {
            name,
            place,
            signal,
            driver: None,
            role: Role::Plain,
        });
        signal
    }

    /// `driver` through a wire with this role.
    pub fn through(
        &mut self,
        driver: ExprId,
        role: Role,
        name: Cow<'a, str>,
        place: Span<'a>,
    ) -> ExprId {
        let signal = self.new_wire(name, place);
        if let Some(wire) = self.wires.last_mut() {
            (wire.driver, wire.role) = (Some(driver), role);
        }
        signal
    }

    /// `value`, except that it is undefined for this reason where `when` holds.
    pub fn undefined_where(
        &mut self,
        value: ExprId,
        when: ExprId,
        reason: Undefined,
        place: Span<'a>,
    ) -> ExprId {
        match when {
            ZERO => value,
            _ => self.named_undefined(value, when, reason, place.text, place),
        }
    }

    /// [`Self::undefined_where`], for a signal that remarks call `name`.
    pub fn named_undefined(
        &mut self,
        value: ExprId,
        when: ExprId,
        reason: Undefined,
        name: impl Into<Cow<'a, str>>,
        place: Span<'a>,
    ) -> ExprId {
        self.through(value, Role::Undefined(reason, when), name.into(), place)
    }

    /// `bit`, with `value` where that is `x`.
    pub fn unknown_as(&mut self, bit: ExprId, value: bool, place: Span<'a>) -> ExprId {
        match bit {
            ZERO | ONE => bit,
            _ => self.through(bit, Role::UnknownAs(value), "".into(), place),
        }
    }

    pub(super) fn wire_at(&self, signal: ExprId) -> Option<usize> {
        match self.logic.syntax.exprs[signal] {
            Expr::Input(wire) => Some(wire),
            _ => None,
        }
    }

    /// The reason, if the signal has no value anywhere.
    pub fn why_undefined(&self, signal: ExprId) -> Option<Undefined> {
        match self.wires[self.wire_at(signal)?].role {
            Role::Undefined(reason, ONE) => Some(reason),
            _ => None,
        }
    }

    pub fn is_driven(&self, signal: ExprId) -> bool {
        self.wire_at(signal)
            .is_none_or(|wire| self.wires[wire].driver.is_some())
    }

    pub fn drive(
        &mut self,
        target: ExprId,
        driver: ExprId,
        place: Span<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        self.drive_as(Role::Plain, target, driver, place, remarks)
    }

    pub fn drive_as(
        &mut self,
        role: Role,
        target: ExprId,
        driver: ExprId,
        place: Span<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        self.check_size(place)?;
        let wire = self
            .wire_at(target)
            .ok_or_else(|| remarks.fatal(place, "only a wire can be driven"))?;
        let wire = &mut self.wires[wire];
        wire.role = match (wire.driver.replace(driver), wire.role, role) {
            (None, ..) => role,
            // Procedures often share a loop's counter, and instances a wire for their unused outputs.
            (
                _,
                Role::Variable | Role::Undefined(Undefined::MultiplyDriven(_), _),
                Role::Variable,
            ) => {
                wire.driver = Some(ZERO);
                Role::Undefined(Undefined::MultiplyDriven(wire.place.line.number), ONE)
            }
            _ => {
                let (name, line) = (&wire.name, wire.place.line.number);
                let message = format!("{name} is an input or driven already, in line {line}");
                return Err(remarks.fatal(place, message));
            }
        };
        wire.place = place;
        Ok(())
    }

    /// Makes `wire` the next input, shown as `name`.
    pub fn input(
        &mut self,
        wire: ExprId,
        name: String,
        place: Span<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        check_limit(place.line, self.inputs.len() + 1, limits::INPUTS, "inputs")?;
        let role = Role::Input(self.inputs.len());
        self.inputs.push(name);
        self.drive_as(role, wire, ZERO, place, remarks)
    }

    pub fn output(&mut self, signal: ExprId, name: String, place: Span<'a>) -> Result<()> {
        self.outputs.push((name, signal));
        check_limit(place.line, self.outputs.len(), limits::OUTPUTS, "outputs")
    }

    /// The wires that are driven, or those that are not, in the order of their first mention.
    pub fn wires(&self, driven: bool) -> Vec<(ExprId, String, Span<'a>)> {
        let chosen = self.wires.iter().filter(|wire| {
            wire.driver.is_some() == driven
                && matches!(
                    wire.role,
                    Role::Plain | Role::Variable | Role::Undefined(Undefined::MultiplyDriven(_), _)
                )
        });
        chosen
            .map(|wire| (wire.signal, wire.name.to_string(), wire.place))
            .collect()
    }
}
