//! The module's header, its ports, wires and parameters.

use super::{Deferred, ExprId, Module, Value, Word};
use crate::read::over_limit;
use crate::{Result, limits};

pub const KEYWORDS: [&str; 9] = [
    "input",
    "output",
    "wire",
    "tri",
    "reg",
    "logic",
    "parameter",
    "localparam",
    "signed",
];

/// Each bit of a bus gets a copy of its name.
const LONGEST_BUS_NAME: usize = 1024;

/// The indices of the most and the least significant bit.
pub type Range = (i64, i64);

#[derive(Clone)]
pub struct Declared {
    pub value: Value,
    /// `None` for a single wire.
    pub range: Option<Range>,
    is_input: Option<bool>,
}

/// What stands before the names in a declaration.
#[derive(Clone, Copy, Default)]
struct Type {
    is_input: Option<bool>,
    is_parameter: bool,
    is_signed: bool,
    range: Option<Range>,
}

impl<'a, 't> Module<'a, 't, '_> {
    /// From the module's name to the `;`. The ports may be declared there, or only named.
    pub(super) fn header(&mut self) -> Result<()> {
        self.cursor.name(self.remarks)?;
        if self.cursor.take("#") {
            self.cursor.expect("(", self.remarks)?;
            self.declarations(&mut Vec::new())?;
            self.cursor.expect(")", self.remarks)?;
        }
        if self.cursor.take("(") && !self.cursor.take(")") {
            if KEYWORDS.contains(&self.cursor.peek()) {
                self.declarations(&mut Vec::new())?;
            } else {
                while self.ports.is_empty() || self.cursor.take(",") {
                    self.ports.push(self.cursor.name(self.remarks)?);
                }
            }
            self.cursor.expect(")", self.remarks)?;
        }
        self.cursor.expect(";", self.remarks)
    }

    /// Names parted by commas, each with the type that stood last before it.
    pub(super) fn declarations(&mut self, deferred: &mut Vec<Deferred<'a, 't>>) -> Result<()> {
        let mut kind = Type::default();
        loop {
            if KEYWORDS.contains(&self.cursor.peek()) {
                kind = self.kind()?;
            }
            let start = self.cursor;
            let (name, place) = self.cursor.name(self.remarks)?;
            if name == "inout" || self.cursor.peek() == "[" {
                return Err(place.refuse(self.remarks, "inout ports and arrays are not read"));
            }
            if kind.is_parameter {
                self.parameter(name, kind)?;
            } else {
                self.declare(name, place, kind)?;
                if self.cursor.peek() == "=" {
                    deferred.push(Deferred::Initial(start));
                    self.skip_expression();
                }
            }
            if !self.cursor.take(",") {
                return Ok(());
            }
        }
    }

    fn skip_expression(&mut self) {
        let mut depth = 0usize;
        while !matches!((self.cursor.peek(), depth), (";" | "", _) | ("," | ")", 0)) {
            match self.cursor.next().text {
                "(" | "{" | "[" => depth += 1,
                ")" | "}" | "]" => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
    }

    fn kind(&mut self) -> Result<Type> {
        let mut kind = Type::default();
        while KEYWORDS.contains(&self.cursor.peek())
            || kind.is_parameter && self.cursor.peek() == "integer"
        {
            match self.cursor.next().text {
                side @ ("input" | "output") => kind.is_input = Some(side == "input"),
                "parameter" | "localparam" => kind.is_parameter = true,
                "signed" => kind.is_signed = true,
                _ => {}
            }
        }
        if self.cursor.take("[") {
            let first = self.constant()?;
            self.cursor.expect(":", self.remarks)?;
            let last = self.constant()?;
            self.cursor.expect("]", self.remarks)?;
            if first.abs_diff(last) >= limits::BUS_BITS as u64 {
                return Err(over_limit(
                    self.cursor.last.line,
                    limits::BUS_BITS,
                    "bits in a bus",
                ));
            }
            kind.range = Some((first, last));
        }
        Ok(kind)
    }

    fn parameter(&mut self, name: &'a str, kind: Type) -> Result<()> {
        self.cursor.expect("=", self.remarks)?;
        let width = kind
            .range
            .map(|(first, last)| first.abs_diff(last) as usize + 1);
        let mut value = self.value(width.unwrap_or(0))?;
        value.bits.truncate(width.unwrap_or(usize::MAX));
        value.is_signed = kind.is_signed || value.is_signed && width.is_none();
        let range = kind.range.or(Some((value.bits.len() as i64 - 1, 0)));
        self.declared.insert(
            name,
            Declared {
                value,
                range,
                is_input: None,
            },
        );
        Ok(())
    }

    /// A port may be declared twice, as in `output y; wire y;`.
    fn declare(&mut self, name: &'a str, place: Word<'a>, kind: Type) -> Result<()> {
        if kind.range.is_some() && name.len() > LONGEST_BUS_NAME {
            return Err(over_limit(
                place.line,
                LONGEST_BUS_NAME,
                "characters in the name of a bus",
            ));
        }
        let earlier = self.declared.get(name);
        if earlier.is_some_and(|earlier| {
            earlier.range != kind.range || earlier.is_input.is_some() && kind.is_input.is_some()
        }) {
            return Err(place.refuse(self.remarks, format!("{name} is declared twice")));
        }
        let is_input = kind
            .is_input
            .or(earlier.and_then(|earlier| earlier.is_input));
        let is_signed = kind.is_signed || earlier.is_some_and(|earlier| earlier.value.is_signed);
        let bits = match kind.range {
            None => vec![self.wiring.wire(name, place)],
            Some(range) => {
                let mut bits: Vec<ExprId> = bit_names(name, range)
                    .map(|bit| self.wiring.wire(bit, place))
                    .collect();
                bits.reverse();
                bits
            }
        };
        self.wiring
            .logic
            .charge(bits.len() * name.len().div_ceil(8));
        self.wiring.check_size(place)?;
        self.declared.insert(
            name,
            Declared {
                value: Value { bits, is_signed },
                range: kind.range,
                is_input,
            },
        );
        if kind.is_input.is_some() {
            self.ports.push((name, place));
        }
        Ok(())
    }

    /// Makes columns of the ports, a bus with its most significant bit first.
    pub(super) fn connect_ports(&mut self) -> Result<()> {
        let mut seen = rustc_hash::FxHashSet::default();
        for &(name, place) in self.ports.iter().filter(|port| seen.insert(port.0)) {
            let Some(Declared {
                value,
                range,
                is_input: Some(is_input),
            }) = self.declared.get(name)
            else {
                return Err(place.refuse(
                    self.remarks,
                    format!("the port {name} is declared neither as input nor as output"),
                ));
            };
            let names = range.map_or_else(
                || vec![name.into()],
                |range| bit_names(name, range).collect(),
            );
            for (&bit, name) in value.bits.iter().rev().zip(names) {
                match is_input {
                    true => self.wiring.input(bit, name, place, self.remarks)?,
                    false => self.wiring.output(bit, name, place)?,
                }
            }
        }
        Ok(())
    }
}

/// From the most significant bit down.
fn bit_names(name: &str, (first, last): Range) -> impl Iterator<Item = String> {
    (0..=(last - first).abs())
        .map(move |step| format!("{name}[{}]", first + step * (last - first).signum()))
}
