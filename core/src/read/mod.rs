//! From the user's text to a function. The text is a table, formulas, or the name of a family.

mod decode;
mod formula;
mod remarks;
mod table;
mod text;

pub use decode::decode;
use remarks::{Remarks, over_limit};
pub use table::toggle;
pub(crate) use text::is_blank;
use text::{Line, lines};

use crate::{Diagnostic, Function, Result};

/// A function, and what is worth saying about the text that it came from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The function that the text describes.
    pub function: Function,
    /// Warnings and notes, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Reads a PLA or truth table, formulas such as `s = a ^ b`, or a line such as `family rgs:5`.
///
/// `inputs` says how many columns are inputs in a table without `.i`. Where it is needed
/// and missing, the error is [`Error::Split`](crate::Error::Split).
pub fn read(source: impl AsRef<[u8]>, inputs: Option<usize>) -> Result<Reading> {
    read_text(&decode(source.as_ref())?, inputs)
}

pub(crate) fn read_text(text: &str, inputs: Option<usize>) -> Result<Reading> {
    let mut remarks = Remarks::default();
    let function = match format_of(text) {
        Format::Table => table::read(text, inputs, &mut remarks)?.into(),
        Format::Formulas => formula::read(text, &mut remarks)?,
        Format::Family(line, name) => family(text, line, name, &mut remarks)?,
    };
    let diagnostics = remarks.finish()?;
    Ok(Reading {
        function,
        diagnostics,
    })
}

enum Format<'a> {
    Table,
    Formulas,
    Family(Line<'a>, &'a str),
}

/// A keyword or a row makes a table, whatever its title says.
fn format_of(text: &str) -> Format<'_> {
    let mut kind = Format::Table;
    for line in lines(text) {
        let content = line.content();
        if table::is_keyword(content) {
            return Format::Table;
        }
        let is_row = table::is_row(content);
        match kind {
            Format::Table if is_row => break,
            // `x1 | x2` and `1)` may continue a formula.
            _ if is_row && content.len() > 1 && !content.contains(['x', 'X']) => {
                return Format::Table;
            }
            Format::Table if formula::is_definition(content) => kind = Format::Formulas,
            Format::Table => {
                if let Some(name) = content.strip_prefix("family ") {
                    kind = Format::Family(line, name);
                }
            }
            Format::Formulas | Format::Family(..) => {}
        }
    }
    kind
}

fn family(text: &str, line: Line<'_>, name: &str, remarks: &mut Remarks) -> Result<Function> {
    for other in lines(text).filter(|other| other.number != line.number && other.has_content()) {
        remarks.error(
            other,
            other.content(),
            "a family stands alone, so this line cannot be used",
        );
    }
    match name.parse() {
        Ok(family) => Function::from_family(family),
        Err(error) => Err(remarks.fatal(line, name, error)),
    }
}
