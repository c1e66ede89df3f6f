//! Blocks, `if`, `case` and loops, and the statements of procedures.

use super::Parser;
use super::expression::{Usage, is_compound};
use super::tree::{
    Action, Block, Case, Class, Kind, Literal, Loop, Node, Statement, name_expression,
};
use crate::Result;
use crate::read::netlist::COMBINATIONAL;

type List<'a> = Vec<Statement<'a>>;

impl<'a> Parser<'a, '_> {
    fn is_labelled_block(&self) -> bool {
        self.is_name(0) && self.ahead(1).text == ":" && self.ahead(2).text == "begin"
    }

    /// One statement, or those between `begin` and `end`.
    pub(super) fn block(&mut self) -> Result<Block<'a>> {
        self.descend()?;
        let mut block = Block::default();
        if self.is_labelled_block() {
            block.name = Some(self.next());
            self.next();
        }
        if self.take("begin") {
            block.name = self.label()?.or(block.name);
            self.statements_until("end", &mut block.statements)?;
        } else {
            self.statement(&mut block.statements)?;
        }
        self.depth -= 1;
        Ok(block)
    }

    pub(super) fn statements_until(&mut self, end: &str, list: &mut List<'a>) -> Result<()> {
        while !self.take(end) {
            if self.is_at_end() {
                return Err(self.unexpected(end));
            }
            self.statement(list)?;
        }
        self.label().map(drop)
    }

    /// Adds what the next statement amounts to, which may be nothing.
    pub(super) fn statement(&mut self, list: &mut List<'a>) -> Result<()> {
        while self.is_procedure && self.peek() == "#" && !self.is_at_end() {
            self.skip_delay();
        }
        let is_qualified =
            matches!(self.peek(), "unique" | "unique0" | "priority") && self.is_name(1);
        // All but `unique0` promise that some branch is taken.
        let promise = is_qualified
            .then(|| self.next())
            .filter(|word| word.text != "unique0" && self.is_procedure);
        let unreached = promise.map(|word| Statement {
            word,
            action: Action::Unreached,
        });
        let missing = Block {
            name: None,
            statements: unreached.into_iter().collect(),
        };
        let word = self.ahead(0);
        let action = match word.text {
            _ if self.is_at_end() => return Err(self.unexpected("a statement")),
            ";" => return self.expect(";"),
            "end" | "else" | "endcase" | "endfunction" | "endtask" => {
                return Err(self.unexpected("a statement"));
            }
            _ if word.text == "begin" || self.is_labelled_block() => {
                self.block().map(Action::Block)
            }
            "if" => self.branches(missing),
            "case" | "casez" | "casex" => self.case(missing),
            "for" => self.for_loop(),
            "foreach" if self.is_procedure && self.ahead(1).text == "(" => self.foreach(),
            "while" | "repeat" if self.is_procedure => self.other_loop(),
            _ if self.is_procedure => return self.simple_statement(list),
            _ => return self.item(list),
        }?;
        list.push(Statement { word, action });
        Ok(())
    }

    /// `missing` stands for an `else` that is left out.
    fn branches(&mut self, missing: Block<'a>) -> Result<Action<'a>> {
        let mut arms = Vec::new();
        while self.take("if") {
            arms.push((self.in_brackets()?, self.block()?));
            if !self.take("else") {
                return Ok(Action::If(arms, missing));
            }
        }
        Ok(Action::If(arms, self.block()?))
    }

    fn case(&mut self, missing: Block<'a>) -> Result<Action<'a>> {
        self.next();
        let (selector, mut arms, mut default) = (self.in_brackets()?, Vec::new(), None);
        let is_inside = self.ahead(1).text != ":" && self.take("inside");
        while !self.take("endcase") {
            if default.is_none() && self.take("default") {
                self.take(":");
                default = Some(self.block()?);
                continue;
            }
            if matches!(self.peek(), "end" | "default") {
                return Err(self.unexpected("endcase"));
            }
            let labels = self.labels(is_inside)?;
            self.expect(":")?;
            arms.push((labels, self.block()?));
        }
        let default = default.unwrap_or(missing);
        Ok(Action::Case(Box::new(Case {
            selector,
            is_inside,
            arms,
            default,
        })))
    }

    fn for_loop(&mut self) -> Result<Action<'a>> {
        self.next();
        self.expect("(")?;
        let (mut start, mut step) = (Vec::new(), Vec::new());
        match self.is_declaration() {
            true => self.declarations(None, Class::Variable, &mut start)?,
            false => self.assignments(&mut start)?,
        }
        self.expect(";")?;
        let condition = self.value()?;
        self.expect(";")?;
        self.assignments(&mut step)?;
        self.expect(")")?;
        Ok(Action::Loop(Box::new(Loop {
            start,
            condition,
            step,
            body: self.block()?,
        })))
    }

    fn foreach(&mut self) -> Result<Action<'a>> {
        self.next();
        self.expect("(")?;
        let array = self.name()?;
        self.expect("[")?;
        let counters = self.comma_list(Self::name)?;
        self.expect("]")?;
        self.expect(")")?;
        Ok(Action::Foreach(array, counters, self.block()?))
    }

    fn other_loop(&mut self) -> Result<Action<'a>> {
        let is_repeat = self.next().text == "repeat";
        let (condition, body) = (self.in_brackets()?, self.block()?);
        Ok(match is_repeat {
            true => Action::Repeat(condition, body),
            false => Action::Loop(Box::new(Loop {
                start: Vec::new(),
                condition,
                step: Vec::new(),
                body,
            })),
        })
    }

    /// A statement of a procedure that holds no other.
    fn simple_statement(&mut self, list: &mut List<'a>) -> Result<()> {
        let (word, next) = (self.ahead(0), self.ahead(1).text);
        let mut add = |action| list.push(Statement { word, action });
        match word.text {
            "@" | "wait" | "forever" | "fork" if next != "=" => {
                let message = format!(
                    "{} makes this depend on time, and {COMBINATIONAL}",
                    word.text
                );
                return Err(self.remarks.fatal(word, message));
            }
            "$readmemb" | "$readmemh" => return Err(self.unread(word.text)),
            "do" | "force" | "release" | "deassign" if next == "(" || self.is_name(1) => {
                return Err(self.unread(word.text));
            }
            // An assertion, and a task of the simulator, give no signal a value.
            "assert" | "assume" if next == "(" => return self.assertion(),
            task if task.starts_with('$') => return self.skip_past(";"),
            "break" | "continue" if next == ";" => add(Action::Leave(self.next().text)),
            "disable" => {
                self.next();
                add(Action::Leave(self.name()?.text));
            }
            "return" => {
                self.next();
                if next != ";" {
                    let (target, value) = (name_expression(word), self.value()?);
                    add(Action::Assign {
                        target,
                        value,
                        is_deferred: false,
                    });
                }
                add(Action::Leave(word.text));
            }
            "assign" => {
                let message = "inside a procedure, assign is read as a plain assignment";
                self.remarks.warn(word, message);
                self.next();
                self.assignments(list)?;
            }
            _ if self.is_declaration() => self.declarations(None, Class::Variable, list)?,
            _ if self.is_name(0) && matches!(next, "(" | ";") => {
                self.next();
                let connections = if next == "(" {
                    self.connections()?
                } else {
                    Vec::new()
                };
                let by_position = connections
                    .into_iter()
                    .map(|each| each.value.filter(|_| !each.is_named));
                let arguments = by_position.collect::<Option<_>>();
                add(Action::Call(
                    arguments.ok_or_else(|| self.unread("an argument by name"))?,
                ));
            }
            _ => self.assignments(list)?,
        }
        self.expect(";")
    }

    fn assertion(&mut self) -> Result<()> {
        self.next();
        self.skip();
        let has_action = self.peek() != "else";
        let passed = has_action.then(|| self.block()).transpose()?;
        let failed = self.take("else").then(|| self.block()).transpose()?;
        match passed
            .iter()
            .chain(&failed)
            .all(|block| block.statements.is_empty())
        {
            true => Ok(()),
            false => Err(self.unread("an assertion that assigns")),
        }
    }

    /// Assignments parted by commas. `a += b` and `a++` are written out.
    pub(super) fn assignments(&mut self, list: &mut List<'a>) -> Result<()> {
        loop {
            let word = self.ahead(0);
            let mut stepping = self.stepping();
            let target = self.expression(Usage::Target)?;
            stepping = stepping.or_else(|| self.stepping());
            let is_deferred = self.is_procedure && self.peek() == "<=";
            let value = if let Some(nodes) = stepping {
                [&target[..], &nodes].concat()
            } else if is_compound(self.peek()) && self.ahead(1).text == "=" {
                let sign = Node::new(Kind::Binary, self.next(), 2);
                self.next();
                [target.clone(), self.value()?, vec![sign]].concat()
            } else {
                self.expect(if is_deferred { "<=" } else { "=" })?;
                self.skip_delay();
                self.value()?
            };
            let action = Action::Assign {
                target,
                value,
                is_deferred,
            };
            list.push(Statement { word, action });
            if !self.take(",") {
                return Ok(());
            }
        }
    }

    /// Takes `++` or `--`, and gives the nodes that follow the variable in `i + 1` or `i - 1`.
    fn stepping(&mut self) -> Option<[Node<'a>; 2]> {
        let word = self.ahead(0);
        if !matches!(word.text, "+" | "-") || self.ahead(1).text != word.text {
            return None;
        }
        self.advance(2);
        let one = Node::new(Kind::Number(Literal::one().into()), word, 0);
        Some([one, Node::new(Kind::Binary, word, 2)])
    }
}
