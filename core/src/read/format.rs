//! The choice of a reader. The first line with a clear sign of a format decides.

use super::{
    Ambiguity, Edit, Line, Remarks, circuit, content_lines, dimacs, family, first_line, formula,
    lines, netlist, table, unsupported, values,
};
use crate::Result;
use serde::{Deserialize, Serialize};
use std::cell::LazyCell;
use std::fmt;

/// A program's first call of a gate is looked for in so many lines.
const SEARCHED_LINES: usize = 1024;

/// A way to write a function down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Format {
    /// Espresso's format.
    Pla,
    /// Rows without Espresso's keywords, as from a book, a spreadsheet or Logisim.
    Table,
    /// The program of Logisim's PLA component, where the first matching row counts.
    LogisimPla,
    /// The value at each input in turn, as S-boxes and permutations are given.
    Values,
    /// RevLib's `.spec`.
    Spec,
    /// Such as `s = a ^ b` or `F = AB + A'C`.
    Formulas,
    /// Such as `family rgs:5`.
    Family,
    /// The Berkeley Logic Interchange Format.
    Blif,
    /// ISCAS `.bench`.
    Bench,
    /// AIGER, as text or binary.
    Aiger,
    /// Combinational Verilog or SystemVerilog.
    Verilog,
    /// RevLib's `.real`, a circuit.
    Real,
    /// Maslov's `.tfc`, a circuit.
    Tfc,
    /// OpenQASM 2 or 3, a circuit.
    Qasm,
    /// A circuit such as `Toffoli(a, b; d) CNOT(a; b)`.
    Gates,
    /// Clauses in DIMACS, as SAT solvers read them.
    Dimacs,
    /// Calls such as `qc.ccx(0, 1, 2)` from a program for Qiskit, a circuit.
    Program,
    /// A link to the Quirk simulator, a circuit.
    Quirk,
}

impl Format {
    /// Whether the text has a character for each cell of the function's rows.
    #[doc(hidden)]
    pub fn has_cells(self) -> bool {
        matches!(self, Self::Pla | Self::Table | Self::LogisimPla)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Pla => "a PLA",
            Self::Table => "a truth table",
            Self::LogisimPla => "a Logisim PLA",
            Self::Values => "a list of values",
            Self::Spec => "a RevLib specification",
            Self::Formulas => "formulas",
            Self::Family => "a family",
            Self::Blif => "BLIF",
            Self::Bench => "ISCAS bench",
            Self::Aiger => "AIGER",
            Self::Verilog => "Verilog",
            Self::Real => "a RevLib circuit",
            Self::Tfc => "a .tfc circuit",
            Self::Qasm => "an OpenQASM circuit",
            Self::Dimacs => "DIMACS clauses",
            Self::Gates => "a list of gates",
            Self::Program => "gates from a program",
            Self::Quirk => "a Quirk link",
        })
    }
}

enum Detected {
    Format(Format),
    /// A format that is not read, with what to do about it.
    Unsupported(&'static str),
}

fn detect(content: &str) -> Option<Detected> {
    let first = content
        .split(|letter: char| letter.is_whitespace() || letter == '(')
        .next()?;
    let rest = content[first.len()..].trim_start();
    let starts_name =
        rest.starts_with(|first: char| first.is_alphabetic() || "_\\{".contains(first));
    let is_one_name = rest.split_whitespace().count() == 1;
    let format = match &*first.to_ascii_lowercase() {
        ".names" | ".latch" | ".gate" | ".subckt" | ".inputs" | ".outputs" => Format::Blif,
        ".numvars" | ".variables" => Format::Spec,
        ".v" => Format::Tfc,
        "p" if dimacs::is_header(content) => Format::Dimacs,
        "openqasm" => Format::Qasm,
        "qreg" | "qubit" if starts_name && rest.contains(';') && !rest.contains('=') => {
            Format::Qasm
        }
        register if register.starts_with("qubit[") && starts_name && rest.contains(';') => {
            Format::Qasm
        }
        "aag" if rest.starts_with(|first: char| first.is_ascii_digit()) => Format::Aiger,
        "input" | "output"
            if rest.starts_with('(')
                && rest.ends_with(')')
                && is_one_name
                && !rest.contains('=') =>
        {
            Format::Bench
        }
        "module"
            if first == "module"
                && starts_name
                && (is_one_name || rest.contains(['(', ';']))
                && !rest.ends_with(':') =>
        {
            Format::Verilog
        }
        "assign" if first == "assign" && (starts_name || rest.starts_with('#')) => Format::Verilog,
        "wire"
            if first == "wire"
                && content.ends_with(';')
                && (starts_name || rest.starts_with('[')) =>
        {
            Format::Verilog
        }
        "and" | "nand" | "or" | "nor" | "xor" | "xnor" | "not" | "buf"
            if rest.contains(',') && rest.ends_with(");") && !rest.contains('=') =>
        {
            Format::Verilog
        }
        "always" if rest.starts_with('@') => Format::Verilog,
        "always@" | "always@*" | "always_comb" if !rest.starts_with('=') => Format::Verilog,
        "endmodule" => Format::Verilog,
        _ => return unsupported::advice(first, rest).map(Detected::Unsupported),
    };
    Some(Detected::Format(format))
}

/// The lines outside `/* … */`, as far as such comments start a line.
fn uncommented(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut inside = false;
    lines(text).filter(move |line| {
        let is_comment = inside || line.content().starts_with("/*");
        inside = is_comment && !line.text.contains("*/");
        !is_comment
    })
}

pub fn choose(text: &str, remarks: &mut Remarks) -> Result<Format> {
    if netlist::verilog::has_module(text) {
        return Ok(Format::Verilog);
    }
    if dimacs::is_dimacs(text) {
        return Ok(Format::Dimacs);
    }
    let first = first_line(text);
    if circuit::quirk::is_link(first) {
        return Ok(Format::Quirk);
    }
    if content_lines(text)
        .take(SEARCHED_LINES)
        .any(circuit::program::is_sign)
    {
        return Ok(Format::Program);
    }
    if let Some(ambiguity) = unsupported::code(text) {
        return Err(ambiguity.refuse(remarks));
    }
    // In `(a, b, 0) -> (a, b, ab)` all words are hex numbers.
    if values::is_list(text) && formula::left_of_map(first.content()).is_none() {
        return Ok(Format::Values);
    }
    if circuit::list::is_whole_list(text) {
        return Ok(Format::Gates);
    }

    // Rows without any 0 or 1 say nothing, so `x || ~x` is a formula.
    let is_in_x = |line: Line<'_>| {
        line.content().contains(['x', 'X'])
            && line.content().chars().all(|sign| "xX|~ ".contains(sign))
    };
    if content_lines(text).all(is_in_x) && formula::has_operator(text) {
        return Ok(Format::Formulas);
    }
    // A definition may be the title of a table, so the search goes on after one.
    let mut likely = None;
    let (mut is_logisim_pla, mut follows_row, mut open_brackets) = (false, false, 0usize);
    let mut has_only_names = true;
    let has_gates = LazyCell::new(|| uncommented(text).any(circuit::list::has_gate));
    for line in uncommented(text) {
        let content = line.content();
        is_logisim_pla |= line.text.trim() == "# Logisim PLA program table";
        match detect(content) {
            // Some PLAs name their columns with BLIF's keywords, which are then passed over.
            Some(Detected::Format(Format::Blif)) if table::has_sizes(text) => {
                return Ok(Format::Pla);
            }
            // RevLib's circuits and truth tables have the same header.
            Some(Detected::Format(Format::Spec)) if circuit::real::is_circuit(text) => {
                return Ok(Format::Real);
            }
            Some(Detected::Format(format)) => return Ok(format),
            Some(Detected::Unsupported(advice)) => return Err(remarks.fatal(line, advice)),
            None => {}
        }
        // `x1 | x2` is made of a row's symbols, but is no sign of one.
        let are_names = table::are_indexed_names(content)
            || formula::left_of_map(content)
                .is_some_and(|mut left| left.all(table::are_indexed_names));
        has_only_names &= are_names;
        // `x2 = 0` is made of them too, and among gates it declares a constant.
        let is_row = !are_names
            && table::is_row_in_any_spelling(content)
            && !(content.contains('=') && *has_gates);
        // Under a definition, a line such as `1, 0` may be the rest of it.
        let is_clear = follows_row && open_brackets == 0
            || content.len() > 1 && !content.contains(['x', 'X', 'T', 'F', ',', '(', ')']);
        // Other formats start with keywords too, but only a PLA has the sizes.
        if table::is_size(content) || is_row && (likely.is_none() || is_clear) {
            return Ok(table_format(text, is_logisim_pla));
        }
        follows_row = is_row;
        open_brackets = (open_brackets + content.matches('(').count())
            .saturating_sub(content.matches(')').count());
        if formula::left_of_map(content).is_some() {
            likely = likely.or(Some(Format::Formulas));
        } else if likely != Some(Format::Gates) && circuit::list::has_gate(line) {
            likely = Some(Format::Gates);
        } else if likely.is_none() && formula::is_definition(content) {
            likely = Some(Format::Formulas);
        } else if likely.is_none() && content.starts_with(family::KEYWORD) {
            likely = Some(Format::Family);
        }
    }
    if let Some(format) = likely {
        return Ok(format);
    }
    let is_of_table = |line: Line<'_>| {
        let content = line.content();
        table::is_keyword(content)
            || table::is_damaged_row(content)
            || content.len() > 2 && table::is_rule(content)
    };
    let Some(first) = content_lines(text).next().filter(|_| {
        !content_lines(text).any(is_of_table) && (has_only_names || formula::has_operator(text))
    }) else {
        return Ok(table_format(text, is_logisim_pla));
    };
    if formula::may_be_header(first.content()) {
        let message = "this may be the header of a table, but there are no rows; if it is a formula, give it a name, as in f = a b | c";
        return Err(as_formula(Ambiguity::new(first, message), first).refuse(remarks));
    }
    Ok(Format::Formulas)
}

fn as_formula(ambiguity: Ambiguity, line: Line<'_>) -> Ambiguity {
    ambiguity.or("It is a formula", [Edit::before(line, "f = ")])
}

/// One line such as `x1 | 1` may be a formula, or a row with x for a dash.
pub fn formula_or_row(format: Format, text: &str) -> Option<Ambiguity> {
    let mut filled = content_lines(text);
    let line = filled.next().filter(|_| filled.next().is_none())?;
    let mut letters = line.content().matches(['x', 'X']).peekable();
    letters.peek()?;
    let dashes = letters.map(|x| Edit::replace(line.span(x), "-"));
    match format {
        Format::Table => Some(as_formula(Ambiguity::quiet(line), line)),
        Format::Formulas => Some(Ambiguity::quiet(line).or("x is a dash in a row", dashes))
            .filter(|_| table::is_row_in_any_spelling(line.content())),
        _ => None,
    }
}

fn table_format(text: &str, is_logisim_pla: bool) -> Format {
    match table::has_sizes(text) {
        true => Format::Pla,
        false if is_logisim_pla => Format::LogisimPla,
        false => Format::Table,
    }
}
