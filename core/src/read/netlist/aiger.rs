//! AIGER: and-inverter graphs, where literal 2v is variable v and 2v + 1 its negation.
//!
//! The binary form is first turned into the text form, which the page can show and edit.

use super::COMBINATIONAL;
use super::wiring::Wiring;
use crate::read::syntax::{ExprId, ZERO};
use crate::read::{Line, Remarks, Span, check_limit, content_lines, split_words};
use crate::{Error, Function, Result, limits};
use std::fmt::Write;

struct Header {
    largest: u64,
    inputs: usize,
    latches: usize,
    outputs: usize,
    gates: usize,
    has_properties: bool,
}

fn numbers(text: &str) -> Option<Vec<u64>> {
    split_words(text)
        .take(10)
        .map(|word| word.parse().ok())
        .collect()
}

impl Header {
    const EXPECTED: &str =
        "an AIGER header has five numbers: variables, inputs, latches, outputs and gates";

    fn read(line: Line<'_>) -> Result<Option<Self>> {
        let counts = line.content().get(3..).and_then(numbers);
        let Some(
            &[
                largest,
                inputs,
                latches,
                outputs,
                gates,
                ref properties @ ..,
            ],
        ) = counts.as_deref()
        else {
            return Ok(None);
        };
        let within = |count: u64, most: usize, what| {
            let count = usize::try_from(count).unwrap_or(usize::MAX);
            check_limit(line, count, most, what).map(|()| count)
        };
        Ok(Some(Self {
            largest,
            inputs: within(inputs, limits::INPUTS, "inputs")?,
            latches: within(latches, limits::GATES, "latches")?,
            outputs: within(outputs, limits::OUTPUTS, "outputs")?,
            gates: within(gates, limits::GATES, "gates")?,
            has_properties: properties.iter().any(|&count| count > 0),
        }))
    }
}

/// The text form of a binary file. One with latches is cut after its header, which is then refused.
pub fn to_text(bytes: &[u8]) -> Result<String> {
    let damaged = |what: &str| {
        Error::Invalid(format!(
            "this binary AIGER file is damaged: {what}; open it as a file, since pasting changes its bytes"
        ))
    };
    let mut pieces = bytes.split_inclusive(|&byte| byte == b'\n');
    let mut used = 0;
    let mut next_line = || {
        let line = pieces.next()?;
        used += line.len();
        str::from_utf8(line).ok()
    };
    let first = next_line().unwrap_or_default();
    let header = Header::read(Line {
        number: 1,
        text: first,
    })?
    .ok_or_else(|| damaged(Header::EXPECTED))?;
    let mut text = format!("aag{}\n", first[3..].trim_end());
    if header.latches > 0 || header.has_properties {
        return Ok(text);
    }
    text.extend((1..=header.inputs).map(|input| format!("{}\n", 2 * input)));
    for _ in 0..header.outputs {
        text += next_line().ok_or_else(|| damaged("an output is missing"))?;
    }
    let mut rest = bytes[used..].iter();
    for gate in 1..=header.gates {
        // Each operand is its distance from the literal before, in groups of seven bits.
        let mut below = |literal: u64| {
            let mut distance = 0;
            for (&byte, shift) in rest.by_ref().zip((0..35).step_by(7)) {
                distance |= u64::from(byte & 0x7F) << shift;
                if byte < 0x80 {
                    return literal.checked_sub(distance);
                }
            }
            None
        };
        let own = 2 * (header.inputs + gate) as u64;
        let operands = below(own).and_then(|first| Some((first, below(first)?)));
        let (first, second) =
            operands.ok_or_else(|| damaged(&format!("gate {gate} is cut off or wrong")))?;
        let _ = writeln!(text, "{own} {first} {second}");
    }
    Ok(text + &String::from_utf8_lossy(rest.as_slice()).replace('\0', " "))
}

struct Reader<'a, 'r> {
    wiring: Wiring<'a>,
    largest: u64,
    remarks: &'r mut Remarks,
}

impl<'a> Reader<'a, '_> {
    /// The `N` literals of a line, where the first `defined` must be plain variables.
    fn literals<const N: usize>(&mut self, place: Span<'a>, defined: usize) -> Result<[ExprId; N]> {
        let fits = |literals: &[u64; N]| {
            literals.iter().all(|literal| literal / 2 <= self.largest)
                && literals[..defined]
                    .iter()
                    .all(|&literal| literal > 1 && literal % 2 == 0)
        };
        let Some(literals) = numbers(place.text)
            .and_then(|numbers| numbers.try_into().ok())
            .filter(fits)
        else {
            let first = if defined > 0 {
                ", the first one even and above 1"
            } else {
                ""
            };
            return Err(self.remarks.fatal(
                place,
                format!(
                    "this line must have {N} of the literals of {} variables{first}",
                    self.largest
                ),
            ));
        };
        Ok(literals.map(|literal| {
            let variable = if literal < 2 {
                ZERO
            } else {
                self.wiring.wire(format!("literal {}", literal & !1), place)
            };
            self.wiring.logic.not_if(literal % 2 == 1, variable)
        }))
    }
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let mut lines = content_lines(text);
    let first = lines.next().unwrap_or_default();
    let header = Header::read(first)?.ok_or_else(|| remarks.fatal(first, Header::EXPECTED))?;
    if header.latches > 0 {
        return Err(remarks.fatal(
            first,
            format!(
                "the header counts {} latches, and {COMBINATIONAL}",
                header.latches
            ),
        ));
    }
    if header.has_properties {
        return Err(remarks.fatal(
            first,
            "properties for model checking are not read; make them outputs",
        ));
    }
    let ports = header.inputs + header.outputs;
    let body: Vec<Span<'_>> = lines
        .by_ref()
        .take(ports + header.gates)
        .map(Span::from)
        .collect();
    if body.len() < ports + header.gates {
        return Err(remarks.fatal(
            first,
            format!(
                "the header asks for {} more lines, but there are {}",
                ports + header.gates,
                body.len()
            ),
        ));
    }
    let mut names: Vec<String> = (0..header.inputs)
        .map(|at| format!("i{at}"))
        .chain((0..header.outputs).map(|at| format!("o{at}")))
        .collect();
    // ABC's own data follow the `c` in its line.
    for line in lines.take_while(|line| !line.content().starts_with('c')) {
        let (key, name) = line.text.trim().split_once(' ').unwrap_or_default();
        let index = |side: char, count: usize| {
            key.strip_prefix(side)?
                .parse()
                .ok()
                .filter(|&at: &usize| at < count)
        };
        match index('i', header.inputs).or(index('o', header.outputs).map(|at| header.inputs + at)) {
            Some(at) => names[at] = name.into(),
            None => return Err(remarks.fatal(line, "only names such as \"i0 a\" and comments after a line \"c\" may follow the gates that the header counts")),
        }
    }
    let mut reader = Reader {
        wiring: Wiring::default(),
        largest: header.largest,
        remarks,
    };
    for (at, (&place, name)) in body.iter().zip(names).enumerate() {
        let [signal] = reader.literals(place, usize::from(at < header.inputs))?;
        match at < header.inputs {
            true => reader.wiring.input(signal, name, place, reader.remarks)?,
            false => reader.wiring.output(signal, name, place)?,
        }
    }
    for &place in &body[ports..] {
        let [target, a, b] = reader.literals(place, 1)?;
        let driver = reader.wiring.logic.and(a, b);
        reader.wiring.drive(target, driver, place, reader.remarks)?;
    }
    reader.wiring.finish(first.into(), reader.remarks)
}
