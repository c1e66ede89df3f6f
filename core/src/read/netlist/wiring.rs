//! Gates between named wires, in any order, and the network that they make once sorted.

use super::Word;
use crate::function::{Gate, Network};
use crate::read::{Remarks, over_limit};
use crate::{Function, Result, limits};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// An index into the cells.
pub type Signal = usize;

pub const ZERO: Signal = 0;
pub const ONE: Signal = 1;
/// Gates that fold into constants take no memory, but their number is limited too.
const WORK_A_GATE: usize = 16;

#[derive(Clone, Copy)]
enum Cell {
    /// Its operands are signals.
    Gate(Gate),
    /// An index into the wires.
    Wire(usize),
}

struct Wire<'a> {
    name: Cow<'a, str>,
    /// Where it is driven, or else first named.
    place: Word<'a>,
    driver: Option<Signal>,
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    Open,
    /// With its index in the network.
    Done(usize),
}

pub struct Wiring<'a> {
    cells: Vec<Cell>,
    wires: Vec<Wire<'a>>,
    by_name: FxHashMap<Cow<'a, str>, Signal>,
    inputs: Vec<String>,
    outputs: Vec<(String, Signal)>,
    work: usize,
}

impl<'a> Wiring<'a> {
    pub fn new() -> Self {
        Self {
            cells: [false, true]
                .map(|value| Cell::Gate(Gate::Constant(value)))
                .into(),
            wires: Vec::new(),
            by_name: FxHashMap::default(),
            inputs: Vec::new(),
            outputs: Vec::new(),
            work: 0,
        }
    }

    /// Past the limit it makes no more gates, and [`Self::check_size`] fails.
    fn add(&mut self, gate: Gate) -> Signal {
        if self.is_full() {
            return ZERO;
        }
        self.cells.push(Cell::Gate(gate));
        self.cells.len() - 1
    }

    pub fn is_full(&self) -> bool {
        self.cells.len() - self.wires.len() > limits::GATES
            || self.wires.len() > limits::GATES
            || self.work > WORK_A_GATE * limits::GATES
    }

    /// Counts signals that are handled without making a gate.
    pub fn charge(&mut self, signals: usize) {
        self.work = self.work.saturating_add(signals);
    }

    pub fn check_size(&self, place: Word<'_>) -> Result<()> {
        match self.is_full() {
            true => Err(over_limit(
                place.line,
                limits::GATES,
                "gates, and as many wires",
            )),
            false => Ok(()),
        }
    }

    pub fn not(&mut self, a: Signal) -> Signal {
        match self.cells[a] {
            Cell::Gate(Gate::Constant(value)) => Signal::from(!value),
            Cell::Gate(Gate::Not(inner)) => inner,
            _ => self.add(Gate::Not(a)),
        }
    }

    pub fn not_if(&mut self, negate: bool, a: Signal) -> Signal {
        if negate { self.not(a) } else { a }
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        match (a, b) {
            (ZERO, _) | (_, ZERO) => ZERO,
            (ONE, other) | (other, ONE) => other,
            _ => self.add(Gate::And(a, b)),
        }
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        match (a, b) {
            (ONE, _) | (_, ONE) => ONE,
            (ZERO, other) | (other, ZERO) => other,
            _ => self.add(Gate::Or(a, b)),
        }
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        match (a, b) {
            (ZERO, other) | (other, ZERO) => other,
            (ONE, other) | (other, ONE) => self.not(other),
            _ => self.add(Gate::Xor(a, b)),
        }
    }

    pub fn choose(&mut self, condition: Signal, then: Signal, otherwise: Signal) -> Signal {
        if then == otherwise {
            return then;
        }
        let negated = self.not(condition);
        let (then, otherwise) = (self.and(condition, then), self.and(negated, otherwise));
        self.or(then, otherwise)
    }

    /// The gate of this name, as `.bench` and Verilog call it, over any number of operands.
    pub fn primitive(&mut self, name: &str, operands: &[Signal]) -> Option<Signal> {
        let (join, negate): (fn(&mut Self, _, _) -> _, _) = match name {
            "and" => (Self::and, false),
            "nand" => (Self::and, true),
            "or" => (Self::or, false),
            "nor" => (Self::or, true),
            "xor" => (Self::xor, false),
            "xnor" => (Self::xor, true),
            "buf" | "buff" if operands.len() == 1 => (Self::and, false),
            "not" if operands.len() == 1 => (Self::and, true),
            _ => return None,
        };
        let joined = operands.iter().copied().reduce(|a, b| join(self, a, b))?;
        Some(self.not_if(negate, joined))
    }

    /// The wire of this name, which may be driven later.
    pub fn wire(&mut self, name: impl Into<Cow<'a, str>>, place: Word<'a>) -> Signal {
        let name = name.into();
        if let Some(&signal) = self.by_name.get(&name) {
            return signal;
        }
        self.by_name.insert(name.clone(), self.cells.len());
        self.cells.push(Cell::Wire(self.wires.len()));
        self.wires.push(Wire {
            name,
            place,
            driver: None,
        });
        self.cells.len() - 1
    }

    fn wire_at(&self, signal: Signal) -> Option<usize> {
        match self.cells[signal] {
            Cell::Wire(wire) => Some(wire),
            Cell::Gate(_) => None,
        }
    }

    pub fn drive(
        &mut self,
        target: Signal,
        driver: Signal,
        place: Word<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        self.check_size(place)?;
        let wire = self
            .wire_at(target)
            .ok_or_else(|| place.refuse(remarks, "only a wire can be driven"))?;
        let wire = &mut self.wires[wire];
        if wire.driver.replace(driver).is_some() {
            return Err(place.refuse(
                remarks,
                format!(
                    "{} is an input or driven already, in line {}",
                    wire.name, wire.place.line.number
                ),
            ));
        }
        wire.place = place;
        Ok(())
    }

    /// Makes `wire` the next input, shown as `name`.
    pub fn input(
        &mut self,
        wire: Signal,
        name: String,
        place: Word<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        if self.inputs.len() == limits::INPUTS {
            return Err(over_limit(place.line, limits::INPUTS, "inputs"));
        }
        let gate = self.add(Gate::Input(self.inputs.len()));
        self.inputs.push(name);
        self.drive(wire, gate, place, remarks)
    }

    pub fn output(&mut self, signal: Signal, name: String, place: Word<'a>) -> Result<()> {
        if self.outputs.len() == limits::OUTPUTS {
            return Err(over_limit(place.line, limits::OUTPUTS, "outputs"));
        }
        self.outputs.push((name, signal));
        Ok(())
    }

    /// The wires that are driven, or those that are not, in the order of their first mention.
    pub fn wires(&self, driven: bool) -> Vec<(Signal, String, Word<'a>)> {
        let chosen = self
            .wires
            .iter()
            .filter(|wire| wire.driver.is_some() == driven);
        chosen
            .map(|wire| (self.by_name[&wire.name], wire.name.to_string(), wire.place))
            .collect()
    }

    /// The gates that the outputs need, each after its operands. `end` is the end of the netlist.
    pub fn finish(self, end: Word<'_>, remarks: &mut Remarks) -> Result<Function> {
        self.check_size(end)?;
        if self.inputs.is_empty() || self.outputs.is_empty() {
            return Err(end.refuse(remarks, "a netlist needs an input and an output"));
        }
        let (mut network, mut visits) = (Network::default(), vec![Visit::New; self.cells.len()]);
        for &(_, signal) in &self.outputs {
            let gate = self.sort(signal, &mut visits, &mut network, remarks)?;
            network.outputs.push(gate);
        }
        // The rest is sorted only to find its faults.
        let needed = network.gates.len();
        for driver in self.wires.iter().filter_map(|wire| wire.driver) {
            self.sort(driver, &mut visits, &mut network, remarks)?;
        }
        network.gates.truncate(needed);
        let outputs = self.outputs.into_iter().map(|(name, _)| name).collect();
        Ok(Function::from_network(self.inputs, outputs, network))
    }

    /// Adds `root` and what it depends on to `network`, by a depth-first walk.
    fn sort(
        &self,
        root: Signal,
        visits: &mut [Visit],
        network: &mut Network,
        remarks: &mut Remarks,
    ) -> Result<usize> {
        let mut path = vec![root];
        loop {
            if let Visit::Done(gate) = visits[root] {
                return Ok(gate);
            }
            let signal = path[path.len() - 1];
            visits[signal] = Visit::Open;
            let index = |operand: Signal| match visits[operand] {
                Visit::Done(gate) => Ok(gate),
                _ => Err(operand),
            };
            let sorted = match self.cells[signal] {
                Cell::Gate(gate) => gate.with_operands(index).map(|gate| network.add(gate)),
                Cell::Wire(wire) => {
                    let Wire {
                        name,
                        place,
                        driver,
                    } = &self.wires[wire];
                    index(driver.ok_or_else(|| {
                        place.refuse(
                            remarks,
                            format!(
                                "{name} is undriven: it is no input, and no gate gives it a value"
                            ),
                        )
                    })?)
                }
            };
            match sorted {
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

    fn refuse_loop(&self, path: &[Signal], start: Signal, remarks: &mut Remarks) -> crate::Error {
        let circle = path.iter().skip_while(|&&signal| signal != start);
        // A gate's operands are older than it is, so every loop passes a wire.
        let wires: Vec<&Wire<'_>> = circle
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
