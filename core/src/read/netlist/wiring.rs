//! The named wires of a netlist, which may be read before they are driven.

use super::Word;
use super::logic::Logic;
use crate::read::syntax::{Expr, ExprId, Syntax};
use crate::read::{Remarks, over_limit};
use crate::{Function, Result, limits};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

struct NamedWire<'a> {
    name: Cow<'a, str>,
    /// Where it is driven, or else first named.
    place: Word<'a>,
    /// An input is its own driver.
    driver: Option<ExprId>,
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    Open,
    /// With its place among the sorted expressions.
    Done(ExprId),
}

#[derive(Default)]
pub struct Wiring<'a> {
    pub logic: Logic,
    wires: Vec<NamedWire<'a>>,
    by_name: FxHashMap<Cow<'a, str>, ExprId>,
    input_of: FxHashMap<ExprId, usize>,
    inputs: Vec<String>,
    outputs: Vec<(String, ExprId)>,
}

impl<'a> Wiring<'a> {
    pub fn check_size(&self, place: Word<'_>) -> Result<()> {
        let what = "gates, and as many wires";
        match self.logic.is_full() || self.wires.len() > limits::GATES {
            true => Err(over_limit(place.line, limits::GATES, what)),
            false => Ok(()),
        }
    }

    /// The wire of this name, which may be driven later.
    pub fn wire(&mut self, name: impl Into<Cow<'a, str>>, place: Word<'a>) -> ExprId {
        let name = name.into();
        if let Some(&signal) = self.by_name.get(&name) {
            return signal;
        }
        let signal = self.logic.syntax.add(Expr::Input(self.wires.len()));
        self.by_name.insert(name.clone(), signal);
        self.wires.push(NamedWire {
            name,
            place,
            driver: None,
        });
        signal
    }

    fn wire_at(&self, signal: ExprId) -> Option<usize> {
        match self.logic.syntax.exprs[signal] {
            Expr::Input(wire) => Some(wire),
            _ => None,
        }
    }

    pub fn drive(
        &mut self,
        target: ExprId,
        driver: ExprId,
        place: Word<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        self.check_size(place)?;
        let wire = self
            .wire_at(target)
            .ok_or_else(|| place.refuse(remarks, "only a wire can be driven"))?;
        let wire = &mut self.wires[wire];
        if wire.driver.replace(driver).is_some() {
            let (name, line) = (&wire.name, wire.place.line.number);
            let message = format!("{name} is an input or driven already, in line {line}");
            return Err(place.refuse(remarks, message));
        }
        wire.place = place;
        Ok(())
    }

    /// Makes `wire` the next input, shown as `name`.
    pub fn input(
        &mut self,
        wire: ExprId,
        name: String,
        place: Word<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        if self.inputs.len() == limits::INPUTS {
            return Err(over_limit(place.line, limits::INPUTS, "inputs"));
        }
        self.input_of.insert(wire, self.inputs.len());
        self.inputs.push(name);
        self.drive(wire, wire, place, remarks)
    }

    pub fn output(&mut self, signal: ExprId, name: String, place: Word<'a>) -> Result<()> {
        if self.outputs.len() == limits::OUTPUTS {
            return Err(over_limit(place.line, limits::OUTPUTS, "outputs"));
        }
        self.outputs.push((name, signal));
        Ok(())
    }

    /// The wires that are driven, or those that are not, in the order of their first mention.
    pub fn wires(&self, driven: bool) -> Vec<(ExprId, String, Word<'a>)> {
        let chosen = self
            .wires
            .iter()
            .filter(|wire| wire.driver.is_some() == driven);
        chosen
            .map(|wire| (self.by_name[&wire.name], wire.name.to_string(), wire.place))
            .collect()
    }

    /// The function of the gates that the outputs need. `end` is the end of the netlist.
    pub fn finish(self, end: Word<'_>, remarks: &mut Remarks) -> Result<Function> {
        self.check_size(end)?;
        if self.inputs.is_empty() || self.outputs.is_empty() {
            return Err(end.refuse(remarks, "a netlist needs an input and an output"));
        }
        let mut sorted = Syntax::default();
        let mut visits = vec![Visit::New; self.logic.syntax.exprs.len()];
        for &(_, signal) in &self.outputs {
            let gate = self.sort(signal, &mut visits, &mut sorted, remarks)?;
            sorted.outputs.push(gate);
        }
        // The rest is sorted only to find its faults.
        let needed = sorted.exprs.len();
        for driver in self.wires.iter().filter_map(|wire| wire.driver) {
            self.sort(driver, &mut visits, &mut sorted, remarks)?;
        }
        sorted.exprs.truncate(needed);
        let outputs = self.outputs.into_iter().map(|(name, _)| name).collect();
        Ok(sorted.function(self.inputs, outputs))
    }

    /// Adds `root` and what it depends on to `sorted`, each after its operands and with no wire between.
    fn sort(
        &self,
        root: ExprId,
        visits: &mut [Visit],
        sorted: &mut Syntax,
        remarks: &mut Remarks,
    ) -> Result<ExprId> {
        let mut path = vec![root];
        loop {
            if let Visit::Done(gate) = visits[root] {
                return Ok(gate);
            }
            let signal = path[path.len() - 1];
            visits[signal] = Visit::Open;
            let index = |operand: ExprId| match visits[operand] {
                Visit::Done(gate) => Ok(gate),
                _ => Err(operand),
            };
            let placed = match self.logic.syntax.exprs[signal] {
                _ if let Some(&input) = self.input_of.get(&signal) => {
                    Ok(sorted.add(Expr::Input(input)))
                }
                Expr::Input(wire) => {
                    let NamedWire { name, place, .. } = &self.wires[wire];
                    let why = "is undriven: it is no input, and no gate gives it a value";
                    let undriven = || place.refuse(remarks, format!("{name} {why}"));
                    index(self.wires[wire].driver.ok_or_else(undriven)?)
                }
                gate => gate.with_operands(index).map(|gate| sorted.add(gate)),
            };
            match placed {
                Ok(gate) => {
                    visits[signal] = Visit::Done(gate);
                    path.pop();
                }
                Err(operand) if visits[operand] == Visit::Open => {
                    return Err(self.refuse_loop(&path, operand, remarks));
                }
                Err(operand) => path.push(operand),
            }
        }
    }

    fn refuse_loop(&self, path: &[ExprId], start: ExprId, remarks: &mut Remarks) -> crate::Error {
        let circle = path.iter().skip_while(|&&signal| signal != start);
        // A gate's operands are older than it is, so every loop passes a wire.
        let wires: Vec<&NamedWire<'_>> = circle
            .filter_map(|&signal| Some(&self.wires[self.wire_at(signal)?]))
            .collect();
        let names: Vec<&str> = wires.iter().map(|wire| &*wire.name).collect();
        let message = format!(
            "{} depends on itself, in a loop through {}; {}",
            names[0],
            crate::read::listed(&names),
            super::COMBINATIONAL
        );
        wires[0].place.refuse(remarks, message)
    }
}
