//! Combinational BLIF. A model is read once for each of its instances, with wires of its own.

mod cover;
mod instance;
mod statements;

use super::top::{self, MOST_CHOICES, Unit};

use crate::function::DontCares;
use crate::read::syntax::{ExprId, ZERO};
use crate::read::{DONT_CARES_AS_ZERO, Edit, Remarks, Span, lines};
use crate::{Function, Result};
use instance::{Ports, Reader};
use rustc_hash::{FxHashMap, FxHashSet};
use statements::Statements;

/// The comment that chooses a model, in the line of its name.
const TOP_MARK: &str = "# (* top *)";

pub fn read(text: &str, top: Option<&str>, remarks: &mut Remarks) -> Result<Function> {
    // A `#` starts a comment, but some tools write it inside names. That reading is tried first,
    // since it cannot succeed on the other kind: a name with its comment is an undriven wire.
    let is_inside_word =
        |(at, _)| text[..at].ends_with(|last: char| !last.is_whitespace() && last != '#');
    if text.match_indices('#').any(is_inside_word) {
        let mut tried = Remarks::default();
        if let Ok(function) = read_as(true, text, top, &mut tried) {
            *remarks = tried;
            return Ok(function);
        }
    }
    read_as(false, text, top, remarks)
}

fn read_as(
    has_marks_in_names: bool,
    text: &str,
    top: Option<&str>,
    remarks: &mut Remarks,
) -> Result<Function> {
    let all = Statements {
        lines: lines(text),
        has_marks_in_names,
        passed: 0,
    };
    let (units, starts) = all.models(remarks)?;
    let top = match (top, &top::unused(&units)[..]) {
        (Some(name), _) => top::named(&units, name)?,
        (_, unused @ [_, _, ..]) => choose(&units, unused, remarks),
        (_, unused) => unused.first().copied().unwrap_or(0),
    };
    let mut statements = starts[top].clone();
    let mut reader = Reader::new(&units, &starts, top, remarks);
    let end = reader.model(&mut statements, &mut Ports::Columns)?;
    let function = std::mem::take(&mut reader.wiring).finish(end, reader.remarks)?;
    if !end.text.eq_ignore_ascii_case(".exdc") {
        return Ok(function);
    }
    reader.remarks.note(end, DONT_CARES_AS_ZERO);
    let marked = dont_cares(reader, &mut statements, &function, end)?;
    Ok(function.with_dont_cares(Some(DontCares::marked(marked))))
}

/// Of several models that nothing uses, the one with the mark, or else the first.
fn choose(units: &[Unit<'_>], unused: &[usize], remarks: &mut Remarks) -> usize {
    let is_marked = |&&at: &&usize| units[at].place.line.text.contains(TOP_MARK);
    if let Some(&marked) = unused.iter().find(is_marked) {
        return marked;
    }
    let (read, other) = (units[unused[0]].name, &units[unused[1]]);
    let message = format!(
        "only the first model that nothing uses is read, which is {read}; to read {0}, put it first (--top {0} on the command line)",
        other.name
    );
    remarks.warn(other.place, message);
    for unit in unused.iter().take(MOST_CHOICES).map(|&at| &units[at]) {
        let line = unit.place.line;
        if !unit.name.is_empty() {
            let mark = Edit::after(line.span(line.text.trim_end()), format!(" {TOP_MARK}"));
            remarks.offer(format!("Read {}", unit.name), [mark]);
        }
    }
    unused[0]
}

/// The network after `.exdc`. It has the model's inputs, and drives the names of some outputs.
fn dont_cares<'a>(
    mut reader: Reader<'a, '_>,
    statements: &mut Statements<'a>,
    model: &Function,
    start: Span<'a>,
) -> Result<Function> {
    for name in model.input_names() {
        let wire = reader.wiring.wire(name.clone(), start);
        reader
            .wiring
            .input(wire, name.clone(), start, reader.remarks)?;
    }
    let known = [model.input_names(), model.output_names()]
        .map(|names| names.iter().map(String::as_str).collect());
    let mut listed = FxHashSet::default();
    let end = reader.model(statements, &mut Ports::Repeated(known, &mut listed))?;
    if end.text.eq_ignore_ascii_case(".exdc") {
        return Err(reader.remarks.fatal(end, "a model has only one .exdc"));
    }
    let mut wiring = reader.wiring;
    let driven = wiring.wires(true).into_iter();
    let open: FxHashMap<String, ExprId> = driven
        .filter(|(_, name, _)| listed.is_empty() || listed.contains(&**name))
        .map(|(wire, name, _)| (name, wire))
        .collect();
    for name in model.output_names() {
        wiring.output(open.get(name).copied().unwrap_or(ZERO), name.clone(), start)?;
    }
    wiring.finish(end, reader.remarks)
}
