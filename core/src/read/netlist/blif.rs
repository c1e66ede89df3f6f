//! Combinational BLIF: each `.names` gives one wire as a cover of where it is 1, or of where it is 0.

use super::wiring::Wiring;
use super::{COMBINATIONAL, Word};
use crate::function::DontCares;
use crate::read::syntax::{ExprId, ONE, ZERO};
use crate::read::{DONT_CARES_AS_ZERO, Line, Remarks, is_blank, lines, over_limit};
use crate::{Function, Result, limits};
use rustc_hash::{FxHashMap, FxHashSet};

/// Keywords on timing, area and naming, which do not change the function.
const PASSED_OVER: [&str; 12] = [
    ".model",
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
];

/// A `.names` with its rows so far.
struct Cover<'a> {
    target: Word<'a>,
    operands: Vec<ExprId>,
    sum: ExprId,
    /// The value that the rows give.
    value: Option<bool>,
}

/// The words of the next statement, which goes on after a `\`.
fn statement<'a>(lines: &mut impl Iterator<Item = Line<'a>>) -> Result<Vec<Word<'a>>> {
    let mut words = Vec::new();
    for line in lines {
        // A `#` inside a name is part of it.
        let pieces = line
            .text
            .split(is_blank)
            .filter(|text| !text.is_empty() && !text.starts_with("```"));
        let own = pieces
            .take_while(|text| !text.starts_with('#'))
            .take(limits::GATES + 1);
        words.extend(own.map(|text| Word { line, text }));
        if words.len() > limits::GATES {
            return Err(over_limit(line, limits::GATES, "words in a statement"));
        }
        match words.pop_if(|last| last.text.ends_with('\\')) {
            Some(last) => words.extend((last.text.len() > 1).then(|| Word {
                text: &last.text[..last.text.len() - 1],
                ..last
            })),
            None if words.is_empty() => {}
            None => break,
        }
    }
    Ok(words)
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let (mut lines, mut wiring) = (lines(text), Wiring::default());
    let (end, _) = network(&mut lines, &mut wiring, None, remarks)?;
    let function = wiring.finish(end, remarks)?;
    if !end.text.eq_ignore_ascii_case(".exdc") {
        return Ok(function);
    }
    remarks.note(end.line, end.text, DONT_CARES_AS_ZERO);
    let marked = dont_cares(&mut lines, &function, end, remarks)?;
    Ok(function.with_dont_cares(Some(DontCares::marked(marked))))
}

/// The network after `.exdc`. It has the model's inputs, and drives the names of some outputs.
fn dont_cares<'a>(
    lines: &mut impl Iterator<Item = Line<'a>>,
    model: &Function,
    start: Word<'a>,
    remarks: &mut Remarks,
) -> Result<Function> {
    let mut wiring = Wiring::default();
    for name in model.input_names() {
        let wire = wiring.wire(name.clone(), start);
        wiring.input(wire, name.clone(), start, remarks)?;
    }
    let (end, listed) = network(lines, &mut wiring, Some(model), remarks)?;
    let driven = wiring.wires(true).into_iter();
    let open: FxHashMap<String, ExprId> = driven
        .filter(|(_, name, place)| {
            place.line.number != start.line.number
                && (listed.is_empty() || listed.contains(&**name))
        })
        .map(|(wire, name, _)| (name, wire))
        .collect();
    for name in model.output_names() {
        wiring.output(open.get(name).copied().unwrap_or(ZERO), name.clone(), start)?;
    }
    wiring.finish(end, remarks)
}

/// Reads up to `.exdc` or the end, and gives the last keyword. In the `.exdc` of a `model`, the
/// ports are that model's, and the outputs that are listed again are given too.
fn network<'a>(
    lines: &mut impl Iterator<Item = Line<'a>>,
    wiring: &mut Wiring<'a>,
    model: Option<&Function>,
    remarks: &mut Remarks,
) -> Result<(Word<'a>, FxHashSet<&'a str>)> {
    let ports = model.map(|model| {
        [model.input_names(), model.output_names()]
            .map(|names| names.iter().map(String::as_str).collect::<FxHashSet<_>>())
    });
    let mut listed = FxHashSet::default();
    let (mut cover, mut end) = (None::<Cover<'_>>, Word::whole(Line::default()));
    loop {
        let words = statement(lines)?;
        if words
            .first()
            .is_none_or(|first| first.text.starts_with('.'))
            && let Some(cover) = cover.take()
        {
            cover.finish(wiring, remarks)?;
        }
        let Some((&keyword, names)) = words.split_first() else {
            break;
        };
        end = keyword;
        match (&*keyword.text.to_ascii_lowercase(), names) {
            (side @ (".inputs" | ".outputs"), _) if let Some(ports) = &ports => {
                let are_outputs = side == ".outputs";
                let known = &ports[usize::from(are_outputs)];
                if let Some(name) = names.iter().find(|name| !known.contains(name.text)) {
                    let message = format!("{} is not among the {side} of the model", name.text);
                    return Err(name.refuse(remarks, message));
                }
                listed.extend(names.iter().filter(|_| are_outputs).map(|name| name.text));
            }
            (".inputs", _) => {
                for &name in names {
                    let wire = wiring.wire(name.text, name);
                    wiring.input(wire, name.text.into(), name, remarks)?;
                }
            }
            (".outputs", _) => {
                for &name in names {
                    let wire = wiring.wire(name.text, name);
                    wiring.output(wire, name.text.into(), name)?;
                }
            }
            (".names", [operands @ .., target]) => {
                let operands = operands
                    .iter()
                    .map(|&name| wiring.wire(name.text, name))
                    .collect();
                cover = Some(Cover {
                    target: *target,
                    operands,
                    sum: ZERO,
                    value: None,
                });
            }
            (".conn", &[from, to]) => {
                let (driver, target) = (wiring.wire(from.text, from), wiring.wire(to.text, to));
                wiring.drive(target, driver, to, remarks)?;
            }
            (".exdc", _) if model.is_none() => break,
            (".exdc", _) => return Err(keyword.refuse(remarks, "a model has only one .exdc")),
            (".end", _) => {
                if let Some(next) = statement(lines)?.first() {
                    remarks.warn(
                        next.line,
                        next.text,
                        "only the first model is read, and the text after its .end is ignored",
                    );
                }
                break;
            }
            (".latch" | ".mlatch", _) => {
                let name = names.get(1).map_or("this", |name| name.text);
                return Err(
                    keyword.refuse(remarks, format!("{name} is a latch, and {COMBINATIONAL}"))
                );
            }
            (
                ".subckt" | ".gate" | ".search" | ".blackbox" | ".start_kiss" | ".mv" | ".table",
                _,
            ) => {
                let name = names.first().map_or("", |name| name.text);
                return Err(keyword.refuse(
                    remarks,
                    format!(
                        "{} {name} is not read; flatten the netlist to .names",
                        keyword.text
                    ),
                ));
            }
            (".names", []) => {
                return Err(keyword.refuse(remarks, ".names needs the wire that it drives"));
            }
            (known, _) if PASSED_OVER.iter().any(|start| known.starts_with(start)) => {}
            (unknown, _) if unknown.starts_with('.') => remarks.warn(
                keyword.line,
                keyword.text,
                format!("the unknown keyword {unknown} is ignored"),
            ),
            _ => match &mut cover {
                Some(cover) => cover.add_row(&words, wiring, remarks)?,
                None => {
                    return Err(keyword.refuse(
                        remarks,
                        "this line belongs to no .names; start a comment with #",
                    ));
                }
            },
        }
        wiring.check_size(keyword)?;
    }
    Ok((end, listed))
}

impl<'a> Cover<'a> {
    fn add_row(
        &mut self,
        words: &[Word<'a>],
        wiring: &mut Wiring<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        let symbols: Vec<u8> = words.iter().flat_map(|word| word.text.bytes()).collect();
        let size = self.operands.len();
        let (value, cube) = match symbols.split_last() {
            Some((&value @ (b'0' | b'1'), cube))
                if cube.len() == size && cube.iter().all(|symbol| b"01-".contains(symbol)) =>
            {
                (value == b'1', cube)
            }
            _ => {
                let message = format!(
                    "a row of {} is {size} of the symbols 0, 1 and -, and then 0 or 1",
                    self.target.text
                );
                return Err(Word::whole(words[0].line).refuse(remarks, message));
            }
        };
        if *self.value.get_or_insert(value) != value {
            return Err(Word::whole(words[0].line).refuse(
                remarks,
                format!(
                    "the rows of {} must all give 1, or all give 0",
                    self.target.text
                ),
            ));
        }
        let mut product = ONE;
        for (&symbol, &operand) in cube
            .iter()
            .zip(&self.operands)
            .filter(|(symbol, _)| **symbol != b'-')
        {
            let literal = wiring.logic.not_if(symbol == b'0', operand);
            product = wiring.logic.and(product, literal);
        }
        self.sum = wiring.logic.or(self.sum, product);
        Ok(())
    }

    fn finish(self, wiring: &mut Wiring<'a>, remarks: &mut Remarks) -> Result<()> {
        let driver = wiring.logic.not_if(self.value == Some(false), self.sum);
        let target = wiring.wire(self.target.text, self.target);
        wiring.drive(target, driver, self.target, remarks)
    }
}
