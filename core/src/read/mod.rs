//! From the user's text to a function: [`format`] chooses a reader once, and that one reads it all.

mod ambiguity;
mod bullets;
mod circuit;
mod decode;
mod dimacs;
mod family;
mod fix;
mod format;
mod formula;
mod netlist;
mod remarks;
mod spec;
pub(crate) mod syntax;
mod table;
mod text;
mod toggle;
mod unsupported;
mod values;

pub use decode::decode;
pub use fix::Fix;
pub use format::Format;
pub(crate) use text::is_blank;
pub use toggle::toggle;

use crate::gates::Circuit;
use crate::{Diagnostic, Error, Function, Result};
use bullets::without_bullets;
use fix::Edit;
use remarks::{Ambiguity, Remarks, check_limit, over_limit};
use text::{
    Line, Lines, Span, content_lines, first_line, line_at, lines, offset_in, shortened,
    split_words, touch,
};

/// The note that every reader makes on a text with don't-cares.
pub const DONT_CARES_AS_ZERO: &str = "don't-care outputs are read as 0, so \"minimal\" holds for that completion only; the best completion may need fewer lines (--dont-cares best on the command line)";

/// The end of the warning on a circuit whose phases differ between its inputs.
pub const PHASES_LEFT_OUT: &str = "the function leaves the phases out";

/// A longer list of names is shown by its two ends.
const NAMES_SHOWN: usize = 8;

/// A function, and what is worth saying about the text that it came from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The function that the text describes.
    pub function: Function,
    /// Warnings and notes, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// What the text was taken for.
    pub format: Format,
    /// The gates, if the text was a circuit of reversible gates. For one with quantum gates, see [`read_circuit`].
    pub circuit: Option<Circuit>,
    /// How the don't-cares were chosen, once they are.
    pub(crate) choice: Option<&'static str>,
}

impl Reading {
    /// The diagnostics for a use that leaves don't-cares free, and so does not read them as 0.
    pub fn diagnostics_with_free_dont_cares(&self) -> Vec<Diagnostic> {
        let applies = |remark: &&Diagnostic| remark.message != DONT_CARES_AS_ZERO;
        self.diagnostics.iter().filter(applies).cloned().collect()
    }

    /// One line on how the text was read, such as `formulas: 2 inputs (a, b), 1 output (y)`.
    pub fn summary(&self) -> String {
        let (inputs, outputs) = (self.function.input_names(), self.function.output_names());
        format!(
            "{}: {}, {}{}",
            self.format,
            counted(inputs, "input"),
            counted(outputs, "output"),
            self.choice
                .map(|choice| format!("; {choice}"))
                .unwrap_or_default()
        )
    }
}

/// Sorts a short or nearly sorted list by insertion, and keeps equal items in their order. Each use
/// of the standard library's sort would add several kilobytes to the page's first load.
fn sort_few<T>(items: &mut [T], is_before: impl Fn(&T, &T) -> bool) {
    for next in 1..items.len() {
        let mut at = next;
        while at > 0 && is_before(&items[at], &items[at - 1]) {
            items.swap(at, at - 1);
            at -= 1;
        }
    }
}

fn counted(names: &[String], noun: &str) -> String {
    let plural = if names.len() == 1 { "" } else { "s" };
    format!("{} {noun}{plural} ({})", names.len(), listed(names))
}

pub(crate) fn listed(names: &[impl AsRef<str>]) -> String {
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    match names[..] {
        [first, second, third, .., last] if names.len() > NAMES_SHOWN => {
            format!("{first}, {second}, {third}, …, {last}")
        }
        _ => names.join(", "),
    }
}

/// Reads a function in any [`Format`], which is told by the content.
///
/// `inputs` says how many columns are inputs in a table without `.i`. Where it is needed
/// and missing, the error is [`Error::Split`](crate::Error::Split).
pub fn read(source: impl AsRef<[u8]>, inputs: Option<usize>) -> Result<Reading> {
    review(source, inputs).0
}

/// Reads the Verilog module or the BLIF model of this name, where [`read`] takes the one that nothing uses.
pub fn read_top(source: impl AsRef<[u8]>, name: &str) -> Result<Reading> {
    let text = decode(source.as_ref())?;
    read_text(&text, None, Some(name), &mut Remarks::default())
}

/// Reads a circuit, with the warnings and notes on it. Unlike [`read`] it does not work out the
/// function, so it takes larger circuits. Any other kind of text is an error.
pub fn read_circuit(source: impl AsRef<[u8]>) -> Result<(Circuit, Vec<Diagnostic>)> {
    let (text, remarks) = (decode(source.as_ref())?, &mut Remarks::default());
    let text = without_bullets(&text);
    // NOT(a) and X(a) X(b) are formulas too, but here they are known to be gates.
    let mut are_gates = content_lines(&text).map(circuit::list::starts_with_gate);
    let format = match are_gates.try_fold(false, |_, is_gate| is_gate.then_some(true)) {
        Some(true) => Format::Gates,
        _ => match format::choose(&text, remarks)? {
            Format::Formulas if lines(&text).any(circuit::list::starts_with_gate) => Format::Gates,
            format => format,
        },
    };
    match parse_circuit(format, &text, remarks)? {
        Some(circuit) => Ok((circuit, remarks.finish()?)),
        None => {
            let first = first_line(&text);
            let what = match parse_plain(format, &text, None, &mut Remarks::default()) {
                Ok(_) => format!("this is read as {format}"),
                Err(_) => format!("\"{}\" is not understood", shortened(first.content())),
            };
            let message = format!(
                "{what}, but a circuit is wanted: a .real or .tfc file, OpenQASM, or gates such as Toffoli(a, b; c)"
            );
            Err(remarks.fatal(first, message))
        }
    }
}

/// What reading gives, with the changes to the text that its remarks offer.
pub type Review = (Result<Reading>, Vec<Fix>);

impl Fix {
    /// The text that was reviewed, with this change.
    pub fn apply(&self, text: &str) -> Result<String> {
        Ok(fix::apply(&decode(text.as_bytes())?, self.edits.clone()))
    }
}

/// [`read`], with those changes.
pub fn review(source: impl AsRef<[u8]>, inputs: Option<usize>) -> Review {
    let mut remarks = Remarks::default();
    let reading =
        decode(source.as_ref()).and_then(|text| read_text(&text, inputs, None, &mut remarks));
    (reading, remarks.fixes)
}

/// [`review`], unless the text is a netlist or a circuit. A program that calls only this leaves their large readers out.
pub fn review_if_plain(source: &str, inputs: Option<usize>) -> Option<Review> {
    let mut remarks = Remarks::default();
    let reading = decode(source.as_bytes()).and_then(|text| {
        let text = without_bullets(&text);
        let format = format::choose(&text, &mut remarks)?;
        let function = read_plain(format, &text, inputs, &mut remarks)?;
        let reading = function.map(|function| finished(function, format, None, &mut remarks));
        reading.transpose()
    });
    Some((reading.transpose()?, remarks.fixes))
}

/// Reads the text and reports its ambiguities. `None` for a netlist or a circuit.
fn read_plain(
    format: Format,
    text: &str,
    inputs: Option<usize>,
    remarks: &mut Remarks,
) -> Result<Option<Function>> {
    let reread = |text: &str| {
        let remarks = &mut Remarks::default();
        parse_plain(format::choose(text, remarks).ok()?, text, inputs, remarks).ok()?
    };
    let function = parse_plain(format, text, inputs, remarks)?;
    remarks
        .ambiguities
        .extend(format::formula_or_row(format, text));
    Ok(function.inspect(|taken| ambiguity::report(text, taken, reread, remarks)))
}

fn parse_plain(
    format: Format,
    text: &str,
    inputs: Option<usize>,
    remarks: &mut Remarks,
) -> Result<Option<Function>> {
    Ok(Some(match format {
        Format::Table if inputs.is_none() => {
            table::read(text, inputs, remarks).map_err(|error| {
                unsupported::other_bits(text).map_or(error, |ambiguity| ambiguity.refuse(remarks))
            })?
        }
        Format::Dimacs => dimacs::read(text, remarks)?,
        Format::Pla | Format::Table => table::read(text, inputs, remarks)?,
        Format::LogisimPla => table::read_first_match(text, inputs, remarks)?,
        Format::Values => values::read(text, remarks)?.into(),
        Format::Spec => spec::read(text, remarks)?,
        Format::Formulas => formula::read(text, remarks)?,
        Format::Family => family::read(text, remarks)?,
        _ => return Ok(None),
    }))
}

/// The circuit in `text`, if `format` is one of circuits.
fn parse_circuit(format: Format, text: &str, remarks: &mut Remarks) -> Result<Option<Circuit>> {
    let mut builder = match format {
        Format::Real => circuit::real::read(text, remarks)?,
        Format::Tfc => circuit::tfc::read(text, remarks)?,
        Format::Qasm => circuit::qasm::read(text, remarks)?,
        Format::Gates => circuit::list::read(text, remarks)?,
        Format::Program => circuit::program::read(text, remarks)?,
        Format::Quirk => circuit::quirk::read(text, remarks)?,
        _ => return Ok(None),
    };
    if matches!(format, Format::Real | Format::Qasm) {
        circuit::order::apply(text, &mut builder, remarks);
    }
    remarks.check()?;
    builder.finish(text, remarks).map(Some)
}

fn read_text(
    text: &str,
    inputs: Option<usize>,
    top: Option<&str>,
    remarks: &mut Remarks,
) -> Result<Reading> {
    let text = &*without_bullets(text);
    let format = format::choose(text, remarks)?;
    if top.is_some() && !matches!(format, Format::Blif | Format::Verilog) {
        return Err(Error::Invalid(format!(
            "this is read as {format}, but only Verilog and BLIF have a top to choose"
        )));
    }
    let circuit = parse_circuit(format, text, remarks)?;
    let function = match format {
        _ if let Some(gates) = &circuit => circuit::function(gates, text, remarks)?,
        _ if let Some(function) = read_plain(format, text, inputs, remarks)? => function,
        Format::Blif => netlist::blif::read(text, top, remarks)?,
        Format::Bench => netlist::bench::read(text, remarks)?,
        Format::Aiger => netlist::aiger::read(text, remarks)?,
        _ => netlist::verilog::read(text, top, remarks)?,
    };
    finished(
        function,
        format,
        circuit.filter(Circuit::is_as_written),
        remarks,
    )
}

fn finished(
    function: Function,
    format: Format,
    circuit: Option<Circuit>,
    remarks: &mut Remarks,
) -> Result<Reading> {
    Ok(Reading {
        function,
        diagnostics: remarks.finish()?,
        format,
        circuit,
        choice: None,
    })
}
