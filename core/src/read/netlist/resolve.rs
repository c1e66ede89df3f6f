//! From wires to a function: the gates that the outputs need, each after its operands and with no
//! wire between.

use super::COMBINATIONAL;
use super::logic::Logic;
use super::undefined::{Resolved, Undefined};
use super::wiring::{Role, Wire, Wiring};
use super::witness::Search;
use crate::function::DontCares;
use crate::read::syntax::{Expr, ExprId, ONE, ZERO};
use crate::read::{Remarks, Span, listed, over_limit};
use crate::{Error, Function, Result, limits};

#[derive(Clone, Copy)]
enum Visit {
    New,
    Open,
    Done(Resolved),
}

pub struct Resolver<'w, 'a> {
    pub wiring: &'w Wiring<'a>,
    /// The resolved gates, each after its operands.
    pub logic: Logic,
    visits: Vec<Visit>,
    /// While the netlist is unfinished, the number of inputs, with the wires that have no driver yet.
    free: Option<usize>,
}

impl Wiring<'_> {
    /// Whether `condition` is 1 anywhere, whatever the undriven wires become. `None` if that is too hard to tell.
    pub fn may_hold(&self, condition: ExprId) -> Option<bool> {
        let mut resolver = Resolver::new(self, Some(self.inputs.len()));
        let resolved = resolver.resolve(condition, &mut Remarks::default()).ok()?;
        let inputs = resolver
            .free
            .filter(|&free| free <= limits::INPUTS && !resolver.logic.is_full())?;
        let witness = Search::new(&resolver.logic.syntax, inputs).witness(resolved.value);
        Some(witness.ok()?.is_some())
    }

    /// `end` is the end of the netlist.
    pub fn finish(self, end: Span<'_>, remarks: &mut Remarks) -> Result<Function> {
        self.check_size(end)?;
        if self.inputs.is_empty() || self.outputs.is_empty() {
            return Err(remarks.fatal(end, "a netlist needs an input and an output"));
        }
        let mut resolver = Resolver::new(&self, None);
        let (mut values, mut marks, mut known) = (Vec::new(), Vec::new(), Vec::new());
        for &(_, signal) in &self.outputs {
            let resolved = resolver.resolve(signal, remarks)?;
            values.push(resolved.value);
            marks.push(resolved.unknown);
            known.push(resolved.surely_one(&mut resolver.logic));
        }
        if resolver.logic.is_full() {
            let what = "gates, with those that tell where a value is missing";
            return Err(over_limit(end.line, limits::GATES, what));
        }
        resolver.refuse_faults(remarks)?;
        let function = |outputs: &[ExprId]| {
            let names = self.outputs.iter().map(|(name, _)| name.clone()).collect();
            let needed = resolver.logic.syntax.needed_for(outputs);
            needed.function(self.inputs.clone(), names)
        };
        Ok(match resolver.note_dont_cares(remarks) {
            true => function(&known).with_dont_cares(Some(DontCares::marked(function(&marks)))),
            false => function(&values),
        })
    }
}

impl Wire<'_> {
    /// Why it is undefined and under which condition, if it ever is.
    pub fn undefined(&self) -> Option<(Undefined, ExprId)> {
        match (self.driver, self.role) {
            (None, _) => Some((Undefined::Undriven, ONE)),
            (_, Role::Undefined(reason, when)) => Some((reason, when)),
            _ => None,
        }
    }
}

impl<'w, 'a> Resolver<'w, 'a> {
    fn new(wiring: &'w Wiring<'a>, free: Option<usize>) -> Self {
        Self {
            wiring,
            logic: Logic::default(),
            visits: vec![Visit::New; wiring.logic.syntax.exprs.len()],
            free,
        }
    }

    pub fn wire(&self, signal: ExprId) -> Option<&'w Wire<'a>> {
        Some(&self.wiring.wires[self.wiring.wire_at(signal)?])
    }

    /// What has become of a signal. Only a constant may have had no visit.
    pub fn resolved(&self, signal: ExprId) -> Resolved {
        match self.visits[signal] {
            Visit::Done(resolved) => resolved,
            _ => Resolved::defined(ExprId::from(signal == ONE)),
        }
    }

    /// The signals that `signal` reads; one may be named twice.
    pub fn operands(&self, signal: ExprId) -> Option<[ExprId; 2]> {
        match self.wiring.logic.syntax.exprs[signal] {
            Expr::Constant(_) => None,
            Expr::Not(a) => Some([a, a]),
            Expr::And(a, b) | Expr::Or(a, b) | Expr::Xor(a, b) => Some([a, b]),
            Expr::Input(wire) => {
                let Wire { role, driver, .. } = self.wiring.wires[wire];
                match role {
                    Role::Input(_) => None,
                    Role::Undefined(_, when) => Some([driver?, when]),
                    _ => Some([driver?; 2]),
                }
            }
        }
    }

    /// Resolves `root` and what it depends on.
    fn resolve(&mut self, root: ExprId, remarks: &mut Remarks) -> Result<Resolved> {
        let mut path = vec![root];
        loop {
            if let Visit::Done(resolved) = self.visits[root] {
                return Ok(resolved);
            }
            let signal = path[path.len() - 1];
            self.visits[signal] = Visit::Open;
            let mut operands = self.operands(signal).into_iter().flatten();
            match operands.find(|&operand| !matches!(self.visits[operand], Visit::Done(_))) {
                None => {
                    self.visits[signal] = Visit::Done(self.resolve_one(signal));
                    path.pop();
                }
                Some(operand) if matches!(self.visits[operand], Visit::Open) => {
                    return Err(self.refuse_loop(&path, operand, remarks));
                }
                Some(operand) => path.push(operand),
            }
        }
    }

    /// Nothing is folded here, so that the gates stay as they were written.
    fn resolve_one(&mut self, signal: ExprId) -> Resolved {
        let [a, b] = self
            .operands(signal)
            .unwrap_or_default()
            .map(|operand| self.resolved(operand));
        let Some(wire) = self.wire(signal) else {
            let gate = match self.wiring.logic.syntax.exprs[signal] {
                Expr::Not(_) => Expr::Not(a.value),
                Expr::And(..) => Expr::And(a.value, b.value),
                Expr::Or(..) => Expr::Or(a.value, b.value),
                Expr::Xor(..) => Expr::Xor(a.value, b.value),
                constant => constant,
            };
            return Resolved::gate(&mut self.logic, gate, a, b);
        };
        match (wire.undefined(), wire.role) {
            (Some((Undefined::Undriven, _)), _) if let Some(free) = &mut self.free => {
                *free += 1;
                Resolved::defined(self.logic.syntax.add(Expr::Input(*free - 1)))
            }
            (Some((reason, when)), _) => {
                let when = self.resolved(when);
                a.undefined_when(&mut self.logic, reason, when)
            }
            (_, Role::Input(input)) => Resolved::defined(self.logic.syntax.add(Expr::Input(input))),
            (_, Role::UnknownAs(value)) => a.unknown_as(&mut self.logic, value),
            (_, Role::Choice(parts)) => {
                let parts = parts.map(|part| self.resolved(part));
                a.chosen(&mut self.logic, parts)
            }
            _ => a,
        }
    }

    fn refuse_loop(&self, path: &[ExprId], start: ExprId, remarks: &mut Remarks) -> Error {
        let circle = path.iter().skip_while(|&&signal| signal != start);
        // A gate's operands are older than it is, so every loop passes a wire that was driven later.
        let wires: Vec<&Wire<'_>> = circle
            .filter_map(|&signal| self.wire(signal))
            .filter(|wire| matches!(wire.role, Role::Plain | Role::Variable))
            .collect();
        let names: Vec<&str> = wires.iter().map(|wire| &*wire.name).collect();
        let message = format!(
            "{} depends on itself, in a loop through {}; {COMBINATIONAL}",
            names[0],
            listed(&names),
        );
        remarks.fatal(wires[0].place, message)
    }

    /// The wires that the outputs read and that may be undefined.
    pub fn undefined_wires(&self) -> impl Iterator<Item = (&'w Wire<'a>, Undefined)> {
        let read =
            (ZERO..self.visits.len()).filter(|&at| matches!(self.visits[at], Visit::Done(_)));
        read.filter_map(|signal| self.wire(signal))
            .filter_map(|wire| Some((wire, wire.undefined()?.0)))
    }
}
