//! Combinational Verilog: one module of declarations, `assign` statements and gate primitives, or
//! such statements alone.
//!
//! The declarations are read first, since a bus may be used above its own. Each expression is then
//! parsed into a tree ([`expression`]), given Verilog's widths and made into gates ([`elaborate`]).

mod arithmetic;
mod declarations;
mod elaborate;
mod expression;
mod literal;
mod tokens;

use super::wiring::Wiring;
use super::{COMBINATIONAL, Word};
use crate::read::Remarks;
use crate::read::syntax::{ExprId, ZERO};
use crate::{Function, Result};
use declarations::Declared;
use rustc_hash::FxHashMap;
use tokens::Cursor;

const PRIMITIVES: [&str; 8] = ["and", "nand", "or", "nor", "xor", "xnor", "buf", "not"];

/// A number of any width, the lowest bit first.
#[derive(Clone)]
struct Value {
    bits: Vec<ExprId>,
    is_signed: bool,
}

struct Module<'a, 't, 'r> {
    cursor: Cursor<'a, 't>,
    wiring: Wiring<'a>,
    declared: FxHashMap<&'a str, Declared>,
    /// The inputs and outputs, in the order of the module's header or else of their declarations.
    ports: Vec<(&'a str, Word<'a>)>,
    remarks: &'r mut Remarks,
}

/// A statement that is read once all declarations are known.
enum Deferred<'a, 't> {
    /// At the first target of an `assign`.
    Assignments(Cursor<'a, 't>),
    /// At the name in `wire w = …`.
    Initial(Cursor<'a, 't>),
    /// At the keyword.
    Gates(Cursor<'a, 't>),
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let tokens = tokens::tokens(text, remarks)?;
    let mut module = Module {
        cursor: Cursor::new(&tokens),
        wiring: Wiring::default(),
        declared: FxHashMap::default(),
        ports: Vec::new(),
        remarks,
    };
    let has_header = module.cursor.take("module");
    if has_header {
        module.header()?;
    }
    let statements = module.items(has_header)?;
    let end = module.cursor.last;
    let has_ports = !module.ports.is_empty();
    module.connect_ports()?;
    for statement in statements {
        module.statement(statement)?;
    }
    let Module {
        mut wiring,
        remarks,
        ..
    } = module;
    // Without ports, whatever is assigned is an output and all else an input.
    if !has_ports && !has_header {
        for (wire, name, place) in wiring.wires(true) {
            wiring.output(wire, name, place)?;
        }
        for (wire, name, place) in wiring.wires(false) {
            wiring.input(wire, name, place, remarks)?;
        }
    }
    wiring.finish(end, remarks)
}

impl<'a, 't> Module<'a, 't, '_> {
    /// Reads the declarations, and notes where the other statements are.
    fn items(&mut self, has_header: bool) -> Result<Vec<Deferred<'a, 't>>> {
        let mut deferred = Vec::new();
        loop {
            let (before, word) = (self.cursor, self.cursor.next());
            match word.text {
                ";" => continue,
                "" if !has_header => return Ok(deferred),
                "" => return Err(self.cursor.unexpected("endmodule", self.remarks)),
                "endmodule" => {
                    // SystemVerilog may repeat the module's name.
                    if self.cursor.peek() == ":" {
                        self.cursor.next();
                        self.cursor.next();
                    }
                    if self.cursor.peek().is_empty() {
                        return Ok(deferred);
                    }
                    return Err(self.cursor.next().refuse(
                        self.remarks,
                        "only one module is read; flatten the design, or give the module alone",
                    ));
                }
                "assign" => deferred.push(Deferred::Assignments(self.cursor)),
                keyword if PRIMITIVES.contains(&keyword) => deferred.push(Deferred::Gates(before)),
                keyword if declarations::KEYWORDS.contains(&keyword) => {
                    self.cursor = before;
                    self.declarations(&mut deferred)?;
                    self.cursor.expect(";", self.remarks)?;
                    continue;
                }
                _ => return Err(self.refuse_item(word)),
            }
            while !matches!(self.cursor.peek(), ";" | "" | "assign" | "endmodule") {
                self.cursor.next();
            }
        }
    }

    fn refuse_item(&mut self, word: Word<'a>) -> crate::Error {
        let mut ahead = self.cursor;
        let edge = std::iter::repeat_with(|| ahead.next().text)
            .take(4)
            .any(|text| matches!(text, "posedge" | "negedge"));
        let message = match word.text {
            "always" | "always_ff" if edge => {
                format!("this is a clocked block, and {COMBINATIONAL}")
            }
            "always_latch" => format!("this is a latch, and {COMBINATIONAL}"),
            "always" | "always_comb" | "initial" | "function" | "task" | "generate" | "genvar"
            | "for" | "integer" | "specify" => {
                format!(
                    "{} is not read; write the logic as assign statements or gates",
                    word.text
                )
            }
            "inout" => "an inout port is neither an input nor an output".into(),
            directive if directive.starts_with('`') => {
                format!("the directive {directive} is not read; run a preprocessor first")
            }
            cell if ["dff", "latch"]
                .iter()
                .any(|kind| cell.to_ascii_lowercase().contains(kind)) =>
            {
                format!("{cell} is a latch, and {COMBINATIONAL}")
            }
            _ if tokens::name(word).is_some() && self.cursor.peek() != "=" => format!(
                "{} is no gate primitive, and instances of other modules are not read; flatten the design",
                word.text
            ),
            _ => "a declaration, an assign statement or a gate is expected".into(),
        };
        word.refuse(self.remarks, message)
    }

    fn statement(&mut self, statement: Deferred<'a, 't>) -> Result<()> {
        let gate = match statement {
            Deferred::Initial(cursor) => {
                self.cursor = cursor;
                return self.assignment();
            }
            Deferred::Assignments(cursor) => {
                self.cursor = cursor;
                None
            }
            Deferred::Gates(cursor) => {
                self.cursor = cursor;
                Some(self.cursor.next())
            }
        };
        self.skip_delay();
        loop {
            match gate {
                Some(gate) => self.gate(gate)?,
                None => self.assignment()?,
            }
            if !self.cursor.take(",") {
                return self.cursor.expect(";", self.remarks);
            }
        }
    }

    fn skip_delay(&mut self) {
        if !self.cursor.take("#") {
            return;
        }
        if self.cursor.next().text == "(" {
            while !matches!(self.cursor.next().text, ")" | "") {}
        } else if self.cursor.take(".") {
            self.cursor.next();
        }
    }

    fn assignment(&mut self) -> Result<()> {
        let place = self.cursor.clone().next();
        let targets = self.value(0)?.bits;
        self.cursor.expect("=", self.remarks)?;
        let drivers = self.value(targets.len())?.bits;
        for (&target, &driver) in targets.iter().zip(&drivers).rev() {
            self.wiring.drive(target, driver, place, self.remarks)?;
        }
        Ok(())
    }

    /// One instance: the output comes first, except that `buf` and `not` may have several.
    fn gate(&mut self, kind: Word<'a>) -> Result<()> {
        if self.cursor.peek() != "(" {
            self.cursor.name(self.remarks)?;
        }
        self.cursor.expect("(", self.remarks)?;
        let place = self.cursor.clone().next();
        let mut terminals = Vec::new();
        while terminals.is_empty() || self.cursor.take(",") {
            let start = self.cursor.clone().next();
            let bits = self.value(0)?.bits;
            if bits[1..].iter().any(|&bit| bit != ZERO) {
                return Err(start.refuse(
                    self.remarks,
                    "a gate's terminal is one bit; use assign for buses",
                ));
            }
            terminals.push(bits[0]);
        }
        self.cursor.expect(")", self.remarks)?;
        let outputs = if matches!(kind.text, "buf" | "not") {
            terminals.len() - 1
        } else {
            1
        };
        let (targets, operands) = terminals.split_at(outputs.max(1));
        let driver = self
            .wiring
            .logic
            .primitive(kind.text, operands)
            .ok_or_else(|| kind.refuse(self.remarks, "a gate needs an output and an input"))?;
        targets
            .iter()
            .try_for_each(|&target| self.wiring.drive(target, driver, place, self.remarks))
    }
}
