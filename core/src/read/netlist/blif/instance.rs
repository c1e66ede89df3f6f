//! The statements of one instance of a model.

use super::cover::Cover;
use super::statements::{LOGIC, Statements};
use crate::read::netlist::COMBINATIONAL;
use crate::read::netlist::cells::{Cell, undefined};
use crate::read::netlist::top::Unit;
use crate::read::netlist::wiring::Wiring;
use crate::read::syntax::ExprId;
use crate::read::{Line, Remarks, Span, check_limit};
use crate::{Result, limits};
use rustc_hash::{FxHashMap, FxHashSet};

/// Keywords on timing, area and naming, which do not change the function.
const PASSED_OVER: [&str; 13] = [
    ".area",
    ".delay",
    ".wire",
    ".default_",
    ".input_",
    ".output_",
    ".max_input_load",
    ".and_gate_delay",
    ".attr",
    ".param",
    ".cname",
    ".search",
    ".end#",
];

const UNMAP: &str =
    "berkeley-abc -c 'read_library cells.genlib; read in.blif; strash; write_blif out.blif'";

/// For a port's name, the wire outside and where it is connected.
type Connections<'a> = FxHashMap<&'a str, (ExprId, Span<'a>)>;

/// What `.inputs` and `.outputs` mean.
pub enum Ports<'a, 'p> {
    /// They are those of the function.
    Columns,
    /// In `.exdc` they must be among the model's inputs and outputs. The outputs are collected.
    Repeated([FxHashSet<&'p str>; 2], &'p mut FxHashSet<&'a str>),
    /// The connections of an instance that have not met their port yet.
    Connected(&'p mut Connections<'a>),
}

pub struct Reader<'a, 'r> {
    pub wiring: Wiring<'a>,
    pub remarks: &'r mut Remarks,
    /// `None` for a name that several models have.
    models: FxHashMap<&'a str, Option<&'r Statements<'a>>>,
    /// The models that are being read, the top first.
    open: Vec<&'a str>,
    instances: usize,
    /// What tells the wires of the current instance from all others.
    suffix: String,
}

impl<'a, 'r> Reader<'a, 'r> {
    pub fn new(
        units: &[Unit<'a>],
        starts: &'r [Statements<'a>],
        top: usize,
        remarks: &'r mut Remarks,
    ) -> Self {
        let mut models = FxHashMap::default();
        for (unit, start) in units.iter().zip(starts) {
            models.insert(
                unit.name,
                (!models.contains_key(unit.name)).then_some(start),
            );
        }
        Self {
            wiring: Wiring::default(),
            remarks,
            models,
            open: vec![units[top].name],
            instances: 0,
            suffix: String::new(),
        }
    }

    fn wire(&mut self, name: Span<'a>) -> Result<ExprId> {
        let suffix = self.suffix.as_str();
        self.wiring.check_size(name)?;
        self.wiring.logic.meter.add(suffix.len() / 8);
        Ok(match suffix {
            "" => self.wiring.wire(name.text, name),
            _ => self.wiring.wire(format!("{}{suffix}", name.text), name),
        })
    }

    /// Reads up to `.exdc` or the model's end, and gives the last keyword.
    pub fn model(
        &mut self,
        statements: &mut Statements<'a>,
        ports: &mut Ports<'a, '_>,
    ) -> Result<Span<'a>> {
        let (mut cover, mut end) = (None::<Cover<'_>>, Span::from(Line::default()));
        let mut has_begun = false;
        loop {
            let words = statements.next()?;
            if words
                .first()
                .is_none_or(|first| first.text.starts_with('.'))
                && let Some(cover) = cover.take()
            {
                cover.finish(&mut self.wiring, self.remarks)?;
            }
            let Some((&keyword, names)) = words.split_first() else {
                return Ok(end);
            };
            end = keyword;
            let lower = &*keyword.text.to_ascii_lowercase();
            has_begun |= LOGIC.contains(&lower);
            match (lower, names) {
                (".model", _) if !has_begun => has_begun = true,
                (".model" | ".end" | ".exdc", _) => return Ok(end),
                (side @ (".inputs" | ".outputs"), _) => {
                    for &name in names {
                        self.port(name, side, ports)?;
                    }
                }
                (".names", [operands @ .., target]) => {
                    let operands = operands.iter().map(|&name| self.wire(name));
                    let operands = operands.collect::<Result<_>>()?;
                    cover = Some(Cover::new(*target, self.wire(*target)?, operands));
                }
                (".conn" | ".barbuf", &[from, to]) => {
                    let (driver, target) = (self.wire(from)?, self.wire(to)?);
                    self.wiring.drive(target, driver, to, self.remarks)?;
                }
                (kind @ (".subckt" | ".gate"), [name, pairs @ ..]) => {
                    self.instance(*name, pairs, kind == ".gate")?;
                }
                (other, _) if other.starts_with('.') => self.other(other, keyword, names)?,
                _ => {
                    let stray = "this line belongs to no .names; start a comment with #";
                    let cover = cover
                        .as_mut()
                        .ok_or_else(|| self.remarks.fatal(keyword, stray))?;
                    cover.add_row(&words, &mut self.wiring, self.remarks)?;
                }
            }
            self.wiring.check_size(keyword)?;
        }
    }

    fn other(&mut self, lower: &str, keyword: Span<'a>, names: &[Span<'a>]) -> Result<()> {
        let message = match lower {
            ".latch" | ".mlatch" => {
                let name = names.get(1).map_or("this", |name| name.text);
                format!("{name} is a latch, and {COMBINATIONAL}")
            }
            ".blackbox" => "a black box has no function; give its model with .names".into(),
            ".start_kiss" | ".mv" | ".table" => {
                format!("{lower} is not read; give the logic as .names")
            }
            ".names" => ".names needs the wire that it drives".into(),
            ".subckt" | ".gate" => format!("{lower} needs the name of a model"),
            _ if PASSED_OVER.iter().any(|start| lower.starts_with(start)) => return Ok(()),
            _ => {
                let message = format!("the unknown keyword {lower} is ignored");
                self.remarks.warn(keyword, message);
                return Ok(());
            }
        };
        Err(self.remarks.fatal(keyword, message))
    }

    fn port(&mut self, name: Span<'a>, side: &str, ports: &mut Ports<'a, '_>) -> Result<()> {
        let (wire, is_output) = (self.wire(name)?, side == ".outputs");
        match ports {
            Ports::Columns if is_output => self.wiring.output(wire, name.text.into(), name),
            Ports::Columns => self
                .wiring
                .input(wire, name.text.into(), name, self.remarks),
            Ports::Repeated(known, listed) if known[usize::from(is_output)].contains(name.text) => {
                listed.extend(is_output.then_some(name.text));
                Ok(())
            }
            Ports::Repeated(..) => {
                let message = format!("{} is not among the {side} of the model", name.text);
                Err(self.remarks.fatal(name, message))
            }
            Ports::Connected(connections) => match connections.remove(name.text) {
                Some((outer, place)) if is_output => {
                    self.wiring.drive(outer, wire, place, self.remarks)
                }
                Some((outer, place)) => self.wiring.drive(wire, outer, place, self.remarks),
                None => Ok(()),
            },
        }
    }

    fn instance(&mut self, name: Span<'a>, pairs: &[Span<'a>], is_gate: bool) -> Result<()> {
        let mut connections = Connections::default();
        for &pair in pairs {
            let (port, text) = pair.text.split_once('=').unwrap_or_default();
            if text.is_empty() || connections.contains_key(port) {
                return Err(self
                    .remarks
                    .fatal(pair, "each port is connected once, as port=wire"));
            }
            connections.insert(port, (self.wire(Span { text, ..pair })?, pair));
        }
        match (Cell::named(name.text), self.models.get(name.text)) {
            (Some(cell), _) => self.cell(&cell, name, &mut connections)?,
            (_, Some(&Some(start))) => self.model_again(name, start.clone(), &mut connections)?,
            (_, Some(None)) => {
                return Err(self
                    .remarks
                    .fatal(name, format!("two models are named {}", name.text)));
            }
            _ if is_gate => {
                let message = format!(
                    "{} is a gate of a library; ABC turns those into .names: {UNMAP}",
                    name.text
                );
                return Err(self.remarks.fatal(name, message));
            }
            _ => return Err(self.remarks.fatal(name, undefined(name.text, "model"))),
        }
        let port = |pair: &Span<'a>| pair.text.split('=').next().unwrap_or_default();
        match pairs
            .iter()
            .find(|pair| connections.contains_key(port(pair)))
        {
            Some(pair) => Err(self
                .remarks
                .fatal(pair, format!("{} has no port {}", name.text, port(pair)))),
            None => Ok(()),
        }
    }

    fn model_again(
        &mut self,
        name: Span<'a>,
        mut statements: Statements<'a>,
        connections: &mut Connections<'a>,
    ) -> Result<()> {
        if self.open.contains(&name.text) {
            return Err(self
                .remarks
                .fatal(name, format!("{} uses itself, without end", name.text)));
        }
        check_limit(
            name.line,
            self.open.len(),
            limits::DEPTH,
            "levels of instances",
        )?;
        self.instances += 1;
        let suffix = format!(" (in instance {}, of {})", self.instances, name.text);
        let (outer, before) = (
            std::mem::replace(&mut self.suffix, suffix),
            statements.passed,
        );
        self.open.push(name.text);
        let end = self.model(&mut statements, &mut Ports::Connected(connections))?;
        self.open.pop();
        self.suffix = outer;
        if end.text.eq_ignore_ascii_case(".exdc") {
            let message = "the don't-cares of an instance are not used";
            self.remarks.warn(end, message);
        }
        self.wiring.logic.meter.add(statements.passed - before);
        Ok(())
    }

    fn cell(
        &mut self,
        cell: &Cell<'_>,
        name: Span<'a>,
        connections: &mut Connections<'a>,
    ) -> Result<()> {
        let wires: Option<Vec<_>> = cell
            .ports
            .iter()
            .map(|port| Some(connections.remove(port)?.0))
            .collect();
        let gate = wires.and_then(|mut wires| {
            Some((wires.pop()?, cell.output(&mut self.wiring.logic, &wires)?))
        });
        let Some((target, driver)) = gate else {
            return Err(self.remarks.fatal(name, cell.needs_ports()));
        };
        self.wiring.drive(target, driver, name, self.remarks)
    }
}
