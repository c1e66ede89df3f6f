//! What a module consists of: its header, procedures, functions and instances.

use super::Parser;
use super::declarations::declare;
use super::tree::{
    Action, Block, Body, Class, Connection, Declarator, Direction, Instance, Instances, Statement,
    name_expression,
};
use crate::Result;
use crate::read::netlist::COMBINATIONAL;

pub const PRIMITIVES: [&str; 8] = ["and", "nand", "or", "nor", "xor", "xnor", "buf", "not"];

impl<'a> Parser<'a, '_> {
    /// From the module's name to the `;`. The ports may be declared there, or only named.
    pub(super) fn header(&mut self) -> Result<Body<'a>> {
        let mut body = Body::default();
        self.name()?;
        while self.take("import") {
            self.skip_past(";")?;
        }
        if self.take("#") {
            self.expect("(")?;
            if self.peek() != ")" {
                self.declarations(None, Class::Parameter, &mut body.statements)?;
            }
            self.expect(")")?;
        }
        if self.take("(") {
            if self.is_declaration() {
                self.declarations(None, Class::Variable, &mut body.statements)?;
            } else {
                while self.peek() != ")" {
                    body.ports.push(self.name()?);
                    if !self.take(",") {
                        break;
                    }
                }
            }
            self.expect(")")?;
        }
        self.expect(";")?;
        Ok(body)
    }

    /// A statement outside procedures that holds no other of its kind.
    pub(super) fn item(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        let word = self.ahead(0);
        match word.text {
            "generate" | "endgenerate" | "endmodule" | "endpackage" => {
                self.next();
                return self.label().map(drop);
            }
            "specify" => return self.skip_past("endspecify"),
            "import" | "package" | "timeunit" | "timeprecision" => return self.skip_past(";"),
            task if task.starts_with('$') => return self.skip_past(";"),
            "always" | "always_comb" | "always_ff" | "always_latch" => return self.always(list),
            "initial" => return self.initial(list),
            "function" | "task" => return self.routine(list),
            "assign" => {
                self.next();
                self.skip_delay();
                self.assignments(list)?;
            }
            "defparam" => self.overrides(list)?,
            "bufif0" | "bufif1" | "notif0" | "notif1" | "nmos" | "pmos" | "cmos" | "tran"
            | "pullup" | "pulldown" => {
                let message = format!(
                    "{} has high impedance or strengths, which are no truth values",
                    word.text
                );
                return Err(self.remarks.fatal(word, message));
            }
            _ if self.is_instance() => self.instances(list)?,
            _ if self.is_declaration() => self.declarations(None, Class::Variable, list)?,
            _ => return Err(self.unexpected("a declaration, assign, always or an instance")),
        }
        self.expect(";")
    }

    fn procedure(&mut self) -> Result<Block<'a>> {
        self.is_procedure = true;
        let block = self.block()?;
        self.is_procedure = false;
        Ok(block)
    }

    fn always(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        let (word, mut events) = (self.next(), &self.words[..0]);
        if self.take("@") {
            let start = self.at;
            self.skip();
            events = &self.words[start..self.at];
        }
        let has = |text| events.iter().any(|event| event.text == text);
        if has("posedge") || has("negedge") || word.text == "always_ff" {
            return Err(self.remarks.fatal(
                word,
                format!("this is a clocked block, and {COMBINATIONAL}"),
            ));
        }
        if let Some(sign) = events
            .iter()
            .find(|event| matches!(event.text, "|" | "||" | "&" | "&&" | "^"))
        {
            let message = "a simulator waits here for the result to change, and not for each signal; it is read as with or, as in synthesis";
            self.remarks.warn(sign, message);
        }
        let names = events.iter().filter_map(super::tokens::name);
        let listed = (!events.is_empty() && !has("*")).then(|| names.collect());
        let action = Action::Always(listed, self.procedure()?);
        list.push(Statement { word, action });
        Ok(())
    }

    /// A block with delays gives no lasting values, and is left out.
    fn initial(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        let word = self.next();
        self.has_waited = false;
        let action = Action::Initial(self.procedure()?);
        match self.has_waited {
            true => self
                .remarks
                .warn(word, "this block has delays, and is passed over"),
            false => list.push(Statement { word, action }),
        }
        Ok(())
    }

    fn routine(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        let keyword = self.next().text;
        let (mut result, mut statements) = (self.head(list)?, Vec::new());
        let word = self.name()?;
        self.is_automatic = result.is_automatic;
        if keyword == "function" && result.kind.base.is_none_or(|base| base.text != "void") {
            result.names.push(Declarator {
                name: word,
                bounds: Vec::new(),
                value: None,
            });
            statements.push(declare(word, result));
        }
        if self.take("(") && !self.take(")") {
            self.declarations(Some(Direction::Input), Class::Variable, &mut statements)?;
            self.expect(")")?;
        }
        self.expect(";")?;
        self.is_procedure = true;
        self.statements_until(&format!("end{keyword}"), &mut statements)?;
        (self.is_procedure, self.is_automatic) = (false, false);
        let action = Action::Routine(Block {
            name: Some(word),
            statements,
        });
        list.push(Statement { word, action });
        Ok(())
    }

    fn overrides(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        self.next();
        loop {
            let instance = self.name()?;
            self.expect(".")?;
            let word = self.name()?;
            self.expect("=")?;
            let value = Some(self.value()?);
            let action = Action::Override(Connection {
                word,
                is_named: true,
                value,
            });
            list.push(Statement {
                word: instance,
                action,
            });
            if !self.take(",") {
                return Ok(());
            }
        }
    }

    fn instances(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        let (word, mut parameters) = (self.next(), Vec::new());
        if PRIMITIVES.contains(&word.text) {
            self.skip_delay();
        } else if self.take("#") {
            parameters = match self.peek() {
                "(" => self.connections()?,
                _ => vec![self.bare_parameter()?],
            };
        }
        let each = self.comma_list(Self::instance)?;
        let action = Action::Instances(Instances { parameters, each }.into());
        list.push(Statement { word, action });
        Ok(())
    }

    fn instance(&mut self) -> Result<Instance<'a>> {
        Ok(Instance {
            name: self.is_name(0).then(|| self.next()),
            bounds: self.bounds()?,
            connections: self.connections()?,
        })
    }

    /// The value in `adder #8 sum(…)`.
    fn bare_parameter(&mut self) -> Result<Connection<'a>> {
        let word = self.ahead(0);
        let value = Some(if self.is_name(0) {
            name_expression(self.next())
        } else {
            self.value()?
        });
        Ok(Connection {
            word,
            is_named: false,
            value,
        })
    }

    /// A list in brackets of values, of `.name(value)`, `.name` and `.*`. A value may be left out.
    pub(super) fn connections(&mut self) -> Result<Vec<Connection<'a>>> {
        self.expect("(")?;
        let mut connections = Vec::new();
        while !self.take(")") {
            let is_named = self.take(".");
            let word = self.ahead(0);
            let value = if !is_named {
                (word.text != ",").then(|| self.value()).transpose()?
            } else if self.take("*") {
                None
            } else if self.name().map(|_| self.take("("))? {
                let value = (self.peek() != ")").then(|| self.value()).transpose()?;
                self.expect(")")?;
                value
            } else {
                Some(name_expression(word))
            };
            connections.push(Connection {
                word,
                is_named,
                value,
            });
            if self.peek() != ")" && !self.take(",") {
                return Err(self.unexpected(")"));
            }
        }
        Ok(connections)
    }
}
