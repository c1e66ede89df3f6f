//! Instances of modules, each written out with wires of its own.

use super::declarations::declarations;
use super::expression::Value;
use super::generate::Item;
use super::parse::items::PRIMITIVES;
use super::parse::tree::{
    Connection, Direction, Expression, Instance, Instances, Statement, Token, name_expression,
};
use super::scopes::{Entry, Level, OUTERMOST, Override, Variable, name, size};
use super::{Design, ExprId};
use crate::Result;
use crate::read::netlist::cells::{Cell, undefined};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Which of an array of instances this is, and how many there are.
pub type ArrayIndex = (usize, usize);

/// The part of a connection for one instance of an array: all of it, or its share.
pub fn share<T>(bits: &[T], width: usize, (at, count): ArrayIndex) -> Option<&[T]> {
    match bits.len() {
        length if length == width => Some(bits),
        length if Some(length) == width.checked_mul(count) => Some(&bits[at * width..][..width]),
        _ => None,
    }
}

impl<'a> Design<'a, '_> {
    /// The one module of this name.
    fn module_named(&mut self, name: &str, place: Token<'a>) -> Result<usize> {
        let message = match self.modules.get(name) {
            Some(&Some(module)) => return Ok(module),
            Some(None) => format!("two different modules are named {name}"),
            None => undefined(name, "module"),
        };
        Err(self.refuse(place, message))
    }

    /// Goes into a new instance of a module, declares its names, and gives its ports.
    pub(super) fn open_module(
        &mut self,
        module: usize,
        path: String,
        given: &[Override<'a>],
        items: &mut Vec<Item<'a>>,
    ) -> Result<Vec<Rc<Variable<'a>>>> {
        let (text, unit) = (self.text, &self.text.units[module]);
        self.module_named(unit.name, &unit.place)?;
        let body = text.modules[module].body(self.remarks)?;
        self.open.push((module, given.is_empty()));
        self.enter(OUTERMOST, Level::Module, path);
        self.expand(&body.statements, given, items)?;
        self.ports(&body.ports, &body.statements)
    }

    /// The ports in the order of the header, or else of their declarations.
    pub(super) fn ports(
        &mut self,
        header: &[Token<'a>],
        statements: &'a [Statement<'a>],
    ) -> Result<Vec<Rc<Variable<'a>>>> {
        let declared =
            declarations(statements).filter(|declaration| declaration.direction.is_some());
        let declared = declared
            .flat_map(|declaration| &declaration.names)
            .map(|declarator| declarator.name);
        let (mut seen, mut ports) = (FxHashSet::default(), Vec::new());
        for word in header
            .iter()
            .copied()
            .chain(declared)
            .filter(|word| seen.insert(name(word)))
        {
            match self.names().get(name(word)) {
                Some(Entry::Variable(port))
                    if port.direction.is_some() && !port.wires().is_empty() =>
                {
                    ports.push(port.clone())
                }
                _ => {
                    return Err(self.refuse(
                        word,
                        format!(
                            "the port {} is declared neither as input nor as output",
                            name(word)
                        ),
                    ));
                }
            }
        }
        Ok(ports)
    }

    pub(super) fn instances(
        &mut self,
        kind: Token<'a>,
        instances: &'a Instances<'a>,
    ) -> Result<()> {
        for instance in &instances.each {
            let count = size(&self.ranges(&instance.bounds)?);
            self.spend(count, kind)?;
            if PRIMITIVES.contains(&kind.text) {
                self.gates(kind, instance, count)?;
                continue;
            }
            for at in 0..count {
                if let Some(cell) = Cell::named(name(kind)) {
                    self.cell(kind, &cell, instance, (at, count))?;
                } else {
                    let module = self.module_named(name(kind), kind)?;
                    self.instance(kind, module, &instances.parameters, instance, (at, count))?;
                }
            }
        }
        Ok(())
    }

    fn instance(
        &mut self,
        kind: Token<'a>,
        module: usize,
        parameters: &'a [Connection<'a>],
        instance: &'a Instance<'a>,
        member: ArrayIndex,
    ) -> Result<()> {
        let (outer, first_scope) = (self.scope, self.scopes.len());
        let label = name(instance.name.unwrap_or(kind));
        self.spend(self.scopes[outer].overrides.len(), kind)?;
        let deferred = self.scopes[outer]
            .overrides
            .iter()
            .filter(|each| each.0 == label)
            .map(|each| each.1);
        let given: Vec<Override<'a>> = parameters
            .iter()
            .chain(deferred)
            .map(|value| (value, outer))
            .collect();
        // With other parameters, a module may use itself and still come to an end.
        if given.is_empty() && self.open.contains(&(module, true)) {
            return Err(self.refuse(kind, format!("{} uses itself, without end", name(kind))));
        }
        self.descend(kind)?;
        let (path, mut items) = (self.full_name(&format!("{label}.")), Vec::new());
        let ports = self.open_module(module, path, &given, &mut items)?;
        (self.scope, self.implies_wires) = (outer, true);
        let places: Vec<&str> = ports.iter().map(|port| name(port.place)).collect();
        let connections = self.connections(kind, &places, instance)?;
        let connected = ports
            .iter()
            .zip(connections)
            .filter_map(|(port, each)| Some((port, each?)));
        // Which way an inout goes shows only once the module is written out.
        let (late, early): (Vec<_>, _) =
            connected.partition(|each| each.0.direction == Some(Direction::Inout));
        for (port, connection) in early {
            self.connect(port, connection, member)?;
        }
        self.build(&items)?;
        (self.scope, self.implies_wires) = (outer, true);
        for (port, connection) in late {
            self.connect(port, connection, member)?;
        }
        self.scopes.truncate(first_scope);
        self.open.pop();
        self.depth -= 1;
        Ok(())
    }

    /// An inout is an output if its module drives it.
    pub(super) fn is_input(&self, port: &Variable<'a>) -> bool {
        match port.direction {
            Some(Direction::Inout) => !port.wires().iter().any(|&wire| self.wiring.is_driven(wire)),
            direction => direction == Some(Direction::Input),
        }
    }

    fn connect(
        &mut self,
        port: &Variable<'a>,
        connection: &Connection<'a>,
        member: ArrayIndex,
    ) -> Result<()> {
        let wildcard = name_expression(port.place);
        let value = match (connection.word.text, &connection.value) {
            ("*", _) => &wildcard,
            (_, Some(value)) => value,
            (_, None) => return Ok(()),
        };
        if !self.is_input(port) {
            let (bits, is_signed) = (port.wires().to_vec(), port.shape.is_signed);
            return self.output(value, Value { bits, is_signed }, member);
        }
        let bits = self.input(value, port.wires().len(), member)?;
        for (&wire, bit) in port.wires().iter().zip(bits).rev() {
            self.wiring
                .drive(wire, bit, *connection.word, self.remarks)?;
        }
        Ok(())
    }

    /// The connection of each of `ports`.
    pub(super) fn connections(
        &mut self,
        kind: Token<'a>,
        ports: &[&'a str],
        instance: &'a Instance<'a>,
    ) -> Result<Vec<Option<&'a Connection<'a>>>> {
        self.spend(ports.len() + instance.connections.len(), kind)?;
        let by_name: FxHashMap<&str, usize> = ports.iter().copied().zip(0..).collect();
        let (mut found, mut wildcard) = (vec![None; ports.len()], None);
        for (at, connection) in instance.connections.iter().enumerate() {
            let word = connection.word;
            let port = if connection.is_named {
                by_name.get(name(word)).copied()
            } else {
                Some(at)
            };
            let problem = match port.and_then(|port| found.get_mut(port)) {
                _ if word.text == "*" => {
                    wildcard = Some(connection);
                    continue;
                }
                Some(free @ None) => {
                    *free = Some(connection);
                    continue;
                }
                Some(_) => "this port is connected twice".into(),
                None if connection.is_named => format!("{} has no port {}", name(kind), name(word)),
                None => format!("{} has only {} ports", name(kind), ports.len()),
            };
            return Err(self.refuse(word, problem));
        }
        Ok(found
            .into_iter()
            .map(|connection| connection.or(wildcard))
            .collect())
    }

    fn refuse_share(&mut self, value: &Expression<'a>) -> crate::Error {
        self.refuse(
            value[0].word,
            "this is neither as wide as the port, nor as the ports of the whole array",
        )
    }

    /// What an input of this width is given; there may be more bits.
    pub(super) fn input(
        &mut self,
        value: &Expression<'a>,
        width: usize,
        member: ArrayIndex,
    ) -> Result<Vec<ExprId>> {
        if member.1 == 1 {
            let terms = self.resolve(value)?;
            if let Some(sign) = terms.widened_operator(width) {
                let own = terms.context().0;
                let message = format!(
                    "the port has {width} bits, so this {} is worked out on {width} bits, as IEEE 1364 says; Icarus and Yosys use the expression's own width of {own}, and so drop a carry. Assign it to a wire first",
                    sign.text
                );
                self.warn(sign, message);
            }
            return Ok(self.evaluate(&terms, (width, true))?.bits);
        }
        let bits = self.value(value, 0)?.bits;
        share(&bits, width, member)
            .map(<[_]>::to_vec)
            .ok_or_else(|| self.refuse_share(value))
    }

    pub(super) fn output(
        &mut self,
        target: &Expression<'a>,
        own: Value,
        member: ArrayIndex,
    ) -> Result<()> {
        let all = self.wires(target)?;
        let wires = if member.1 == 1 {
            Some(&all[..])
        } else {
            share(&all, own.bits.len(), member)
        };
        let wires = wires.ok_or_else(|| self.refuse_share(target))?;
        self.drive(wires, &own.resized(wires.len()), target[0].word)
    }
}
