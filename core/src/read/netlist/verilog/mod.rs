//! Combinational Verilog, with the part of SystemVerilog that courses use.
//!
//! The text is [`parse`]d, and the top module is then written out as gates. In each instance the
//! declarations come first and the generate blocks are unrolled ([`generate`]), since a bus may be
//! used above its declaration. A [`procedure`] is run once, on gates in place of values.

mod arithmetic;
mod branches;
mod built_in;
mod calls;
mod declarations;
mod expression;
mod gates;
mod generate;
mod instances;
mod loops;
mod matching;
mod operators;
mod parse;
mod paths;
mod patterns;
mod procedure;
mod scopes;
mod select;
mod state;
mod top_ports;

use super::wiring::Wiring;
use crate::read::syntax::ExprId;
use crate::read::{Remarks, Span};
use crate::{Error, Function, Result};
use parse::modules::Source;
use parse::tokens;
use parse::tree::Token;
use rustc_hash::{FxHashMap, FxHashSet};
use scopes::{Scope, ScopeId, Variable};
use std::fmt::Display;
use std::rc::Rc;

/// What a statement or a scope costs beside its bits, in the units of `Logic::meter`.
const STEP_WORK: usize = 8;

/// A design while it is written out.
struct Design<'a, 'r> {
    text: &'a Source<'a>,
    /// `None` for a name that different modules have.
    modules: FxHashMap<&'a str, Option<usize>>,
    wiring: Wiring<'a>,
    scopes: Vec<Scope<'a>>,
    scope: ScopeId,
    /// The modules whose instances are being written out, and whether each has its default parameters.
    open: Vec<(usize, bool)>,
    /// How many blocks, instances and calls are open.
    depth: usize,
    run: procedure::Execution<'a>,
    /// Initial values, for the wires that nothing drives in the end.
    initial: Vec<(ExprId, ExprId, Token<'a>)>,
    /// The arrays that are read at an index that varies.
    tables: Vec<Rc<Variable<'a>>>,
    /// How many of [`loops::SEARCHES`] are left.
    searches: usize,
    /// Whether a name that is not declared is a wire, as it is once all declarations are known.
    implies_wires: bool,
    /// Whether the text has no ports, as a few bare `assign` lines have none.
    is_portless: bool,
    /// In such a text, the variable of each wire such as `a[0]`.
    undeclared_bits: FxHashMap<ExprId, Rc<Variable<'a>>>,
    /// The addresses of the words that have a warning, which a loop would repeat.
    warned: FxHashSet<usize>,
    remarks: &'r mut Remarks,
}

/// Whether the text starts as Verilog does, past all comments, and has the end of a module.
pub fn has_module(text: &str) -> bool {
    const STARTS: [&str; 10] = [
        "module",
        tokens::TOP_MARK,
        "package",
        "primitive",
        "interface",
        "function",
        "import",
        "typedef",
        "parameter",
        "localparam",
    ];
    let is_start = |first: &Span<'_>| STARTS.contains(&first.text) || first.text.starts_with('`');
    text.contains("endmodule")
        && tokens::tokens(text, &mut Remarks::default()).is_ok_and(|words| {
            words.first().is_some_and(is_start) && words.iter().any(|word| word.text == "endmodule")
        })
}

pub fn read(text: &str, top: Option<&str>, remarks: &mut Remarks) -> Result<Function> {
    let words = parse::words(text, remarks)?;
    let text = Source::new(&words, remarks)?;
    let mut design = Design::new(&text, remarks);
    let mut end = words[words.len() - 1];
    let mut items = Vec::new();
    design.expand(&text.outside, &[], &mut items)?;
    let ports = if text.modules.is_empty() && top.is_none() {
        let ports = design.ports(&[], &text.outside)?;
        design.is_portless = ports.is_empty();
        ports
    } else {
        let top = text.top(top, design.remarks)?;
        end = text.modules[top].end();
        design.open_module(top, String::new(), &[], &mut items)?
    };
    design.elaborate(&ports, &items)?;
    design.wiring.finish(end, design.remarks)
}

impl<'a, 'r> Design<'a, 'r> {
    fn new(text: &'a Source<'a>, remarks: &'r mut Remarks) -> Self {
        let mut modules = FxHashMap::default();
        for (at, unit) in text.units.iter().enumerate() {
            let known = modules.entry(unit.name).or_insert(Some(at));
            *known = known.filter(|&first| text.modules[first].is_copy_of(&text.modules[at]));
        }
        Self {
            text,
            modules,
            wiring: Wiring::default(),
            scopes: vec![Scope::default()],
            scope: scopes::OUTERMOST,
            open: Vec::new(),
            depth: 0,
            run: procedure::Execution::default(),
            initial: Vec::new(),
            tables: Vec::new(),
            searches: loops::SEARCHES,
            implies_wires: false,
            is_portless: false,
            undeclared_bits: FxHashMap::default(),
            warned: FxHashSet::default(),
            remarks,
        }
    }

    fn refuse(&mut self, word: Token<'_>, message: impl Display) -> Error {
        self.remarks.fatal(word, message)
    }

    fn warn(&mut self, word: Token<'_>, message: impl Display) {
        if self.warned.insert(word.text.as_ptr().addr()) {
            self.remarks.warn(word, message);
        }
    }

    /// Adds to the meter, and refuses the text at `place` once it is too much work.
    fn spend(&mut self, work: usize, place: Token<'_>) -> Result<()> {
        self.wiring.logic.meter.add(work);
        self.wiring.check_size(*place)
    }

    /// Counts one more open level; the caller takes it off again.
    fn descend(&mut self, place: Token<'_>) -> Result<()> {
        self.depth += 1;
        parse::check_depth(self.depth, place)?;
        self.spend(STEP_WORK, place)
    }
}
