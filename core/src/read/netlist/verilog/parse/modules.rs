//! Cuts a text into its modules, and chooses the top. A module is parsed only when it is used, so a
//! test bench may hold anything.

use super::Parser;
use super::tokens::{TOP_MARK, name};
use super::tree::{Action, Body, Statement};
use crate::Result;
use crate::read::netlist::top::{self, MOST_CHOICES, Unit};
use crate::read::{Edit, Remarks, Span, listed};
use std::cell::OnceCell;

/// What may stand beside modules and is passed over, with the word that ends it.
const OTHER_UNITS: [(&str, &str); 5] = [
    ("primitive", "endprimitive"),
    ("interface", "endinterface"),
    ("program", "endprogram"),
    ("class", "endclass"),
    ("config", "endconfig"),
];

pub struct Module<'a> {
    /// From the keyword to the word that ends it.
    words: &'a [Span<'a>],
    /// The `(* top *)` before it.
    mark: Option<Span<'a>>,
    body: OnceCell<Body<'a>>,
}

#[derive(Default)]
pub struct Source<'a> {
    pub modules: Vec<Module<'a>>,
    pub units: Vec<Unit<'a>>,
    /// What stands outside all modules.
    pub outside: Vec<Statement<'a>>,
}

impl<'a> Module<'a> {
    pub fn body(&self, remarks: &mut Remarks) -> Result<&Body<'a>> {
        if let Some(body) = self.body.get() {
            return Ok(body);
        }
        let mut parser = Parser::new(self.words, remarks);
        if parser.peek() != "module" {
            return Err(parser.unread(&format!("this {}", parser.peek())));
        }
        parser.next();
        let mut body = parser.header()?;
        parser.all(&mut body.statements)?;
        Ok(self.body.get_or_init(|| body))
    }

    pub fn end(&self) -> Span<'a> {
        self.words[self.words.len() - 1]
    }

    pub fn is_copy_of(&self, other: &Self) -> bool {
        let texts = |module: &Self| module.words.iter().map(|word| word.text);
        texts(self).eq(texts(other))
    }

    fn unit(&self) -> Unit<'a> {
        let words = self.words;
        let has = |texts: &[&str]| words.iter().any(|word| texts.contains(&word.text));
        let is_portless = matches!(words.get(2..4), Some([a, b]) if a.text == ";" || b.text == ")");
        let waits = words
            .windows(2)
            .any(|two| matches!(two[0].text, ";" | "begin") && two[1].text == "#");
        let is_stimulus = waits && has(&["$finish", "$stop", "$monitor"]) && !has(&["assign"]);
        // An instance is `adder #(`, `adder low (` or `adder low [`, or else `; adder (`.
        let uses = words.windows(4).skip(1).filter(|four| match four[2].text {
            "#" => true,
            "(" => four[0].text == ";",
            _ => name(&four[2]).is_some() && matches!(four[3].text, "(" | "["),
        });
        Unit {
            name: name(&words[1]).unwrap_or(words[1].text),
            place: words[1],
            uses: uses.filter_map(|four| name(&four[1])).collect(),
            is_test_bench: words[0].text != "module"
                || (is_portless || is_stimulus) && has(&["initial"])
                || !has(&["input", "inout"])
                || !has(&["output", "inout"]),
        }
    }
}

impl<'a> Parser<'a, '_> {
    fn all(&mut self, list: &mut Vec<Statement<'a>>) -> Result<()> {
        while !self.is_at_end() {
            self.statement(list)?;
        }
        Ok(())
    }
}

impl<'a> Source<'a> {
    /// `words` ends with an empty token.
    pub fn new(words: &'a [Span<'a>], remarks: &mut Remarks) -> Result<Self> {
        let (mut text, mut start, mut at) = (Self::default(), 0, 0);
        let has_modules = words.iter().any(|word| word.text == "module");
        while at < words.len() {
            let is_marked = words[at].text == TOP_MARK && words[at + 1].text == "module";
            let rest = &words[at + usize::from(is_marked)..];
            let mut kinds = [("module", "endmodule")].iter().chain(&OTHER_UNITS);
            let end = kinds
                .find(|kind| has_modules && kind.0 == rest[0].text)
                .map(|kind| kind.1);
            if end.is_some() || rest.len() == 1 {
                Parser::new(&words[start..=at], remarks).all(&mut text.outside)?;
            }
            let Some(end) = end else {
                at += 1;
                continue;
            };
            let is_end = |word: &Span<'_>| [end, "module", ""].contains(&word.text);
            let length = 2 + rest[1..].iter().position(is_end).unwrap_or_default();
            let mut parser = Parser::new(&rest[length - 1..], remarks);
            parser.expect(end)?;
            parser.label()?;
            let mark = is_marked.then_some(words[at]);
            at += usize::from(is_marked) + length - 1 + parser.at;
            start = at;
            let module = Module {
                words: &rest[..length],
                mark,
                body: OnceCell::new(),
            };
            text.units.push(module.unit());
            text.modules.push(module);
        }
        let is_shared = |statement: &&Statement<'_>| {
            matches!(statement.action, Action::Declare(_) | Action::Routine(_))
        };
        match text
            .outside
            .iter()
            .find(|statement| has_modules && !is_shared(statement))
        {
            Some(stray) => Err(remarks.fatal(stray.word, "this stands outside all modules")),
            None => Ok(text),
        }
    }

    /// The module that is `wanted`, or marked, or else the only one that nothing uses.
    pub fn top(&self, wanted: Option<&str>, remarks: &mut Remarks) -> Result<usize> {
        if let Some(name) = wanted {
            return top::named(&self.units, name);
        }
        let (benches, mut tops): (Vec<usize>, _) = top::unused(&self.units)
            .into_iter()
            .partition(|&at| self.units[at].is_test_bench);
        let marked: Vec<usize> = (0..self.modules.len())
            .filter(|&at| self.modules[at].mark.is_some())
            .collect();
        if marked.len() == 1 {
            tops = marked;
        }
        // Modules that use each other in a circle, or a test bench alone, are refused when they are read.
        let Some(top) = tops
            .first()
            .copied()
            .or(self.units.iter().position(|unit| !unit.is_test_bench))
        else {
            let message = format!(
                "{} is a test bench, or lacks inputs or outputs; add the module that it tests",
                self.units[0].name
            );
            return Err(remarks.fatal(self.units[0].place, message));
        };
        if tops.len() > 1 {
            self.ask(&tops, remarks)?;
        }
        for bench in benches
            .into_iter()
            .filter(|&at| at != top)
            .map(|at| &self.units[at])
        {
            let message = format!(
                "{} is passed over as a test bench, and {} is read",
                bench.name, self.units[top].name
            );
            remarks.note(bench.place, message);
        }
        Ok(top)
    }

    fn ask(&self, tops: &[usize], remarks: &mut Remarks) -> Result<()> {
        let names: Vec<&str> = tops.iter().map(|&at| self.units[at].name).collect();
        let message = format!(
            "any of {} could be the top module; write (* top *) before one (--top NAME on the command line)",
            listed(&names)
        );
        let place = self.units[tops[0]].place;
        remarks.error(place, message);
        for (&at, name) in tops.iter().zip(names).take(MOST_CHOICES) {
            let keyword = self.modules[at].words[0];
            let marks = self.modules.iter().filter_map(|module| module.mark);
            // The other marks become an attribute that means nothing.
            let unmarked = marks.map(|mark| Edit::after(mark, " was,"));
            let marked = Edit::before(keyword, "(* top *) ");
            remarks.offer(format!("Read {name}"), unmarked.chain([marked]));
        }
        remarks.check()
    }
}
